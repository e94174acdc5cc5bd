"""Covariances in the coordinates of blink-free EEG, on which every spatial filter here rests."""

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.subspace import principal_axes

from .bands import BANDS, DRIFT, sampled
from .timing import Timeline


class Brain:
    """Coordinates in which the EEG between blinks is white, and so has full rank.

    The `whitener` is (dimensions, channels), and the `mixer` leads back.
    """

    def __init__(self, data: Floats, timeline: Timeline) -> None:
        at = timeline.enough(timeline.quiet, BANDS[-1].rate)
        steady = sampled(data, at, bandpass, timeline.sfreq, DRIFT, None)
        variances, axes = principal_axes(steady @ steady.T / len(at))
        self.whitener, self.mixer = (axes / np.sqrt(variances)).T, axes * np.sqrt(variances)

    def covariance(self, samples: Floats) -> Floats:
        """Return the white covariance of (channels, samples) that `Timeline.enough` chose.

        The fewer they are, the more it is drawn to the identity, which is the broadband one.
        """
        found = self.whitener @ (samples @ samples.T / samples.shape[1]) @ self.whitener.T
        share = len(found) / (len(found) + samples.shape[1] / 2)
        return (1 - share) * found + share * np.trace(found) / len(found) * np.eye(len(found))
