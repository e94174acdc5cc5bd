"""The full suites on one stand-in subject of the true size."""

import os
from collections.abc import Callable, Iterator
from contextlib import chdir, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import psutil

from benchmarks.commands import blinkbench
from benchmarks.timing import Row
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
_REQUESTED_GB = 4  # of a cluster, at the first attempt


def benchmarks() -> dict[str, Callable[[], Iterator[Row]]]:
    return {suite: lambda suite=suite: _measure(suite) for suite in _SUITES}


def _measure(suite: str) -> Iterator[Row]:
    with TemporaryDirectory() as name, chdir(name), patch.dict(os.environ, BLINKBENCH_MIRROR=""):
        peak = 0.0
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
    measured = f"{cost.processor:.0f} CPU-s, {disk:.0f} MB of disk, {peak:.1f} GB of memory"
    yield Row(f"{suite}, one subject", measured, f"{_REQUESTED_GB} GB", peak < _REQUESTED_GB)
