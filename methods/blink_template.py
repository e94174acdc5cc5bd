"""Each blink as a smoothed skeleton of straight lines."""

import logging

import numpy as np
import scipy
from pydantic import PositiveFloat

from blinkbench import Needs, Recording
from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask
from blinkbench.dsp.blinks import detect_in

from ._bases import Channelwise
from ._caveats import SHARES_BLINK_DETECTOR

logger = logging.getLogger("blinkbench")

# In seconds, each as (least, first guess, most).
_TIMINGS = np.array(
    [
        (-0.05, 0.0, 0.05),  # the apex, from the detected peak
        (0.05, 0.3, 0.5),  # the lead-in
        (0.03, 0.1, 0.25),  # the rise
        (0.04, 0.15, 0.4),  # the fall
        (0.05, 0.4, 0.7),  # the recovery
    ]
)
_REACH_SECONDS = 1.25  # past the longest skeleton on both sides
_SWEEPS = 2


class BlinkTemplate(Channelwise):
    """Fit straight lines to each blink of one channel, smooth them, and subtract them.

    Parameters
    ----------
    smoothing : The standard deviation of the Gaussian that rounds the corners, in seconds.
    """

    citation = (
        "In place of Zhang et al. (2017), J. Neurosci. Methods 291, 213-220; "
        "as described by Maddirala and Veluvolu (2021)"
    )
    fidelity = "approximation"
    caveats = (SHARES_BLINK_DETECTOR,)
    needs = Needs(blink_channels=False, sfreq=32, duration=1, at_once=1)
    transfers = True

    smoothing: PositiveFloat = 0.025

    mask_: Mask

    def clean(self, recording: Recording) -> Floats:
        artifact = np.zeros(recording.data.shape)
        for row in self.rows(recording):
            signal = recording.data[row]
            blinks = detect_in(signal, recording.sfreq)
            scale = blinks.polarity * MICROVOLT
            artifact[row] = scale * self._templates(signal / scale, blinks.peaks, recording.sfreq)
        self.mask_ = artifact != 0
        if not self.mask_.any():
            logger.info("%s found no blinks and removes nothing.", self.name)
        return recording.data - artifact

    def _templates(self, signal: Floats, peaks: Ints, sfreq: float) -> Floats:
        """Fit each blink to what the others leave, and again once all have been fitted."""
        reach = round(_REACH_SECONDS * sfreq)
        spans = [np.arange(max(0, peak - reach), min(len(signal), peak + reach)) for peak in peaks]
        templates = [np.zeros(len(span)) for span in spans]
        residual = signal.copy()
        for _, number in np.ndindex(_SWEEPS, len(peaks)):
            span = spans[number]
            residual[span] += templates[number]
            times = (span - peaks[number]) / sfreq
            templates[number] = fit_template(residual[span], times, self.smoothing * sfreq)
            residual[span] -= templates[number]
        return signal - residual


def corner_shapes(timings: Floats, times: Floats, smoothing: float) -> Floats:
    """Return the skeletons that are 1 at just the onset, the apex or the trough, (samples, 3).

    `smoothing` is in samples. The corners are start, onset, apex, trough and end.
    """
    apex, lead_in, rise, fall, recovery = timings
    corners = apex + np.array([-rise - lead_in, -rise, 0, fall, fall + recovery])
    shapes = [np.interp(times, corners, heights) for heights in np.eye(5)[1:4]]
    return scipy.ndimage.gaussian_filter1d(np.transpose(shapes), smoothing, axis=0, mode="nearest")


def fit_template(signal: Floats, times: Floats, smoothing: float) -> Floats:
    """Return the least-squares template of an upright blink that peaks near time 0.

    The heights are linear and solved for each choice of timings. A straight baseline is fitted
    with them, but is no part of the template.
    """

    def fitted(timings: Floats) -> tuple[Floats, Floats]:
        shapes = corner_shapes(timings, times, smoothing)
        design = np.column_stack([shapes, np.ones(len(times)), times])
        heights = np.linalg.lstsq(design, signal)[0]
        return shapes @ heights[:3], signal - design @ heights

    least, guess, most = _TIMINGS.T
    best = scipy.optimize.least_squares(
        lambda timings: fitted(timings)[1], guess, bounds=(least, most), ftol=1e-4
    )
    return fitted(best.x)[0]
