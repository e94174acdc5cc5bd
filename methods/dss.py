import logging

import numpy as np
from pydantic import PositiveInt

from blinkbench import Needs, NeedsError, Recording, SpatialFilter
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.subspace import RANK_TOLERANCE

from ._bases import Projection
from ._caveats import SHARES_BLINK_DETECTOR, SHARES_MIXER_MODEL

logger = logging.getLogger("blinkbench")

_EPOCH_SECONDS = (-0.25, 0.45)


class Dss(Projection):
    """Denoising source separation: project out the sources that repeat from blink to blink.

    Parameters
    ----------
    n_components : How many sources are projected out.
    """

    citation = "de Cheveigné and Parra (2014), NeuroImage 98, 487-505"
    fidelity = "from the paper"
    caveats = (SHARES_MIXER_MODEL, SHARES_BLINK_DETECTOR)
    needs = Needs(channels=2, sfreq=32, duration=2)

    n_components: PositiveInt = 1

    weights_: Floats
    patterns_: Floats
    ratios_: Floats

    def learn(self, recording: Recording) -> None:
        # In microvolts, since the library compares variances with absolute limits.
        data = (recording.data - recording.data.mean(axis=1, keepdims=True)) / MICROVOLT
        peaks = detect_blinks(recording).peaks
        epochs = peaks[:, None] + np.arange(*(round(s * recording.sfreq) for s in _EPOCH_SECONDS))
        epochs = epochs[(epochs[:, 0] >= 0) & (epochs[:, -1] < recording.n_samples)]
        if len(epochs):
            self._separate(data, data[:, epochs].mean(axis=1))
        else:
            logger.info("%s found no blinks and removes nothing.", self.name)
            self.weights_ = self.patterns_ = np.empty((recording.n_channels, 0))
            self.ratios_ = np.empty(0)
        self.filter_ = SpatialFilter(recording.ch_names, self.weights_, self.patterns_)

    def _separate(self, data: Floats, average: Floats) -> None:
        from mne_denoise.dss import compute_dss

        total, biased = (signals @ signals.T / signals.shape[1] for signals in (data, average))
        filters, patterns, self.ratios_ = compute_dss(
            total, biased, reg=RANK_TOLERANCE, verbose="error"
        )
        if self.n_components >= len(filters):
            raise NeedsError(
                f"{self.name} needs more independent channels (got {len(filters)}) "
                f"than its {self.n_components} components."
            )
        self.weights_ = filters[: self.n_components].T
        self.patterns_ = patterns[:, : self.n_components]
