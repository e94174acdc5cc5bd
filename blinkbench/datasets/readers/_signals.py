"""What several readers do to their signals: units, joins and channel types."""

from collections.abc import Sequence

import mne
import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.core.errors import InputError
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.runs import Run
from blinkbench.io.reading import check_amplitude
from blinkbench.preprocessing.annotations import JOIN, is_bad, is_break
from blinkbench.preprocessing.electrodes import VOLTS

BIOSEMI_128 = tuple(f"{bank}{number}" for bank in "ABCD" for number in range(1, 33))

# Whole, so that trials still start on a sample at any rate; and longer than a resampling filter.
_GAP_SECONDS = 1
_LONGEST_FILLER_SECONDS = 60


def make_raw(
    values: Floats, names: Sequence[str], sfreq: float, manifest: Manifest
) -> mne.io.RawArray:
    """Wrap (channels, samples) in the manifest's units; a channel that is not its EOG is EEG."""
    kinds = ["eog" if name in manifest.eog_channels else "eeg" for name in names]
    info = mne.create_info(list(names), sfreq, kinds)
    return mne.io.RawArray(values.astype(float) * VOLTS[manifest.units], info, verbose="error")


def check_units(manifest: Manifest, *raws: mne.io.BaseRaw) -> None:
    """Refuse recordings whose amplitude is not that of EEG in volts, judging by the first."""
    check_amplitude(raws, manifest.units_in_doubt)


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


def keep_events(raw: mne.io.BaseRaw, names: dict[str, str]) -> None:
    """Rename the annotations in `names`, and drop all others but BAD spans and breaks."""
    notes = raw.annotations
    kept = [name in names or is_bad(name) or is_break(name) for name in notes.description]
    notes.delete(np.flatnonzero(np.logical_not(kept)))
    notes.rename({old: new for old, new in names.items() if old in set(notes.description)})


def without_filler(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """Cut off the constant values with which an EDF file's last record is filled up."""
    start = max(0, raw.n_times - round(_LONGEST_FILLER_SECONDS * raw.info["sfreq"]))
    tail = raw.get_data(start=start)
    recorded = start + np.flatnonzero((tail != tail[:, -1:]).any(axis=0))
    if len(recorded) and (recorded[-1] < raw.n_times - 2 or not tail[:, -1].any()):
        raw.crop(tmax=raw.times[recorded[-1]])
    return raw


def paired_runs(manifest: Manifest, mixture: mne.io.BaseRaw, truth: mne.io.BaseRaw) -> list[Run]:
    """Return a published mixture and its truth.

    The truth is not a "clean" run: blinks cut from the mixture would bring the same EEG with them.
    """
    if mixture.n_times != truth.n_times:
        raise InputError(f"The mixture has {mixture.n_times} samples, its truth {truth.n_times}.")
    check_units(manifest, truth, mixture)
    return [Run(mixture, ("blinks", "paired-input")), Run(truth, ("paired-truth",))]
