"""What ``blinkbench clean`` says and draws of its result."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import mne
import numpy as np

from blinkbench.base.method import Method
from blinkbench.cases.segmentation import WINDOW_SECONDS
from blinkbench.cleaning.blinks import write_blinks
from blinkbench.core.arrays import MICROVOLT, Floats, Mask
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import Blinks, count_trials, detect_blinks, heights
from blinkbench.io.channel_types import Signals
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.annotations import break_points
from blinkbench.preprocessing.blink_sites import SEARCHED_SECONDS, blinks_left, map_blinks
from blinkbench.preprocessing.electrodes import electrodes
from blinkbench.preprocessing.raw import view_of
from blinkbench.preprocessing.steps import Preprocessing

_MOST_CHANGED = 4
_MOST_UNUSED, _VISIBLE_CHANGE = 0.1, 0.01
# Chosen on eegmmidb S001-S010.
_MOST_LEFT, _MOST_HEIGHT, _MOST_CHANGE = 0.2, 0.25, 0.9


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


class Effect:
    """The blinks in the `good` samples `before` cleaning, and in the `whole` channels after it.

    Attributes
    ----------
    peaks : The samples at which the blinks peak.
    old, new : Their heights at the blink channels before and after, in volts.
    is_nothing : Whether the signals are unchanged.
    facts : The columns of ``quality.csv`` that these signals give.
    """

    def __init__(self, before: Recording, whole: Sequence[Floats], good: Mask) -> None:
        after = np.empty(before.data.shape)
        for row, values in enumerate(whole):
            after[row] = values[good]
        self.is_nothing, self._unused = np.array_equal(before.data, after), 1 - good.mean()
        rows, sfreq = list(before.blink_channels), before.sfreq
        self._where = ", ".join(before.ch_names[row] for row in rows)
        blinks = Blinks(np.empty(0, int), 1, sfreq, before.n_samples)
        self.old: Floats = np.empty(0)
        self.new: Floats = np.empty(0)
        if rows:
            blinks, frontals = detect_blinks(before), (before.frontal, after[rows].mean(axis=0))
            self.old, self.new = (heights(x, sfreq, blinks.peaks) for x in frontals)
        self.peaks, self._left = blinks.peaks, blinks_left(blinks, before.data, after)
        self._worst = before.ch_names[self._left.row]
        self.facts: dict[str, Any] = {
            "blink_channels": self._where,
            "blinks": len(blinks) if rows else None,
            "blinks_per_minute": 60 * len(blinks) / before.duration if rows else None,
            "peak_before_uv": np.median(self.old) / MICROVOLT if blinks else None,
            "peak_after_uv": np.median(self.new) / MICROVOLT if blinks else None,
            "blinks_left": self._left.n_blinks if rows else None,
            "change_between_blinks": _change(before.data, after, ~blinks.mask(*WINDOW_SECONDS)),
            **count_trials(before.events, blinks),
        }

    def sentences(self) -> Iterator[str]:
        if len(self.peaks):
            yield (
                "Blinks at {blink_channels}: {blinks}, with a median peak of {peak_before_uv:z.0f} "
                "uV before and {peak_after_uv:z.0f} uV after."
            ).format(**self.facts)

    def concerns(self) -> Iterator[str]:
        """Say why someone should look at the recording, if there is a reason."""
        change = self.facts["change_between_blinks"] or 0
        if not self._where:
            yield "Blinks were not counted, since no blink channel is known."
        elif not (count := len(self.peaks)):
            sentence = f"No blinks were found at {self._where}"
            if change >= _VISIBLE_CHANGE:
                sentence += f", yet the EEG was changed by {change:.0%} of its size"
            yield f"{sentence}."
        elif (share := self._left.share) > _MOST_HEIGHT:
            yield f"Blinks are left: {share:.0%} of their height, at {self._worst}."
        elif (left := self._left.n_blinks) > _MOST_LEFT * count:
            yield f"Blinks are left: {left} of {count} keep half their height at {self._worst}."
        if self._unused > _MOST_UNUSED:
            yield f"{self._unused:.0%} of it lies in BAD spans, and was not cleaned."
        if change > _MOST_CHANGE and self.facts["blinks"] != 0:
            yield f"The EEG between blinks was changed by {change:.0%} of its size."


def larger_elsewhere(layout: Recording, whole: Sequence[Floats]) -> str:
    """Say where the `whole` channels show blinks far better than the blink channels do.

    BAD spans count too: blinks at the wrong sites may have been taken for movements.
    """
    start = np.nan_to_num([row[: round(SEARCHED_SECONDS * layout.sfreq)] for row in whole])
    seen = map_blinks(Recording(start, layout.sfreq, layout.ch_names))
    if seen is None or not layout.blink_channels or seen.confirms(layout.blink_channels):
        return ""
    where = ", ".join(layout.ch_names[row] for row in seen.rows)
    return (
        f"Blink-like peaks are over twice as large at {where}. Check the channels' names, or "
        "choose those with --blink-channels."
    )


def _change(before: Floats, after: Floats, samples: Mask) -> float | None:
    """Return the deviation of what was removed at the `samples`, over that of what was there."""
    if not samples.any():
        return None
    rows = zip(before, after, strict=True)
    removed, given = np.sum([((x - y)[samples].var(), x[samples].var()) for x, y in rows], axis=0)
    return float(np.sqrt(removed / given))
