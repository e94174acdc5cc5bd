"""Sparse generalised eye artifact subspace subtraction."""

import logging

import numpy as np
from pydantic import NonNegativeFloat, PositiveFloat

from blinkbench import Needs, Recording
from blinkbench.core.arrays import MICROVOLT, Floats, Ints

from .._caveats import SHARES_BLINK_DETECTOR
from .._fixed import CentredFilter
from .labels import Labels, cued_labels, detected_labels, has_cues
from .regression import logistic_weights, shrunk_covariance

logger = logging.getLogger("blinkbench")


class Sgeyesub(CentredFilter):
    """Subtract the subspaces that tell eye movements, and then blinks, from rest.

    Parameters
    ----------
    l2 : The penalty on what a filter passes of resting EEG.
    l1 : The penalty on the sizes of its weights, for signals in microvolts.
    events : Whether it calibrates on the cued trials that the events mark, as its authors do.
    trial : Seconds that a cued trial lasts from its event.
    """

    citation = (
        "Kobler, Sburlea, Lopes-Dias, Schwarz, Hirata and Müller-Putz (2020), NeuroImage 218, "
        "117000, doi:10.1016/j.neuroimage.2020.117000"
    )
    fidelity = "approximation"
    caveats = (
        "Its authors calibrate it on cued trials. Wherever it is given none, it calibrates on "
        "detected blinks and leaves eye movements alone.",
        SHARES_BLINK_DETECTOR,
    )
    needs = Needs(channels=2, sfreq=32, duration=2)
    uses = ("EOG",)

    l2: PositiveFloat = 1.0
    l1: NonNegativeFloat = 0.01
    events: bool = False
    trial: PositiveFloat = 8.0

    cued_: bool
    weights_: Floats
    patterns_: Floats

    def learn(self, recording: Recording) -> None:
        labels = self._labels(recording)
        signals = (recording.signals - recording.signals.mean(axis=1, keepdims=True)) / MICROVOLT
        weights: Floats = np.empty((len(signals), 0))
        patterns = weights
        if self.cued_:
            weights, patterns = self._movements(signals, labels)
        if len(labels.blink) and len(labels.rest) > 1:
            correction = np.eye(len(signals)) - patterns @ weights.T
            weight, pattern = self._blinks(correction @ signals, labels)
            weights = np.hstack([weights, correction.T @ weight])
            patterns = np.hstack([patterns, pattern])
        else:
            logger.info("%s cannot tell blinks from rest, and removes nothing.", self.name)
        self.weights_, self.patterns_ = weights, patterns[: recording.n_channels]
        self.fix(recording, self.weights_, self.patterns_)

    def _labels(self, recording: Recording) -> Labels:
        self.cued_ = False
        if has_cues(recording):
            labels = cued_labels(recording, self.trial)
            missing = [name for name, samples in labels._asdict().items() if not len(samples)]
            if not missing:
                self.cued_ = True
                return labels
            logger.warning("%s found no %s samples in the cued trials.", self.name, missing[0])
        logger.info("%s calibrates on detected blinks.", self.name)
        return detected_labels(recording)

    def _movements(self, signals: Floats, labels: Labels) -> tuple[Floats, Floats]:
        """Tell up from down and left from right, each class repeated to the size of the largest."""
        classes = labels.up, labels.down, labels.right, labels.left
        size = max(map(len, classes))
        pairs = np.array([np.resize(samples, size) for samples in classes]).reshape(2, 2, size)
        return self._subspace(signals, pairs, labels.rest)

    def _blinks(self, signals: Floats, labels: Labels) -> tuple[Floats, Floats]:
        """Tell blinks, each sample at most twice, from as many of the first samples of rest."""
        size = min(2 * len(labels.blink), len(labels.rest))
        pairs = np.array([[np.resize(labels.blink, size), labels.rest[:size]]])
        return self._subspace(signals, pairs, labels.rest)

    def _subspace(self, signals: Floats, pairs: Ints, rest: Ints) -> tuple[Floats, Floats]:
        """Return filters W and patterns A = R W (W'R W)^-1, each (signals, pairs).

        `pairs` is (pairs, 2, samples): the samples of the two classes that each filter separates.
        R is the covariance of them all.
        """
        ridge = self.l2 * shrunk_covariance(signals[:, rest])
        weights = np.column_stack(
            [logistic_weights(signals[:, a], signals[:, b], ridge, self.l1) for a, b in pairs]
        )
        spread = shrunk_covariance(signals[:, pairs.ravel()]) @ weights
        return weights, spread @ np.linalg.pinv(weights.T @ spread)
