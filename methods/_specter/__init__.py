"""SPECTER's steps. Numbers of steps, sections and equations are those of the first paper."""

import logging
from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal

import numpy as np
import scipy
from pydantic import Field, NonNegativeFloat, NonNegativeInt, PositiveFloat, PositiveInt

from blinkbench import InputError, Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import MICROVOLT, Complexes, Floats, Mask
from blinkbench.dsp import alignment
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.correlation import spearman
from blinkbench.dsp.stft import Stft

from .._adjust import adjust_blinks
from .._outliers import by_index
from .components import Removal, Solver, cp_sweep, remove, triple_c
from .phase import admm_griffin_lim

logger = logging.getLogger("blinkbench")

if TYPE_CHECKING:
    from matplotlib.figure import Figure


Rule = Literal["correlation", "adjust", "kurtosis"]

# At high rates, the bins that a low-pass has emptied would outnumber and hide those with blinks.
_HIGHEST_HERTZ = 128.0
_AMPLITUDE_FLOOR = 1e-10  # in microvolts, so that the logarithm is finite


class SpecterBase(Method):
    """What SPECTER and SPECTER 2.0 share.

    Parameters
    ----------
    window, hop : Length and spacing of the Hann windows in seconds.
    max_rank : CP models of ranks 1 to this are pooled.
    solver : "batched" (ours) or "tensorly".
    radius, neighbours : DBSCAN's radius, and its fewest points, the point itself included.
    select : "correlation", "adjust", "kurtosis", or indices from `plot_components`.
    min_correlation : What Spearman's correlation must exceed under "correlation".
    removal : "subtract", "zero", or "project-" and one of "time", "channel", "frequency".
    rho, iterations : The relaxation and the length of ADMM.
    fix_signs : Apply the sign heuristic.
    dtw : Undo shifts of up to 3 samples by dynamic time warping.
    blinks_only : Keep the input outside detected blinks.
    """

    fidelity = "from the paper"
    needs = Needs(channels=2, sfreq=32, duration=5)
    pads: ClassVar[bool]

    window: PositiveFloat = 0.5
    hop: PositiveFloat = 0.1
    max_rank: Annotated[int, Field(ge=2)] = 10
    solver: Solver = "batched"
    radius: PositiveFloat = 0.6
    neighbours: PositiveInt = 2
    select: Rule | tuple[NonNegativeInt, ...] = "correlation"
    min_correlation: Annotated[float, Field(ge=-1, le=1)] = 0.4
    removal: Removal = "subtract"
    rho: NonNegativeFloat = 0.1
    iterations: PositiveInt = 200
    fix_signs: bool
    dtw: bool
    blinks_only: bool = False

    def __init__(self, **params: Any) -> None:
        super().__init__(**params)
        if self.hop > self.window / 2:
            raise InputError(f"{self.name}: hop must be at most half of window.")

    def learn(self, recording: Recording) -> None:
        signals, stft = self._frame(recording)
        frequencies = np.fft.rfftfreq(stft.window, 1 / recording.sfreq)
        self.frequencies_ = frequencies[frequencies <= _HIGHEST_HERTZ]
        bins = len(self.frequencies_)
        tensor = _log_tensor(stft.forward(signals))[..., :bins]  # steps 1 and 1a
        centred = tensor - tensor.mean(axis=0)  # step 2
        models = cp_sweep(centred, self.max_rank, self.solver, self.seed)
        self._components = triple_c(centred, models, self.radius, self.neighbours)
        self.weights_, self.time_scores_, self.topographies_, self.spectra_ = self._components
        self._describe_frames(recording, signals, stft)
        self.selected_ = self._select(recording, recording.sfreq / stft.hop)  # step 3
        self.mask_ = detect_blinks(recording).mask()
        if not self.selected_.any():
            level = logging.WARNING if self.mask_.any() else logging.INFO
            logger.log(level, "%s selected no component, and removes nothing.", self.name)
        if self.mask_.mean() > 0.5:  # section 4.3.1
            logger.warning(
                "Blinks cover %.0f%% of the recording: %s takes part of them for the baseline.",
                100 * self.mask_.mean(),
                self.name,
            )

    def clean(self, recording: Recording) -> Floats:
        signals, stft = self._frame(recording)
        spectra = stft.forward(signals)
        tensor = _log_tensor(spectra)
        modelled = tensor[..., : len(self.frequencies_)]
        modelled[:] = remove(modelled, self._components, self.selected_, self.removal)
        self._amplitude = 10 ** tensor.transpose(1, 0, 2)  # step 3a
        rebuilt = self._to_signal(self._amplitude, spectra, stft)  # step 4
        # Section 2.1. The intervals start where the windows do, so this precedes trimming.
        if self.fix_signs:
            rebuilt = alignment.correct_signs(signals, rebuilt, stft.hop)
        start = (stft.n_samples - recording.n_samples) // 2
        cleaned = rebuilt[:, start : start + recording.n_samples] * MICROVOLT
        if self.dtw:
            cleaned = alignment.warp(_centred(recording), cleaned, recording.sfreq)
        cleaned += recording.data.mean(axis=1, keepdims=True)
        return np.where(self.mask_, cleaned, recording.data) if self.blinks_only else cleaned

    @property
    def cleaned_spectrum(self) -> Floats:
        """X_rem of the last `apply`, (channels, frames, frequencies), for signals in microvolts."""
        return self._amplitude

    def plot_components(self) -> "Figure":
        """Draw each component's time scores, topography and spectrum, to choose `select` from."""
        if self._layout is None or not len(self.weights_):
            raise InputError(f"{self.name} has no components: fit it first, or raise radius.")
        return _plot_components(self.diagnostics, self._layout)

    def _to_signal(self, amplitude: Floats, spectra: Complexes, stft: Stft) -> Floats:
        """Return signals with this `amplitude`, given the input's `spectra`."""
        raise NotImplementedError

    def _admm(self, amplitude: Floats, phase: Floats, stft: Stft) -> Floats:
        return admm_griffin_lim(amplitude, phase, stft, self.rho, self.iterations)

    def _frame(self, recording: Recording) -> tuple[Floats, Stft]:
        """Return the (padded) signals in microvolts, and their transform."""
        window, hop = (round(seconds * recording.sfreq) for seconds in (self.window, self.hop))
        if hop < 1 or window + hop > recording.n_samples:
            raise NeedsError(f"{self.name} needs a hop of one sample and room for two windows.")
        padding = (window + 1) // 2 if self.pads else 0
        signals = np.pad(_centred(recording) / MICROVOLT, ((0, 0), (padding, padding)), mode="edge")
        return signals, Stft(window, hop, signals.shape[1])

    def _describe_frames(self, recording: Recording, signals: Floats, stft: Stft) -> None:
        frontal = signals[list(recording.blink_channels)].mean(axis=0)
        # Time scores follow a blink's size, not its sign, so they are set against its RMS.
        self.frontal_rms_ = np.sqrt(np.mean(stft.frames(frontal) ** 2, axis=-1))
        self.correlations_ = spearman(*np.broadcast_arrays(self.time_scores_.T, self.frontal_rms_))
        first_centre = (stft.window - stft.n_samples + recording.n_samples) / 2
        self.times_ = (first_centre + stft.hop * np.arange(stft.n_frames)) / recording.sfreq

    def _select(self, recording: Recording, frame_rate: float) -> Mask:
        if self.select == "correlation":
            return self.correlations_ > self.min_correlation
        if self.select == "kurtosis":
            return _above_confidence_limit(scipy.stats.kurtosis(self.time_scores_))
        if self.select == "adjust":
            Needs(positions=True).check(recording, f"{self.name} with select='adjust'")
            assert recording.positions is not None
            scores = self.time_scores_.T
            return adjust_blinks(self.topographies_, scores, frame_rate, recording.positions)
        return by_index(self.select, len(self.weights_), "component")


def _centred(recording: Recording) -> Floats:
    """Return the EEG without its offsets, which would fill the lowest bins and hide the blinks."""
    return recording.data - recording.data.mean(axis=1, keepdims=True)


def _log_tensor(spectra: Complexes) -> Floats:
    """Return log10 of the amplitude as (time, channel, frequency)."""
    return np.log10(np.maximum(np.abs(spectra), _AMPLITUDE_FLOOR)).transpose(1, 0, 2)


def _above_confidence_limit(values: Floats) -> Mask:
    """Mark what exceeds the upper limit of the mean's 95% confidence interval."""
    # The largest of n values lies at most n - 1 standard errors above their mean.
    if len(values) < 2 or (t := scipy.stats.t.ppf(0.975, len(values) - 1)) >= len(values) - 1:
        logger.warning("The kurtosis rule cannot select among only %d components.", len(values))
        return np.zeros(len(values), dtype=bool)
    return values > values.mean() + t * scipy.stats.sem(values)


def _plot_components(fitted: Mapping[str, np.ndarray], layout: Recording) -> "Figure":
    """Draw the paper's figure 7 from the diagnostics and the fitted channels."""
    import matplotlib.pyplot as plt
    import mne

    count = len(fitted["weights"])
    figure, axes = plt.subplots(
        count,
        3,
        figsize=(11, 0.6 + 1.5 * count),
        width_ratios=(5, 1.2, 2),
        squeeze=False,
        layout="constrained",
    )
    envelope = fitted["frontal_rms"] / fitted["frontal_rms"].max()
    for index, (course, head, spectrum) in enumerate(axes):
        colour = "#D55E00" if fitted["selected"][index] else "#0072B2"
        scores = fitted["time_scores"][:, index]
        course.fill_between(fitted["times"], envelope * scores.max(), color="0.85", lw=0)
        course.plot(fitted["times"], scores, color=colour, lw=0.8)
        course.set_title(
            f"Component {index}: weight {fitted['weights'][index]:.3g}, "
            f"Spearman {fitted['correlations'][index]:.2f} with the frontal RMS (grey)"
            + (", removed" if fitted["selected"][index] else ""),
            loc="left",
            fontsize="medium",
        )
        course.set_ylabel("Time score")
        weights = fitted["topographies"][:, index]
        if layout.positions is None:
            head.bar(layout.ch_names, weights, color=colour)
            head.tick_params(axis="x", labelrotation=90, labelsize="xx-small")
        else:
            info = mne.pick_info(layout.to_raw().info, range(layout.n_channels))
            limits = (0, fitted["topographies"].max())
            mne.viz.plot_topomap(weights, info, axes=head, vlim=limits, cmap="Reds", show=False)
        spectrum.plot(fitted["frequencies"], fitted["spectra"][:, index], color=colour)
    axes[-1, 0].set_xlabel("Time (s)")
    axes[-1, 2].set_xlabel("Frequency (Hz)")
    return figure
