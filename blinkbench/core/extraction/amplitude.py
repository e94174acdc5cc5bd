"""Whether a recording has the size of EEG in volts."""

from collections.abc import Sequence

import numpy as np
import scipy

from blinkbench.core.arrays import MICROVOLT, Floats

PLAUSIBLE = (0.5 * MICROVOLT, 250 * MICROVOLT)

_USUAL = 15 * MICROVOLT
_MAD_TO_DEVIATION = 1.4826
_CHANNELS, _SECONDS, _BAND = 7, 10, (1.0, 30.0)


def typical_amplitude(rows: Sequence[Floats], sfreq: float, stretches: Sequence[slice]) -> float:
    """Return a robust 1-30 Hz deviation of finite `stretches` of `rows`; NaN if there is none.

    To stay cheap, it is the median over seven channels that vary, in the middle ten seconds.
    """
    if not (parts := middle(stretches, sfreq)):
        return np.nan
    excerpt = np.array([np.hstack([_centred(row[p]) for p in parts]) for row in rows])
    if sfreq <= 2 * _BAND[0] or excerpt.shape[1] < 2:
        return np.nan
    if not len(live := np.flatnonzero(np.ptp(excerpt, axis=1) > 0)):
        return np.nan
    excerpt = excerpt[live[:: -(-len(live) // _CHANNELS)]]
    band = (_BAND[0], min(_BAND[1], 0.49 * sfreq))
    design = scipy.signal.butter(4, band, "bandpass", fs=sfreq, output="sos")
    filtered = scipy.signal.sosfiltfilt(design, excerpt, padlen=excerpt.shape[1] - 1)
    return float(_MAD_TO_DEVIATION * np.median(np.median(np.abs(filtered), axis=1)))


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
    return 1000.0 ** round(np.log10(_USUAL / amplitude) / 3)


def _centred(values: Floats) -> Floats:
    return values - np.median(values)


def describe_amplitude(amplitude: float) -> str:
    return (
        f"A typical channel varies by {amplitude / MICROVOLT:.3g} uV, where EEG has "
        f"{PLAUSIBLE[0] / MICROVOLT:g} to {PLAUSIBLE[1] / MICROVOLT:g}: the unit is probably "
        f"wrong, and the values need a factor of {likely_factor(amplitude):g}."
    )
