"""Whether a recording has blinks, where they are largest, and what cleaning has left of them."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import scipy

from blinkbench.core.arrays import Floats
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import Blinks, detect_blinks

GLANCE_SECONDS, SEARCHED_SECONDS = 20, 300

FEWEST = 3  # one or two marks may be stray movements of the eyes
_LEAST_PARTNER, _LEAST_SHARE = 0.6, 0.5
_PEAK_SECONDS, _LEVEL_SECONDS = 0.04, 0.35
_STANDARD_ERRORS = 2


class BlinkMap(NamedTuple):
    """A number of blink-like peaks, and their typical `heights`, (channels,) in volts.

    The heights are signed so that the largest is positive.
    """

    n_peaks: int
    heights: Floats

    @property
    def rows(self) -> tuple[int, ...]:
        """The channel on which they are largest, and the next if it comes close."""
        first, second = (int(row) for row in np.argsort(-self.heights)[:2])
        close = self.heights[second] >= _LEAST_PARTNER * self.heights[first]
        return tuple(sorted((first, second))) if close else (first,)

    def confirms(self, rows: tuple[int, ...]) -> bool:
        """Whether the blinks have at least half of their largest height on these channels."""
        return bool(rows) and self.height(rows) >= _LEAST_SHARE * self.height(self.rows)

    def height(self, rows: tuple[int, ...]) -> float:
        return abs(float(self.heights[list(rows)].mean()))


def map_blinks(recording: Recording, seconds: float = SEARCHED_SECONDS) -> BlinkMap | None:
    """Search all EEG channels alike in the first `seconds`; None if there are hardly any peaks."""
    start = _start(recording, seconds)
    blinks = detect_blinks(replace(start, blink_channels=(), eog=start.eog[:0], eog_names=()))
    return BlinkMap(len(blinks), blinks.topography) if len(blinks) >= FEWEST else None


def count_blinks(recording: Recording) -> int:
    """Count up to `FEWEST`. A glance at the start spares most long recordings the whole search."""
    if len(detect_blinks(_start(recording, GLANCE_SECONDS))) >= FEWEST:
        return FEWEST
    return min(FEWEST, len(detect_blinks(recording)))


def _start(recording: Recording, seconds: float) -> Recording:
    return recording.take(slice(round(seconds * recording.sfreq)))


class Left(NamedTuple):
    """The `row` on which most of the blinks is left, as a `share` of their largest height before.

    `n_blinks` of them keep over half of their height.
    """

    row: int
    share: float
    n_blinks: int


def blinks_left(blinks: Blinks, given: Floats, cleaned: Floats) -> Left:
    """Look at every channel of the (channels, samples) EEG; noise on one counts as no blink."""
    if not blinks:
        return Left(0, 0.0, 0)
    old, new = _rises(given, blinks), _rises(cleaned, blinks)
    before, after = _surely(old), _surely(new)
    top, row = before.argmax(), int(after.argmax())
    share = after[row] / before[top] if min(before[top], after[row]) > 0 else 0
    old, left = (np.sign(np.median(one)) * one for one in (old[top], new[row]))
    return Left(row, share, int(np.sum(left > np.maximum(old, np.median(old)) / 2)))


def _rises(data: Floats, blinks: Blinks) -> Floats:
    """Return each channel's height over its level around each peak, (channels, blinks)."""
    reach = round(_LEVEL_SECONDS * blinks.sfreq)
    lags = np.arange(-reach, reach + 1)
    top = np.abs(lags) <= _PEAK_SECONDS * blinks.sfreq
    near, weights = blinks.peaks[:, None] + lags, top / top.sum() - 1 / len(lags)
    return np.array([row.take(near, mode="clip") @ weights for row in data])


def _surely(rises: Floats) -> Floats:
    """Return each channel's median size, less what its scatter could explain."""
    scatter = scipy.stats.median_abs_deviation(rises, axis=1, scale="normal")
    return np.abs(np.median(rises, axis=1)) - _STANDARD_ERRORS * scatter / np.sqrt(rises.shape[1])
