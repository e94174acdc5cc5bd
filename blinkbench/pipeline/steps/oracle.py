"""Computes the control that knows the truth, in the form of a method's outputs."""

import time
from pathlib import Path

from blinkbench.evaluation.oracle import oracle_spatial
from blinkbench.evaluation.worker import Outcome
from blinkbench.pipeline import archive
from blinkbench.pipeline.outcomes import as_entry


def run(inputs: list[Path], outputs: list[Path]) -> None:
    with archive.writing(outputs[0]) as append:
        for given, hidden in zip(*map(archive.read, inputs), strict=True):
            if "truth" not in hidden.arrays:
                append(as_entry(Outcome("skipped", "An untouched recording has no truth.")))
                continue
            started = time.perf_counter()
            output = oracle_spatial(given.recording.data, hidden.arrays["truth"])
            append(as_entry(Outcome("ok", seconds=time.perf_counter() - started, output=output)))
