"""Where the methods stand by one measure: their order, and which of them the tests tell apart."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_letters

import numpy as np
import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.leaderboard import statistics

Pairs = Collection[tuple[str, str]]


@dataclass(frozen=True)
class Ranking:
    """`table` has a row per subject and a column per method; only the `eligible` are ranked.

    Attributes
    ----------
    ideal : The best value, if lower is not simply better. Medians then stand in for means, so that
        one wild subject moves nothing, and the rank goes by the median distance from it.
    noise : Given if the table holds estimated squares, of whose mean the root is shown: the
        standard error of each.
    unearned : Pairs of which the first may not be ranked ahead of the second.
    """

    table: pd.DataFrame
    eligible: Collection[str]
    ideal: float | None = None
    noise: pd.DataFrame | None = None
    unearned: Pairs = ()

    @cached_property
    def losses(self) -> pd.DataFrame:
        """The values that are ranked and tested, of which lower is better."""
        return self.table if self.ideal is None else (self.table - self.ideal).abs()

    @cached_property
    def means(self) -> pd.Series:
        """NaN for a method that has an undefined value."""
        return self._centre(self.table)

    @cached_property
    def undetermined(self) -> pd.Series:
        """The standard error of each estimated square that is no larger than that."""
        if self.noise is None:
            return pd.Series(dtype=float)
        noise = (self.noise**2).sum() ** 0.5 / self.table.count()
        return noise[self.means <= noise]

    @cached_property
    def ranks(self) -> pd.Series:
        """The rank of each eligible method, best first."""
        losses = self._centre(self.losses).drop(self.undetermined.index)
        losses = losses[losses.index.isin(self.eligible)].dropna()
        earned = losses.copy()
        for ahead, behind in self.unearned:
            if {ahead, behind} <= set(earned.index):
                losses[ahead] = max(losses[ahead], np.nextafter(earned[behind], np.inf))
        return losses.sort_values(kind="stable").rank(method="min").astype("Int64")

    @property
    def order(self) -> list[str]:
        return self.ranks.index.tolist()

    @cached_property
    def separated(self) -> dict[tuple[str, str], bool]:
        """The pairs that differ after Holm's correction, in their order.

        The value says whether the first is also the better one for most subjects.
        """
        tests = statistics.all_pairs(self.losses, self.order)
        apart = tests[tests["p_holm"] < statistics.LEVEL]
        pairs = zip(apart["method_a"], apart["method_b"], strict=True)
        found = zip(pairs, apart["effect_size"] < 0, strict=True)
        return {pair: ahead for pair, ahead in found if ahead or pair[::-1] not in self.unearned}

    @property
    def too_few(self) -> str:
        """Say so if no test could separate two methods, whatever their errors."""
        if len(self.order) < 2:
            return ""
        count = self.table[self.order].count().max()
        needed = statistics.fewest_subjects(len(self.order) - 1)
        return f"the tests need {needed} subjects, not {count}" if count < needed else ""

    @property
    def medians(self) -> pd.Series:
        medians = self.table.median().where(self.values.notna())
        return medians if self.noise is None else medians.clip(lower=0) ** 0.5

    @property
    def leaders(self) -> list[str]:
        """The first method, and all that the tests do not put behind it."""
        return [m for m in self.order if not self.separated.get((self.order[0], m))]

    def choice(self, kept: pd.Series, usable: Sequence[str]) -> tuple[str | None, list[str]]:
        """Return the method to clean with, if any is better than none, and those tied with it.

        Of the `usable` methods that are tied with their first, it has `kept` most of an evoked
        response. With few subjects all are tied, and doing nothing keeps everything. So it must
        also be nearer in its error to the first than to no cleaning.
        """
        errors = self.values
        if not usable or not errors[usable[0]] < errors.get(BASELINE, np.inf):
            return None, []
        tied = [method for method in usable if not self.separated.get((usable[0], method))]
        halfway = (errors[tied[0]] + errors.get(BASELINE, np.nan)) / 2
        useful = [method for method in tied if method == tied[0] or errors[method] < halfway]
        chosen = (kept.reindex(useful) - 1).abs().fillna(np.inf).idxmin()
        return str(chosen), [method for method in tied if method != chosen]

    @property
    def values(self) -> pd.Series:
        """The means as they are shown; NaN where they are undetermined."""
        if self.noise is None:
            return self.means
        return self.means.mask(self.means.index.isin(self.undetermined.index)) ** 0.5

    @property
    def columns(self) -> pd.DataFrame:
        """Each method's ``value, low, high, rank, letters`` and, beside a mean, ``median``."""
        interval = statistics.interval if self.ideal is None else statistics.median_interval
        bounds = [interval(self.table[method]) for method in self.table]
        shown = pd.DataFrame(bounds, self.table.columns, ["low", "high"], dtype=float)
        if self.noise is not None:
            shown = shown.clip(lower=0).pipe(np.sqrt).mask(self.values.isna(), axis=0)
        shown.insert(0, "value", self.values)
        named = pd.Series(letters(self.order, self.separated), dtype="str")
        shown = shown.assign(rank=self.ranks, letters=named).fillna({"letters": ""})
        return shown.assign(median=self.medians) if self.ideal is None else shown

    def _centre(self, table: pd.DataFrame) -> pd.Series:
        centre = table.mean() if self.ideal is None else table.median()
        return centre.mask(table.columns.isin(self.table.attrs.get("undefined", ())))


def letters(order: Sequence[str], separated: Pairs) -> dict[str, str]:
    """Give two methods a common letter exactly if they are not `separated`.

    This is the compact letter display, by inserting and absorbing (Piepho 2004).
    """
    sets = {frozenset(order)}
    for pair in separated:
        split = {s - {one} if s >= set(pair) else s for s in sets for one in pair}
        sets = {s for s in split if not any(s < other for other in split)}
    ordered = sorted(sets, key=lambda s: sorted(map(order.index, s)))
    signs = [*ascii_letters, *(f"({n})" for n in range(len(ascii_letters), len(ordered)))]
    return {m: "".join(signs[n] for n, s in enumerate(ordered) if m in s) for m in order}
