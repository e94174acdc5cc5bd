"""Recordings that need no knowledge of their dataset."""

from collections.abc import Iterator
from pathlib import Path

import mne

from blinkbench.core.channels import find_cap, sites
from blinkbench.core.errors import InputError
from blinkbench.datasets.local import LocalData
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers.parts import check_units, matching_files, open_raw, without_filler
from blinkbench.datasets.runs import Role, Run
from blinkbench.io.opening import errors_named
from blinkbench.io.reading import read_source
from blinkbench.preprocessing.annotations import mark_joins
from blinkbench.preprocessing.raw import layout_of, measured_positions
from blinkbench.preprocessing.steps import adapt, mark_bad_segments, remove_hum


def read_continuous(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Continuous recordings in a format that MNE reads, one run per file."""
    files: dict[Role, tuple[str, ...]] = {
        "clean": manifest.clean_files,
        "blinks": manifest.blink_files,
    }
    for pattern in dict.fromkeys(manifest.clean_files + manifest.blink_files):
        for path in matching_files(manifest, pattern.format(subject=subject), folder):
            raw = without_filler(open_raw(path).load_data(verbose="error"))
            with errors_named(path):
                raw.drop_channels([n for n in manifest.unused_channels if n in raw.ch_names])
                raw.set_channel_types(dict.fromkeys(manifest.eog_channels, "eog"))
                check_units(manifest, raw)
                mark_joins(raw)
                mark_bad_segments(raw)
            yield Run(raw, tuple(role for role in files if pattern in files[role]))


def read_joined(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """As `read_continuous`, but the files with blinks make one run, with a break between them."""
    parts = []
    for run in read_continuous(manifest, subject, folder):
        if "blinks" in run.roles:
            parts.append(run.raw)
        else:
            yield run
    mark_joins(whole := mne.concatenate_raws(parts, verbose="error"))
    yield Run(whole, ("blinks",))


def read_file(data: LocalData, path: str) -> Run:
    """One of the user's own files, which may give both the ground truth and the blinks."""
    raw = read_source(data.folder / path, data, data.rename).raw
    names = layout_of(raw).ch_names
    if not (any(sites(names)) or find_cap(names)) and measured_positions(raw, names) is None:
        raise InputError(
            f"No channel of {path} ({', '.join(names[:3])}, ...) has the name of a 10-05 site or "
            "a position. Give them with the key 'rename' or 'montage' of a manifest."
        )
    adapt(without_filler(raw), band=None)
    remove_hum(raw)
    return Run(raw, ("clean", "blinks"))
