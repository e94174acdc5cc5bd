"""EEGOAR-Net with its authors' weights. PyTorch is imported only when it is needed."""

import logging
from collections.abc import Sequence
from math import ceil

import numpy as np

from blinkbench import Download, Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import MICROVOLT, Floats, reuse_large_arrays
from blinkbench.core.channels import sites
from blinkbench.core.errors import listed
from blinkbench.dsp.causal import Step, in_blocks

from .._drift import without_offsets
from .._pieces import artifact_by

logger = logging.getLogger("blinkbench")

WEIGHTS = Download(
    "eegoar-net/EEGOAR-Net_weights.h5",
    "https://raw.githubusercontent.com/dmarcos97/EEGOAR-Net/"
    "4e67cb9176dcfcba8aa4d8dfdcb4059994d75e8a/EEGOAR-Net_weights.h5",
    "b99eb1ed6a64d924cbcf4db9d78e027d7a5e6adf88eada628e50db65c0a896f3",
)
SLOTS = """
    Fpz AF8 AF4 AF3 AF7 F8 F6 F4 F2 Fz F1 F3 F5 F7 FC6 FC4 FC2 FCz FC1 FC3 FC5 FT10 FT8 FT7 FT9
    T8 C6 C4 C2 Cz C1 C3 C5 T7 TP10 TP8 TP7 TP9 CP6 CP4 CP2 CPz CP1 CP3 CP5
    P8 P6 P4 P2 Pz P1 P3 P5 P7 PO10 PO8 PO4 POz PO3 PO7 PO9 O2 Oz O1
""".split()  # noqa: SIM905
_STAND_INS = {"Fp1": "AF7", "Fp2": "AF8"}
_SFREQ = _SIZE = 128


class EegoarNet(Method):
    """A convolutional U-Net that cleans each second of up to 64 channels, with no calibration."""

    citation = "Marcos-Martínez et al. (2025), doi:10.1016/j.bspc.2025.108147"
    fidelity = "matches authors' code"
    caveats = (
        "It has no input for Fp1 or Fp2. We give them those of AF7 and AF8 where these are free, "
        "which its authors do not; otherwise they stay as they are.",
    )
    needs = Needs(channels=2, blink_channels=False, duration=1, epoch=4, packages=("torch", "h5py"))
    transfers = True
    learns_blinks = False
    depends_on = (WEIGHTS,)
    trained_on = ("osf-eye",)

    def learn(self, recording: Recording) -> None:
        from .network import Network

        self._slots = _slots_of(recording.ch_names)
        if not self._slots:
            raise NeedsError(f"{self.name} needs channels with names of the 10-10 system.")
        others = [n for row, n in enumerate(recording.ch_names) if row not in self._slots]
        if others:
            logger.warning("%s has no input for %s, and leaves them.", self.name, listed(others))
        reuse_large_arrays()  # or every layer's output would fault its pages in anew
        self._network = Network(WEIGHTS.fetch())
        self._offsets = (recording.data - without_offsets(recording.data))[:, :1].copy()

    def clean(self, recording: Recording) -> Floats:
        return recording.data - self._artifact(without_offsets(recording.data), recording.sfreq)

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        def step(window: Floats) -> Floats:
            return window - self._artifact(window - self._offsets, layout.sfreq)

        size = ceil(layout.sfreq * _SIZE / _SFREQ)
        return in_blocks(step, layout.n_channels, size), size - 1

    def _artifact(self, data: Floats, sfreq: float) -> Floats:
        rows, slots = list(self._slots), list(self._slots.values())

        def network(windows: Floats) -> Floats:
            filled = np.zeros((len(SLOTS), _SIZE), np.float32)
            for window in windows:  # one at a time stays within the processor's cache
                filled[slots] = window
                window[:] = self._network(filled, slots)
            return windows

        found = np.zeros_like(data)
        found[rows] = MICROVOLT * artifact_by(network, data[rows] / MICROVOLT, sfreq, _SFREQ, _SIZE)
        return found


def _slots_of(names: Sequence[str]) -> dict[int, int]:
    """Return the network's input for each row that has one."""
    own = sites(names)
    moved = {site: other for site, other in _STAND_INS.items() if other not in own}
    places = (moved.get(site or "", site) for site in own)
    return {row: SLOTS.index(place) for row, place in enumerate(places) if place in SLOTS}
