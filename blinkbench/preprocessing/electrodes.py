"""Which of a recording's channels are electrodes on the head, by their types, names and units."""

import re
from collections import Counter
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from blinkbench.core import channels
from blinkbench.core.arrays import MICROVOLT

if TYPE_CHECKING:
    import mne
VOLTS = {"V": 1.0, "mV": 1e-3, "uV": MICROVOLT, "nV": 1e-9, "pV": 1e-12}
NO_VOLTAGE = re.compile(
    r"%|bpm|/min|[^\0-\x7f]{0,2}[CF]|deg\w*|°|[kµμu]?(S|Ohm|Ω|mho)"
    r"|m?g|m/s.*|m?l(/\w+)?|[cm]m|[cm]m ?H(2O|g)"
    r"|[hk]?Pa|m?bar|dB|Hz|lu?x|N|ARU|rad(/s)?|px",
    re.IGNORECASE,
)

_PREFIXES = {"": "V", "m": "mV", "milli": "mV", "n": "nV", "nano": "nV", "p": "pV", "pico": "pV"}
_UNSTATED = ("", "n/a")


class Electrodes(NamedTuple):
    """Names of channels, bad ones included.

    Attributes
    ----------
    leads : Others that may become the reference: BioSemi's EXG, and mastoids typed "misc".
    """

    eeg: list[str]
    eog: list[str]
    leads: list[str]


def electrodes(signals: "mne.io.BaseRaw | mne.BaseEpochs") -> Electrodes:
    found, others = Electrodes([], [], []), sensors(signals)
    for name, kind in zip(signals.ch_names, signals.get_channel_types(), strict=True):
        if name in others:
            continue
        if kind == "eog" or (kind == "eeg" and channels.is_eog(name)):
            found.eog.append(name)
        elif kind == "eeg" and not channels.is_auxiliary(name):
            found.eeg.append(name)
        elif kind in ("eeg", "misc") and channels.may_be_reference(name):
            found.leads.append(name)
    return found


def good_electrodes(signals: "mne.io.BaseRaw | mne.BaseEpochs") -> Electrodes:
    """Return those that are not in ``bads``."""
    bads = signals.info["bads"]
    return Electrodes(*([n for n in names if n not in bads] for names in electrodes(signals)))


@cache
def voltage(unit: str) -> str | None:
    """Return the key of VOLTS that `unit` spells, if any."""
    # The micro sign arrives in many encodings, but never as plain letters other than these.
    found = re.fullmatch(r"(milli|nano|pico|micro|[mnpu?]|[^\0-\x7f]{1,2})?v(olts?)?", unit.lower())
    return found and _PREFIXES.get(found[1] or "", "uV")


def stated_units(raw: "mne.io.BaseRaw | mne.BaseEpochs") -> dict[str, str]:
    """Return the header's unit by channel, to read or change; MNE has no public record of them."""
    return getattr(raw, "_orig_units", {})


def usual_unit(stated: dict[str, str]) -> str | None:
    """Return the voltage that most of the channels which may be EEG are stated in, if any."""
    eeg = (n for n in stated if not (channels.is_auxiliary(n) or channels.is_eog(n)))
    counts = Counter(filter(None, (voltage(stated[name]) for name in eeg)))
    return max(counts, key=counts.__getitem__, default=None)


def sensors(raw: "mne.io.BaseRaw | mne.BaseEpochs") -> set[str]:
    """Return the channels whose header shows that they hold no voltage.

    MNE reduces a unit that it does not know, such as %, to "n/a". So beside EEG in volts,
    one without a voltage for its unit counts too, unless it is named as an electrode.
    """
    stated = stated_units(raw)
    others = {name: unit for name, unit in stated.items() if not voltage(unit)}
    if not usual_unit(stated):
        return {name for name, unit in others.items() if NO_VOLTAGE.fullmatch(unit)}
    if not others:
        return set()
    sites = dict(zip(raw.ch_names, channels.sites(raw.ch_names), strict=True))
    return {
        name
        for name, unit in others.items()
        if unit not in _UNSTATED or not (sites.get(name) or channels.is_eog(name))
    }
