"""What ``blinkbench clean`` says and draws of its result."""

from dataclasses import replace
from pathlib import Path

import mne
import numpy as np

from blinkbench.cleaning.effect import describe_effect
from blinkbench.core.extraction import epochs
from blinkbench.core.extraction.annotations import break_points
from blinkbench.core.extraction.raw import view_of
from blinkbench.core.method import Method
from blinkbench.io.kinds import Signals

_MOST_CHANGED = 4


class Outcome:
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
