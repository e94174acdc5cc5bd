"""Makes a recording as it comes off a device fit for a method: no offset, drift or hum."""

import logging
from collections.abc import Mapping
from typing import Annotated, Literal, NamedTuple

import mne
import numpy as np
from mne.io.constants import FIFF
from pydantic import Field

from blinkbench.core import channels
from blinkbench.core.arrays import MICROVOLT
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import intervals
from blinkbench.dsp.mains import find_mains, without_hum
from blinkbench.preprocessing.annotations import annotate, mark_joins, unbroken
from blinkbench.preprocessing.bad_segments import check_finite, find_bad_segments
from blinkbench.preprocessing.electrodes import electrodes, good_electrodes
from blinkbench.preprocessing.filtering import Band, filter_rows
from blinkbench.preprocessing.picking import nearest_names
from blinkbench.preprocessing.raw import measured_positions, signals_of, view_of
from blinkbench.preprocessing.view import View

logger = logging.getLogger("blinkbench")


# What a method sees unless a band is asked for. From 1 Hz on, a fifth of each blink would stay.
WORKING_BAND = (0.1, 40.0)
TAKEN_FOR_REFERENCE = (
    "%s holds only zeros, and is taken for the recorded reference. If it is dead, mark it bad."
)
# Or the channels whose mean is the new reference.
Reference = Literal["recorded", "average"] | Annotated[tuple[str, ...], Field(min_length=1)]


class Preprocessing(NamedTuple):
    """What was done before cleaning; as text, it completes "The EEG was ...".

    Attributes
    ----------
    filtered, referenced : The channels that got the `band`, and the `reference`.
    on_copy : Whether the method saw a copy in the WORKING_BAND.
    """

    sfreq: float
    band: Band | None = None
    mains: tuple[float, ...] = ()
    reference: Reference = "recorded"
    filtered: tuple[str, ...] = ()
    referenced: tuple[str, ...] = ()
    on_copy: bool = False

    @property
    def reference_words(self) -> str:
        if isinstance(self.reference, str):
            return "the average of the good EEG channels"
        return "the mean of " * (len(self.reference) > 1) + " and ".join(self.reference)

    def __str__(self) -> str:
        words = "not filtered"
        if self.band:
            hum = "".join(f", {frequency:g} Hz hum removed" for frequency in self.mains)
            kind = "4th-order Butterworth, run forwards and backwards"
            words = f"filtered {self._passed(*self.band)} ({kind}){hum}"
        elif self.on_copy:
            words += f" (blinks were estimated on a copy filtered {self._passed(*WORKING_BAND)})"
        if self.reference != "recorded":
            words += f", and referenced to {self.reference_words}"
        return words

    def _passed(self, low: float, high: float) -> str:
        return f"to {low:g}-{high:g} Hz" if high < self.sfreq / 2 else f"above {low:g} Hz"


def adapt(
    raw: mne.io.BaseRaw,
    band: Band | None,
    reference: Reference = "recorded",
    wanted: Literal["all"] | tuple[str, ...] = "all",
    joins: bool = True,
) -> Preprocessing:
    """Mark and filter `raw`, change its reference, and keep the `wanted` EEG, all in place."""
    if joins:
        mark_joins(raw)
    mark_bad_segments(raw)
    mains = _filter_electrodes(raw, band) if band else []
    filtered = live_electrodes(raw) if band else []
    referenced = [] if reference == "recorded" else _change_reference(raw, reference)
    if wanted != "all":
        eeg = tuple(electrodes(raw).eeg)
        kept = nearest_names(wanted, eeg, measured_positions(raw, eeg))
        if len(kept) < len(wanted) or channels.sites(kept) != channels.sites(wanted):
            logger.warning("For %s, the channels are %s.", ", ".join(wanted), ", ".join(kept))
        raw.drop_channels([name for name in eeg if name not in kept])
    changed = tuple(filtered), tuple(referenced)
    return Preprocessing(raw.info["sfreq"], band, tuple(mains), reference, *changed)


def reference_channels(raw: mne.io.BaseRaw, wanted: tuple[str, ...]) -> tuple[str, ...]:
    """Return the names that the `wanted` channels have in `raw`, if they can be a reference."""
    names = channels.named(wanted, raw.ch_names) or ()
    zeros = [name for name in good_electrodes(raw).leads if not raw.get_data([name]).any()]
    if unusable := set(names) - {*live_electrodes(raw), *zeros}:
        raise InputError(f"The reference {min(unusable)} is flat, marked bad or no electrode.")
    return names


def _change_reference(raw: mne.io.BaseRaw, reference: Reference) -> list[str]:
    """Return the channels changed: the EOG keeps its reference, as bad and flat channels do."""
    signals, (eeg, eog, _) = signals_of(raw), electrodes(raw)
    named = () if isinstance(reference, str) else reference_channels(raw, reference)
    taking_part = (name for name in (*live_electrodes(raw), *named) if name not in eog)
    rows = {name: signals[raw.ch_names.index(name)] for name in taking_part}
    for name, row in rows.items():
        if np.nanmin(row) == np.nanmax(row):
            logger.warning(TAKEN_FOR_REFERENCE, name)
    total, count = np.zeros((2, raw.n_times))
    for row in (signals[raw.ch_names.index(n)] for n in named or eeg if n in rows or n in eog):
        total, count = total + np.where(finite := np.isfinite(row), row, 0), count + finite
    total /= np.maximum(count, 1)
    for row in rows.values():
        row -= total
    with raw.info._unlock():
        raw.info["custom_ref_applied"] = FIFF.FIFFV_MNE_CUSTOM_REF_ON
    return list(rows)


def preprocess(raw: mne.io.BaseRaw, band: Band | None) -> list[float]:
    """Mark faults and joins BAD, and `_filter_electrodes`."""
    mark_joins(raw)
    mark_bad_segments(raw)
    return _filter_electrodes(raw, band)


def working_copy(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """Return a copy without drift or hum, for a method to look at."""
    _filter_electrodes(copy := raw.copy(), WORKING_BAND, level_ends=True)
    return copy


def _filter_electrodes(
    raw: mne.io.BaseRaw, band: Band | None, level_ends: bool = False
) -> list[float]:
    """Filter the `live_electrodes` in place.

    Returns the mains frequencies that were removed; without a `band`, only they are.
    """
    signals, sfreq = signals_of(raw), raw.info["sfreq"]
    if not (view := view_of(raw)).good.any():
        return []
    rows = [signals[raw.ch_names.index(name)] for name in live_electrodes(raw)]
    if mains := _mains(view):
        edges = np.union1d(view.breaks, intervals(view.good))
        for part in unbroken(edges[(edges > 0) & (edges < raw.n_times)], raw.n_times):
            for stretch in (row[part] for row in rows):
                for frequency in mains if np.isfinite(stretch).all() else ():
                    stretch[:] = without_hum(stretch, sfreq, frequency)
    if band:
        filter_rows(rows, sfreq, band, view.good, view.breaks, level_ends=level_ends)
    return mains


def mark_bad_segments(raw: mne.io.BaseRaw) -> None:
    """Put a BAD span on each stretch that is not EEG, or refuse a NaN."""
    check_finite(view := view_of(raw))
    for kind, samples in find_bad_segments(view).items():
        annotate(raw, samples, kind)


def live_electrodes(raw: mne.io.BaseRaw) -> list[str]:
    """Return the electrodes that are neither bad nor flat, and the `recorded_reference`."""
    signals_of(raw)
    if not (view := view_of(raw)).good.any():
        return []
    rows = zip(view.names, map(view.at_good, view.rows), strict=True)
    flat = {name: row[0] for name, row in rows if np.ptp(row) == 0}
    reference = recorded_reference({n: flat[n] for n in flat if n not in view.layout.eog_names})
    return [name for name in view.names if name not in flat or name == reference]


def recorded_reference(flat: Mapping[str, float]) -> str | None:
    """Return the one channel of zeros among those that are `flat` at these volts, if it is one."""
    zeros = [name for name, volts in flat.items() if abs(volts) < MICROVOLT]  # EDF rounds a zero
    zeros = [name for name in zeros if not channels.is_auxiliary(name)]  # a spare input is none
    return zeros[0] if len(zeros) == 1 else None


def _mains(view: View) -> list[float]:
    longest = max(view.stretches, key=lambda part: part.stop - part.start)
    eeg = view.rows[: view.layout.n_channels]
    return find_mains([row[longest] for row in eeg], view.layout.sfreq)
