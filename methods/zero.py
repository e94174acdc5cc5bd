import numpy as np

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats
from blinkbench.dsp.causal import Step


class Zero(Method):
    """Return zeros: every blink is gone, and so is the EEG."""

    fidelity = "control"
    needs = Needs(blink_channels=False)
    transfers = True

    def clean(self, recording: Recording) -> Floats:
        return np.zeros_like(recording.data)

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        return np.zeros_like, 0
