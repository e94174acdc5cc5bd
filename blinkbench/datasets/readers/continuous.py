"""Continuous recordings in a format that MNE reads, one run per file."""

from collections.abc import Iterator
from pathlib import Path

import mne
import numpy as np

from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.reading import Role, Run


def read(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    files: dict[Role, tuple[str, ...]] = {
        "clean": manifest.clean_files,
        "blinks": manifest.blink_files,
    }
    for pattern in dict.fromkeys(manifest.clean_files + manifest.blink_files):
        raw = mne.io.read_raw(folder / pattern.format(subject=subject), preload=True)
        raw.set_channel_types(dict.fromkeys(manifest.eog_channels, "eog"))
        yield Run(_without_filler(raw), tuple(role for role in files if pattern in files[role]))


def _without_filler(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """Cut off the zeros with which an EDF file's last record is filled up."""
    recorded = np.flatnonzero(raw.get_data().any(axis=0))
    return raw.crop(tmax=raw.times[recorded[-1]]) if len(recorded) else raw
