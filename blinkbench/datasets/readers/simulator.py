"""Simulated subjects: a rest without blinks, and a task with its own truth."""

from collections.abc import Iterator
from pathlib import Path

from blinkbench.core.hashes import derive_seed
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.runs import Run
from blinkbench.datasets.simulator import simulate


def read(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    person = derive_seed(manifest.name, subject)
    yield Run(simulate(person, run=0, duration=80).truth, ("clean",))
    task = simulate(person, run=1, duration=60)
    yield Run(task.raw, ("blinks", "paired-input"))
    yield Run(task.truth, ("paired-truth",))
