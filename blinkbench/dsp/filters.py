"""Zero-phase filters and resampling, along the last axis."""

from fractions import Fraction
from functools import lru_cache

import numpy as np
from scipy import fft, signal

from blinkbench.arrays import Floats
from blinkbench.errors import NeedsError

_SETTLED = 1e-7
_ROWS_AT_A_TIME = 8


def bandpass(data: Floats, sfreq: float, low: float | None, high: float | None) -> Floats:
    """Apply a 4th-order Butterworth filter forwards and backwards.

    An edge that is None, or an upper edge at or above the Nyquist frequency, is left open. The
    result is SciPy's ``sosfiltfilt`` with ample odd padding, got in half the time by FFT.
    """
    if low is not None and low >= sfreq / 2:
        raise NeedsError(f"Filtering above {low:g} Hz needs a sampling rate over {2 * low:g} Hz.")
    if high is not None and high >= sfreq / 2:
        high = None
    result = np.array(data, dtype=float, order="C")
    if low is None and high is None:
        return result
    n_samples = result.shape[-1]
    before, size, gain = _response(sfreq, low, high, n_samples)
    rows = result.reshape(-1, n_samples)
    for start in range(0, len(rows), _ROWS_AT_A_TIME):
        block = rows[start : start + _ROWS_AT_A_TIME]
        padding = (0, 0), (before, size - n_samples - before)
        spectra = fft.rfft(np.pad(block, padding, "reflect", reflect_type="odd"))
        spectra *= gain
        block[:] = fft.irfft(spectra, size)[:, before : before + n_samples]
    return result


@lru_cache(maxsize=8)
def _response(
    sfreq: float, low: float | None, high: float | None, n_samples: int
) -> tuple[int, int, Floats]:
    """Return the samples that the filter takes to settle, the FFT's size, and the gain."""
    kind = "bandpass" if low and high else "highpass" if low else "lowpass"
    edges = np.squeeze([edge for edge in (low, high) if edge])
    zeros, poles, scale = signal.butter(4, edges, kind, fs=sfreq, output="zpk")
    settling = int(np.log(_SETTLED) / np.log(np.abs(poles).max())) + 1
    size = fft.next_fast_len(n_samples + 2 * settling, real=True)
    _, response = signal.freqz_zpk(zeros, poles, scale, fft.rfftfreq(size), fs=1)
    return settling, size, np.abs(response) ** 2


def resample(data: Floats, sfreq: float, target: float) -> Floats:
    """Change the rate from `sfreq` to `target` Hz with an anti-aliasing polyphase filter."""
    ratio = Fraction(target / sfreq).limit_denominator(2000)
    return signal.resample_poly(data, ratio.numerator, ratio.denominator, axis=-1, padtype="line")
