"""The average blink, found by regression because the blinks' tails overlap."""

from typing import Any

import numpy as np
import scipy

from blinkbench.core.arrays import Floats

from .bands import blocks
from .timing import Timeline

# Close where a blink peaks and rings, and far apart on the slow tail of a high-pass near 0.1 Hz.
_KNOTS = 0.1 * np.sinh(0.3 * np.arange(-14, 15))  # seconds, up to 3.4
_TAIL_PRIOR = 2.0  # t seconds from the peak, the average is drawn to 0 as if by 2 t^2 such blinks


def blink_design(timeline: Timeline) -> Any:
    """Return sparse (samples, inner knots): at each delay, a triangle as high as each blink."""
    lags = np.arange(*np.rint(_KNOTS[[0, -1]] * timeline.sfreq).astype(int))
    triangles = [np.interp(lags / timeline.sfreq, _KNOTS, one) for one in np.eye(len(_KNOTS))[1:-1]]
    samples = timeline.peaks[:, None] + lags
    which, lag = np.nonzero((samples >= 0) & (samples < timeline.n_samples))
    sticks = scipy.sparse.csr_array(
        (timeline.heights[which], (samples[which, lag], lag)), (timeline.n_samples, len(lags))
    )
    return sticks @ scipy.sparse.csr_array(np.transpose(triangles))


def take_out_blink(signals: Floats, timeline: Timeline) -> Floats:
    """Subtract the average blink from centred `signals` in place; return it, (knots, channels)."""
    design = blink_design(timeline)
    ridge = _TAIL_PRIOR * _KNOTS[1:-1] ** 2 / len(timeline.peaks)
    penalty = (ridge + 1e-6) * (design**2).sum(axis=0)
    transposed = design.T.tocsr()
    gram = (transposed @ design).toarray() + np.diag(penalty + 1e-9)
    products = np.hstack([transposed @ signals[rows].T for rows in blocks(signals)])
    average = scipy.linalg.solve(gram, products, assume_a="pos")
    for rows in blocks(signals):
        signals[rows] -= (design @ average[:, rows]).T
    return average
