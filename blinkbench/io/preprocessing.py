"""Makes a recording as it comes off a device fit for a method: no offset, drift or hum."""

import mne
import numpy as np

from blinkbench.core import channels
from blinkbench.core.extraction.annotations import annotate, unbroken
from blinkbench.core.extraction.faults import check_finite, find_faults
from blinkbench.core.extraction.raw import signals_of, view_of
from blinkbench.core.extraction.view import View
from blinkbench.core.intervals import intervals
from blinkbench.dsp.mains import find_mains, without_hum
from blinkbench.io.breaks import mark_joins
from blinkbench.io.filtering import Band, filter_rows
from blinkbench.io.kinds import voltages


def preprocess(raw: mne.io.BaseRaw, band: Band | None, joins: bool = True) -> list[float]:
    """Mark faults and `joins` BAD, and filter the `filtered_channels`, all in place.

    Returns the mains frequencies that were removed; without a `band`, only they are.
    """
    signals, sfreq = signals_of(raw), raw.info["sfreq"]
    if joins:
        mark_joins(raw)
    mark_faults(raw)
    if not (view := view_of(raw)).good.any():
        return []
    rows = [signals[raw.ch_names.index(name)] for name in filtered_channels(raw)]
    if mains := _mains(view):
        edges = np.union1d(view.breaks, intervals(view.good))
        for part in unbroken(edges[(edges > 0) & (edges < raw.n_times)], raw.n_times):
            for stretch in (row[part] for row in rows):
                for frequency in mains if np.isfinite(stretch).all() else ():
                    stretch[:] = without_hum(stretch, sfreq, frequency)
    if band:
        filter_rows(rows, sfreq, band, view.good, view.breaks)
    return mains


def mark_faults(raw: mne.io.BaseRaw) -> None:
    """Put a BAD span on each stretch that is not EEG, or refuse a NaN."""
    check_finite(view := view_of(raw))
    for kind, samples in find_faults(view).items():
        annotate(raw, samples, kind)


def filtered_channels(raw: mne.io.BaseRaw) -> list[str]:
    """Return the EEG, the EOG and whatever may serve as a reference, unless bad or flat."""
    view, signals, volts = view_of(raw), signals_of(raw), voltages(raw)
    names = []
    for name, kind, row in zip(raw.ch_names, raw.get_channel_types(), signals, strict=True):
        reference = kind in ("eeg", "misc") and name in volts and channels.may_be_reference(name)
        if name in view.names or (reference and name not in raw.info["bads"]):
            values = view.at_good(row)
            if len(values) and np.isfinite(values).all() and np.ptp(values) > 0:
                names.append(name)
    return names


def _mains(view: View) -> list[float]:
    longest = max(view.stretches, key=lambda part: part.stop - part.start)
    eeg = view.rows[: view.layout.n_channels]
    return sorted({hum for row in eeg for hum in find_mains(row[None, longest], view.layout.sfreq)})
