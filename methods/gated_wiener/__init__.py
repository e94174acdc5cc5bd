"""Wiener filters per frequency band, whose gains follow each blink and are zero between blinks."""

import logging
from itertools import chain

import numpy as np
import scipy

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.subspace import principal_axes

from .._caveats import SHARES_MIXER_MODEL
from .bands import BANDS, DRIFT, White, blocks
from .detector import Detector, find_seeds
from .evoked import without_evoked
from .moments import Moments
from .ocular import OcularModel
from .remainder import RemainderModel
from .timing import Timeline

logger = logging.getLogger("blinkbench")

_DEVELOPED_ON = {
    "eegmmidb": [f"S{number:03d}" for number in range(1, 11)],
    "muse-cueing": [f"subject{number}" for number in range(101, 105)],
    "simulator": "all",
}


class GatedWiener(Method):
    """Subtract a Wiener estimate of the blink, band by band, for as long as each blink lasts."""

    citation = "This project"
    fidelity = "ours"
    caveats = (SHARES_MIXER_MODEL,)
    needs = Needs(sfreq=50, duration=5, epoch=1, at_once=1)
    uses = ("events",)
    transfers = True
    trained_on = _DEVELOPED_ON

    peaks_: Ints
    pattern_: Floats
    gate_: Floats

    def learn(self, recording: Recording) -> None:
        self._detector: Detector | None = None
        self.pattern_ = np.zeros(recording.n_channels)
        seeds, heights = find_seeds(recording.frontal, recording.sfreq)
        if not len(seeds):
            at = ", ".join(recording.ch_names[row] for row in recording.blink_channels)
            logger.info("%s found no blinks at %s, and removes nothing.", self.name, at)
            return
        # Coordinates in which blink-free EEG is white: they have full rank, and shrinking a
        # covariance towards the identity there shrinks it towards the broadband one.
        around_seeds = Timeline(seeds, heights, recording.sfreq, recording.n_samples)
        variances, axes = principal_axes(_steady_covariance(recording, around_seeds.quiet))
        self._whitener, self._mixer = (axes / np.sqrt(variances)).T, axes * np.sqrt(variances)
        white = self._whiten(recording)

        self._detector = Detector(white, around_seeds)
        timeline = self._detector.find(white)
        white = without_evoked(white, recording.events, timeline, self._detector.source(white))
        moments = [Moments(white.band(n), band, timeline) for n, band in enumerate(BANDS)]
        self._ocular = OcularModel(white, moments, timeline, self._detector.pattern)
        self._remainder = RemainderModel(moments, self._ocular.projectors, timeline)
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
        white = without_evoked(white, recording.events, timeline, self._detector.source(white))
        source, self.gate_ = self._ocular.estimate(white, timeline)
        self.peaks_, cleaned = timeline.peaks, recording.data.copy()
        main = self._ocular.pattern[:, None], source[None]
        for patterns, courses in chain([main], self._remainder.estimate(white, timeline)):
            # cleaned -= mixer @ patterns @ courses, without a second array of that size
            factors = courses.T, (self._mixer @ patterns).T
            cleaned = scipy.linalg.blas.dgemm(-1.0, *factors, 1.0, cleaned.T, overwrite_c=True).T
        return cleaned

    def _whiten(self, recording: Recording) -> White:
        return White(recording.data, self._whitener, recording.sfreq)


def _steady_covariance(recording: Recording, quiet: Mask) -> Floats:
    """Return the covariance of the `quiet` samples, without their drift."""
    steady = np.empty((recording.n_channels, quiet.sum()))
    for rows in blocks(*recording.data.shape):
        steady[rows] = bandpass(recording.data[rows], recording.sfreq, DRIFT, None)[:, quiet]
    steady -= steady.mean(axis=1, keepdims=True)
    return steady @ steady.T / (steady.shape[1] - 1)
