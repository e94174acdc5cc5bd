"""A board's measures on some of its subjects."""

import re
from collections.abc import Callable, Collection
from dataclasses import replace

import pandas as pd

from blinkbench.ranking.leaderboard import SCORE, on_mixtures, on_real_blinks
from blinkbench.ranking.results import Results
from blinkbench.ranking.standing import Standing


def without(results: Results, subjects: Collection[str]) -> pd.DataFrame:
    """Return the leaderboard's main columns, as they are without these `subjects`."""
    if not set(subjects) & set(results.runs["subject"]):
        raise ValueError(f"None of {', '.join(subjects)} is on this board.")
    columns: dict[str, pd.Series] = {}
    for name, whole in _standings(results).items():
        part = _among(whole, lambda subject: subject not in subjects)
        shown = part.columns
        columns |= {
            name: shown["value"],
            f"{name}_rank": shown["rank"],
            f"{name}_letters": shown["letters"],
            f"{name}_subjects": part.table.count(),
        }
    return pd.DataFrame(columns).rename_axis("method").reset_index()


def agreement_of_halves(results: Results) -> pd.DataFrame:
    """Return Kendall's tau between the rankings by the odd and by the even subjects."""
    rows = []
    for name, whole in _standings(results).items():
        odd, even = _among(whole, _is_odd), _among(whole, lambda subject: not _is_odd(subject))
        if len(whole.order) > 1:
            tau = odd.ranks.astype(float).corr(even.ranks.astype(float), method="kendall")
            rows.append((name, tau, len(whole.order), len(whole.table)))
    return pd.DataFrame(rows, columns=["measure", "tau", "methods", "subjects"])


def _standings(results: Results) -> dict[str, Standing]:
    found = {"score": on_mixtures(results)} if results.contaminated else {}
    if free := results.conditions("blink-free"):
        found["damage"] = Standing(results.by_subject(SCORE, free), eligible=())
    real = results.conditions("real")
    return found | (on_real_blinks(results, real[0]) if real else {})


def _among(standing: Standing, wanted: Callable[[str], bool]) -> Standing:
    subjects = standing.table.index.get_level_values("subject")
    return replace(standing, table=standing.table[[wanted(name) for name in subjects]])


def _is_odd(subject: str) -> bool:
    return int(re.sub(r"\D", "", subject)) % 2 == 1
