"""The oddball task of Nencki-Symfonia. The signals stay on disk until they are prepared."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers._files import open_raw, run_files
from blinkbench.datasets.readers._signals import check_units, keep_events
from blinkbench.datasets.runs import Run
from blinkbench.preprocessing.annotations import mark_joins

_SITES = {"TP9 LEFT EAR": "TP9", "TP10 RIGHT EAR": "TP10", "O9": "I1", "O10": "I2"}
_STIMULI = {"Stimulus/S  5": "standard", "Stimulus/S  6": "target", "Stimulus/S  7": "distractor"}
_MARGIN_SECONDS = 5.0


def read(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Yield the task, with the events "standard", "target", "distractor" and "response"."""
    (path,) = run_files(manifest, subject, folder)
    raw = open_raw(path)
    raw.rename_channels(lambda name: _SITES.get(name, name))
    mark_joins(raw)
    onsets = raw.annotations.onset[np.isin(raw.annotations.description, list(_STIMULI))]
    if not len(onsets):
        raise InputError(f"{path.name} has no marker of an oddball stimulus.")
    keep_events(raw, _STIMULI | {"Stimulus/S  1": "response"})
    # Some recordings saturate or jump after the task.
    raw.crop(max(onsets[0] - _MARGIN_SECONDS, 0), min(onsets[-1] + _MARGIN_SECONDS, raw.times[-1]))
    check_units(manifest, raw)
    yield Run(raw, ("clean", "blinks"))
