"""How a case is stored between jobs: one entry that methods get, and one that they do not."""

from typing import Any

import numpy as np

from blinkbench.cases.case import Case
from blinkbench.cases.probes import Probes
from blinkbench.storage.archive import Entry, filed
from blinkbench.storage.packing import as_change, from_change


def as_entries(case: Case, key: dict[str, str], facts: dict[str, Any]) -> tuple[Entry, Entry]:
    training = {} if case.training is None else {"training": case.training.signals}
    truth = {} if case.truth is None else as_change(case.truth, case.recording.data)
    return (
        Entry.of(case.recording, {"key": key}, **training),
        Entry(
            facts | {"peaks": case.peaks.tolist()},
            filed("windows", case.windows) | filed("truth", truth),
        ),
    )


def probes_entry(probes: Probes | None) -> Entry:
    parts = vars(probes) if probes else {}
    return Entry({}, {name: array for name, array in parts.items() if array is not None})


def as_probes(entry: Entry) -> Probes | None:
    return Probes(**entry.arrays) if entry.arrays else None


def as_case(given: Entry, hidden: Entry) -> Case:
    recording, change = given.recording, hidden.under("truth")
    truth = from_change(change, recording.data).astype(float) if change else None
    peaks = np.array(hidden.facts["peaks"], dtype=int)
    return Case(recording, truth, hidden.under("windows"), len(peaks), peaks, given.training)
