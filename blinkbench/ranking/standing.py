"""Where the methods stand by one measure: their order, and which of them the tests tell apart."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from string import ascii_letters

import numpy as np
import pandas as pd

from blinkbench.ranking import statistics

Pairs = Collection[tuple[str, str]]


@dataclass(frozen=True)
class Standing:
    """`table` has a row per subject and a column per method; only the `eligible` are ranked.

    Attributes
    ----------
    ideal : The best value, if lower is not simply better.
    squared : Whether the table holds squares, of whose mean the root is shown.
    """

    table: pd.DataFrame
    eligible: Collection[str]
    ideal: float | None = None
    squared: bool = False

    @cached_property
    def means(self) -> pd.Series:
        """NaN for a method that has an undefined value."""
        return self.table.mean().mask(
            self.table.columns.isin(self.table.attrs.get("undefined", ()))
        )

    @cached_property
    def losses(self) -> pd.DataFrame:
        """The values that are tested, of which lower is better."""
        return self.table if self.ideal is None else (self.table - self.ideal).abs()

    @cached_property
    def ranks(self) -> pd.Series:
        """The rank of each eligible method, best first."""
        losses = self.means if self.ideal is None else (self.means - self.ideal).abs()
        losses = losses[losses.index.isin(self.eligible)].dropna()
        return losses.sort_values(kind="stable").rank(method="min").astype("Int64")

    @property
    def order(self) -> list[str]:
        return self.ranks.index.tolist()

    @cached_property
    def separated(self) -> Pairs:
        """The pairs, better one first, that differ after Holm's correction over all pairs."""
        tests = statistics.pairwise(self.losses, combinations(self.order, 2))
        apart = tests[tests["p_holm"] < statistics.LEVEL]
        return set(zip(apart["method_a"], apart["method_b"], strict=True))

    @property
    def columns(self) -> pd.DataFrame:
        """Each method's ``value, low, high, rank, letters``."""
        bounds = [statistics.interval(self.table[method]) for method in self.table]
        shown = pd.DataFrame(bounds, self.table.columns, ["low", "high"], dtype=float)
        shown.insert(0, "value", self.means)
        if self.squared:
            shown = shown.clip(lower=0).pipe(np.sqrt)
        named = pd.Series(letters(self.order, self.separated), dtype="str")
        return shown.assign(rank=self.ranks, letters=named).fillna({"letters": ""})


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


def groups(order: Sequence[str], separated: Pairs) -> dict[str, int]:
    """Go down the `order`, and start a group at each method that differs from one in the last."""
    found: dict[str, int] = {}
    number = 1
    for method in order:
        number += any((other, method) in separated for other in found if found[other] == number)
        found[method] = number
    return found
