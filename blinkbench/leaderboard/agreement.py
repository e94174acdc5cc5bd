"""An entry that comes from elsewhere: checking its tables, cutting it to some sessions, and
comparing it with a rerun."""

from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from blinkbench.core.errors import InputError, describe
from blinkbench.core.files import write_table
from blinkbench.leaderboard.entry import Entry, narrowed, read_entry, write_entry
from blinkbench.leaderboard.files import read_table, sessions_of
from blinkbench.runner.outcome import STREAM_COLUMNS
from blinkbench.scoring.records import ERP, REAL_COLUMNS, REPEAT_COLUMNS, RUN_KEYS, SUMMARY

# The columns of text, and those of numbers.
_COLUMNS = {
    "cases.csv": ([*RUN_KEYS[:-1], "status", "reason"], ["seconds", "n_channels", "n_blinks"]),
    "runs.csv": ([*RUN_KEYS, "status", "reason", "warnings"], ["seconds"]),
    "summary.parquet": (SUMMARY.names[:-2], SUMMARY.names[-2:]),
    "real.csv": (RUN_KEYS, [c for c in REAL_COLUMNS if c != "frontal_kept"]),  # since protocol 3
    "erp.parquet": (ERP.names[:-3], ERP.names[-3:]),
    "repeats.csv": (RUN_KEYS, REPEAT_COLUMNS),
}
# Of the value, or of 1 if that is larger. It covers the steps of metrics that count or rank.
_LEAST_TOLERANCE = 5e-4
_LARGEST_MOVES = 3
_NAMED = 3
_KEYS = ["quantity", "case", "method", "part"]
_MEAN = "all cases"


def read_tables(folder: Path, entry: Entry) -> dict[str, pd.DataFrame]:
    """Return the tables by file name, or say how one is not what an entry holds."""
    tables = {}
    for name, (text, numbers) in _COLUMNS.items():
        try:
            table = (read_table if name.endswith(".csv") else pd.read_parquet)(folder / name)
            table[text], table[numbers].astype(float), table.filter(STREAM_COLUMNS).astype(float)
        except (ValueError, LookupError, TypeError, OSError) as error:
            raise InputError(f"Cannot read {folder / name}. {describe(error)}") from None
        if "method" in table and (foreign := set(table["method"].unique()) - set(entry["methods"])):
            raise InputError(
                f"{folder / name} has rows of {foreign.pop()!r}, which are not its own."
            )
        tables[name] = table
    return tables


def cut(folder: Path, sessions: Collection[str], target: Path) -> None:
    """Write the entry that a run on these `sessions` alone would have given."""
    entry = read_entry(folder)
    for name, table in read_tables(folder, entry).items():
        write_table(target / name, table[sessions_of(table).isin(sessions)])
    write_entry(target, {**entry, "recipe": narrowed(entry["recipe"], sessions)})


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


def tolerances(values: pd.Series, perturbed: Sequence[pd.Series]) -> pd.Series:
    """Allow each value three times the most that it moved in the `perturbed` runs.

    Those are runs with rounding errors in the input. An undefined value has no tolerance.
    """
    allowed = _LEAST_TOLERANCE * values.abs().clip(lower=1)
    for other in perturbed:
        moves = (other.reindex(values.index) - values).abs().replace(np.inf, np.nan)
        allowed = np.fmax(allowed, _LARGEST_MOVES * moves)
    return allowed.where(np.isfinite(values), 0)


def differing(claimed: pd.Series, found: pd.Series, tolerance: pd.Series) -> pd.DataFrame:
    """Return ``claimed, found, tolerance, only`` for each value that differs by more than that.

    The last column names the side that has a value which the other lacks.
    """
    table = pd.concat({"claimed": claimed, "found": found, "tolerance": tolerance}, axis=1)
    lacking = [~table.index.isin(side.index) for side in (found, claimed)]
    table["only"] = np.select(lacking, ["claimed", "found"], "")
    allowed = table["tolerance"].fillna(0)
    agrees = np.isclose(table["claimed"], table["found"], 0, allowed, equal_nan=True)
    return table[~agrees | (table["only"] != "")]


def disagreements(
    claimed: pd.Series, found: pd.Series, perturbed: Sequence[pd.Series] = ()
) -> list[str]:
    """Say how two `values_of` differ. The `perturbed` runs are those of `found`."""
    if claimed.index.has_duplicates:
        return ["Some scores stand twice."]
    allowed, least = tolerances(found, perturbed), tolerances(found, [])
    # So few runs cannot show how far each value may move, so a quantity's values share the most.
    kinds = [found.index.get_level_values("quantity"), found.index.isin([_MEAN], "case")]
    shared = allowed.where(allowed > least).groupby(kinds).transform("max")
    rows = differing(claimed, found, np.fmax(least, shared))
    if len(odd := rows[rows["only"] != ""].index.drop(_MEAN, 1, "ignore")):
        return [f"Only one of them has {key[0]} for {key[1]}." for key in odd[:_NAMED]]
    excess = ((rows["claimed"] - rows["found"]).abs() / rows["tolerance"]).fillna(np.inf)
    worst = rows.loc[excess.nlargest(_NAMED).index]
    sentences = [
        f"{quantity} of {method} on {case} is {then:.5g} in the entry, and {now:.5g} here."
        for (quantity, case, method, _), then, now, *_ in worst.itertuples()
    ]
    if sentences:
        sentences.append(f"In all, {len(rows)} of {len(found)} values differ.")
    return sentences
