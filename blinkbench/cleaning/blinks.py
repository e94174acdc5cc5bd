"""A recording's blinks as events."""

from collections.abc import Sequence
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.arrays import MICROVOLT, Floats, Ints
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text
from blinkbench.dsp.blinks import detect_blinks, heights
from blinkbench.preprocessing.usable import UsableEEG


def find_blinks(
    raw: mne.io.BaseRaw, blink_channels: Sequence[str | int] | None = None
) -> mne.Annotations:
    """Return an annotation "blink" at the peak of each blink of `raw`, outside its BAD spans.

    Each has its height at 1-15 Hz as the extra field "microvolts". The `blink_channels` are names
    or zero-based indices; by default they are chosen for you.
    """
    if not isinstance(raw, mne.io.BaseRaw):
        raise InputError(f"find_blinks needs a continuous mne.io.Raw, not {type(raw).__name__}.")
    recording = (eeg := UsableEEG(raw)).for_fitting(blink_channels)
    peaks = detect_blinks(recording).peaks
    sizes = heights(recording.frontal, recording.sfreq, peaks) / MICROVOLT
    start = raw.info["meas_date"]
    onsets = np.flatnonzero(eeg.good)[peaks] / recording.sfreq + (raw.first_time if start else 0)
    extras = [{"microvolts": float(size)} for size in sizes]
    return mne.Annotations(onsets, 0, "blink", start, extras=extras)


def write_blinks(path: Path, samples: Ints, sfreq: float, before: Floats, after: Floats) -> None:
    """Write a table of events in the form of BIDS, with each blink's heights in volts."""
    lines = ["onset\tduration\ttrial_type\tsample\tpeak_before_uv\tpeak_after_uv"] + [
        f"{sample / sfreq:.6f}\t0\tblink\t{sample}\t{old / MICROVOLT:z.1f}\t{new / MICROVOLT:z.1f}"
        for sample, old, new in zip(samples, before, after, strict=True)
    ]
    write_text(path, "\n".join(lines) + "\n")
