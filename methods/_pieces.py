"""Runs an estimator of blinks, which was made for one rate and length, on any signal."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import product

import numpy as np

from blinkbench import NeedsError, Recording
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.dsp.filters import resample

_LARGEST_TERM = 2000  # of a ratio that `resample` takes as it is

COMPARISON_SFREQ = 256  # at which Maddirala and Veluvolu (2021) compare these methods
_CONTEXT_SECONDS = 1.0


def at_rate(
    estimate: Callable[[Floats], Floats], signal: Floats, sfreq: float, rate: float
) -> Floats:
    """Apply `estimate` to `signal`, (..., samples), at about `rate` Hz, and return it at `sfreq`.

    One ratio serves both ways. Two that are rounded apart would let the estimate drift in time.
    """
    ratio = Fraction(min(sfreq, rate) / max(sfreq, rate)).limit_denominator(_LARGEST_TERM)
    slow, fast = max(ratio, Fraction(1, _LARGEST_TERM)).as_integer_ratio()
    own, other = (slow, fast) if sfreq < rate else (fast, slow)
    return resample(estimate(resample(signal, own, other)), other, own)[..., : signal.shape[-1]]


def subtract_by_piece(
    recording: Recording,
    rows: Sequence[int],
    estimate: Callable[[Floats, float], Floats],
    seconds: float,
) -> Floats:
    """Subtract ``estimate(signal, sfreq)`` from each of `rows`, in pieces of about `seconds`.

    The signal is in microvolts, less its channel's mean, at 256 Hz or less, and reaches a second
    into the neighbouring pieces. Only the estimate is resampled, never the EEG that is returned.
    """
    step = int(np.ceil(recording.sfreq / COMPARISON_SFREQ))
    context = round(_CONTEXT_SECONDS * recording.sfreq)
    n_pieces = max(1, round(recording.duration / seconds))
    edges = np.linspace(0, recording.n_samples, n_pieces + 1).astype(int)
    # One level for all pieces: it stays in the output, where each piece's own would make steps.
    cleaned = recording.data.copy()
    levels = recording.data.mean(axis=1)
    for row, number in product(rows, range(n_pieces)):
        start, stop = edges[number : number + 2]
        first = max(0, start - context)
        signal = (recording.data[row, first : stop + context] - levels[row]) / MICROVOLT
        if np.ptp(signal) > 0:
            slow = resample(signal, step, 1)
            artifact = resample(estimate(slow, recording.sfreq / step), 1, step)
            cleaned[row, start:stop] -= MICROVOLT * artifact[start - first : stop - first]
    return cleaned


def artifact_by(
    network: Callable[[Floats], Floats], signals: Floats, sfreq: float, rate: float, size: int
) -> Floats:
    """Return what a `network` of (windows, channels, `size`) at `rate` Hz takes from `signals`.

    The windows do not overlap, except that the last one ends with the signals.
    """

    def artifact(given: Floats) -> Floats:
        last = given.shape[1] - size
        if last < 0:
            raise NeedsError(f"The network needs {size / rate:g} s of data outside BAD spans.")
        starts = [*range(0, last, size), last]
        outputs = network(np.array([given[:, at : at + size] for at in starts], np.float32))
        joined = np.empty(given.shape)
        for start, output in zip(starts[::-1], outputs[::-1], strict=True):
            joined[:, start : start + size] = output
        return given - joined

    return at_rate(artifact, signals, sfreq, rate)
