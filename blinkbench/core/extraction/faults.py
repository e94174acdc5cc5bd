"""Samples that no method can use: those that are not finite, and huge spikes."""

import logging
from collections.abc import Sequence

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.errors import InputError
from blinkbench.core.extraction.amplitude import (
    describe_amplitude,
    likely_factor,
    typical_amplitude,
)
from blinkbench.core.extraction.annotations import SPIKE
from blinkbench.core.extraction.view import View
from blinkbench.core.intervals import intervals, widen

logger = logging.getLogger("blinkbench")
# (seconds of running median, volts from it). A blink reaches about 1 mV, and is too smooth to
# leave the shorter median.
_SCALES = ((0.06, 1.5e-3), (1.0, 5e-3))
_TIMES_TYPICAL = 10
_MARGIN_SECONDS = 0.2
_LARGEST_SHARE = 0.2


def check_finite(view: View) -> None:
    """Refuse NaN and infinity outside BAD spans, naming the first one."""
    found = [
        (broken.argmax(), row)
        for row, values in enumerate(view.rows)
        if not (finite := np.isfinite(values)).all() and (broken := ~finite & view.good).any()
    ]
    if found:
        sample, row = min(found)
        raise InputError(
            f"Channel {view.names[row]} holds NaN or infinity at "
            f"{sample / view.layout.sfreq:.3f} s. Mark the span BAD, or the channel bad."
        )


def spike_samples(view: View) -> Mask:
    """Mark the huge spikes among the good samples, or warn that the data are not in volts."""
    spikes, sfreq, stretches = np.zeros_like(view.good), view.layout.sfreq, view.stretches
    amplitude = typical_amplitude(view.rows[: view.layout.n_channels], sfreq, stretches)
    if likely_factor(amplitude) != 1:
        logger.warning("%s Methods expect volts.", describe_amplitude(amplitude))
        return spikes
    where = []
    for name, row in zip(view.names, view.rows, strict=True):
        if (own := find_spikes([row], sfreq, stretches)).any():
            spikes |= own
            where.append(name)
    if len(spans := intervals(spikes)):
        times = ", ".join(f"{time:.1f}" for time in spans[:5].mean(axis=1) / sfreq)
        more = f" and {len(spans) - 5} more times" if len(spans) > 5 else ""
        names = ", ".join(where[:5]) + (" and others" if len(where) > 5 else "")
        logger.warning(
            "Huge spikes at %s s%s, on %s, are not cleaned, and are marked %s.",
            *(times, more, names, SPIKE),
        )
    return spikes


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
