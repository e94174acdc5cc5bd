"""Where files are, and writing them so that a reader never sees half of one."""

import importlib.util
import json
import logging
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import platformdirs

from blinkbench.core.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

logger = logging.getLogger("blinkbench")

WORKDIR = "BLINKBENCH_WORKDIR"

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NEGATIVE_NUMBER = re.compile(r"-\d*\.?\d+([eE][-+]?\d+)?")
_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252", "latin_1"]


def package_folder(name: str) -> Path:
    """Return where ``blinkbench.<name>`` is installed, without importing it."""
    spec = importlib.util.find_spec(f"blinkbench.{name}")
    if spec is None or spec.origin is None:
        raise InputError("This checkout is not installed. Run 'pip install -e .' in it.")
    return Path(spec.origin).parent


def cache_root() -> Path:
    """Return the folder of downloads and of kept hashes."""
    root = os.environ.get("BLINKBENCH_DATA") or platformdirs.user_cache_dir("blinkbench")
    return Path(root).expanduser()


@contextmanager
def atomic(path: Path) -> Iterator[Path]:
    """Yield a draft that replaces `path` once the block has finished.

    The draft has the same name in a hidden folder, since a writer may choose the format by the
    name, or put companions beside it that it names. Those are moved first.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(".partial", ".", path.parent) as folder:
        draft = Path(folder, path.name)
        yield draft
        companions = [part for part in draft.parent.iterdir() if part != draft]
        if companions:  # an old header must never describe new data
            path.unlink(missing_ok=True)
        for part in [*companions, draft]:
            part.replace(path.with_name(part.name))


@contextmanager
def locked(path: Path, patience: float = -1) -> Iterator[None]:
    """Hold the lock `path`, which the system frees if this process is killed.

    Waits for another holder: for ever, or for `patience` seconds and then raises TimeoutError.
    """
    from filelock import FileLock

    lock = FileLock(path.absolute(), timeout=patience, thread_local=False)
    try:
        held = lock.acquire(blocking=False)
    except TimeoutError:
        logger.warning("Waiting for another process that works in %s.", path.parent)
        held = lock.acquire()
    with held:
        yield


def write_text(path: Path, text: str) -> None:
    with atomic(path) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="\n")


def write_json(path: Path, content: Any) -> None:
    write_text(path, json.dumps(content, indent=2, ensure_ascii=False) + "\n")


def is_yaml(path: str | Path) -> bool:
    return Path(path).suffix.lower() in (".yaml", ".yml")


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def encoding_of(path: Path) -> str:
    """Return the encoding of a text file that a user saved."""
    from charset_normalizer import from_path

    matches = from_path(path, cp_isolation=_ENCODINGS, threshold=1)
    if not matches:
        raise InputError(f"{path.name} is not text in a known encoding. Save it as UTF-8.")
    # By its own order, the library takes a short table with a Greek letter for Windows-1252.
    best = min(matches, key=lambda match: match.encoding != "utf_8")
    return best.encoding.replace("utf_8", "utf_8_sig")


def write_table(path: Path, table: "pd.DataFrame") -> None:
    """Write Parquet or CSV, as the suffix says."""
    with atomic(path) as temporary:
        if path.suffix == ".parquet":
            table.to_parquet(temporary, index=False)
        else:
            _as_text(table).to_csv(temporary, index=False, float_format="%.8g", lineterminator="\n")


def to_cell(value: Any) -> Any:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    risky = isinstance(value, str) and _FORMULA.match(value)
    return f"'{value}" if risky and not _NEGATIVE_NUMBER.fullmatch(value) else value


def from_cell(value: Any) -> Any:
    """Undo `to_cell`."""
    guarded = isinstance(value, str) and value.startswith("'") and _FORMULA.match(value)
    return value[1:] if guarded else value


def _as_text(table: "pd.DataFrame") -> "pd.DataFrame":
    table = table.rename(columns=to_cell)
    for place, kind in enumerate(table.dtypes):
        if kind.kind == "O":
            table.isetitem(place, table.iloc[:, place].map(to_cell))
    return table
