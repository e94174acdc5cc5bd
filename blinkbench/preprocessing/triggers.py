"""The events that a Raw holds as codes in a channel."""

import logging
import re
from typing import TYPE_CHECKING

import numpy as np

from blinkbench.core.arrays import Floats, Ints
from blinkbench.core.intervals import around

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

# Most formats have no channel types, so the name must do.
_NAME = re.compile(r"(sti|stim|status|trig|triggers?|markers?|events?)(?![a-z])", re.IGNORECASE)
_BIOSEMI_CODES = 1 << 16  # the higher bits of Status are the amplifier's flags
_MOST_CHANGES = 0.25  # of the samples; a counter or a sensor changes more often


def read_triggers(raw: "mne.io.BaseRaw", known: Ints) -> dict[str, Ints]:
    """Return the samples at which each code begins, less those within a sample of `known` ones.

    An event is named by its code, and by its channel too if there are several.
    """
    channels = {
        name: _onsets(raw.get_data([row], verbose="error")[0], name)
        for row, (name, kind) in enumerate(zip(raw.ch_names, raw.get_channel_types(), strict=True))
        if (kind == "stim" or _NAME.match(name)) and name not in raw.info["bads"]
    }
    events = {}
    # A channel that sums others' bits comes before them.
    for name, onsets in sorted(channels.items(), key=lambda item: -len(item[1])):
        taken = around(known, 1, 2, raw.n_times)
        for code, samples in onsets.items():
            if len(new := samples[~taken[samples]]):
                events[f"{name}/{code}" if len(channels) > 1 else str(code)] = new
                known = np.append(known, new)
    return events


def _onsets(values: Floats, name: str) -> dict[int, Ints]:
    """Return where the channel changes to each code but zero and the one at which it rests.

    MNE's find_events has no resting code, and by default misses a code that follows a higher one.
    """
    codes = np.rint(np.nan_to_num(values, posinf=0, neginf=0)).astype(int)
    whole = not (np.abs(values - codes) > 0.01).any()
    codes = codes % _BIOSEMI_CODES if name == "Status" else codes
    changes = np.flatnonzero(np.diff(codes)) + 1
    if not whole or len(changes) > _MOST_CHANGES * len(codes):
        logger.info("%s holds no trigger codes, so no events are taken from it.", name)
        return {}
    middle = np.median(codes)
    rest = middle if np.mean(codes == middle) > 0.5 else 0
    new = codes[changes]
    return {int(code): changes[new == code] for code in np.unique(new) if code not in (0, rest)}
