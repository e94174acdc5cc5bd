"""Wiener filters per frequency band, whose gains follow each blink and are zero between blinks."""

import logging
from itertools import pairwise

import numpy as np

from blinkbench import Method, Needs, Recording
from blinkbench.arrays import Floats, Ints
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.subspace import principal_axes

from .._caveats import SHARES_MIXER_MODEL
from .detector import Detector, find_seeds
from .ocular import OcularModel
from .remainder import RemainderModel
from .timing import Band, Timeline

logger = logging.getLogger("blinkbench")

_DRIFT = 0.7
_EDGES = (_DRIFT, 3.0, 7.0, 14.0, 24.0)
_TOP = 45.0  # only for counting the last band's independent samples


class GatedWiener(Method):
    """Subtract a Wiener estimate of the blink, band by band, for as long as each blink lasts."""

    citation = "This project"
    fidelity = "ours"
    caveat = SHARES_MIXER_MODEL
    needs = Needs(sfreq=50, duration=5)
    transfers = True

    peaks_: Ints
    pattern_: Floats
    gate_: Floats

    def learn(self, recording: Recording) -> None:
        self._detector: Detector | None = None
        self.pattern_ = np.zeros(recording.n_channels)
        seeds, heights = find_seeds(recording.frontal, recording.sfreq)
        if not len(seeds):
            logger.info("%s found no blinks and removes nothing.", self.name)
            return
        # Coordinates in which blink-free EEG is white: they have full rank, and shrinking a
        # covariance towards the identity there shrinks it towards the broadband one.
        around_seeds = Timeline(seeds, heights, recording.sfreq, recording.n_samples)
        steady = bandpass(recording.data, recording.sfreq, _DRIFT, None)
        variances, axes = principal_axes(np.cov(steady.compress(around_seeds.quiet, axis=1)))
        self._whitener, self._mixer = (axes / np.sqrt(variances)).T, axes * np.sqrt(variances)
        white = self._whiten(recording)

        self._detector = Detector(white, around_seeds)
        timeline = self._detector.find(white)
        bands = _split(white, recording.sfreq)
        self._ocular = OcularModel(bands, timeline, self._detector.pattern)
        self._remainder = RemainderModel(bands, self._ocular.projectors, timeline)
        pattern = self._mixer @ self._ocular.pattern
        self.pattern_ = pattern / pattern[list(recording.blink_channels)].mean()

    def clean(self, recording: Recording) -> Floats:
        self.peaks_, self.gate_ = np.array([], dtype=int), np.zeros(recording.n_samples)
        if self._detector is None:
            return recording.data
        white = self._whiten(recording)
        timeline = self._detector.find(white)
        if not len(timeline.peaks):
            return recording.data
        bands = _split(white, recording.sfreq)
        source, self.gate_ = self._ocular.estimate(bands, timeline)
        artifact = np.outer(self._ocular.pattern, source)
        artifact += self._remainder.estimate(bands, timeline)
        self.peaks_ = timeline.peaks
        return recording.data - self._mixer @ artifact

    def _whiten(self, recording: Recording) -> Floats:
        return self._whitener @ (recording.data - recording.data.mean(axis=1, keepdims=True))


def _split(signals: Floats, sfreq: float) -> list[Band]:
    """Return bands that add up to `signals`."""
    parts = [*(bandpass(signals, sfreq, None, edge) for edge in _EDGES), signals.copy()]
    for upper, lower in pairwise(parts[::-1]):
        upper -= lower
    limits = pairwise([0.0, *_EDGES, _TOP])
    return [Band(part, *edges) for part, edges in zip(parts, limits, strict=True)]
