"""Correlation along the last axis; NaN where either signal is flat."""

import numpy as np

from blinkbench.core.arrays import Floats

# What is left of a channel regressed on itself is rounding error, not a signal.
_FLAT = 1e-10
_BLOCK_VALUES = 8192  # stay in the processor's cache


def _flat(first: Floats, second: Floats) -> np.ndarray:
    ranges = np.ptp(first, axis=-1), np.ptp(second, axis=-1)
    return np.minimum(*ranges) <= _FLAT * np.maximum(*ranges)


def pearson(first: Floats, second: Floats) -> Floats:
    x, y = (signal - signal.mean(axis=-1, keepdims=True) for signal in (first, second))
    scale = np.where(_flat(first, second), np.nan, np.sqrt(np.vecdot(x, x) * np.vecdot(y, y)))
    return np.clip(np.vecdot(x, y) / scale, -1, 1)


def spearman(first: Floats, second: Floats) -> Floats:
    of_ranks = pearson(ranks(first), ranks(second))
    return np.where(_flat(first, second), np.nan, of_ranks)


def ranks(values: Floats) -> Floats:
    """Return SciPy's ``rankdata``, two to five times as fast: ties share their mean rank."""
    length = values.shape[-1]
    flat, ranked = values.ravel(), np.empty(values.size)
    step = length * max(1, _BLOCK_VALUES // length)
    for first in range(0, values.size, step):
        rows = flat[first : first + step].reshape(-1, length)
        order = (rows.argsort() + first + length * np.arange(len(rows))[:, None]).ravel()
        ordered = flat[order]
        is_new = np.r_[True, ordered[1:] != ordered[:-1]]
        is_new[::length] = True
        starts = np.flatnonzero(is_new)  # of each run of equal values
        counts = np.diff(starts, append=len(order))
        ranked[order] = np.repeat(starts % length + (counts + 1) / 2, counts)
    return ranked.reshape(values.shape)
