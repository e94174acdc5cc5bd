"""The files between jobs: a zip of records, each some JSON and some arrays. Never a pickle."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import numpy as np

from blinkbench.core.errors import BlinkbenchError
from blinkbench.core.files import atomic
from blinkbench.core.recording import Recording
from blinkbench.storage.packing import pack, unpack

_INDEX = "index.json"


@dataclass(frozen=True)
class Record:
    facts: dict[str, Any]
    arrays: Mapping[str, np.ndarray] = field(default_factory=dict)

    @classmethod
    def of(cls, recording: Recording, facts: dict[str, Any], **arrays: np.ndarray) -> Self:
        """Make a record from which `recording` gets the Recording back."""
        parts = vars(recording) | {"events": {k: v.tolist() for k, v in recording.events.items()}}
        arrays |= {name: part for name, part in parts.items() if isinstance(part, np.ndarray)}
        plain = {name: part for name, part in parts.items() if name not in arrays}
        return cls(facts | {"recording": plain}, arrays)

    @property
    def recording(self) -> Recording:
        arrays = {k: v for k, v in self.arrays.items() if k in ("data", "eog", "positions")}
        return Recording(**self.facts["recording"] | arrays)

    def under(self, prefix: str) -> dict[str, np.ndarray]:
        """Return the arrays that `filed` put under `prefix`."""
        start = f"{prefix}/"
        return {k.removeprefix(start): v for k, v in self.arrays.items() if k.startswith(start)}

    @property
    def training(self) -> Recording | None:
        """Other signals of the same channels, on which a method is to be fitted."""
        if "training" not in self.arrays:
            return None
        return self.recording.with_signals(self.arrays["training"], events={})


def filed(prefix: str, arrays: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
    return {f"{prefix}/{name}": array for name, array in arrays.items()}


@contextmanager
def writing(path: Path) -> Iterator[Callable[[Record], None]]:
    """Yield a function that appends a record; the file appears when the block has finished."""
    index: list[tuple[dict[str, Any], dict[str, Any]]] = []
    with atomic(path) as temporary, ZipFile(temporary, "w") as archive:

        def append(record: Record) -> None:
            headers = {}
            for name, array in record.arrays.items():
                headers[name], content = pack(array)
                archive.writestr(f"{len(index)}/{name}", content)
            index.append((record.facts, headers))

        yield append
        archive.writestr(_INDEX, json.dumps(index), ZIP_DEFLATED, compresslevel=1)


def read(path: Path, first: int = 0) -> Iterator[Record]:
    """Yield the records in the order written from the `first`, holding one in memory at a time."""
    with _opened(path) as archive:
        for number, (facts, headers) in enumerate(json.loads(archive.read(_INDEX))[first:], first):
            arrays = {k: unpack(v, archive.read(f"{number}/{k}")) for k, v in headers.items()}
            yield Record(facts, arrays)


def list_facts(path: Path) -> list[dict[str, Any]]:
    """Return the facts of every record, without reading any array."""
    with _opened(path) as archive:
        return [facts for facts, _ in json.loads(archive.read(_INDEX))]


@contextmanager
def _opened(path: Path) -> Iterator[ZipFile]:
    try:
        with ZipFile(path) as archive:
            yield archive
    except BadZipFile as error:
        raise BlinkbenchError(f"{path} is damaged: {error}. Run again to remake it.") from None
