"""EEG seen where it lies in memory, so that only what is used of it is ever copied."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.intervals import intervals
from blinkbench.core.recording import Recording, frozen_rows, kept_events
from blinkbench.preprocessing.annotations import unbroken


@dataclass(frozen=True, eq=False)
class View:
    """The usable channels of a Raw or a Recording.

    Attributes
    ----------
    layout : The names, rate, positions and events; its samples do not count.
    rows : Each EEG channel, EOG channel and lead, (samples,) in volts. They are not copies.
    good : The samples outside BAD spans, (samples,).
    breaks : The samples that do not follow on from the one before.
    leads : The other channels that may become the reference. No Recording holds them.
    """

    layout: Recording
    rows: Sequence[Floats]
    good: Mask
    breaks: Ints
    leads: tuple[str, ...] = ()

    @classmethod
    def of(cls, recording: Recording) -> Self:
        good = np.ones(recording.n_samples, dtype=bool)
        return cls(recording, [*recording.data, *recording.eog], good, np.empty(0, int))

    @property
    def names(self) -> tuple[str, ...]:
        return self.layout.ch_names + self.layout.eog_names + self.leads

    @cached_property
    def stretches(self) -> list[slice]:
        """The runs of good samples that hold no break."""
        return [
            slice(part.start + start, part.start + stop)
            for part in unbroken(self.breaks, len(self.good))
            for start, stop in intervals(self.good[part])
        ]

    def without(self, *marks: Mask) -> Self:
        """Return a view in which the marked samples are BAD too."""
        return replace(self, good=self.good & ~np.any(marks, axis=0))

    def at_good(self, row: Floats) -> Floats:
        return row if self.good.all() else row[self.good]

    def varies(self, row: Floats) -> bool:
        values = self.at_good(row)
        return bool((values != values[:1]).any())

    def recording(self, names: Sequence[str], offsets: Floats | None = None) -> Recording:
        """Return the good samples of the named channels, less (rows, stretches) `offsets`."""
        layout, count = self.layout, int(self.good.sum())
        if layout.n_samples == count and tuple(names) == self.names:
            return layout
        rows = [self.names.index(name) for name in names]
        eeg = [row for row in rows if row < layout.n_channels]
        eog = [row for row in rows if row >= layout.n_channels]

        def values(row: int) -> Floats:
            taken = self.at_good(self.rows[row])
            return taken if offsets is None else taken - self.spread(offsets[row])

        return replace(
            layout.pick(eeg),
            data=frozen_rows(map(values, eeg), (len(eeg), count)),
            eog=frozen_rows(map(values, eog), (len(eog), count)),
            eog_names=tuple(self.names[row] for row in eog),
            events=kept_events(layout.events, np.flatnonzero(self.good)),
        )

    def spread(self, values: Floats) -> Floats:
        """Give each good sample the value of its stretch between breaks."""
        return np.repeat(values, np.add.reduceat(self.good, [0, *self.breaks], dtype=int))


@dataclass(frozen=True, eq=False)
class Cut:
    """Which samples of a recording at `sfreq` Hz were `kept` for the method, (samples,)."""

    kept: Mask
    sfreq: float

    def undo(self, name: str, values: np.ndarray) -> np.ndarray:
        """Return the diagnostic `name` as it counts on the whole recording.

        "peaks" holds samples, and "times" seconds. In any other, an axis as long as the kept
        samples is filled up with False or 0, or with -1 if it holds labels.
        """
        if self.kept.all() or not len(places := np.flatnonzero(self.kept)):
            return values
        if name == "peaks" and values.dtype.kind in "iu":
            return places.take(values, mode="clip")
        if name == "times":
            seen = np.rint(values * self.sfreq).astype(int).clip(0, len(places) - 1)
            return values + (places[seen] - seen) / self.sfreq
        if len(places) not in values.shape:
            return values
        axis = values.shape.index(len(places))
        along = np.moveaxis(values, axis, 0)
        filler = -1 if values.dtype.kind == "i" else 0
        whole = np.full((len(self.kept), *along.shape[1:]), filler, values.dtype)
        whole[self.kept] = along
        return np.moveaxis(whole, 0, axis)
