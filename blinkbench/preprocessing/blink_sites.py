"""Whether a recording has blinks and where they are largest, judged from its signals alone."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import scipy

from blinkbench.core.arrays import MAD_TO_DEVIATION, MICROVOLT, Floats, Ints, block_means
from blinkbench.core.channels import is_forehead
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import detect_blinks, heights

_RATE, _BAND = 32, (1.0, 5.0)
_LEAST_HEIGHT, _DEVIATIONS, _LARGEST_DEVIATION = 40 * MICROVOLT, 4, 30 * MICROVOLT
_WIDTH_SECONDS, _TROUGH_SECONDS, _PEAK_OVER_TROUGH = (0.08, 0.5), 0.3, 1.3
_FEWEST = 3
_MOST_SEARCHED, _CLIPPED_AT = 8, 200 * MICROVOLT
_LEAST_ECHO = 0.2
_LEAST_PARTNER, _LEAST_SHARE = 0.6, 0.5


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

    def confirms(self, rows: tuple[int, ...]) -> bool:
        """Whether the blinks have at least half of their largest height on these channels."""
        return bool(rows) and self.height(rows) >= _LEAST_SHARE * self.height(self.rows)

    def height(self, rows: tuple[int, ...]) -> float:
        return abs(float(self.heights[list(rows)].mean()))


def has_blinks(recording: Recording) -> bool:
    """Whether the blink channels show any, or without those, any channel.

    Unless they lie on the forehead, blinks may be too small there, and the EOG counts too.
    """
    traces = [recording.frontal] if recording.blink_channels else list(recording.data)
    if not any(is_forehead(recording.ch_names[row]) for row in recording.blink_channels):
        traces += list(recording.eog)
    return any(detect_blinks(trace, recording.sfreq) for trace in traces)


def share_left(given: Recording, cleaned: Floats) -> float:
    """Return the blinks' median height in `cleaned` over that in `given`; 0 with too few."""
    if not (rows := list(given.blink_channels)):
        return 0.0
    if len(peaks := detect_blinks(given.frontal, given.sfreq).peaks) < _FEWEST:
        return 0.0
    old, new = (
        heights(data[rows].mean(axis=0), given.sfreq, peaks) for data in (given.data, cleaned)
    )
    return float(np.median(new) / np.median(old))


def map_blinks(recording: Recording, seconds: float = 300) -> BlinkMap | None:
    """Return the strongest kind of blink-like peak in the first `seconds`, if there is any.

    A blink is one-sided, unlike a burst of waves, and shows on a second channel too, unlike a
    loose electrode. So each channel's peaks count by their height on the second largest.
    To stay cheap, only the eight most one-sided channels are searched, at about 32 Hz.
    """
    sfreq = recording.sfreq
    if recording.n_channels < 2 or sfreq <= 2 * _BAND[1] or recording.duration < 2:
        return None
    step = max(1, int(sfreq / _RATE))
    coarse = block_means(recording.data[:, : round(seconds * sfreq)], step)
    traces = scipy.signal.sosfiltfilt(_design(sfreq / step), coarse)
    clipped = traces.clip(-_CLIPPED_AT, _CLIPPED_AT)  # so that one pop outweighs no blinks
    one_sidedness = np.abs(np.vecdot(clipped * clipped, clipped))
    best, most = None, 0.0
    for trace in traces[np.sort(np.argsort(-one_sidedness)[:_MOST_SEARCHED])]:
        for peaks in (_peaks(side, sfreq / step) for side in (trace, -trace)):
            if len(peaks) < _FEWEST:
                continue
            heights = np.median(traces[:, peaks], axis=1)
            second, first = np.sort(np.abs(heights))[-2:]
            if second >= _LEAST_ECHO * first and (evidence := len(peaks) * second) > most:
                sign = np.sign(heights[np.abs(heights).argmax()])
                best, most = BlinkMap(len(peaks), sign * heights), evidence
    return best


@cache
def _design(rate: float) -> Floats:
    return scipy.signal.butter(2, _BAND, "bandpass", fs=rate, output="sos")


def _peaks(trace: Floats, rate: float) -> Ints:
    deviation = min(MAD_TO_DEVIATION * float(np.median(np.abs(trace))), _LARGEST_DEVIATION)
    if trace.max() < (height := max(_DEVIATIONS * deviation, _LEAST_HEIGHT)):
        return np.empty(0, int)
    reach = round(_TROUGH_SECONDS * rate)
    width = tuple(seconds * rate for seconds in _WIDTH_SECONDS)
    peaks, _ = scipy.signal.find_peaks(trace, height, distance=reach, width=width, wlen=8 * reach)
    troughs = -scipy.ndimage.minimum_filter1d(trace, 2 * reach + 1)[peaks]
    return peaks[trace[peaks] > _PEAK_OVER_TROUGH * troughs]
