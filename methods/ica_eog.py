from typing import Annotated

import numpy as np
from pydantic import Field

from blinkbench import Needs, Recording
from blinkbench.core.arrays import Floats, Mask
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.correlation import pearson

from ._caveats import SHARES_BLINK_DETECTOR
from ._eog import vertical_row
from ._ica import Ica, IcaMethod, fit_ica


class IcaEog(IcaMethod):
    """FastICA; the components that follow the vertical EOG during blinks are removed.

    Parameters
    ----------
    shared_variance : What a component's squared correlation with the EOG must exceed.
    """

    citation = (
        "Hyvärinen (1999), IEEE Trans. Neural Netw. 10, 626-634; "
        "as used by Rošťáková, Rosipal and Trejo (2025), section 3.1"
    )
    fidelity = "from the paper"
    caveats = (SHARES_BLINK_DETECTOR,)
    needs = Needs(channels=2, sfreq=32, duration=2)
    uses = ("EOG",)

    shared_variance: Annotated[float, Field(gt=0, lt=1)] = 0.3

    shares_: Floats

    def find_blinks(self, recording: Recording) -> tuple[Ica, Mask]:
        ica = fit_ica(recording.data, "fastica", self.seed)
        marker = recording.eog[vertical_row(recording)] if len(recording.eog) else recording.frontal
        inside = detect_blinks(recording).mask()
        self.shares_ = np.zeros(len(ica.sources))
        if inside.any():
            self.shares_ = pearson(ica.sources[:, inside], marker[None, inside]) ** 2
        return ica, self.shares_ > self.shared_variance
