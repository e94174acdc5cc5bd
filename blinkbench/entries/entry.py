"""An entry: all that one method scored on one suite. docs/entries.md describes the format."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypedDict

from blinkbench.core.config import check_format
from blinkbench.core.errors import InputError, describe
from blinkbench.core.files import read_json, write_json
from blinkbench.entries.provenance import MadeWith

FORMAT = 1
PROTOCOL = 2  # raise it when the same recipe would give other cases or other scores
TABLES = ("cases.csv", "runs.csv", "summary.parquet", "real.csv", "erp.parquet", "repeats.csv")


class Recipe(TypedDict):
    """How the cases were made. `sessions` has a hash of the files of each ``dataset/session``."""

    protocol: int
    seed: int
    repeats: int
    audit: int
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
    tables: dict[str, str]


def write_entry(folder: Path, content: Mapping[str, Any]) -> None:
    """Complete a `folder` that holds the tables."""
    hashes = {name: _table_hash(folder / name) for name in TABLES}
    write_json(folder / "entry.json", {"format": FORMAT, **content, "tables": hashes})


def read_entry(folder: Path) -> Entry:
    try:
        entry = read_json(folder / "entry.json")
        check_format(entry["format"], FORMAT)
        if lacking := [key for key in Entry.__annotations__ if key not in entry]:
            raise InputError(f"It lacks {', '.join(lacking)}.")
        for name in TABLES:
            if entry["tables"][name] != _table_hash(folder / name):
                raise InputError(f"Its {name} has changed since it was written.")
    except (OSError, ValueError, LookupError, TypeError) as error:
        raise InputError(
            f"Cannot read the entry {folder / 'entry.json'}. {describe(error)}"
        ) from None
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


def _table_hash(path: Path) -> str:
    content = path.read_bytes()
    if path.suffix == ".csv":  # Git on Windows changes the ends of lines
        content = content.replace(b"\r\n", b"\n")
    return hashlib.sha256(content).hexdigest()[:16]
