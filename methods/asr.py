"""Artifact subspace reconstruction: mne-denoise's, with a quicker calibration and a stream."""

from dataclasses import replace
from typing import Any, Literal, NamedTuple

import numpy as np
import scipy
from pydantic import PositiveFloat

from blinkbench import Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.dsp.causal import CausalBand, Past, Step, in_blocks
from blinkbench.dsp.subspace import principal_axes

from ._drift import has_drift, without_drift, without_offsets

_WINDOW_SECONDS = 0.5
_STREAM_STEP_SECONDS = 0.05  # a stream waits so long for each update, besides its look-ahead

_OVERLAP = 0.66
_FLAT = np.finfo(float).eps
_QUANTILES = np.array([0.022, 0.6])  # of the model, between which it is fitted
_STARTS = np.arange(0.022, 0.125, 0.01)  # up to a tenth of the values may be dropouts
_WIDTHS = np.arange(0.6 - 0.022, 0.1445, -0.01)  # at least a quarter must be clean
_SHAPES = 1.7 + 0.15 * np.arange(13)

_MOST_REBUILT = 0.66  # of the dimensions


class _Settings(NamedTuple):
    quiet_seconds: float
    bad_share: float
    lowest_z: float
    highest_z: float
    block: int
    step: int | None


_SETTINGS = {
    "clean_rawdata": _Settings(1.0, 0.075, -np.inf, 5.5, block=10, step=None),
    "asrpy": _Settings(0.5, 0.1, -3.5, 5.0, block=100, step=32),
}


class Asr(Method):
    """Artifact subspace reconstruction, calibrated on the recording's quiet windows.

    Parameters
    ----------
    cutoff : How many robust standard deviations a component may rise before it is rebuilt.
    settings : Whose defaults calibrate it: the authors' "clean_rawdata", or "asrpy".
    """

    citation = (
        "Mullen et al. (2015), IEEE Trans. Biomed. Eng. 62, 2553-2567; "
        "as used by Alkhoury et al. (2025), section 5.3"
    )
    fidelity = "matches authors' code"
    # Its spectral weighting has corners at 40 Hz and, above that, at 1 Hz under half the rate.
    needs = Needs(channels=2, blink_channels=False, sfreq=83, duration=10, epoch=1)
    transfers = True
    learns_blinks = False

    cutoff: PositiveFloat = 20.0
    settings: Literal["clean_rawdata", "asrpy"] = "clean_rawdata"

    calibration_: Mask
    mask_: Mask

    def learn(self, recording: Recording) -> None:
        self._basis = channel_like_basis(recording.data)
        if self._basis.shape[1] < 2:
            raise NeedsError(f"{self.name} needs two channels that are not copies of each other.")
        signals = self._coordinates(recording)
        settings = _SETTINGS[self.settings]
        self._offsets = (recording.data - without_offsets(recording.data))[:, :1].copy()
        self._drifts = has_drift(recording.data, recording.sfreq)
        try:
            self.calibration_ = quiet_samples(signals, recording.sfreq, settings)
            self._state = self._calibrate(signals[:, self.calibration_], recording.sfreq)
        except ValueError as error:
            raise NeedsError(f"{self.name} needs more quiet EEG to calibrate: {error}") from error

    def clean(self, recording: Recording) -> Floats:
        from mne_denoise.asr import process_asr

        if recording.duration < _WINDOW_SECONDS:
            raise NeedsError(f"{self.name} needs {_WINDOW_SECONDS:g} s of data to clean.")
        before = self._coordinates(recording)
        step = _SETTINGS[self.settings].step
        after, details = process_asr(
            before,
            recording.sfreq,
            self._state,
            window_length=_WINDOW_SECONDS,
            stepsize=step,
            max_mem_mb=0,  # a running covariance is quicker than storing one for each sample
            verbose="error",
        )
        self.mask_ = details["sample_mask"]
        return recording.data - self._basis @ (before - after)

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        size = self._basis.shape[1]
        step = round(_STREAM_STEP_SECONDS * layout.sfreq)
        window = int(max(_WINDOW_SECONDS * layout.sfreq, 1.5 * size) + 0.5)
        reconstruction = Reconstruction(self._state, window)
        removed = in_blocks(reconstruction, size, step)
        lag = reconstruction.look_ahead + step - 1
        late = Past(layout.n_channels, lag)
        high_pass = CausalBand(layout.sfreq, 1.0)

        def process(chunk: Floats) -> Floats:
            steady = high_pass(chunk) if self._drifts else chunk - self._offsets
            return late(chunk)[:, : chunk.shape[1]] - self._basis @ removed(self._basis.T @ steady)

        return process, lag

    def _calibrate(self, quiet: Floats, sfreq: float) -> Any:
        """Return the library's state: its weighting filter and components, with our thresholds."""
        from mne_denoise.asr import calibrate_asr

        state, _ = calibrate_asr(
            quiet,
            sfreq,
            calibration="manual",
            blocksize=_SETTINGS[self.settings].block,
            filter_kind="asr",
            # Its search for thresholds cannot be turned off, only shrunk to one point.
            max_dropout_fraction=0,
            min_clean_fraction=0.999,
            verbose="error",
        )
        axes = state.calibration_patterns.T
        components = axes @ scipy.signal.lfilter(state.filter_b, state.filter_a, quiet)
        mean, deviation = clean_distribution(window_rms(components, _WINDOW_SECONDS, sfreq)[0])
        thresholds = mean + self.cutoff * deviation
        return replace(state, thresholds=thresholds, T=thresholds[:, None] * axes)

    def _coordinates(self, recording: Recording) -> Floats:
        """Return the signals that ASR sees. It fits each window anew, so never with drift."""
        return self._basis.T @ without_offsets(without_drift(recording).data)


def quiet_samples(signals: Floats, sfreq: float, settings: _Settings) -> Mask:
    """Mark the samples of (channels, samples) that lie in no window with too many odd channels."""
    rms, windows = window_rms(signals, settings.quiet_seconds, sfreq)
    mean, deviation = clean_distribution(rms)
    scores = (rms.T - mean) / deviation
    odd = np.sum([scores < settings.lowest_z, scores > settings.highest_z], axis=2).max(axis=0)
    quiet = np.ones(signals.shape[1], dtype=bool)
    quiet[windows[odd > int(settings.bad_share * len(signals) + 0.5)]] = False
    return quiet


def channel_like_basis(data: Floats) -> Floats:
    """Return orthonormal axes that span `data`, (channels, rank), each close to one channel.

    At full rank that is the identity. Principal axes would gather a blink on one axis, and ASR
    calibrates on any window in which only one channel is disturbed.
    """
    _, axes = principal_axes(np.cov(data))
    _, pivots = scipy.linalg.qr(axes.T, mode="r", pivoting=True)
    rotation, _ = scipy.linalg.polar(axes[np.sort(pivots[: axes.shape[1]])].T)
    return axes @ rotation


def window_rms(signals: Floats, seconds: float, sfreq: float) -> tuple[Floats, Ints]:
    """Return the RMS in overlapping windows, (signals, windows), and their (windows, samples)."""
    length = int(_rounded(seconds * sfreq))
    starts = _rounded(np.arange(1, signals.shape[1] - length, length * (1 - _OVERLAP))) - 1
    windows = starts[:, None] + np.arange(length)
    return np.array([np.sqrt(np.mean(row[windows] ** 2, axis=1)) for row in signals]), windows


def clean_distribution(values: Floats) -> tuple[Floats, Floats]:
    """Return the mean and standard deviation of the clean part of each row, each (rows,).

    A truncated generalised Gaussian is fitted to a run of the sorted values. Its shape, and the
    run's start and length, minimise the divergence from the run's histogram. mne-denoise does
    the same search one channel and one shape at a time, which is nine tenths of ASR's time.
    """
    from mne_denoise.asr import fit_rms_distribution

    ordered, (n_rows, n_values) = np.sort(values, axis=1), values.shape
    limits = scipy.stats.gennorm.ppf(_QUANTILES, _SHAPES[:, None])
    least, rows = np.full(n_rows, np.inf), np.arange(n_rows)
    shape = np.zeros(n_rows, int)
    low = np.zeros(n_rows)
    high = np.zeros(n_rows)
    for count in (count for count in _rounded(n_values * _WIDTHS) if count > 1):
        picked = _rounded(n_values * _STARTS)[:, None] + np.arange(count)
        runs = ordered[:, np.minimum(picked, n_values - 1)]
        divergences = _divergences(runs, limits).reshape(n_rows, -1)
        best_shape, start = np.divmod(divergences.argmin(axis=1), len(_STARTS))
        better = divergences.min(axis=1) < least
        least = np.minimum(least, divergences.min(axis=1))
        shape[better] = best_shape[better]
        low[better], high[better] = runs[rows, start][better][:, [0, -1]].T
    scale = (high - low) / np.ptp(limits, axis=1)[shape]
    mean = low - limits[shape, 0] * scale
    deviation = scale * scipy.stats.gennorm.std(_SHAPES)[shape]
    for row in np.flatnonzero(np.isinf(least)):  # mostly flat, so the library's fallback decides
        mean[row], deviation[row] = fit_rms_distribution(values[row])
    return mean, deviation


def _divergences(runs: Floats, limits: Floats) -> Floats:
    """Compare sorted (rows, starts, values) with each shape; return (rows, shapes, starts)."""
    count = runs.shape[2]
    n_bins = int(_rounded(3 * np.log2(1 + count / 2)))
    extent = runs[..., -1:] - runs[..., :1]
    scaled = (runs - runs[..., :1]) * (n_bins / np.where(extent > _FLAT, extent, np.inf))
    bins = np.minimum(scaled.astype(int), n_bins - 1)
    bins += n_bins * np.arange(extent.size).reshape(extent.shape)  # one histogram for each run
    counts = np.bincount(bins.ravel(), minlength=n_bins * extent.size)
    observed = np.log(counts + 0.01).reshape(len(runs), 1, -1, n_bins)
    centres = limits[:, :1] + (np.arange(n_bins) + 0.5) / n_bins * np.diff(limits)
    model = scipy.special.softmax(-(np.abs(centres) ** _SHAPES[:, None]), axis=1)[:, None]
    divergences = np.sum(model * (np.log(model) - observed), axis=3) + np.log(count)
    return np.where(extent[:, None, :, 0] > _FLAT, divergences, np.inf)


def _rounded(values: "Floats | float") -> Ints:
    """Round halves up, as MATLAB does."""
    return np.floor(np.add(values, 0.5)).astype(int)


class Reconstruction:
    """Returns what ASR removes, `look_ahead` samples late, from blocks of (dimensions, samples).

    `state` is the library's calibration. The matrix that rebuilds the signal is updated at the end
    of each block, from the last `window` samples, and faded in over that block. The library's own
    starts afresh with each call.
    """

    def __init__(self, state: Any, window: int) -> None:
        size = len(state.M)
        self.look_ahead = (window + 1) // 2
        self._state, self._window = state, window
        self._filter_state = np.zeros((size, len(state.filter_a) - 1))
        self._weighted = Past(size, window)
        self._signals = Past(size, self.look_ahead)
        self._removal: Floats = np.zeros((size, size))

    def __call__(self, block: Floats) -> Floats:
        weighted, self._filter_state = scipy.signal.lfilter(
            self._state.filter_b, self._state.filter_a, block, zi=self._filter_state
        )
        recent = self._weighted(weighted)[:, -self._window :]
        before, self._removal = self._removal, self._removal_for(recent @ recent.T / self._window)
        late = self._signals(block)[:, : block.shape[1]]
        fade = (1 - np.cos(np.pi * np.linspace(0, 1, block.shape[1] + 1)[1:])) / 2
        return fade * (self._removal @ late) + (1 - fade) * (before @ late)

    def _removal_for(self, covariance: Floats) -> Floats:
        variances, axes = np.linalg.eigh(covariance)
        size, mixing = len(axes), self._state.M
        kept = variances < np.sum((self._state.T @ axes) ** 2, axis=0)
        kept[: max(size - int(_MOST_REBUILT * size + 0.5) - 1, 0)] = True
        if kept.all():
            return np.zeros_like(axes)
        return np.eye(size) - mixing @ np.linalg.pinv(axes.T[kept] @ mixing) @ axes.T[kept]
