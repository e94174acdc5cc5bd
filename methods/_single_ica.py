"""ICA on the parts of one channel, which EEMD-ICA and SSA-ICA share."""

import logging
from typing import Annotated, ClassVar

import numpy as np
from pydantic import Field

from blinkbench import Needs, Recording
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.dsp.blinks import detect_in

from ._bases import Channelwise
from ._caveats import SHARES_BLINK_DETECTOR
from ._ica import Algorithm, fit_ica, rank
from ._pieces import subtract_by_piece

logger = logging.getLogger("blinkbench")


class SingleChannelIca(Channelwise):
    """Splits a channel into parts, unmixes those, and subtracts the ocular sources.

    Parameters
    ----------
    variance_ratio : How many times stronger during blinks a source must be to count as ocular.
    piece : Longer recordings are cleaned in equal pieces of about this many seconds.
    """

    fidelity = "approximation"
    caveats = (SHARES_BLINK_DETECTOR,)
    needs = Needs(blink_channels=False, sfreq=32, duration=2)
    algorithm: ClassVar[Algorithm] = "fastica"

    variance_ratio: Annotated[float, Field(gt=1)] = 3.0
    piece: Annotated[float, Field(ge=2)] = 60.0

    def split(self, signal: Floats, sfreq: float) -> Floats:
        """Hook: return (parts, samples) that add up to `signal`, in microvolts."""
        raise NotImplementedError

    def clean(self, recording: Recording) -> Floats:
        return subtract_by_piece(recording, self.rows(recording), self._artifact, self.piece)

    def _artifact(self, signal: Floats, sfreq: float) -> Floats:
        blinks = detect_in(signal * MICROVOLT, sfreq)
        inside = blinks.mask()
        if not blinks or inside.all():
            logger.info("%s cannot tell blinks from the rest in a piece, and leaves it.", self.name)
            return np.zeros(len(signal))
        # Upright, so that the same noise and the same start serve blinks of either sign.
        parts = self.split(blinks.polarity * signal, sfreq)
        if rank(parts) < 2:
            logger.warning("%s cannot split a piece in two, and leaves it.", self.name)
            return np.zeros(len(signal))
        ica = fit_ica(parts, self.algorithm, self.seed)
        ratios = ica.sources[:, inside].var(axis=1) / ica.sources[:, ~inside].var(axis=1)
        ocular = ratios >= min(self.variance_ratio, ratios.max())
        return blinks.polarity * ica.patterns(parts).sum(axis=0)[ocular] @ ica.sources[ocular]
