"""The subjects that methods were trained or developed on."""

from functools import cache

import pandas as pd

from blinkbench.base.registry import ALL_SUBJECTS, UNKNOWN
from blinkbench.datasets.manifest import list_datasets, load_manifest
from blinkbench.leaderboard.results import Leaderboard

Person = tuple[str, str]  # a dataset and a subject


def subjects_of(board: Leaderboard) -> set[Person]:
    return set(board.runs.groupby(["dataset", "subject"]).groups)


def seen_by_method(board: Leaderboard) -> dict[str, set[Person]]:
    """Return the leaderboard's subjects whom each method declares to have seen."""
    subjects, found = subjects_of(board), {}
    for row, declared in board.methods.items():
        named = declared.get("trained_on")
        pairs = named.items() if isinstance(named, dict) else ()
        found[row] = {
            one for dataset, who in pairs for one in subjects if _is_in(one, dataset, who)
        }
    return found


def marks(board: Leaderboard) -> pd.Series:
    """Say in a few words what each method was trained or developed on."""
    total, seen = len(subjects_of(board)), seen_by_method(board)

    def mark(row: str) -> str:
        if seen[row]:
            return f"{len(seen[row])} of these {total}"
        if (named := board.methods[row].get("trained_on")) == UNKNOWN:
            return UNKNOWN
        return "other people" if named or board.methods[row].get("trained") else ""

    return pd.Series(map(mark, board.methods), list(board.methods), dtype="str")


def _is_in(person: Person, dataset: str, who: str | list[str]) -> bool:
    own, other = _files_of(person[0]), _files_of(dataset)
    if own[0] == other[0]:
        return who == ALL_SUBJECTS or person[1] in who
    # Another copy of a dataset has the same subjects under other names.
    return own[0] == other[1] or own[1] == other[0]


@cache
def _files_of(dataset: str) -> tuple[str, str]:
    """Return the name under which datasets share their files, and that of another copy."""
    if dataset not in list_datasets():
        return dataset, ""
    return (manifest := load_manifest(dataset)).folder_name, manifest.alternative
