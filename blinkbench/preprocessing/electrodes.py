"""Which of a recording's channels are electrodes on the head."""

from typing import TYPE_CHECKING, NamedTuple

from blinkbench.core import channels
from blinkbench.preprocessing import units

if TYPE_CHECKING:
    import mne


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
    found, sensors = Electrodes([], [], []), units.sensors(signals)
    for name, kind in zip(signals.ch_names, signals.get_channel_types(), strict=True):
        if name in sensors:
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
