"""What ``blinkbench clean`` says and draws of its result."""

from dataclasses import replace
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.extraction import epochs
from blinkbench.core.extraction.annotations import break_points
from blinkbench.core.extraction.raw import view_of
from blinkbench.core.method import Method
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import BLINK_BAND, detect_blinks
from blinkbench.dsp.filters import bandpass
from blinkbench.io.kinds import Signals

_FEWEST_WORTH_A_HINT = 3
_MOST_CHANGED = 4


class Changes:
    """The channels that a fitted `method` cleaned, before and after, in little memory."""

    def __init__(self, method: Method, given: Signals, result: Signals) -> None:
        assert method._layout is not None
        self._method, self._result = method.name, result
        names, blink_rows = method._layout.ch_names, method._layout.blink_channels
        old, new = (view_of(_joined(signals)) for signals in (given, result))
        self._good = new.good
        self._after = {name: new.rows[new.names.index(name)] for name in names}
        changes = [
            np.nansum((old.rows[old.names.index(name)] - row) ** 2)
            for name, row in self._after.items()
        ]
        shown = dict.fromkeys([*blink_rows, *np.argsort(changes)[::-1][:_MOST_CHANGED]])
        whole = replace(old, good=np.ones_like(old.good))
        self._shown = replace(
            whole.recording([names[row] for row in shown]),
            blink_channels=tuple(range(len(set(blink_rows)))),
        )
        self._before = replace(
            replace(old, good=new.good).recording(names), blink_channels=blink_rows
        )

    def summary(self, filtering: str, filtered: list[str]) -> str:
        """Say what was done, once: this lets go of the signals from before."""
        before, result, sfreq = self._before, self._result, self._before.sfreq
        del self._before
        size = f"{len(self._good) / sfreq:.1f} s"
        if isinstance(result, mne.BaseEpochs):
            size = f"{len(result)} epochs of {len(result.times) / sfreq:.3g} s"
        lines = [f"EEG channels: {before.n_channels}, {size} at {sfreq:g} Hz, {filtering}."]
        others = [name for name in result.ch_names if name not in before.ch_names]
        if names := [name for name in others if name in filtered]:
            lines.append(f"Filtered alike, but not cleaned: {', '.join(names)}.")
        if names := [name for name in others if name not in filtered]:
            lines.append(f"Passed through unchanged: {', '.join(names)}.")
        if isinstance(result, mne.io.BaseRaw) and (count := len(break_points(result))):
            lines.append(f"Breaks in the recording: {count}.")
        if not self._good.all():
            lines.append(f"{(~self._good).sum() / sfreq:.1f} s in BAD spans were not cleaned.")
        after = np.empty(before.data.shape)
        for row, values in enumerate(self._after.values()):
            after[row] = values[self._good]
        return "\n".join([*lines, describe_effect(self._method, before, after)])

    def draw(self, title: str, path: Path) -> None:
        from blinkbench.cleaning.before_after import draw_before_after

        after = np.array([self._after[name] for name in self._shown.ch_names])
        draw_before_after(self._shown, after, self._method, title, path)


def _joined(signals: Signals) -> mne.io.BaseRaw:
    return epochs.end_to_end(signals) if isinstance(signals, mne.BaseEpochs) else signals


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
