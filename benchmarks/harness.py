"""What the harness adds to the methods' own cost."""

import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from benchmarks.commands import Cost, blinkbench
from benchmarks.timing import Row
from blinkbench.datasets.simulator import simulate

_OVERHEAD, _WORK_MB = 1.7, 250
_WAITS = {"after an edit, the board": 10.9, "after an edit, the report too": 18, "--help": 0.07}
_EDITS = (0.06, 0.07, 0.08, 0.09, 0.1)
_COMPARE_OVERHEAD = 1.5


def quick() -> Iterator[Row]:
    with TemporaryDirectory() as name:
        cost = blinkbench("run", "quick", folder=Path(name))
        results = Path(name, "results", "quick")
        methods = pd.read_csv(results / "runs.csv").eval("seconds * calls").sum()
        size = sum(p.stat().st_size for p in (results / "work").rglob("*") if p.is_file()) / 1e6
    ratio = cost.processor / methods
    measured = f"{cost.processor:.0f} CPU-s, of which methods {methods:.0f}: {ratio:.2f} times"
    yield Row("quick, time", measured, f"{_OVERHEAD} times", ratio <= _OVERHEAD)
    yield Row("quick, work files", f"{size:.0f} MB", f"{_WORK_MB} MB", size < _WORK_MB)


def waiting() -> Iterator[Row]:
    """Time what a user waits for while working on a method of their own.

    The shortest wait counts, since the machine's speed varies.
    """
    with TemporaryDirectory() as name:
        shortest = pd.DataFrame(_waits(Path(name))).min()
    for what, target in _WAITS.items():
        yield Row(what, f"{shortest[what]:.2f} s", f"{target} s", shortest[what] <= target)


def _waits(folder: Path) -> Iterator[dict[str, float]]:
    run, with_board = partial(blinkbench, folder=folder), []

    def watch(process: object) -> None:
        if b"Rank" in (folder / "log").read_bytes():
            with_board.append(time.perf_counter())

    run("new-method", "my-method")
    run(*(board := ("run", "--methods", "my-method,armbr")))
    source = folder / "methods" / "my_method.py"
    template = source.read_text("utf-8")
    for value in _EDITS:
        source.write_text(template.replace("= 0.05", f"= {value}"), "utf-8")
        with_board.clear()
        started, whole = time.perf_counter(), run(*board, watch=watch).wall
        yield {
            "after an edit, the board": min(with_board, default=started + whole) - started,
            "after an edit, the report too": whole,
            "--help": run("--help").wall,
        }


def compare() -> Iterator[Row]:
    """Start-up is what the command adds to its methods on a recording of next to no data."""
    with TemporaryDirectory() as name:
        tiny, tiny_methods = _compare(Path(name), 40, ["Fp1", "Fp2", "Cz"])
        cost, methods = _compare(Path(name), 120, "eeg")
    start_up = tiny.processor - tiny_methods
    ratio = (cost.processor - start_up) / methods
    measured = (
        f"{cost.wall:.0f} s; {cost.processor:.0f} CPU-s, of which start-up {start_up:.0f} and "
        f"methods {methods:.0f}: {ratio:.2f} times"
    )
    yield Row(
        "compare, 64 channels x 2 min",
        measured,
        f"{_COMPARE_OVERHEAD} times",
        ratio <= _COMPARE_OVERHEAD,
    )


def _compare(folder: Path, seconds: float, channels: str | list[str]) -> tuple[Cost, float]:
    simulate(900, duration=seconds).raw.pick(channels).save(folder / "eeg.fif", overwrite=True)
    cost = blinkbench("compare", "eeg.fif", "--out", ".", folder=folder)
    board = pd.read_csv(folder / "leaderboard.csv")
    return cost, (board["seconds"] * board["calls"]).sum()
