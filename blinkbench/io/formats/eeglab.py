"""EEGLAB's .set, with what MNE leaves out: the events' own fields, and rows of labels.

From a .set to a .set, all but the signals is carried over as it was.
"""

import io
import logging
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import mne
import numpy as np
import scipy

from blinkbench.core.errors import ROUTINE
from blinkbench.io.channel_types import Signals, is_electrode, set_types, voltages
from blinkbench.io.formats import check_length
from blinkbench.preprocessing.annotations import break_points
from blinkbench.preprocessing.raw import check_size, signals_of

logger = logging.getLogger("blinkbench")

Struct = dict[str, Any]

EMPTY = np.empty((0, 0))

_STRUCT_ARRAYS = ("event", "urevent", "epoch", "chanlocs", "urchanlocs")
_SIGNALS = ("data", "icaact")
_NOT_OWN = {"type", "latency", "duration", "urevent", "epoch"}
_RESERVED = {"onset", "description", "ch_names"}  # by MNE
_BOUNDARIES = ("boundary", "-99")
_COORDINATES = "X Y Z sph_theta sph_phi sph_radius theta radius sph_theta_besa sph_phi_besa"


def read_header(path: Path) -> Struct:
    """Return the fields of a .set file of any version, without its signals."""
    if scipy.io.matlab.matfile_version(path)[0] == 2:
        from pymatreader import read_mat

        content = read_mat(path, ignore_fields=list(_SIGNALS))
        return {
            name: _transposed(value) if name in _STRUCT_ARRAYS else _writable(value)
            for name, value in content.get("EEG", content).items()
            if name not in _SIGNALS
        }
    names = [name for name, *_ in scipy.io.whosmat(path) if name not in _SIGNALS]
    content = scipy.io.loadmat(path, variable_names=names, mat_dtype=True)
    while "EEG" in content:
        content = records(content["EEG"])[0]
    return {k: v for k, v in content.items() if k not in _SIGNALS and not k.startswith("__")}


def records(struct: Any) -> list[Struct]:
    """Return the elements of a struct array; none if it is empty or no struct."""
    names = np.asarray(struct).dtype.names or ()
    return [{name: one[name] for name in names} for one in np.ravel(struct)] if names else []


def struct_array(rows: Sequence[Mapping[str, Any]]) -> np.ndarray:
    """Undo `records`; a field that a row lacks is empty there."""
    if not (names := list(dict.fromkeys(name for row in rows for name in row))):
        return EMPTY
    struct = np.empty((1, len(rows)), [(name, object) for name in names])
    for index, row in enumerate(rows):
        for name in names:
            struct[name][0, index] = _writable(row.get(name))
    return struct


def scalar(value: Any) -> str | float | None:
    """Return a field's one text or number, or None if it is empty; several become one text."""
    array = np.asarray(value)
    if array.size == 1 and array.dtype.kind in "biufU":
        one = array.item()
        return one if isinstance(one, str) or one % 1 else int(one) if np.isfinite(one) else None
    if not array.size or array.dtype.names:
        return None
    parts = map(scalar, array.ravel()) if array.ndim else ()
    return " ".join(str(part) for part in parts if part is not None) or None


def _transposed(columns: Any) -> np.ndarray:
    """pymatreader gives a struct array as a list for each field, and one struct without lists."""
    if not isinstance(columns, dict):
        return EMPTY
    if not all(isinstance(column, list) for column in columns.values()):
        return struct_array([columns])
    rows = zip(*columns.values(), strict=True)
    return struct_array([dict(zip(columns, row, strict=True)) for row in rows])


def _writable(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _writable(part) for name, part in value.items()}
    if isinstance(value, list):
        cells = np.empty((1, len(value)), object)
        for index, part in enumerate(value):
            cells[0, index] = _writable(part)
        return cells
    if isinstance(value, int | np.integer):  # MATLAB would round whatever is added to it
        return float(value)
    return EMPTY if value is None else value


def read_eeglab(path: Path) -> Signals:
    header = read_header(path)
    channels, length, trials = (_count(header, name) for name in ("nbchan", "pnts", "trials"))
    check_size(channels, length * trials)
    events = [event for event in records(header.get("event")) if _latency(event) is not None]
    signals: Signals
    if trials > 1:
        if (data := path.with_suffix(".fdt")).is_file():
            check_length(data, 4 * channels * length * trials)
        signals = mne.read_epochs_eeglab(path)
        _describe_epochs(signals, events)
    else:
        signals = mne.io.read_raw_eeglab(path)
        if (data := signals.filenames[0]).suffix.lower() == ".fdt":
            check_length(data, 4 * len(signals.ch_names) * signals.n_times)
        _add_fields(signals, events)
    _restore_labels(signals, [scalar(c.get("type", "")) for c in records(header.get("chanlocs"))])
    return signals


def event_key(text: object, sample: float) -> tuple[str, int]:
    """Equal for an event and for the annotation that MNE makes of it."""
    return str(text).removesuffix(".0"), int(np.floor(sample + 0.26))


def key_of(event: Struct) -> tuple[str, int]:
    return event_key(scalar(event.get("type", "")), (_latency(event) or 0) - 1)


def _count(header: Struct, name: str) -> int:
    return int(scalar(header.get(name, 1)) or 1)


def _latency(event: Struct) -> float | None:
    latency = scalar(event.get("latency", []))
    return latency if isinstance(latency, int | float) else None


def _own_fields(event: Struct) -> Struct:
    fields = {name: scalar(value) for name, value in event.items() if name not in _NOT_OWN}
    return {f"{k}_" if k in _RESERVED else k: v for k, v in fields.items() if v is not None}


def _add_fields(raw: mne.io.BaseRaw, events: list[Struct]) -> None:
    fields = defaultdict(list)
    for event in events:
        fields[key_of(event)].append(_own_fields(event))
    notes = raw.annotations
    for text, onset, extras in zip(notes.description, notes.onset, notes.extras, strict=True):
        if waiting := fields[event_key(text, onset * raw.info["sfreq"])]:
            extras.update(waiting.pop(0))


def _describe_epochs(epochs: mne.BaseEpochs, events: list[Struct]) -> None:
    """Keep every event as an annotation, and the fields of those at time zero as metadata."""
    import pandas as pd

    length, sfreq = len(epochs.times), epochs.info["sfreq"]
    zeros = length * np.arange(len(epochs)) - round(epochs.times[0] * sfreq)
    if not events or zeros[0] < 0:
        return
    epochs.events[:, 0] = zeros  # MNE takes each epoch's first event, whenever it comes
    samples = np.array([_latency(event) for event in events], dtype=float) - 1
    lengths = [scalar(event.get("duration", 0)) for event in events]
    durations = np.array([n if isinstance(n, int | float) else 0 for n in lengths]) / sfreq
    texts = [str(scalar(event.get("type", ""))) for event in events]
    fields = list(map(_own_fields, events))
    notes = mne.Annotations(samples / sfreq, durations, texts, extras=fields)
    epochs.set_annotations(notes, verbose="error")
    if any(fields):
        nearest = [int(np.abs(samples - zero).argmin()) for zero in zeros]
        at_zero = np.abs(samples[nearest] - zeros) <= 1
        rows = [fields[n] if there else {} for n, there in zip(nearest, at_zero, strict=True)]
        epochs.metadata = pd.DataFrame(rows) if any(rows) else None


def _restore_labels(signals: Signals, types: list[str | float | None]) -> None:
    """MNE takes every row for microvolts, and one of a type that it does not know for EEG."""
    stated = [str(kind or "").upper() for kind in types]
    if "EEG" in stated:
        rows = zip(signals.ch_names, signals.get_channel_types(), stated, strict=True)
        odd = [name for name, read, kind in rows if read == "eeg" and kind not in ("EEG", "")]
        set_types(signals, {name: "misc" for name in odd if not is_electrode(name)})
    volts = voltages(signals)
    for row, name in enumerate(signals.ch_names):
        if name not in volts:
            values = signals_of(signals)[..., row, :]
            values[:] = (values * 1e6).astype(np.float32)
            signals.info["chs"][row]["cal"] = 1.0  # or a code of 7 comes out of FIF as 6.9999999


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
    fields = {}
    for key, value in values.items():
        name = re.sub(r"\W", "_", str(key), flags=re.ASCII)
        name = re.sub(r"^(?=[^A-Za-z])", "x", name)[:58]
        if name in ("type", "latency", "duration", "epoch"):
            name += "_"
        fields[name] = value if isinstance(value, int | float | None) else str(value)
    return fields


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
    metadata = [{}] * len(epochs) if table is None or table.empty else table.to_dict("records")
    events, trials = [], []
    for index, (code, row) in enumerate(zip(epochs.events[:, 2], metadata, strict=True)):
        own = {"type": names[code], "duration": 0.0} | _fields(row)
        events.append(own | {"latency": index * len(epochs.times) + zero + 1, "epoch": index + 1})
        fields = own | {"latency": 1000 * epochs.times[zero]}
        trials.append({"event": index + 1} | {f"event{k}": v for k, v in fields.items()})
    return {"event": struct_array(events), "epoch": struct_array(trials)}
