"""How the outcome of a run is stored between jobs."""

from itertools import count, takewhile

import numpy as np

from blinkbench.core.recording import Recording
from blinkbench.execution.outcome import Outcome, RealScores
from blinkbench.storage.archive import Entry, filed
from blinkbench.storage.packing import as_change, from_change


def as_entry(outcome: Outcome, given: Recording, all_diagnostics: bool = False) -> Entry:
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
    return Entry(outcome.row, arrays | real_arrays(outcome.real))


def as_outcome(entry: Entry, given: Recording) -> Outcome:
    changes = takewhile(bool, (entry.under(f"output {number}") for number in count()))
    outputs = [from_change(change, given.data) for change in changes]
    return Outcome(
        **entry.facts,
        output=outputs[0] if outputs else None,
        diagnostics=entry.under("diagnostics"),
        repeats=outputs[1:],
        real=real_scores(entry),
    )


def real_arrays(scores: RealScores | None) -> dict[str, np.ndarray]:
    return filed("real", scores._asdict()) if scores else {}


def real_scores(entry: Entry) -> RealScores | None:
    return RealScores(**arrays) if (arrays := entry.under("real")) else None
