"""Places at which a recording was interrupted."""

import mne
import numpy as np

from blinkbench.core.arrays import Mask
from blinkbench.core.intervals import around
from blinkbench.preprocessing.annotations import (
    JOIN,
    annotate,
    break_points,
    good_samples,
    mark_breaks,
)

_JOIN_MARGIN_SECONDS = 0.05
_BIOSEMI_RESUMED = 1 << 16
_GDF_NEW_SEGMENT = str(0x7FFE)


def near_breaks(raw: mne.io.BaseRaw) -> Mask:
    """Mark 50 ms on each side of each break, since a marker may be a few samples off."""
    margin = max(1, round(_JOIN_MARGIN_SECONDS * raw.info["sfreq"]))
    points = break_points(raw)
    return around(points[points > margin], margin, margin, raw.n_times)


def mark_joins(raw: mne.io.BaseRaw) -> None:
    """Put a short BAD span wherever a marker says that the recording was interrupted."""
    annotate(raw, near_breaks(raw) & good_samples(raw), JOIN)


def mark_coded_breaks(raw: mne.io.BaseRaw, suffix: str) -> None:
    """Annotate the breaks that a format records as a code: BioSemi's, EGI's and GDF's."""
    samples: list[int] = []
    for row, (name, kind) in enumerate(zip(raw.ch_names, raw.get_channel_types(), strict=True)):
        if kind == "stim" and name in ("Status", "epoc"):
            codes = np.nan_to_num(raw.get_data([row], verbose="error")[0]).astype(int)
            flag = (codes & _BIOSEMI_RESUMED if name == "Status" else codes) > 0
            samples += list(np.flatnonzero(flag[1:] & ~flag[:-1]) + 1)
    if suffix == ".gdf":
        notes = raw.annotations
        onsets = notes.onset[notes.description == _GDF_NEW_SEGMENT]
        samples += list(np.rint(onsets * raw.info["sfreq"]))
    mark_breaks(raw, np.array(samples, dtype=int))
