from pydantic import PositiveInt

from blinkbench import Method, Needs, Recording, get_method
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.intervals import gate
from blinkbench.dsp.blinks import detect_blinks

from ._caveats import SHARES_BLINK_DETECTOR, SHARES_MIXER_MODEL

_TAPER_SECONDS = 0.25


class GatedDss(Method):
    """Apply `dss` only during blinks, to show how much of a lead is owed to that alone.

    Parameters
    ----------
    n_components : How many sources are projected out there.
    """

    fidelity = "control"
    caveats = (SHARES_MIXER_MODEL, SHARES_BLINK_DETECTOR)
    needs = Needs(channels=4, sfreq=32, duration=2, at_once=1)
    transfers = True

    n_components: PositiveInt = 3

    mask_: Mask

    def learn(self, recording: Recording) -> None:
        self._dss = get_method("dss", n_components=self.n_components).fit(recording)

    def clean(self, recording: Recording) -> Floats:
        self.mask_ = detect_blinks(recording).mask()
        removed = recording.data - self._dss.clean(recording)
        removed -= removed.mean(axis=1, keepdims=True)
        return recording.data - removed * gate(self.mask_, round(_TAPER_SECONDS * recording.sfreq))
