from typing import Annotated

import numpy as np
from mne_denoise.ssa import ssa_decompose
from pydantic import Field, PositiveFloat

from blinkbench import NeedsError
from blinkbench.arrays import Floats

from ._single_ica import SingleChannelIca


class SsaIca(SingleChannelIca):
    """FastICA on one channel's singular spectrum, in bands; the ocular sources are removed.

    Parameters
    ----------
    window : The embedding window in seconds.
    edges : The frequencies in Hz that divide the groups of components.
    """

    citation = (
        "Maddirala and Shaik (2018), IEEE Trans. Instrum. Meas. 67, 382-393; "
        "as described by Maddirala and Veluvolu (2021)"
    )

    window: PositiveFloat = 0.5
    edges: Annotated[tuple[PositiveFloat, ...], Field(min_length=1)] = (8.0, 16.0, 32.0)

    def split(self, signal: Floats, sfreq: float) -> Floats:
        length = round(self.window * sfreq)
        if not 2 <= length <= len(signal) // 2:
            raise NeedsError(f"{self.name} needs a window of 2 samples, and room for two windows.")
        components, _ = ssa_decompose(signal, window_length=length)
        peaks = np.abs(np.fft.rfft(components)).argmax(axis=1) * sfreq / len(signal)
        groups = np.digitize(peaks, sorted(self.edges))
        return np.array([components[groups == group].sum(axis=0) for group in np.unique(groups)])
