"""The one way in which every ICA here is fitted: seeded, and at the rank of the data."""

import logging
import warnings
from dataclasses import dataclass
from typing import Literal

import numpy as np

from blinkbench import NeedsError, Recording
from blinkbench.core.arrays import Floats, Mask
from blinkbench.dsp.subspace import principal_axes

from ._bases import CentredFilter
from ._drift import without_drift
from ._infomax import extended_infomax
from ._picard import picard

logger = logging.getLogger("blinkbench")

Algorithm = Literal["infomax", "picard", "picard-o", "fastica", "deflation"]

# The tolerance, and the most steps.
_LIMITS: dict[Algorithm, tuple[float, int]] = {
    "picard": (1e-7, 500),  # it maximises the likelihood of extended Infomax, in far fewer steps
    "picard-o": (1e-6, 500),  # as RELAX runs it
    "fastica": (1e-7, 150),  # Rošťáková, Rosipal and Trejo (2025), section 3.1
    "deflation": (1e-4, 1000),
}
_SAMPLES_PER_WEIGHT = 20
_SLACK = 0.9  # 20 is a rule of thumb, which a recording may miss by a tenth


@dataclass(frozen=True, eq=False)
class Ica:
    """A fitted ICA.

    Attributes
    ----------
    weights : (signals, components), which extract the sources from the centred signals.
    sources : (components, samples), each with zero mean and unit variance.
    scales : (components,), the standard deviation at which the solver left each source.
    """

    weights: Floats
    sources: Floats
    scales: Floats

    def patterns(self, signals: Floats) -> Floats:
        """Regress (signals, samples) on the sources: the mixing matrix, in any reference."""
        centred = signals - signals.mean(axis=1, keepdims=True)
        return np.linalg.solve(self.sources @ self.sources.T, self.sources @ centred.T).T


def rank(signals: Floats) -> int:
    """Count the independent rows of (signals, samples)."""
    return len(principal_axes(np.cov(signals))[0])


def fit_ica(signals: Floats, algorithm: Algorithm, seed: int) -> Ica:
    """Decompose (signals, samples). The sources that explain the most variance come first."""
    variances, axes = principal_axes(np.cov(signals))
    count = len(variances)
    if count < 2:
        raise NeedsError(f"ICA needs two independent signals (got {count}).")
    if signals.shape[1] < _SLACK * _SAMPLES_PER_WEIGHT * count**2:
        logger.warning(
            "ICA has too little data: %d components want about %d samples.",
            count,
            _SAMPLES_PER_WEIGHT * count**2,
        )
    centred = signals - signals.mean(axis=1, keepdims=True)
    whitener = (axes / np.sqrt(variances)).T
    # With MNE's signs, which make each largest value positive, a seed gives MNE's start.
    whitener *= [[np.sign(row.max() + row.min())] for row in whitener @ centred]
    rotation = _unmix(whitener @ centred, algorithm, seed)
    explained = variances @ np.linalg.inv(rotation) ** 2 * np.sum(rotation**2, axis=1)
    unmixing = rotation[np.argsort(-explained)] @ whitener
    sources = unmixing @ centred
    scales = sources.std(axis=1)
    return Ica(unmixing.T / scales, sources / scales[:, None], scales)


def _unmix(white: Floats, algorithm: Algorithm, seed: int) -> Floats:
    """Return the unmixing matrix, (components, signals), of whitened (signals, samples)."""
    if algorithm == "infomax":
        return extended_infomax(white, seed)
    tolerance, most_steps = _LIMITS[algorithm]
    if algorithm in ("picard", "picard-o"):
        rotation, steps = picard(white, seed, tolerance, most_steps, algorithm == "picard-o")
    else:
        from sklearn.decomposition import FastICA

        kind = "parallel" if algorithm == "fastica" else algorithm
        model = FastICA(algorithm=kind, whiten=False, tol=tolerance, max_iter=most_steps)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", message=".*did not converge")
            model.set_params(random_state=seed).fit(white.T)
        rotation, steps = model.components_, model.n_iter_
    if steps >= most_steps:  # near-Gaussian sources never settle, long after the blink has
        logger.info("ICA stopped at its limit of %d steps.", most_steps)
    return rotation


class IcaMethod(CentredFilter):
    """Subtracts some independent components of the channels; subclasses say which."""

    weights_: Floats
    patterns_: Floats
    selected_: Mask

    def find_blinks(self, recording: Recording) -> tuple[Ica, Mask]:
        """Hook: fit an ICA, and mark its blink components."""
        raise NotImplementedError

    def learn(self, recording: Recording) -> None:
        steady = without_drift(recording)
        ica, self.selected_ = self.find_blinks(steady)
        self.weights_ = ica.weights
        self.patterns_ = ica.patterns(steady.data)
        self.fix(recording, self.weights_[:, self.selected_], self.patterns_[:, self.selected_])
        if not self.selected_.any():
            logger.info("%s found no blink component and removes nothing.", self.name)
