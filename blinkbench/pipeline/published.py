"""Plans a run whose methods are ranked among a published leaderboard's entries."""

import logging
from collections.abc import Mapping, Sequence
from typing import Any

from pydantic_core import to_jsonable_python

from blinkbench.base import registry
from blinkbench.core.errors import InputError, listed
from blinkbench.core.hashes import file_hash
from blinkbench.leaderboard.entry import differences, entries_of, narrowed, read_entry
from blinkbench.pipeline.suite import MethodChoice

logger = logging.getLogger("blinkbench")


def own_methods() -> list[str]:
    return [m for m in registry.list_methods() if not registry.describe_method(m)["built_in"]]


def labels_to_adopt(board: str, methods: Mapping[str, MethodChoice]) -> list[str]:
    """Return the published entries, without those of built-in `methods` that are run again."""
    published = entries_of(board)
    again = [label for label in methods if label in published and label != registry.BASELINE]
    for label in again:
        if methods[label].name in own_methods():
            raise InputError(
                f"The name {label} is taken on the leaderboard {board}. Rename your method."
            )
        logger.warning("This run of %s takes the place of its published entry.", label)
    return [label for label in published if label not in again]


def check_recipe(board: str, recipe: dict[str, Any], datasets: Mapping[str, Any]) -> int:
    """Compare all that is known before the data are read. Return the published sessions' count."""
    sessions = [f"{name}/{one}" for name, used in datasets.items() for one in used["subjects"]]
    whole = read_entry(entries_of(board)[registry.BASELINE])["recipe"]
    if strangers := [name for name in sessions if name not in whole["sessions"]]:
        raise InputError(
            f"The published {board} lacks {listed(strangers)}. "
            f"It has {len(whole['sessions'])} subjects; choose among them with --subjects."
        )
    theirs = narrowed(whole, sessions)
    ours = to_jsonable_python(recipe) | {"sessions": theirs["sessions"]}
    if differing := list(differences(theirs, ours)):
        raise InputError(
            f"This run's cases would not be those of the published {board}. The recipes differ "
            f"in {listed(differing)}."
        )
    return len(whole["sessions"])


def states(board: str, labels: Sequence[str]) -> list[str]:
    """An entry.json has the hashes of its tables, so its own hash stands for all of it."""
    published = entries_of(board)
    return [file_hash(published[label] / "entry.json") for label in labels]
