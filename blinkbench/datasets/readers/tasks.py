"""Datasets of evoked responses, whose readers name the events."""

import re
from collections.abc import Iterator
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers.parts import check_units, join, open_raw, run_files, without_filler
from blinkbench.datasets.runs import Run
from blinkbench.io.opening import errors_named
from blinkbench.io.options import ReadOptions
from blinkbench.io.reading import read_source
from blinkbench.preprocessing.annotations import is_bad, is_break, mark_joins
from blinkbench.preprocessing.steps import adapt, remove_hum

_ERPBCI_EARS = ["EARL", "EARR"]
_NENCKI_SITES = {"TP9 LEFT EAR": "TP9", "TP10 RIGHT EAR": "TP10", "O9": "I1", "O10": "I2"}
_NENCKI_STIMULI = {
    "Stimulus/S  5": "standard",
    "Stimulus/S  6": "target",
    "Stimulus/S  7": "distractor",
}
_MARGIN_SECONDS = 5.0
_MUSE_EEG = ["TP9", "AF7", "AF8", "TP10"]
_MUSE_EVENTS = {
    1: "cue left",
    2: "cue right",
    11: "invalid left",
    12: "invalid right",
    21: "valid left",
    22: "valid right",
}


def read_erpbci(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """PhysioNet's matrix speller: short runs of one letter each, recorded against BioSemi's CMS.

    Yield the runs joined, against the earlobes, with the events "target" and "nontarget".
    """
    runs = [_erpbci_run(manifest, path) for path in run_files(manifest, subject, folder)]
    check_units(manifest, *runs)
    yield Run(join(runs), ("clean", "blinks"))


def _erpbci_run(manifest: Manifest, path: Path) -> mne.io.BaseRaw:
    raw = without_filler(open_raw(path).load_data(verbose="error"))
    with errors_named(path):
        # The eye electrodes are against CMS too, so they get their type afterwards.
        raw.set_eeg_reference(_ERPBCI_EARS, verbose="error").drop_channels(_ERPBCI_EARS)
        raw.set_channel_types(dict.fromkeys(manifest.eog_channels, "eog"))
    notes = set(raw.annotations.description)
    letters = {note[4] for note in notes if re.match(r"#Tgt.", note)}
    flashes = [note for note in notes if letters and len(note) == 6 and not note.startswith("#")]
    _keep_events(raw, {f: "target" if letters & set(f) else "nontarget" for f in flashes})
    return raw


def read_nencki(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """The oddball task of Nencki-Symfonia. The signals stay on disk until they are prepared.

    Yield the task, with the events "standard", "target", "distractor" and "response".
    """
    (path,) = run_files(manifest, subject, folder)
    raw = open_raw(path)
    raw.rename_channels(lambda name: _NENCKI_SITES.get(name, name))
    mark_joins(raw)
    onsets = raw.annotations.onset[np.isin(raw.annotations.description, list(_NENCKI_STIMULI))]
    if not len(onsets):
        raise InputError(f"{path.name} has no marker of an oddball stimulus.")
    _keep_events(raw, _NENCKI_STIMULI | {"Stimulus/S  1": "response"})
    # Some recordings saturate or jump after the task.
    raw.crop(max(onsets[0] - _MARGIN_SECONDS, 0), min(onsets[-1] + _MARGIN_SECONDS, raw.times[-1]))
    check_units(manifest, raw)
    yield Run(raw, ("clean", "blinks"))


def read_muse(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """A Muse headband's CSV export of a visual cueing task. It has no EOG and no closed eyes."""
    for path in run_files(manifest, subject, folder):
        raw = read_source(path, ReadOptions(units=manifest.units)).raw
        if missing := [name for name in (*_MUSE_EEG, "Marker0") if name not in raw.ch_names]:
            raise InputError(f"{path.name} has no column {missing[0]}.")
        codes = raw.get_data(["Marker0"])[0]
        for code, name in _MUSE_EVENTS.items():
            raw.annotations.append(
                raw.first_time + raw.times[np.flatnonzero(codes == code)], 0, name
            )
        adapt(raw.pick(_MUSE_EEG), band=None)
        remove_hum(raw)
        yield Run(raw, ("clean", "blinks"))


def _keep_events(raw: mne.io.BaseRaw, names: dict[str, str]) -> None:
    """Rename the annotations in `names`, and drop all others but BAD spans and breaks."""
    notes = raw.annotations
    kept = [name in names or is_bad(name) or is_break(name) for name in notes.description]
    notes.delete(np.flatnonzero(np.logical_not(kept)))
    notes.rename({old: new for old, new in names.items() if old in set(notes.description)})
