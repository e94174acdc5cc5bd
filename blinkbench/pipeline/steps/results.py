"""The steps from outputs to entries, and from entries to the tables of a suite."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from blinkbench.base import registry
from blinkbench.cases.case import Case
from blinkbench.core.errors import InputError
from blinkbench.core.files import read_json, write_json, write_table
from blinkbench.core.hashes import digest
from blinkbench.leaderboard.agreement import cut, disagreements, values_of
from blinkbench.leaderboard.entry import (
    Entry,
    differences,
    entries_of,
    read_comparable,
    read_entry,
    write_entry,
)
from blinkbench.leaderboard.files import appending
from blinkbench.leaderboard.provenance import FORMAT, DatasetUsed, Provenance, describe_environment
from blinkbench.leaderboard.results import leaderboard_of, with_published
from blinkbench.leaderboard.rows import leaderboard
from blinkbench.leaderboard.significance import significance
from blinkbench.runner.outcome import REMOVES_NOTHING, Outcome
from blinkbench.scoring import records
from blinkbench.scoring.records import RUN_KEYS
from blinkbench.scoring.scores import is_idle, score_case
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_outcome

_DECIMALS = {"seconds": 4, "memory_mb": 0, "chunk_ms": 3, "chunk_ms_p99": 3}
_SEEDS = "Each run's seed is a hash of the suite's seed, the dataset, the case and the method."


def run_score(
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
    """Score one method's outputs, and write its entry.

    Each list has one file per batch. `declared` is as much of entry.json as the suite gives.

    Without `all_waveforms`, those of each condition's first case are kept.
    """
    listed = pd.DataFrame([row for path in cases for row in read_json(path)])
    _refuse_lost_conditions(listed, declared)
    write_table(entry / "cases.csv", listed.assign(affected=listed["affected"].str.join(";")))

    registry.use_workdir()
    metrics = [metric for name, metric in registry.metrics().items() if name in declared["metrics"]]
    if_undefined = {metric.name: metric.if_undefined for metric in metrics}
    runs, real, repeats, drawn = [], [], [], dict[str, tuple[str, str]]()
    with (
        appending(scores, records.SCORES) as add_scores,
        appending(entry / "summary.parquet", records.SUMMARY) as add_summary,
        appending(entry / "erp.parquet", records.ERP) as add_erp,
        appending(waveforms, records.WAVEFORMS) as add_waveform,
    ):
        for key, case, affected, outcome in _stored_runs(inputs, truths, outputs):
            method = declared["methods"][key["method"]]
            is_news = method["fidelity"] != "control" and REMOVES_NOTHING not in outcome.warnings
            if is_news and is_idle(case, outcome):
                warning = f"{outcome.warnings} {method['name']} {REMOVES_NOTHING}.".lstrip()
                outcome = replace(outcome, warnings=warning)
            runs.append(key | outcome.row)
            real += records.real_rows(key, outcome)
            repeats += records.repeat_rows(key, case, outcome)
            if outcome.real:
                add_erp(records.erp_table(key, case.recording.ch_names, outcome.real))
                if all_waveforms:
                    add_waveform(records.worst_blink_table(key, case, outcome.real))
            own = key["dataset"], key["case"]
            is_first = drawn.setdefault(key["condition"], own) == own
            if outcome.output is not None:
                found = score_case(case, outcome, metrics)
                add_scores(records.scores_table(key, found))
                add_summary(records.summary_table(key, found, affected, if_undefined))
                if is_first or all_waveforms:
                    add_waveform(records.waveform_table(key, case, outcome.output))
    write_table(entry / "runs.csv", pd.DataFrame(runs).round(_DECIMALS))
    write_table(entry / "real.csv", pd.DataFrame(real, columns=RUN_KEYS + records.REAL_COLUMNS))
    repeated = pd.DataFrame(repeats, columns=RUN_KEYS + records.REPEAT_COLUMNS)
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


def _refuse_lost_conditions(cases: pd.DataFrame, declared: Entry) -> None:
    """A leaderboard without one of its conditions would pass for the whole.

    Users' own recordings are scored on the conditions that they allow.
    """
    parts = {"No case could be built.": cases}
    for (dataset, condition), own in cases.groupby(["dataset", "condition"], sort=False):
        asked = declared["recipe"]["datasets"][dataset]
        if condition in asked["conditions"] and asked["reading"] is None:
            parts[f"{dataset} has no case of the condition {condition}."] = own
    for lack, own in parts.items():
        if not (own["status"] == "ok").any():
            reasons = (f"{case}: {why}" for case, why in own[["case", "reason"]].to_numpy()[:5])
            raise InputError(f"{lack} {' '.join(reasons)}")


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


def run_adopt(*, control: Path, published: Path, board: str, labels: list[str]) -> None:
    """Make sure that the cases are the published ones, and cut the published entries to them.

    `control` is this run's entry of a cheap method that the `board` has too.
    """
    entries, recipe = entries_of(board), read_entry(control)["recipe"]
    read_comparable(list(entries.values()))
    with TemporaryDirectory() as scratch:
        cut(entries[control.name], recipe["sessions"], theirs := Path(scratch))
        found = [f"{key} differs." for key in differences(read_entry(theirs)["recipe"], recipe)]
        # The user may have metrics of their own.
        shared = read_entry(theirs)["metrics"].keys() & read_entry(control)["metrics"]
        if found := found[:5] or disagreements(
            *(values_of(one, shared) for one in (theirs, control))
        ):
            raise InputError(
                f"These cases are not those of the published {board}, so nothing is mixed. "
                + " ".join(found)
            )
    for label in labels:
        cut(entries[label], recipe["sessions"], published / label)


def run_collect(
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
    """Join the methods' scores into the suite's tables, and record where they came from.

    `whole` is the number of sessions on the leaderboard that the `published` entries were cut from.
    """
    own, entries = entries, with_published(entries, published)
    board = leaderboard_of(entries)
    write_table(cases, board.cases)
    write_table(runs, board.runs)
    write_table(real, board.real)
    write_table(repeats, board.repeats)
    _concatenate(each_scores, scores, records.SCORES)
    _concatenate(each_waveforms, waveforms, records.WAVEFORMS)
    _concatenate([entry / "summary.parquet" for entry in entries], summary, records.SUMMARY)
    _concatenate([entry / "erp.parquet" for entry in entries], erp, records.ERP)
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


def run_rank(
    *, entries: list[Path], ranks: Path, tests: Path, published: Sequence[Path] = ()
) -> None:
    """Compute the leaderboard and the tests, from entries alone."""
    board = leaderboard_of(with_published(entries, published))
    write_table(ranks, leaderboard(board))
    write_table(tests, significance(board))
