"""Zero-phase filters and resampling, along the last axis."""

from fractions import Fraction

import numpy as np
from scipy import signal

from blinkbench.arrays import Floats
from blinkbench.errors import NeedsError

_SETTLING_CYCLES = 8


def bandpass(data: Floats, sfreq: float, low: float | None, high: float | None) -> Floats:
    """Apply a 4th-order Butterworth filter forwards and backwards.

    An edge that is None, or an upper edge at or above the Nyquist frequency, is left open.
    """
    if low is not None and low >= sfreq / 2:
        raise NeedsError(f"Filtering above {low:g} Hz needs a sampling rate over {2 * low:g} Hz.")
    edges = [edge for edge in (low, high) if edge is not None and edge < sfreq / 2]
    if not edges:
        return np.array(data, dtype=float)
    if len(edges) == 2:
        sos = signal.butter(4, edges, "bandpass", fs=sfreq, output="sos")
    else:
        sos = signal.butter(4, edges[0], "highpass" if low else "lowpass", fs=sfreq, output="sos")
    # SciPy pads by a few samples, far fewer than a 1 Hz filter takes to settle.
    padding = min(round(_SETTLING_CYCLES * sfreq / edges[0]), data.shape[-1] - 1)
    return signal.sosfiltfilt(sos, data, padlen=padding)


def resample(data: Floats, sfreq: float, target: float) -> Floats:
    """Change the rate from `sfreq` to `target` Hz with an anti-aliasing polyphase filter."""
    ratio = Fraction(target / sfreq).limit_denominator(2000)
    return signal.resample_poly(data, ratio.numerator, ratio.denominator, axis=-1, padtype="line")
