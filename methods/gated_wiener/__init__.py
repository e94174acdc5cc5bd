"""Subtracts the average blink, and a Wiener estimate of how each blink departs from it."""

import logging

import numpy as np

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats, Ints
from blinkbench.dsp.blinks import detect_blinks

from .._caveats import SHARES_BLINK_DETECTOR, SHARES_MIXER_MODEL
from .brain import Brain
from .ocular import OcularModel
from .shape import Shape

logger = logging.getLogger("blinkbench")

_DEVELOPED_ON = {
    "eegmmidb": [f"S{number:03d}" for number in range(1, 11)],
    "muse-cueing": [f"subject{number}" for number in range(101, 105)],
    "mumtaz": [f"H{number:02d}" for number in range(1, 14)],
    "simulator": "all",
}


class GatedWiener(Method):
    """Subtract the average blink, and band by band a Wiener estimate of the rest of each blink."""

    citation = "This project"
    fidelity = "ours"
    caveats = (SHARES_MIXER_MODEL, SHARES_BLINK_DETECTOR)
    needs = Needs(sfreq=50, duration=5, epoch=7, at_once=5)  # a blink's tails span 6.6 s
    transfers = True
    trained_on = _DEVELOPED_ON

    peaks_: Ints
    pattern_: Floats
    gate_: Floats

    def learn(self, recording: Recording) -> None:
        self._shape: Shape | None = None
        self.pattern_ = np.zeros(recording.n_channels)
        if not (blinks := detect_blinks(recording)):
            logger.info("%s found no blinks, and removes nothing.", self.name)
            return
        self._shape = Shape(recording, blinks)
        timeline = self._shape.timeline(recording, blinks)
        self._ocular = OcularModel(_centred(recording), timeline, Brain(recording.data, timeline))
        main = self._ocular.patterns[:, 0]
        self.pattern_ = main / main[list(recording.blink_channels)].mean()

    def clean(self, recording: Recording) -> Floats:
        self.peaks_, self.gate_ = np.array([], dtype=int), np.zeros(recording.n_samples)
        if self._shape is None or not (blinks := detect_blinks(recording)):
            return recording.data
        timeline = self._shape.timeline(recording, blinks)
        sources, self.gate_ = self._ocular.estimate(_centred(recording), timeline)
        self.peaks_, artifact = timeline.peaks, self._ocular.patterns @ sources
        return np.subtract(recording.data, artifact, out=artifact)


def _centred(recording: Recording) -> Floats:
    return recording.data - recording.data.mean(axis=1, keepdims=True)
