"""Joins the pieces of all jobs into the suite's tables, and records where they came from."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from blinkbench.core.errors import InputError
from blinkbench.core.files import atomic, read_json, write_json, write_table
from blinkbench.entries.provenance import FORMAT
from blinkbench.entries.tables import REAL_COLUMNS, REPEAT_COLUMNS, RUN_KEYS
from blinkbench.pipeline.dependencies import library_versions
from blinkbench.pipeline.desk import Desk
from blinkbench.records.provenance import describe_environment
from blinkbench.storage import archive, long_tables
from blinkbench.storage.stored_scores import ScoredRun

_SEEDS = "Each run's seed is a hash of the suite's seed, the dataset, the case and the method."


def run(
    *,
    hashes: list[Path],
    table: list[Path],
    scored: list[Path],
    provenance: Path,
    cases: Path,
    runs: Path,
    scores: Path,
    summary: Path,
    waveforms: Path,
    real: Path,
    repeats: Path,
    description: dict[str, Any],
    desks: dict[str, list[str]],
) -> None:
    """`desks` holds, for each method, the folders of the jobs that ran it."""
    listed = pd.DataFrame([row for path in table for row in read_json(path)])
    if not (listed["status"] == "ok").any():
        reasons = "; ".join(f"{c}: {r}" for c, r in listed[["case", "reason"]].head(5).to_numpy())
        raise InputError(f"No case could be built. {reasons}")
    write_table(cases, listed.assign(affected=listed["affected"].str.join(";")))

    # One case per condition is drawn: the first, whatever the batches were.
    firsts = listed[listed["status"] == "ok"].drop_duplicates("condition")
    drawn = set(zip(firsts["dataset"], firsts["case"], strict=True))
    if_undefined = {name: float(m["if_undefined"]) for name, m in description["metrics"].items()}
    rows, twins, seeds = [], [], []
    excerpts: list[pd.DataFrame] = []
    with (
        _appending(scores, long_tables.SCORES) as add_scores,
        _appending(summary, long_tables.SUMMARY) as add_summary,
    ):
        for path in scored:  # one piece is in memory at a time
            piece = list(map(ScoredRun.of, archive.read(path)))
            rows += [{name: one.key[name] for name in RUN_KEYS} | one.row for one in piece]
            shown = (r for r in piece if r.excerpt and (r.key["dataset"], r.key["case"]) in drawn)
            excerpts += map(long_tables.waveform_table, shown)
            twins += [row for one in piece for row in long_tables.real_rows(one)]
            seeds += [row for one in piece for row in long_tables.repeat_rows(one)]
            if filled := [(one, one.scores) for one in piece if one.scores]:
                add_scores(long_tables.scores_table(filled))
                add_summary(long_tables.summary_table(filled, if_undefined))
    if not any(row["status"] == "ok" for row in rows):
        raise InputError(f"No method gave an output. {rows[0]['method']}: {rows[0]['reason']}")
    write_table(runs, pd.DataFrame(rows).round({"seconds": 4, "memory_mb": 0}))
    write_table(real, pd.DataFrame(twins, columns=[*RUN_KEYS, *REAL_COLUMNS]))
    write_table(repeats, pd.DataFrame(seeds, columns=[*RUN_KEYS, *REPEAT_COLUMNS]))
    write_table(waveforms, pd.concat(excerpts) if excerpts else pd.DataFrame(columns=RUN_KEYS))

    origins = {
        "seeds": _SEEDS,
        "data_hashes": {name: value for path in hashes for name, value in read_json(path).items()},
        "made_with": {label: _made_with(folders) for label, folders in desks.items()},
    }
    write_json(provenance, {"format": FORMAT} | description | origins | describe_environment())


@contextmanager
def _appending(path: Path, schema: pa.Schema) -> Iterator[Callable[[pa.Table], None]]:
    """Yield a function that adds rows to a Parquet file."""
    with atomic(path) as temporary, pq.ParquetWriter(temporary, schema) as writer:
        yield writer.write_table


def _made_with(folders: list[str]) -> dict[str, Any]:
    """Return what the jobs that ran a method imported and read, from their receipts."""
    receipts = filter(None, (Desk(Path(folder)).receipt for folder in folders))
    used = [receipt["dependencies"] for receipt in receipts]
    contents = sorted({state for one in used for state in one["files"].values()})
    return {
        "python": ", ".join(sorted({one["python"] for one in used})),
        "libraries": library_versions(used),
        "files": hashlib.sha256(" ".join(contents).encode()).hexdigest()[:16],
    }
