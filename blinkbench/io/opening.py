"""Finds the reader for a file, and puts its complaints in plain words."""

import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.arrays import MICROVOLT
from blinkbench.core.errors import InputError, describe
from blinkbench.io import non_ascii
from blinkbench.io.channel_types import Signals, scale, voltages
from blinkbench.io.formats import TABLES, bids, check_length
from blinkbench.io.formats.brainvision import read_brainvision
from blinkbench.io.formats.cnt import read_cnt
from blinkbench.io.formats.edf import read_edf, read_header
from blinkbench.io.formats.eeglab import read_eeglab
from blinkbench.io.formats.xdf import read_xdf
from blinkbench.io.options import ReadOptions
from blinkbench.preprocessing.annotations import (
    mark_breaks,
)
from blinkbench.preprocessing.raw import check_size

logger = logging.getLogger("blinkbench")

_DAMAGED = re.compile("Invalid tag|Split raw file detected but|Split .* does not exist")
_IDLE_WARNINGS = re.compile(
    "naming conventions|Complex objects|EEG.data .* is incorrect|different (high|low)pass filters"
    # What follows is put right by the readers here.
    "|'boundary' events|Unknown types found|No coordinate information|multiple events"
    "|Not setting positions? of|MarkerFile .* not found"
)
_OUTSIDE = re.compile("annotation.* outside")
_NOT_INSTALLED = re.compile(r"pip install ([\w-]+)|No module named '([\w-]+)")
_EGI_HEADER_BYTES = 36
_MODEL = re.compile(rb"((?:EEG|QI|DAE)-\w+) +V[\d.]+")
_LARGEST_HEADER = 2**16
_BIOSEMI_RESUMED = 1 << 16
_GDF_NEW_SEGMENT = str(0x7FFE)


def open_file(path: Path, options: ReadOptions) -> Signals:
    """Open `path`, with voltages in volts and its breaks annotated; it may stay on disk."""
    suffix = path.suffix.lower()
    if path.is_file() and not path.stat().st_size:
        raise InputError("It is empty.")
    if suffix == ".fdt":
        raise InputError(f"Its header {path.with_suffix('.set').name} is missing.")
    signals: Signals
    if suffix in TABLES:
        from blinkbench.io.formats.tables import read_export  # pandas takes 60 MB

        signals = read_export(path, options.sfreq)
    else:
        with _listening(path), mne.use_log_level("warning"):
            signals = _read(path, options)
    if isinstance(signals, mne.io.BaseRaw):
        check_size(len(signals.ch_names), signals.n_times)
        mark_coded_breaks(signals, suffix)
        bids.apply_sidecars(signals, path)
    return signals


@contextmanager
def errors_named(path: Path) -> Iterator[None]:
    """Turn whatever goes wrong into an InputError that names the file."""
    try:
        yield
    except MemoryError:
        raise InputError(f"Cannot use {path.name}: it does not fit in memory.") from None
    except Exception as error:  # each library has its own errors for a damaged file
        cause = describe(error).replace(f"{path.resolve().parent}/", "")
        raise InputError(f"Cannot use {path.name}: {cause}") from None


def _read(path: Path, options: ReadOptions) -> Signals:
    match ".fif" if path.name.lower().endswith(".fif.gz") else path.suffix.lower():
        case ".edf" | ".bdf":
            return read_edf(path)
        case ".vhdr":
            return read_brainvision(path)
        case ".set":
            return read_eeglab(path)
        case ".cnt":
            return read_cnt(path, options.cnt_format)
        case ".eeg":
            return read_nihon(path)
        case ".xdf":
            return read_xdf(path, options.stream)
        case ".raw":
            return _read_egi(path)
        case ".fif":
            return _read_fif(path)
    return mne.io.read_raw(path)


def _read_fif(path: Path) -> Signals:
    signals: Signals
    try:
        signals = mne.io.read_raw_fif(path)
    except ValueError as error:
        if "No raw data" not in str(error):
            raise
        signals = mne.read_epochs(path, proj=False, preload=False)
        check_size(len(signals.ch_names), len(signals.events) * len(signals.times))
        signals.load_data()
    non_ascii.rewrite(signals, non_ascii.from_codes)
    return signals


def _read_egi(path: Path) -> mne.io.BaseRaw:
    try:
        raw = mne.io.read_raw_egi(path)
    except NotImplementedError:
        raise InputError("It holds segments. Export the continuous recording instead.") from None
    width = {"short": 2, "single": 4, "double": 8}[raw.orig_format]
    codes = raw.get_channel_types().count("stim")
    check_length(path, _EGI_HEADER_BYTES + 4 * codes + width * len(raw.ch_names) * raw.n_times)
    check_size(len(raw.ch_names), raw.n_times)
    if not np.isclose(raw.info["chs"][0]["cal"], MICROVOLT, atol=0):
        scale(raw, dict.fromkeys(voltages(raw), MICROVOLT))  # MNE leaves counts in microvolts
    return raw


@contextmanager
def _listening(path: Path) -> Iterator[None]:
    with warnings.catch_warnings(record=True, action="always") as heard:
        try:
            yield
        except (InputError, MemoryError):
            raise
        except Exception as error:
            raise InputError(_cause(error, path)) from None
    told = (one for one in heard or () if not issubclass(one.category, DeprecationWarning))
    messages = dict.fromkeys(" ".join(str(warning.message).split()) for warning in told)
    if damage := next(filter(_DAMAGED.search, messages), None):
        raise InputError(f"It is truncated or lacks a part ({damage}).")
    for message in messages:
        moved = (
            _OUTSIDE.search(message)
            and path.suffix.lower() in (".edf", ".bdf")
            and read_header(path).interrupted
        )
        if not (moved or _IDLE_WARNINGS.search(message)):
            logger.warning("%s: %s", path.name, message)


def _cause(error: Exception, path: Path) -> str:
    if lacking := _NOT_INSTALLED.search(str(error)):
        package = lacking[1] or lacking[2]
        return f"The reader of this format is not installed. Run: pip install {package}"
    if isinstance(error, FileNotFoundError):
        return f"A companion file is missing. {error}"
    if "Unsupported file type" in str(error):
        return "Its name must end as a format that MNE reads, or in .xdf, .csv, .tsv or .txt."
    if isinstance(error, OSError) and error.errno:
        return describe(error)
    return f"It is truncated, damaged or no recording ({describe(error)})."


def read_nihon(path: Path) -> mne.io.BaseRaw:
    with path.open("rb") as file:
        if not (model := _MODEL.match(file.read(16))):
            header = path.with_suffix(".vhdr").name
            raise InputError(f"Its header {header} is missing, and it is no Nihon Kohden file.")
    try:
        raw = mne.io.read_raw_nihon(path)
    except (ValueError, LookupError, NotImplementedError) as error:
        fault = describe(error)
    else:
        size, read = path.stat().st_size, 2 * (len(raw.ch_names) + 1) * raw.n_times
        if size - read <= max(read, _LARGEST_HEADER):
            return raw
        fault = f"all but {read:,} of its {size:,} bytes are left unread"
    raise InputError(
        f"MNE cannot read this file of a Nihon Kohden {model[1].decode()} ({fault}). "
        "Export it as EDF."
    )


def mark_coded_breaks(raw: mne.io.BaseRaw, suffix: str) -> None:
    """Annotate the breaks that a format records as a code: BioSemi's, EGI's and GDF's."""
    samples: list[int] = []
    for row, (name, kind) in enumerate(zip(raw.ch_names, raw.get_channel_types(), strict=True)):
        if kind == "stim" and name in ("Status", "epoc"):
            codes = np.nan_to_num(raw.get_data([row], verbose="error")[0]).astype(int)
            flag = (codes & _BIOSEMI_RESUMED if name == "Status" else codes) > 0
            samples += list(np.flatnonzero(flag[1:] & ~flag[:-1]) + 1)
    if suffix == ".gdf":
        notes = raw.annotations
        onsets = notes.onset[notes.description == _GDF_NEW_SEGMENT]
        samples += list(np.rint(onsets * raw.info["sfreq"]))
    mark_breaks(raw, np.array(samples, dtype=int))
