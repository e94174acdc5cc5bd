"""What is known about each dataset: one validated YAML file, and its list of hashes."""

import csv
import re
from collections.abc import Sequence
from functools import cache
from typing import Annotated, Literal

from pydantic import PositiveInt

from blinkbench.config import Settings, format_version, load_yaml
from blinkbench.errors import InputError, unknown
from blinkbench.registry import package_folder

FORMAT = 1


class Numbering(Settings):
    """Subjects 1 to `count`, named by a format such as ``S{:03d}``."""

    pattern: str
    count: PositiveInt


class Manifest(Settings):
    """A dataset. docs/datasets.md describes the keys."""

    format: Annotated[int, format_version(FORMAT)] = 1
    name: str
    title: str
    source: str
    version: str
    licence: str
    citation: str
    size: str
    simulated: bool = False
    units: Literal["V", "mV", "uV"]
    reference: str
    eog_channels: tuple[str, ...] = ()
    reader: str
    subjects: Numbering | tuple[str, ...]
    person_pattern: str = ".*"
    url: str = ""
    hashes: str = ""
    clean_files: tuple[str, ...] = ()
    blink_files: tuple[str, ...] = ()
    companion_files: tuple[str, ...] = ()

    def all_subjects(self) -> list[str]:
        if isinstance(self.subjects, Numbering):
            return [self.subjects.pattern.format(n + 1) for n in range(self.subjects.count)]
        return list(self.subjects)

    def find_subjects(self, wanted: Sequence[str]) -> list[str]:
        """Return the subjects given by name or by their number from 1, each once."""
        known = self.all_subjects()
        found = []
        for name in wanted:
            if name in known:
                found.append(name)
            elif not name.isdecimal():
                raise unknown(f"{self.name} subject", name, known)
            elif 1 <= int(name) <= len(known):
                found.append(known[int(name) - 1])
            else:
                raise InputError(f"{self.name} has subjects 1 to {len(known)}, not {name}.")
        return list(dict.fromkeys(found))

    def person(self, subject: str) -> str:
        """Return whom a session was recorded from: the part that `person_pattern` matches."""
        match = re.search(self.person_pattern, subject)
        return match.group() if match else subject

    def files(self, subject: str) -> list[str]:
        """Return the paths on the server of everything that one subject needs."""
        patterns = dict.fromkeys((*self.clean_files, *self.blink_files, *self.companion_files))
        return [pattern.format(subject=subject) for pattern in patterns]

    def sha256(self, path: str) -> str:
        try:
            return _hash_list(self.hashes)[path]
        except KeyError:
            raise InputError(f"{self.hashes} lists no hash for {path}.") from None


@cache
def _hash_list(name: str) -> dict[str, str]:
    with (package_folder("data_manifest") / name).open(encoding="utf-8", newline="") as lines:
        return {row["path"]: row["sha256"] for row in csv.DictReader(lines, delimiter="\t")}


def list_datasets() -> list[str]:
    return sorted(path.stem for path in package_folder("data_manifest").glob("*.yaml"))


def load_manifest(name: str) -> Manifest:
    if name not in list_datasets():
        raise unknown("dataset", name, list_datasets())
    return load_yaml(package_folder("data_manifest") / f"{name}.yaml", Manifest)
