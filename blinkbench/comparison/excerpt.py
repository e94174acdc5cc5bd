"""Chooses the few minutes of a recording on which methods are compared."""

from typing import Literal, NamedTuple

import mne
import numpy as np

from blinkbench.base.method import ChannelList
from blinkbench.cases.prepare import HIGHEST_RESAMPLED
from blinkbench.cases.segmentation import Segmentation, segment
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording
from blinkbench.dsp.filters import resample
from blinkbench.preprocessing.filtering import Band
from blinkbench.preprocessing.steps import Reference, adapt, resampled_events
from blinkbench.preprocessing.usable import UsableEEG

# A recording that is filtered anyway is brought to the leaderboards' rate, which saves time.
_RATE, _FASTEST_KEPT = 128.0, 200.0


class Excerpt(NamedTuple):
    """Filtered EEG without BAD spans, cut from `start` to `stop` seconds, and its blinks."""

    recording: Recording
    found: Segmentation
    start: float
    stop: float


def choose_excerpt(
    raw: mne.io.BaseRaw,
    duration: float,
    band: Band,
    blink_channels: ChannelList | None,
    reference: Reference = "recorded",
    channels: Literal["all"] | tuple[str, ...] = "all",
) -> Excerpt:
    """Return the usable stretch nearest the middle, since a recording often begins restlessly."""
    spare = max(raw.times[-1] - duration, 0)
    starts = np.linspace(0, spare, 1 + 2 * int(np.ceil(spare / duration / 2)))
    reasons = []
    for start in sorted(starts, key=lambda start: abs(start - spare / 2)):
        stop = min(start + duration, raw.times[-1])
        try:
            adapt(part := raw.copy().crop(start, stop).load_data(), band, reference, channels)
            recording = _prepared(part, band, blink_channels)
            return Excerpt(recording, segment(recording, start), start, stop)
        except InputError as reason:
            reasons.append(reason)
    others = f" No other stretch of {duration:g} s will do either." if len(reasons) > 1 else ""
    raise type(reasons[0])(f"{reasons[0]}{others}")


def _prepared(raw: mne.io.BaseRaw, band: Band, blink_channels: ChannelList | None) -> Recording:
    recording = UsableEEG(raw).for_fitting(blink_channels)
    if band[1] > HIGHEST_RESAMPLED or recording.sfreq <= _FASTEST_KEPT:
        return recording
    signals = resample(recording.signals, recording.sfreq, _RATE)
    events = resampled_events(recording.events, recording.sfreq, _RATE, signals.shape[1])
    return recording.with_signals(signals, sfreq=_RATE, events=events)
