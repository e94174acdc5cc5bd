import logging

import mne
import numpy as np

from blinkbench import Needs, Recording
from blinkbench.core.arrays import Floats
from blinkbench.dsp.subspace import principal_axes

from ._fixed import CentredFilter

logger = logging.getLogger("blinkbench")


class Regression(CentredFilter):
    """MNE's EOGRegression, on the EOG or, where there is none, on the blink channels."""

    citation = (
        "Gratton, Coles and Donchin (1983), Electroencephalogr. Clin. Neurophysiol. 55, 468-484; "
        "as used by Alkhoury et al. (2025), section 5.3"
    )
    fidelity = "authors' code"
    needs = Needs(channels=2, duration=1)
    uses = ("EOG",)

    coefficients_: Floats

    def learn(self, recording: Recording) -> None:
        if not len(recording.eog):
            logger.warning(
                "regression has no usable EOG and regresses on %s, which therefore come back flat.",
                ", ".join(recording.ch_names[row] for row in recording.blink_channels),
            )
        first_eog = recording.n_channels
        rows = [*range(first_eog, first_eog + len(recording.eog))] or [*recording.blink_channels]
        regressors = recording.signals[rows]
        # MNE inverts the regressors' covariance, which derived EOG channels make singular.
        _, axes = principal_axes(np.cov(regressors))
        raw = _raw(recording, axes.T @ regressors)
        self.coefficients_ = mne.preprocessing.EOGRegression(proj=False).fit(raw).coef_ @ axes.T
        self.fix(recording, np.eye(first_eog + len(recording.eog))[:, rows], self.coefficients_)


def _raw(recording: Recording, regressors: Floats) -> "mne.io.BaseRaw":
    kinds = ["eeg"] * recording.n_channels + ["eog"] * len(regressors)
    info = mne.create_info(len(kinds), recording.sfreq, kinds)
    raw = mne.io.RawArray(np.vstack([recording.data, regressors]), info, verbose="error")
    # An empty list declares the recorded reference and changes nothing.
    return raw.set_eeg_reference([], verbose="error")
