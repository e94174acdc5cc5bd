"""Computes the leaderboard and the tests."""

from pathlib import Path

from blinkbench.core.files import write_table
from blinkbench.ranking.leaderboard import leaderboard
from blinkbench.ranking.results import Results
from blinkbench.ranking.significance import significance


def run(*, tables: list[Path], board: Path, tests: Path) -> None:
    results = Results(board.parent)
    write_table(board, leaderboard(results))
    write_table(tests, significance(results))
