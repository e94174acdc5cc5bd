"""The kurtosis and entropy rule that CWT-Tucker takes from AWICA (Mammone et al. 2012)."""

import logging

import numpy as np
from scipy import ndimage, stats

from blinkbench.arrays import Floats, Mask

logger = logging.getLogger("blinkbench")

_BINS_PER_KERNEL_WIDTH = 8


def renyi_entropy(signal: Floats) -> float:
    """Return -log of the integral of p^2, for a Gaussian Parzen density p of `signal`.

    The signal is standardised, so only the shape of its distribution counts. The kernel width
    is Silverman's; binning the samples keeps the cost linear.
    """
    step = 1.06 * len(signal) ** -0.2 / _BINS_PER_KERNEL_WIDTH
    bins = np.rint((signal - signal.min()) / (signal.std() * step)).astype(int)
    counts = np.pad(np.bincount(bins).astype(float), 4 * _BINS_PER_KERNEL_WIDTH)
    density = ndimage.gaussian_filter1d(counts, _BINS_PER_KERNEL_WIDTH) / (len(signal) * step)
    return float(-np.log(density @ density * step))


def standardised_markers(signals: Floats) -> Floats:
    """Return the kurtosis and entropy of (signals, samples) as z-scores, (2, signals)."""
    markers = np.array([stats.kurtosis(signals, axis=1), [renyi_entropy(s) for s in signals]])
    centred = markers - markers.mean(axis=1, keepdims=True)
    spread = np.sqrt(np.sum(centred**2, axis=1, keepdims=True) / max(len(signals) - 1, 1))
    return centred / np.where(spread > 0, spread, np.inf)


def flag_outliers(markers: Floats, threshold: float) -> Mask:
    """Mark the signals with either of their `standardised_markers` beyond `threshold`."""
    count = markers.shape[1]
    if (count - 1) / np.sqrt(count) <= threshold:
        logger.warning("No z-score among %d values can pass %g: none is flagged.", count, threshold)
    return np.abs(markers).max(axis=0) > threshold
