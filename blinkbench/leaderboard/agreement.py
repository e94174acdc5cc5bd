"""Whether two runs of one method on the same cases gave the same, but for rounding."""

from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from blinkbench.leaderboard.entry import read_entry
from blinkbench.leaderboard.excerpts import read_tables

# Of the value, or of 1 if that is larger. It covers the steps of metrics that count or rank.
LEAST_TOLERANCE = 5e-4

_LARGEST_MOVES = 3
_NAMED = 3
_KEYS = ["quantity", "case", "method", "part"]
_MEAN = "all cases"


def values_of(folder: Path, metrics: Collection[str] | None = None) -> pd.Series:
    """Return every score and status of an entry, and the mean of each quantity, but no time.

    Of the scores on mixtures, only those of these `metrics` are taken.
    """
    tables, parts = read_tables(folder, read_entry(folder)), []

    def add(
        table: pd.DataFrame, quantity: pd.Series | str, value: pd.Series | int, *by: str
    ) -> None:
        part = pd.Series("", table.index, "str").str.cat(table[list(by)].astype("str"), " ")
        case = table["dataset"] + "/" + table["case"]
        columns = [quantity, case, table.get("method", ""), part, value]
        parts.append(pd.DataFrame(dict(zip([*_KEYS, "value"], columns, strict=True))))

    for name in ("cases", "runs"):
        add(table := tables[f"{name}.csv"], f"the status in {name}.csv, " + table["status"], 1)
    if "delay" in table:
        add(table, "delay", table["delay"])
    table = tables["summary.parquet"]
    if metrics is not None:
        table = table[table["metric"].str.replace(":.*", "", regex=True).isin(metrics)]
    add(table, table["metric"], table["value"], "region", "window")
    for name, by in (
        ("real.csv", ["twin"]),
        ("erp.parquet", ["trials", "channel"]),
        ("repeats.csv", ["repeat"]),
    ):
        table = tables[name]
        for column in table.select_dtypes("number").columns.difference(by):
            add(table, column, table[column], *by)
    values = pd.concat(parts).astype({"value": float})
    # Rounding moves values both ways, so their mean shows a small bias that each alone would hide.
    means = values[np.isfinite(values["value"])].groupby(["quantity", "method"])["value"].mean()
    means = means.reset_index().assign(case=_MEAN, part="")
    return pd.concat([values, means]).set_index(_KEYS)["value"]


def disagreements(
    claimed: pd.Series, found: pd.Series, nudged: Sequence[pd.Series] = ()
) -> list[str]:
    """Say how two `values_of` differ. The `nudged` were made as `found` was, with rounding errors.

    A quantity may differ by three times the most that those errors moved it.
    """
    if claimed.index.has_duplicates:
        return ["Some scores stand twice."]
    if len(odd := claimed.index.symmetric_difference(found.index).drop(_MEAN, 1, "ignore")):
        return [
            f"Only one of them has {quantity} for {case}." for quantity, case, *_ in odd[:_NAMED]
        ]
    claimed, tolerance = claimed.reindex(found.index), LEAST_TOLERANCE * found.abs().clip(lower=1)
    kinds = [found.index.get_level_values("quantity"), found.index.isin([_MEAN], "case")]
    for other in nudged:
        moves = (other.reindex(found.index) - found).abs().replace(np.inf, np.nan)
        tolerance = np.fmax(tolerance, _LARGEST_MOVES * moves.groupby(kinds).transform("max"))
    is_same = (claimed == found) | (claimed.isna() & found.isna())
    excess = ((claimed - found).abs() / tolerance)[~is_same].fillna(np.inf)
    worst = excess[excess > 1].sort_values(ascending=False)
    named = [
        f"{key[0]} of {key[2]} on {key[1]} is {claimed[key]:.5g} in the entry, "
        f"and {found[key]:.5g} here."
        for key in worst.index[:_NAMED]
    ]
    return named + [f"In all, {len(worst)} of {len(found)} values differ."] * bool(named)
