import numpy as np

from blinkbench.core.arrays import Complexes, Floats
from blinkbench.dsp.stft import Stft

from ._specter import SpecterBase


class Specter(SpecterBase):
    """Subtract blink components from the log spectrum, and recover the phase by ADMM."""

    citation = (
        "Rošťáková, Rosipal and Trejo (2025), Biomed. Signal Process. Control 99, 106889, "
        "doi:10.1016/j.bspc.2024.106889"
    )
    caveats = (
        "It rebuilds the signal without its phase and aims at a clean spectrum; its authors call "
        "measures that compare waveforms, as RRMSE does, unsuited to it.",
        "Its sign repair and DTW harm the spectrum; for spectral work its authors skip them.",
        "With blinks_only it uses the detector that chose the mixtures' blinks, which flatters it.",
    )
    pads = False

    fix_signs: bool = True
    dtw: bool = True

    def _to_signal(self, amplitude: Floats, spectra: Complexes, stft: Stft) -> Floats:
        phase = np.random.default_rng(self.seed).uniform(-np.pi, np.pi, amplitude.shape)
        return self._admm(amplitude, phase, stft)
