"""For estimates that are made at another rate than the recording's."""

from collections.abc import Callable
from fractions import Fraction

from blinkbench.core.arrays import Floats
from blinkbench.dsp.filters import resample

_LARGEST_TERM = 2000  # of a ratio that `resample` takes as it is


def at_rate(
    estimate: Callable[[Floats], Floats], signal: Floats, sfreq: float, rate: float
) -> Floats:
    """Apply `estimate` to `signal`, (..., samples), at about `rate` Hz, and return it at `sfreq`.

    One ratio serves both ways. Two that are rounded apart would let the estimate drift in time.
    """
    ratio = Fraction(min(sfreq, rate) / max(sfreq, rate)).limit_denominator(_LARGEST_TERM)
    slow, fast = max(ratio, Fraction(1, _LARGEST_TERM)).as_integer_ratio()
    own, other = (slow, fast) if sfreq < rate else (fast, slow)
    return resample(estimate(resample(signal, own, other)), other, own)[..., : signal.shape[-1]]
