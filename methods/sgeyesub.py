"""Sparse generalised eye artifact subspace subtraction."""

import logging
from typing import NamedTuple

import numpy as np
import scipy
from pydantic import NonNegativeFloat, PositiveFloat

from blinkbench import Needs, Recording
from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask
from blinkbench.core.intervals import intervals, widen
from blinkbench.dsp.blinks import detect_blinks

from ._bases import CentredFilter
from ._caveats import SHARES_BLINK_DETECTOR
from ._eog import vertical_row

logger = logging.getLogger("blinkbench")

TASKS = ("rest", "horizontal", "vertical", "blink")

_NONE = np.empty(0, int)
# The authors' limits on the smoothed EOG in microvolts: for what a trial cues, and what spoils it.
_GAZE, _BLINK = 10, 75
_STRAY, _STRAY_BLINK_IN_VERTICAL = 100, 150
# In seconds.
_BLINK_MARGIN = 0.025
_STRAY_BLINK_MARGIN = 0.75
_STRAY_GAZE_MARGIN = 0.05
_SHORTEST, _SHORTEST_GAZE, _SHORTEST_REST = 0.1, 0.2, 0.25


class Labels(NamedTuple):
    """The samples of each class. Which side counts as right, or as up, makes no difference."""

    rest: Ints
    blink: Ints
    right: Ints = _NONE
    left: Ints = _NONE
    up: Ints = _NONE
    down: Ints = _NONE


def has_cues(recording: Recording) -> bool:
    """Whether it has trials of all four tasks, and a vertical and a horizontal EOG."""
    return len(recording.eog) == 2 and all(len(recording.events.get(t, ())) for t in TASKS)


def cued_labels(recording: Recording, seconds: float) -> Labels:
    """Label the samples in which the EOG shows what the trial asked for, and nothing else."""
    sfreq, row = recording.sfreq, vertical_row(recording)
    eog = _smoothed(recording.eog, sfreq)
    vertical = eog[row] * _polarity(eog[row])
    horizontal = eog[1 - row]
    found: dict[str, list[Ints]] = {name: [_NONE] for name in Labels._fields}
    starts = sorted((start, task) for task in TASKS for start in recording.events[task])
    for (start, task), (following, _) in zip(starts, [*starts[1:], (np.inf, "")], strict=True):
        trial = slice(start, min(following, start + round(seconds * sfreq)))
        for name, mask in _in_trial(task, vertical[trial], horizontal[trial], sfreq).items():
            found[name].append(start + np.flatnonzero(mask))
    return Labels(**{name: np.concatenate(parts) for name, parts in found.items()})


def _in_trial(task: str, vertical: Floats, horizontal: Floats, sfreq: float) -> dict[str, Mask]:
    def lasting(mask: Mask, seconds: float) -> Mask:
        return _without_short_runs(mask, seconds * sfreq)

    def widened(mask: Mask, seconds: float) -> Mask:
        return widen(mask, round(seconds * sfreq) - 1)

    def looks_away(eog: Floats) -> Mask:
        return lasting(eog > _STRAY, _SHORTEST_GAZE) | lasting(eog < -_STRAY, _SHORTEST_GAZE)

    if task == "blink":
        return {"blink": lasting(widened(vertical > _BLINK, _BLINK_MARGIN), _SHORTEST)}
    limit = _STRAY_BLINK_IN_VERTICAL if task == "vertical" else _STRAY
    spoilt = widened(vertical > limit, _STRAY_BLINK_MARGIN)
    if task == "rest":
        spoilt |= widened(looks_away(vertical) | looks_away(horizontal), _STRAY_GAZE_MARGIN)
        return {"rest": lasting(~spoilt, _SHORTEST_REST)}
    cued, other = (vertical, horizontal) if task == "vertical" else (horizontal, vertical)
    spoilt |= looks_away(other)
    sides = (lasting(sign * cued > _GAZE, _SHORTEST_GAZE) & ~spoilt for sign in (1, -1))
    names = ("up", "down") if task == "vertical" else ("right", "left")
    return {name: lasting(side, _SHORTEST) for name, side in zip(names, sides, strict=True)}


def detected_labels(recording: Recording) -> Labels:
    """Label the top of each detected blink, and as rest what lies 0.75 s from all of them."""
    blinks = detect_blinks(recording)
    if not blinks:
        return Labels(_NONE, _NONE)
    trace = blinks.polarity * _smoothed(recording.frontal, recording.sfreq)
    # A blink is smaller on the forehead than on the EOG, for which the authors set their limit.
    limit = min(_BLINK, float(np.median(trace[blinks.peaks])) / 2)
    blink = widen(blinks.mask() & (trace > limit), round(_BLINK_MARGIN * recording.sfreq) - 1)
    rest = ~widen(blink, round(_STRAY_BLINK_MARGIN * recording.sfreq))
    if rest.sum() < blink.sum():  # blinks in quick succession
        rest = ~blinks.mask()
    return Labels(np.flatnonzero(rest), np.flatnonzero(blink))


def _smoothed(signals: Floats, sfreq: float) -> Floats:
    """Low-pass at 5 Hz, and return microvolts from the median."""
    smooth = scipy.signal.sosfiltfilt(scipy.signal.butter(2, 5, fs=sfreq, output="sos"), signals)
    return (smooth - np.median(smooth, axis=-1, keepdims=True)) / MICROVOLT


def _polarity(vertical: Floats) -> int:
    """Return the sign that most of the largest hundredth of the samples have."""
    largest = vertical[np.abs(vertical) >= np.percentile(np.abs(vertical), 99)]
    return 1 if np.median(largest) >= 0 else -1


def _without_short_runs(mask: Mask, samples: float) -> Mask:
    kept = np.zeros_like(mask)
    for start, stop in intervals(mask):
        kept[start:stop] = stop - start >= samples
    return kept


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
        self.weights_ = weights
        self.patterns_ = patterns[: recording.n_channels]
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


def logistic_weights(first: Floats, second: Floats, ridge: Floats, l1: float) -> Floats:
    """Return the w, (signals,), that tells two classes of (signals, samples) apart.

    With y = 1 in `first` and -1 in `second`, w and b minimise
    mean log(1 + exp(-y (w'x + b))) + w' ridge w / 2 + l1 |w|_1.
    """
    samples = np.hstack([first, second])
    signs = np.repeat([1.0, -1.0], [first.shape[1], second.shape[1]])
    signed = (samples - samples.mean(axis=1, keepdims=True)) * signs
    scale = np.sqrt(np.mean(np.diag(ridge) + samples.var(axis=1)))  # makes the unknowns near 1

    def loss(unknowns: Floats) -> tuple[float, Floats]:
        # As the difference of two non-negative parts, w has a smooth penalty.
        parts = unknowns[:-1].reshape(2, -1) / scale
        bias = unknowns[-1]
        w = parts[0] - parts[1]
        margins = w @ signed + bias * signs
        misfits = scipy.special.expit(-margins) / len(signs)
        value = np.logaddexp(0, -margins).mean() + w @ ridge @ w / 2 + l1 * parts.sum()
        slope = ridge @ w - signed @ misfits
        return value, np.r_[(l1 + slope) / scale, (l1 - slope) / scale, -signs @ misfits]

    bounds = [(0, None)] * (2 * len(samples)) + [(None, None)]
    options = {"ftol": 1e-14, "gtol": 1e-8}
    best = scipy.optimize.minimize(
        loss, np.zeros(len(bounds)), method="L-BFGS-B", jac=True, bounds=bounds, options=options
    )
    return np.subtract(*best.x[:-1].reshape(2, -1)) / scale


def shrunk_covariance(signals: Floats) -> Floats:
    """Return the covariance of (signals, samples), with its correlations shrunk towards 0.

    The share is the sum of their estimated variances over the sum of their squares
    (Schäfer and Strimmer 2005).
    """
    n = signals.shape[1]
    deviations = signals.std(axis=1, ddof=1, keepdims=True)
    scores = (signals - signals.mean(axis=1, keepdims=True)) / np.where(deviations, deviations, 1)
    products, squares = scores @ scores.T / n, scores**2
    variances = (squares @ squares.T / n - products**2) * n**2 / (n - 1) ** 3
    correlations = products * n / (n - 1)
    apart = ~np.eye(len(signals), dtype=bool)
    total = np.sum(correlations[apart] ** 2)
    correlations[apart] *= 1 - np.clip(variances[apart].sum() / total, 0, 1) if total else 0
    return correlations * deviations * deviations.T
