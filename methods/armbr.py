"""ARMBR: artifact-reference multivariate backward regression. Equations are the paper's."""

import logging
from collections.abc import Sequence
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PositiveFloat

from blinkbench import InputError, Needs, Recording, SpatialFilter
from blinkbench.base.method import ChannelList
from blinkbench.core.arrays import MICROVOLT, Floats, Mask
from blinkbench.core.channels import find_channel
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.subspace import principal_axes
from blinkbench.preprocessing.usable import UsableEEG

from ._bases import Projection
from ._drift import without_drift

logger = logging.getLogger("blinkbench")

ALPHAS = np.arange(0.01, 10, 0.1)
_QUANTILES = (0.159, 0.5, 0.841)
_COMPONENT_BAND = (1.0, 8.0)
_SEGMENTS_ALWAYS_KEPT = 3
_VALUES_AT_ONCE = 1_000_000


class Armbr(Projection):
    """Regress a thresholded frontal signal on all channels, and project that source out.

    Parameters
    ----------
    alpha : The threshold in robust deviations above the median (eq. 11); by default the best
        by eq. 12.
    threshold : The threshold in microvolts, instead of `alpha`.
    references : Groups of channels that each give one column of the reference; by default the
        blink channels give the only one.
    reject : Segments whose steepest step is this many deviations from that of the earlier ones
        are left out of fitting (eq. 10); None keeps all.
    segment : The length of those segments in seconds.
    """

    citation = (
        "Alkhoury, Scanavini, Louviot, Radanovic, Shah and Hill (2025), J. Neural Eng. 22, 036048, "
        "doi:10.1088/1741-2552/ade566"
    )
    fidelity = "matches authors' code"
    needs = Needs(channels=2, sfreq=32, duration=2)

    alpha: PositiveFloat | None = None
    threshold: PositiveFloat | None = None
    references: Annotated[tuple[ChannelList, ...], Field(min_length=1)] | None = None
    reject: PositiveFloat | None = 5.0
    segment: Annotated[float, Field(ge=1)] = 15.0

    def __init__(self, **params: Any) -> None:
        super().__init__(**params)
        if self.alpha is not None and self.threshold is not None:
            raise InputError("armbr takes alpha or threshold, not both.")

    def learn(self, recording: Recording) -> None:
        recording = without_drift(recording)
        references = self._reference_signals(recording)
        self.kept_ = np.logical_and.reduce([self._kept(r, recording.sfreq) for r in references])
        floor, median, ceiling = np.quantile(references[:, self.kept_], _QUANTILES, axis=1)
        spread = (ceiling - floor) / 2
        used = self.kept_ & (references > floor[:, None]).all(axis=0)
        at = ", ".join(recording.ch_names[r] for rows in self._groups(recording) for r in rows)
        if used.sum() < 2:
            raise InputError(f"armbr's reference is flat ({at}). Choose other blink_channels.")
        searches = self.threshold is None and self.alpha is None
        grams = _grams(recording) if searches else ()  # first, as each step takes a copy
        regression = _Regression(recording.data.compress(used, axis=1))

        if self.threshold is not None:
            alphas = (self.threshold * MICROVOLT - median) / spread
        elif self.alpha is not None:
            alphas = np.full(len(references), self.alpha)
        else:
            candidates = median[:, None] + spread[:, None] * ALPHAS
            self.delta_ = _delta(grams, regression, references[:, used], candidates)
            alphas = ALPHAS[np.nan_to_num(self.delta_).argmax(axis=1)]
        thresholds = median + alphas * spread  # eq. 11
        masks = references > thresholds[:, None]  # eq. 2

        self.alpha_ = alphas.squeeze()
        self.threshold_ = thresholds.squeeze() / MICROVOLT
        self.mask_ = masks.any(axis=0)
        self.filter_ = regression.spatial_filter(recording.ch_names, masks[:, used])  # for eq. 8
        self.weights_ = self.filter_.weights
        self.patterns_ = self.filter_.patterns
        if not self.weights_.size:
            logger.info("armbr found nothing above its threshold at %s, and removes nothing.", at)

    @staticmethod
    def filter_for(recording: Any, reference: Floats) -> SpatialFilter:
        """Fit eqs. 3-7 to any `reference`, (columns, samples), such as marks or a mains cosine.

        `recording` is as for `fit`; no threshold and no segment rejection is involved.
        """
        eeg = UsableEEG(recording)
        good = eeg.good
        targets = np.atleast_2d(np.asarray(reference, dtype=float))
        if targets.shape[1:] != good.shape or not np.isfinite(targets).all():
            raise InputError(f"The reference must be finite and (columns, {len(good)}).")
        given = eeg.varying()
        return _Regression(given.data.copy()).spatial_filter(given.ch_names, targets[:, good])

    def _groups(self, recording: Recording) -> list[list[int]]:
        if self.references is None:
            return [list(recording.blink_channels)]
        return [[find_channel(c, recording.ch_names) for c in group] for group in self.references]

    def _reference_signals(self, recording: Recording) -> Floats:
        """Return B_ref, (columns, samples), each column turned so that it is skewed right."""
        signals = np.array([recording.data[rows].mean(axis=0) for rows in self._groups(recording)])
        signals[np.median(signals, axis=1) > signals.mean(axis=1)] *= -1
        return signals

    def _kept(self, reference: Floats, sfreq: float) -> Mask:
        """Mark the samples whose segment passes eq. 10."""
        # The authors' code skips a sample after each segment. That can decide between two
        # thresholds of nearly equal merit, so it is skipped here too.
        stride = int(self.segment * sfreq) + 1
        inside = np.arange(len(reference)) % stride < stride - 1
        steps = np.abs(np.diff(reference, append=reference[-1])) * inside
        steepest = np.maximum.reduceat(steps, np.arange(0, len(steps), stride))
        kept = np.ones(len(steepest), dtype=bool)
        for index in range(_SEGMENTS_ALWAYS_KEPT, len(steepest) if self.reject else 0):
            earlier = steepest[:index]
            if abs(steepest[index] - earlier.mean()) > self.reject * earlier.std():
                # The outlier must not widen the limits for the segments after it.
                kept[index], steepest[index] = False, earlier.mean()
        return np.repeat(kept, stride)[: len(reference)] & inside


class _Regression:
    """Least squares of any target on the same (channels, samples), factorised once.

    It takes the array over, and centres it in place.
    """

    def __init__(self, data: Floats) -> None:
        data -= data.mean(axis=1, keepdims=True)  # stands for eq. 3's intercept
        self.centred = data
        self.covariance = self.centred @ self.centred.T / (data.shape[1] - 1)
        variances, axes = principal_axes(self.covariance)
        self._inverse = (axes / variances) @ axes.T

    def weights(self, cross: Floats) -> Floats:
        """Solve eq. 5 for X'B, (channels, targets), scaled to give sources of unit variance."""
        weights = self._inverse @ cross
        return weights / np.sqrt(_quadratic(self.covariance, weights))

    def weights_above(self, reference: Floats, thresholds: Floats) -> Floats:
        """Return `weights` for the mask of each rising threshold, until a mask is empty."""
        # The masks are nested, so one running sum from the top holds X'B for all of them.
        passed = np.searchsorted(thresholds, reference)
        layers = np.array([np.bincount(passed, channel) for channel in self.centred])
        return self.weights(layers[:, :0:-1].cumsum(axis=1)[:, ::-1])

    def spatial_filter(self, names: Sequence[str], targets: Floats | Mask) -> SpatialFilter:
        """Return eqs. 5-7 for `targets`, (columns, samples); a constant column adds nothing."""
        varying = targets[(targets != targets[:, :1]).any(axis=1)]
        weights = self.weights(self.centred @ varying.T)
        # Eq. 6, and its general form for sources that are correlated with each other.
        source_covariance = weights.T @ self.covariance @ weights
        patterns = self.covariance @ weights @ np.linalg.pinv(source_covariance, rtol=1e-10)
        return SpatialFilter(tuple(names), weights, patterns)


def _grams(recording: Recording) -> tuple[Floats, ...]:
    """Return X X' of the 1-8 Hz band, and of the rest."""
    slow = np.empty(recording.data.shape)
    step = max(1, _VALUES_AT_ONCE // recording.n_samples)
    for rows in (slice(first, first + step) for first in range(0, len(slow), step)):
        slow[rows] = bandpass(recording.data[rows], recording.sfreq, *_COMPONENT_BAND)
    slow_gram = slow @ slow.T
    rest = np.subtract(recording.data, slow, out=slow)
    return slow_gram, rest @ rest.T


def _delta(
    grams: tuple[Floats, ...], regression: _Regression, references: Floats, thresholds: Floats
) -> Floats:
    """Return eq. 13 as (references, thresholds), NaN where the mask is empty.

    Filtering is linear, so both energies are quadratic forms of the weights.
    """
    slow_gram, rest_gram = grams
    delta = np.full(thresholds.shape, np.nan)
    for row, reference in enumerate(references):
        weights = regression.weights_above(reference, thresholds[row])
        ratios = _quadratic(slow_gram, weights) / _quadratic(rest_gram, weights)
        delta[row, : len(ratios)] = ratios
    return delta


def _quadratic(matrix: Floats, columns: Floats) -> Floats:
    return np.sum(columns * (matrix @ columns), axis=0)
