"""The entries of the published boards, which the package ships."""

from pathlib import Path

from blinkbench.core.errors import InputError
from blinkbench.core.files import package_folder

HEADLINE = "eegmmidb-rest"


def entries_of(board: str) -> dict[str, Path]:
    """Return a board's entries by label, in alphabetical order."""
    folder = package_folder("published")
    if not (found := sorted((folder / board).glob("entries/*/"))):
        boards = ", ".join(sorted(path.parent.name for path in folder.glob("*/entries")))
        raise InputError(f"No published entries of {board} are installed, only those of {boards}.")
    return {path.name: path for path in found}
