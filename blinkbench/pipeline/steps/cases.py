"""Builds the cases of a batch. Inputs and truths go to separate files; methods get the first."""

from itertools import groupby
from pathlib import Path
from typing import Any

from blinkbench.cases.build import build_cases
from blinkbench.cases.case import Case
from blinkbench.cases.conditions import Condition
from blinkbench.core.channels import sites
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_json
from blinkbench.core.hashes import derive_seed
from blinkbench.storage import archive
from blinkbench.storage.records import as_prepared, case_records, probes_record


def run(
    *,
    prepared: Path,
    inputs: Path,
    truths: Path,
    probes: Path,
    table: Path,
    conditions: list[Any],
    only_for: dict[str, list[str]],
    band: tuple[float, float] | None,
    seed: int,
    nudge: int,
) -> None:
    """`only_for` has the sessions of each condition that is not made for all.

    A `nudge` other than 0 seeds rounding errors in the inputs.
    """
    rows: list[dict[str, Any]] = []
    with (
        archive.writing(inputs) as add_input,
        archive.writing(truths) as add_truth,
        archive.writing(probes) as add_probes,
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
                    given, hidden = case_records(case.nudged(nudge) if nudge else case, own, facts)
                    add_input(given)
                    add_truth(hidden)
                    add_probes(probes_record(case.probes))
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
