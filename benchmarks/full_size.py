"""The full suites on one stand-in subject of the true size, beside the estimate that a run prints.

The whole suite's figures are its estimate, scaled by how that for one subject compares.
"""

import os
from collections.abc import Callable, Iterator
from contextlib import chdir, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import psutil

from benchmarks.commands import blinkbench
from benchmarks.timing import Row
from blinkbench.pipeline.plan import Request, plan_suites
from blinkbench.pipeline.suite import find_suite
from tests.standins import lay_out

# The seconds of one run or session of each dataset.
_SUITES = {
    "paper-specter": {"osf-eye": 432},
    "paper-specter2": {"osf-eye": 432},
    "paper-armbr": {"armbr-semisynthetic": 15, "broderick": 180, "nencki": 1320},
    "paper-kmeans-ssa": {"erpbci": 45},
    "paper-cwt-tucker": {"eegmmidb": 120},
    "osf": {"osf-eye": 432},
    "broderick": {"broderick": 180},
}
_FACTOR = 3


def benchmarks() -> dict[str, Callable[[], Iterator[Row]]]:
    return {suite: lambda suite=suite: _measure(suite) for suite in _SUITES}


def _measure(suite: str) -> Iterator[Row]:
    with TemporaryDirectory() as name, chdir(name), patch.dict(os.environ, BLINKBENCH_MIRROR=""):
        whole, peak = _estimate(Request(suite)), 0.0
        for dataset, seconds in _SUITES[suite].items():
            os.environ.update(lay_out(Path(name), {dataset: 1}, seconds))
        # Simulated EEG is never under 50 uV for 8 s.
        text = find_suite(suite).read_text("utf-8")
        text = text.replace("kind: trials", "kind: trials\n    rest_limit: 200")
        Path("s.yaml").write_text(text.replace("subjects: [1, 2, 6", "subjects: [1]  # 6"), "utf-8")

        def watch(run: psutil.Process) -> None:
            nonlocal peak
            with suppress(psutil.Error):
                for job in run.children():
                    processes = [job, *job.children(recursive=True)]
                    peak = max(peak, sum(one.memory_info().rss for one in processes) / 1e9)

        cost = blinkbench("run", "s.yaml", "--subjects", "1", folder=Path(name), watch=watch)
        disk = sum(path.stat().st_size for path in Path("results/s/work").rglob("*")) / 1e6
        one = _estimate(Request("s.yaml", subjects=1))
    shares = cost.processor / one[0], disk / one[1]
    measured = (
        f"{cost.processor:.0f} CPU-s, {disk:.0f} MB of disk, {peak:.1f} GB of memory; "
        f"{shares[0]:.1f} and {shares[1]:.1f} times the estimate. Extrapolated: "
        f"{whole[0] * shares[0] / 3600:.1f} CPU-h, {whole[1] * shares[1] / 1000:.1f} GB of disk"
    )
    is_near = all(1 / _FACTOR < share < _FACTOR for share in shares)
    yield Row(f"{suite}, one subject", measured, f"within {_FACTOR} times", is_near)


def _estimate(request: Request) -> tuple[float, float]:
    """Return processor seconds, and megabytes of disk."""
    (plan,) = plan_suites(request).values()
    costs = [job["cost"] for job in plan["jobs"].values()]
    return sum(cost["seconds"] for cost in costs), sum(cost["disk"] for cost in costs)
