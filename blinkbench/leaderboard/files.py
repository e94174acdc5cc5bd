"""The tables that an entry and a result folder both hold, on disk and in memory."""

import csv
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from pandas.api.types import union_categoricals

from blinkbench.core.files import atomic, from_cell
from blinkbench.scoring.records import ERP, REAL_COLUMNS, REPEAT_COLUMNS, RUN_KEYS, SUMMARY

_TEXT_COLUMNS = {
    *RUN_KEYS,
    *("status", "reason", "warnings", "affected", "flags", "uses", "fidelity", "audit"),
    *("test", "family", "metric", "method_a", "method_b", "note"),
}
_ROWS_HELD = 200_000


class Tables:
    """The rows of all `folders`, which have the same cases. Each table is read when first used."""

    def __init__(self, folders: Sequence[Path]) -> None:
        self._folders = folders

    @cached_property
    def cases(self) -> pd.DataFrame:
        return read_table(self._folders[0] / "cases.csv")

    @cached_property
    def runs(self) -> pd.DataFrame:
        return pd.concat([read_table(f / "runs.csv") for f in self._folders], ignore_index=True)

    @cached_property
    def summary(self) -> pd.DataFrame:
        return self._long("summary.parquet", SUMMARY)

    @cached_property
    def real(self) -> pd.DataFrame:
        return self._optional("real.csv", REAL_COLUMNS)

    @cached_property
    def erp(self) -> pd.DataFrame:
        """Empty for a result folder of format 1."""
        return self._long("erp.parquet", ERP)

    @cached_property
    def repeats(self) -> pd.DataFrame:
        return self._optional("repeats.csv", REPEAT_COLUMNS)

    def _long(self, name: str, schema: pa.Schema) -> pd.DataFrame:
        """Read a Parquet file with its text as categories, since it may have millions of rows."""
        text = [field.name for field in schema if field.type == pa.large_string()]
        parts = []
        for path in filter(Path.exists, (folder / name for folder in self._folders)):
            batches = pq.ParquetFile(path, read_dictionary=text).iter_batches(_ROWS_HELD)
            parts += [batch.to_pandas() for batch in batches]
        if not parts:
            return schema.empty_table().to_pandas()
        columns: dict[str, Any] = {}
        for column in schema.names:
            pieces = [part.pop(column) for part in parts]
            if column in text:
                columns[column] = union_categoricals(pieces, sort_categories=True)
            else:
                columns[column] = np.concatenate(pieces)
        return pd.DataFrame(columns, copy=False)

    def _optional(self, name: str, numbers: list[str]) -> pd.DataFrame:
        """Read a table that may have no rows, and that older result folders lack columns of."""
        parts = [read_table(f / name) for f in self._folders if (f / name).exists()]
        table = pd.concat(parts or [pd.DataFrame()], ignore_index=True)
        table = table.reindex(columns=[*RUN_KEYS, *numbers])
        return table.astype(dict.fromkeys(RUN_KEYS, "str") | dict.fromkeys(numbers, "float"))


def read_table(path: Path) -> pd.DataFrame:
    """Read a CSV file of results; a subject named 01 or NA stays that."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        columns = next(csv.reader(file), [])
    text = [name for name in columns if name in _TEXT_COLUMNS or name.endswith("letters")]
    table = pd.read_csv(
        path,
        dtype=dict.fromkeys(text, str),
        keep_default_na=False,
        na_values={name: [""] for name in columns if name not in text},
    )
    for name in table.select_dtypes("str"):
        if table[name].str.startswith("'").any():
            table[name] = table[name].map(from_cell).astype("str")
    return table.rename(columns=from_cell)


def sessions_of(table: pd.DataFrame, with_dataset: bool = True) -> pd.Series:
    """Return the ``dataset/session`` of each row, or only its session."""
    sessions = table["case"].str.replace(r"/[^/]*$", "", regex=True)
    return table["dataset"] + "/" + sessions if with_dataset else sessions


@contextmanager
def appending(path: Path, schema: pa.Schema) -> Iterator[Callable[[pa.Table], None]]:
    """Yield a function that adds rows to a Parquet file, which need not fit in memory."""
    held: list[pa.Table] = []
    floats = [field.name for field in schema if pa.types.is_floating(field.type)]
    packing = {  # entries are committed and shipped, so their size counts
        "compression": "zstd",
        "use_byte_stream_split": floats,
        "use_dictionary": [name for name in schema.names if name not in floats],
    }
    with atomic(path) as temporary, pq.ParquetWriter(temporary, schema, **packing) as writer:

        def append(rows: pa.Table) -> None:
            if sum(map(len, held)) > _ROWS_HELD:
                writer.write_table(pa.concat_tables(held))
                held.clear()
            held.append(rows)

        yield append
        writer.write_table(pa.concat_tables(held or [schema.empty_table()]))
