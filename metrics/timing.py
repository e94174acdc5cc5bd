"""The two faults of phase recovery that SPECTER 2.0 sets out to cure."""

import numpy as np

from blinkbench import NeedsError, define_metric
from blinkbench.arrays import Floats
from blinkbench.dsp import alignment

_SOURCE = "Rošťáková and Rosipal 2025, section 5"


@define_metric(
    formula="share of 100 ms intervals that SPECTER's sign heuristic would flip",
    best=0,
    limits=(0, 1),
    compares="input",
    source=_SOURCE,
    windowed=False,
)
def sign_flip_ratio(reference: Floats, estimate: Floats, sfreq: float) -> Floats:
    """Share of 100 ms intervals in which the estimate has the wrong sign."""
    interval = round(0.1 * sfreq)
    if not 3 <= interval <= reference.shape[1]:
        raise NeedsError("sign_flip_ratio needs 100 ms of data, at 30 Hz or more.")
    return alignment.wrong_signs(reference, estimate, interval).mean(axis=1)


@define_metric(
    formula="norm(warped time - real time) along the DTW path, per 8 s, averaged",
    best=0,
    compares="input",
    unit="samples",
    source=_SOURCE,
    windowed=False,
)
def dtw_distance(reference: Floats, estimate: Floats, sfreq: float) -> Floats:
    """Euclidean distance of the warping path from real time, as a mean over 8 s pieces."""
    distances = [
        np.mean([np.linalg.norm(i - j) for i, j in alignment.warping_paths(*pair, sfreq)])
        for pair in zip(reference, estimate, strict=True)
    ]
    # Every path suits a flat signal equally well.
    return np.where(np.ptp(reference, axis=1) * np.ptp(estimate, axis=1) > 0, distances, np.nan)
