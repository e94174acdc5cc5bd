"""Frequency bands that add up to the signal, and other filters in time."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Ints
from blinkbench.dsp.filters import Edges, filter_bank

DRIFT = 0.7
_TOP = 45.0  # stands for the open end of the last band
_SMOOTHING_CYCLES = 0.125
_LEAST_SMOOTHING_SECONDS = 0.015
_VALUES_AT_ONCE = 500_000


class Subband(NamedTuple):
    """The frequencies between `low` and `high` Hz."""

    low: float
    high: float

    @property
    def edges(self) -> Edges:
        return self.low or None, self.high if self.high < _TOP else None

    @property
    def rate(self) -> float:
        """Independent samples per second."""
        return 2 * (self.high - self.low)

    @property
    def smoothing(self) -> float:
        """The deviation in seconds of a Gaussian that lasts a fraction of a cycle."""
        return max(_SMOOTHING_CYCLES * 2 / (self.low + self.high), _LEAST_SMOOTHING_SECONDS)

    def of(self, signals: Floats, sfreq: float) -> Floats:
        """Return this band of `signals`: a low-pass less the one before, so that bands add up."""
        low, high = self.edges
        upper, lower = filter_bank(signals, sfreq, [(None, high), (None, low)])
        return upper - lower if low else upper

    def power(self, signals: Floats, sfreq: float) -> Floats:
        """Return the running power of this band's (..., samples) `signals`."""
        return blurred(signals**2, 2 * self.smoothing * sfreq)


BANDS = [Subband(*limits) for limits in pairwise([0.0, DRIFT, 3.0, 7.0, 14.0, _TOP])]


def blurred(values: Floats, deviation: float) -> Floats:
    """Return SciPy's ``gaussian_filter1d``, by FFT since the drift band's kernel is long."""
    return _convolved(values, _gaussian(deviation, deviation))


def bumps(signals: Floats, sfreq: float, seconds: tuple[float, float]) -> Floats:
    """Filter with the difference of a narrow and a wide Gaussian, which does not ring."""
    narrow, wide = np.multiply(seconds, sfreq)
    return _convolved(signals, _gaussian(narrow, wide) - _gaussian(wide, wide))


def _gaussian(deviation: float, widest: float) -> Floats:
    kernel = scipy.signal.windows.gaussian(2 * int(4 * widest + 0.5) + 1, deviation)
    return kernel / kernel.sum()


def _convolved(values: Floats, kernel: Floats) -> Floats:
    padded = np.pad(np.atleast_2d(values), [(0, 0), (len(kernel) // 2,) * 2], "symmetric")
    return scipy.signal.oaconvolve(padded, kernel[None], "valid", axes=1).reshape(values.shape)


def blocks(signals: Floats) -> Iterator[slice]:
    """Part the rows of `signals` into what is worked on at once, so as to need little memory."""
    step = max(1, _VALUES_AT_ONCE // signals.shape[1])
    return (slice(start, start + step) for start in range(0, len(signals), step))


def sampled(signals: Floats, at: Ints, in_time: Callable[..., Floats], *arguments: Any) -> Floats:
    """Filter the centred `signals` with `in_time`, and return only the samples `at`."""
    found = np.empty((len(signals), len(at)))
    for rows in blocks(signals):
        centred = signals[rows] - signals[rows].mean(axis=1, keepdims=True)
        found[rows] = in_time(centred, *arguments)[:, at]
    return found
