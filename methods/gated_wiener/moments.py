"""All that fitting needs to know of a band, so that its signals need not be kept."""

from typing import NamedTuple

import numpy as np

from blinkbench.core.arrays import Floats, Ints

from .bands import Subband, blocks
from .timing import Timeline, shrunk_covariance

_FOLDS = 6
_LEAST_RATE = 32.0


class Scatter(NamedTuple):
    """Each fold's weighted sum of outer products, (folds, size, size), and its sum of weights."""

    products: Floats
    weights: Floats


class Moments:
    """The second moments of one band's (dimensions, samples) `signals`.

    Attributes
    ----------
    brain : The shrunk covariance away from blinks.
    step : Every so many samples suffice for the band's width, and enter what follows.
    overall : The mean outer product.
    inside, outside : The scatter under the blinks' envelope, and outside it.
    """

    def __init__(self, signals: Floats, band: Subband, timeline: Timeline) -> None:
        self.band, self._timeline = band, timeline
        self.step = max(1, int(timeline.sfreq / max(2.5 * band.high, _LEAST_RATE)))
        self.brain = shrunk_covariance(signals, band, timeline)
        samples = np.arange(0, signals.shape[1], self.step)
        self.overall = _products(signals, samples) / len(samples)
        self.inside = self._scatter(signals, timeline.envelope)
        self.outside = self._scatter(signals, timeline.closed.astype(float))

    def _scatter(self, signals: Floats, weights: Floats) -> Scatter:
        """Weigh the band's `signals` by (samples,) `weights`; blinks take turns in the folds."""
        folds, used = self._timeline.nearest[:: self.step] % _FOLDS, weights[:: self.step]
        sums = np.bincount(folds, used).astype(float)
        chosen = (np.flatnonzero((folds == fold) & (used > 0)) for fold in range(len(sums)))
        return Scatter(np.array([_products(signals, self.step * c, weights) for c in chosen]), sums)


def _products(signals: Floats, samples: Ints, weights: Floats | None = None) -> Floats:
    total = np.zeros((len(signals), len(signals)))
    for block in blocks(len(samples), len(signals)):
        part = signals.take(samples[block], axis=1)
        if weights is not None:
            part *= np.sqrt(weights[samples[block]])
        total += part @ part.T
    return total
