"""Filters, resamples and re-references EEG: alike for a suite, ``compare`` and ``clean``."""

import logging
from collections.abc import Iterator, Mapping
from itertools import product
from typing import TYPE_CHECKING, Annotated, Literal, NamedTuple

import numpy as np
from pydantic import Field

from blinkbench.core import channels
from blinkbench.core.arrays import MICROVOLT, Floats, Ints
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import intervals
from blinkbench.core.recording import Recording
from blinkbench.dsp.filters import resample
from blinkbench.dsp.mains import find_mains, without_hum
from blinkbench.preprocessing.annotations import annotate, mark_joins, unbroken
from blinkbench.preprocessing.bad_segments import check_finite, find_bad_segments
from blinkbench.preprocessing.electrodes import electrodes
from blinkbench.preprocessing.filtering import Band, filter_rows
from blinkbench.preprocessing.picking import nearest_names
from blinkbench.preprocessing.raw import measured_positions, signals_of, view_of
from blinkbench.preprocessing.view import View

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

# Or the channels whose mean is the new reference.
Reference = Literal["recorded", "average"] | Annotated[tuple[str, ...], Field(min_length=1)]
Rows = dict[str, Floats]  # (samples,) in volts, by the channel's name

# What a method sees unless a band is asked for. From 1 Hz on, a fifth of each blink would stay.
WORKING_BAND = (0.1, 40.0)

_VALUES_AT_ONCE = 20_000_000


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
        names = " and ".join(self.reference)
        return f"the mean of {names}" if len(self.reference) > 1 else names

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


def preprocess(
    raw: "mne.io.BaseRaw",
    view: View,
    band: Band | None,
    reference: Reference = "recorded",
    rate: float | None = None,
    **filtering: bool,
) -> Rows:
    """Filter the electrodes of `view`, resample them to `rate` Hz, and change their reference.

    The view's rows are changed in place. If it has none, they are read from `raw` a few at a time,
    so that a long recording is never whole in memory. `filtering` goes to `filter_rows`.

    Returns the electrodes that took part: the flat ones do not, unless they are a reference.
    """
    if not view.good.any():
        return {}
    sfreq, good = view.layout.sfreq, view.good
    rows: Rows = {}
    levels: dict[str, float] = {}  # the volts of the flat ones
    for block in _blocks(raw, view):
        starts = {name: row[good.argmax()] for name, row in block.items()}
        if band:
            changing = [r for n, r in block.items() if view.varies(r) or _is_zero(n, starts[n])]
            filter_rows(changing, sfreq, band, good, view.breaks, **filtering)
        for name, row in block.items():
            if not view.varies(row):
                levels[name] = starts[name]
            if rate and not band:  # so that resampling does not ring at a BAD span
                row[~good] = np.interp(np.flatnonzero(~good), np.flatnonzero(good), row[good])
            rows[name] = resample(row, sfreq, rate) if rate else row

    named = () if isinstance(reference, str) else channels.named(reference, raw.ch_names) or ()
    references = _flat_references(levels, view, named)
    rows = {name: row for name, row in rows.items() if name not in levels or name in references}
    if unusable := set(named) - rows.keys():
        raise InputError(f"The reference {min(unusable)} is flat, marked bad or no electrode.")
    if reference != "recorded":
        for name in references:
            logger.warning(
                "%s holds only zeros, and is taken for the recorded reference. If it is dead, "
                "mark it bad.",
                name,
            )
        sources = [rows[name] for name in named or view.layout.ch_names if name in rows]
        mean = _finite_mean(sources)
        for name in rows.keys() - view.layout.eog_names:  # the EOG keeps its own
            rows[name] -= mean
    return rows


def resampled_events(
    events: Mapping[str, Ints], sfreq: float, rate: float, n_samples: int
) -> dict[str, Ints]:
    """Move events at `sfreq` Hz to the nearest of `n_samples` at `rate` Hz."""
    moved = {name: np.rint(at * rate / sfreq).astype(int) for name, at in events.items()}
    return {name: np.minimum(at, n_samples - 1) for name, at in moved.items()}


def adapt(
    raw: "mne.io.BaseRaw",
    band: Band | None,
    reference: Reference = "recorded",
    wanted: Literal["all"] | tuple[str, ...] = "all",
    joins: bool = True,
) -> Preprocessing:
    """Mark a user's `raw`, `preprocess` it, and keep the `wanted` EEG, all in place."""
    from mne.io.constants import FIFF

    signals_of(raw)
    if joins:
        mark_joins(raw)
    mark_bad_segments(raw)
    mains = remove_hum(raw) if band else ()
    view = view_of(raw)
    changed = tuple(preprocess(raw, view, band, reference))
    done = Preprocessing(raw.info["sfreq"], band, mains, reference, changed if band else ())
    if reference != "recorded":
        done = done._replace(referenced=tuple(n for n in changed if n not in view.layout.eog_names))
        with raw.info._unlock():
            raw.info["custom_ref_applied"] = FIFF.FIFFV_MNE_CUSTOM_REF_ON
    if wanted != "all":
        eeg = tuple(electrodes(raw).eeg)
        kept = nearest_names(wanted, eeg, measured_positions(raw, eeg))
        if len(kept) < len(wanted) or channels.sites(kept) != channels.sites(wanted):
            logger.warning("For %s, the channels are %s.", ", ".join(wanted), ", ".join(kept))
        raw.drop_channels([name for name in eeg if name not in kept])
    return done


def working_copy(raw: "mne.io.BaseRaw") -> "mne.io.BaseRaw":
    """Return a copy without drift or hum, for a method to look at."""
    copy = raw.copy()
    remove_hum(copy)
    preprocess(copy, view_of(copy), WORKING_BAND, level_ends=True)
    return copy


def mark_bad_segments(raw: "mne.io.BaseRaw") -> None:
    """Put a BAD span on each stretch that is not EEG, or refuse a NaN."""
    check_finite(view := view_of(raw))
    for kind, samples in find_bad_segments(view).items():
        annotate(raw, samples, kind)


def remove_hum(raw: "mne.io.BaseRaw") -> tuple[float, ...]:
    """Load `raw`, take any mains hum off its electrodes, and return its frequencies in Hz."""
    signals_of(raw)
    view, sfreq = view_of(raw), raw.info["sfreq"]
    if not view.good.any():
        return ()
    longest = max(view.stretches, key=lambda part: part.stop - part.start)
    mains = find_mains([row[longest] for row in view.rows[: view.layout.n_channels]], sfreq)
    edges = np.union1d(view.breaks, intervals(view.good))
    parts = unbroken(edges[(edges > 0) & (edges < raw.n_times)], raw.n_times)
    varying = [row for row in view.rows if view.varies(row)]
    for frequency, part, row in product(mains, parts, varying):
        if np.isfinite(row[part]).all():
            row[part] = without_hum(row[part], sfreq, frequency)
    return tuple(mains)


def _blocks(raw: "mne.io.BaseRaw", view: View) -> Iterator[Rows]:
    if view.rows:
        yield dict(zip(view.names, view.rows, strict=True))
        return
    size = max(1, _VALUES_AT_ONCE // raw.n_times)
    for first in range(0, len(view.names), size):
        names = view.names[first : first + size]
        signals = raw.get_data([raw.ch_names.index(name) for name in names], verbose="error")
        layout = Recording(signals[:, :0], view.layout.sfreq, names)
        check_finite(View(layout, list(signals), view.good, view.breaks))
        yield dict(zip(names, signals, strict=True))


def _is_zero(name: str, volts: float) -> bool:
    """EDF rounds a zero. A spare input does not count."""
    return abs(volts) < MICROVOLT and not channels.is_auxiliary(name)


def _flat_references(levels: Mapping[str, float], view: View, named: tuple[str, ...]) -> list[str]:
    """Return the one electrode of zeros, if there is only one, and any `named` lead of zeros."""
    zeros = [n for n in levels if _is_zero(n, levels[n]) and n not in view.layout.eog_names]
    leads = [name for name in named if name in view.leads and levels.get(name) == 0]
    return sorted({*leads, *zeros}) if len(zeros) == 1 else leads


def _finite_mean(rows: list[Floats]) -> Floats:
    """Return the mean of (samples,) `rows`, without the NaN that a BAD span may hold."""
    total, count = np.zeros(1), np.zeros(1)
    for row in rows:
        finite = np.isfinite(row)
        total, count = total + np.where(finite, row, 0), count + finite
    return total / np.maximum(count, 1)
