"""Where a recording's blinks are largest, judged from its signals alone."""

from dataclasses import dataclass

import numpy as np
import scipy

from blinkbench.core.arrays import MICROVOLT, Floats, Ints
from blinkbench.core.recording import Recording

_SECONDS, _RATE, _BAND = 300, 64, (1.0, 5.0)
_LEAST_HEIGHT, _DEVIATIONS, _LARGEST_DEVIATION = 40 * MICROVOLT, 4, 30 * MICROVOLT
_MAD_TO_DEVIATION = 1.4826
_WIDTH_SECONDS, _TROUGH_SECONDS, _PEAK_OVER_TROUGH = (0.08, 0.5), 0.3, 1.3
_FEWEST = 3
_LEAST_ECHO = 0.2
_LEAST_PARTNER = 0.6


@dataclass(frozen=True, eq=False)
class BlinkMap:
    """A `count` of blink-like peaks, and their median `heights`, (channels,) in volts.

    The heights are signed so that the largest is positive.
    """

    count: int
    heights: Floats

    @property
    def rows(self) -> tuple[int, ...]:
        """The channel on which they are largest, and the next if it comes close."""
        first, second = (int(row) for row in np.argsort(-self.heights)[:2])
        close = self.heights[second] >= _LEAST_PARTNER * self.heights[first]
        return tuple(sorted((first, second))) if close else (first,)

    def height(self, rows: tuple[int, ...]) -> float:
        return abs(float(self.heights[list(rows)].mean()))


def map_blinks(recording: Recording) -> BlinkMap | None:
    """Return the strongest kind of blink-like peak in the first five minutes, if there is any.

    A blink is one-sided, unlike a burst of waves, and shows on a second channel too, unlike a
    loose electrode. So each channel's peaks count by their height on the second largest.
    """
    sfreq = recording.sfreq
    if recording.n_channels < 2 or sfreq <= 2 * _BAND[1] or recording.duration < 2:
        return None
    step = max(1, int(sfreq / _RATE))
    design = scipy.signal.butter(2, _BAND, "bandpass", fs=sfreq, output="sos")
    excerpt = recording.data[:, : round(_SECONDS * sfreq)]
    traces = np.array([scipy.signal.sosfiltfilt(design, row)[::step].copy() for row in excerpt])
    best, most = None, 0.0
    for trace in traces:
        for peaks in (_peaks(side, sfreq / step) for side in (trace, -trace)):
            if len(peaks) < _FEWEST:
                continue
            heights = np.median(traces[:, peaks], axis=1)
            second, first = np.sort(np.abs(heights))[-2:]
            if second >= _LEAST_ECHO * first and (evidence := len(peaks) * second) > most:
                sign = np.sign(heights[np.abs(heights).argmax()])
                best, most = BlinkMap(len(peaks), sign * heights), evidence
    return best


def _peaks(trace: Floats, rate: float) -> Ints:
    deviation = min(_MAD_TO_DEVIATION * float(np.median(np.abs(trace))), _LARGEST_DEVIATION)
    height = max(_DEVIATIONS * deviation, _LEAST_HEIGHT)
    reach = round(_TROUGH_SECONDS * rate)
    width = tuple(seconds * rate for seconds in _WIDTH_SECONDS)
    peaks, _ = scipy.signal.find_peaks(trace, height, distance=reach, width=width, wlen=8 * reach)
    troughs = -scipy.ndimage.minimum_filter1d(trace, 2 * reach + 1)[peaks]
    return peaks[trace[peaks] > _PEAK_OVER_TROUGH * troughs]
