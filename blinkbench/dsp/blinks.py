"""A plain amplitude detector of blinks on one frontal signal."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import scipy

from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask
from blinkbench.core.intervals import around
from blinkbench.dsp.filters import bandpass

BLINK_BAND = (1.0, 15.0)

_ROBUST_DEVIATIONS = 4.0
# The floor spares quiet EEG; the ceiling holds when frequent blinks inflate the deviation.
_THRESHOLD_RANGE = (50 * MICROVOLT, 150 * MICROVOLT)
_MAD_TO_DEVIATION = 1.4826
_HALF_HEIGHT_WIDTH = (0.05, 0.6)
_SHORTEST_INTERVAL = 0.2
TRIAL_SECONDS = (0.2, 0.8)  # before and after an event


@dataclass(frozen=True, eq=False)
class Blinks:
    """The samples at which blinks peak, and their sign (+1 or -1), in one signal."""

    peaks: Ints
    polarity: int
    sfreq: float
    n_samples: int

    def __len__(self) -> int:
        return len(self.peaks)

    def mask(self, before: float = 0.25, after: float = 0.45) -> Mask:
        """Mark each blink, (samples,); the default seconds cover its rise, fall and undershoot."""
        return around(
            self.peaks, round(before * self.sfreq), round(after * self.sfreq), self.n_samples
        )


def detect_blinks(frontal: Floats, sfreq: float) -> Blinks:
    """Find blinks of either sign in `frontal`, (samples,) in volts.

    A blink is a 1-15 Hz peak, on the side to which the signal is skewed, that is 50-600 ms wide
    at half height and exceeds four robust standard deviations, held between 50 and 150 uV.
    """
    trace = bandpass(frontal, sfreq, *BLINK_BAND)
    trace -= np.median(trace)
    polarity = 1 if np.mean(trace**3) >= 0 else -1
    deviation = _MAD_TO_DEVIATION * np.median(np.abs(trace))
    threshold = np.clip(_ROBUST_DEVIATIONS * deviation, *_THRESHOLD_RANGE)
    peaks, _ = scipy.signal.find_peaks(
        polarity * trace,
        height=threshold,
        prominence=threshold,
        width=tuple(seconds * sfreq for seconds in _HALF_HEIGHT_WIDTH),
        distance=max(1, _SHORTEST_INTERVAL * sfreq),
    )
    return Blinks(peaks, polarity, sfreq, len(trace))


def heights(frontal: Floats, sfreq: float, peaks: Ints) -> Floats:
    """Return the 1-15 Hz part of `frontal`, (samples,), at the `peaks`."""
    return bandpass(frontal, sfreq, *BLINK_BAND)[peaks]


def count_trials(events: Mapping[str, Ints], blinks: Blinks) -> dict[str, int]:
    """Count the events of any kind, and those in whose trial a blink peaks."""
    onsets = np.unique(np.concatenate([np.empty(0, int), *events.values()]))
    hit = blinks.mask(*TRIAL_SECONDS[::-1])[onsets]
    return {"trials": len(onsets), "trials_with_blink": int(hit.sum())}
