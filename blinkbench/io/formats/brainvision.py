"""Reads and writes BrainVision files, with the units of channels that hold no voltage."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import mne
import numpy as np

from blinkbench.core.extraction.annotations import break_points
from blinkbench.core.extraction.raw import signals_of
from blinkbench.core.extraction.units import VOLTS, voltage
from blinkbench.io.integrity import brainvision_files, brainvision_text
from blinkbench.io.kinds import honour_units, is_electrode, kind_by_name, other_units, set_kinds

_MNE_MULTIPLIES = VOLTS | {"\u00b5V": VOLTS["uV"], "pV": 1.0}
_NEW_SEGMENT = "New Segment/"


def read_brainvision(path: Path) -> mne.io.BaseRaw:
    raw = _open(path)
    section = re.split(r"(?i)\[Channel Infos\]", brainvision_text(path))[-1]
    lines = dict(re.findall(r"(?im)^ch(\d+) *=(.*)$", re.split(r"(?m)^\[", section)[0]))
    units = {}
    for number, name in enumerate(raw.ch_names, 1):
        unit = [*lines.get(str(number), "").split(","), "", "", ""][3].strip() or "uV"
        units[name] = re.sub("^[uµ]S$", "S", unit.replace("\xc2", ""))  # as MNE has scaled it
    # MNE takes whatever lacks a position for no electrode, mastoids and EOG included.
    kinds = zip(raw.ch_names, raw.get_channel_types(), strict=True)
    mistaken = [name for name, kind in kinds if kind == "misc" and voltage(units[name])]
    set_kinds(raw, {name: kind_by_name(name) for name in mistaken if is_electrode(name)})
    honour_units(raw, units, {name: _MNE_MULTIPLIES.get(unit, 1.0) for name, unit in units.items()})
    return raw


def _open(path: Path) -> mne.io.BaseRaw:
    markers = brainvision_files(path).get("markerfile")
    if markers is None or (content := markers.read_bytes()).isascii():
        return mne.io.read_raw_brainvision(path)
    # MNE looks for the date in the locale's encoding, though it reads the markers in the right one.
    with TemporaryDirectory() as folder:
        (plain := Path(folder, markers.name)).write_bytes(re.sub(rb"[\x80-\xff]", b"", content))
        raw = mne.io.read_raw_brainvision(path, overrides={"marker_fname": plain})
    notes = mne.read_annotations(markers, raw.info["sfreq"])
    return raw.set_annotations(mne.Annotations(notes.onset, notes.duration, notes.description))


def write_brainvision(raw: mne.io.BaseRaw, path: Path) -> None:
    import pybv

    units, sfreq = other_units(raw), raw.info["sfreq"]
    pybv.write_brainvision(
        data=signals_of(raw),
        sfreq=sfreq,
        ch_names=raw.ch_names,
        fname_base=path.stem,
        folder_out=path.parent,
        resolution=np.array([1.0 if name in units else 0.1 for name in raw.ch_names]),
        unit=[units.get(name, "µV") or "n/a" for name in raw.ch_names],
        meas_date=raw.info["meas_date"],
    )
    # pybv knows only three kinds of marker.
    notes = [
        (round((note["onset"] - raw.first_time) * sfreq), note["duration"], note["description"])
        for note in raw.annotations
    ]
    marked = {sample for sample, _, text in notes if text.startswith(_NEW_SEGMENT)}
    notes += [(sample, 0, _NEW_SEGMENT) for sample in break_points(raw) if sample not in marked]
    markers = path.with_suffix(".vmrk")
    lines = markers.read_text(encoding="utf-8").rstrip("\n").split("\n")
    if not any(line.startswith("Mk") for line in lines):  # readers skip the first New Segment
        lines.append("Mk1=New Segment,,1,1,0")
    for number, (sample, duration, text) in enumerate(sorted(notes, key=lambda n: n[0]), 2):
        text = " ".join(text.splitlines()).replace(",", r"\1")
        kind, _, text = text.partition("/") if "/" in text else ("Comment", "", text)
        lines.append(f"Mk{number}={kind},{text},{sample + 1},{round(duration * sfreq)},0")
    markers.write_text("\n".join(lines) + "\n", encoding="utf-8")
