"""Scores one method's outputs for a batch."""

from pathlib import Path

import numpy as np

from blinkbench.cases.case import Case
from blinkbench.core import registry
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.execution.outcome import Outcome
from blinkbench.scoring.scores import score_case
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_outcome
from blinkbench.storage.stored_scores import ScoredRun, Waveform

_EXCERPT_SECONDS = 8


def run(
    *,
    inputs: Path,
    truths: Path,
    outputs: Path,
    scored: Path,
    labels: list[str],
    metrics: dict[str, str],
) -> None:
    """Score the rows `labels`, one or those of a sweep, by `metrics`: the module of each name."""
    registry.use_workdir()
    chosen = [metric for name, metric in registry.metrics().items() if name in metrics]
    outcomes, shown = archive.read(outputs), set()
    with archive.writing(scored) as append:
        for given, hidden in zip(archive.read(inputs), archive.read(truths), strict=True):
            case, key = as_case(given, hidden), given.facts["key"]
            for label in labels:
                outcome = as_outcome(next(outcomes), case.recording)
                scores = excerpt = None
                if outcome.output is not None:
                    scores = score_case(case, outcome, chosen)
                    if key["condition"] not in shown:
                        excerpt = _excerpt(case, outcome.output)
                known = key | {"method": label}, outcome.row, hidden.facts["affected"]
                by_seed = _by_seed(case, outcome)
                append(ScoredRun(*known, scores, excerpt, outcome.real, by_seed).record)
            shown.add(key["condition"])


def _by_seed(case: Case, outcome: Outcome) -> list[float]:
    if not outcome.repeats or case.truth is None or outcome.output is None:
        return []
    rrmse = registry.metrics()["rrmse"]
    return [float(rrmse(case.truth, one).mean()) for one in (outcome.output, *outcome.repeats)]


def _excerpt(case: Case, output: Floats) -> Waveform:
    """Return 8 s of the first blink channel, starting a second before a blink."""
    recording = case.recording
    row = (*recording.blink_channels, 0)[0]
    first_blink = np.argmax(case.windows.get("blink", [True]))
    start = max(0, int(first_blink - recording.sfreq))
    samples = np.arange(recording.n_samples)[start:][: round(_EXCERPT_SECONDS * recording.sfreq)]
    truth = np.full(len(samples), np.nan) if case.truth is None else case.truth[row, samples]
    signals = np.array([recording.data[row, samples], truth, output[row, samples]]) / MICROVOLT
    return Waveform(recording.ch_names[row], np.vstack([samples / recording.sfreq, signals]))
