"""Sets each method's estimated error against its true one, on mixtures treated as real."""

import numpy as np
import pandas as pd
import scipy

from blinkbench.leaderboard.results import Leaderboard
from blinkbench.leaderboard.statistics import LEVEL

TRUTH = "the ground truth"
PASSED, FAILED, EVADED = "passed", "failed", "did not run"
FEWEST_SUBJECTS = 3

_MARGIN, _MARGIN_SHARE, _UNEARNED = 0.06, 0.1, 0.02
_COLUMNS = ["condition", "method", "subjects", "estimated", "true", "outcome"]


def validate(board: Leaderboard) -> pd.DataFrame:
    """Return a row per condition and method, and one for the `TRUTH`, whose estimate is the floor.

    An estimate is negative where its square is. A method fails if its estimate, less the floor,
    lies under its true error by over 0.06 and over a tenth. It must run on half of the subjects.
    """
    squares = ["squared_error", "true_squared_error", "floor_squared_error"]
    cases = board.real.dropna(subset="true_squared_error")
    found = []
    for condition, rows in cases.groupby("condition", sort=False):
        subjects = rows.groupby(["method", "dataset", "subject"])[squares].mean().groupby("method")
        counts = subjects.size().reindex(board.real["method"].unique(), fill_value=0)
        estimated, true, floor = subjects.mean().reindex(counts.index).T.to_numpy()
        table = pd.DataFrame({"subjects": counts, "estimated": root(estimated), "true": root(true)})
        # Folders of format 1 have no floor.
        shortfall = table["true"] - root(estimated - np.nan_to_num(floor))
        is_under = shortfall > np.maximum(_MARGIN, _MARGIN_SHARE * table["true"])
        outcomes = np.select([2 * counts < counts.max(), is_under], [EVADED, FAILED], PASSED)
        table["outcome"] = outcomes if counts.max() >= FEWEST_SUBJECTS else ""
        table.loc[TRUTH] = [counts.max(), root(floor[counts.argmax()]), 0.0, ""]
        found.append(table.rename_axis("method").reset_index().assign(condition=condition))
    return pd.concat(found)[_COLUMNS] if found else pd.DataFrame(columns=_COLUMNS)


def unearned_leads(board: Leaderboard, condition: str) -> set[tuple[str, str]]:
    """Return the pairs of methods whose first is estimated to be better, but truly is not."""
    cases = board.real.dropna(subset="true_squared_error")
    if (is_own := cases["condition"] == condition).any():  # a mixture is its own validation
        cases = cases[is_own]
    return {pair for _, rows in cases.groupby("condition") for pair in _unearned_leads(rows)}


def _unearned_leads(rows: pd.DataFrame) -> list[tuple[str, str]]:
    """The leader's estimate must fall short by 0.02 more than the other's, and than is usual.

    A paired t test over the subjects must confirm the gap.
    """
    wide = rows.pivot_table(
        ["squared_error", "true_squared_error"], ["dataset", "subject"], "method"
    )
    wide = wide.loc[:, wide.count() == wide.count().max()].dropna()
    estimated, true = (wide[name] for name in ("squared_error", "true_squared_error"))
    if len(wide) < FEWEST_SUBJECTS:
        return []
    ours, truly = root(estimated.mean().to_numpy()), root(true.mean().to_numpy())
    misses, usual = (estimated - true).to_numpy(), np.median(ours - truly)
    gaps = misses[:, :, None] - misses[:, None]
    bound = scipy.stats.t.ppf(1 - LEVEL, len(gaps) - 1) * scipy.stats.sem(gaps)
    is_sure = gaps.mean(axis=0) + bound < 0
    is_wide = (ours - truly)[:, None] + _UNEARNED < np.minimum(ours - truly, usual)
    is_reversed = (ours[:, None] < ours) & (truly[:, None] >= truly)
    names = estimated.columns
    return [(names[a], names[b]) for a, b in np.argwhere(is_sure & is_wide & is_reversed)]


def outcomes(board: Leaderboard) -> pd.Series:
    """Return each method's worst outcome, or "" if there are too few subjects."""
    found = validate(board).groupby("method")["outcome"].agg(set)
    worst = found.map(lambda own: next((o for o in (FAILED, EVADED, PASSED) if o in own), ""))
    return worst.reindex(list(board.methods), fill_value="").astype(str)


def agreement(board: Leaderboard) -> pd.DataFrame:
    """Return a row per condition: Kendall's ``tau``, and who has the largest ``miss``."""
    found = []
    for condition, rows in validate(board).groupby("condition"):
        complete = (rows["subjects"] == rows["subjects"].max()) & (rows["method"] != TRUTH)
        rows = rows[complete].set_index("method")
        tau = rows["estimated"].corr(rows["true"], method="kendall")
        misses = (rows["estimated"] - rows["true"]).sort_values(key=abs)
        found.append((condition, len(rows), tau, misses.index[-1], misses.iloc[-1]))
    return pd.DataFrame(found, columns=["condition", "methods", "tau", "furthest", "miss"])


def root(squares: np.ndarray) -> np.ndarray:
    """Keep the sign, so that a negative estimate does not pass for a perfect 0."""
    return np.sign(squares) * np.sqrt(np.abs(squares))
