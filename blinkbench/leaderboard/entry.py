"""An entry: all that one method scored on one suite. docs/entries.md describes the format."""

import hashlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NotRequired

from pydantic import TypeAdapter, ValidationError
from typing_extensions import TypedDict  # pydantic takes that of typing from Python 3.12 on

from blinkbench.core.config import check_format, explain
from blinkbench.core.errors import InputError, describe, listed
from blinkbench.core.files import package_folder, read_json, write_json

FORMAT = 1
PROTOCOL = 3  # raise it when the same recipe would give other cases or other scores
TABLES = ("cases.csv", "runs.csv", "summary.parquet", "real.csv", "erp.parquet", "repeats.csv")
HEADLINE = "eegmmidb-rest"


class Recipe(TypedDict):
    """How the cases were made. `sessions` has a hash of the files of each ``dataset/session``.

    `audit` lists those of them on which the estimator was validated.
    """

    protocol: int
    seed: int
    repeats: int
    audit: list[str]
    conditions: list[dict[str, Any]]
    datasets: dict[str, dict[str, Any]]
    sessions: dict[str, str]


class MadeWith(TypedDict):
    """What a method's outputs were made with. `files` has a hash of each of its own."""

    python: str
    libraries: dict[str, str]
    files: dict[str, str]
    cpu: NotRequired[str]
    control_seconds: NotRequired[float]


class _Row(TypedDict):
    """What every report reads of a row's declaration."""

    name: str
    fidelity: str
    citation: str
    uses: list[str]
    caveats: list[str]
    trained_on: NotRequired[str | dict[str, str | list[str]]]


class Entry(TypedDict):
    """The content of entry.json. `methods` declares each row: one, or those of a sweep."""

    format: int
    recipe: Recipe
    choice: dict[str, Any]
    limits: dict[str, Any]
    methods: dict[str, dict[str, Any]]
    metrics: dict[str, dict[str, Any]]
    made_with: MadeWith
    tables: dict[str, str]


_ENTRY, _ROWS = TypeAdapter(Entry), TypeAdapter(dict[str, _Row])


def write_entry(folder: Path, content: Mapping[str, Any]) -> None:
    """Complete a `folder` that holds the tables."""
    hashes = {name: _table_hash(folder / name) for name in TABLES}
    write_json(folder / "entry.json", {"format": FORMAT, **content, "tables": hashes})


def read_entry(folder: Path) -> Entry:
    """An entry may come from anyone, so nothing in it is taken on trust."""
    try:
        entry = read_json(folder / "entry.json")
        check_format(entry["format"], FORMAT)
        _ENTRY.validate_python(entry, strict=True)
        _ROWS.validate_python(entry["methods"], strict=True)
        for name in TABLES:
            if entry["tables"][name] != _table_hash(folder / name):
                raise InputError(f"Its {name} has changed since it was written.")
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        reason = explain(error) if isinstance(error, ValidationError) else describe(error)
        raise InputError(f"Cannot read the entry {folder / 'entry.json'}. {reason}") from None
    return entry


def narrowed(recipe: Recipe, sessions: Collection[str]) -> Recipe:
    """Return the recipe of a run on only these `sessions`."""
    datasets = {name.partition("/")[0] for name in sessions}
    return recipe | {
        "audit": [name for name in recipe["audit"] if name in sessions],
        "datasets": {name: one for name, one in recipe["datasets"].items() if name in datasets},
        "sessions": {name: one for name, one in recipe["sessions"].items() if name in sessions},
    }


def read_comparable(folders: Sequence[Path]) -> list[Entry]:
    """Read entries that can stand on one leaderboard, or say why they cannot."""
    entries, owners = list(map(read_entry, folders)), dict[str, Path]()
    for folder, entry in zip(folders, entries, strict=True):
        if differing := list(differences(entries[0]["recipe"], entry["recipe"])):
            raise InputError(
                f"{folders[0]} and {folder} were not scored on the same cases. Their recipes "
                f"differ in {listed(differing)}."
            )
        if _cases(folder) != _cases(folders[0]):
            raise InputError(f"{folders[0]} and {folder} have one recipe, but other cases.csv.")
        for row in entry["methods"]:
            if row in owners:
                raise InputError(f"{owners[row]} and {folder} both have a row named {row}.")
            owners[row] = folder
    return entries


def _cases(folder: Path) -> set[bytes]:
    return set((folder / "cases.csv").read_bytes().splitlines())


def differences(one: Any, other: Any, place: str = "") -> Iterator[str]:
    """Yield the dotted keys at which two nested mappings differ.

    A key that a later release adds is None or False by default, so lacking it is no difference.
    """
    if isinstance(one, Mapping) and isinstance(other, Mapping):
        for key in {**one, **other}:
            yield from differences(one.get(key), other.get(key), f"{place}.{key}".lstrip("."))
    elif one != other and (one, other) not in ((None, False), (False, None)):
        yield place


def _table_hash(path: Path) -> str:
    content = path.read_bytes()
    if path.suffix == ".csv":  # Git on Windows changes the ends of lines
        content = content.replace(b"\r\n", b"\n")
    return hashlib.sha256(content).hexdigest()[:16]


def entries_of(board: str) -> dict[str, Path]:
    """Return a leaderboard's entries by label, in alphabetical order."""
    folder = package_folder("published")
    if not (found := sorted((folder / board).glob("entries/*/"))):
        boards = ", ".join(sorted(path.parent.name for path in folder.glob("*/entries")))
        raise InputError(f"No published entries of {board} are installed, only those of {boards}.")
    return {path.name: path for path in found}
