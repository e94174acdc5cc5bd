from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats
from blinkbench.dsp.causal import Step


class NoCleaning(Method):
    """Return the input: the score to beat."""

    fidelity = "control"
    needs = Needs(blink_channels=False)
    transfers = True

    def clean(self, recording: Recording) -> Floats:
        return recording.data

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        return lambda chunk: chunk, 0
