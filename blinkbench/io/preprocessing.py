"""Makes a recording as it comes off a device fit for a method: no offset, drift or hum."""

import logging
from typing import Literal, NamedTuple

import mne
import numpy as np
from mne.io.constants import FIFF

from blinkbench.core import channels
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import intervals
from blinkbench.dsp.mains import find_mains, without_hum
from blinkbench.io.breaks import mark_joins
from blinkbench.io.filtering import Band, filter_rows
from blinkbench.io.kinds import voltages
from blinkbench.io.options import Reference
from blinkbench.preprocessing.annotations import annotate, unbroken
from blinkbench.preprocessing.faults import check_finite, find_faults
from blinkbench.preprocessing.picking import nearest_names
from blinkbench.preprocessing.raw import electrodes, measured_positions, signals_of, view_of
from blinkbench.preprocessing.view import View

logger = logging.getLogger("blinkbench")


class Preprocessing(NamedTuple):
    """What `adapt` did to these `channels`; as text, it completes "The EEG was ..."."""

    sfreq: float
    band: Band | None = None
    mains: tuple[float, ...] = ()
    reference: Reference = "recorded"
    channels: tuple[str, ...] = ()

    @property
    def reference_words(self) -> str:
        if isinstance(self.reference, str):
            return "the average of the good EEG channels"
        return "the mean of " * (len(self.reference) > 1) + " and ".join(self.reference)

    def __str__(self) -> str:
        words = "not filtered"
        if self.band:
            low, high = self.band
            passed = f"to {low:g}-{high:g} Hz" if high < self.sfreq / 2 else f"above {low:g} Hz"
            hum = "".join(f", {frequency:g} Hz hum removed" for frequency in self.mains)
            words = f"filtered {passed} (4th-order Butterworth, run forwards and backwards){hum}"
        return words + f", and referenced to {self.reference_words}" * (
            self.reference != "recorded"
        )


def adapt(
    raw: mne.io.BaseRaw,
    band: Band | None,
    reference: Reference = "recorded",
    wanted: Literal["all"] | tuple[str, ...] = "all",
    joins: bool = True,
) -> Preprocessing:
    """Filter `raw`, change its reference, and keep the `wanted` EEG channels, all in place."""
    mains = preprocess(raw, band, joins) if band else []
    changed = filtered_channels(raw) if band else []
    if reference != "recorded":
        changed += _change_reference(raw, reference)
    if wanted != "all":
        eeg = tuple(electrodes(raw)[0])
        kept = nearest_names(wanted, eeg, measured_positions(raw, eeg))
        if len(kept) < len(wanted) or channels.sites(kept) != channels.sites(wanted):
            logger.warning("For %s, the channels are %s.", ", ".join(wanted), ", ".join(kept))
        raw.drop_channels([name for name in eeg if name not in kept])
    return Preprocessing(raw.info["sfreq"], band, tuple(mains), reference, tuple(changed))


def reference_channels(raw: mne.io.BaseRaw, wanted: tuple[str, ...]) -> tuple[str, ...]:
    """Return the names that the `wanted` channels have in `raw`, if they can be a reference."""
    names = channels.named(wanted, raw.ch_names) or ()
    if unusable := set(names) - set(filtered_channels(raw)):
        raise InputError(f"The reference {min(unusable)} is flat, marked bad or no electrode.")
    return names


def _change_reference(raw: mne.io.BaseRaw, reference: Reference) -> list[str]:
    """Return the channels changed: the EOG keeps its reference, as bad and flat channels do."""
    signals, (eeg, eog) = signals_of(raw), electrodes(raw)
    rows = {n: signals[raw.ch_names.index(n)] for n in filtered_channels(raw) if n not in eog}
    names = eeg if isinstance(reference, str) else reference_channels(raw, reference)
    total, count = np.zeros((2, raw.n_times))
    for row in (signals[raw.ch_names.index(n)] for n in names if n in rows or n in eog):
        total, count = total + np.where(finite := np.isfinite(row), row, 0), count + finite
    total /= np.maximum(count, 1)
    for row in rows.values():
        row -= total
    with raw.info._unlock():
        raw.info["custom_ref_applied"] = FIFF.FIFFV_MNE_CUSTOM_REF_ON
    return list(rows)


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
    return find_mains([row[longest] for row in eeg], view.layout.sfreq)
