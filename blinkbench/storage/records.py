"""How recordings, cases and outcomes are stored. A ground truth has a record of its own."""

from collections.abc import Mapping
from itertools import count, takewhile
from typing import Any

import numpy as np

from blinkbench.cases.case import Case
from blinkbench.cases.injection import Injection
from blinkbench.cases.prepare import Prepared
from blinkbench.core.arrays import Floats
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording
from blinkbench.runner.outcome import Outcome, RealScores
from blinkbench.storage.archive import Record, filed

_MOST_SOURCES = 6
_ROUNDING = 1e-9  # of the strongest source's power


def case_records(case: Case, key: dict[str, str], facts: dict[str, Any]) -> tuple[Record, Record]:
    training = {} if case.training is None else {"training": case.training.signals}
    truth = {} if case.truth is None else as_change(case.truth, case.recording.data)
    return (
        Record.of(case.recording, {"key": key}, **training),
        Record(
            facts | {"peaks": case.peaks.tolist()},
            filed("windows", case.windows) | filed("truth", truth),
        ),
    )


def injection_record(injection: Injection | None) -> Record:
    parts = vars(injection) if injection else {}
    arrays = {name: array for name, array in parts.items() if array is not None}
    return Record({"is_real": bool(injection)}, arrays)


def as_injection(record: Record) -> Injection | None:
    return Injection(**record.arrays) if record.arrays else None


def as_case(given: Record, hidden: Record) -> Case:
    recording, change = given.recording, hidden.under("truth")
    truth = from_change(change, recording.data).astype(float) if change else None
    peaks = np.array(hidden.facts["peaks"], dtype=int)
    return Case(recording, truth, hidden.under("windows"), len(peaks), peaks, given.training)


def as_prepared(record: Record) -> Prepared:
    if "reason" in record.facts:
        raise InputError(record.facts["reason"])
    return Prepared(record.recording, record.arrays["good"], tuple(record.facts["roles"]))


def outcome_record(
    key: dict[str, str], outcome: Outcome, given: Recording, all_diagnostics: bool = False
) -> Record:
    """Keep the row of runs.csv, the output, and the ``mask`` that a metric needs.

    Only a paper's figures read the other diagnostics.
    """
    diagnostics = {
        name: values.astype(np.float32) if values.dtype == float else values
        for name, values in outcome.diagnostics.items()
        if all_diagnostics or name == "mask"
    }
    arrays = filed("diagnostics", diagnostics)
    if outcome.output is not None:
        for number, output in enumerate([outcome.output, *outcome.repeats]):
            arrays |= filed(f"output {number}", as_change(output, given.data))
    real = filed("real", outcome.real._asdict()) if outcome.real else {}
    return Record({"key": key, "row": outcome.row}, arrays | real)


def as_outcome(record: Record, given: Recording) -> Outcome:
    changes = takewhile(bool, (record.under(f"output {number}") for number in count()))
    outputs = [from_change(change, given.data) for change in changes]
    return Outcome(
        **record.facts["row"],
        output=outputs[0] if outputs else None,
        diagnostics=record.under("diagnostics"),
        repeats=outputs[1:],
        real=RealScores(**real) if (real := record.under("real")) else None,
    )


def as_change(signals: Floats, base: Floats) -> dict[str, np.ndarray]:
    """Describe `signals` by their difference from `base`; both are (channels, samples).

    Most methods leave most samples alone, or remove a few sources. The difference is then those
    sources and, for each sample, the few steps of single precision that they do not explain.
    """
    signals, base = signals.astype(np.float32), base.astype(np.float32)
    if not signals.any():
        return {"whole": signals}
    removed = base.astype(float) - signals
    powers, axes = np.linalg.eigh(removed @ removed.T)
    patterns = axes[:, powers > _ROUNDING * powers[-1]]
    if patterns.shape[1] > min(_MOST_SOURCES, len(base) // 2):
        patterns = patterns[:, :0]
    sources = (patterns.T @ removed).astype(np.float32)
    steps = signals.view(np.int32) - _predicted(base, patterns, sources).view(np.int32)
    # The sign goes to the lowest bit, so that a small step has zeros in its upper bytes.
    return {"patterns": patterns, "sources": sources, "steps": (steps << 1) ^ (steps >> 31)}


def from_change(change: Mapping[str, np.ndarray], base: Floats) -> Floats:
    """Undo `as_change`."""
    if "whole" in change:
        return change["whole"]
    folded = change["steps"]
    steps = (folded.view(np.uint32) >> 1).view(np.int32) ^ -(folded & 1)
    predicted = _predicted(base.astype(np.float32), change["patterns"], change["sources"])
    return (predicted.view(np.int32) + steps).view(np.float32)


def _predicted(base: Floats, patterns: Floats, sources: Floats) -> Floats:
    # No matrix product: each processor rounds that in its own way, and another may read the file.
    for pattern, source in zip(patterns.T, sources, strict=True):
        base = base - pattern[:, None] * source
    return base.astype(np.float32, copy=False)
