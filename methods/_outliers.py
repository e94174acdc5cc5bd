"""Choose components by AWICA's rule of kurtosis and entropy (Mammone et al. 2012), or by eye."""

import logging

import numpy as np

from blinkbench import InputError
from blinkbench.core.arrays import Floats, Mask

logger = logging.getLogger("blinkbench")

_BINS_PER_KERNEL_WIDTH = 8
_KERNEL = np.exp(-0.5 * np.linspace(-4, 4, 8 * _BINS_PER_KERNEL_WIDTH + 1) ** 2)
_ROUNDING = 1e-9  # values that differ by less are equal


def renyi_entropy(signal: Floats) -> float:
    """Return -log of the integral of p^2, for a Gaussian Parzen density p of `signal`.

    The signal is standardised, so only the shape of its distribution counts. The kernel width
    is Silverman's; binning the samples keeps the cost linear.
    """
    step = 1.06 * len(signal) ** -0.2 / _BINS_PER_KERNEL_WIDTH
    bins = np.rint((signal - signal.min()) / (signal.std() * step)).astype(int)
    density = np.convolve(np.bincount(bins), _KERNEL) / (len(signal) * step * _KERNEL.sum())
    return float(-np.log(density @ density * step))


def standardised_markers(signals: Floats) -> Floats:
    """Return the kurtosis and entropy of (signals, samples) as z-scores, (2, signals)."""
    return _z_scores(_markers(signals))


def trial_markers(trials: Floats) -> Floats:
    """Like `standardised_markers`, for (trials, samples) cut from signals of one scale.

    Here a trial's size counts too: the entropy of a x is that of x plus log a.
    """
    markers, sizes = _markers(trials), trials.std(axis=1)
    markers[1] += np.log(np.where(sizes > 0, sizes, np.nan))
    return _z_scores(markers)


def flag_outliers(markers: Floats, threshold: float) -> Mask:
    """Mark the signals with either of their `standardised_markers` beyond `threshold`."""
    count = markers.shape[1]
    if (count - 1) / np.sqrt(count) <= threshold:
        logger.warning("No z-score among %d values can pass %g: none is flagged.", count, threshold)
    return np.abs(markers).max(axis=0) > threshold


def by_index(select: tuple[int, ...], count: int, what: str) -> Mask:
    """Mark those of `count` components that a user has chosen by eye, in place of a rule."""
    if max(select, default=-1) >= count:
        raise InputError(f"select names {what} {max(select)}, but there are only {count}.")
    return np.isin(np.arange(count), select)


def _markers(signals: Floats) -> Floats:
    markers = np.full((2, len(signals)), np.nan)
    for row in np.flatnonzero(np.ptp(signals, axis=1) > _ROUNDING * np.abs(signals).max(axis=1)):
        squares = (signals[row] - signals[row].mean()) ** 2
        kurtosis = len(squares) * (squares @ squares) / squares.sum() ** 2 - 3
        markers[:, row] = kurtosis, renyi_entropy(signals[row])
    return markers


def _z_scores(markers: Floats) -> Floats:
    """Standardise each row. The NaN of a flat signal takes no part, and scores 0."""
    known = np.isfinite(markers)
    count = known.sum(axis=1, keepdims=True)
    mean = np.sum(markers, axis=1, keepdims=True, where=known) / np.maximum(count, 1)
    centred = np.where(known, markers - mean, 0)
    spread = np.sqrt(np.sum(centred**2, axis=1, keepdims=True) / np.maximum(count - 1, 1))
    return centred / np.where(spread > _ROUNDING, spread, np.inf)
