import numpy as np
from pydantic import PositiveFloat, PositiveInt
from PyEMD import EEMD

from blinkbench.arrays import Floats

from ._single_ica import SingleChannelIca

_SIFTINGS = 10  # fixed, as Wu and Huang (2009) advise, so that every trial's modes line up


class EemdIca(SingleChannelIca):
    """FastICA on one channel's ensemble empirical modes; the ocular sources are removed.

    Parameters
    ----------
    ensemble : How many noisy copies are decomposed and averaged.
    noise : The standard deviation of that noise, relative to the signal's.
    """

    citation = (
        "Mijović et al. (2010), IEEE Trans. Biomed. Eng. 57, 2188-2196; "
        "as described by Maddirala and Veluvolu (2021)"
    )

    ensemble: PositiveInt = 100
    noise: PositiveFloat = 0.2

    def split(self, signal: Floats, sfreq: float) -> Floats:
        width = self.noise * signal.std() / np.ptp(signal)  # the library's unit is the range
        eemd = EEMD(self.ensemble, width, parallel=False, FIXE=_SIFTINGS)
        eemd.noise_seed(self.seed)
        # Each mode lies an octave below the last; what is under about 1 Hz stays in one trend.
        return eemd.eemd(signal, max_imf=round(np.log2(sfreq / 2)))
