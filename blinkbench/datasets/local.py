"""A folder of the user's own recordings as a dataset."""

import logging
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator

from blinkbench.core.config import beside, format_version, load_yaml
from blinkbench.core.errors import InputError, listed
from blinkbench.core.files import is_yaml
from blinkbench.datasets.manifest import Manifest
from blinkbench.io.formats import TABLES, bids, companions
from blinkbench.io.options import ReadOptions

logger = logging.getLogger("blinkbench")

FORMAT = 1
LARGEST_SUBJECTS = 500
CLEANED = ".blinkbench"  # within the output of ``blinkbench clean``, which is no part of a study

_MOST_NAMED = 10
_SUFFIXES = (
    ".edf",
    ".bdf",
    ".gdf",
    ".fif",
    ".fif.gz",
    ".vhdr",
    ".set",
    ".cnt",
    ".mff",
    ".raw",
    ".xdf",
)
# Files whose names show that they hold no recording, and about which nobody needs to be told.
_NOT_RECORDINGS = re.compile(
    r"(readme|licen[cs]e|changes|sha\d+sums)(\.txt)?|participants\.[ct]sv|quality\.csv"
    r"|(readme|licen[cs]e).*\.txt|.*(\.blinks|_(channels|events|electrodes|scans|sessions))\.tsv"
    r"|.*[-_](ica|ave|cov|eve|proj|trans)\.fif(\.gz)?"
    r"|.*\.(json|ya?ml|md|html|pdf|png|jpe?g|svg|py|m|log|docx?)",
    re.IGNORECASE,
)
_BIDS_SIGNALS = re.compile(r"sub-(?!.*/(anat|func|dwi|fmap|beh)/)")


class LocalData(ReadOptions):
    """Where the recordings are, and what their files omit. docs/your-data.md has the keys."""

    format: Annotated[int, format_version(FORMAT)] = 1
    folder: Path
    title: str = ""
    files: Annotated[
        tuple[str, ...], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
    ] = ()
    person_pattern: str = r"sub-[A-Za-z0-9]+|^(?!.*sub-[A-Za-z0-9])[^/]+"
    rename: dict[str, str] = Field(default_factory=dict)

    @field_validator("folder")
    @classmethod
    def _exists(cls, folder: Path, info: ValidationInfo) -> Path:
        if not (found := beside(folder, info)).is_dir():
            raise InputError(f"{found} is not a folder.")
        return found

    @field_validator("person_pattern")
    @classmethod
    def _compiles(cls, pattern: str) -> str:
        try:
            return re.compile(pattern).pattern
        except re.error as error:
            raise InputError(f"not a regular expression: {error}.") from None

    @cached_property
    def sessions(self) -> dict[str, list[str]]:
        """The paths within `folder`, grouped: a session is one person's files in one folder."""
        sessions: dict[str, list[str]] = {}
        for path in self._recordings:
            match = re.search(self.person_pattern, path)
            person, parent = (match and match.group()) or path, path.rpartition("/")[0]
            inside = person if person == path or not parent else f"{parent}/{person}"
            sessions.setdefault(parent if person in parent else inside, []).append(path)
        if not sessions:
            wanted = ", ".join(self.files or _SUFFIXES + TABLES)
            raise InputError(f"{self.folder} holds no recording ({wanted}).")
        return sessions

    def manifest(self, name: str) -> Manifest:
        return Manifest(
            name=name,
            title=self.title or name,
            source=str(self.folder),
            version="local files",
            licence="not stated",
            citation="Your own recordings",
            size="",
            units="V",
            reference="as recorded",
            reader="local",
            subjects=tuple(self.sessions),
            person_pattern=self.person_pattern,
        )

    @property
    def is_bids(self) -> bool:
        return (self.folder / "dataset_description.json").is_file()

    def parts(self, recording: str) -> list[Path]:
        """Return every file that reading one recording opens."""
        montage = [Path(self.montage)] if self.montage and Path(self.montage).is_file() else []
        return [*_parts(self.folder / recording), *montage]

    def files_read(self, session: str) -> list[str]:
        """Return every file that reading a session opens, by its path from `folder`."""
        paths = dict.fromkeys(part for path in self.sessions[session] for part in self.parts(path))
        return [seen_from(self.folder, path) for path in paths]

    def reading_options(self) -> dict[str, Any]:
        """Return what decides how the files are read, without any path of this machine."""
        montage = self.montage and Path(self.montage).name
        return self.model_dump(exclude={"folder", "title", "format"}) | {"montage": montage}

    def say_what_is_left_out(self) -> None:
        """Name the files that may be recordings, and are not taken. `files` speaks for itself."""
        if self.files:
            return
        taken = {part for name in self._recordings for part in self.parts(name)}
        others = [
            name
            for name, path in self._paths.items()
            if path not in taken
            and not _NOT_RECORDINGS.fullmatch(path.name)
            and (_BIDS_SIGNALS.match(name) or not self.is_bids)
        ]
        if (ours := Path("results").resolve()).parent == self.folder.resolve():
            others += [f"results/{p.name}" for p in ours.glob("*") if p.name.endswith(_SUFFIXES)]
        if others:
            logger.warning(
                "Not taken for recordings, unless a manifest's key 'files' names them: %s.",
                listed(others, _MOST_NAMED),
            )

    @cached_property
    def _paths(self) -> dict[str, Path]:
        paths = _walk(self.folder, {Path("results").resolve()})
        return {path.relative_to(self.folder).as_posix(): path for path in paths}

    @cached_property
    def _recordings(self) -> list[str]:
        found = {}
        for relative, path in self._paths.items():
            name = path.name.lower()
            if self.files:
                wanted = any(fnmatchcase(relative.lower(), p.lower()) for p in self.files)
            elif self.is_bids:
                wanted = (
                    relative.startswith("sub-") and "_eeg." in name and name.endswith(_SUFFIXES)
                )
            else:  # a data file without its header is taken too, so that it is listed as unusable
                wanted = name.endswith((*_SUFFIXES, *TABLES, ".eeg", ".fdt"))
                wanted = wanted and not _NOT_RECORDINGS.fullmatch(name)
            if wanted and str(path) != self.montage:
                found[relative] = path
        owned = {part for path in found.values() if not path.is_dir() for part in _parts(path)[1:]}
        return sorted(relative for relative, path in found.items() if path not in owned)


def from_file(value: Any, info: ValidationInfo) -> Any:
    """Let a suite give a folder or a manifest's file in place of the keys themselves."""
    if not isinstance(value, str):
        return value
    return load_yaml(beside(value, info), LocalData) if is_yaml(value) else {"folder": value}


def seen_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on Windows, no relative path leads to another drive
        return path.as_posix()


def _walk(folder: Path, seen: set[Path]) -> Iterator[Path]:
    seen.add(folder.resolve())
    try:
        paths = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
    except OSError as error:
        raise InputError(f"Cannot list {folder}: {error.strerror}.") from None
    for path in paths:
        if not path.is_dir() or path.suffix.lower() == ".mff":
            yield path
        elif path.resolve() not in seen and not (path / CLEANED).exists():
            yield from _walk(path, seen)


def _parts(path: Path) -> list[Path]:
    with suppress(OSError):  # reading the recording will report it
        return [
            path,
            *filter(Path.is_file, [*companions(path), *bids.sidecars(path).values()]),
        ]
    return [path]
