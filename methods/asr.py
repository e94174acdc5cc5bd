from dataclasses import replace
from typing import Any, Literal, NamedTuple

import numpy as np
import scipy
from pydantic import PositiveFloat

from blinkbench import Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.causal import CausalBand, Past, Step, in_blocks
from blinkbench.dsp.subspace import principal_axes

from ._asr_statistics import clean_distribution, window_rms
from ._asr_stream import Reconstruction
from ._drift import has_drift, without_drift
from ._offsets import without_offsets

_WINDOW_SECONDS = 0.5
_STREAM_STEP_SECONDS = 0.05  # a stream waits so long for each update, besides its look-ahead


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
        signals, settings = self._coordinates(recording), _SETTINGS[self.settings]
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
        before, step = self._coordinates(recording), _SETTINGS[self.settings].step
        after, details = process_asr(
            before,
            recording.sfreq,
            self._state,
            window_length=_WINDOW_SECONDS,
            stepsize=step,
            verbose="error",
        )
        self.mask_ = details["sample_mask"]
        return recording.data - self._basis @ (before - after)

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        size, step = self._basis.shape[1], round(_STREAM_STEP_SECONDS * layout.sfreq)
        window = int(max(_WINDOW_SECONDS * layout.sfreq, 1.5 * size) + 0.5)
        reconstruction = Reconstruction(self._state, window)
        removed, lag = in_blocks(reconstruction, size, step), reconstruction.look_ahead + step - 1
        late, high_pass = Past(layout.n_channels, lag), CausalBand(layout.sfreq, 1.0)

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
