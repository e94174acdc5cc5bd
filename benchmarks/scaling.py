"""How time and memory relate to the length of a recording."""

import resource
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import mne
import numpy as np

from benchmarks.timing import Row, cleaning_seconds, seconds, simulated
from blinkbench import Recording, get_method
from blinkbench.cases.prepare import SPECTER_CHANNELS

_METHODS = ("specter", "specter2", "armbr", "kmeans-ssa", "cwt-tucker")


def length() -> Iterator[Row]:
    recording = simulated(600, channels=SPECTER_CHANNELS)
    for name in _METHODS:
        # A process of its own, so that the peak is this method's.
        with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
            short, long, peak = pool.submit(_measure, name, recording).result()
        measured = f"{long:.3g} s, {long / short:.1f} times 1 min; {peak / 1e9:.2f} GB"
        what = f"{name}, 19 channels x 10 min"
        yield Row(what, measured, "12 times; 2 GB", long <= 12 * short and peak <= 2e9)


def large_raw() -> Iterator[Row]:
    short = simulated(120, sfreq=500).to_raw()
    raw = mne.io.RawArray(np.tile(short.get_data(), 15), short.info)
    method, data = get_method("armbr").fit(short), raw.get_data()
    whole, kernel = seconds(lambda: method.apply(raw)), seconds(lambda: method.filter_.apply(data))
    measured = f"{whole:.2f} s; its filter on the array {kernel:.2f} s"
    yield Row("armbr.apply, 64 channels x 30 min at 500 Hz", measured, "0.35 s", whole <= 0.35)


def real_time() -> Iterator[Row]:
    recording = simulated(120, sfreq=256)

    def speed(name: str) -> float:
        return recording.duration / cleaning_seconds(name, recording.to_raw())

    ours = speed("gated-wiener")
    measured = f"{ours:.0f} times real time; armbr {speed('armbr'):.0f}"
    yield Row("gated-wiener, 64 channels x 2 min at 256 Hz", measured, "200 times", ours >= 200)


def _measure(name: str, recording: Recording) -> tuple[float, float, int]:
    """Return the mean seconds for each minute alone, those for the whole, and the peak bytes."""

    mne.set_log_level("error")

    def cleaning(part: Recording) -> float:
        return cleaning_seconds(name, part.to_raw(), repeats=2)

    minute = round(60 * recording.sfreq)
    starts = range(0, recording.n_samples, minute)
    short = np.mean([cleaning(recording.take(slice(start, start + minute))) for start in starts])
    long = cleaning(recording)
    unit = 1 if sys.platform == "darwin" else 1024
    return float(short), long, unit * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
