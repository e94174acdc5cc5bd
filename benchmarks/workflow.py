"""How a whole run's time, and each job's memory, grow with the number of subjects."""

import re
import resource
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from benchmarks.timing import Row

_FEW = 5  # one whole batch, so that ten times the subjects are ten times the jobs
_SUITE = """
datasets: {{name: simulator, subjects: {count}}}
conditions: masked
methods: armbr
metrics: rmse
"""
_LEVEL = 1.25
_POLL_SECONDS = 0.1


def subjects() -> Iterator[Row]:
    (short, small), (long, large) = _run(_FEW), _run(10 * _FEW)
    what = f"{10 * _FEW} simulated subjects against {_FEW}"
    measured = f"{long:.0f} against {short:.0f} CPU-s: {long / short:.1f} times"
    yield Row(f"{what}, time", measured, "11 times", long <= 11 * short)
    step = max(small.keys() & large.keys(), key=lambda name: large[name] / small[name])
    measured = (
        f"largest job {max(large.values()):.0f} against {max(small.values()):.0f} MB; "
        f"{step} grows most, {large[step] / small[step]:.2f} times"
    )
    yield Row(f"{what}, memory", measured, f"{_LEVEL} times", large[step] <= _LEVEL * small[step])


def _run(count: int) -> tuple[float, dict[str, float]]:
    """Return the processor seconds of a run, and the peak MB of each kind of job."""
    peaks: dict[str, float] = defaultdict(float)
    before = _seconds_of_children()
    with TemporaryDirectory() as folder:
        Path(folder, "s.yaml").write_text(_SUITE.format(count=count), encoding="utf-8")
        command = [sys.executable, "-P", "-m", "blinkbench", "run", "s.yaml", "--cores", "1"]
        log = Path(folder, "log")
        with (
            log.open("wb") as file,
            subprocess.Popen(command, cwd=folder, stdout=file, stderr=file) as run,
        ):
            while run.poll() is None:
                with suppress(psutil.Error):
                    for job in psutil.Process(run.pid).children(recursive=True):
                        if step := re.search(r'"step": "(\w+)"', " ".join(job.cmdline())):
                            peaks[step[1]] = max(peaks[step[1]], job.memory_info().rss / 2**20)
                time.sleep(_POLL_SECONDS)
        if run.returncode:
            raise RuntimeError(log.read_text(encoding="utf-8", errors="replace"))
    return _seconds_of_children() - before, peaks


def _seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
