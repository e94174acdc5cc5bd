"""Joins the methods' scores into the suite's tables, and records where they came from."""

from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from blinkbench.core.files import read_json, write_json, write_table
from blinkbench.entries.entry import read_entry
from blinkbench.entries.provenance import FORMAT, DatasetUsed, Provenance, describe_environment
from blinkbench.entries.tables import appending
from blinkbench.ranking.board import board_of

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
) -> None:
    board = board_of(entries)
    write_table(cases, board.cases)
    write_table(runs, board.runs)
    write_table(real, board.real)
    write_table(repeats, board.repeats)
    _concatenate(each_scores, scores)
    _concatenate(each_waveforms, waveforms)
    _concatenate([entry / "summary.parquet" for entry in entries], summary)
    _concatenate([entry / "erp.parquet" for entry in entries], erp)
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
    write_json(provenance, content)


def _concatenate(parts: list[Path], whole: Path) -> None:
    with appending(whole, pq.read_schema(parts[0])) as append:
        for part in parts:
            for rows in pq.ParquetFile(part).iter_batches():
                append(pa.table(rows))
