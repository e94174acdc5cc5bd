"""Puts finished files in a user's folder, and never loses one that is not as we wrote it."""

import logging
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from blinkbench.core.errors import listed
from blinkbench.core.files import read_json, write_json
from blinkbench.core.hashes import digest_of

logger = logging.getLogger("blinkbench")

FORMAT = 1
RECORDS = ".written"

Hashes = dict[str, str]  # by path within the folder


@contextmanager
def drafting(folder: Path, writer: str, spare_edits: bool = False) -> Iterator[Path]:
    """Yield an empty folder, whose files then replace those that `writer` last put in `folder`.

    If the block fails, nothing changes. With `spare_edits`, a file that would come out as it did
    last time is not replaced.
    """
    record, draft = (folder / RECORDS / f"{writer}{ending}" for ending in (".json", ".draft"))
    written: Hashes = {}
    with suppress(OSError, ValueError, LookupError, TypeError):  # then no file is known as ours
        written = dict(read_json(record)["files"])
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    try:
        yield draft
        made = hashes_in(draft)
        same = [n for n in made if written.get(n) == made[n] and (folder / n).exists()]
        spared = set(same if spare_edits else ())
        make_room(folder, _without(written, spared), _without(made, spared))
        write_json(record, {"format": FORMAT, "files": made})
        move_in(draft, folder, _without(made, spared))
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _without(files: Hashes, names: set[str]) -> Hashes:
    return {name: state for name, state in files.items() if name not in names}


def hashes_in(folder: Path) -> Hashes:
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): digest_of(path) for path in files}


def make_room(folder: Path, written: Mapping[str, str], made: Mapping[str, str]) -> None:
    """Remove the files that are still as `written`, and set aside others that those `made` would
    replace."""
    in_the_way = []
    for name in reversed({**written, **made}):  # a header comes last, and so goes first
        path = folder / name
        if not path.exists() or ".." in Path(name).parts or Path(name).is_absolute():
            continue
        state = digest_of(path) if path.is_file() else ""
        if state == written.get(name):
            path.unlink()
        elif state != made.get(name, state):
            in_the_way.append(path)
    set_aside(*in_the_way)


def move_in(draft: Path, folder: Path, names: Mapping[str, str]) -> None:
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (draft / name).replace(folder / name)


def set_aside(*paths: Path) -> None:
    """Rename each, as ``a.txt`` to ``a.kept.txt`` or to the first free ``a.kept-N.txt``."""
    kept = []
    for path in paths:
        labels = (f"kept-{number}" if number > 1 else "kept" for number in count(1))
        names = (path.with_name(f"{path.stem}.{label}{path.suffix}") for label in labels)
        kept.append(str(path.rename(next(name for name in names if not name.exists()))))
    if kept:
        logger.warning("What may hold your own changes is kept as %s.", listed(kept, 3))
