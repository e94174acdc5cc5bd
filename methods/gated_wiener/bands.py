"""Frequency bands that add up to the signal."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import scipy

from blinkbench.core.arrays import Floats
from blinkbench.dsp.filters import filter_bank

DRIFT = 0.7
_EDGES = (DRIFT, 3.0, 7.0, 14.0)
_TOP = 45.0  # only for counting the last band's independent samples
_LOW_PASSES = [(None, edge) for edge in (*_EDGES, None)]
_SMOOTHING_CYCLES = 0.125
_LEAST_SMOOTHING_SECONDS = 0.015
_VALUES_AT_ONCE = 500_000
_VALUES_KEPT = 3_000_000  # of a recording whose bands are all held in memory at once


class Subband(NamedTuple):
    """The frequencies between `low` and `high` Hz."""

    low: float
    high: float

    @property
    def rate(self) -> float:
        """Independent samples per second."""
        return 2 * (self.high - self.low)

    @property
    def smoothing(self) -> float:
        """The deviation in seconds of a Gaussian that lasts a fraction of a cycle."""
        return max(_SMOOTHING_CYCLES * 2 / (self.low + self.high), _LEAST_SMOOTHING_SECONDS)

    def power(self, signals: Floats, sfreq: float) -> Floats:
        """Return the running power of this band's (..., samples) `signals`."""
        return blurred(signals**2, 2 * self.smoothing * sfreq)


BANDS = [Subband(*limits) for limits in pairwise([0.0, *_EDGES, _TOP])]


def blurred(values: Floats, deviation: float) -> Floats:
    """Return SciPy's ``gaussian_filter1d``, by FFT since the drift band's kernel is long."""
    reach = int(4 * deviation + 0.5)
    kernel = scipy.signal.windows.gaussian(2 * reach + 1, deviation)
    padded = np.pad(np.atleast_2d(values), [(0, 0), (reach, reach)], "symmetric")
    smooth = scipy.signal.oaconvolve(padded, kernel[None] / kernel.sum(), "valid", axes=1)
    return smooth.reshape(values.shape)


def blocks(count: int, size: int) -> Iterator[slice]:
    """Part `count` rows or columns of `size` values each into what is worked on at once."""
    step = max(1, _VALUES_AT_ONCE // max(size, 1))
    return (slice(start, start + step) for start in range(0, count, step))


class White:
    """The centred (channels, samples) `data` as a `whitener` shows it, worked out when needed.

    Whitening and filtering are both linear, so they are done in whichever order takes less.
    """

    def __init__(self, data: Floats, whitener: Floats, sfreq: float) -> None:
        self._data, self._whitener, self.sfreq = data, whitener, sfreq
        self._means = data.mean(axis=1, keepdims=True)
        self._design: Any = None
        self._weights: Floats = np.empty((0, len(data)))

    def products(self, design: Any) -> Floats:
        """Return a sparse (samples, regressors) `design` times the data, (regressors, channels)."""
        return np.hstack([design.T @ self._rows(rows).T for rows in blocks(*self._data.shape)])

    def less(self, design: Any, weights: Floats) -> "White":
        """Return these signals without ``design @ weights``, which is never held whole."""
        other = White(self._data, self._whitener, self.sfreq)
        other._design, other._weights = design, weights
        return other

    def _rows(self, rows: slice) -> Floats:
        centred = self._data[rows] - self._means[rows]
        if self._design is not None:
            centred -= (self._design @ self._weights[:, rows]).T
        return centred

    def project(self, filters: Floats) -> Floats:
        """Return what (sources, dimensions) `filters` give, (sources, samples)."""
        weights = filters @ self._whitener
        sources = weights @ self._data
        sources -= weights @ self._means
        if self._design is not None:
            sources -= (self._design @ (self._weights @ weights.T)).T
        return sources

    def filtered(self, in_time: Callable[[Floats], Floats]) -> Floats:
        """Return (dimensions, samples) through a linear filter `in_time`, in one new array."""
        result, size = np.empty(self._data.shape), len(self._whitener)
        n_channels, n_samples = self._data.shape
        for rows in blocks(n_channels, n_samples):
            result[rows] = in_time(self._rows(rows))
        for samples in blocks(n_samples, n_channels):
            result[:size, samples] = self._whitener @ result[:, samples]
        return result[:size]

    def band(self, index: int) -> Floats:
        """Return one of BANDS, (dimensions, samples): a low-pass less the one before."""
        if self._data.size <= _VALUES_KEPT:
            return self._all_bands[index]
        return self.filtered(lambda rows: self._in_band(rows, index))

    def extract(self, index: int, filters: Floats) -> Floats:
        """Return what `filters` give in one of BANDS, (sources, samples)."""
        return self._in_band(self.project(filters), index)

    def _in_band(self, signals: Floats, index: int) -> Floats:
        *lower, upper = filter_bank(signals, self.sfreq, _LOW_PASSES[: index + 1][-2:])
        return upper - sum(lower)

    @cached_property
    def _all_bands(self) -> Floats:
        parts = filter_bank(self.project(np.eye(len(self._whitener))), self.sfreq, _LOW_PASSES)
        for upper, lower in pairwise(parts[::-1]):
            upper -= lower
        return parts
