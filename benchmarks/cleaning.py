"""The time and memory that ``blinkbench clean`` takes on large files."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import mne
import numpy as np
from mne_bids import BIDSPath, write_raw_bids

from benchmarks.timing import Row
from blinkbench.datasets.simulator import simulate
from blinkbench.preprocessing.raw import LARGEST_VALUES

_METHODS = ("armbr", "gated-wiener")
_VALUES, _SFREQ, _TARGET_GB = 25_000_000, 256, 0.9
_RUN_SECONDS = 120
_TIMING_NOISE = 1.25
# A child starts with its parent's peak memory, so a small process stands between.
_MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=sys.stderr)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


class Cost(NamedTuple):
    seconds: float
    gigabytes: float

    def __str__(self) -> str:
        return f"{self.gigabytes:.2f} GB, {self.seconds:.0f} s"


def large_file() -> Iterator[Row]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        _write(folder, _VALUES)
        for method in _METHODS:
            cost = _clean(folder, method)
            what = f"clean with {method}, {_VALUES / 1e6:g} million values"
            yield Row(what, str(cost), f"{_TARGET_GB} GB", cost.gigabytes < _TARGET_GB)


def growth() -> Iterator[Row]:
    """The limit takes about 7 GB; BENCHMARK_VALUES sets a smaller size."""
    sizes = _VALUES, int(float(os.environ.get("BENCHMARK_VALUES", LARGEST_VALUES)))
    costs: dict[str, list[Cost]] = {method: [] for method in _METHODS}
    for values in sizes:
        with TemporaryDirectory() as name:
            _write(Path(name), values)
            for method in _METHODS:
                costs[method].append(_clean(Path(name), method))
    more = sizes[1] / sizes[0]
    for method, (small, large) in costs.items():
        longer, memory = np.divide(large, small)
        what = f"clean with {method}, {sizes[1] / 1e6:g} million values"
        measured = (
            f"{large}: {memory:.1f} and {longer:.1f} times those of {_VALUES / 1e6:g} million"
        )
        target = f"{more:g} and {_TIMING_NOISE * more:g} times"
        yield Row(what, measured, target, memory <= more and longer <= _TIMING_NOISE * more)


def study() -> Iterator[Row]:
    """Runs 3 and 4 of eegmmidb's first subjects, from the mirror, as a BIDS study."""
    if not (mirror := os.environ.get("BLINKBENCH_MIRROR")):
        return
    found = []
    for subjects in 2, 20:
        with TemporaryDirectory() as name:
            _write_study(Path(mirror), Path(name, "bids"), subjects)
            words = ["clean", "bids", "out", "--method", "armbr", "--cores", "2"]
            words += ["--band", "0.1,30", "--reference", "average"]
            for _ in range(2):
                started = time.perf_counter()
                gigabytes = _measure(words, Path(name)).gigabytes
                found.append(Cost(time.perf_counter() - started, gigabytes))
    few, _, many, again = found
    yield Row("clean with armbr, a study of 40 files", str(many), "60 s", many.seconds < 60)
    yield Row("A second run", str(again), "10 s", again.seconds < 10)
    longer, larger = np.divide(many, few)
    measured = f"{longer:.1f} times as long, in {larger:.2f} times the memory"
    yield Row("Against 4 files", measured, "11 and 1.1 times", longer <= 11 and larger <= 1.1)


def _write_study(mirror: Path, root: Path, subjects: int) -> None:
    for subject, run in product((f"{number + 1:03d}" for number in range(subjects)), (3, 4)):
        raw = mne.io.read_raw(mirror / f"eegmmidb/S{subject}/S{subject}R0{run}.edf")
        path = BIDSPath(subject, task="motor", run=run, root=root, datatype="eeg")
        write_raw_bids(raw, path, verbose="error")


def _write(folder: Path, values: int) -> None:
    """Save 64 EEG and 2 EOG channels: one person's runs end to end, with offsets and a BAD span."""
    signals, length = np.empty((66, values // 66)), _RUN_SECONDS * _SFREQ
    for run, start in enumerate(range(0, signals.shape[1], length)):
        raw, part = simulate(7, run, _RUN_SECONDS, _SFREQ).raw, signals[:, start : start + length]
        part[:] = raw.get_data(stop=part.shape[1]) + 1e-4 * np.arange(66)[:, None]
    long = mne.io.RawArray(signals, raw.info).set_annotations(mne.Annotations(9, 1, "BAD_move"))
    long.save(folder / "in_raw.fif")


def _clean(folder: Path, method: str) -> Cost:
    words = ["clean", "in_raw.fif", "out_raw.fif", "--method", method, "--overwrite"]
    return _measure(words, folder)


def _measure(words: list[str], folder: Path) -> Cost:
    done = subprocess.run(
        [sys.executable, "-c", _MEASURE, sys.executable, "-P", "-m", "blinkbench", *words],
        cwd=folder,
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        raise RuntimeError(done.stderr)
    seconds, peak = map(float, done.stdout.split())
    return Cost(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e9)
