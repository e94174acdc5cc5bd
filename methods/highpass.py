from pydantic import PositiveFloat

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats
from blinkbench.dsp.filters import bandpass


class Highpass(Method):
    """Remove everything under a cutoff, always.

    Parameters
    ----------
    cutoff : In Hz.
    """

    fidelity = "control"
    needs = Needs(blink_channels=False, at_once=1)
    transfers = True

    cutoff: PositiveFloat = 4.0

    def clean(self, recording: Recording) -> Floats:
        return bandpass(recording.data, recording.sfreq, self.cutoff, None)
