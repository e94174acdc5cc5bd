"""A band-pass that runs through harmless BAD spans, around harmful ones, and never over a break."""

from collections.abc import Sequence

import numpy as np

from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.intervals import intervals
from blinkbench.dsp.causal import CausalBand
from blinkbench.dsp.filters import bandpass
from blinkbench.preprocessing.annotations import unbroken

Band = tuple[float, float]

_TIMES_USUAL = 2
_LEVEL_SECONDS = 0.5
_TREND_SECONDS = 2.0


def filter_rows(
    rows: Sequence[Floats],
    sfreq: float,
    band: Band,
    good: Mask,
    breaks: Ints,
    keep: bool = True,
    causal: bool = False,
    level_ends: bool = False,
) -> None:
    """Filter each (samples,) of `rows` in place; the `good` samples must be finite.

    A BAD span is harmful on a channel if it is not finite there, or ranges over more than twice
    as much as the channel usually does in a second. The filter sees a straight line in its place.
    With `keep`, the span then gets its own values back, filtered alone if they are finite.
    Without, nothing is left of a stretch between breaks that is all BAD.

    A zero-phase high-pass takes a stretch's first and last sample for its level there. With
    `level_ends` it takes the trend instead, so that a blink at an end leaves no slow wave.
    """

    def alone(values: Floats) -> Floats:
        if not np.isfinite(values).all():
            return values.copy()
        if causal:
            return CausalBand(sfreq, *band)(values[None])[0]
        if level_ends:
            ends = _level_at_start(values, sfreq), _level_at_start(values[::-1], sfreq)
            return bandpass(np.r_[ends[0], values, ends[1]] - ends[0], sfreq, *band)[1:-1]
        return bandpass(values - values[0], sfreq, *band)

    limits = [np.inf if good.all() else _TIMES_USUAL * _usual(row[good], sfreq) for row in rows]
    # Stretch by stretch, since the filter is designed anew for each length.
    for part in unbroken(breaks, len(good)):
        if not (keep or good[part].any()):
            for row in rows:
                row[part] = 0
            continue
        spans = [slice(*span) for span in intervals(~good[part])]
        for row, limit in zip(rows, limits, strict=True):
            values = row[part]
            harmful = [span for span in spans if not _range(values, span) <= limit]
            own = [alone(values[span]) for span in harmful] if keep else []
            _bridge(values, good[part], harmful, limit, round(_LEVEL_SECONDS * sfreq))
            values[:] = alone(values)
            for span, kept in zip(harmful, own, strict=False):
                values[span] = kept


def _level_at_start(values: Floats, sfreq: float) -> float:
    """Continue the line through the medians of two successive windows back to the first sample.

    A steep drift may be curved, so the first sample counts as far as it lies within that drift.
    """
    size = max(1, min(round(_TREND_SECONDS * sfreq), len(values) // 2))
    first, second = np.median(values[:size]), np.median(values[: 2 * size][-size:])
    trend, drift = first + (first - second) / 2, abs(first - second)
    return float(np.clip(values[0], trend - drift, trend + drift))


def _usual(values: Floats, sfreq: float) -> float:
    """Return the median range within a second."""
    if not (size := min(round(sfreq), len(values))):
        return 0.0
    seconds = values[: len(values) // size * size].reshape(-1, size)
    return float(np.median(np.ptp(seconds, axis=1)))


def _range(values: Floats, span: slice) -> float:
    with_ends = values[max(span.start - 1, 0) : span.stop + 1]
    return float(np.ptp(with_ends)) if np.isfinite(with_ends).all() else np.nan


def _bridge(values: Floats, good: Mask, spans: list[slice], limit: float, reach: int) -> None:
    """Join the two sides of each span by a line, having taken out any lasting step."""
    for span in spans:
        sides = slice(max(span.start - reach, 0), span.start), slice(span.stop, span.stop + reach)
        before, after = (values[side][good[side]] for side in sides)
        if len(before) and len(after) and abs(step := np.median(after) - np.median(before)) > limit:
            values[span.stop :] -= step
            after -= step
        ends = [*before[-1:], *after[:1]] or [0.0]
        values[span] = np.linspace(ends[0], ends[-1], span.stop - span.start + 2)[1:-1]
