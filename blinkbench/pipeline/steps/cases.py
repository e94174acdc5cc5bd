"""Builds the cases of a batch. Inputs and truths go to separate files; methods get the first."""

from itertools import groupby
from pathlib import Path
from typing import Any

from blinkbench.cases.build import Case, build_case
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Prepared
from blinkbench.dsp.channels import sites
from blinkbench.errors import InputError
from blinkbench.files import write_json
from blinkbench.pipeline import archive


def run(inputs: list[Path], outputs: list[Path], conditions: list[Any]) -> None:
    rows = []
    with archive.writing(outputs[0]) as add_input, archive.writing(outputs[1]) as add_truth:
        for session, group in groupby(archive.read(inputs[0]), lambda e: e.facts["session"]):
            entries = list(group)
            for condition in map(Condition.model_validate, conditions):
                key = {name: entries[0].facts[name] for name in ("dataset", "subject")}
                key |= {"case": f"{session}/{condition.name}", "condition": condition.name}
                try:
                    case = build_case([_prepared(entry) for entry in entries], condition)
                except InputError as error:
                    rows.append(key | {"status": "left out", "reason": str(error)})
                    continue
                facts = _describe(case)
                rows.append(key | {"status": "ok", "reason": ""} | facts)
                add_input(archive.Entry.of(case.recording, {"key": key}))
                truth = {} if case.truth is None else {"truth": case.truth}
                add_truth(archive.Entry(facts, case.windows | truth))
    write_json(outputs[2], rows)


def _prepared(entry: archive.Entry) -> Prepared:
    if "reason" in entry.facts:
        raise InputError(entry.facts["reason"])
    return Prepared(entry.recording, entry.arrays["good"], tuple(entry.facts["roles"]))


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
