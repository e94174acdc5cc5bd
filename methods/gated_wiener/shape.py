"""The recording's own blink, against which each one is placed and measured."""

import numpy as np

from blinkbench import Recording
from blinkbench.core.arrays import Floats, Ints
from blinkbench.dsp.blinks import Blinks

from .bands import bumps
from .timing import Timeline

_BUMP_SECONDS, _WAVE_SECONDS = (0.02, 0.2), (-0.15, 0.3)
_FARTHEST_SHIFT_SECONDS = 0.1


class Shape:
    """The mean course of the `blinks` in the direction of their topography."""

    def __init__(self, recording: Recording, blinks: Blinks) -> None:
        self._topography = blinks.topography
        self._lags = np.arange(*(round(one * recording.sfreq) for one in _WAVE_SECONDS))
        wave = self._around(self._trace(recording), blinks.peaks).mean(axis=0)
        self._reader = wave / (wave @ wave)

    def timeline(self, recording: Recording, blinks: Blinks) -> Timeline:
        """Move each mark to where the shape fits best. A typical blink is 1 high."""
        trace, reach = self._trace(recording), round(_FARTHEST_SHIFT_SECONDS * recording.sfreq)
        shifts = np.arange(-reach, reach + 1)
        fits = np.array([self._around(trace, blinks.peaks + s) @ self._reader for s in shifts])
        peaks = np.clip(blinks.peaks + shifts[fits.argmax(axis=0)], 0, recording.n_samples - 1)
        return Timeline(peaks, fits.max(axis=0).clip(0), recording)

    def _trace(self, recording: Recording) -> Floats:
        return bumps(self._topography @ recording.data, recording.sfreq, _BUMP_SECONDS)

    def _around(self, trace: Floats, peaks: Ints) -> Floats:
        return trace.take(peaks[:, None] + self._lags, mode="clip")
