"""Samples that no method can use: those that are not finite, and huge spikes."""

import logging

import numpy as np

from blinkbench.core.arrays import Mask
from blinkbench.core.errors import InputError
from blinkbench.core.extraction.amplitude import (
    describe_amplitude,
    likely_factor,
    typical_amplitude,
)
from blinkbench.core.extraction.annotations import SPIKE
from blinkbench.core.extraction.spikes import find_spikes
from blinkbench.core.extraction.view import View
from blinkbench.core.intervals import intervals

logger = logging.getLogger("blinkbench")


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
