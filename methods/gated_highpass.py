from pydantic import PositiveFloat

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.intervals import gate
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.filters import bandpass

from ._caveats import SHARES_BLINK_DETECTOR

_TAPER_SECONDS = 0.1


class GatedHighpass(Method):
    """Remove everything under a cutoff, during blinks only.

    Parameters
    ----------
    cutoff : In Hz.
    """

    fidelity = "control"
    caveats = (SHARES_BLINK_DETECTOR,)
    needs = Needs(sfreq=32, at_once=1)
    transfers = True

    cutoff: PositiveFloat = 8.0

    mask_: Mask

    def clean(self, recording: Recording) -> Floats:
        self.mask_ = detect_blinks(recording).mask()
        slow = recording.data - bandpass(recording.data, recording.sfreq, self.cutoff, None)
        return recording.data - slow * gate(self.mask_, round(_TAPER_SECONDS * recording.sfreq))
