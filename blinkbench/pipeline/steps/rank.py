"""Computes the leaderboard and the tests, from entries alone."""

from collections.abc import Sequence
from pathlib import Path

from blinkbench.core.files import write_table
from blinkbench.ranking.board import board_of, with_published
from blinkbench.ranking.leaderboard import leaderboard
from blinkbench.ranking.significance import significance


def run(*, entries: list[Path], ranks: Path, tests: Path, published: Sequence[Path] = ()) -> None:
    board = board_of(with_published(entries, published))
    write_table(ranks, leaderboard(board))
    write_table(tests, significance(board))
