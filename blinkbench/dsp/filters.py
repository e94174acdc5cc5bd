"""Zero-phase filters and resampling, along the last axis."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from blinkbench.core.arrays import Floats
from blinkbench.core.errors import NeedsError

_SETTLED = 1e-7
_FFTS_AT_A_TIME = 8
_LONGEST_WHOLE, _SHORTEST_SEGMENT = 2**17, 2**14  # samples

Edges = tuple[float | None, float | None]


def bandpass(data: Floats, sfreq: float, low: float | None, high: float | None) -> Floats:
    """Apply a 4th-order Butterworth filter forwards and backwards.

    An edge that is None, or an upper edge at or above the Nyquist frequency, is left open. The
    result is SciPy's ``sosfiltfilt`` with ample odd padding, got in half the time by FFT.
    """
    return filter_bank(data, sfreq, [(low, high)])[0]


def filter_bank(data: Floats, sfreq: float, bands: Sequence[Edges]) -> Floats:
    """Return `bandpass` of `data` for each of `bands`, along a new first axis."""
    for low, _ in bands:
        if low is not None and low >= sfreq / 2:
            raise NeedsError(
                f"Filtering above {low:g} Hz needs a sampling rate over {2 * low:g} Hz."
            )
    bands = tuple((low, high if high and high < sfreq / 2 else None) for low, high in bands)
    n_samples = np.shape(data)[-1]
    rows = np.asarray(data, dtype=float).reshape(-1, n_samples)
    result = np.empty((len(bands), *rows.shape))
    length = n_samples
    if n_samples > _LONGEST_WHOLE:  # one long FFT is slow, and takes memory
        length = min(n_samples, max(_SHORTEST_SEGMENT, 8 * _responses(sfreq, bands, 1)[0]))
    count = _FFTS_AT_A_TIME if length == n_samples else 1
    for first in range(0, len(rows), count):
        block = slice(first, first + count)
        _overlap_save(rows[block], result[:, block], *_responses(sfreq, bands, length))
    return result.reshape(len(bands), *np.shape(data))


def _overlap_save(
    rows: Floats, results: Floats, before: int, size: int, gains: list[Floats | None]
) -> None:
    """Fill (bands, rows, samples) `results` from segments of `size`, which overlap to settle."""
    step = size - 2 * before
    padding = (0, 0), (before, before + -rows.shape[1] % step)
    padded = np.pad(rows, padding, "reflect", reflect_type="odd")
    segments = sliding_window_view(padded, size, axis=1)[:, ::step]
    for first in range(0, segments.shape[1], _FFTS_AT_A_TIME):
        spectra = scipy.fft.rfft(segments[:, first : first + _FFTS_AT_A_TIME])
        span = slice(first * step, (first + _FFTS_AT_A_TIME) * step)
        for result, gain in zip(results[..., span], gains, strict=True):
            if gain is None:
                result[:] = rows[:, span]
            else:
                inner = scipy.fft.irfft(spectra * gain, size)[..., before : before + step]
                result[:] = inner.reshape(len(rows), -1)[:, : result.shape[1]]


@lru_cache(maxsize=8)
def _responses(
    sfreq: float, bands: tuple[Edges, ...], n_samples: int
) -> tuple[int, int, list[Floats | None]]:
    """Return the samples that the filters take to settle, the FFT's size, and each one's gain."""
    designs = [_butterworth(sfreq, *band) if any(band) else None for band in bands]
    slowest = max((np.abs(design[1]).max() for design in designs if design), default=_SETTLED)
    settling = int(np.log(_SETTLED) / np.log(slowest)) + 1
    size = scipy.fft.next_fast_len(n_samples + 2 * settling, real=True)
    frequencies = scipy.fft.rfftfreq(size)
    gains = [
        np.abs(scipy.signal.freqz_zpk(*d, frequencies, fs=1)[1]) ** 2 if d else None
        for d in designs
    ]
    return settling, size, gains


def _butterworth(sfreq: float, low: float | None, high: float | None) -> tuple[Floats, ...]:
    kind = "bandpass" if low and high else "highpass" if low else "lowpass"
    edges = np.squeeze([edge for edge in (low, high) if edge])
    return scipy.signal.butter(4, edges, kind, fs=sfreq, output="zpk")


def resample(data: Floats, sfreq: float, target: float) -> Floats:
    """Change the rate from `sfreq` to `target` Hz with an anti-aliasing polyphase filter."""
    ratio = Fraction(target / sfreq).limit_denominator(2000)
    return scipy.signal.resample_poly(
        data, ratio.numerator, ratio.denominator, axis=-1, padtype="line"
    )
