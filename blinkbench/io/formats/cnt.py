"""The two formats that end in .cnt: Neuroscan's and ANT Neuro's."""

import logging
import struct
import subprocess
import sys
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

import mne
import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.preprocessing.annotations import mark_breaks

logger = logging.getLogger("blinkbench")

_SETUP_BYTES, _CHANNEL_BYTES = 900, 75
_EVENT_BYTES = {1: 8, 2: 19, 3: 19}
_INTERRUPTIONS = (11, 14)  # a DC reset and a pause, in the high half of an event's fourth byte
_WIDTHS: dict[int, Literal["int16", "int32"]] = {2: "int16", 4: "int32"}
_TRIAL = """
import contextlib, sys, mne
with contextlib.suppress(Exception):  # which the real reading will raise
    raw = mne.io.read_raw_ant(sys.argv[1])
    raw.get_data(start=raw.n_times - 1)
"""


@dataclass(frozen=True)
class _Setup:
    channels: int
    samples: int
    events_at: int

    @property
    def data_at(self) -> int:
        return _SETUP_BYTES + _CHANNEL_BYTES * self.channels

    def room(self, width: int) -> int:
        """Return how many samples of `width` bytes lie before the events."""
        return (self.events_at - self.data_at) // (self.channels * width)


def read_cnt(path: Path, data_format: str | None) -> mne.io.BaseRaw:
    with path.open("rb") as file:
        start = file.read(_SETUP_BYTES).ljust(_SETUP_BYTES, b"\0")
    if start.startswith((b"RIFF", b"RF64")):
        return _read_ant(path)
    setup = _Setup(*struct.unpack_from("<H492xi18xi", start, 370))
    if not setup.channels or not setup.data_at < setup.events_at < path.stat().st_size:
        raise InputError("It is truncated, or neither a Neuroscan nor an ANT file.")
    fitting = [width for width in _WIDTHS if setup.room(width) == setup.samples]
    if not (data_format or fitting):
        raise InputError(
            "Its header does not show whether its samples have 16 or 32 bits. "
            "Set --cnt-format to int16 or int32."
        )
    width = next((w for w, name in _WIDTHS.items() if name == data_format), None) or fitting[0]
    if fitting and width not in fitting:
        logger.warning("The header of %s points to %s.", path.name, _WIDTHS[fitting[0]])
    # The header's count is often wrong; some files have other content before their events.
    counted = setup.room(width) / 2 < setup.samples <= setup.room(width)
    if counted and (unread := setup.room(width) - setup.samples):
        logger.warning("%s has room for %d samples more than its header counts.", path.name, unread)
    raw = mne.io.read_raw_cnt(path, data_format=_WIDTHS[width], recompute_n_samples=not counted)
    mark_breaks(raw, np.array(_interruptions(path, setup, width), dtype=int))
    return raw


def _interruptions(path: Path, setup: _Setup, width: int) -> list[int]:
    with path.open("rb") as file:
        file.seek(setup.events_at)
        kind, size = struct.unpack("<Bi4x", file.read(9))
        table = file.read(size)
    events = (struct.unpack_from("<3xBi", table, at) for at in range(0, size, _EVENT_BYTES[kind]))
    frame = setup.channels * width
    places = [place for flags, place in events if flags >> 4 in _INTERRUPTIONS]
    return places if kind == 3 else [(place - setup.data_at) // frame for place in places]


def _read_ant(path: Path) -> mne.io.BaseRaw:
    """Read ANT Neuro's file, with the restarts that the .seg file beside it lists."""
    if not find_spec("antio"):
        raise InputError("The reader of this format is not installed. Run: pip install antio")
    # antio is compiled, and some files make it end the whole process. So another goes first.
    trial = subprocess.run([sys.executable, "-P", "-c", _TRIAL, path], capture_output=True)
    if trial.returncode:
        raise InputError(
            "Its reader, antio, crashes on it, as on a file that is damaged or lacks the block "
            "with the recording's date. Export it again, or as BrainVision."
        )
    raw = mne.io.read_raw_ant(path)
    if (segments := path.with_suffix(".seg")).is_file():
        mark_breaks(raw, _restarts(segments, raw.n_times))
    return raw


def _restarts(path: Path, n_samples: int) -> np.ndarray:
    """After the count of segments, each but the first has a line that ends in its length."""
    try:
        first, *lines = filter(str.strip, path.read_text("latin-1").splitlines())
        count, lengths = int(first.partition("=")[2]), [int(line.split()[-1]) for line in lines]
    except ValueError:
        raise InputError(f"{path.name}, which lists its restarts, is damaged.") from None
    if len(lengths) != count - 1 or min(lengths, default=0) < 0 or sum(lengths) >= n_samples:
        raise InputError(f"The segments in {path.name} do not fit its {n_samples:,} samples.")
    return n_samples - np.cumsum(lengths[::-1], dtype=int)
