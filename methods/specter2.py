from typing import Literal

import numpy as np

from blinkbench.core.arrays import Complexes, Floats
from blinkbench.dsp.stft import Stft

from ._specter import SpecterBase


class Specter2(SpecterBase):
    """SPECTER with padded ends and the phase of the input.

    Parameters
    ----------
    phase : "direct" inverts with the input's phase; "admm" only starts the iteration from it.
    """

    citation = (
        "Rošťáková and Rosipal (2025), Introducing SPECTER 2.0 - an enhanced version of the "
        "tensor based eye blink removal algorithm, in the proceedings with ISBN 978-80-69159-00-6"
    )
    pads = True

    phase: Literal["direct", "admm"] = "direct"
    fix_signs: bool = False
    dtw: bool = False

    def _to_signal(self, amplitude: Floats, spectra: Complexes, stft: Stft) -> Floats:
        if self.phase == "admm":
            return self._admm(amplitude, np.angle(spectra), stft)
        return stft.inverse(amplitude * np.exp(1j * np.angle(spectra)))
