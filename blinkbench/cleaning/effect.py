"""What cleaning did to one recording, in words."""

import numpy as np

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import BLINK_BAND, detect_blinks
from blinkbench.dsp.filters import bandpass

_FEWEST_WORTH_A_HINT = 3


def describe_filter(band: tuple[float, float], mains: list[float], sfreq: float) -> str:
    low, high = band
    passed = f"to {low:g}-{high:g} Hz" if high < sfreq / 2 else f"above {low:g} Hz"
    hum = "".join(f", {frequency:g} Hz hum removed" for frequency in mains)
    return f"filtered {passed} (zero-phase Butterworth){hum}"


def describe_effect(method: str, before: Recording, after: Floats) -> str:
    """Say what became of the blinks, as far as a plain detector can tell without a truth."""
    lines = [f"{method} removed nothing."] if np.array_equal(before.data, after) else []
    if not (rows := list(before.blink_channels)):
        return "\n".join([*lines, "Blinks were not counted, since no blink channel is known."])
    where = ", ".join(before.ch_names[row] for row in rows)
    if blinks := detect_blinks(before.frontal, before.sfreq):
        old, new = (
            np.median(bandpass(data[rows].mean(axis=0), before.sfreq, *BLINK_BAND)[blinks.peaks])
            for data in (before.data, after)
        )
        lines.append(
            f"Blinks at {where}: {len(blinks)}, with a median peak of {old / MICROVOLT:z.0f} uV "
            f"before and {new / MICROVOLT:z.0f} uV after."
        )
    else:
        lines.append(f"No blinks were found at {where}.")
    # A headband's reference lies on the forehead, which puts its blinks behind the ears.
    if others := [
        name
        for row, name in enumerate(before.ch_names)
        if row not in rows
        and len(detect_blinks(after[row], before.sfreq)) > max(len(blinks), _FEWEST_WORTH_A_HINT)
    ]:
        lines.append(
            f"More blink-like peaks remain at {', '.join(others[:4])}. If they are blinks, "
            "choose those channels with --blink-channels."
        )
    return "\n".join(lines)
