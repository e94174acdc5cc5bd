"""MNE's Epochs as one Raw with a break between each two, and back."""

import logging
from copy import copy
from typing import TYPE_CHECKING

import numpy as np

from blinkbench.core.arrays import Ints
from blinkbench.core.errors import InputError
from blinkbench.preprocessing.annotations import bad_elsewhere, is_bad, mark_breaks
from blinkbench.preprocessing.bad_segments import BAD_SEGMENTS
from blinkbench.preprocessing.raw import check_size, signals_of

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")


def loaded(epochs: "mne.BaseEpochs") -> "mne.BaseEpochs":
    """Return `epochs` if they are in memory, else a copy that is; loading may reject some."""
    import mne

    check_size(len(epochs.ch_names), len(epochs.events) * len(epochs.times))
    with mne.use_log_level("error"):
        epochs = epochs if epochs.preload else epochs.copy().load_data()
    if not len(epochs):
        raise InputError("No epoch is left: all were dropped.")
    return epochs


def end_to_end(epochs: "mne.BaseEpochs") -> "mne.io.RawArray":
    """Join `loaded` epochs; each brings its event at time zero, and its part of any BAD span."""
    import mne

    raw = mne.io.RawArray(np.hstack(epochs.get_data(copy=False)), epochs.info, verbose="error")
    length, sfreq, times = len(epochs.times), epochs.info["sfreq"], epochs.times
    names = {code: name for name, code in epochs.event_id.items()}
    notes, marked = [], copy(epochs)  # which shares their data
    if epochs.annotations:
        marked.set_annotations(epochs.annotations[~bad_elsewhere(epochs)], verbose="error")
    for index, own in enumerate(marked.get_annotations_per_epoch()):
        zero = index * length / sfreq - times[0]
        if times[0] <= 0 <= times[-1]:
            notes.append((zero, 0.0, f"event/{names[epochs.events[index, 2]]}"))
        for onset, duration, name, *_ in own:
            start, stop = max(onset, times[0]), min(onset + duration, times[-1] + 1 / sfreq)
            if is_bad(name) and stop > start:
                notes.append((zero + start, stop - start, name))
    if notes:
        raw.annotations.append(*map(list, zip(*notes, strict=True)))
    mark_breaks(raw, length * np.arange(len(epochs)))
    return raw


def continuous(signals: "mne.io.BaseRaw | mne.BaseEpochs") -> "mne.io.BaseRaw":
    import mne

    return end_to_end(signals) if isinstance(signals, mne.BaseEpochs) else signals


def like(epochs: "mne.BaseEpochs", raw: "mne.io.BaseRaw") -> "mne.BaseEpochs":
    """Return a copy of `epochs` with the values of `raw`, which `end_to_end` made from them."""
    result = epochs.copy()
    data, signals = result.get_data(copy=False), signals_of(raw)
    for row, signal in enumerate(signals):
        new = signal.reshape(len(data), -1)
        if epochs.baseline is not None:  # the copy says that it is corrected, so it must stay so
            first, last = epochs.time_as_index(epochs.baseline, use_rounding=True)
            change = np.nan_to_num(new - data[:, row])[:, max(first, 0) : last + 1]
            new = new - change.mean(axis=1, keepdims=True)
        data[:, row] = new
    notes = raw.annotations
    spans = np.rint(np.array([notes.onset, notes.duration]) * raw.info["sfreq"]).astype(int)
    for kind in BAD_SEGMENTS:
        if (own := notes.description == kind).any():
            _mark_bad_segments(result, kind, *spans[:, own])
    return result


def _mark_bad_segments(epochs: "mne.BaseEpochs", kind: str, starts: Ints, lengths: Ints) -> None:
    import mne

    size, sfreq = len(epochs.times), epochs.info["sfreq"]
    zeros = epochs.events[:, 0] / epochs._raw_sfreq  # events count samples before any decimation
    notes = mne.Annotations([], [], []) if epochs.annotations is None else epochs.annotations.copy()
    touched = set()
    for start, stop in zip(starts, starts + lengths, strict=True):
        for index in range(start // size, (stop - 1) // size + 1):
            first, last = max(start - index * size, 0), min(stop - index * size, size)
            onset = zeros[index] + epochs.times[first]
            if not (np.isclose(notes.onset, onset) & (notes.description == kind)).any():
                notes.append(onset, (last - first) / sfreq, kind)
            touched.add(index)
    # An annotation belongs to a time, and so would fall on every epoch that overlaps there.
    if apart := bool((np.diff(np.sort(zeros)) * sfreq > size - 1.5).all()):
        epochs.set_annotations(notes, verbose="error")
    logger.warning(
        "%s in epochs %s (from 0) are not cleaned. %s",
        BAD_SEGMENTS[kind],
        ", ".join(map(str, sorted(touched))),
        f"Each such span is marked {kind}." if apart else "They overlap and cannot be marked.",
    )
