"""Whether a recording has the size of EEG in volts."""

from collections.abc import Sequence
from functools import cache

import numpy as np
import scipy

from blinkbench.core.arrays import MAD_TO_DEVIATION, MICROVOLT, Floats

PLAUSIBLE = (0.5 * MICROVOLT, 250 * MICROVOLT)

_USUAL = 15 * MICROVOLT
_CHANNELS, _SECONDS, _BAND = 7, 10, (1.0, 30.0)


def typical_amplitude(rows: Sequence[Floats], sfreq: float, stretches: Sequence[slice]) -> float:
    """Return a robust 1-30 Hz deviation of finite `stretches` of `rows`; NaN if there is none.

    To stay cheap, it is the median over seven channels that vary, in the middle ten seconds.
    """
    parts = middle(stretches, sfreq)
    if sfreq <= 2 * _BAND[0] or sum(part.stop - part.start for part in parts) < 2:
        return np.nan
    if not (live := [row for row in rows if any((row[p] != row[p.start]).any() for p in parts)]):
        return np.nan
    some = live[:: -(-len(live) // _CHANNELS)]
    excerpt = np.hstack([_centred(np.array([row[part] for row in some])) for part in parts])
    padding = min(excerpt.shape[1] - 1, round(3 * sfreq))
    filtered = scipy.signal.sosfiltfilt(_design(sfreq), excerpt, padlen=padding)
    return float(MAD_TO_DEVIATION * np.median(np.median(np.abs(filtered), axis=1)))


def middle(stretches: Sequence[slice], sfreq: float) -> list[slice]:
    """Return the parts of `stretches` that `typical_amplitude` looks at."""
    wanted = round(_SECONDS * sfreq)
    skipped = max(0, (sum(part.stop - part.start for part in stretches) - wanted) // 2)
    parts = []
    for part in stretches:
        start = min(part.start + skipped, part.stop)
        stop = min(start + wanted, part.stop)
        skipped, wanted = skipped - (start - part.start), wanted - (stop - start)
        if stop > start:
            parts.append(slice(start, stop))
    return parts


def likely_factor(amplitude: float, slack: float = 1.0) -> float:
    """Return the power of 1000 that brings `amplitude` to that of EEG; 1 if it is plausible."""
    if not amplitude > 0 or PLAUSIBLE[0] / slack <= amplitude <= PLAUSIBLE[1] * slack:
        return 1.0
    thousands = np.log10(_USUAL / amplitude) / 3
    return 1000.0 ** (round(thousands) or np.sign(thousands))


def _centred(rows: Floats) -> Floats:
    return rows - np.median(rows, axis=1, keepdims=True)


@cache
def _design(sfreq: float) -> Floats:
    band = (_BAND[0], min(_BAND[1], 0.49 * sfreq))
    return scipy.signal.butter(4, band, "bandpass", fs=sfreq, output="sos")


def describe_amplitude(amplitude: float) -> str:
    factor = likely_factor(amplitude)
    fits = _USUAL / 10 < amplitude * factor < _USUAL * 10
    return (
        f"A typical channel varies by {amplitude / MICROVOLT:.3g} uV, where EEG has "
        f"{PLAUSIBLE[0] / MICROVOLT:g} to {PLAUSIBLE[1] / MICROVOLT:g}: the unit is probably "
        "wrong" + (f", and the values need a factor of {factor:g}." if fits else ", or the gain.")
    )
