"""The rows of statistics.csv."""

from collections.abc import Iterator

import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.cases.conditions import OVERALL
from blinkbench.leaderboard import statistics
from blinkbench.leaderboard.results import Leaderboard
from blinkbench.leaderboard.rows import SCORE, on_mixtures, on_real_blinks

_TESTED_METRICS = (SCORE, "rmse", "snr", "cc")
Families = dict[str, pd.DataFrame]


def significance(board: Leaderboard) -> pd.DataFrame:
    """Return every test. Holm's correction runs within one family, metric and condition."""
    parts = [
        tests.assign(family=family, metric=metric, condition=scope)
        for metric, scope, families in (*_of_mixtures(board), *_of_real_blinks(board))
        for family, tests in families.items()
        if len(tests)
    ]
    columns = ["metric", "condition", "family", *statistics.TEST_COLUMNS]
    tests = pd.concat(parts)[columns] if parts else pd.DataFrame(columns=columns)
    # Each family sets one method against the others.
    named = tests.groupby(["metric", "condition", "family"])[["method_a", "method_b"]]
    family_size = named.transform("nunique").max(axis=1)
    least = tests["n"].map(statistics.smallest_p) * family_size
    powerless = (tests["test"] == "wilcoxon") & (least >= statistics.LEVEL)
    return tests.assign(note=powerless.map({True: "too few subjects to reach 0.05", False: ""}))


def _of_mixtures(board: Leaderboard) -> Iterator[tuple[str, str, Families]]:
    order = on_mixtures(board).order
    scopes = {OVERALL: board.contaminated} | {name: [name] for name in board.contaminated}
    tested = [(m, name) for m in _TESTED_METRICS if m in board.metrics for name in scopes]
    tested += [(SCORE, name) for name in board.conditions("blink-free")]
    for metric, scope in tested:
        table = board.by_subject(metric, scopes.get(scope, [scope]))
        yield metric, scope, _families(table, order)


def _of_real_blinks(board: Leaderboard) -> Iterator[tuple[str, str, Families]]:
    for condition in board.real_conditions:
        for name, ranking in on_real_blinks(board, condition).items():
            yield name, condition, _families(ranking.losses, ranking.order)


def _families(table: pd.DataFrame, order: list[str]) -> Families:
    return {
        "leader": statistics.pairwise(table, [(order[0], other) for other in order[1:]]),
        "pairs": statistics.all_pairs(table, order),
        "baseline": statistics.pairwise(table, [(method, BASELINE) for method in order]),
        "all": statistics.friedman(table[order]),
    }
