"""The one way from a file to a recording: whole and in volts, or with the reason why not."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import mne
import numpy as np
from pydantic import ValidationError

from blinkbench.core import channels
from blinkbench.core.config import explain
from blinkbench.core.errors import InputError, describe, unknown
from blinkbench.io.channel_types import Signals, scale, set_types, voltages
from blinkbench.io.formats import FIF, LOWEST_SFREQ, TABLES, suffix_of
from blinkbench.io.opening import errors_named, open_file
from blinkbench.io.options import ReadOptions, names_or_indices
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.amplitude import (
    describe_amplitude,
    likely_factor,
    middle,
    typical_amplitude,
)
from blinkbench.preprocessing.annotations import find_breaks, good_samples
from blinkbench.preprocessing.bad_segments import check_finite, flat_samples
from blinkbench.preprocessing.electrodes import VOLTS, stated_units, voltage
from blinkbench.preprocessing.raw import layout_of, signals_of, view_of
from blinkbench.preprocessing.view import View

logger = logging.getLogger("blinkbench")

_HEADER_OF = {".eeg": ".vhdr", ".vmrk": ".vhdr", ".fdt": ".set"}
_IN_MICROVOLTS = (".set", ".cnt", ".raw", ".mff")
logger = logging.getLogger("blinkbench")
_SLACK_ONCE_SETTLED = 10


@dataclass(frozen=True)
class Loaded:
    """What the file at `path` holds; the channels that are `left_alone` had these types in it."""

    path: Path
    signals: Signals
    left_alone: dict[str, str]

    @property
    def raw(self) -> mne.io.BaseRaw:
        if isinstance(self.signals, mne.BaseEpochs):
            raise InputError(
                f"Cannot use {self.path.name}: it holds epochs, which can be cleaned but are too "
                "short to score a method on. Give the continuous recording."
            )
        return self.signals


def header_of(path: Path) -> Path:
    """Return the file to open when `path` is one of a recording's several."""
    header = path.with_suffix(_HEADER_OF.get(path.suffix.lower(), path.suffix))
    return header if header.is_file() else path


def read_recording(
    path: str | PathLike[str], sfreq: float | None = None, units: str | None = None, **more: Any
) -> Signals:
    """Load a Raw or Epochs as ``blinkbench clean`` does; the options are a manifest's keys."""
    source = read_source(Path(path), read_options(sfreq=sfreq, units=units, **more))
    drop_added_fields(source.signals, source.path)
    return source.signals


def has_added_fields(signals: Signals, origin: Path) -> bool:
    """Whether any `extras` of a Raw's annotations are our readers', which MNE's would not give."""
    return isinstance(signals, mne.io.BaseRaw) and suffix_of(origin) not in FIF


def drop_added_fields(signals: Signals, origin: Path) -> None:
    """With them, ``mne.Epochs(raw, event_id=[...])`` fails in MNE 1.13."""
    if has_added_fields(signals, origin):
        signals.annotations.extras = None


def read_options(**keys: Any) -> ReadOptions:
    try:
        return ReadOptions(**keys)
    except ValidationError as error:
        raise InputError(explain(error)) from None


def read_source(path: Path, options: ReadOptions, rename: Mapping[str, str] = {}) -> Loaded:
    """Load `path`; the `options` name channels as they are called after `rename`."""
    if not path.exists():
        raise InputError(f"{path} does not exist.")
    path = header_of(path)
    suffix = path.suffix.lower()
    with errors_named(path):
        signals = open_file(path, options)
        _check_rate(signals.info["sfreq"], None if suffix in TABLES else options.sfreq)
        signals_of(signals)
        if absent := [name for name in rename if name not in signals.ch_names]:
            raise unknown("channel to rename", absent[0], signals.ch_names)
        signals.rename_channels(dict(rename), verbose="error")
        left_alone = _apply_options(signals, options)
        check_finite(view_of(epochs.continuous(signals)))
        stated, usual = stated_units(signals), "uV" if suffix in _IN_MICROVOLTS else "V"
        declared = {name: voltage(stated.get(name, "")) or usual for name in signals.ch_names}
        _settle_units(signals, declared, options.units)
    return Loaded(path, signals, left_alone)


def _check_rate(own: float, given: float | None) -> None:
    if own < LOWEST_SFREQ:
        raise InputError(
            f"Its rate of about {own:.2g} Hz is too low to show a blink; "
            f"at least {LOWEST_SFREQ:g} Hz are needed. Export the raw EEG at its full rate."
        )
    if given and not np.isclose(given, own, rtol=1e-3):
        raise InputError(f"Its header says {own:g} Hz, not {given:g}. --sfreq is for tables only.")


def _apply_options(signals: Signals, options: ReadOptions) -> dict[str, str]:
    """Change `signals` in place, and return the types that the channels left alone had."""
    bad, eog, left = (
        channels.named(names_or_indices(wanted, signals.ch_names), signals.ch_names) or ()
        for wanted in (options.bad_channels, options.eog_channels, options.leave_channels)
    )
    if both := [name for name in eog if name in left]:
        raise InputError(f"{both[0]} cannot both serve as EOG and be left alone.")
    signals.info["bads"] = list(dict.fromkeys([*signals.info["bads"], *bad]))
    set_types(signals, dict.fromkeys(eog, "eog"))
    types = {name: signals.get_channel_types([name])[0] for name in left}
    types = {name: kind for name, kind in types.items() if kind in ("eeg", "eog", "misc")}
    if options.montage:
        _set_montage(signals, options.montage)
    set_types(signals, dict.fromkeys(types, "bio"), keep_units=True)
    return types


def _set_montage(signals: Signals, wanted: str) -> None:
    montage = _montage(wanted)
    types = zip(signals.ch_names, signals.get_channel_types(), strict=True)
    eeg = [name for name, kind in types if kind == "eeg"]
    scalp = [name for name in eeg if not (channels.is_auxiliary(name) or channels.is_eog(name))]
    known = {name.lower(): name for name in montage.ch_names}
    guesses: list[Sequence[str | None]] = [scalp, channels.sites(scalp)]
    if wanted.startswith(("biosemi", "GSN-HydroCel")):
        guesses.insert(0, channels.on_cap(scalp, wanted))
    # One reading for all names: C3 is a site, and also another electrode's label at BioSemi.
    matches = []
    for guess in guesses:
        pairs = zip(scalp, [(label or "").lower() for label in guess], strict=True)
        matches.append({name: known[label] for name, label in pairs if label in known})
    found = max(matches, key=len)
    if len(found) <= len(scalp) / 2:
        raise InputError(
            f"The montage {Path(wanted).name} has only {len(found)} of its {len(scalp)} EEG "
            f"channels. Its names are {', '.join(montage.ch_names[:3])} and so on."
        )
    if lacking := [name for name in scalp if name not in found]:
        logger.warning("The montage has no position for %s.", ", ".join(lacking))
    facts = montage.get_positions()
    facts["ch_pos"] = {name: facts["ch_pos"][label] for name, label in found.items()}
    signals.set_montage(
        mne.channels.make_dig_montage(**facts), on_missing="ignore", verbose="error"
    )


def _montage(wanted: str) -> mne.channels.DigMontage:
    if not Path(wanted).is_file():
        names = mne.channels.get_builtin_montages()
        if wanted not in names and not wanted.startswith("standard_"):
            raise unknown("montage or file", wanted, names)
    try:
        with mne.use_log_level("error"):
            if not Path(wanted).is_file():
                return mne.channels.make_standard_montage(wanted)
            if wanted.lower().endswith(".fif"):
                return mne.channels.read_dig_fif(wanted)
            return mne.channels.read_custom_montage(wanted)
    except Exception as error:  # each format's reader has its own errors
        raise InputError(
            f"Cannot read the montage {Path(wanted).name}: {describe(error)}"
        ) from None


def _settle_units(signals: Signals, declared: dict[str, str], units: str | None) -> None:
    """Rescale to the user's `units` what was read in the EEG's `declared` one, or refuse it."""
    raw = epochs.continuous(signals)
    read_as = declared.get(layout_of(raw).ch_names[0], "V")
    factor = VOLTS[units or read_as] / VOLTS[read_as]
    amplitude = factor * amplitude_of(raw)
    if (likely := likely_factor(amplitude, _SLACK_ONCE_SETTLED if units else 1)) != 1:
        fitting = [u for u in VOLTS if np.isclose(VOLTS[u] / VOLTS[units or read_as] / likely, 1)]
        advice = ""
        if fitting:
            advice = f" If its numbers are in {fitting[0]}, set --units to {fitting[0]}."
        raise InputError(f"Read as {units or read_as}: {describe_amplitude(amplitude)}{advice}")
    scale(signals, {n: factor for n in voltages(signals) if declared.get(n, "V") == read_as})


def amplitude_of(raw: mne.io.BaseRaw) -> float:
    """Return the `typical_amplitude` of the EEG, in volts.

    Dropouts are left out of a loaded `raw`; of another, no more is read than is measured.
    """
    layout, sfreq = layout_of(raw), raw.info["sfreq"]
    view = View(layout, [], good_samples(raw), find_breaks(raw))
    if raw.preload:
        view = view.without(flat_samples(view_of(raw))[0])
    if not (parts := middle(view.stretches, sfreq)):
        return np.nan
    picks = [raw.ch_names.index(name) for name in layout.ch_names]
    pieces = [
        raw.get_data(picks, start=part.start, stop=part.stop, verbose="error") for part in parts
    ]
    ends = np.cumsum([piece.shape[1] for piece in pieces])
    joined = [slice(end - piece.shape[1], end) for piece, end in zip(pieces, ends, strict=True)]
    return typical_amplitude(
        list(np.nan_to_num(np.hstack(pieces), posinf=0, neginf=0)), sfreq, joined
    )
