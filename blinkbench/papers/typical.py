"""Chooses the recording and the blink that a figure shows. No method's output enters."""

from collections.abc import Collection
from itertools import compress
from typing import Any

import numpy as np
import pandas as pd
from scipy import signal, stats

from blinkbench.cases.case import Case
from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.intervals import around
from blinkbench.dsp.blinks import BLINK_BAND
from blinkbench.dsp.filters import bandpass

_REACH_SECONDS = 0.7
_SECOND_PEAK = 0.25  # of a blink's height
_ENOUGH_BLINKS = 5
_USUAL_DEVIATION = (1 / 6, 4)  # over the mean of all channels; Alkhoury et al. 2025, footnote 5


def single_blinks(case: Case) -> Ints:
    """Return the peaks that have no second one near them, those of the most usual size first."""
    trace = _blink_trace(case)
    reach = round(_REACH_SECONDS * case.recording.sfreq)

    def is_single(peak: int) -> bool:
        near = trace[max(0, peak - reach) : peak + reach] / trace[peak]
        return len(signal.find_peaks(near, _SECOND_PEAK, prominence=_SECOND_PEAK)[0]) == 1

    sizes = np.abs(trace[case.peaks])
    ordered = case.peaks[np.argsort(np.abs(sizes - np.median(sizes)), kind="stable")]
    return np.array(list(filter(is_single, ordered)), dtype=int)


def bad_channels(case: Case, near_eyes: Collection[str]) -> Mask:
    """Mark the channels, away from the eyes, whose size is far from that of the others.

    In a mixture, so is one that got more of the artifact than the blink channels did.
    """
    recording = case.recording
    shares = recording.data.std(axis=1) / recording.data.std(axis=1).mean()
    bad = (shares < _USUAL_DEVIATION[0]) | (shares > _USUAL_DEVIATION[1])
    if case.truth is not None:
        added = (recording.data - case.truth).std(axis=1)
        bad |= added > added[list(recording.blink_channels)].max()
    return bad & ~np.isin(recording.ch_names, list(near_eyes))


def traits(case: Case, near_eyes: Collection[str]) -> dict[str, Any]:
    reach = round(_REACH_SECONDS * case.recording.sfreq)
    between = ~around(case.peaks, reach, reach, case.recording.n_samples)
    eeg = case.recording.data[:, between] if case.truth is None else case.truth
    return {
        "bad": list(compress(case.recording.ch_names, bad_channels(case, near_eyes))),
        "single": len(single_blinks(case)),
        "count": len(case.peaks),
        "size": np.median(np.abs(_blink_trace(case)[case.peaks])),
        "spikiness": np.median(stats.kurtosis(eeg, axis=1)) if eeg.size else np.inf,
    }


def most_typical_first(table: pd.DataFrame) -> pd.Index:
    """Order recordings by their `traits`.

    First come those with no bad channel, with mostly single blinks, and with enough of them. Among
    these, the first is nearest the middle rank in the blinks' count and size, and in spikiness.
    """
    enough = min(_ENOUGH_BLINKS, table["single"].median())
    faults = [
        table["bad"].map(bool),
        table["single"] <= table["count"] / 2,
        table["single"] < enough,
    ]
    ranks = table[["count", "size", "spikiness"]].rank()
    distance = ((ranks - ranks.mean()) ** 2).sum(axis=1)
    return table.index[np.lexsort([distance, np.sum(faults, axis=0)])]


def _blink_trace(case: Case) -> Floats:
    recording = case.recording
    signals = recording.data if case.truth is None else recording.data - case.truth
    frontal = signals[list(recording.blink_channels)].mean(axis=0)
    return bandpass(frontal, recording.sfreq, *BLINK_BAND)
