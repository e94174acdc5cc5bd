"""Drift and offsets, for methods whose authors or libraries expect high-passed EEG."""

import logging
from dataclasses import replace

import numpy as np
import scipy

from blinkbench import Recording
from blinkbench.core.arrays import Floats, block_means
from blinkbench.core.recording import frozen_rows
from blinkbench.dsp.filters import bandpass

logger = logging.getLogger("blinkbench")

_HIGH_PASS = 1.0
_WINDOW_SECONDS, _ENOUGH_HZ = 8, 16
_SLOW_BINS, _DELTA_BINS = slice(1, 3), slice(4, 17)  # 0.125-0.25 Hz and 0.5-2 Hz
# On eegmmidb's S001-S010 the median ratio is at most 0.07 after a high-pass at 1 Hz, and at least
# 0.19 after one at 0.1 Hz.
_DRIFT_RATIO = 0.12


def without_drift(recording: Recording) -> Recording:
    """Return a copy with EEG and EOG high-passed at 1 Hz, or `recording` if it has no drift."""
    if not has_drift(recording.data, recording.sfreq):
        return recording
    logger.info("The EEG drifts, so blinks are sought in a copy high-passed at %g Hz.", _HIGH_PASS)
    data, eog = (
        frozen_rows((bandpass(r, recording.sfreq, _HIGH_PASS, None) for r in rows), rows.shape)
        for rows in (recording.data, recording.eog)
    )
    return replace(recording, data=data, eog=eog)


def has_drift(data: Floats, sfreq: float) -> bool:
    """Whether most 8 s windows of (channels, samples) are strong far below 1 Hz, for their delta.

    The windows vote, since a join or a pasted blink puts slow power back into a few of them.
    Under 8 s the spectrum is too coarse to tell, and the answer is no.
    """
    step = max(1, int(sfreq / _ENOUGH_HZ))
    coarse = block_means(data, step)
    size = int(_WINDOW_SECONDS * sfreq / step)
    if coarse.shape[1] < size:
        return False
    power = scipy.signal.spectrogram(coarse, sfreq / step, "hann", size, size // 2)[2]
    votes = power[:, _SLOW_BINS].mean(axis=1) > _DRIFT_RATIO * power[:, _DELTA_BINS].mean(axis=1)
    return bool(np.mean(votes) > 0.5)


def without_offsets(data: Floats) -> Floats:
    """Subtract the median from each row of (channels, samples) that has an amplifier's offset.

    That is a row whose mean and median both exceed its robust standard deviation in size. Blinks
    move only one of the two, so high-passed EEG passes as it is.
    """
    median, mean = np.median(data, axis=1), data.mean(axis=1)
    deviation = scipy.stats.median_abs_deviation(data, axis=1, scale="normal")
    has_offset = np.minimum(np.abs(mean), np.abs(median)) > deviation
    return data - (median * has_offset)[:, None]
