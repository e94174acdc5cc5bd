"""The steps from downloads to cases. Each takes one batch of subjects."""

import re
from collections import Counter
from dataclasses import asdict
from itertools import groupby
from pathlib import Path
from typing import Any

from blinkbench.cases.build import build_cases
from blinkbench.cases.case import Case
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import (
    Preparation,
    Prepared,
    prepare,
    prepare_session,
    with_shared_channels,
)
from blinkbench.core.channels import sites
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_json
from blinkbench.core.hashes import derive_seed
from blinkbench.datasets.cache import Checked
from blinkbench.datasets.download import fetch
from blinkbench.datasets.local import LocalData
from blinkbench.datasets.manifest import Manifest
from blinkbench.dsp.blinks import count_trials, detect_blinks
from blinkbench.storage import archive
from blinkbench.storage.records import as_prepared, case_records, injection_record


def run_fetch(*, hashes: Path, manifest: Any, subjects: list[str], local: Any) -> None:
    """Fill the cache, and write the `hashes` of each session's files with who vouches for them."""
    dataset, sessions = Manifest.model_validate(manifest), {}
    for session in subjects:
        if local:
            files = {path: Checked(sha, "owner") for path, sha in local["hashes"][session].items()}
        else:
            files = fetch(dataset, [session])
        named = {f"{dataset.name}/{path}": asdict(one) for path, one in files.items()}
        sessions[f"{dataset.name}/{session}"] = named
    write_json(hashes, sessions)


def run_prepare(
    *,
    hashes: Path,
    prepared: Path,
    manifest: Any,
    subjects: list[str],
    preparation: Any,
    local: Any,
) -> None:
    """Read and preprocess each recording."""
    dataset = Manifest.model_validate(manifest)
    settings = Preparation.model_validate(preparation)
    if not local:
        fetch(dataset, subjects)  # does nothing unless the cache was emptied or changed since
    with archive.writing(prepared) as append:
        for session in subjects:
            who: dict[str, Any] = {
                "dataset": dataset.name,
                "subject": dataset.person(session),
                "session": session,
            }
            try:
                if local:
                    runs, unusable = _prepare_files(local, session, settings)
                    for path, reason in unusable.items():
                        append(archive.Record(who | {"session": path, "reason": reason}))
                    runs = with_shared_channels(runs) if runs else []
                else:
                    runs = prepare_session(dataset, session, settings)
            except InputError as error:
                append(archive.Record(who | {"reason": str(error)}))
                continue
            if local and runs:
                who |= {"trials": _trials(runs)}
            for one in runs:
                append(archive.Record.of(one.recording, who | {"roles": one.roles}, good=one.good))


def _trials(runs: list[Prepared]) -> dict[str, int]:
    """Count what rejecting the trials with blinks would cost, in all of a session's runs."""
    counts = Counter[str]()
    for recording in (run.recording.take(run.good) for run in runs if run.good.any()):
        if recording.blink_channels:
            blinks = detect_blinks(recording)
            counts.update(count_trials(recording.events, blinks))
    return dict(counts)


def _prepare_files(
    local: Any, session: str, settings: Preparation
) -> tuple[list[Prepared], dict[str, str]]:
    """Return the user's files that can be used, and the reason for each that cannot."""
    from blinkbench.datasets.readers.continuous import read_file

    data, runs, unusable = LocalData.model_validate(local["data"]), [], {}
    for path in local["sessions"][session]:
        try:
            runs.append(prepare(read_file(data, path), settings))
        except InputError as error:
            # The readers speak of the flags of `clean`, for which a manifest has keys.
            reason = str(error).replace("--cnt-format", "--cnt_format")
            unusable[path] = re.sub(
                r"--(sfreq|units|cnt_format|stream)\b", r"the manifest key '\1'", reason
            )
    return runs, unusable


def run_cases(
    *,
    prepared: Path,
    inputs: Path,
    truths: Path,
    injections: Path,
    table: Path,
    conditions: list[Any],
    only_for: dict[str, list[str]],
    band: tuple[float, float] | None,
    seed: int,
    perturbation: int,
) -> None:
    """Put inputs and ground truths in separate files, since methods get only the first.

    `only_for` has the sessions of each condition that is not made for all.

    A `perturbation` other than 0 seeds rounding errors in the inputs.
    """
    rows: list[dict[str, Any]] = []
    with (
        archive.writing(inputs) as add_input,
        archive.writing(truths) as add_truth,
        archive.writing(injections) as add_injection,
    ):
        for session, group in groupby(archive.read(prepared), lambda e: e.facts["session"]):
            records, first = list(group), len(rows)
            for condition in map(Condition.model_validate, conditions):
                if session not in only_for.get(condition.name, [session]):
                    continue
                key = {name: records[0].facts[name] for name in ("dataset", "subject")}
                key |= {"case": f"{session}/{condition.name}", "condition": condition.name}
                try:
                    runs = [as_prepared(record) for record in records]
                    own_seed = derive_seed(seed, key["dataset"], key["case"])
                    cases = build_cases(runs, condition, band, own_seed)
                except InputError as error:
                    rows.append(key | {"status": "left out", "reason": str(error)})
                    continue
                for name, case in cases.items():
                    own, facts = key | {"case": f"{session}/{name}"}, _describe(case)
                    rows.append(own | {"status": "ok", "reason": ""} | facts)
                    given, hidden = case_records(
                        case.perturbed(perturbation) if perturbation else case, own, facts
                    )
                    add_input(given)
                    add_truth(hidden)
                    add_injection(injection_record(case.injection))
            for row in rows[first:]:
                row |= records[0].facts.get("trials", {})
    write_json(table, rows)


def _describe(case: Case) -> dict[str, Any]:
    recording = case.recording
    return {
        "seconds": recording.duration,
        "sfreq": recording.sfreq,
        "n_channels": recording.n_channels,
        "n_eog": len(recording.eog),
        "n_events": sum(map(len, recording.events.values())),
        "n_blinks": case.n_blinks,
        # The Fp and AF rows, as in Alkhoury et al. 2025, section 5.4.
        "affected": [
            recording.ch_names[row]
            for row, site in enumerate(sites(recording.ch_names))
            if row in recording.blink_channels or (site or "").startswith(("Fp", "AF"))
        ],
    }
