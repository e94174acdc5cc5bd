"""Facts about files that need no heavy library: their suffixes, companions and lengths."""

import re
from pathlib import Path

from blinkbench.core.errors import InputError
from blinkbench.core.files import encoding_of

TABLES = (".csv", ".tsv", ".txt")
WRITABLE = (".fif", ".fif.gz", ".edf", ".bdf", ".vhdr", ".set", ".csv", ".tsv")
FIF = (".fif", ".fif.gz")
LOWEST_SFREQ = 32.0
_NAMESAKES = {".cnt": (".seg", ".evt", ".trg"), ".eeg": (".21E", ".PNT", ".LOG")}


def distinct(names: list[str]) -> list[str]:
    """Number the names that are repeated, which MNE would refuse."""
    return [
        f"{name} ({seen + 1})" if (seen := names[:n].count(name)) else name
        for n, name in enumerate(names)
    ]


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


def check_length(path: Path, expected: int) -> None:
    if (size := path.stat().st_size) != expected:
        fault = "is truncated" if size < expected else "does not match its header"
        raise InputError(f"{path.name} {fault}: it has {size:,} bytes, not {expected:,}.")


def brainvision_keys(path: Path) -> dict[str, str]:
    text = path.read_text(encoding_of(path)).partition("[Comment]")[0]
    pairs = re.findall(r"^(\w+) *=(.*)$", text, re.MULTILINE)
    return {key.lower(): value.strip() for key, value in pairs}


def brainvision_files(path: Path) -> dict[str, Path]:
    """Return the files that the header names or, where they were renamed with it, its namesakes."""
    keys, files = brainvision_keys(path), {}
    for key, suffix in (("datafile", ".eeg"), ("markerfile", ".vmrk")):
        if keys.get(key):
            named = path.parent / keys[key]
            options = named, path.with_suffix(named.suffix), path.with_suffix(suffix)
            files[key] = next(filter(Path.is_file, options), named)
    return files


def suffix_of(path: Path) -> str:
    """Return the ending that names a file's format, in lower case."""
    return ".fif.gz" if path.name.lower().endswith(".fif.gz") else path.suffix.lower()
