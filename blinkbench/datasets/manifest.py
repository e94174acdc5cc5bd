"""What is known about each dataset: one validated YAML file."""

import os
import re
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveInt, model_validator

from blinkbench.core.config import Settings, format_version, load_yaml
from blinkbench.core.errors import InputError, describe, unknown
from blinkbench.core.files import package_folder

FORMAT = 1
DEVELOPMENT, TEST = "dev", "test"


class Numbering(Settings):
    """Subjects 1 to `count`, named by a format such as ``S{:03d}``."""

    pattern: str
    count: PositiveInt


class Manifest(Settings):
    """A dataset. docs/adding-a-dataset.md describes the keys."""

    format: Annotated[int, format_version(FORMAT)] = 1
    name: Annotated[str, Field(pattern=r"^\w[\w-]*$")]
    files_of: Annotated[str, Field(pattern=r"^(\w[\w-]*)?$")] = ""
    title: str
    source: str
    version: str
    licence: str
    citation: str
    size: str
    simulated: bool = False
    stand_in: bool = False
    units: Literal["V", "mV", "uV"]
    units_in_doubt: bool = True  # as manifests without this key have always been read
    reference: str
    eog_channels: tuple[str, ...] = ()
    unused_channels: tuple[str, ...] = ()
    reader: str
    subjects: Numbering | tuple[str, ...]
    development: tuple[str, ...] = ()
    person_pattern: str = ".*"
    server: Literal["plain", "osf", "dryad"] = "plain"
    url: str = ""
    fallback_url: str = ""
    pause: NonNegativeFloat = 0.0
    archive: str = ""
    alternative: str = ""
    hashes: str = ""
    blank_headers: bool = False
    clean_files: tuple[str, ...] = ()
    blink_files: tuple[str, ...] = ()
    companion_files: tuple[str, ...] = ()
    max_matches: PositiveInt | None = None

    @model_validator(mode="after")
    def _patterns_work(self) -> Self:
        try:
            re.compile(self.person_pattern)
            paths = [path for subject in self.all_subjects() for path in self.files(subject)]
        except (re.error, LookupError, ValueError, AttributeError) as error:
            raise InputError(f"A pattern cannot be used: {describe(error)}.") from None
        for path in filter(None, [*paths, self.archive]):
            if not stays_inside(path):
                raise InputError(f"The path {path!r} would lead out of the dataset's folder.")
        if {DEVELOPMENT, TEST} & set(self.development):
            raise InputError("The key 'development' takes subjects, and ranges of them.")
        if self.server == "dryad" and not self.archive:
            raise InputError("A dataset on Dryad needs the key 'archive'.")
        return self

    @property
    def folder_name(self) -> str:
        """The name of its folder in the cache and in a mirror, which datasets may share."""
        return self.files_of or self.name

    def all_subjects(self) -> list[str]:
        if isinstance(self.subjects, Numbering):
            return [self.subjects.pattern.format(n + 1) for n in range(self.subjects.count)]
        return list(self.subjects)

    def find_subjects(self, wanted: Sequence[str]) -> list[str]:
        """Return the subjects of each name, number from 1, ``first-last``, "dev" or "test"."""
        return list(dict.fromkeys(subject for name in wanted for subject in self._named(name)))

    def _named(self, name: str) -> list[str]:
        if name in (known := self.all_subjects()):
            return [name]
        if name == DEVELOPMENT and not self.development:
            raise InputError(f"{self.name} has no development subjects.")
        if name in (DEVELOPMENT, TEST):
            used = set(map(self.person, self.find_subjects(self.development)))
            return [one for one in known if (self.person(one) in used) == (name == DEVELOPMENT)]
        if name.isdecimal():
            if not 1 <= int(name) <= len(known):
                raise InputError(f"{self.name} has subjects 1 to {len(known)}, not {name}.")
            return [known[int(name) - 1]]
        for dash in re.finditer("-", name):  # a name may hold dashes of its own
            ends = name[: dash.start()], name[dash.end() :]
            if all(end in known or end.isdecimal() for end in ends):
                first, last = (known.index(self._named(end)[0]) for end in ends)
                return known[min(first, last) : max(first, last) + 1]
        raise unknown(f"{self.name} subject", name, known)

    def person(self, subject: str) -> str:
        """Return whom a session was recorded from: the part that `person_pattern` matches."""
        match = re.search(self.person_pattern, subject)
        return match.group() if match else subject

    def files(self, subject: str) -> list[str]:
        """Return the paths on the server of everything that one subject needs; some hold a *."""
        patterns = dict.fromkeys((*self.clean_files, *self.blink_files, *self.companion_files))
        return [pattern.format(subject=subject) for pattern in patterns]

    def matches(self, pattern: str, paths: Iterable[str]) -> list[str]:
        """Return the first `max_matches`, by name, of the `paths` that `pattern` stands for."""
        if "*" not in pattern:
            return [pattern]
        found = (p for p in paths if p.count("/") == pattern.count("/") and stays_inside(p))
        return sorted(path for path in found if fnmatchcase(path, pattern))[: self.max_matches]

    def present(self, pattern: str, folder: Path) -> list[str]:
        """Return the files in `folder` that `pattern` stands for."""
        paths = (path.relative_to(folder).as_posix() for path in folder.glob(pattern))
        return [path for path in self.matches(pattern, paths) if (folder / path).is_file()]


def stays_inside(path: str) -> bool:
    """Whether `path` names a visible file below a folder, on every operating system."""
    return all(re.fullmatch(r"[^.\\:\x00][^\\:\x00]*", part) for part in path.split("/"))


def manifest_files() -> dict[str, Path]:
    """Return each dataset's YAML file; those in BLINKBENCH_MANIFESTS replace the built-in ones."""
    folders = [package_folder("data_manifest")]
    if own := os.environ.get("BLINKBENCH_MANIFESTS"):
        folders.append(Path(own).expanduser())
        if not folders[-1].is_dir():
            raise InputError(f"BLINKBENCH_MANIFESTS is {own}, which is not a folder.")
    return {path.stem: path for folder in folders for path in folder.glob("[!.]*.yaml")}


def list_datasets() -> list[str]:
    return sorted(manifest_files())


def load_manifest(name: str) -> Manifest:
    if (path := manifest_files().get(name)) is None:
        raise unknown("dataset", name, list_datasets())
    manifest = load_yaml(path, Manifest)
    if manifest.name != name:
        raise InputError(f"{path}: name is {manifest.name!r}, but must be the file's, {name!r}.")
    built_in = package_folder("data_manifest") / path.name
    # Other hashes under a published dataset's name must show in every result.
    if built_in.is_file() and not built_in.samefile(path):
        return manifest.model_copy(update={"stand_in": True})
    return manifest
