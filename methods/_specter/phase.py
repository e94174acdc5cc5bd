"""From amplitude spectra back to a signal (step 4)."""

import numpy as np

from blinkbench.arrays import Complexes, Floats
from blinkbench.dsp.stft import Stft

_BLOCK_VALUES = 50_000  # channels are iterated in blocks that stay in the processor's cache


def admm_griffin_lim(
    amplitude: Floats, phase: Floats, stft: Stft, rho: float, iterations: int
) -> Floats:
    """Recover signals by Masuyama, Yatabe and Oikawa's (2019) relaxed ADMM.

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
        target = np.ascontiguousarray(amplitude[block], dtype=np.float32)
        z = target * np.exp(1j * np.ascontiguousarray(phase[block], dtype=np.float32))
        u = np.zeros_like(z)
        for _ in range(iterations):
            x = _impose(target, z - u)
            y = x + u
            z = stft.forward(stft.inverse(y))
            z += rho * y
            z *= 1 / (1 + rho)
            u = y - z
        signals[block] = stft.inverse(x)
    return signals


def _impose(amplitude: Floats, spectra: Complexes) -> Complexes:
    return spectra * (amplitude / np.maximum(np.abs(spectra), 1e-20))
