"""What the samples' own time stamps say: where samples were lost, and when each was taken.

Stamps are seldom exact. A wireless device sends its samples in bursts, and a late burst is made
up for by the next. A loss is never made up for, so it shows in the stamps that are least late.
"""

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Ints
from blinkbench.preprocessing.annotations import unbroken

_LEAP_SECONDS, _LEAP_STEPS = 0.25, 10
_SHORTEST_LOSS_SECONDS, _SHORTEST_LOSS_STEPS = 0.02, 1.5
_WINDOW_SECONDS, _SHORTEST_WINDOW = 2.0, 32
_TIMES_THE_JITTER = 10
_REGULAR_SHARE = 0.8


def find_gaps(times: Floats) -> Ints:
    """Return the samples before which (samples,) seconds leap, or 20 ms or more were lost."""
    steps = np.diff(times)
    if not (steps > 0).any():
        return np.empty(0, int)
    leaps = np.abs(steps) > max(_LEAP_SECONDS, _LEAP_STEPS * np.median(steps[steps > 0]))
    breaks = np.flatnonzero(leaps) + 1
    losses = [part.start + _losses(times[part]) for part in unbroken(breaks, len(times))]
    return np.unique(np.hstack([breaks, *losses]))


def without_jitter(times: Floats, gaps: Ints) -> Floats:
    """Return when each sample was taken. It follows a drifting clock, and keeps exact stamps."""
    smooth = times.copy()
    for part in unbroken(gaps, len(times)):
        if window := _window(times[part]):
            delays = _delays(times[part], _period(times[part], window))
            smooth[part] += scipy.ndimage.median_filter(delays, window | 1) - delays
    return smooth


def _window(times: Floats) -> int:
    """Return the samples over which jitter evens out; 0 if there are too few to tell."""
    if (elapsed := times[-1] - times[0]) <= 0:
        return 0
    window = max(_SHORTEST_WINDOW, round(_WINDOW_SECONDS * (len(times) - 1) / elapsed))
    window = min(window, len(times) // 3)
    return window if window >= _SHORTEST_WINDOW else 0


def _period(times: Floats, window: int) -> float:
    """Return the seconds from one sample to the next, which losses must not lengthen."""
    steps = np.diff(times)
    regular = np.abs(steps - np.median(steps)) < np.median(steps) / 2
    rough = float(np.median(times[window:] - times[:-window]) / window)
    # The stamps within a burst may be regular too, at the far higher rate of the link.
    if regular.mean() > _REGULAR_SHARE and steps[regular].mean() > _REGULAR_SHARE * rough:
        return float(steps[regular].mean())
    least = _least_ahead(_delays(times, rough), window)
    return rough + float(np.median(least[window:] - least[:-window]) / window)


def _delays(times: Floats, period: float) -> Floats:
    return times - times[0] - period * np.arange(len(times))


def _least_ahead(delays: Floats, window: int) -> Floats:
    return scipy.ndimage.minimum_filter1d(delays, window, origin=-(window // 2), mode="nearest")


def _losses(times: Floats) -> Ints:
    if not (window := _window(times)):
        return np.empty(0, int)
    delays = _delays(times, period := _period(times, window))
    ahead = _least_ahead(delays, window)
    # The least delay of one window differs from that of the next by the jitter, or by a loss.
    jitter = np.quantile(np.abs(ahead[window:] - ahead[:-window]), 0.25)
    shortest = max(
        _SHORTEST_LOSS_SECONDS, _SHORTEST_LOSS_STEPS * period, _TIMES_THE_JITTER * jitter
    )
    # Near the end, a late burst has no time left to be made up for.
    rises = np.flatnonzero(np.diff(ahead[: -window // 2]) > shortest) + 1
    before = (np.median(delays[max(at - window, 0) : at]) for at in rises)
    after = (np.median(delays[at : at + window]) for at in rises)
    return rises[[new - old > shortest / 2 for old, new in zip(before, after, strict=True)]]
