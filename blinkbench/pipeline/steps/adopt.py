"""Makes sure that a run's cases are the published ones, and cuts the published entries to them."""

from pathlib import Path
from tempfile import TemporaryDirectory

from blinkbench.core.errors import InputError
from blinkbench.leaderboard.agreement import disagreements, values_of
from blinkbench.leaderboard.entry import differences, read_comparable, read_entry
from blinkbench.leaderboard.excerpts import cut
from blinkbench.leaderboard.published import entries_of


def run(*, control: Path, published: Path, board: str, labels: list[str]) -> None:
    """`control` is this run's entry of a cheap method that the `board` has too."""
    entries, recipe = entries_of(board), read_entry(control)["recipe"]
    read_comparable(list(entries.values()))
    with TemporaryDirectory() as scratch:
        cut(entries[control.name], recipe["sessions"], theirs := Path(scratch))
        found = [f"{key} differs." for key in differences(read_entry(theirs)["recipe"], recipe)]
        # The user may have metrics of their own.
        shared = read_entry(theirs)["metrics"].keys() & read_entry(control)["metrics"]
        if found := found[:5] or disagreements(
            *(values_of(one, shared) for one in (theirs, control))
        ):
            raise InputError(
                f"These cases are not those of the published {board}, so nothing is mixed. "
                + " ".join(found)
            )
    for label in labels:
        cut(entries[label], recipe["sessions"], published / label)
