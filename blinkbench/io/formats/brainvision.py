"""Reads and writes BrainVision files, with the units of channels that hold no voltage."""

import logging
import re
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import mne
import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.core.files import encoding_of
from blinkbench.io.channel_types import (
    honour_units,
    is_electrode,
    other_units,
    set_types,
    type_by_name,
)
from blinkbench.io.formats import brainvision_files, brainvision_keys, check_length
from blinkbench.preprocessing.annotations import break_points, is_break
from blinkbench.preprocessing.electrodes import VOLTS, voltage
from blinkbench.preprocessing.filtering import Band
from blinkbench.preprocessing.raw import check_size, signals_of, start_of

logger = logging.getLogger("blinkbench")

_MNE_MULTIPLIES = VOLTS | {"\u00b5V": VOLTS["uV"], "pV": 1.0}
_NEW_SEGMENT = "New Segment/"
_WRAPPED_BAD = re.compile(r"^(Comment|Bad Interval)/(?=bad)", re.IGNORECASE)
_SAMPLE_BYTES = {"INT_16": 2, "INT_32": 4, "IEEE_FLOAT_32": 4}


def read_brainvision(path: Path) -> mne.io.BaseRaw:
    _check_whole(path)
    raw = _open(path)
    section = re.split(r"(?i)\[Channel Infos\]", path.read_text(encoding_of(path)))[-1]
    lines = dict(re.findall(r"(?im)^ch(\d+) *=(.*)$", re.split(r"(?m)^\[", section)[0]))
    units = {}
    for number, name in enumerate(raw.ch_names, 1):
        unit = [*lines.get(str(number), "").split(","), "", "", ""][3].strip() or "uV"
        units[name] = re.sub("^[uµ]S$", "S", unit.replace("\xc2", ""))  # as MNE has scaled it
    # MNE takes whatever lacks a position for no electrode, mastoids and EOG included.
    types = zip(raw.ch_names, raw.get_channel_types(), strict=True)
    mistaken = [name for name, kind in types if kind == "misc" and voltage(units[name])]
    set_types(raw, {name: type_by_name(name) for name in mistaken if is_electrode(name)})
    honour_units(raw, units, {name: _MNE_MULTIPLIES.get(unit, 1.0) for name, unit in units.items()})
    return raw


def _open(path: Path) -> mne.io.BaseRaw:
    files = brainvision_files(path)
    if "datafile" not in files:
        raise InputError("Its header names no DataFile.")
    data, markers = files["datafile"], files.get("markerfile")
    if data.stem != path.stem and (namesake := path.with_suffix(data.suffix)).is_file():
        logger.warning(
            "%s is read from %s, which it names, not %s.", path.name, data.name, namesake.name
        )
    overrides = {"data_fname": data.absolute()}
    if markers is None:
        return mne.io.read_raw_brainvision(path, overrides=overrides)
    # MNE looks for the date in the locale's encoding, though it reads the markers in the right one.
    with TemporaryDirectory() as folder:
        plain = Path(folder, markers.name)
        plain.write_bytes(re.sub(rb"[\x80-\xff]", b"", markers.read_bytes()))
        raw = mne.io.read_raw_brainvision(path, overrides=overrides | {"marker_fname": plain})
    notes = mne.read_annotations(markers, raw.info["sfreq"])
    texts = [_WRAPPED_BAD.sub("", text) for text in notes.description]
    return raw.set_annotations(mne.Annotations(notes.onset, notes.duration, texts))


def write_brainvision(raw: mne.io.BaseRaw, path: Path, bands: Sequence[Band]) -> None:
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
        meas_date=start_of(raw),
    )
    with path.open("a", encoding="utf-8") as header:
        header.write(_filter_table(raw.ch_names, bands))
    _add_markers(raw, path.with_suffix(".vmrk"))


def _filter_table(names: Sequence[str], bands: Sequence[Band]) -> str:
    """Give the pass bands as the recorder does in a header's comment, where readers look."""
    lines = [
        "Channels",
        "--------",
        "#  Name  Phys. Chn.  Resolution  Low Cutoff [s]  High Cutoff [Hz]",
    ]
    for number, (name, (low, high)) in enumerate(zip(names, bands, strict=True), 1):
        time_constant = f"{1 / (2 * np.pi * low):.9g}" if low else "DC"
        lines.append(f"{number}  {name}  {number}  -  {time_constant}  {high:.9g}")
    return "\n".join(lines) + "\n"


def _add_markers(raw: mne.io.BaseRaw, path: Path) -> None:
    """pybv knows only three kinds of marker."""
    notes, sfreq = raw.annotations, raw.info["sfreq"]
    onsets = notes.onset - raw.first_time
    starts, stops = np.rint(np.array([onsets, onsets + notes.duration]) * sfreq).astype(int)
    markers = list(zip(starts, stops - starts, map(str, notes.description), strict=True))
    marked = {sample for sample, _, text in markers if text.startswith(_NEW_SEGMENT)}
    markers += [(sample, 0, _NEW_SEGMENT) for sample in break_points(raw) if sample not in marked]
    lines = path.read_text(encoding="utf-8").rstrip("\n").split("\n")
    if not any(line.startswith("Mk") for line in lines):  # readers skip the first New Segment
        lines.append("Mk1=New Segment,,1,1,0")
    for number, (sample, length, text) in enumerate(sorted(markers, key=lambda m: m[0]), 2):
        kind, text = (part.replace(",", r"\1") for part in _type_and_text(text))
        lines.append(f"Mk{number}={kind},{text},{sample + 1},{length},0")
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def becomes_comment(description: str) -> bool:
    return _type_and_text(description) == ("Comment", description)


def _type_and_text(description: str) -> tuple[str, str]:
    """MNE joins the two with a slash, and tells a BAD span or an edge by how that begins."""
    kind, slash, text = description.partition("/")
    if kind.lower().startswith("bad") and not (slash and kind == "Bad Interval"):
        return "Bad Interval", description
    if slash or (is_break(kind) and kind.lower().startswith("edge")):
        return kind, text
    return "Comment", description


def _check_whole(path: Path) -> None:
    """Refuse, without reading any samples, data that are too large or disagree with the header."""
    keys, files = brainvision_keys(path), brainvision_files(path)
    for file in files.values():
        if not file.is_file():
            raise InputError(f"Its companion {file.name} is missing.")
    width = _SAMPLE_BYTES.get(keys.get("binaryformat", ""))
    if width is None or "datafile" not in files or keys.get("dataformat", "").upper() == "ASCII":
        return
    data, channels = files["datafile"], int(keys["numberofchannels"])
    samples = int(keys.get("datapoints") or 0) or -(-data.stat().st_size // (width * channels))
    check_size(channels, samples)
    check_length(data, samples * width * channels)
    if "markerfile" in files:
        markers = brainvision_keys(files["markerfile"])
        places = [int(v.split(",")[2]) for k, v in markers.items() if re.fullmatch(r"mk\d+", k)]
        if (last := max(places, default=0)) > samples + 1:
            raise InputError(
                f"{data.name} is truncated: it ends at sample {samples:,}, "
                f"but there is a marker at {last:,}."
            )
