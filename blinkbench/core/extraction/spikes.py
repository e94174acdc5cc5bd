"""Huge, brief artifacts, such as an electrode's pop, that would dominate any fit."""

from collections.abc import Sequence

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.intervals import widen

# (seconds of running median, volts from it). A blink reaches about 1 mV, and is too smooth to
# leave the shorter median.
_SCALES = ((0.06, 1.5e-3), (1.0, 5e-3))
_TIMES_TYPICAL = 10
_MARGIN_SECONDS = 0.2
_LARGEST_SHARE = 0.2


def find_spikes(
    data: Floats | Sequence[Floats], sfreq: float, stretches: Sequence[slice] = (slice(None),)
) -> Mask:
    """Mark 0.2 s around each spike within finite `stretches` of (channels, samples) volts.

    A spike lies 1.5 mV from the running median over 60 ms, or 5 mV from that over 1 s, and ten
    times as far as is usual for its channel. A channel on which that would mark over a fifth of
    the time is noisy throughout, and marks nothing.
    """
    marked = np.zeros(len(data[0]), dtype=bool)
    total = sum(len(marked[stretch]) for stretch in stretches)
    for row in data:
        own = np.zeros_like(marked)
        for stretch in stretches:
            if np.ptp(row[stretch]) > _SCALES[0][1]:
                own[stretch] = widen(_outliers(row[stretch], sfreq), round(_MARGIN_SECONDS * sfreq))
        if own.sum() <= _LARGEST_SHARE * total:
            marked |= own
    return marked


def _outliers(values: Floats, sfreq: float) -> Mask:
    found = np.zeros(len(values), dtype=bool)
    for seconds, volts in _SCALES:
        half = max(1, round(seconds * sfreq / 2))
        # Padded here: SciPy takes quadratic time for a window that is longer than the signal.
        median = scipy.ndimage.median_filter(np.pad(values, half, "reflect"), 2 * half + 1)
        distance = np.abs(values - median[half:-half])
        found |= distance > max(volts, _TIMES_TYPICAL * np.median(distance))
    return found
