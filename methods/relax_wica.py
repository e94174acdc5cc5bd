"""RELAX's targeted wavelet-enhanced ICA, for the eyes."""

from typing import Annotated

import numpy as np
import scipy
from pydantic import Field, PositiveFloat

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.channels import sites
from blinkbench.core.intervals import around, intervals, widen
from blinkbench.dsp.correlation import pearson

from ._drift import without_offsets
from ._ica import Ica, IcaMethod
from ._iclabel import EYE, labelled_ica
from ._pieces import at_rate

_FRONTAL_SITES = {"Fp1", "Fpz", "Fp2", "AF3", "AF4", "F3", "F1", "Fz", "F2", "F4"}
_QUARTILE_RANGES = 3
_OUTLIER_DEVIATIONS = 2
# In seconds.
_SHORTEST_BLINK = 0.05
_HALF_BLINK = 0.4
_MARGIN = 0.2

_HALF_WINDOW_SECONDS = 0.15
_FEWEST_BLINKS = 4
_SMOOTHING_HZ = 15
_LEAST_PEAK_Z = 2.2
_SECONDS_PER_TRIMMED_PEAK = 120
_LEAST_CORRELATION = 0.8  # over so many samples, that is always significant at RELAX's 0.001
# The plug-in takes erfc(|z| sqrt 2) for the p-value of a z-score.
_LEAST_Z = scipy.special.erfcinv(0.001) / np.sqrt(2)

_LEVELS = 5
_EYE_FACTOR = 2.0
_MAD_OF_GAUSSIAN = 0.6745


class RelaxWica(IcaMethod):
    """Subtract the large wavelet coefficients of the eye components, only around eye activity.

    Parameters
    ----------
    probability : The least probability of the class "eye"; by default it must be the likeliest.
    wavelet_sfreq : The rate in Hz at which the wavelets are applied; None for the recording's.
    outlier : Seconds that a component must be an outlier to count as eye activity.
    """

    citation = (
        "Bailey, Hill, Godfrey, Perera, Rogasch, Fitzgibbon and Fitzgerald (2025), "
        "Clin. Neurophysiol. 180, 2111378; preprint doi:10.1101/2024.06.06.597688"
    )
    fidelity = "approximation"
    caveats = ("It is the eye step of RELAX alone, without its muscle step or its rejection.",)
    needs = Needs(channels=3, positions=True, sfreq=100, duration=2, at_once=1)
    trained_on = "unknown"  # it uses ICLabel

    probability: Annotated[float, Field(gt=0, le=1)] | None = None
    wavelet_sfreq: Annotated[PositiveFloat, Field(ge=100)] | None = 1000.0
    outlier: Annotated[float, Field(ge=0, le=10)] = 0.1

    probabilities_: Floats
    mask_: Mask

    start_stream = Method.start_stream  # unlike the other ICAs, it is no fixed filter

    def find_blinks(self, recording: Recording) -> tuple[Ica, Mask]:
        ica, self.probabilities_ = labelled_ica(recording, "picard-o", self.seed)
        least = self.probability or self.probabilities_.max(axis=1)
        labelled = self.probabilities_[:, EYE] >= least
        return ica, labelled | follows_blinks(recording, ica, blink_peaks(recording))

    def clean(self, recording: Recording) -> Floats:
        sources = self.sources(recording.data)
        peaks, sfreq = blink_peaks(recording), recording.sfreq
        weights, artifacts = np.zeros((2, *sources.shape))
        rate = self.wavelet_sfreq or sfreq
        for row, source in enumerate(without_offsets(sources)):
            weights[row] = eye_weight(source, peaks, sfreq, self.outlier)
            artifacts[row] = at_rate(large_part, source, sfreq, rate)
        self.mask_ = weights.any(axis=0)
        return recording.data - self.patterns_[:, self.selected_] @ (weights * artifacts)


def blink_peaks(recording: Recording) -> Ints:
    """Return the peak of each stretch of over 50 ms in which the front is an outlier.

    The front is the 1-25 Hz mean of the frontal sites, in the average reference. An outlier lies
    three interquartile ranges above the upper quartile, or as far below the lower one if the
    recording is upside down.
    """
    rows = [row for row, site in enumerate(sites(recording.ch_names)) if site in _FRONTAL_SITES]
    front = recording.data[rows].mean(axis=0) if rows else recording.frontal
    trace = _bandpass(front - recording.data.mean(axis=0), recording.sfreq, 1)
    upward = _outlying_peaks(trace, recording.sfreq)
    downward = _outlying_peaks(-trace, recording.sfreq)
    peaks = np.r_[upward, downward]
    return downward if _upside_down(trace, peaks, recording.sfreq) else upward


def _upside_down(trace: Floats, peaks: Ints, sfreq: float) -> bool:
    """Let the peaks vote, so that an electrode pop counts once and a blink's undershoot not at all.

    Only the largest within a second has a vote. Their sum settles a tie.
    """
    largest = scipy.ndimage.maximum_filter1d(np.abs(trace), 2 * round(sfreq) + 1)
    heights = trace[peaks][np.abs(trace[peaks]) == largest[peaks]]
    return bool((np.sign(heights).sum() or heights.sum()) < 0)


def _outlying_peaks(trace: Floats, sfreq: float) -> Ints:
    lower, upper = np.percentile(trace, [25, 75])
    stretches = intervals(trace > upper + _QUARTILE_RANGES * (upper - lower))
    shortest = round(_SHORTEST_BLINK * sfreq)
    return np.array([a + trace[a:b].argmax() for a, b in stretches if b - 1 - a > shortest], int)


def eye_weight(source: Floats, peaks: Ints, sfreq: float, outlier: float) -> Floats:
    """Return the share of `source`, (samples,), that may be removed at each sample.

    It is 1 within 0.4 s of `peaks`, and wherever the source is an outlier for `outlier` seconds.
    From there it falls to 0 in 0.4 s.
    """
    trace = _bandpass(source, sfreq, 0.5)
    deviation = scipy.stats.median_abs_deviation(trace, scale="normal")
    half, margin = round(_HALF_BLINK * sfreq), round(_MARGIN * sfreq)
    active = around(peaks, half, half + 1, len(source))
    outlying = np.abs(trace - np.median(trace)) > _OUTLIER_DEVIATIONS * deviation
    for start, stop in intervals(outlying):
        active[start:stop] |= stop - start > round(outlier * sfreq)
    marked, possible = scipy.ndimage.convolve1d(
        [widen(active, margin), np.ones(len(source))], np.ones(2 * margin + 1), mode="constant"
    )
    return marked / possible


def _bandpass(signal: Floats, sfreq: float, low: float) -> Floats:
    sections = scipy.signal.butter(2, [low, 25], "bandpass", fs=sfreq, output="sos")
    return scipy.signal.sosfiltfilt(sections, signal, padlen=min(12, len(signal) - 1))


def follows_blinks(recording: Recording, ica: Ica, peaks: Ints) -> Mask:
    """Mark the components whose blink-locked average is the blink's, (components,).

    These are the three tests of icablinkmetrics (Pontifex et al. 2017), RELAX's check on ICLabel.
    The average must correlate with the blink channel's. Its size, and how much of the channels'
    average goes with it, must both stand out among the components. If `peaks` are too few, the
    blink channel's improbable peaks stand in for them.
    """
    referenced = recording.data - recording.data.mean(axis=0)
    if len(peaks) < _FEWEST_BLINKS:
        peaks = _improbable_peaks(referenced[recording.blink_channels[0]], recording.sfreq)
    half = int(_HALF_WINDOW_SECONDS * recording.sfreq)
    peaks = peaks[(peaks >= half) & (peaks < recording.n_samples - half)]
    if len(peaks) < _FEWEST_BLINKS:
        return np.zeros(len(ica.sources), dtype=bool)

    def locked(signals: Floats) -> Floats:
        average = signals[:, peaks[:, None] + np.arange(-half, half + 1)].mean(axis=1)
        return average - average[:, :1]

    channels = locked(referenced)
    sources = locked(ica.sources)
    maps = ica.patterns(referenced)
    correlation = np.abs(pearson(sources, channels[None, recording.blink_channels[0]]))
    # The mean of a convolution of two rectified signals is, but for a factor, their sums' product.
    size = np.abs(sources).sum(axis=1) * np.linalg.norm(maps, axis=0)
    left = np.abs(channels - maps.T[:, :, None] * sources[:, None]).sum(axis=(1, 2))
    reduction = 1 - left / np.abs(channels).sum()
    stands_out = np.abs(scipy.stats.zscore([size, reduction], axis=1, ddof=1)) >= _LEAST_Z
    return (correlation >= _LEAST_CORRELATION) & stands_out.all(axis=0) & (reduction > 0)


def _improbable_peaks(trace: Floats, sfreq: float) -> Ints:
    """Return the maxima, and the minima, of the smoothed `trace` whose heights are outliers."""
    for _ in range(2):
        trace = scipy.ndimage.uniform_filter1d(trace, int(sfreq / _SMOOTHING_HZ))
    trim = int(len(trace) / sfreq / _SECONDS_PER_TRIMMED_PEAK)
    found = [np.empty(0, int)]
    for signed in (trace, -trace):
        peaks = scipy.signal.find_peaks(signed)[0]
        usual = np.sort(signed[peaks])[trim : len(peaks) - trim]
        if len(usual) > 1:
            distances = np.abs(signed[peaks] - usual.mean())
            found.append(peaks[distances > _LEAST_PEAK_Z * usual.std(ddof=1)])
    return np.concatenate(found)


def large_part(source: Floats) -> Floats:
    """Shrink the stationary wavelet transform of (samples,) by twice the universal threshold.

    That threshold is sqrt(2 ln N) times the noise, which the finest Haar details estimate.
    """
    import pywt

    padded = np.pad(source, (0, -len(source) % 2**_LEVELS))
    noise = np.median(np.abs(pywt.dwt(padded, "haar")[1])) / _MAD_OF_GAUSSIAN
    threshold = _EYE_FACTOR * noise * np.sqrt(2 * np.log(len(padded)))
    levels = pywt.swt(padded, "coif5", _LEVELS, trim_approx=True)
    shrunk = [level - np.clip(level, -threshold, threshold) for level in levels]
    return pywt.iswt(shrunk, "coif5")[: len(source)]
