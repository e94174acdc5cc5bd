"""Continuous recordings in a format that MNE reads, one run per file."""

from collections.abc import Iterator
from pathlib import Path

from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers._files import matching_files, open_raw, reading
from blinkbench.datasets.readers._signals import check_units, mark_joins, without_filler
from blinkbench.datasets.reading import Role, Run


def read(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    files: dict[Role, tuple[str, ...]] = {
        "clean": manifest.clean_files,
        "blinks": manifest.blink_files,
    }
    for pattern in dict.fromkeys(manifest.clean_files + manifest.blink_files):
        for path in matching_files(manifest, pattern.format(subject=subject), folder):
            raw = without_filler(open_raw(path, preload=True))
            with reading(path):
                raw.set_channel_types(dict.fromkeys(manifest.eog_channels, "eog"))
                check_units(raw)
            mark_joins(raw)
            yield Run(raw, tuple(role for role in files if pattern in files[role]))
