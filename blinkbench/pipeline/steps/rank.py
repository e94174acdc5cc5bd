"""Computes the leaderboard and the tests, from entries alone."""

from collections.abc import Sequence
from pathlib import Path

from blinkbench.core.files import write_table
from blinkbench.leaderboard.board import board_of, with_published
from blinkbench.leaderboard.rows import leaderboard, rankings
from blinkbench.leaderboard.significance import significance
from blinkbench.leaderboard.unseen import on_unseen_people


def run(
    *, entries: list[Path], ranks: Path, tests: Path, unseen: Path, published: Sequence[Path] = ()
) -> None:
    board = board_of(with_published(entries, published))
    write_table(ranks, leaderboard(board))
    write_table(tests, significance(board))
    write_table(unseen, on_unseen_people(board, rankings(board)))
