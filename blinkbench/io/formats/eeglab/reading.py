"""Reads EEGLAB's .set with what MNE leaves out: the events' own fields, and rows of labels."""

from collections import defaultdict
from pathlib import Path

import mne
import numpy as np

from blinkbench.io import integrity
from blinkbench.io.formats.eeglab.matlab import Struct, read_header, records, scalar
from blinkbench.io.kinds import Signals, is_electrode, set_kinds, voltages
from blinkbench.preprocessing.raw import check_size, signals_of

_NOT_OWN = {"type", "latency", "duration", "urevent", "epoch"}
_RESERVED = {"onset", "description", "ch_names"}  # by MNE


def read_eeglab(path: Path) -> Signals:
    header = read_header(path)
    channels, length, trials = (_count(header, name) for name in ("nbchan", "pnts", "trials"))
    check_size(channels, length * trials)
    events = [event for event in records(header.get("event")) if _latency(event) is not None]
    signals: Signals
    if trials > 1:
        if (data := path.with_suffix(".fdt")).is_file():
            integrity.check_length(data, 4 * channels * length * trials)
        signals = mne.read_epochs_eeglab(path)
        _describe_epochs(signals, events)
    else:
        signals = mne.io.read_raw_eeglab(path)
        integrity.check_opened(signals)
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
    return {k + "_" * (k in _RESERVED): v for k, v in fields.items() if v is not None}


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
    kinds = [str(kind or "").upper() for kind in types]
    if "EEG" in kinds:
        rows = zip(signals.ch_names, signals.get_channel_types(), kinds, strict=True)
        odd = [name for name, read, kind in rows if read == "eeg" and kind not in ("EEG", "")]
        set_kinds(signals, {name: "misc" for name in odd if not is_electrode(name)})
    volts = voltages(signals)
    for row, name in enumerate(signals.ch_names):
        if name not in volts:
            values = signals_of(signals)[..., row, :]
            values[:] = (values * 1e6).astype(np.float32)
            signals.info["chs"][row]["cal"] = 1.0  # or a code of 7 comes out of FIF as 6.9999999
