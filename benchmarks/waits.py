"""What a user waits for, beside the methods' own time. Real EEG comes from BLINKBENCH_MIRROR."""

import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from benchmarks.commands import Cost, Row, blinkbench

_SIX = "gated-wiener,dss,ssp,armbr,mwf,gated-gain"
_SAMPLED = {"eegmmidb-rest": "S001,S002,S003", "eegmmidb-lab": "S001"}


def newcomer() -> Iterator[Row]:
    """The template method joins the published leaderboard, and is then edited."""
    with TemporaryDirectory() as name:
        run, source = partial(blinkbench, folder=Path(name)), Path(name, "methods/my_method.py")
        run("new-method", "my-method")
        words = "run", "eegmmidb-rest", "--methods", "my-method", "--with-published"
        runs = Path(name, "results/eegmmidb-rest/entries/my-method/runs.csv")
        yield _row("The published leaderboard, from an empty folder", run(*words), runs)
        source.write_text(source.read_text("utf-8").replace("= 0.05", "= 0.06"), "utf-8")
        yield _row("The same after an edit", run(*words), runs)
        yield Row("The same with nothing to do", str(run(*words)))


def compare() -> Iterator[Row]:
    with TemporaryDirectory() as name:
        recording = _mirror("eeglab-sample/eeglab_data.set")
        cost = blinkbench("compare", recording, "--band", "1,40", "--out", ".", folder=Path(name))
        yield _row("compare, 32 channels x 4 min", cost, Path(name, "leaderboard.csv"))


def own_data() -> Iterator[Row]:
    with TemporaryDirectory() as name:
        words = "run", "--data", _mirror("mumtaz"), "--band", "1,40", "--duration", "180"
        cost = blinkbench(*words, "--methods", _SIX, folder=Path(name))
        runs = Path(name, "results/local-mumtaz/runs.csv")
        yield _row("run --data, six methods, 28 subjects x 3 min", cost, runs)


def methods() -> Iterator[Row]:
    """Every row of the two largest leaderboards, on their first subjects."""
    for suite, subjects in _SAMPLED.items():
        with TemporaryDirectory() as name:
            cost = blinkbench("run", suite, "--subjects", subjects, folder=Path(name))
            runs = Path(name, "results", suite, "runs.csv")
            yield _row(f"{suite}, {subjects}", cost, runs)
            slowest = _own_seconds(runs).nlargest(6)
            yield Row("Its slowest", ", ".join(f"{m} {s:.0f} s" for m, s in slowest.items()))


def _mirror(path: str) -> str:
    return str(Path(os.environ["BLINKBENCH_MIRROR"], path).resolve())


def _own_seconds(runs: Path) -> pd.Series:
    table = pd.read_csv(runs)
    return (table["seconds"] * table["calls"]).groupby(table["method"]).sum()


def _row(what: str, cost: Cost, runs: Path) -> Row:
    return Row(what, f"{cost}, of which the methods {_own_seconds(runs).sum():.1f}")
