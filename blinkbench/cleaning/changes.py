"""What ``blinkbench clean`` says and draws of its result."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import mne
import numpy as np

from blinkbench.base.method import Method
from blinkbench.cleaning.blinks import write_blinks
from blinkbench.cleaning.effect import Effect, larger_elsewhere
from blinkbench.io.channel_types import Signals
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.annotations import break_points
from blinkbench.preprocessing.electrodes import electrodes
from blinkbench.preprocessing.raw import view_of
from blinkbench.preprocessing.steps import Preprocessing

_MOST_CHANGED = 4


class Changes:
    """The channels that a fitted `method` cleaned, before and after, in little memory."""

    def __init__(self, method: Method, given: Signals, result: Signals) -> None:
        assert method._layout is not None
        self._method, self._result = method.name, result
        names, blink_rows = method._layout.ch_names, method._layout.blink_channels
        old, new = view_of(epochs.continuous(given)), view_of(joined := epochs.continuous(result))
        self._bad = [name for name in electrodes(joined).eeg if name in result.info["bads"]]
        self._good = new.good
        self._after = {name: new.rows[new.names.index(name)] for name in names}
        whole_rows = [old.rows[old.names.index(name)] for name in names]
        self._elsewhere = larger_elsewhere(method._layout, whole_rows)
        changes = [
            np.nansum((x - y) ** 2) for x, y in zip(whole_rows, self._after.values(), strict=True)
        ]
        shown = dict.fromkeys([*blink_rows, *np.argsort(changes)[::-1][:_MOST_CHANGED]])
        whole = replace(old, good=np.ones_like(old.good))
        self._shown = replace(
            whole.recording([names[row] for row in shown]),
            blink_channels=tuple(range(len(set(blink_rows)))),
        )
        self._shown_after = np.array([self._after[name] for name in self._shown.ch_names])
        self._leads = [n for n, w in zip(*method._leads, strict=True) if w.any()]
        self._before = replace(
            replace(old, good=new.good).recording(names), blink_channels=blink_rows
        )

    def assess(self, done: Preprocessing) -> dict[str, Any]:
        """Return the recording's facts, with a `summary`; this lets go of the signals."""
        before, result, sfreq = self._before, self._result, self._before.sfreq
        self._effect = effect = Effect(before, list(self._after.values()), self._good)
        del self._before, self._after
        seconds, bad_seconds = len(self._good) / sfreq, float((~self._good).sum() / sfreq)
        size = f"{seconds:.1f} s"
        if isinstance(result, mne.BaseEpochs):
            size = f"{len(result)} epochs of {len(result.times) / sfreq:.3g} s"
        lines = [f"EEG channels: {before.n_channels}, {size} at {sfreq:g} Hz, {done}."]
        others = [n for n in result.ch_names if n not in (*before.ch_names, *self._leads)]
        changed = done.filtered + done.referenced
        if self._leads:
            lines.append(f"Cleaned too, as a possible reference: {', '.join(self._leads)}.")
        if names := [name for name in others if name in changed]:
            alike = "Filtered" if done.band else "Referenced"
            lines.append(f"{alike} alike, but not cleaned: {', '.join(names)}.")
        if names := [name for name in others if name not in changed]:
            lines.append(f"Passed through unchanged: {', '.join(names)}.")
        unfiltered = [name for name in result.ch_names if done.band and name not in done.filtered]
        if isinstance(result, mne.io.BaseRaw) and (count := len(break_points(result))):
            lines.append(f"Breaks in the recording: {count}.")
        if bad_seconds:
            lines.append(f"{bad_seconds:.1f} s in BAD spans were not cleaned.")
        if effect.is_nothing:
            lines.append(f"{self._method} removed nothing.")
        return {
            "flag": " ".join([*effect.concerns(), self._elsewhere]).strip(),
            **effect.facts,
            "seconds": seconds,
            "bad_seconds": bad_seconds,
            "sfreq": sfreq,
            "n_channels": before.n_channels,
            "bad_channels": ", ".join(self._bad),
            "preprocessing": str(done._replace(mains=())),
            "unfiltered_channels": ", ".join(unfiltered),
            "mains_hz": " and ".join(f"{frequency:g}" for frequency in done.mains),
            "summary": "\n".join([*lines, *effect.sentences()]),
        }

    def write_blinks(self, path: Path) -> None:
        samples = np.flatnonzero(self._good)[self._effect.peaks]
        write_blinks(path, samples, self._shown.sfreq, self._effect.old, self._effect.new)

    def draw(self, title: str, path: Path) -> None:
        from blinkbench.viz.plots import draw_before_after

        draw_before_after(self._shown, self._shown_after, self._method, title, path)
