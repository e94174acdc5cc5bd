"""Subtracts the average blink, and a Wiener estimate of how each blink departs from it."""

import logging

import numpy as np

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats, Ints

from .._caveats import SHARES_MIXER_MODEL
from .brain import Brain
from .detector import Detector, find_seeds
from .ocular import OcularModel
from .timing import Timeline

logger = logging.getLogger("blinkbench")

_DEVELOPED_ON = {
    "eegmmidb": [f"S{number:03d}" for number in range(1, 11)],
    "muse-cueing": [f"subject{number}" for number in range(101, 105)],
    "simulator": "all",
}


class GatedWiener(Method):
    """Subtract the average blink, and band by band a Wiener estimate of the rest of each blink."""

    citation = "This project"
    fidelity = "ours"
    caveats = (SHARES_MIXER_MODEL,)
    needs = Needs(sfreq=50, duration=5, epoch=7, at_once=1)  # a blink's tails span 6.6 s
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
        around_seeds = Timeline(seeds, heights, recording)
        brain = Brain(recording.data, around_seeds)
        self._detector = Detector(recording.data, around_seeds, brain)
        timeline = self._detector.find(recording)
        self._ocular = OcularModel(_centred(recording), timeline, brain)
        main = self._ocular.patterns[:, 0]
        self.pattern_ = main / main[list(recording.blink_channels)].mean()

    def clean(self, recording: Recording) -> Floats:
        self.peaks_, self.gate_ = np.array([], dtype=int), np.zeros(recording.n_samples)
        if self._detector is None:
            return recording.data
        timeline = self._detector.find(recording)
        if not len(timeline.peaks):
            return recording.data
        sources, self.gate_ = self._ocular.estimate(_centred(recording), timeline)
        self.peaks_, blinks = timeline.peaks, self._ocular.patterns @ sources
        return np.subtract(recording.data, blinks, out=blinks)


def _centred(recording: Recording) -> Floats:
    return recording.data - recording.data.mean(axis=1, keepdims=True)
