"""Where each sample lies relative to the blinks, and averages over that."""

from functools import cached_property

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.intervals import intervals

from .bands import Subband

_REACH_SECONDS = 1.05  # nothing farther from a blink's peak is ever changed
_QUIET_SECONDS = 0.5
_LEAST_QUIET_SHARE = 0.2
_FADE_SECONDS = 0.2
_ENVELOPE_SECONDS = 0.2  # in which it falls to 1/e
_ENVELOPE_FLOOR = 0.04
_UNEXPECTED_EXCESS = 20.0  # in units of the brain's variance


class Timeline:
    """Blinks with their `peaks` and `heights`, and each sample's `nearest` one and `latency`."""

    def __init__(self, peaks: Ints, heights: Floats, sfreq: float, n_samples: int) -> None:
        self.peaks, self.heights, self.sfreq = peaks, heights, sfreq
        self.reach = round(_REACH_SECONDS * sfreq)
        samples = np.arange(n_samples)
        self.nearest = np.searchsorted((peaks[1:] + peaks[:-1]) / 2, samples)
        self.latency = samples - (peaks[self.nearest] if len(peaks) else -n_samples)
        self._distance = np.abs(self.latency) / sfreq

    @cached_property
    def quiet(self) -> Mask:
        """The samples away from blinks; if blinks leave hardly any, the farthest ones."""
        farthest = np.quantile(self._distance, 1 - _LEAST_QUIET_SHARE)
        return self._distance >= min(_QUIET_SECONDS, farthest)

    @cached_property
    def fade(self) -> Floats:
        """1 near blinks, falling to 0 at their reach."""
        return np.clip((_REACH_SECONDS - self._distance) / _FADE_SECONDS, 0, 1)

    @cached_property
    def envelope(self) -> Floats:
        """The expected strength of the further sources: about 1 at a peak, and 0 far from any."""
        seconds = np.arange(-self.reach, self.reach + 1) / self.sfreq
        shape = np.exp(-np.abs(seconds) / _ENVELOPE_SECONDS)
        return self.spread(np.maximum(shape - _ENVELOPE_FLOOR, 0), np.ones(len(self.peaks)))

    @cached_property
    def closed(self) -> Mask:
        """The samples outside the envelope; if there are hardly any, those where it is lowest."""
        return self.envelope <= np.quantile(self.envelope, _LEAST_QUIET_SHARE)

    def gain(self, expected: Floats, seen: Floats) -> Floats:
        """Return Wiener's share of a source to subtract, v / (1 + v), as (..., samples).

        v is the artifact's variance over the brain's. It is the `expected` one, unless the power
        `seen` near a blink is far beyond the brain's, as in a long blink or a saccade beside one.
        """
        variance = np.maximum(expected, (seen - _UNEXPECTED_EXCESS) * self.fade)
        return variance / (1 + variance)

    def profile(self, values: Floats, scales: Floats, seconds: float) -> Floats:
        """Return, by latency, the mean of `values` over that of the blinks' `scales`, smoothed."""
        near = np.abs(self.latency) <= self.reach
        totals = [
            np.bincount(self.latency[near] + self.reach, series[near], 2 * self.reach + 1)
            for series in (values, scales[self.nearest])
        ]
        top, bottom = scipy.ndimage.gaussian_filter1d(totals, seconds * self.sfreq)
        return np.divide(top, bottom, out=np.zeros_like(top), where=bottom > 0)

    def spread(self, profile: Floats, scales: Floats) -> Floats:
        """Lay a scaled `profile` on each blink, (samples,); of two that overlap, the larger."""
        padded = np.zeros(len(self.nearest) + len(profile))
        for peak, scale in zip(self.peaks, scales, strict=True):
            part = padded[peak : peak + len(profile)]
            np.maximum(part, scale * profile, out=part)
        return padded[self.reach : self.reach + len(self.nearest)] * self.fade


def shrunk_covariance(signals: Floats, band: Subband, timeline: Timeline) -> Floats:
    """Return the blink-free covariance, drawn to the identity the more, the fewer its samples."""
    stretches = (signals[:, start:stop] for start, stop in intervals(timeline.quiet))
    size, count = len(signals), timeline.quiet.sum()
    covariance = sum(stretch @ stretch.T for stretch in stretches) / count
    weight = size / (size + band.rate * count / timeline.sfreq)
    return (1 - weight) * covariance + weight * np.trace(covariance) / size * np.eye(size)
