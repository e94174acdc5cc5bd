"""Between MNE's Raw, with everything a file can hold, and the Recording that methods see."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

import numpy as np

from blinkbench.core import channels
from blinkbench.core.arrays import Floats
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording
from blinkbench.preprocessing.annotations import find_breaks, read_annotations
from blinkbench.preprocessing.electrodes import good_electrodes
from blinkbench.preprocessing.view import View

if TYPE_CHECKING:
    import mne


LARGEST_VALUES = 250_000_000


def check_size(n_channels: int, n_samples: int) -> None:
    """Refuse a recording that is too large, before it is loaded."""
    if int(n_channels) * int(n_samples) > LARGEST_VALUES:
        raise InputError(
            f"{n_channels} channels of {n_samples:,} samples are past the limit of "
            f"{LARGEST_VALUES:,} values. Crop or resample the recording, or drop channels."
        )


def layout_of(raw: "mne.io.BaseRaw") -> Recording:
    """Return the EEG and EOG that is not in ``bads``, without samples or events."""
    import mne

    if not isinstance(raw, mne.io.BaseRaw):
        raise InputError(
            f"Expected an mne.io.Raw, Epochs or a Recording, not {type(raw).__name__}."
        )
    eeg, eog, _ = good_electrodes(raw)
    if not eeg:
        raise InputError("The recording has no EEG channel that is not marked bad.")
    positions = positions_of(raw, eeg)
    return Recording(
        data=np.empty((len(eeg), 0)),
        sfreq=raw.info["sfreq"],
        ch_names=tuple(eeg),
        eog=np.empty((len(eog), 0)),
        eog_names=tuple(eog),
        positions=positions if np.isfinite(positions).all() else None,
    )


def positions_of(raw: "mne.io.BaseRaw", names: Sequence[str]) -> Floats:
    """Return (channels, 3) in metres: the montage's, unless the names give more. NaN if unknown."""
    options = _trusted_positions(raw, names), channels.standard_positions(names)
    return min(options, key=lambda places: np.isnan(places).sum())


def measured_positions(raw: "mne.io.BaseRaw", names: Sequence[str]) -> Floats | None:
    """Return the montage's (channels, 3) in metres, if it has all of `names` and fits them."""
    places = _trusted_positions(raw, names)
    return places if np.isfinite(places).all() else None


def montage_positions(raw: "mne.io.BaseRaw", names: Sequence[str]) -> Floats:
    """Return the montage's (channels, 3) in metres as they are, with NaN where it has none."""
    by_name = {channel["ch_name"]: channel["loc"][:3] for channel in raw.info["chs"]}
    places = np.array([by_name[name] for name in names]).reshape(-1, 3)
    places[~places.any(axis=1)] = np.nan
    return places


def contradicts_names(places: Floats, names: Sequence[str]) -> bool:
    """Factory labels contradict nothing, since their cap is only a guess."""
    return channels.fit_their_names(places, names) is False and not channels.find_cap(names)


def _trusted_positions(raw: "mne.io.BaseRaw", names: Sequence[str]) -> Floats:
    places = montage_positions(raw, names)
    return np.full_like(places, np.nan) if contradicts_names(places, names) else places


def start_of(raw: "mne.io.BaseRaw") -> datetime | None:
    """Return the date of the first sample; cropping leaves MNE's own as it was."""
    return raw.info["meas_date"] and raw.info["meas_date"] + timedelta(seconds=raw.first_time)


def signals_of(raw: "mne.io.BaseRaw | mne.BaseEpochs") -> Floats:
    """Load `raw`, and return its own array, in which channels are the last axis but one.

    MNE's public ways all make a copy of a Raw's.
    """
    import mne

    with mne.use_log_level("error"):
        return raw.load_data()._data


def view_of(raw: "mne.io.BaseRaw") -> View:
    """Look at the electrodes that are not in ``bads``; a Raw that is on disk is left there."""
    layout, leads = layout_of(raw), tuple(good_electrodes(raw).leads)
    picks = [raw.ch_names.index(name) for name in layout.ch_names + layout.eog_names + leads]
    check_size(len(picks), raw.n_times)
    if raw.preload:
        signals = signals_of(raw)
        rows = [signals[pick] for pick in picks]
    else:
        rows = list(raw.get_data(picks, verbose="error"))
    good, events = read_annotations(raw)
    return View(replace(layout, events=events), rows, good, find_breaks(raw), leads)
