"""Joins the methods' scores into the suite's tables, and records where they came from."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from blinkbench.core.files import read_json, write_json, write_table
from blinkbench.leaderboard.board import board_of, with_published
from blinkbench.leaderboard.entry import read_entry
from blinkbench.leaderboard.provenance import FORMAT, DatasetUsed, Provenance, describe_environment
from blinkbench.leaderboard.tables import appending
from blinkbench.scoring import tables

_SEEDS = "Each run's seed is a hash of the suite's seed, the dataset, the case and the method."


def run(
    *,
    hashes: list[Path],
    entries: list[Path],
    each_scores: list[Path],
    each_waveforms: list[Path],
    provenance: Path,
    cases: Path,
    runs: Path,
    scores: Path,
    summary: Path,
    waveforms: Path,
    real: Path,
    erp: Path,
    repeats: Path,
    name: str,
    suite: dict[str, Any],
    datasets: dict[str, DatasetUsed],
    published: Sequence[Path] = (),
    whole: int = 0,
    figures: Sequence[str] = (),
) -> None:
    """`whole` is the number of sessions on the board that the `published` entries were cut from."""
    own, entries = entries, with_published(entries, published)
    board = board_of(entries)
    write_table(cases, board.cases)
    write_table(runs, board.runs)
    write_table(real, board.real)
    write_table(repeats, board.repeats)
    _concatenate(each_scores, scores, tables.SCORES)
    _concatenate(each_waveforms, waveforms, tables.WAVEFORMS)
    _concatenate([entry / "summary.parquet" for entry in entries], summary, tables.SUMMARY)
    _concatenate([entry / "erp.parquet" for entry in entries], erp, tables.ERP)
    sessions = [files for batch in map(read_json, hashes) for files in batch.values()]
    content: Provenance = {
        "format": FORMAT,
        "name": name,
        "suite": suite,
        "datasets": datasets,
        "methods": board.methods,
        "metrics": board.metrics,
        "seeds": _SEEDS,
        "data_hashes": {path: file for files in sessions for path, file in files.items()},
        "made_with": {entry.name: read_entry(entry)["made_with"] for entry in entries},
        **describe_environment(),
    }
    if published:
        rows = [
            row for entry in entries if entry not in own for row in read_entry(entry)["methods"]
        ]
        content["published"] = {"rows": rows, "sessions": whole}
    if figures:
        content["figures"] = list(figures)
    write_json(provenance, content)


def _concatenate(parts: list[Path], whole: Path, schema: pa.Schema) -> None:
    with appending(whole, schema) as append:
        for part in parts:
            for rows in pq.ParquetFile(part).iter_batches():
                append(pa.table(rows).cast(schema))
