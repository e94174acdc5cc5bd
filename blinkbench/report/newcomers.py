"""Where a newcomer stands on a leaderboard: what a paper about that method needs."""

from typing import NamedTuple

import pandas as pd

from blinkbench.leaderboard import statistics
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import main_error
from blinkbench.report.wording import counted
from blinkbench.runner.outcome import WITHOUT_EVENTS

_MOST_ROWS = _WORST_SUBJECTS = 3


class Newcomer(NamedTuple):
    """`losses` has the subjects on which the `method` is furthest behind its best rival."""

    method: str
    sentences: list[str]
    losses: pd.DataFrame
    condition: str


def newcomers(results: Results) -> list[Newcomer]:
    """Place the user's own methods, or those that were run beside a published leaderboard."""
    ranking, measure = main_error(results)
    conditions = results.real_conditions or results.contaminated
    rows = [
        row for row in dict.fromkeys([*ranking.order, *results.methods]) if _is_new(results, row)
    ]
    flags, found = results.leaderboard.set_index("method")["flags"], []
    for row in rows[:_MOST_ROWS]:
        if row in ranking.order:
            sentences = _sentences(ranking, row, measure)
            found.append(Newcomer(row, sentences, _losses(ranking, row), conditions[0]))
        else:
            sentences = [f"{row} has no rank by its {measure} ({flags[row]})."]
            found.append(Newcomer(row, sentences, pd.DataFrame(), ""))
    return found


def _is_new(results: Results, row: str) -> bool:
    declared, published = results.methods[row], results.provenance.get("published")
    if row in results.controls or row.endswith(WITHOUT_EVENTS):
        return False
    return row not in published["rows"] if published else not declared.get("built_in", True)


def _sentences(ranking: Ranking, row: str, measure: str) -> list[str]:
    order, count = ranking.order, ranking.table[row].count()
    rank = f"{row} has rank {ranking.ranks[row]} of {len(order)}"
    basis = f"by its {measure}, {ranking.values[row]:.3f}, in {counted(count, 'subject')}."
    if len(order) == 1:
        return [f"{rank} {basis}"]
    if reason := ranking.too_few:  # resampling so few would give too narrow an interval
        return [f"{rank} {basis}", f"That is only a first look: {reason}."]
    low, high = statistics.rank_interval(ranking.table[order], row)
    first = f"{rank} (95% interval: {low} to {high}) {basis}"
    wins = {(a, b) if is_ahead else (b, a) for (a, b), is_ahead in ranking.separated.items()}
    groups = {
        "It beats": [m for m in order if (row, m) in wins],
        "It is beaten by": [m for m in order if (m, row) in wins],
        "The tests cannot separate it from": [
            m for m in order if m != row and not wins & {(row, m), (m, row)}
        ],
    }
    return [first, *(f"{words} {', '.join(names)}." for words, names in groups.items() if names)]


def _losses(ranking: Ranking, row: str) -> pd.DataFrame:
    """Return ``dataset, subject, error, best_rival, its_error``, worst first."""
    rival = next((method for method in ranking.order if method != row), row)
    own, theirs = ranking.table[row], ranking.table[rival]
    worst = (own - theirs).loc[lambda gaps: gaps > 0].nlargest(_WORST_SUBJECTS).index
    table = pd.DataFrame({"error": own[worst], "its_error": theirs[worst]})
    if ranking.noise is not None:
        table = table[table > 0] ** 0.5
    table.insert(1, "best_rival", rival)
    return table.reset_index()
