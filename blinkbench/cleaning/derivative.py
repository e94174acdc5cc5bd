"""Writes a cleaned study as BIDS derivatives."""

import logging
import shutil
import warnings
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import mne
import mne_bids
import numpy as np
import pandas as pd
from pydantic_core import to_jsonable_python

from blinkbench.base.method import Method
from blinkbench.core.errors import ROUTINE, InputError
from blinkbench.core.files import read_json, write_json
from blinkbench.io.channel_types import Signals
from blinkbench.io.formats import bids
from blinkbench.io.writing import channel_bands, write_draft
from blinkbench.preprocessing.annotations import is_event
from blinkbench.preprocessing.filtering import Band
from blinkbench.preprocessing.steps import Preprocessing

logger = logging.getLogger("blinkbench")

_NAMING = ("trial_type", "stim_type", "value")
_BLINK_COLUMNS = {
    "trial_type": {"Description": "A blink's peak, as an amplitude detector found it."},
    "sample": {"Description": "The sample of that peak, counted from 0."},
    "peak_before_uv": {"Description": "Its height at 1-15 Hz before cleaning.", "Units": "uV"},
    "peak_after_uv": {"Description": "The same after cleaning.", "Units": "uV"},
}


def write_derivative(
    raw: Signals, origin: Path, output: Path, method: Method, done: Preprocessing
) -> None:
    """Write `raw`, which was cleaned from the file `origin`, with its sidecars."""
    if not isinstance(raw, mne.io.BaseRaw):
        raise InputError(f"{origin.name} holds epochs, for which BIDS has no format.")
    given = bids.sidecars(origin)
    bands = channel_bands(raw, origin, done)
    output.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=output.parent) as root, warnings.catch_warnings(action="ignore"):
        # Our writer keeps breaks, units and markers' texts. MNE-BIDS takes its files as they are.
        header = mne.io.read_raw_brainvision(write_draft(raw, Path(root, output.name), bands))
        header.info = raw.info.copy()
        if "electrodes" in given or not _has_landmarks(raw):
            header.set_montage(None)
        notes = raw.annotations.copy()
        notes = mne.Annotations(
            notes.onset - raw.first_time, notes.duration, notes.description, extras=notes.extras
        )
        header.set_annotations(None if "events" in given else notes)
        path = mne_bids.get_bids_path_from_fname(output.name, check=False)
        path = mne_bids.write_raw_bids(header, path.update(root=Path(root, "bids"), datatype="eeg"))
        for file in path.directory.iterdir():
            file.replace(output.with_name(file.name))

    def sidecar(name: str, label: str = "clean") -> Path:
        return output.with_name(bids.derived_name(output, label, name))

    _write_cutoffs(sidecar("channels.tsv"), bands)
    if "events" in given:
        _events(raw, given["events"]).to_csv(sidecar("events.tsv"), sep="\t", index=False)
        if columns := bids.metadata(origin, "events"):
            write_json(sidecar("events.json"), columns)
    for file in filter(None, map(given.get, ("electrodes", "coordsystem"))):
        shutil.copyfile(file, output.with_name(file.name))
    for file in output.parent.glob("*_electrodes.tsv"):  # a derivative must name their space
        space = {"SpatialReference": "orig"} | bids.metadata(origin, "electrodes")
        write_json(file.with_suffix(".json"), space)
    write_json(sidecar("events.json", "blinks"), _BLINK_COLUMNS)
    written = read_json(sidecar("eeg.json"))
    counted = {key: value for key, value in written.items() if key.endswith("ChannelCount")}
    keys = written | bids.metadata(origin, "eeg") | counted
    write_json(sidecar("eeg.json"), keys | _what_was_done(keys, method, done, raw.ch_names))


def _write_cutoffs(sidecar: Path, bands: list[Band]) -> None:
    """MNE-BIDS gives all channels one band."""
    table = pd.read_csv(sidecar, sep="\t", dtype=str, keep_default_na=False)
    table[["low_cutoff", "high_cutoff"]] = bands
    table.to_csv(sidecar, sep="\t", index=False, lineterminator="\n")


def _has_landmarks(raw: mne.io.BaseRaw) -> bool:
    """MNE-BIDS writes positions only with the nasion and both ears."""
    if (montage := raw.get_montage()) is None:
        return False
    places = montage.get_positions()
    if all(places[name] is not None for name in ("nasion", "lpa", "rpa")):
        return True
    if np.nan_to_num([*places["ch_pos"].values()]).any():
        logger.warning(
            "The electrodes' positions lack landmarks, and are not written.", extra=ROUTINE
        )
    return False


def _events(raw: mne.io.BaseRaw, sidecar: Path) -> pd.DataFrame:
    """Return the study's own rows, with their codes, and any further BAD spans and breaks."""
    table, own = bids.read_events(sidecar)
    known = own.onset[[not is_event(text) for text in own.description]]
    # Readers drop the rows that lack a trial type, if there is such a column.
    column = next((name for name in _NAMING if name in table), _NAMING[0])
    further = [
        {"onset": f"{onset:.6f}", "duration": f"{note['duration']:.6f}", column: text}
        for note in raw.annotations
        if not is_event(text := note["description"])
        and not (abs(known - (onset := note["onset"] - raw.first_time)) < 0.01).any()
    ]
    table = pd.concat([table, pd.DataFrame(further)]).fillna("n/a")
    return table.sort_values("onset", key=pd.to_numeric, kind="stable")


def _what_was_done(
    keys: dict[str, Any], method: Method, done: Preprocessing, names: list[str]
) -> dict[str, Any]:
    channels = [name for name in names if name in done.filtered]
    filters = keys.get("SoftwareFilters")
    filters = dict(filters) if isinstance(filters, dict) else {}
    if done.band:
        high, low = done.band[0], done.band[1] if done.band[1] < done.sfreq / 2 else "n/a"
        kind = "4th-order Butterworth, run forwards and backwards"
        edges = {"HighPassHz": high, "LowPassHz": low}
        filters["blinkbench band-pass"] = {"Type": kind, **edges, "Channels": channels}
    if done.mains:
        filters["blinkbench mains"] = {
            "Type": "subtracted sinusoid",
            "Hz": list(done.mains),
            "Channels": channels,
        }
    changes = {"SoftwareFilters": filters or "n/a"}
    if done.reference != "recorded":
        changes["EEGReference"] = done.reference_words
    return changes | {
        "Description": f"EEG {done}, from which {method.name} then removed the blinks.",
        "BlinkRemoval": {
            "Method": method.name,
            "Parameters": to_jsonable_python(method.params, fallback=repr),
            "Software": f"blinkbench {version('blinkbench')}",
        },
    }
