"""Tests and intervals. Each takes a table with one row per subject and one column per method."""

from collections.abc import Iterable, Sequence
from itertools import combinations, count
from typing import Any

import numpy as np
import pandas as pd
import scipy
from numpy.typing import ArrayLike

from blinkbench.core.arrays import Floats

LEVEL = 0.05
_RESAMPLES, _FEWEST_FOR_AN_INTERVAL = 2000, 5
TEST_COLUMNS = ["test", "method_a", "method_b", "n", "statistic", "p", "p_holm", "effect_size"]

_tested: dict[tuple[bytes, float, str], tuple[float, float]] = {}


def smallest_p(n_subjects: int) -> float:
    """Return the least p that a two-sided Wilcoxon test can give."""
    return min(1.0, 2.0 ** (1 - n_subjects))


def fewest_subjects(n_tests: int) -> int:
    """Return how many subjects it takes for one of `n_tests` to reach the level after Holm."""
    return next(n for n in count(1) if smallest_p(n) * n_tests < LEVEL)


def signed_rank(
    first: ArrayLike, second: ArrayLike, alternative: str = "two-sided"
) -> dict[str, Any]:
    """Run Wilcoxon's test on the subjects that have both values.

    Zero differences count in ``n`` but are not ranked. The effect size is the rank-biserial
    correlation: -1 if `first` is the lower for every subject, +1 if it is the higher.
    """
    one, other = np.asarray(first, dtype=float), np.asarray(second, dtype=float)
    both = ~np.isnan(one) & ~np.isnan(other)
    unequal = both & (one != other)
    differences = one[unequal] - other[unequal]
    result = {"test": "wilcoxon", "n": int(both.sum())}
    if not len(differences):
        return result | {"statistic": 0.0, "p": 1.0, "effect_size": 0.0}
    sizes = np.abs(differences)  # one may be infinite, so the test is run on their ranks
    ordered = np.sort(sizes)
    ranks = (ordered.searchsorted(sizes) + ordered.searchsorted(sizes, "right") + 1) / 2
    signed = np.sign(differences) * ranks
    # The result depends on the signs only by their sum, so most tests are repeats.
    if (key := (np.sort(ranks).tobytes(), signed.sum(), alternative)) not in _tested:
        _tested[key] = tuple(scipy.stats.wilcoxon(signed, alternative=alternative))
    statistic, p = _tested[key]
    return result | {"statistic": statistic, "p": p, "effect_size": signed.sum() / ranks.sum()}


def holm(p: ArrayLike) -> Floats:
    """Return Holm's corrected p values. That of statsmodels takes 0.1 s, to collect garbage."""
    values = np.asarray(p, dtype=float)
    order = np.argsort(values)
    corrected = np.empty_like(values)
    corrected[order] = np.maximum.accumulate(values[order] * np.arange(len(values), 0, -1))
    return np.minimum(corrected, 1)


def pairwise(table: pd.DataFrame, pairs: Iterable[tuple[str, str]]) -> pd.DataFrame:
    """Test `pairs` of methods as one family, with Holm's correction."""
    values = dict(zip(table.columns, table.to_numpy(dtype=float).T, strict=True))
    rows = [{"method_a": a, "method_b": b} | signed_rank(values[a], values[b]) for a, b in pairs]
    corrected = holm([row["p"] for row in rows])
    rows = [row | {"p_holm": p} for row, p in zip(rows, corrected, strict=True)]
    return pd.DataFrame(rows, columns=TEST_COLUMNS)


def all_pairs(table: pd.DataFrame, methods: Sequence[str]) -> pd.DataFrame:
    """Test every pair. A method's comparisons are a family, which answers "whom does it beat?".

    A pair belongs to two families, and gets the larger of its two corrected p values.
    """
    tests = pairwise(table, combinations(methods, 2)).assign(p_holm=0.0)
    for method in methods:
        own = (tests["method_a"] == method) | (tests["method_b"] == method)
        tests.loc[own, "p_holm"] = np.maximum(tests["p_holm"][own], holm(tests["p"][own]))
    return tests


def friedman(table: pd.DataFrame) -> pd.DataFrame:
    """Test whether three or more methods differ at all; the effect size is Kendall's W."""
    complete = table.dropna()
    n, k = complete.shape
    if k < 3 or n < 2 or (complete.nunique(axis=1) == 1).all():
        return pd.DataFrame(columns=TEST_COLUMNS)
    statistic, p = scipy.stats.friedmanchisquare(*complete.rank(axis=1).to_numpy().T)
    row = {"test": "friedman", "n": n, "statistic": statistic, "p": p, "p_holm": p}
    return pd.DataFrame([row | {"effect_size": statistic / (n * (k - 1))}], columns=TEST_COLUMNS)


def interval(values: ArrayLike) -> tuple[float, float]:
    """Return a 95% interval of the mean, without NaNs; NaN for fewer than five subjects.

    Student's interval covers too little when errors are skewed, so it is widened in two ways:
    on the side of the sample's skew by Johnson's (1978) term, and, where no value is negative,
    upwards to the same interval on a log scale, since a few subjects often lack the long tail.
    """
    sample = np.asarray(values, dtype=float)
    sample = sample[~np.isnan(sample)]
    if (n := len(sample)) < _FEWEST_FOR_AN_INTERVAL or not np.isfinite(sample).all():
        return np.nan, np.nan
    mean, deviation = sample.mean(), sample.std(ddof=1)
    if not deviation:
        return mean, mean
    error, t = deviation / np.sqrt(n), scipy.special.stdtrit(n - 1, 1 - LEVEL / 2)
    skew = np.sum(((sample - mean) / deviation) ** 3) * n / ((n - 1) * (n - 2))
    shift = skew * (2 * t**2 + 1) / (6 * np.sqrt(n))
    low, high = mean - error * (t - min(shift, 0)), mean + error * (t + max(shift, 0))
    if sample.min() >= 0:
        return max(low, 0), max(high, mean * np.exp(t * error / mean))
    return low, high


def median_interval(values: ArrayLike) -> tuple[float, float]:
    """Return a 95% interval of the median, without NaNs; NaN for fewer than six subjects."""
    sample = np.asarray(values, dtype=float)
    if not len(sample := sample[~np.isnan(sample)]):
        return np.nan, np.nan
    return tuple(scipy.stats.quantile_test(sample).confidence_interval(1 - LEVEL))


def rank_interval(table: pd.DataFrame, method: str) -> tuple[int, int]:
    """Return a 95% interval of a method's rank by the mean, from resampling the subjects."""
    size, values = len(table), table.to_numpy(dtype=float)
    weights = np.random.default_rng(0).multinomial(size, np.full(size, 1 / size), _RESAMPLES)
    with np.errstate(invalid="ignore"):
        means = weights @ np.nan_to_num(values) / (weights @ ~np.isnan(values))
    ranks = 1 + np.sum(means < means[:, table.columns == method], axis=1)
    low, high = np.quantile(ranks, [LEVEL / 2, 1 - LEVEL / 2], method="inverted_cdf")
    return int(low), int(high)
