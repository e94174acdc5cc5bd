"""Finding and removing mains hum."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
import scipy

from blinkbench.core.arrays import Complexes, Floats

_FREQUENCIES = (50.0, 60.0)
_TIMES_THE_BACKGROUND = 10
_MEASURED_SECONDS = 60
_WINDOW_SECONDS = 1.0
_SHORTEST_SECONDS = 0.1


def find_mains(rows: Iterable[Floats], sfreq: float) -> list[float]:
    """Return those of 50 and 60 Hz that have ten times their neighbours' power on some channel."""
    excerpt = np.array([row[: round(_MEASURED_SECONDS * sfreq)] for row in rows])
    if excerpt.shape[1] < (length := round(2 * sfreq)):
        return []
    frequencies, power = scipy.signal.welch(excerpt, sfreq, nperseg=length, average="median")
    found = []
    for mains in _FREQUENCIES:
        if mains + 2 < sfreq / 2:
            distance = np.abs(frequencies - mains)
            peak = power[:, distance.argmin()]
            background = np.median(power[:, (distance > 1.5) & (distance < 5)], axis=1)
            if (peak > _TIMES_THE_BACKGROUND * background).any():
                found.append(mains)
    return found


def without_hum(channel: Floats, sfreq: float, mains: float) -> Floats:
    """Subtract a sinusoid whose size and phase are followed over a second, from (samples,).

    This is complex demodulation. Unlike a notch filter, it holds up to the first and last sample.
    """
    if len(channel) < _SHORTEST_SECONDS * sfreq:
        return channel
    window, weight, carrier = _demodulator(len(channel), sfreq, mains)

    def smoothed(values: np.ndarray) -> np.ndarray:
        return scipy.signal.oaconvolve(values, window, "same") / weight

    envelope = smoothed((channel - smoothed(channel)) / carrier)
    return channel - 2 * (envelope * carrier).real


@lru_cache(maxsize=1)
def _demodulator(length: int, sfreq: float, mains: float) -> tuple[Floats, Floats, Complexes]:
    """Return what all channels share: the window, its sum at each sample, and the carrier."""
    window = scipy.signal.windows.hann(2 * round(_WINDOW_SECONDS * sfreq / 2) + 1)
    weight = scipy.signal.oaconvolve(np.ones(length), window, "same")
    return window, weight, np.exp(2j * np.pi * mains / sfreq * np.arange(length))
