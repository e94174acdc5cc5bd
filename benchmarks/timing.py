"""What all benchmarks share: simulated input, a stopwatch and a row of the result."""

import time
import timeit
from collections.abc import Callable, Sequence

import mne

from benchmarks.commands import Row
from blinkbench import Recording, get_method
from blinkbench.datasets.simulator import simulate
from blinkbench.dsp.filters import bandpass
from blinkbench.preprocessing.picking import with_blink_channels
from tests.helpers import from_raw


def simulated_raw(
    seconds: float, sfreq: float = 128, montage: str = "biosemi64", channels: Sequence[str] = ()
) -> mne.io.BaseRaw:
    """Return simulated EEG with blinks, unfiltered."""
    raw = simulate(7, duration=seconds, sfreq=sfreq, montage=montage).raw
    return raw.pick(list(channels) or "eeg")


def simulated(
    seconds: float, sfreq: float = 128, montage: str = "biosemi64", channels: Sequence[str] = ()
) -> Recording:
    """Return the same, filtered to 1-40 Hz."""
    recording = from_raw(simulated_raw(seconds, sfreq, montage, channels))[0]
    filtered = recording.with_signals(bandpass(recording.signals, sfreq, 1, 40))
    return with_blink_channels(filtered)


def cleaning_seconds(name: str, raw: mne.io.BaseRaw, repeats: int = 5) -> float:
    """Time a method as a user calls it: on a Raw, with every check of the input."""
    return seconds(lambda: get_method(name).fit(raw).apply(raw), repeats)


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """Return the least processor time of `repeats` runs."""
    return min(timeit.repeat(work, timer=time.process_time, number=1, repeat=repeats))


def speed_up(what: str, ours: float, peer: str, theirs: float, target: float) -> Row:
    measured = f"{ours * 1e3:.1f} ms; {peer} {theirs * 1e3:.0f} ms: {theirs / ours:.1f} times"
    return Row(what, measured, f"{target} times", theirs / ours >= target)
