"""The files between jobs: a zip of records, each some JSON and some arrays. Never a pickle."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import numpy as np
import zstandard

from blinkbench.core.errors import BlinkbenchError
from blinkbench.core.files import atomic
from blinkbench.core.recording import Recording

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


class Archive:
    """The records of a file, in the order written. Each one's arrays are read when it is taken."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with self._naming_damage():
            self._zip = ZipFile(path)
            self._index = json.loads(self._zip.read(_INDEX))
        self.facts: list[dict[str, Any]] = [facts for facts, _ in self._index]

    def __getitem__(self, number: int) -> Record:
        facts, headers = self._index[number]
        with self._naming_damage():
            arrays = {k: unpack(v, self._zip.read(f"{number}/{k}")) for k, v in headers.items()}
        return Record(facts, arrays)

    @contextmanager
    def _naming_damage(self) -> Iterator[None]:
        try:
            yield
        except BadZipFile as error:
            raise BlinkbenchError(f"{self._path} is damaged: {error}. Run again.") from None


def read(path: Path) -> Iterator[Record]:
    records = Archive(path)
    return map(records.__getitem__, range(len(records.facts)))


def pack(array: np.ndarray) -> tuple[dict[str, Any], bytes]:
    """Return a header and compressed bytes. Each byte of a number is stored with its like."""
    header = {"dtype": array.dtype.str, "shape": array.shape, "stored": array.dtype.str}
    if array.dtype == np.float64:
        with np.errstate(over="ignore"):
            single = array.astype(np.float32)
        if np.array_equal(single, array):
            array, header["stored"] = single, single.dtype.str
    planes = np.ravel(array).view(np.uint8).reshape(-1, array.itemsize).T
    compressor = zstandard.ZstdCompressor(level=1)
    parts = [compressor.compress(plane.tobytes()) for plane in planes]
    return header | {"sizes": list(map(len, parts))}, b"".join(parts)


def unpack(header: Mapping[str, Any], content: bytes) -> np.ndarray:
    array = np.empty(header["shape"], header["stored"])
    planes = array.reshape(-1).view(np.uint8).reshape(-1, array.itemsize).T
    decompressor, start = zstandard.ZstdDecompressor(), 0
    for plane, size in zip(planes, header["sizes"], strict=True):
        plane[:] = np.frombuffer(decompressor.decompress(content[start : start + size]), np.uint8)
        start += size
    return array.astype(header["dtype"], copy=False)
