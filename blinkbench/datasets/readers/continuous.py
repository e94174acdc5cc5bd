"""Continuous recordings in a format that MNE reads, one run per file."""

from collections.abc import Iterator
from pathlib import Path

from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers._files import faults_named, matching_files, open_raw
from blinkbench.datasets.readers._signals import check_units, without_filler
from blinkbench.datasets.runs import Role, Run
from blinkbench.preprocessing.annotations import mark_joins
from blinkbench.preprocessing.steps import mark_faults


def read(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    files: dict[Role, tuple[str, ...]] = {
        "clean": manifest.clean_files,
        "blinks": manifest.blink_files,
    }
    for pattern in dict.fromkeys(manifest.clean_files + manifest.blink_files):
        for path in matching_files(manifest, pattern.format(subject=subject), folder):
            raw = without_filler(open_raw(path).load_data(verbose="error"))
            with faults_named(path):
                raw.set_channel_types(dict.fromkeys(manifest.eog_channels, "eog"))
                check_units(manifest, raw)
                mark_joins(raw)
                mark_faults(raw)
            yield Run(raw, tuple(role for role in files if pattern in files[role]))
