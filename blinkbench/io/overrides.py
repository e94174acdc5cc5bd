"""Applies what the user says about a recording's channels."""

import logging
from collections.abc import Mapping, Sequence
from pathlib import Path

import mne

from blinkbench.core import channels
from blinkbench.core.errors import InputError, describe, unknown
from blinkbench.io.kinds import Signals, set_kinds
from blinkbench.io.options import ReadOptions, names_or_indices

logger = logging.getLogger("blinkbench")


def rename(signals: Signals, new_names: Mapping[str, str]) -> None:
    if absent := [name for name in new_names if name not in signals.ch_names]:
        raise unknown("channel to rename", absent[0], signals.ch_names)
    if new_names:
        signals.rename_channels(dict(new_names), verbose="error")


def apply_options(signals: Signals, options: ReadOptions) -> dict[str, str]:
    """Change `signals` in place, and return the types that the channels left alone had."""
    bad, eog, left = (
        channels.named(names_or_indices(wanted, signals.ch_names), signals.ch_names) or ()
        for wanted in (options.bad_channels, options.eog_channels, options.leave_channels)
    )
    if both := [name for name in eog if name in left]:
        raise InputError(f"{both[0]} cannot both serve as EOG and be left alone.")
    signals.info["bads"] = list(dict.fromkeys([*signals.info["bads"], *bad]))
    set_kinds(signals, dict.fromkeys(eog, "eog"))
    kinds = {name: signals.get_channel_types([name])[0] for name in left}
    kinds = {name: kind for name, kind in kinds.items() if kind in ("eeg", "eog", "misc")}
    if options.montage:
        _set_montage(signals, options.montage)
    set_kinds(signals, dict.fromkeys(kinds, "bio"), keep_units=True)
    return kinds


def _set_montage(signals: Signals, wanted: str) -> None:
    montage = _montage(wanted)
    kinds = zip(signals.ch_names, signals.get_channel_types(), strict=True)
    eeg = [name for name, kind in kinds if kind == "eeg"]
    scalp = [name for name in eeg if not (channels.is_auxiliary(name) or channels.is_eog(name))]
    known = {name.lower(): name for name in montage.ch_names}
    guesses: list[Sequence[str | None]] = [scalp, channels.sites(scalp)]
    if wanted.startswith(("biosemi", "GSN-HydroCel")):
        guesses.insert(0, channels.on_cap(scalp, wanted))
    # One reading for all names: C3 is a site, and also another electrode's label at BioSemi.
    matches = (
        {
            name: known[a.lower()]
            for name, a in zip(scalp, guess, strict=True)
            if a and a.lower() in known
        }
        for guess in guesses
    )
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
