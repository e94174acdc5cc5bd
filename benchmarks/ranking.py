"""The time and memory of ranking and reporting, at ten times the subjects or the rows.

No dataset here has that many, so the published entries of eegmmidb-rest are repeated.
"""

import resource
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from benchmarks.commands import Row
from blinkbench.core.files import write_table
from blinkbench.leaderboard.agreement import read_tables
from blinkbench.leaderboard.entry import HEADLINE, entries_of, read_entry, write_entry
from blinkbench.pipeline.steps.pages import run_report
from publishing.boards import rebuild

_TIMES, _TARGET_GB = 10, 1.0


def ranking() -> Iterator[Row]:
    everything = list(entries_of(HEADLINE))
    for labels, copies in ((["none", "armbr", "dss"], 1), (everything, 1), (everything, _TIMES)):
        with TemporaryDirectory() as name:
            for label in labels:
                _repeat(entries_of(HEADLINE)[label], Path(name, HEADLINE, "entries", label), copies)
            for step in _rank, _report:
                # A process of its own, so that the peak is this step's.
                with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
                    seconds, peak = pool.submit(_measure, step, Path(name)).result()
                what = f"{step.__doc__}, {len(labels)} rows x {40 * copies} subjects"
                yield Row(what, f"{seconds:.1f} s, {peak:.2f} GB", "1 GB", peak < _TARGET_GB)


def _repeat(entry: Path, target: Path, copies: int) -> None:
    """Each copy gets other names, and other values so that no test is a repeat."""
    content, rng = read_entry(entry), np.random.default_rng(list(entry.name.encode()))
    shutil.copytree(entry, target)
    for name, table in read_tables(entry, content).items():
        parts = [
            table.assign(subject=f"{n}-" + table["subject"], case=f"{n}-" + table["case"])
            for n in range(copies)
        ]
        whole = pd.concat(parts, ignore_index=True)
        for column in whole.columns.intersection(["value", "squared_error"]):
            whole[column] *= rng.uniform(0.9, 1.1, len(whole))
        write_table(target / name, whole)
    write_entry(target, content)


def _rank(folder: Path) -> None:
    """Collecting and ranking"""
    rebuild(folder / HEADLINE, folder)


def _report(folder: Path) -> None:
    """The report"""
    names = {"html": "report.html", "markdown": "b.md", "latex": "b.tex", "contents": "f/c.txt"}
    run_report(tables=[folder / "runs.csv"], **{key: folder / name for key, name in names.items()})


def _measure(step: Callable[[Path], None], folder: Path) -> tuple[float, float]:
    started = time.process_time()
    step(folder)
    unit = 1 if sys.platform == "darwin" else 1024
    peak = unit * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return time.process_time() - started, peak / 1e9
