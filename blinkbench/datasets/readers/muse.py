"""A Muse headband's CSV export of a visual cueing task. It has no EOG and no closed eyes."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers._files import run_files
from blinkbench.datasets.runs import Run
from blinkbench.io.options import ReadOptions
from blinkbench.io.reading import read_source
from blinkbench.preprocessing.steps import preprocess

_EEG = ["TP9", "AF7", "AF8", "TP10"]
_EVENTS = {
    1: "cue left",
    2: "cue right",
    11: "invalid left",
    12: "invalid right",
    21: "valid left",
    22: "valid right",
}


def read(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    for path in run_files(manifest, subject, folder):
        raw = read_source(path, ReadOptions(units=manifest.units)).raw
        if missing := [name for name in (*_EEG, "Marker0") if name not in raw.ch_names]:
            raise InputError(f"{path.name} has no column {missing[0]}.")
        codes = raw.get_data(["Marker0"])[0]
        for code, name in _EVENTS.items():
            raw.annotations.append(
                raw.first_time + raw.times[np.flatnonzero(codes == code)], 0, name
            )
        preprocess(raw.pick(_EEG), band=None)
        yield Run(raw, ("clean", "blinks"))
