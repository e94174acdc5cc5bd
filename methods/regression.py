import logging

import mne
import numpy as np

from blinkbench import Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats
from blinkbench.dsp.subspace import principal_axes

from ._bases import CentredFilter

logger = logging.getLogger("blinkbench")


class Regression(CentredFilter):
    """MNE's EOGRegression, on the EOG or, if asked, on the blink channels.

    Parameters
    ----------
    sacrifice : Whether, without an EOG, it regresses on the blink channels. They come back flat.
    """

    citation = (
        "Gratton, Coles and Donchin (1983), Electroencephalogr. Clin. Neurophysiol. 55, 468-484; "
        "as used by Alkhoury et al. (2025), section 5.3"
    )
    fidelity = "authors' code"
    needs = Needs(channels=2, duration=1)
    uses = ("EOG",)

    sacrifice: bool = False

    coefficients_: Floats

    def learn(self, recording: Recording) -> None:
        if not len(recording.eog):
            names = ", ".join(recording.ch_names[row] for row in recording.blink_channels)
            if not self.sacrifice:
                raise NeedsError(
                    f"{self.name} needs an EOG channel. With sacrifice=true it regresses on "
                    f"{names} instead, which then come back flat."
                )
            logger.warning(
                "regression has no usable EOG and regresses on %s, which therefore come back flat.",
                names,
            )
        first_eog = recording.n_channels
        rows = [*range(first_eog, first_eog + len(recording.eog))] or [*recording.blink_channels]
        regressors = recording.signals[rows]
        # MNE inverts the regressors' covariance, which derived EOG channels make singular.
        _, axes = principal_axes(np.cov(regressors))
        types = ["eeg"] * recording.n_channels + ["eog"] * axes.shape[1]
        info = mne.create_info(len(types), recording.sfreq, types)
        signals = np.vstack([recording.data, axes.T @ regressors])
        raw = mne.io.RawArray(signals, info, verbose="error")
        raw.set_eeg_reference([], verbose="error")  # declares the recorded one, and changes nothing
        self.coefficients_ = mne.preprocessing.EOGRegression(proj=False).fit(raw).coef_ @ axes.T
        self.fix(recording, np.eye(first_eog + len(recording.eog))[:, rows], self.coefficients_)
