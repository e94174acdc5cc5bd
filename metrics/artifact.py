"""How well the signal that a method removed, and the samples that it marked, match the blinks."""

import numpy as np

from blinkbench import define_metric
from blinkbench.core.arrays import Floats

from .correlation import cc
from .error import rrmse


@define_metric(
    formula="norm(artifact - removed) / norm(artifact)",
    best=0,
    compares="artifact",
    source="Maddirala and Veluvolu 2021, eq. 8, as a fraction",
    windowed=False,
)
def rrmse_artifact(reference: Floats, estimate: Floats) -> Floats:
    """RRMSE of the removed signal (input minus output) against the artifact."""
    return rrmse(reference, estimate)


@define_metric(
    formula="cc(artifact, removed)",
    best=1,
    limits=(-1, 1),
    compares="artifact",
    source="Maddirala and Veluvolu 2021, eq. 9",
    windowed=False,
    if_undefined=0,
)
def cc_artifact(reference: Floats, estimate: Floats) -> Floats:
    """Correlation of the removed signal (input minus output) with the artifact."""
    return cc(reference, estimate)


@define_metric(
    formula="marked samples outside blinks / samples outside blinks",
    best=0,
    limits=(0, 1),
    compares="marks",
    source="Maddirala and Veluvolu 2021, fig. 5",
    windowed=False,
)
def false_positive_rate(reference: Floats, estimate: Floats) -> Floats:
    """Share of the samples outside blinks that the method marked; nonzero counts as a mark."""
    outside = reference == 0
    return np.sum(outside & (estimate != 0), axis=1) / np.sum(outside, axis=1)
