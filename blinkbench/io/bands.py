"""What an output's header says of its filters."""

from pathlib import Path

import numpy as np

from blinkbench.io.filtering import Band
from blinkbench.io.formats import bids
from blinkbench.io.formats.edf.header import band_of, stated_filters
from blinkbench.io.kinds import Signals
from blinkbench.io.preprocessing import Preprocessing
from blinkbench.preprocessing.electrodes import good_electrodes
from blinkbench.preprocessing.raw import signals_of


def channel_bands(
    signals: Signals, origin: Path | None = None, done: Preprocessing | None = None
) -> list[Band]:
    """Return each channel's pass band: what its `origin` states, narrowed by what was `done`."""
    info, stated = signals.info, stated_filters(origin)
    bands = dict.fromkeys(signals.ch_names, (info["highpass"], info["lowpass"]))
    bands |= {name: band_of(stated[name], info["sfreq"]) for name in bands.keys() & stated}
    if origin and (table := bids.sidecars(origin).get("channels")):
        bands = bids.cutoffs(table, bands)
    if done and done.band:
        bands |= {name: _within(bands[name], done.band) for name in bands.keys() & done.filtered}
    return list(bands.values())


def record_filter(signals: Signals, done: Preprocessing | None) -> None:
    """MNE's header has one band, which changes only if all good data channels were filtered."""
    if done is None or done.band is None:
        return
    info = signals.info
    rows = dict(zip(signals.ch_names, np.moveaxis(signals_of(signals), -2, 0), strict=True))
    left_alone = [name for name in good_electrodes(signals).eeg if name not in done.filtered]
    is_all_eeg = set(signals.get_channel_types(only_data_chs=True)) == {"eeg"}
    if is_all_eeg and not any(np.ptp(rows[name]) for name in left_alone):
        band = _within((info["highpass"], info["lowpass"]), done.band)
        with info._unlock():  # MNE lets only its own filters record a band
            info["highpass"], info["lowpass"] = band
    if others := [name for name in signals.ch_names if name not in done.filtered]:
        note = "blinkbench's filter to {:g}-{:g} Hz left out: ".format(*done.band)
        info["description"] = f"{info['description'] or ''} {note}{', '.join(others)}".lstrip()


def _within(one: Band, other: Band) -> Band:
    return max(one[0], other[0]), min(one[1], other[1])
