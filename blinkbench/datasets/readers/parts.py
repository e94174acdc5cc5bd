"""What the readers share. A file that cannot be read is an InputError that names it."""

import logging
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import mne
import numpy as np
from pymatreader import read_mat

from blinkbench.core.arrays import Floats
from blinkbench.core.errors import InputError
from blinkbench.datasets.manifest import Manifest
from blinkbench.io.channel_types import scale, voltages
from blinkbench.io.opening import errors_named, open_file
from blinkbench.io.options import ReadOptions
from blinkbench.io.reading import Loaded, amplitude_of
from blinkbench.preprocessing.amplitude import describe_amplitude, likely_factor
from blinkbench.preprocessing.annotations import JOIN
from blinkbench.preprocessing.electrodes import VOLTS

logger = logging.getLogger("blinkbench")

BIOSEMI_128 = tuple(f"{bank}{number}" for bank in "ABCD" for number in range(1, 33))

# Whole, so that trials still start on a sample at any rate; and longer than a resampling filter.
_GAP_SECONDS = 1
_LONGEST_FILLER_SECONDS = 60


def run_files(manifest: Manifest, subject: str, folder: Path) -> list[Path]:
    """Return the subject's clean files and then its blink files, each once."""
    paths = []
    for pattern in dict.fromkeys(manifest.clean_files + manifest.blink_files):
        paths += matching_files(manifest, pattern.format(subject=subject), folder)
    return paths


def matching_files(manifest: Manifest, pattern: str, folder: Path) -> list[Path]:
    if names := manifest.present(pattern, folder):
        return [folder / name for name in names]
    raise InputError(f"{folder} holds no {pattern}.")


def open_raw(path: Path) -> mne.io.BaseRaw:
    """Open `path` as a user's file is opened; its signals may stay on disk."""
    with errors_named(path):
        return Loaded(path, open_file(path, ReadOptions()), {}).raw


def read_variables(path: Path, *names: str, skipping: Sequence[str] = ()) -> list[Any]:
    """Return variables of a MATLAB file of any version, without the struct fields `skipping`."""
    with errors_named(path), warnings.catch_warnings(action="ignore"):
        content = read_mat(path, variable_names=list(names), ignore_fields=list(skipping))
    if missing := [name for name in names if name not in content]:
        raise InputError(f"{path.name} has no variable {missing[0]!r}.")
    return [content[name] for name in names]


def as_rows(values: Any, count: int, path: Path) -> Floats:
    """Return a matrix as (`count` channels, samples), whichever way round it is stored."""
    with errors_named(path):
        matrix = np.atleast_2d(np.asarray(values, dtype=float))
    if matrix.ndim != 2 or count not in matrix.shape:
        raise InputError(f"{path.name} holds a {matrix.shape} array, not {count} channels.")
    return matrix if len(matrix) == count else matrix.T


def make_raw(
    values: Floats, names: Sequence[str], sfreq: float, manifest: Manifest
) -> mne.io.RawArray:
    """Wrap (channels, samples) in the manifest's units; a channel that is not its EOG is EEG."""
    types = ["eog" if name in manifest.eog_channels else "eeg" for name in names]
    info = mne.create_info(list(names), sfreq, types)
    return mne.io.RawArray(values.astype(float) * VOLTS[manifest.units], info, verbose="error")


def check_units(manifest: Manifest, *raws: mne.io.BaseRaw) -> None:
    """Refuse recordings whose amplitude is not that of EEG in volts, judging by the first.

    If the dataset's unit is in doubt and they are off by a million, all are rescaled instead.
    """
    amplitude = amplitude_of(raws[0])
    if likely_factor(amplitude) == 1:
        return
    fitting = [factor for factor in (1e6, 1e-6) if likely_factor(amplitude * factor) == 1]
    if not (manifest.units_in_doubt and fitting):
        raise InputError(describe_amplitude(amplitude))
    logger.warning("The file mixes up volts and microvolts; it is multiplied by %g.", fitting[0])
    for raw in raws:
        scale(raw, dict.fromkeys(voltages(raw), fitting[0]))


def join(raws: Sequence[mne.io.BaseRaw]) -> mne.io.RawArray:
    """Put recordings end to end, with their annotations, and a BAD second of zeros between."""
    first, sfreq = raws[0], raws[0].info["sfreq"]
    if any(raw.ch_names != first.ch_names or raw.info["sfreq"] != sfreq for raw in raws):
        raise InputError("The runs differ in their channels or sampling rate.")
    gap = round(_GAP_SECONDS * sfreq)
    starts = np.cumsum([0] + [raw.n_times + gap for raw in raws])
    signals = np.zeros((len(first.ch_names), starts[-1] - gap))
    notes = mne.Annotations((starts[1:-1] - gap) / sfreq, gap / sfreq, JOIN)
    for raw, start in zip(raws, starts, strict=False):
        signals[:, start : start + raw.n_times] = raw.get_data()
        own = raw.annotations
        notes.append(own.onset - raw.first_time + start / sfreq, own.duration, own.description)
    info = mne.create_info(first.ch_names, sfreq, first.get_channel_types())
    info["bads"] = list(dict.fromkeys(name for raw in raws for name in raw.info["bads"]))
    return mne.io.RawArray(signals, info, verbose="error").set_annotations(notes, verbose="error")


def without_filler(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """Cut off the constant values with which an EDF file's last record is filled up."""
    start = max(0, raw.n_times - round(_LONGEST_FILLER_SECONDS * raw.info["sfreq"]))
    tail = raw.get_data(start=start)
    recorded = start + np.flatnonzero((tail != tail[:, -1:]).any(axis=0))
    if len(recorded) and (recorded[-1] < raw.n_times - 2 or not tail[:, -1].any()):
        raw.crop(tmax=raw.times[recorded[-1]])
    return raw
