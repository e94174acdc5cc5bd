"""From amplitude spectra back to a signal (step 4)."""

import numpy as np

from blinkbench.core.arrays import Complexes, Floats
from blinkbench.dsp.stft import Stft

_BLOCK_VALUES = 50_000  # channels are iterated in blocks that stay in the processor's cache


def admm_griffin_lim(
    amplitude: Floats, phase: Floats, stft: Stft, rho: float, iterations: int
) -> Floats:
    """Recover signals by Masuyama, Yatabe and Oikawa's (2018) relaxed ADMM.

    With P_A imposing the amplitude, P_C the STFT of the inverse STFT, and U = 0 at first:
    X = P_A(Z - U);  Y = X + U;  Z = (rho Y + P_C(Y)) / (1 + rho);  U = Y - Z.

    Parameters
    ----------
    amplitude, phase : (channels, frames, frequencies): the target, and the phase to start from.

    Returns
    -------
    The inverse STFT of the last X, (channels, samples).
    """
    signals = np.empty((len(amplitude), stft.n_samples))
    size = max(1, _BLOCK_VALUES // amplitude[0].size)
    for start in range(0, len(amplitude), size):
        block = slice(start, start + size)
        target = _like_spectra(amplitude[block])
        angles = _like_spectra(phase[block])
        z_minus_u = np.cos(angles) + 1j * np.sin(angles)  # many times quicker than a complex exp
        u: Complexes = np.zeros_like(z_minus_u)
        for _ in range(iterations):  # in place, since new arrays cost as much as the arithmetic
            sizes = np.abs(z_minus_u)
            sizes += 1e-20
            x = np.multiply(z_minus_u, np.divide(target, sizes, out=sizes), out=z_minus_u)  # P_A
            y = np.add(x, u, out=u)
            u = stft.project(y)
            np.subtract(y, u, out=u)
            u *= 1 / (1 + rho)  # which is Y - Z
            z_minus_u = y
            z_minus_u -= u
            z_minus_u -= u
        signals[block] = stft.inverse(x)
    return signals


def _like_spectra(values: Floats) -> Floats:
    """Return a copy in single precision, laid out in memory as the transform's output is."""
    return np.ascontiguousarray(values.mT, dtype=np.float32).mT
