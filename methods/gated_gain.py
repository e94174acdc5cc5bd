from typing import Annotated

from pydantic import Field

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.intervals import gate
from blinkbench.dsp.blinks import detect_blinks

from ._caveats import SHARES_BLINK_DETECTOR

_TAPER_SECONDS = 0.1


class GatedGain(Method):
    """Turn all channels down during blinks.

    Parameters
    ----------
    gain : What is left of the signal there; 0 blanks it.
    """

    fidelity = "control"
    caveats = (SHARES_BLINK_DETECTOR,)
    needs = Needs(sfreq=32, at_once=1)
    transfers = True

    gain: Annotated[float, Field(ge=0, le=1)] = 0.0

    mask_: Mask

    def clean(self, recording: Recording) -> Floats:
        self.mask_ = detect_blinks(recording).mask()
        within = gate(self.mask_, round(_TAPER_SECONDS * recording.sfreq))
        return recording.data * (1 - (1 - self.gain) * within)
