"""The one way in which every ICA here is fitted: seeded, and at the rank of the data."""

import logging
import warnings
from dataclasses import dataclass
from typing import Any, Literal

import mne
import numpy as np

from blinkbench import NeedsError, Recording
from blinkbench.core.arrays import Floats, Mask
from blinkbench.dsp.subspace import principal_axes

from ._bases import CentredFilter
from ._drift import without_drift
from ._infomax import extended_infomax

logger = logging.getLogger("blinkbench")

Algorithm = Literal["infomax", "picard", "picard-o", "fastica", "deflation"]


class _LogCosh:
    """Picard's default density, from one exponential.

    It works in place and a source at a time, since new arrays cost more than the arithmetic.
    """

    def log_lik(self, source: Floats) -> Floats:
        size = np.abs(source)
        values = _one_plus_exp(size, np.empty_like(size))
        np.log(values, out=values)
        values += size
        return values

    def score_and_der(self, sources: Floats) -> tuple[Floats, Floats]:
        scores = np.empty_like(sources)
        slopes = np.empty_like(sources)
        with np.errstate(over="ignore"):
            for source, tanh, slope in zip(sources, scores, slopes, strict=True):
                np.divide(2, _one_plus_exp(source, tanh), out=tanh)
                tanh -= 1
                np.subtract(1, np.square(tanh, out=slope), out=slope)
        return scores, slopes


def _one_plus_exp(values: Floats, out: Floats) -> Floats:
    """Write 1 + exp(-2 values) to `out`."""
    np.exp(np.multiply(values, -2, out=out), out=out)
    out += 1
    return out


_PICARD = {"extended": True, "fun": _LogCosh(), "check_fun": False}
_MNE_SOLVERS: dict[Algorithm, dict[str, Any]] = {
    # Picard maximises the likelihood of extended Infomax, in far fewer steps.
    "picard": {"method": "picard", "fit_params": _PICARD | {"ortho": False}},
    # As RELAX runs it.
    "picard-o": {"method": "picard", "fit_params": _PICARD | {"ortho": True, "tol": 1e-6}},
    # The limits of Rošťáková, Rosipal and Trejo (2025), section 3.1.
    "fastica": {"method": "fastica", "fit_params": {"tol": 1e-7}, "max_iter": 150},
    "deflation": {"method": "fastica", "fit_params": {"algorithm": "deflation"}},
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
    count = rank(signals)
    if count < 2:
        raise NeedsError(f"ICA needs two independent signals (got {count}).")
    if signals.shape[1] < _SLACK * _SAMPLES_PER_WEIGHT * count**2:
        logger.warning(
            "ICA has too little data: %d components want about %d samples.",
            count,
            _SAMPLES_PER_WEIGHT * count**2,
        )
    centred = signals - signals.mean(axis=1, keepdims=True)
    if algorithm == "infomax":
        unmixing = _by_infomax(centred, seed)
    else:
        unmixing = _by_mne(signals, count, algorithm, seed)
    sources = unmixing @ centred
    scales = sources.std(axis=1)
    return Ica(unmixing.T / scales, sources / scales[:, None], scales)


def _by_infomax(centred: Floats, seed: int) -> Floats:
    variances, axes = principal_axes(np.cov(centred))
    whitener = (axes / np.sqrt(variances)).T
    rotation = extended_infomax(whitener @ centred, seed)
    explained = variances @ np.linalg.inv(rotation) ** 2 * np.sum(rotation**2, axis=1)
    return rotation[np.argsort(-explained)] @ whitener


def _by_mne(signals: Floats, count: int, algorithm: Algorithm, seed: int) -> Floats:
    raw = mne.io.RawArray(signals, mne.create_info(len(signals), 1.0, "eeg"), verbose="error")
    model = mne.preprocessing.ICA(count, rng=seed, verbose="error", **_MNE_SOLVERS[algorithm])
    with warnings.catch_warnings():
        # Near-Gaussian sources never settle, long after the blink has.
        warnings.filterwarnings("ignore", message=".*did not converge")
        warnings.filterwarnings("ignore", message="Using a different density than tanh")
        model.fit(raw, verbose="error")
    if model.n_iter_ >= model.max_iter:
        logger.info("ICA stopped at its limit of %d steps.", model.max_iter)
    return model.unmixing_matrix_ @ model.pca_components_[:count] / model.pre_whitener_.T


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
