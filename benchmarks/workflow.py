"""How a whole run's time, and each job's memory, grow with the number of subjects."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from benchmarks.commands import blinkbench
from benchmarks.timing import Row

_FEW = 5  # one whole batch, so that ten times the subjects are ten times the jobs
_SUITE = """
datasets: {{name: simulator, subjects: {count}}}
conditions: masked
methods: armbr
metrics: rmse
"""
_LEVEL = 1.25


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

    def watch(run: psutil.Process) -> None:
        with suppress(psutil.Error):
            for job in run.children(recursive=True):
                # A job prints to the log that is named after its step.
                for log in (file.path for file in job.open_files() if file.fd == 2):
                    step = Path(log).stem.partition("-")[0]
                    peaks[step] = max(peaks[step], job.memory_info().rss / 2**20)

    with TemporaryDirectory() as name:
        Path(name, "s.yaml").write_text(_SUITE.format(count=count), encoding="utf-8")
        cost = blinkbench("run", "s.yaml", "--cores", "1", folder=Path(name), watch=watch)
    return cost.processor, peaks
