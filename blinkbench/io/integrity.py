"""Checks that a recording's files are whole. MNE reads many truncated ones with a warning."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from blinkbench.core.errors import InputError
from blinkbench.core.files import encoding_of
from blinkbench.io.formats.edf.header import read_header
from blinkbench.preprocessing.raw import check_size

if TYPE_CHECKING:
    import mne

_BRAINVISION_BYTES = {"INT_16": 2, "INT_32": 4, "IEEE_FLOAT_32": 4}
_NAMESAKES = {".cnt": (".seg", ".evt", ".trg"), ".eeg": (".21E", ".PNT", ".LOG")}


def check_header(path: Path) -> None:
    """Refuse, without reading any samples, a file that is too large or disagrees with its data."""
    if path.suffix.lower() in (".edf", ".bdf"):
        _check_edf(path)
    elif path.suffix.lower() == ".vhdr":
        _check_brainvision(path)


def check_opened(raw: "mne.io.BaseRaw") -> None:
    """The same, for what only MNE's reading of the header shows."""
    check_size(len(raw.ch_names), raw.n_times)
    data = raw.filenames[0]
    if data is not None and data.suffix.lower() == ".fdt":
        check_length(data, 4 * len(raw.ch_names) * raw.n_times)


def companions(path: Path) -> list[Path]:
    """Return the other files that reading `path` may depend on; not all need exist."""
    suffix = path.suffix.lower()
    if path.is_dir():
        return sorted(part for part in path.rglob("*") if part.is_file())
    if suffix == ".vhdr":
        return list(brainvision_files(path).values())
    if suffix == ".set":  # its header may name any data file that is not another header's own
        strays = (p for p in path.parent.glob("*.fdt") if not p.with_suffix(".set").exists())
        return [path.with_suffix(".fdt"), *sorted(strays)]
    if suffix == ".fif":
        stem = re.escape(path.stem).replace(r"split\-01", r"split\-\d+")
        parts = (p for p in path.parent.glob("*.fif") if re.fullmatch(rf"{stem}(-\d+)?", p.stem))
        return sorted(part for part in parts if part != path)
    return [path.with_suffix(other) for other in _NAMESAKES.get(suffix, ())]


def is_interrupted_edf(path: Path) -> bool:
    return path.suffix.lower() in (".edf", ".bdf") and read_header(path).interrupted


def check_length(path: Path, expected: int) -> None:
    if (size := path.stat().st_size) != expected:
        fault = "is truncated" if size < expected else "does not match its header"
        raise InputError(f"{path.name} {fault}: it has {size:,} bytes, not {expected:,}.")


def _check_edf(path: Path) -> None:
    header, size = read_header(path), path.stat().st_size
    records, record = header.records, header.record_bytes
    if records < 1:  # a recorder that was not stopped leaves the count open
        records = max(1, -((header.size - size) // record))
    check_size(len(header.labels), records * max(header.counts))
    # Some recorders leave a few bytes after the last record.
    if not 0 <= size - header.size - records * record < record:
        check_length(path, header.size + records * record)


def _brainvision_keys(path: Path) -> dict[str, str]:
    text = path.read_text(encoding_of(path)).partition("[Comment]")[0]
    pairs = re.findall(r"^(\w+) *=(.*)$", text, re.MULTILINE)
    return {key.lower(): value.strip() for key, value in pairs}


def brainvision_files(path: Path) -> dict[str, Path]:
    """Return the files that the header names or, where they were renamed with it, its namesakes."""
    keys, files = _brainvision_keys(path), {}
    for key, suffix in (("datafile", ".eeg"), ("markerfile", ".vmrk")):
        if keys.get(key):
            named = path.parent / keys[key]
            options = named, path.with_suffix(named.suffix), path.with_suffix(suffix)
            files[key] = next(filter(Path.is_file, options), named)
    return files


def _check_brainvision(path: Path) -> None:
    keys, files = _brainvision_keys(path), brainvision_files(path)
    for file in files.values():
        if not file.is_file():
            raise InputError(f"Its companion {file.name} is missing.")
    width = _BRAINVISION_BYTES.get(keys.get("binaryformat", ""))
    if width is None or "datafile" not in files or keys.get("dataformat", "").upper() == "ASCII":
        return
    data, channels = files["datafile"], int(keys["numberofchannels"])
    samples = int(keys.get("datapoints") or 0) or -(-data.stat().st_size // (width * channels))
    check_size(channels, samples)
    check_length(data, samples * width * channels)
    if "markerfile" in files:
        markers = _brainvision_keys(files["markerfile"])
        places = [int(v.split(",")[2]) for k, v in markers.items() if re.fullmatch(r"mk\d+", k)]
        if (last := max(places, default=0)) > samples + 1:
            raise InputError(
                f"{data.name} is truncated: it ends at sample {samples:,}, "
                f"but there is a marker at {last:,}."
            )
