"""Rules that set our numbers against a paper's statement. Each takes one value per subject."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.stats.oneway import anova_oneway
from statsmodels.stats.proportion import proportion_confint

from blinkbench.leaderboard.statistics import LEVEL, signed_rank, smallest_p

NOT_RUN = "not run"
# From the best to the worst.
COUNTS = ("holds", "holds for a control too", NOT_RUN, "inconclusive", "fails")
Footing = Literal["the paper's", "other data", "another protocol"]
_VERDICTS: dict[Footing, tuple[str, str]] = {
    "the paper's": ("reproduced", "not reproduced"),
    "other data": ("holds on other data", "fails on other data"),
    "another protocol": ("holds under another protocol", "fails under another protocol"),
}


@dataclass(frozen=True)
class Finding:
    """What we measured, the `rule` applied to it, and whether the claim `holds`; None if open.

    `n` counts the subjects that were judged. A test has `missed` its level if that many subjects
    could have reached it. On the paper's own data, that alone refutes the claim.
    """

    ours: str
    rule: str
    holds: bool | None
    n: int = 0
    tests: list[dict[str, Any]] = field(default_factory=list)
    missed: bool = False


def verdict(finding: Finding, footing: Footing) -> str:
    if finding.holds is None and not (finding.missed and footing != "other data"):
        return "inconclusive"
    return _VERDICTS[footing][not finding.holds]


def counted_as(outcome: str, is_passed_by_a_control: bool) -> str:
    if outcome in COUNTS:
        return outcome
    holds = any(outcome == pair[0] for pair in _VERDICTS.values())
    return COUNTS[is_passed_by_a_control] if holds else "fails"


def within(values: pd.Series, low: float = -np.inf, high: float = np.inf) -> Finding:
    """Hold if the mean's 95% t interval lies between the limits; fail if it lies outside them."""
    sample = values.dropna().to_numpy(dtype=float)
    rule = f"95% interval of the mean {_range(low, high)}"
    if len(sample) < 2 or not np.isfinite(sample).all():
        return Finding(
            f"{values.mean():.3g} (no interval, n = {len(sample)})", rule, None, len(sample)
        )
    mean = sample.mean()
    reach = stats.t.ppf(1 - LEVEL / 2, len(sample) - 1) * stats.sem(sample)
    digits = 4 if 0.99 < mean < 1 else 3
    ours = f"{mean:.{digits}g} ({mean - reach:.{digits}g} to {mean + reach:.{digits}g}"
    holds = _fits(mean - reach, mean + reach, low, high)
    return Finding(f"{ours}, n = {len(sample)})", rule, holds, len(sample))


def ratio_within(above: pd.Series, below: pd.Series, low: float, high: float) -> Finding:
    """Judge the ratio of two means, with the interval of the delta method."""
    above, below = _paired(above, below)
    ratio = np.divide(above.mean(), below.mean())
    found = within(ratio + (above - ratio * below) / below.mean(), low, high)
    return replace(found, rule=found.rule.replace("the mean", "the ratio of means"))


def lower(first: pd.Series, second: pd.Series) -> Finding:
    """Judge "`first` is lower" where the paper ran no test: by the interval of the difference."""
    first, second = _paired(first, second)
    found = within(first - second, high=0)
    ours = f"{first.mean():.3g} against {second.mean():.3g}; difference {found.ours}"
    return replace(found, ours=ours, rule="95% interval of the difference on the claimed side of 0")


def higher(first: pd.Series, second: pd.Series) -> Finding:
    first, second = _paired(first, second)
    return replace(lower(first, second), holds=lower(second, first).holds)


def alike(first: pd.Series, second: pd.Series, margin: float) -> Finding:
    """Judge a claim of no difference: the difference's interval must fit within the `margin`."""
    first, second = _paired(first, second)
    found = within(first - second, -margin, margin)
    ours = f"{first.mean():.3g} against {second.mean():.3g}; difference {found.ours}"
    return replace(found, ours=ours, rule=f"95% interval of the difference within ±{margin:g}")


def mostly(true: pd.Series, least: float) -> Finding:
    """Hold if Wilson's 95% interval of the share of subjects that are `true` is over `least`."""
    count, n = int(true.sum()), len(true)
    start, stop = proportion_confint(count, n, LEVEL, method="wilson")
    ours = f"{count} of {n} (share {start:.2f} to {stop:.2f})"
    return Finding(
        ours, f"95% interval of the share over {least:g}", _fits(start, stop, least, 2), n
    )


def always(true: pd.Series) -> Finding:
    """Judge "always" or "never", which one subject refutes."""
    holds = bool(true.all()) if len(true) > 1 or not true.all() else None
    return Finding(f"{true.sum()} of {len(true)}", "in every subject", holds, len(true))


def wilcoxon(
    first: pd.Series,
    second: pd.Series,
    expected: Literal["less", "greater"],
    level: float = LEVEL,
    one_sided: bool = False,
) -> Finding:
    """Hold if `first` differs from `second` as `expected` with p under `level`.

    Otherwise the claim fails only if the data exclude every difference in that direction: by the
    test itself, or by the 95% interval.
    """
    first, second = _paired(first, second)
    test = signed_rank(first, second, expected if one_sided else "two-sided")
    sides = "one-sided" if one_sided else "two-sided"
    ours = (
        f"{first.mean():.3g} against {second.mean():.3g}; p = {test['p']:.2g}, "
        f"effect size {test['effect_size']:+.2f}, n = {test['n']}"
    )
    as_expected = bool(test["effect_size"] < 0) == (expected == "less")
    reachable = smallest_p(test["n"]) / (2 if one_sided else 1) < level
    excluded = (lower if expected == "less" else higher)(first, second).holds is False
    holds = as_expected if test["p"] < level else False if excluded and reachable else None
    tests = [test | {"test": f"wilcoxon, {sides}", "level": level}]
    rule = f"{sides} Wilcoxon test, p < {level:.2g}"
    return Finding(ours, rule, holds, test["n"], tests, reachable and not holds)


def no_difference(
    first: pd.Series, second: pd.Series, margin: float, scale: pd.Series | float = 1.0
) -> Finding:
    """Fail if Wilcoxon's test finds a difference; else hold only if it fits the `margin`.

    The margin, and the values quoted, are shares of each subject's `scale`.
    """
    found = alike(first / scale, second / scale, margin)
    test = signed_rank(*_paired(first, second))
    return Finding(
        f"p = {test['p']:.2g}; {found.ours}",
        f"two-sided Wilcoxon test, p ≥ {LEVEL:g}, and {found.rule}",
        False if test["p"] < LEVEL else found.holds,
        found.n,
        [test | {"test": "wilcoxon, two-sided", "level": LEVEL}],
    )


def anova(table: pd.DataFrame, printed: float, papers_n: int) -> Finding:
    """Hold if a one-way ANOVA tells the columns apart.

    Otherwise fail if F is too small for an effect of the size that gave the `printed` F.
    """
    complete = table.replace([np.inf, -np.inf], np.nan).dropna()
    rule = f"one-way ANOVA, p < {LEVEL:g}"
    n = len(complete)
    if n < 2:
        return Finding(f"no test, n = {n}", rule, None, n)
    result = anova_oneway(list(complete.to_numpy().T), use_var="equal")
    test = {"test": "anova", "n": n, "statistic": result.statistic, "p": result.pvalue}
    effect = (complete.shape[1] - 1) * printed * n / (papers_n - 1)  # the noncentrality
    excluded = stats.ncf.cdf(result.statistic, *result.df, effect) < LEVEL / 2
    holds = True if result.pvalue < LEVEL else False if excluded else None
    ours = f"F = {result.statistic:.3g}, p = {result.pvalue:.2g}, n = {n}"
    return Finding(ours, rule, holds, n, [test | {"level": LEVEL}], n >= papers_n and not holds)


def every(parts: Mapping[str, Finding]) -> Finding:
    """Hold if all `parts` do, and fail if any does. A part that decides it is quoted."""
    outcomes = [part.holds for part in parts.values()]
    holds = False if False in outcomes else None if None in outcomes else True
    name, quoted = next((name, part) for name, part in parts.items() if part.holds is holds)
    tally = (
        f"{outcomes.count(True)} hold, {outcomes.count(False)} fail, {outcomes.count(None)} open"
    )
    tests = [test | {"part": name} for name, part in parts.items() for test in part.tests]
    n = min(part.n for part in parts.values())
    ours = f"{tally}. {name}: {quoted.ours}"
    missed = any(part.missed for part in parts.values())
    return Finding(ours, f"in each: {quoted.rule}", holds, n, tests, missed)


def _paired(first: pd.Series, second: pd.Series) -> tuple[pd.Series, pd.Series]:
    return first.dropna().align(second.dropna(), join="inner")


def _fits(start: float, stop: float, low: float, high: float) -> bool | None:
    if low < start and stop < high:
        return True
    return False if stop <= low or start >= high else None


def _range(low: float, high: float) -> str:
    if np.isinf(low):
        return f"under {high:.4g}"
    return f"over {low:.4g}" if np.isinf(high) else f"between {low:.4g} and {high:.4g}"
