"""Computes the control that knows the truth, in the form of a method's outputs."""

from pathlib import Path

from blinkbench.base.registry import ORACLE
from blinkbench.core.files import write_json
from blinkbench.leaderboard.provenance import describe_machine
from blinkbench.runner.oracle import run_oracle
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, outcome_record


def run(*, inputs: Path, truths: Path, outputs: Path, machine: Path) -> None:
    with archive.writing(outputs) as append:
        for given, hidden in zip(archive.read(inputs), archive.read(truths), strict=True):
            case = as_case(given, hidden)
            key = given.facts["key"] | {"method": ORACLE}
            append(outcome_record(key, run_oracle(case.recording, case.truth), case.recording))
    write_json(machine, describe_machine())
