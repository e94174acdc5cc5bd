"""An entry: all that one method scored on one suite. docs/entries.md describes the format."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypedDict

from blinkbench.core.config import check_format
from blinkbench.core.errors import InputError, describe
from blinkbench.core.files import read_json
from blinkbench.entries.provenance import MadeWith

FORMAT = 1
PROTOCOL = 1  # raise it when the same recipe would give other cases or other scores
FILES = ("entry.json", "cases.csv", "runs.csv", "summary.parquet", "real.csv", "repeats.csv")


class Recipe(TypedDict):
    """How the cases were made. `sessions` has a hash of the files of each ``dataset/session``."""

    protocol: int
    seed: int
    repeats: int
    conditions: list[dict[str, Any]]
    datasets: dict[str, dict[str, Any]]
    sessions: dict[str, str]


class Entry(TypedDict):
    """The content of entry.json. `methods` declares each row: one, or those of a sweep."""

    format: int
    recipe: Recipe
    choice: dict[str, Any]
    limits: dict[str, float]
    methods: dict[str, dict[str, Any]]
    metrics: dict[str, dict[str, Any]]
    made_with: MadeWith


def read_entry(folder: Path) -> Entry:
    try:
        entry = read_json(folder / "entry.json")
        check_format(entry["format"], FORMAT)
    except (OSError, ValueError, LookupError, TypeError) as error:
        raise InputError(f"Cannot read the entry {folder}. {describe(error)}") from None
    lacking = [name for name in FILES if not (folder / name).is_file()]
    if lacking := lacking + [key for key in Entry.__annotations__ if key not in entry]:
        raise InputError(f"The entry {folder} lacks {', '.join(lacking)}.")
    return entry


def read_comparable(folders: Sequence[Path]) -> list[Entry]:
    """Read entries that can stand on one board, or say why they cannot."""
    entries, owners = list(map(read_entry, folders)), dict[str, Path]()
    for folder, entry in zip(folders, entries, strict=True):
        if differing := list(_differences(entries[0]["recipe"], entry["recipe"])):
            raise InputError(
                f"{folders[0]} and {folder} were not scored on the same cases. Their recipes "
                f"differ in {', '.join(differing[:5])}."
            )
        for row in entry["methods"]:
            if row in owners:
                raise InputError(f"{owners[row]} and {folder} both have a row named {row}.")
            owners[row] = folder
    return entries


def _differences(one: Any, other: Any, place: str = "") -> Iterator[str]:
    if isinstance(one, Mapping) and isinstance(other, Mapping):
        for key in {**one, **other}:
            yield from _differences(one.get(key), other.get(key), f"{place}.{key}".lstrip("."))
    elif one != other:
        yield place
