"""Scores one method's outputs, and writes its entry."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from statistics import median

import pandas as pd

from blinkbench.base import registry
from blinkbench.cases.case import Case
from blinkbench.core.errors import InputError
from blinkbench.core.files import read_json, write_table
from blinkbench.core.hashes import digest
from blinkbench.leaderboard.entry import Entry, write_entry
from blinkbench.leaderboard.tables import appending
from blinkbench.runner.outcome import REMOVES_NOTHING, Outcome
from blinkbench.scoring import tables
from blinkbench.scoring.scores import is_idle, score_case
from blinkbench.scoring.tables import RUN_KEYS
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_outcome

_DECIMALS = {"seconds": 4, "memory_mb": 0, "chunk_ms": 3, "chunk_ms_p99": 3}


def run(
    *,
    hashes: list[Path],
    cases: list[Path],
    inputs: list[Path],
    truths: list[Path],
    outputs: list[Path],
    machines: list[Path],
    entry: Path,
    scores: Path,
    waveforms: Path,
    declared: Entry,
    all_waveforms: bool,
) -> None:
    """Each list has one file per batch. `declared` is as much of entry.json as the suite gives.

    Without `all_waveforms`, those of each condition's first case are kept.
    """
    listed = pd.DataFrame([row for path in cases for row in read_json(path)])
    if not (listed["status"] == "ok").any():
        reasons = "; ".join(f"{c}: {r}" for c, r in listed[["case", "reason"]].head(5).to_numpy())
        raise InputError(f"No case could be built. {reasons}")
    write_table(entry / "cases.csv", listed.assign(affected=listed["affected"].str.join(";")))

    registry.use_workdir()
    metrics = [metric for name, metric in registry.metrics().items() if name in declared["metrics"]]
    if_undefined = {metric.name: metric.if_undefined for metric in metrics}
    runs, real, repeats, drawn = [], [], [], dict[str, tuple[str, str]]()
    with (
        appending(scores, tables.SCORES) as add_scores,
        appending(entry / "summary.parquet", tables.SUMMARY) as add_summary,
        appending(entry / "erp.parquet", tables.ERP) as add_erp,
        appending(waveforms, tables.WAVEFORMS) as add_waveform,
    ):
        for key, case, affected, outcome in _stored_runs(inputs, truths, outputs):
            method = declared["methods"][key["method"]]
            is_news = method["fidelity"] != "control" and REMOVES_NOTHING not in outcome.warnings
            if is_news and is_idle(case, outcome):
                warning = f"{outcome.warnings} {method['name']} {REMOVES_NOTHING}.".lstrip()
                outcome = replace(outcome, warnings=warning)
            runs.append(key | outcome.row)
            real += tables.real_rows(key, outcome)
            repeats += tables.repeat_rows(key, case, outcome)
            if outcome.real:
                add_erp(tables.erp_table(key, case.recording.ch_names, outcome.real))
                if all_waveforms:
                    add_waveform(tables.worst_blink_table(key, case, outcome.real))
            own = key["dataset"], key["case"]
            is_first = drawn.setdefault(key["condition"], own) == own
            if outcome.output is not None:
                found = score_case(case, outcome, metrics)
                add_scores(tables.scores_table(key, found))
                add_summary(tables.summary_table(key, found, affected, if_undefined))
                if is_first or all_waveforms:
                    add_waveform(tables.waveform_table(key, case, outcome.output))
    write_table(entry / "runs.csv", pd.DataFrame(runs).round(_DECIMALS))
    write_table(entry / "real.csv", pd.DataFrame(real, columns=RUN_KEYS + tables.REAL_COLUMNS))
    repeated = pd.DataFrame(repeats, columns=RUN_KEYS + tables.REPEAT_COLUMNS)
    write_table(entry / "repeats.csv", repeated)

    declared["recipe"]["sessions"] = {
        session: digest(sorted((path, file["sha256"]) for path, file in files.items()))
        for batch in map(read_json, hashes)
        for session, files in batch.items()
    }
    used = list(map(read_json, machines))  # batches may have run on different ones
    declared["made_with"]["cpu"] = ", ".join(sorted({one["cpu"] for one in used}))
    declared["made_with"]["control_seconds"] = round(median(one["seconds"] for one in used), 5)
    write_entry(entry, declared)


def _stored_runs(
    inputs: list[Path], truths: list[Path], outputs: list[Path]
) -> Iterator[tuple[dict[str, str], Case, list[str], Outcome]]:
    """Yield each run's key, its case with the blink-affected channels, and its outcome."""
    for batch in zip(inputs, truths, outputs, strict=True):
        given, hidden, made = map(archive.read, batch)
        name = None
        for record in made:  # the rows of a sweep follow each other within a case
            if (key := record.facts["key"])["case"] != name:
                name, case = key["case"], as_case(next(given), truth := next(hidden))
            outcome = as_outcome(record, case.recording)
            yield {k: key[k] for k in RUN_KEYS}, case, truth.facts["affected"], outcome
