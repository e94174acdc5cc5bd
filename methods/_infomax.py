"""Extended Infomax (Lee, Girolami and Sejnowski 1999) with the schedule of MNE's ``infomax``.

It takes MNE's steps, from the same random numbers, in single precision and with fewer calls.
"""

import numpy as np

from blinkbench import NeedsError
from blinkbench.core.arrays import Floats

_MOST_PASSES = 500
_ANNEALING = 0.9
_TURN = np.cos(np.radians(60))
_MOST_STRAIGHT_PASSES = 20
_LARGE_CHANGE = 1e4
_LARGEST_WEIGHT = 1e8
_LEAST_RATE = 1e-10
_KURTOSIS_SAMPLES = 6000
_KURTOSIS_BIAS = 0.02
_STEADY_ESTIMATES = 25


def extended_infomax(white: Floats, seed: int) -> Floats:
    """Return the unmixing matrix, (components, signals), of whitened (signals, samples)."""
    rng = np.random.default_rng(seed)
    rate = 0.01 / np.log(len(white) ** 2)
    # With a column of ones, the bias is one more row of weights.
    samples = np.column_stack([white.T, np.ones(white.shape[1])]).astype(np.float32, order="C")
    while rate > _LEAST_RATE:
        with np.errstate(over="ignore", invalid="ignore"):
            weights = _anneal(samples, float(rate), rng)
        if weights is not None:
            return weights.T.astype(float)
        rate *= _ANNEALING
    raise NeedsError("Infomax diverges on this recording at every learning rate.")


def _anneal(samples: Floats, rate: float, rng: np.random.Generator) -> Floats | None:
    """Pass over the samples, slowing at each turn, until the weights settle; None if they burst."""
    count = samples.shape[1] - 1
    settled = 1e-7 if count > 32 else 1e-6  # EEGLAB's limits; MNE goes on to 1e-12
    weights = np.eye(count + 1, count, dtype=np.float32)
    signs = _Signs(samples, rng)
    heading, straight = np.zeros((count, count)), 0
    for number in range(_MOST_PASSES):
        before = weights[:-1].astype(float)
        _one_pass(samples[np.argsort(rng.uniform(size=len(samples)))], weights, signs, rate)
        if not np.abs(weights[:-1]).max() <= _LARGEST_WEIGHT:
            return None
        step = weights[:-1] - before
        change = np.vdot(step, step)
        turned = number > 1 and np.vdot(step, heading) < _TURN * np.sqrt(change)
        straight = 0 if turned else straight + 1
        if straight > _MOST_STRAIGHT_PASSES or (number > 1 and change < settled):
            break
        if turned or number == 0:
            heading = step / np.sqrt(change)
        rate *= (_ANNEALING if turned else 1) * (0.5 if change > _LARGE_CHANGE else 1)
    return weights[:-1]


def _one_pass(samples: Floats, weights: Floats, signs: "_Signs", rate: float) -> None:
    """Add rate W (n I - u'tanh(u) K - u'u) to W for each block of n samples, in place."""
    size = int(np.sqrt(len(samples) / 3))
    unmixing, bias = weights[:-1], weights[-1]
    identity = size * np.eye(len(bias), dtype=np.float32)
    bias_rates = np.full(size, -2 * rate, dtype=np.float32)
    for block in samples[: len(samples) // size * size].reshape(-1, size, len(weights)):
        sources = block.dot(weights)
        scores = np.tanh(sources)
        bias += bias_rates.dot(scores)
        scores *= signs.values
        scores += sources
        unmixing += unmixing.dot(rate * (identity - sources.T.dot(scores)))
        signs.follow(unmixing)


class _Signs:
    """The diagonal of K: -1 for a sub-Gaussian source, else 1. Steady signs are checked less."""

    def __init__(self, samples: Floats, rng: np.random.Generator) -> None:
        self._samples = np.ascontiguousarray(samples[:, :-1])
        self._rng = rng
        self.values = np.ones(samples.shape[1] - 1, dtype=np.float32)
        self.values[0] = -1
        self._kurtosis = np.zeros_like(self.values)
        self._blocks, self._interval, self._steady = 0, 1, -1

    def follow(self, unmixing: Floats) -> None:
        self._blocks += 1
        if self._blocks % self._interval:
            return
        samples = self._samples
        if len(samples) > _KURTOSIS_SAMPLES:
            drawn = self._rng.uniform(size=_KURTOSIS_SAMPLES) * (len(samples) - 1)
            samples = samples.take(drawn.astype(int), axis=0)
        sources = unmixing.T @ samples.T
        sources -= sources.mean(axis=1, keepdims=True)
        sources *= sources
        kurtosis = len(samples) * np.vecdot(sources, sources) / sources.sum(axis=1) ** 2 - 3
        self._kurtosis = (self._kurtosis + kurtosis) / 2
        previous, self.values = self.values, np.sign(self._kurtosis + _KURTOSIS_BIAS)
        self._steady = self._steady + 1 if np.array_equal(previous, self.values) else 0
        if self._steady == _STEADY_ESTIMATES:
            self._interval, self._steady = 2 * self._interval, 0
