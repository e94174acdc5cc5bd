"""Finds blinks in two steps: whether there are any, and then where all of them are."""

import numpy as np
import scipy

from blinkbench.core.arrays import MICROVOLT, Floats, Ints

from .bands import Subband, White
from .timing import Timeline, shrunk_covariance

_BUMP_SECONDS = (0.035, 0.18)
_BUMP_BAND = Subband(1.0, 5.0)
_SHORTEST_INTERVAL = 0.2
_SEED_DEVIATIONS = 4.0
_SEED_HEIGHT = 40 * MICROVOLT
_LARGEST_DEVIATION = 30 * MICROVOLT  # beyond this, it is frequent blinks that are measured
_TROUGH_SECONDS = 0.3
_PEAK_OVER_TROUGH = 1.3
_EVIDENCE = 3.0
_EVIDENCE_PER_MINUTE = 0.5
_BLINK_DEVIATIONS = 4.5
_SMALLEST_SHARE = 0.15


def bumps(signals: Floats, sfreq: float) -> Floats:
    """Filter with a difference of Gaussians, which is about a blink's shape and has no ringing."""
    narrow, wide = (
        scipy.signal.windows.gaussian(2 * round(0.7 * sfreq) + 1, s * sfreq) for s in _BUMP_SECONDS
    )
    kernel = narrow / narrow.sum() - wide / wide.sum()
    padded = np.pad(np.atleast_2d(signals), ((0, 0), (len(kernel) // 2,) * 2), "reflect")
    return scipy.signal.fftconvolve(padded, kernel[None], "valid", axes=1).reshape(signals.shape)


def find_seeds(frontal: Floats, sfreq: float) -> tuple[Ints, Floats]:
    """Return the peaks and heights of the unmistakable blinks in `frontal`, if there are blinks.

    A blink is one-sided, unlike a burst of waves, so it must stand well above the troughs beside
    it. What the candidates of one sign exceed the threshold by is the evidence for blinks.
    """
    trace = bumps(frontal, sfreq)
    deviation = min(_deviation(trace), _LARGEST_DEVIATION)
    height = max(_SEED_DEVIATIONS * deviation, _SEED_HEIGHT)
    found = []
    for side in (trace, -trace):
        peaks, _ = scipy.signal.find_peaks(side, height, distance=_SHORTEST_INTERVAL * sfreq)
        troughs = -scipy.ndimage.minimum_filter1d(side, 2 * round(_TROUGH_SECONDS * sfreq) + 1)[
            peaks
        ]
        one_sided = side[peaks][side[peaks] > _PEAK_OVER_TROUGH * troughs]
        found.append((_SEED_DEVIATIONS * np.sum(one_sided / height - 1), peaks, side[peaks]))
    evidence, peaks, heights = max(found, key=lambda candidate: candidate[0])
    if evidence < _EVIDENCE + _EVIDENCE_PER_MINUTE * len(trace) / sfreq / 60:
        return peaks[:0], heights[:0]
    return peaks, heights


class Detector:
    """A spatial filter for the topography of the seeds, and a threshold on its output."""

    def __init__(self, white: White, seeds: Timeline) -> None:
        self._sfreq = seeds.sfreq
        shaped = white.filtered(lambda rows: bumps(rows, seeds.sfreq))
        self.pattern = shaped[:, seeds.peaks].mean(axis=1)
        weights = np.linalg.solve(shrunk_covariance(shaped, _BUMP_BAND, seeds), self.pattern)
        # A typical blink is 1 high.
        self._weights = weights / np.median(weights @ shaped[:, seeds.peaks])
        noise = _deviation((self._weights @ shaped)[seeds.quiet])
        self._threshold = np.clip(_BLINK_DEVIATIONS * noise, _SMALLEST_SHARE, 0.6)

    def source(self, white: White) -> Floats:
        return white.project(self._weights[None])[0]

    def find(self, white: White) -> Timeline:
        trace = bumps(self.source(white), self._sfreq)
        # Padded, so that a blink cut off by either end still has a peak.
        peaks = (
            scipy.signal.find_peaks(
                np.pad(trace, 1), self._threshold, distance=_SHORTEST_INTERVAL * self._sfreq
            )[0]
            - 1
        )
        return Timeline(peaks, trace[peaks], self._sfreq, len(trace))


def _deviation(trace: Floats) -> float:
    return float(scipy.stats.median_abs_deviation(trace, scale="normal"))
