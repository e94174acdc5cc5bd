"""Singular spectrum analysis without the trajectory matrix A, whose columns are the windows."""

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from blinkbench.core.arrays import Floats


def lag_covariance(signal: Floats, length: int) -> Floats:
    """Return A A' for windows of `length` samples, in its lower triangle.

    One step down a diagonal drops one product of samples and adds another.
    """
    n_columns = len(signal) - length + 1
    lagged = sliding_window_view(np.append(signal, np.zeros(length)), length)
    steps = np.empty((length, length))
    steps[0] = np.correlate(signal, signal[:n_columns], "valid")
    steps[1:] = signal[n_columns:, None] * lagged[n_columns : len(signal)]
    steps[1:] -= signal[: length - 1, None] * lagged[: length - 1]
    by_lag = np.zeros((length, length + 1))
    np.cumsum(steps, axis=0, out=by_lag[:, :-1])
    return np.triu(by_lag.ravel()[: length * length].reshape(length, length)).T


def reconstruct(signal: Floats, vectors: Floats) -> Floats:
    """Return the diagonal average of U U'A, for the eigenvectors U, (length, components)."""
    length = len(vectors)
    # u'A correlates the signal with u, and the anti-diagonal sums of u u'A convolve that with u.
    size = scipy.fft.next_fast_len(len(signal), real=True)
    n_columns = len(signal) - length + 1
    spectra = scipy.fft.rfft(vectors.T, size)
    scores = scipy.fft.irfft(spectra.conj() * scipy.fft.rfft(signal, size), size)[:, :n_columns]
    total = np.sum(spectra * scipy.fft.rfft(scores, size), axis=0)
    sums = scipy.fft.irfft(total, size)[: len(signal)]
    position = np.arange(1, len(signal) + 1)
    return sums / np.minimum(np.minimum(position, position[::-1]), length)
