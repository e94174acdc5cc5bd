"""Writes EEGLAB's .set. From a .set, all but the signals is carried over as it was."""

import io
import logging
import re
from pathlib import Path
from typing import Any

import mne
import numpy as np
import scipy

from blinkbench.core.errors import ROUTINE
from blinkbench.io.formats.eeglab.matlab import (
    EMPTY,
    Struct,
    read_header,
    records,
    scalar,
    struct_array,
)
from blinkbench.io.formats.eeglab.reading import event_key, key_of
from blinkbench.io.kinds import Signals, voltages
from blinkbench.preprocessing.annotations import break_points
from blinkbench.preprocessing.raw import signals_of

logger = logging.getLogger("blinkbench")

_BOUNDARIES = ("boundary", "-99")
_COORDINATES = "X Y Z sph_theta sph_phi sph_radius theta radius sph_theta_besa sph_phi_besa"


def carried_over(origin: Path | None) -> Struct:
    """Return the header of a .set `origin`, and name any field that cannot be written again."""
    if origin is None or origin.suffix.lower() != ".set":
        return {}
    header = {}
    for name, value in read_header(origin).items():
        try:
            scipy.io.savemat(io.BytesIO(), {name: value}, long_field_names=True)
        except (TypeError, ValueError, scipy.io.matlab.MatWriteError):
            logger.warning(
                "EEG.%s holds a MATLAB object, and is left out of the output.", name, extra=ROUTINE
            )
        else:
            header[name] = value
    return header


def write_eeglab(signals: Signals, path: Path, origin: Path | None = None) -> None:
    # MNE's export drops the trigger channel, every channel's type and the events' own fields.
    old, values, volts = carried_over(origin), signals_of(signals), voltages(signals)
    data = np.empty((len(signals.ch_names), *values.shape[::-2]), np.float32, order="F")
    for row, name in enumerate(signals.ch_names):
        data[row] = values[..., row, :].T * (1e6 if name in volts else 1)
    fresh = {"setname": path.stem, "ref": "common"}
    header = dict.fromkeys(("icawinv", "icasphere", "icaweights"), EMPTY) | fresh | old
    header |= {
        "data": data,
        "icaact": EMPTY,
        "datfile": "",
        "filename": path.name,
        "filepath": "",
        "nbchan": float(len(data)),
        "pnts": float(data.shape[1]),
        "trials": float(data[0, 0].size),
        "srate": float(signals.info["sfreq"]),
        "xmin": float(signals.times[0]),
        "xmax": float(signals.times[-1]),
        "chanlocs": struct_array(_channels(signals, records(old.get("chanlocs")))),
    }
    if isinstance(signals, mne.io.BaseRaw):
        header["event"] = struct_array(_events(signals, records(old.get("event"))))
    elif not old:
        header |= _epoch_events(signals)
    scipy.io.savemat(path, header, appendmat=False, long_field_names=True)


def _channels(signals: Signals, old: list[Struct]) -> list[Struct]:
    from eeglabio.utils import cart_to_eeglab

    right, forward, up = np.array([channel["loc"][:3] for channel in signals.info["chs"]]).T
    places = np.nan_to_num(np.column_stack([forward, -right, up]))
    rows = []
    for row, kind in enumerate(signals.get_channel_types()):
        channel = {**(old[row] if old else {}), "labels": signals.ch_names[row]}
        if kind != "eeg" and str(scalar(channel.get("type", ""))).upper() in ("EEG", "NONE"):
            channel.pop("type", None)
        channel.setdefault("type", kind.upper())
        was = np.array([scalar(channel.get(axis, 0)) or 0 for axis in "XYZ"], dtype=float)
        # MNE has rescaled the positions that it read; only a new montage turns them.
        if places[row].any() and not (was.any() and np.allclose(_unit(was), _unit(places[row]))):
            coordinates = cart_to_eeglab(places[[row]])[0]
            channel |= dict(zip(_COORDINATES.split(), coordinates, strict=True))
        rows.append(channel)
    return rows


def _unit(vector: np.ndarray) -> np.ndarray:
    return vector / np.linalg.norm(vector)


def _fields(values: Any) -> Struct:
    """Return `values` under names that MATLAB takes, and that the event's own do not have."""
    names = {
        key: re.sub(r"^(?=[^A-Za-z])", "x", re.sub(r"\W", "_", str(key), flags=re.ASCII))[:58]
        for key in values
    }
    own = ("type", "latency", "duration", "epoch")
    return {
        name + "_" * (name in own): value if isinstance(value, int | float | None) else str(value)
        for name, value in zip(names.values(), values.values(), strict=True)
    }


def _events(raw: mne.io.BaseRaw, old: list[Struct]) -> list[Struct]:
    """Return the `old` events, the annotations that are new, and a boundary at each break."""
    sfreq, old = raw.info["sfreq"], _not_renamed(old, raw)
    known = set(map(key_of, old))
    events = [{"duration": 0.0} | event if "duration" not in event else event for event in old]
    for note in raw.annotations:
        sample = (note["onset"] - raw.first_time) * sfreq
        if event_key(note["description"], sample) not in known:
            own = {"type": str(note["description"]), "latency": sample + 1}
            events.append(own | {"duration": note["duration"] * sfreq} | _fields(note["extras"]))
    marked = [sample for text, sample in map(key_of, events) if text in _BOUNDARIES]
    for sample in break_points(raw):
        if not {sample - 1, sample}.intersection(marked):
            events.append({"type": "boundary", "latency": sample + 0.5, "duration": np.nan})
    return sorted(events, key=lambda event: float(scalar(event["latency"]) or 0))


def _not_renamed(old: list[Struct], raw: mne.io.BaseRaw) -> list[Struct]:
    """Leave out the events whose place another annotation has taken, as a BIDS table's does."""
    samples = (raw.annotations.onset - raw.first_time) * raw.info["sfreq"]
    keys = set(map(event_key, raw.annotations.description, samples))
    taken = {sample + shift for _, sample in keys for shift in (-1, 0, 1)}
    return [event for event in old if key_of(event) in keys or key_of(event)[1] not in taken]


def _epoch_events(epochs: mne.BaseEpochs) -> Struct:
    """Give each epoch its event, at time zero or nearest to it, with the metadata as its fields."""
    names = {code: name for name, code in epochs.event_id.items()}
    zero = int(np.abs(epochs.times).argmin())
    table = epochs.metadata
    metadata = (
        [{}] * len(epochs) if table is None else table.to_dict("records") or [{}] * len(epochs)
    )
    events, trials = [], []
    for index, (code, row) in enumerate(zip(epochs.events[:, 2], metadata, strict=True)):
        own = {"type": names[code], "duration": 0.0} | _fields(row)
        events.append(own | {"latency": index * len(epochs.times) + zero + 1, "epoch": index + 1})
        fields = own | {"latency": 1000 * epochs.times[zero]}
        trials.append({"event": index + 1} | {f"event{k}": v for k, v in fields.items()})
    return {"event": struct_array(events), "epoch": struct_array(trials)}
