"""Finds blinks in two steps: whether there are any, and then where all of them are."""

import numpy as np
import scipy

from blinkbench import Recording
from blinkbench.core.arrays import MICROVOLT, Floats, Ints

from .bands import bumps, sampled
from .brain import Brain
from .timing import Timeline

_BUMP_SECONDS = (0.035, 0.18)  # about a blink's shape
_BUMP_RATE = 8.0  # the independent samples per second that this leaves
_SHORTEST_INTERVAL = 0.2
_SEED_DEVIATIONS = 4.0
_SEED_HEIGHT = 40 * MICROVOLT
_LARGEST_DEVIATION = 30 * MICROVOLT  # beyond this, it is frequent blinks that are measured
_TROUGH_SECONDS = 0.3
_PEAK_OVER_TROUGH = 1.3
_EVIDENCE = 3.0
_EVIDENCE_PER_MINUTE = 0.5
_BLINK_DEVIATIONS = 4.5
_THRESHOLD_LIMITS = (0.15, 0.5)  # of a typical blink


def find_seeds(frontal: Floats, sfreq: float) -> tuple[Ints, Floats]:
    """Return the peaks and heights of the unmistakable blinks in `frontal`, if there are blinks.

    A blink is one-sided, unlike a burst of waves, so it must stand well above the troughs beside
    it. What the candidates of one sign exceed the threshold by is the evidence for blinks.
    """
    trace = bumps(frontal, sfreq, _BUMP_SECONDS)
    deviation = min(_deviation(trace), _LARGEST_DEVIATION)
    height = max(_SEED_DEVIATIONS * deviation, _SEED_HEIGHT)
    found = []
    for side in (trace, -trace):
        peaks, _ = scipy.signal.find_peaks(side, height, distance=_SHORTEST_INTERVAL * sfreq)
        troughs = -scipy.ndimage.minimum_filter1d(side, 2 * round(_TROUGH_SECONDS * sfreq) + 1)
        one_sided = side[peaks][side[peaks] > _PEAK_OVER_TROUGH * troughs[peaks]]
        found.append((_SEED_DEVIATIONS * np.sum(one_sided / height - 1), peaks, side[peaks]))
    evidence, peaks, heights = max(found, key=lambda candidate: candidate[0])
    if evidence < _EVIDENCE + _EVIDENCE_PER_MINUTE * len(trace) / sfreq / 60:
        return peaks[:0], heights[:0]
    return peaks, heights / np.median(heights)


class Detector:
    """A spatial filter for the topography of the seeds, and a threshold on its output."""

    def __init__(self, data: Floats, seeds: Timeline, brain: Brain) -> None:
        # All samples count: where blinks are frequent, those far from any seed are missed blinks.
        at = np.r_[seeds.peaks, seeds.enough(np.ones(seeds.n_samples, bool), _BUMP_RATE)]
        shaped = sampled(data, at, bumps, seeds.sfreq, _BUMP_SECONDS)
        at_peaks, anywhere = np.hsplit(shaped, [len(seeds.peaks)])
        pattern = brain.whitener @ at_peaks.mean(axis=1)
        weights = np.linalg.solve(brain.covariance(anywhere), pattern) @ brain.whitener
        self._weights = weights / np.median(weights @ at_peaks)  # a typical blink is 1 high
        noise = _deviation((self._weights @ shaped)[seeds.quiet[at]])
        self._threshold = np.clip(_BLINK_DEVIATIONS * noise, *_THRESHOLD_LIMITS)

    def find(self, recording: Recording) -> Timeline:
        trace = bumps(self._weights @ recording.data, recording.sfreq, _BUMP_SECONDS)
        # Padded, so that a blink cut off by either end still has a peak.
        padded, distance = np.pad(trace, 1), _SHORTEST_INTERVAL * recording.sfreq
        peaks = scipy.signal.find_peaks(padded, self._threshold, distance=distance)[0] - 1
        return Timeline(peaks, trace[peaks], recording)


def _deviation(trace: Floats) -> float:
    return float(scipy.stats.median_abs_deviation(trace, scale="normal"))
