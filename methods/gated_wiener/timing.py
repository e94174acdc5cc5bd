"""Where each sample lies relative to the blinks, and averages over that."""

from functools import cached_property

import numpy as np
import scipy

from blinkbench import Recording
from blinkbench.core.arrays import Floats, Ints, Mask

_REACH_SECONDS = 1.05  # farther from a blink's peak, only the average blink's tail is removed
_QUIET_SECONDS = 0.5
_LEAST_QUIET_SHARE = 0.2
_FADE_SECONDS = 0.2
_ENVELOPE_SECONDS = 0.15  # in which it falls to 1/e


class Timeline:
    """Blinks with their `peaks` and `heights`, and each sample's `latency` from the nearest."""

    def __init__(self, peaks: Ints, heights: Floats, recording: Recording) -> None:
        sfreq, n_samples = recording.sfreq, recording.n_samples
        self.peaks, self.heights, self.sfreq, self.n_samples = peaks, heights, sfreq, n_samples
        self.reach = round(_REACH_SECONDS * sfreq)
        samples = np.arange(n_samples)
        nearest = np.searchsorted((peaks[1:] + peaks[:-1]) / 2, samples)
        self.latency = samples - peaks[nearest]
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
        """1 at a peak, and quickly falling."""
        return np.exp(-self._distance / _ENVELOPE_SECONDS) * self.fade

    def profile(self, values: Floats, seconds: float) -> Floats:
        """Return the mean of `values` by latency, smoothed over so many `seconds`."""
        near = np.abs(self.latency) <= self.reach
        bins = self.latency[near] + self.reach
        totals = [np.bincount(bins, w, 2 * self.reach + 1) * 1.0 for w in (values[near], None)]
        top, bottom = scipy.ndimage.gaussian_filter1d(totals, seconds * self.sfreq)
        return np.divide(top, bottom, out=np.zeros_like(top), where=bottom > 0)

    def spread(self, profile: Floats) -> Floats:
        """Lay a `profile` on each blink, (samples,); of two that overlap, the larger, or 0."""
        padded = np.zeros(self.n_samples + len(profile))
        for peak in self.peaks:
            part = padded[peak : peak + len(profile)]
            np.maximum(part, profile, out=part)
        return padded[self.reach : self.reach + self.n_samples]

    def enough(self, samples: Mask, rate: float) -> Ints:
        """Thin the `samples` to about two for each one that is independent at this `rate`."""
        found, step = np.flatnonzero(samples), self.sfreq / rate / 2
        return found[np.arange(0, len(found), max(step, 1)).astype(int)]
