"""As `continuous`, but the files with blinks make one run, with a break between them."""

from collections.abc import Iterator
from pathlib import Path

import mne

from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers import continuous
from blinkbench.datasets.runs import Run
from blinkbench.preprocessing.annotations import mark_joins


def read(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    parts = []
    for run in continuous.read(manifest, subject, folder):
        if "blinks" in run.roles:
            parts.append(run.raw)
        else:
            yield run
    mark_joins(whole := mne.concatenate_raws(parts, verbose="error"))
    yield Run(whole, ("blinks",))
