"""Runs one method on the inputs of a batch. This job is given no truth and no blink marks."""

from pathlib import Path
from typing import Any

from blinkbench.evaluation.worker import Worker
from blinkbench.pipeline import archive
from blinkbench.pipeline.outcomes import as_entry
from blinkbench.seeds import derive_seed


def run(
    inputs: list[Path],
    outputs: list[Path],
    method: str,
    params: dict[str, Any],
    memory_limit: int,
    seed: int,
    time_limit: float,
) -> None:
    worker = Worker(method, Path.cwd(), time_limit, memory_limit)
    with worker, archive.writing(outputs[0]) as append:
        for entry in archive.read(inputs[0]):
            key = entry.facts["key"]
            own = derive_seed(seed, key["dataset"], key["case"], method, params.get("seed", 0))
            append(as_entry(worker.run(entry.recording, params | {"seed": own})))
