"""The time that a stream takes for a chunk, and its memory over an hour."""

import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import cache
from itertools import cycle, islice

import mne
import numpy as np

from benchmarks.timing import Row
from blinkbench import NeedsError, get_method, list_methods
from blinkbench.base import registry
from blinkbench.core.arrays import Floats
from blinkbench.datasets.simulator import simulate

_RATE, _CHUNK, _BAND = 256, 26, (1.0, 40.0)
_HOUR = 3600 * _RATE // _CHUNK


@cache
def _recording() -> tuple[mne.io.BaseRaw, list[Floats]]:
    """Return a minute of 64 simulated channels to calibrate on, and the next two in chunks."""
    raw = simulate(7, duration=180, sfreq=_RATE, montage="biosemi64").raw
    data = raw.get_data(tmin=60)
    return raw.crop(tmax=60), np.hsplit(data, range(_CHUNK, data.shape[1], _CHUNK))[:-1]


def _milliseconds(process: Callable[[Floats], object], joined: int = 1) -> Floats:
    """Return the median and the 99th percentile of the time for so many chunks at once."""
    times, pieces = [], _recording()[1]
    for first in range(0, len(pieces) - joined + 1, joined):
        chunk = np.hstack(pieces[first : first + joined])
        started = time.perf_counter()
        process(chunk)
        times.append(time.perf_counter() - started)
    return 1e3 * np.percentile(times, [50, 99])


def chunks() -> Iterator[Row]:
    from mne_denoise.asr import AdaptiveASR

    calibration = _recording()[0]
    methods = {name: (name, {}) for name in list_methods() if registry.streams(name)}
    for label, (name, params) in (methods | {"mwf, 5 lags": ("mwf", {"lags": 5})}).items():
        try:
            stream = get_method(name, **params).stream(calibration, band=_BAND)
        except NeedsError:  # a network, without PyTorch
            continue
        median, slowest = _milliseconds(stream.process)
        what, measured = f"{label}, 100 ms", f"{median:.2f} ms; 99%: {slowest:.2f} ms"
        if name == "eegoar-net":
            yield Row(what, measured, "", True)
        elif stream.delay:
            yield Row(what, measured, "99%: 10 ms", slowest < 10)
        else:
            yield Row(what, measured, "0.2 ms; 99%: 10 ms", median < 0.2 and slowest < 10)
    eeg = calibration.copy().pick("eeg").filter(*_BAND).get_data()
    theirs = AdaptiveASR(_RATE).fit(eeg)
    # It refuses a chunk that is no longer than its look-ahead of 250 ms.
    median, slowest = _milliseconds(lambda chunk: theirs.transform(chunk[: len(eeg)]), joined=3)
    measured = f"{median:.2f} ms; 99%: {slowest:.2f} ms"
    yield Row("mne-denoise's AdaptiveASR, 300 ms", measured, "", True)


def hour() -> Iterator[Row]:
    calibration, pieces = _recording()
    for name, params in ("armbr", {}), ("mwf", {"lags": 5}), ("asr", {}):
        stream, held = get_method(name, **params).stream(calibration, band=_BAND), []
        tracemalloc.start()
        for count in _HOUR // 60, _HOUR:
            for chunk in islice(cycle(pieces), count):
                stream.process(chunk)
            held.append(tracemalloc.get_traced_memory()[0] / 1e3)
        tracemalloc.stop()
        measured = "{:.0f} kB after a minute, {:.0f} kB an hour later".format(*held)
        yield Row(f"Memory of a stream of {name}", measured, "no growth", held[1] < held[0] + 50)
