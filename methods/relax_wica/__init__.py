"""RELAX's targeted wavelet-enhanced ICA, for the eyes."""

from typing import Annotated

import numpy as np
from pydantic import Field, PositiveFloat

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats, Mask

from .._ica import Ica, IcaMethod
from .._iclabel import EYE, labelled_ica
from .._offsets import without_offsets
from .._rates import at_rate
from .blink_metrics import follows_blinks
from .periods import blink_peaks, eye_weight
from .wavelet import large_part


class RelaxWica(IcaMethod):
    """Subtract the large wavelet coefficients of the eye components, only around eye activity.

    Parameters
    ----------
    probability : The least probability of the class "eye"; by default it must be the likeliest.
    wavelet_sfreq : The rate in Hz at which the wavelets are applied; None for the recording's.
    outlier : Seconds that a component must be an outlier to count as eye activity.
    """

    citation = (
        "Bailey, Hill, Godfrey, Perera, Rogasch, Fitzgibbon and Fitzgerald (2025), "
        "Clin. Neurophysiol. 180, 2111378; preprint doi:10.1101/2024.06.06.597688"
    )
    fidelity = "approximation"
    caveats = ("It is the eye step of RELAX alone, without its muscle step or its rejection.",)
    needs = Needs(channels=3, positions=True, sfreq=100, duration=2, at_once=1)
    trained_on = "unknown"  # it uses ICLabel

    probability: Annotated[float, Field(gt=0, le=1)] | None = None
    wavelet_sfreq: Annotated[PositiveFloat, Field(ge=100)] | None = 1000.0
    outlier: Annotated[float, Field(ge=0, le=10)] = 0.1

    probabilities_: Floats
    mask_: Mask

    start_stream = Method.start_stream  # unlike the other ICAs, it is no fixed filter

    def find_blinks(self, recording: Recording) -> tuple[Ica, Mask]:
        ica, self.probabilities_ = labelled_ica(recording, "picard-o", self.seed)
        least = self.probability or self.probabilities_.max(axis=1)
        labelled = self.probabilities_[:, EYE] >= least
        return ica, labelled | follows_blinks(recording, ica, blink_peaks(recording))

    def clean(self, recording: Recording) -> Floats:
        sources = self.sources(recording.data)
        peaks, sfreq = blink_peaks(recording), recording.sfreq
        weights, artifacts = np.zeros((2, *sources.shape))
        rate = self.wavelet_sfreq or sfreq
        for row, source in enumerate(without_offsets(sources)):
            weights[row] = eye_weight(source, peaks, sfreq, self.outlier)
            artifacts[row] = at_rate(large_part, source, sfreq, rate)
        self.mask_ = weights.any(axis=0)
        return recording.data - self.patterns_[:, self.selected_] @ (weights * artifacts)
