"""Tucker decomposition of wavelet coefficients, after section 3 of the paper."""

import logging
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Literal

import numpy as np
import scipy
from pydantic import Field, NonNegativeInt, PositiveFloat, PositiveInt

from blinkbench import InputError, Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats
from blinkbench.core.intervals import centred
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.subspace import principal_axes

from ._outliers import by_index, flag_outliers, standardised_markers

logger = logging.getLogger("blinkbench")

_OMEGA = 5.0
_LEAST_COVERAGE = 1e-3


class CwtTucker(Method):
    """Remove the peaky temporal signatures of a Tucker model of the wavelet coefficients.

    Parameters
    ----------
    rank : Signatures per mode, capped by the size of each.
    threshold : What the standardised kurtosis or entropy must exceed in magnitude.
    select : Indices of temporal signatures to remove, instead of that rule.
    removal : "zero" rebuilds from the other signatures; "subtract" also keeps the residual.
    lowest : The lowest wavelet's centre frequency in Hz.
    voices : Wavelets per octave, up to the Nyquist frequency.
    epoch : Seconds around each detected blink to clean, one by one; by default the whole at once.
    """

    citation = (
        "Triantafyllopoulos and Megalooikonomou (2014), doi:10.1007/978-3-662-44722-2_17; "
        "as read by Rošťáková, Rosipal and Trejo (2025), appendix B"
    )
    fidelity = "from the paper"
    caveats = (
        "Its paper cleans one short epoch around one marked blink. On a whole recording its rule "
        "flags something even without blinks, and zeroing keeps only a model of rank 15.",
        "With epoch it uses the detector that chose the mixtures' blinks, which flatters it.",
    )
    needs = Needs(channels=2, blink_channels=False, sfreq=32, duration=1)

    rank: PositiveInt = 15
    threshold: PositiveFloat = 1.5
    select: tuple[NonNegativeInt, ...] | None = None
    removal: Literal["zero", "subtract"] = "zero"
    lowest: PositiveFloat = 0.5
    voices: Annotated[int, Field(ge=2)] = 4
    epoch: Annotated[float, Field(ge=1)] | None = None

    def __init__(self, **params: Any) -> None:
        super().__init__(**params)
        if self.epoch and self.select is not None:
            raise InputError(f"{self.name}: select cannot be used with epoch.")

    def learn(self, recording: Recording) -> None:
        if self.epoch:
            self.peaks_ = detect_blinks(recording).peaks
            return
        if self.lowest > recording.sfreq / 4:
            raise NeedsError(f"{self.name} needs a rate of at least four times lowest.")
        self._cwt = MorletCwt(recording.n_samples, recording.sfreq, self.lowest, self.voices)
        self.frequencies_ = self._cwt.frequencies
        scaled = np.array([(signal - signal.min()) / np.ptp(signal) for signal in recording.data])
        cosines = scipy.fft.dct(scaled, norm="ortho")[:, None] * self._cwt.responses
        model = tucker_model(cosines, self.rank, self.seed)  # eq. 2
        self.core_, (self.topographies_, self.spectra_, self.time_scores_) = model
        self.markers_ = standardised_markers(self.time_scores_.T)
        if self.select is None:
            self.selected_ = flag_outliers(self.markers_, self.threshold)
        else:
            self.selected_ = by_index(self.select, self.time_scores_.shape[1], "signature")
        if not self.selected_.any():
            logger.info("%s selected no signature.", self.name)

    def clean(self, recording: Recording) -> Floats:
        if self.epoch:
            return self._by_epoch(recording, math.ceil(self.epoch * recording.sfreq))
        used = ~self.selected_ if self.removal == "zero" else self.selected_
        courses = self.core_[..., used] @ self.time_scores_[:, used].T
        # The inverse is linear, so it is applied before the spatial signatures mix the sources.
        sources = np.array([self._cwt.inverse(self.spectra_ @ course) for course in courses])
        rebuilt = np.ptp(recording.data, axis=1, keepdims=True) * (self.topographies_ @ sources)
        if self.removal == "subtract":
            return recording.data - rebuilt
        return rebuilt + recording.data.mean(axis=1, keepdims=True)  # wavelets carry no mean

    def _by_epoch(self, recording: Recording, length: int) -> Floats:
        """Clean `length` samples around each blink; where epochs overlap, the nearer one counts."""
        cleaned = recording.data.copy()
        whole = type(self)(**self.params | {"epoch": None})
        limits = [0, *(self.peaks_[:-1] + self.peaks_[1:]) // 2, recording.n_samples]
        for number, peak in enumerate(self.peaks_):
            span = centred(peak, length, recording.n_samples)
            epoch = recording.take(span)
            own = np.arange(max(span.start, limits[number]), min(span.stop, limits[number + 1]))
            cleaned[:, own] = whole.fit(epoch).apply(epoch).data[:, own - span.start]
        return cleaned


def tucker_model(cosines: Floats, rank: int, seed: int) -> tuple[Floats, list[Floats]]:
    """Fit (channel, scale, time) from a random start; return the core and orthonormal factors.

    `cosines` is that tensor's orthonormal cosine transform in time. Time is rotated further, onto
    the at most channels x scales directions that the data spans. That changes no model's fit, and
    makes the iteration independent of the length.
    """
    from tensorly.decomposition import tucker

    unfolded = cosines.reshape(-1, cosines.shape[2])
    if is_long := unfolded.shape[1] > len(unfolded):
        energies, axes = principal_axes(unfolded @ unfolded.T)
        compact = (axes * np.sqrt(energies)).reshape(*cosines.shape[:2], -1)
    else:
        compact = scipy.fft.idct(cosines, norm="ortho")
    ranks = [min(rank, size) for size in compact.shape]
    core, factors = tucker(compact, ranks, init="random", random_state=seed)
    if is_long:
        courses = (axes / np.sqrt(energies) @ factors[2]).T @ unfolded
        factors[2] = scipy.fft.idct(courses, norm="ortho").T
    return core, list(factors)


@dataclass(frozen=True)
class MorletCwt:
    """The real Morlet wavelet exp(-t^2 / 2) cos(5t), divided by each scale.

    Scales fall geometrically, `voices` to the octave, from `lowest` Hz to the Nyquist frequency.
    With that spacing and weight the coefficients hold each frequency's energy in proportion.
    A signal of `n_samples` is mirrored at its ends, which makes the transform a cosine filter.
    PyWavelets offers no inverse.
    """

    n_samples: int
    sfreq: float
    lowest: float = 0.5
    voices: int = 4

    @cached_property
    def frequencies(self) -> Floats:
        """The centre frequency of each scale in Hz."""
        count = int(self.voices * np.log2(self.sfreq / 2 / self.lowest)) + 1
        return self.lowest * 2 ** (np.arange(count) / self.voices)

    def forward(self, signal: Floats) -> Floats:
        """Return the coefficients of one signal, (scales, samples)."""
        return scipy.fft.idct(self.responses * scipy.fft.dct(signal))

    def inverse(self, coefficients: Floats) -> Floats:
        """Return the least-squares signal; what lies well below `lowest` Hz is not in it."""
        coverage = np.sum(self.responses**2, axis=0)
        spectrum = np.sum(self.responses * scipy.fft.dct(coefficients), axis=0)
        return scipy.fft.idct(spectrum / np.maximum(coverage, _LEAST_COVERAGE * coverage.max()))

    @cached_property
    def responses(self) -> Floats:
        scales = _OMEGA * self.sfreq / (2 * np.pi * self.frequencies[:, None])
        stretched = scales * np.pi * np.arange(self.n_samples) / self.n_samples
        lobes = np.exp(-0.5 * (stretched - _OMEGA) ** 2) + np.exp(-0.5 * (stretched + _OMEGA) ** 2)
        return np.sqrt(np.pi / 2) * lobes
