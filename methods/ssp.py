import logging

import mne
import numpy as np
from pydantic import PositiveInt

from blinkbench import Needs, NeedsError, Recording, SpatialFilter
from blinkbench.core.arrays import Floats

from ._bases import Projection

logger = logging.getLogger("blinkbench")


class Ssp(Projection):
    """MNE's signal-space projection, from the average of the blinks that MNE finds.

    Parameters
    ----------
    n_projectors : How many topographies are projected out.
    """

    citation = (
        "Uusitalo and Ilmoniemi (1997), Med. Biol. Eng. Comput. 35, 135-140; "
        "as used by Alkhoury et al. (2025), section 5.3"
    )
    fidelity = "authors' code"
    # MNE filters 1-35 Hz with a 10 s kernel.
    needs = Needs(channels=2, sfreq=72, duration=10)
    uses = ("EOG",)

    n_projectors: PositiveInt = 1

    projectors_: Floats

    def learn(self, recording: Recording) -> None:
        if self.n_projectors >= recording.n_channels:
            raise NeedsError(f"ssp needs more channels than its {self.n_projectors} projectors.")
        frontal = [recording.ch_names[row] for row in recording.blink_channels]
        projectors, _ = mne.preprocessing.compute_proj_eog(
            recording.to_raw(),
            ch_name=list(recording.eog_names) or frontal,
            n_eeg=self.n_projectors,
            reject=None,  # the default drops large blinks, and can leave none
            verbose="error",
        )
        if not projectors:
            logger.info("ssp found no blinks and removes nothing.")
        vectors = [projector["data"]["data"] for projector in projectors]
        self.projectors_ = np.reshape(vectors, (-1, recording.n_channels)).T
        self.filter_ = SpatialFilter(recording.ch_names, self.projectors_, self.projectors_)
