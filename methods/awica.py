import logging
from typing import Annotated

import numpy as np
from pydantic import Field, PositiveFloat

from blinkbench import Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats, Mask

from ._drift import without_drift
from ._ica import fit_ica, rank
from ._outliers import flag_outliers, standardised_markers, trial_markers

logger = logging.getLogger("blinkbench")

_DELTA_EDGE = 4.0


class Awica(Method):
    """Automatic wavelet ICA: unmix the peaky wavelet bands, and drop their peaky sources.

    Parameters
    ----------
    threshold : What the standardised kurtosis or entropy must exceed in magnitude.
    trial : Seconds in each trial of a source.
    trial_share : A source is dropped when more than this share of its trials is flagged.
    """

    citation = (
        "Mammone, La Foresta and Morabito (2012), IEEE Sens. J. 12, 533-542; "
        "as used by Triantafyllopoulos and Megalooikonomou (2014)"
    )
    fidelity = "approximation"
    needs = Needs(channels=2, blink_channels=False, sfreq=50, duration=2)

    threshold: PositiveFloat = 1.5
    trial: Annotated[float, Field(ge=0.1)] = 0.5
    trial_share: Annotated[float, Field(ge=0, lt=1)] = 0.2

    critical_: Mask
    shares_: Floats
    selected_: Mask

    def clean(self, recording: Recording) -> Floats:
        length = round(self.trial * recording.sfreq)
        if length > recording.n_samples:
            raise NeedsError(f"{self.name} needs at least one trial of {self.trial:g} s.")
        steady = without_drift(recording)
        bands = wavelet_bands(steady.data, recording.sfreq)
        markers = standardised_markers(bands.reshape(-1, recording.n_samples))
        self.critical_ = flag_outliers(markers, self.threshold).reshape(bands.shape[:2])
        self.shares_ = np.empty(0)
        self.selected_ = np.empty(0, dtype=bool)
        critical = bands[self.critical_]
        if len(critical) < 2 or rank(critical) < 2:
            logger.info("%s flagged too few bands for ICA and removes nothing.", self.name)
            return recording.data

        ica = fit_ica(critical, "picard", self.seed)
        trials = ica.sources[:, : recording.n_samples // length * length].reshape(-1, length)
        flagged = flag_outliers(trial_markers(trials), self.threshold)
        self.shares_ = flagged.reshape(len(ica.sources), -1).mean(axis=1)
        self.selected_ = self.shares_ > self.trial_share

        if steady is not recording:
            bands = wavelet_bands(recording.data, recording.sfreq)
        given = bands[self.critical_]
        sources = ica.weights[:, self.selected_].T @ (given - given.mean(axis=1, keepdims=True))
        artifact = ica.patterns(critical)[:, self.selected_] @ sources
        cleaned = recording.data.copy()
        np.subtract.at(cleaned, np.nonzero(self.critical_)[0], artifact)
        return cleaned


def wavelet_bands(data: Floats, sfreq: float) -> Floats:
    """Split each channel into delta, theta, alpha and the rest, (channels, 4, samples).

    They sum to the centred channel. The edges are the octaves of the rate nearest 4, 8 and 16 Hz.
    """
    import pywt

    centred = data - data.mean(axis=1, keepdims=True)
    level = round(np.log2(sfreq / 2 / _DELTA_EDGE))
    slow = pywt.mra(centred, "db4", level, transform="dwt", mode="symmetric")[:3]
    return np.stack([*slow, centred - sum(slow)], axis=1)
