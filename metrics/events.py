"""What is left of the waveforms that are locked to stimuli and to blinks."""

from collections.abc import Mapping

import numpy as np

from blinkbench import NeedsError, define_metric
from blinkbench.core.arrays import Floats, Ints
from blinkbench.dsp.evoked import ERP_SECONDS, evoked

from .error import rrmse

_FEWEST_EPOCHS = 5
_BLINK_SECONDS = (-0.5, 0.5)


@define_metric(
    formula="norm(ERP_reference - ERP_estimate) / norm(ERP_reference)",
    best=0,
    source="After Alkhoury et al. 2025, section 5.6",
    windowed=False,
)
def erp_error(
    reference: Floats, estimate: Floats, sfreq: float, events: Mapping[str, Ints]
) -> Floats:
    """RRMSE of the evoked responses, -0.2 to 1 s, to each kind of event with five epochs."""
    pair = np.stack([reference, estimate])
    responses = [evoked(pair, at, sfreq, ERP_SECONDS) for at in events.values()]
    enough = [mean for mean, count in responses if count >= _FEWEST_EPOCHS]
    if not enough:
        raise NeedsError(f"erp_error needs {_FEWEST_EPOCHS} whole epochs of one kind of event.")
    return rrmse(*np.concatenate(enough, axis=-1))


@define_metric(
    formula="ptp(blink-locked mean of estimate) / ptp(blink-locked mean of reference)",
    best=0,
    compares="input",
    source="This project",
    windowed=False,
)
def blink_amplitude_ratio(reference: Floats, estimate: Floats, sfreq: float, peaks: Ints) -> Floats:
    """Share of the average blink's peak-to-peak amplitude that is left; needs no ground truth."""
    means, count = evoked(np.stack([reference, estimate]), peaks, sfreq, _BLINK_SECONDS)
    if not count:
        raise NeedsError("blink_amplitude_ratio needs a blink 0.5 s or more from either end.")
    before, after = np.ptp(means, axis=-1)
    return np.where(before > 0, after / before, np.nan)
