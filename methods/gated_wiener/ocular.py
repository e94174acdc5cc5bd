"""The eyes' few sources, and what to subtract of each in each band at each moment."""

import numpy as np
import scipy

from blinkbench.core.arrays import Floats
from blinkbench.dsp.filters import bandpass

from .averages import blink_design, take_out_blink
from .bands import BANDS, Subband, bumps, sampled
from .brain import Brain
from .timing import Timeline

# The lids' own pace: slower are drift and the responses that overlap blinks, and faster is alpha.
_LID_SECONDS, _LID_RATE = (0.015, 0.12), 20.0
_MOST_SOURCES = 4
_LEAST_EVIDENCE = 0.5
_LEAST_EXCESS, _UNEXPECTED_EXCESS = 0.5, 8.0  # in units of the brain's variance


class OcularModel:
    """x = patterns s + brain, where s is the average blink and each blink's departure from it.

    The `patterns` are (channels, sources), with the main source first. Fitting uses up `data`.
    """

    def __init__(self, data: Floats, timeline: Timeline, brain: Brain) -> None:
        at = timeline.enough(timeline.envelope > 0, _LID_RATE)
        shaped = sampled(data, at, bumps, timeline.sfreq, _LID_SECONDS)
        weights = timeline.envelope[at]
        during = brain.covariance(shaped * np.sqrt(weights / weights.mean()))
        # Where blinks are frequent, no sample is free of them until their average is gone.
        average = take_out_blink(data, timeline)
        at = timeline.enough(timeline.quiet, _LID_RATE)
        between = brain.covariance(sampled(data, at, bumps, timeline.sfreq, _LID_SECONDS))
        filters, self.patterns = _sources(during, between, brain)
        self._average = average @ filters.T
        self._bands = [_InBand(band, data, timeline, brain, self.patterns) for band in BANDS]

    def estimate(self, data: Floats, timeline: Timeline) -> tuple[Floats, Floats]:
        """Return the sources, (sources, samples), and the largest gain at each sample."""
        average = (blink_design(timeline) @ self._average).T
        sources, largest = average.copy(), np.zeros(timeline.n_samples)
        for band in self._bands:
            departures, gains = band.estimate(data, average, timeline)
            sources += departures
            np.maximum(largest, gains.max(axis=0), out=largest)
        return sources, largest


def _sources(during: Floats, between: Floats, brain: Brain) -> tuple[Floats, Floats]:
    """Return filters, (sources, channels), and patterns: what is stronger `during` blinks.

    The strongest source is the blink. The evidence for another is how far its variance ratio
    exceeds 1, times the cube of the share of it that lies where the blink does. A lower power would
    take a response that comes just before blinks for one of the eyes' sources.
    """
    ratios, filters = (found[..., ::-1] for found in scipy.linalg.eigh(during, between))
    patterns = brain.mixer @ between @ filters
    further = np.flatnonzero(((ratios - 1) * _near_eyes(patterns) ** 3)[1:] > _LEAST_EVIDENCE) + 1
    chosen = [0, *further][:_MOST_SOURCES]
    return filters[:, chosen].T @ brain.whitener, patterns[:, chosen]


def _near_eyes(patterns: Floats) -> Floats:
    """Return the first pattern's size, from 0 to 1, averaged over where each pattern's power is."""
    sizes = np.abs(patterns - np.median(patterns, axis=0)) + 1e-30  # whatever the reference
    return sizes[:, 0] / sizes[:, 0].max() @ sizes**2 / np.sum(sizes**2, axis=0)


class _InBand:
    """The sources in one band, seen through the filters that pass the least brain.

    It learns from `data` without the average blink how far the rest exceeds the brain, by latency.
    """

    def __init__(
        self, band: Subband, data: Floats, timeline: Timeline, brain: Brain, patterns: Floats
    ) -> None:
        self._band, self._sfreq = band, timeline.sfreq
        at = timeline.enough(timeline.quiet, band.rate)
        covariance = brain.covariance(sampled(data, at, bandpass, self._sfreq, *band.edges))
        weights = np.linalg.solve(covariance, brain.whitener @ patterns).T @ brain.whitener
        precision = weights @ patterns
        self._filters = np.linalg.solve(precision, weights)
        # It makes the brain in the sources uncorrelated, and keeps the main source to the first.
        self._separator = np.linalg.cholesky(precision).T
        powers = self._departures(data, 0) ** 2
        self._noise = powers[:, timeline.quiet].mean(axis=1, keepdims=True)
        excess = powers / self._noise - 1 - _LEAST_EXCESS
        self._profiles = [timeline.profile(one, band.smoothing) for one in excess]

    def estimate(self, data: Floats, average: Floats, timeline: Timeline) -> tuple[Floats, Floats]:
        """Return the sources' departures and Wiener's gains v / (1 + v), each (sources, samples).

        v is the artifact's variance over the brain's. It is the usual one at that latency, unless
        the power seen is far beyond the brain's, as in a long blink or a saccade beside one.
        """
        departures = self._departures(data, average)
        seen = self._band.power(departures, self._sfreq) / self._noise - _UNEXPECTED_EXCESS
        variances = np.maximum([timeline.spread(one) for one in self._profiles], seen)
        gains = 1 - 1 / (1 + variances * timeline.fade)
        return np.linalg.solve(self._separator, gains * departures), gains

    def _departures(self, data: Floats, average: Floats | float) -> Floats:
        return self._separator @ self._band.of(self._filters @ data - average, self._sfreq)
