"""Cases for streams: a method is calibrated on a recording's first half, and cleans the second."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from blinkbench.cases.parts import with_role
from blinkbench.cases.prepare import Prepared
from blinkbench.cases.segmentation import WINDOW_SECONDS, survey
from blinkbench.cases.surrogate import make_surrogate
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording


def split_off_calibration(
    runs: Sequence[Prepared], seconds: float | None, seed: int
) -> tuple[Recording, list[Prepared]]:
    """Return the first `seconds` of the first run with blinks, and the runs without its first half.

    The calibration gets a surrogate of its own, so that its EEG is as strong as that to be cleaned.
    """
    run = with_role(runs, "blinks")[0]
    is_early = np.arange(len(run.good)) < len(run.good) // 2
    early = run.recording.take(run.good & is_early)
    try:
        found = survey(early)
    except InputError as error:
        raise InputError(f"In the calibration: {error}") from None
    during = found.blinks.mask(*WINDOW_SECONDS) & found.usable
    surrogate = make_surrogate(early, found.quiet, during, np.random.default_rng([seed, 1]))
    calibration = early.with_signals(early.signals + surrogate, events={})
    later = replace(run, good=run.good & ~is_early)
    length = round((seconds or early.duration) * early.sfreq)
    return calibration.take(slice(length)), [later if one is run else one for one in runs]
