"""Finds the reader for a file, and puts its complaints in plain words."""

import gzip
import logging
import re
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import mne
import numpy as np
from mne.io.constants import FIFF

from blinkbench.core.arrays import MICROVOLT
from blinkbench.core.errors import InputError, describe
from blinkbench.io import non_ascii
from blinkbench.io.channel_types import Signals, scale, voltages
from blinkbench.io.formats import TABLES, bids, check_length, suffix_of
from blinkbench.io.formats.brainvision import read_brainvision
from blinkbench.io.formats.cnt import read_cnt
from blinkbench.io.formats.edf import read_edf
from blinkbench.io.formats.eeglab import read_eeglab
from blinkbench.io.formats.xdf import read_xdf
from blinkbench.io.options import ReadOptions
from blinkbench.preprocessing.annotations import mark_breaks
from blinkbench.preprocessing.raw import check_size

logger = logging.getLogger("blinkbench")

# MNE's warnings are passed on, but for these. One that MNE rewords is then heard, and no more.
_IDLE_WARNINGS = re.compile(
    "naming conventions|Complex objects|EEG.data .* is incorrect|different (high|low)pass filters"
    # What follows is put right by the readers here.
    "|'boundary' events|Unknown types found|No coordinate information|multiple events"
    "|Not setting positions? of|MarkerFile .* not found"
)
_FIF_TAG = struct.Struct(">iiii")  # its kind, type and size, and where the next one is
_EGI_HEADER_BYTES = 36
_NIHON_MODEL = re.compile(rb"((?:EEG|QI|DAE)-\w+) +V[\d.]+")
_LARGEST_NIHON_HEADER = 2**16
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
    match suffix_of(path):
        case ".edf" | ".bdf":
            return read_edf(path)
        case ".vhdr":
            return read_brainvision(path)
        case ".set":
            return read_eeglab(path)
        case ".cnt":
            return read_cnt(path, options.cnt_format)
        case ".eeg":
            return _read_nihon(path)
        case ".xdf":
            return read_xdf(path, options.stream)
        case ".raw":
            return _read_egi(path)
        case ".fif" | ".fif.gz":
            return _read_fif(path)
    try:
        return mne.io.read_raw(path)
    except ValueError as error:
        raise InputError(
            "It must be whole, and its name must end as a format that MNE reads, or in .xdf, .csv, "
            f".tsv or .txt ({describe(error)})"
        ) from None


def _read_fif(path: Path) -> Signals:
    signals: Signals
    if FIFF.FIFFB_MNE_EPOCHS in _fif_blocks(path):
        signals = mne.read_epochs(path, proj=False, preload=False)
        check_size(len(signals.ch_names), len(signals.events) * len(signals.times))
        signals.load_data()
    else:
        signals = mne.io.read_raw_fif(path)
        for part in signals.filenames[1:]:
            _fif_blocks(part)
    non_ascii.rewrite(signals, non_ascii.from_codes)
    return signals


def _fif_blocks(path: Path) -> set[int]:
    """Return the kinds of block in a FIF file, or refuse one that ends within a block.

    MNE would read what is there, with a warning.
    """
    kinds, depth, place, seen = set(), 0, 0, set()
    with gzip.open(path) if suffix_of(path) == ".fif.gz" else path.open("rb") as file:
        while place >= 0 and place not in seen:
            seen.add(file.seek(place))
            if len(header := file.read(_FIF_TAG.size)) < _FIF_TAG.size:
                break
            kind, _, size, following = _FIF_TAG.unpack(header)
            if kind == FIFF.FIFF_BLOCK_START:
                kinds.add(int.from_bytes(file.read(4)))
                depth += 1
            elif kind == FIFF.FIFF_BLOCK_END:
                depth -= 1
            place = following or place + _FIF_TAG.size + size
    if depth > 0:
        raise InputError(f"{path.name} is truncated.")
    return kinds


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


def _read_nihon(path: Path) -> mne.io.BaseRaw:
    """Of Nihon Kohden's newer .EEG files, MNE reads only a stub, and does not say so."""
    with path.open("rb") as file:
        if not (model := _NIHON_MODEL.match(file.read(16))):
            header = path.with_suffix(".vhdr").name
            raise InputError(f"Its header {header} is missing, and it is no Nihon Kohden file.")
    try:
        raw = mne.io.read_raw_nihon(path)
    except (ValueError, LookupError, NotImplementedError) as error:
        fault = describe(error)
    else:
        size, read = path.stat().st_size, 2 * (len(raw.ch_names) + 1) * raw.n_times
        if size - read <= max(read, _LARGEST_NIHON_HEADER):
            return raw
        fault = f"all but {read:,} of its {size:,} bytes are left unread"
    raise InputError(
        f"MNE cannot read this file of a Nihon Kohden {model[1].decode()} ({fault}). "
        "Export it as EDF."
    )


@contextmanager
def _listening(path: Path) -> Iterator[None]:
    """Log a reader's warnings, and blame the file only for errors that it may have caused."""
    with warnings.catch_warnings(record=True, action="always") as heard:
        try:
            yield
        except FileNotFoundError as error:
            raise InputError(f"A companion file is missing. {error}") from None
        except (InputError, MemoryError, ImportError, RuntimeError):
            raise  # MNE says by a RuntimeError what is to be installed
        except Exception as error:
            if isinstance(error, OSError) and error.errno:
                raise
            cause = describe(error)
            raise InputError(f"It is truncated, damaged or no recording ({cause}).") from None
    told = (one for one in heard or () if not issubclass(one.category, DeprecationWarning))
    for message in dict.fromkeys(" ".join(str(warning.message).split()) for warning in told):
        if not _IDLE_WARNINGS.search(message):
            logger.warning("%s: %s", path.name, message)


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
