"""Which channels hold a voltage, and in what unit: the header decides, and else the name."""

import logging
import re
from collections.abc import Mapping
from typing import TypeAlias

import mne
from mne.io.constants import FIFF

from blinkbench.core import channels
from blinkbench.preprocessing.electrodes import VOLTS, sensors, stated_units, usual_unit, voltage
from blinkbench.preprocessing.raw import signals_of

logger = logging.getLogger("blinkbench")

Signals: TypeAlias = mne.io.BaseRaw | mne.BaseEpochs


def type_by_name(name: str) -> str:
    """Return the type that a name suggests; "misc" is a counter, a sensor or a label."""
    if channels.is_eog(name):
        return "eog"
    if heart_or_muscle := re.search("ecg|ekg|emg", name.lower()):
        return heart_or_muscle[0].replace("k", "c")
    return "misc" if channels.is_auxiliary(name) and not channels.may_be_reference(name) else "eeg"


def is_electrode(name: str) -> bool:
    """Whether the name is known as an electrode's, and not merely unknown as anything else."""
    known = channels.may_be_reference(name) or type_by_name(name) in ("eog", "ecg", "emg")
    return known or any(channels.sites([name]))


def voltages(signals: Signals) -> list[str]:
    """Return the channels whose values are volts."""
    stated, others = stated_units(signals), sensors(signals)
    found = []
    for channel, kind in zip(signals.info["chs"], signals.get_channel_types(), strict=True):
        name = channel["ch_name"]
        in_volts = channel["unit"] == FIFF.FIFF_UNIT_V and type_by_name(name) != "misc"
        told = voltage(stated.get(name, "")) or in_volts or is_electrode(name)
        if told and kind != "stim" and name not in others:
            found.append(name)
    return found


def other_units(signals: Signals) -> dict[str, str]:
    """Return the unit of each channel that holds no voltage; it is empty where none is known."""
    stated, volts = stated_units(signals), voltages(signals)
    typed = {FIFF.FIFF_UNIT_CEL: "°C", FIFF.FIFF_UNIT_S: "S"}
    units = {
        channel["ch_name"]: stated.get(channel["ch_name"]) or typed.get(channel["unit"], "")
        for channel in signals.info["chs"]
        if channel["ch_name"] not in volts
    }
    return {name: "" if unit == "n/a" or voltage(unit) else unit for name, unit in units.items()}


def set_types(signals: Signals, types: Mapping[str, str], keep_units: bool = False) -> None:
    units = [channel["unit"] for channel in signals.info["chs"]]
    if types:
        signals.set_channel_types(dict(types), on_unit_change="ignore", verbose="error")
    for channel, unit in zip(signals.info["chs"], units if keep_units else (), strict=False):
        channel["unit"] = unit


def scale(signals: Signals, factors: Mapping[str, float]) -> None:
    """Multiply channels in place."""
    for name, factor in factors.items():
        if factor != 1:
            signals_of(signals)[..., signals.ch_names.index(name), :] *= factor


def honour_units(raw: mne.io.BaseRaw, units: Mapping[str, str], read: Mapping[str, float]) -> None:
    """Give channels the header's `units`, where the reader multiplied their numbers by `read`.

    Voltages end up in volts, and all else as "misc" in the header's own unit.
    """
    stated = stated_units(raw)
    stated |= {name: voltage(unit) or unit for name, unit in units.items()}
    types = dict(zip(raw.ch_names, raw.get_channel_types(), strict=True))
    others = [name for name in sensors(raw) if types[name] != "stim"]
    set_types(raw, dict.fromkeys(others, "misc"))
    usual = usual_unit(stated)
    electrodes = [name for name in units if name not in others and types[name] != "stim"]
    if usual and (blank := [name for name in electrodes if stated[name] not in VOLTS]):
        logger.warning("No unit is given for %s; %s is taken.", ", ".join(blank), usual)
        stated |= dict.fromkeys(blank, usual)
    scale(raw, {name: VOLTS.get(stated[name], 1) / read.get(name, 1) for name in electrodes})
