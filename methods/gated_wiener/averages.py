"""The average blink and the responses to events, found by regression because they overlap."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import scipy

from blinkbench import Recording
from blinkbench.core.arrays import Floats, Ints

from .bands import blocks
from .timing import Timeline

# Close at the peak, and far apart on the slow tail that a high-pass near 0.1 Hz gives a blink.
_BLINK_KNOTS = 0.065 * np.sinh(0.42 * np.arange(-11, 12))  # seconds, up to 3.3
_TAIL_PRIOR = 1.0  # t seconds from the peak, the average is drawn to 0 as if by t^2 such blinks
_RESPONSE_KNOTS = np.arange(-0.5, 1.01, 0.03)  # a zero-phase high-pass spreads a response backwards
_FEWEST_EVENTS, _MOST_KINDS = 5, 30
_LEAST_JITTER_SECONDS = 0.02
_RIDGE = 0.1  # what events and blinks explain equally well goes to the blinks
_NOISE_AT_PEAK = 100.0  # the variance of a blink about its average, over the brain's


def blink_design(timeline: Timeline) -> Any:
    """Return sparse (samples, knots) regressors for a blink that is scaled to each one's height."""
    return _lagged(timeline.peaks, timeline.heights, _BLINK_KNOTS, timeline)


def take_out_blink(signals: Floats, timeline: Timeline) -> Floats:
    """Subtract the average blink from `signals` in place, and return it as (knots, channels)."""
    ridge = _TAIL_PRIOR * _BLINK_KNOTS[1:-1] ** 2 / len(timeline.peaks)
    return _take_out(signals, blink_design(timeline), ridge)


def without_evoked(recording: Recording, timeline: Timeline) -> Floats:
    """Regress the data on events and blinks together, and return a copy without the events' part.

    The delay from an event to the next blink varies, which tells the two apart. Blinks also vary
    in shape, so the samples near them count for little.
    """
    signals = recording.data - recording.data.mean(axis=1, keepdims=True)
    if kinds := _kinds(recording.events, timeline):
        responses = [_lagged(at, np.ones(len(at)), _RESPONSE_KNOTS, timeline) for at in kinds]
        design = scipy.sparse.hstack([*responses, blink_design(timeline)], "csr")
        ridge = np.full(sum(one.shape[1] for one in responses), _RIDGE)
        _take_out(signals, design, ridge, 1 / (1 + _NOISE_AT_PEAK * timeline.envelope[:, None]))
    return signals


def _take_out(signals: Floats, design: Any, ridge: Floats, trust: Floats | float = 1) -> Floats:
    """Regress centred `signals` on `design`, with each sample weighted by its `trust`.

    Subtract in place what the columns that have a `ridge` explain, and return their weights.
    """
    weighted, size = (design * trust).T.tocsr(), len(ridge)
    penalty = (np.pad(ridge, (0, design.shape[1] - size)) + 1e-6) * (design**2).sum(axis=0)
    gram = (weighted @ design).toarray() + np.diag(penalty + 1e-9)
    products = np.hstack([weighted @ signals[rows].T for rows in blocks(signals)])
    weights, design = scipy.linalg.solve(gram, products, assume_a="pos")[:size], design[:, :size]
    for rows in blocks(signals):
        signals[rows] -= (design @ weights[:, rows]).T
    return weights


def _kinds(events: Mapping[str, Ints], timeline: Timeline) -> list[Ints]:
    """Return the samples of each frequent kind of event, and those of all others as one kind.

    Events at a fixed delay from the blinks, such as marks of them, have no response of their own.
    """
    ordered = sorted(events.values(), key=len, reverse=True)
    own = [at for at in ordered[:_MOST_KINDS] if len(at) >= _FEWEST_EVENTS]
    others = np.concatenate([np.empty(0, int), *ordered[len(own) :]])
    least = _LEAST_JITTER_SECONDS * timeline.sfreq
    return [
        at
        for at in (*own, others)
        if len(at) >= _FEWEST_EVENTS
        and scipy.stats.median_abs_deviation(timeline.latency.take(at, mode="clip")) >= least
    ]


def _lagged(onsets: Ints, scales: Floats, knots: Floats, timeline: Timeline) -> Any:
    """Return sparse (samples, inner knots): a scaled triangle at each delay after each onset."""
    lags = np.arange(*np.rint(knots[[0, -1]] * timeline.sfreq).astype(int))
    triangles = [np.interp(lags / timeline.sfreq, knots, one) for one in np.eye(len(knots))[1:-1]]
    samples = onsets[:, None] + lags
    which, lag = np.nonzero((samples >= 0) & (samples < timeline.n_samples))
    sticks = scipy.sparse.csr_array(
        (scales[which], (samples[which, lag], lag)), (timeline.n_samples, len(lags))
    )
    return sticks @ scipy.sparse.csr_array(np.transpose(triangles))
