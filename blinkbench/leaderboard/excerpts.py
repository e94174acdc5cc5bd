"""An entry that comes from elsewhere: checking its tables, and cutting it to some sessions."""

from collections.abc import Collection
from pathlib import Path

import pandas as pd

from blinkbench.core.errors import InputError, describe
from blinkbench.core.files import write_table
from blinkbench.leaderboard.entry import Entry, narrowed, read_entry, write_entry
from blinkbench.leaderboard.tables import read_table, sessions_of
from blinkbench.runner.outcome import STREAM_COLUMNS
from blinkbench.scoring.tables import ERP, REAL_COLUMNS, REPEAT_COLUMNS, RUN_KEYS, SUMMARY

# The columns of text, and those of numbers.
_COLUMNS = {
    "cases.csv": ([*RUN_KEYS[:-1], "status", "reason"], ["seconds", "n_channels", "n_blinks"]),
    "runs.csv": ([*RUN_KEYS, "status", "reason", "warnings"], ["seconds"]),
    "summary.parquet": (SUMMARY.names[:-2], SUMMARY.names[-2:]),
    "real.csv": (RUN_KEYS, REAL_COLUMNS),
    "erp.parquet": (ERP.names[:-3], ERP.names[-3:]),
    "repeats.csv": (RUN_KEYS, REPEAT_COLUMNS),
}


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
