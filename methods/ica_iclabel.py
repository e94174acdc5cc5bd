from typing import Annotated

from pydantic import Field

from blinkbench import Needs, Recording
from blinkbench.core.arrays import Floats, Mask

from ._ica import Ica, IcaMethod
from ._iclabel import EYE, labelled_ica


class IcaIclabel(IcaMethod):
    """Extended Infomax; the components that ICLabel takes for the eyes are removed.

    Parameters
    ----------
    probability : The least probability of the class "eye".
    """

    citation = (
        "Pion-Tonachini, Kreutz-Delgado and Makeig (2019), NeuroImage 198, 181-197; "
        "as used by Alkhoury et al. (2025), section 5.3"
    )
    fidelity = "from the paper"
    # Under 100 Hz the autocorrelation comes out too short for the network.
    needs = Needs(channels=3, blink_channels=False, positions=True, sfreq=100, duration=2)
    trained_on = "unknown"  # ICLabel's thousands of recordings are not listed

    probability: Annotated[float, Field(gt=0, le=1)] = 0.9

    probabilities_: Floats

    def find_blinks(self, recording: Recording) -> tuple[Ica, Mask]:
        # Not Picard, whose components ICLabel recognises less reliably.
        ica, self.probabilities_ = labelled_ica(recording, "infomax", self.seed)
        return ica, self.probabilities_[:, EYE] >= self.probability
