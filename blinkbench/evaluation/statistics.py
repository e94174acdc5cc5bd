"""Tests and intervals. Each takes a table with one row per subject and one column per method."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.stats.multitest import multipletests

LEVEL = 0.05
TEST_COLUMNS = ["test", "method_a", "method_b", "n", "statistic", "p", "p_holm", "effect_size"]
_RESAMPLES = 9999


def smallest_p(n_subjects: int) -> float:
    """Return the least p that a two-sided Wilcoxon test can give."""
    return min(1.0, 2.0 ** (1 - n_subjects))


def signed_rank(
    first: pd.Series, second: pd.Series, alternative: str = "two-sided"
) -> dict[str, Any]:
    """Run Wilcoxon's test on the subjects that have both values.

    Zero differences count in ``n`` but are not ranked. The effect size is the rank-biserial
    correlation: -1 if `first` is the lower for every subject, +1 if it is the higher.
    """
    both = first.notna() & second.notna()
    differences = (first - second)[both & (first != second)].to_numpy()
    result = {"test": "wilcoxon", "n": int(both.sum())}
    if not len(differences):
        return result | {"statistic": 0.0, "p": 1.0, "effect_size": 0.0}
    ranks = np.sign(differences) * stats.rankdata(np.abs(differences))
    statistic, p = stats.wilcoxon(ranks, alternative=alternative)  # a difference may be infinite
    effect_size = ranks.sum() / np.abs(ranks).sum()
    return result | {"statistic": statistic, "p": p, "effect_size": effect_size}


def compare(table: pd.DataFrame, pairs: Iterable[tuple[str, str]]) -> pd.DataFrame:
    """Test `pairs` of methods as one family, with Holm's correction."""
    rows = [{"method_a": a, "method_b": b} | signed_rank(table[a], table[b]) for a, b in pairs]
    tests = pd.DataFrame(rows, columns=TEST_COLUMNS)
    return tests.assign(p_holm=multipletests(tests["p"], method="holm")[1]) if rows else tests


def friedman(table: pd.DataFrame) -> pd.DataFrame:
    """Test whether three or more methods differ at all; the effect size is Kendall's W."""
    complete = table.dropna()
    n, k = complete.shape
    if k < 3 or n < 2 or (complete.nunique(axis=1) == 1).all():
        return pd.DataFrame(columns=TEST_COLUMNS)
    statistic, p = stats.friedmanchisquare(*complete.rank(axis=1).to_numpy().T)
    row = {"test": "friedman", "n": n, "statistic": statistic, "p": p, "p_holm": p}
    return pd.DataFrame([row | {"effect_size": statistic / (n * (k - 1))}], columns=TEST_COLUMNS)


def interval(values: pd.Series, seed: int) -> tuple[float, float]:
    """Return the 95% percentile bootstrap interval of the mean; NaN for a single subject."""
    sample = values.dropna().to_numpy()
    if len(sample) < 2:
        return np.nan, np.nan
    result = stats.bootstrap(
        [sample], np.mean, n_resamples=_RESAMPLES, method="percentile", rng=seed
    )
    return result.confidence_interval.low, result.confidence_interval.high
