"""Takes the EEG that a method can use out of the user's object, and puts the result back."""

import hashlib
import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar

import numpy as np

from blinkbench.core import channels
from blinkbench.core.arrays import MICROVOLT, Floats, Mask
from blinkbench.core.errors import InputError, NeedsError
from blinkbench.core.recording import Recording, frozen_rows
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.annotations import annotate, is_blink, unbroken
from blinkbench.preprocessing.bad_segments import check_finite, find_bad_segments, lasting_steps
from blinkbench.preprocessing.electrodes import electrodes
from blinkbench.preprocessing.picking import check_matching, choose_blink_channels, varying
from blinkbench.preprocessing.raw import (
    contradicts_names,
    measured_positions,
    montage_positions,
    positions_of,
    signals_of,
    view_of,
)
from blinkbench.preprocessing.view import View

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

EEG = TypeVar("EEG", "mne.io.BaseRaw", "mne.BaseEpochs", Recording)

_LEAST_STEP = 200 * MICROVOLT
_LONG_SECONDS = 5


class UsableEEG(Generic[EEG]):
    """A Raw, Epochs or a Recording, seen without its bad channels and BAD spans.

    A Recording is taken as it is. The others come from outside: their bad segments count as BAD
    spans, and a step at a break or across a BAD span is hidden from the method. With
    `level_epochs`, so is each epoch's own level.

    Attributes
    ----------
    view : The electrodes that are not marked bad. They are finite at the good samples.
    epoch : The length of an epoch in seconds; infinite for continuous data.
    """

    def __init__(self, source: EEG, level_epochs: bool = True) -> None:
        self._source: Any = source
        self._level_epochs = level_epochs
        self._raw: mne.io.BaseRaw | None = None
        self.epoch = np.inf
        self.view: View
        if isinstance(source, Recording):
            self.view = View.of(source)
        else:
            self._raw = self._as_raw()
            self.view = view_of(self._raw)
        check_finite(self.view)
        if self._raw is not None:
            self._bad_segments = find_bad_segments(self.view)
            view = self.view.without(*self._bad_segments.values())
            self.view = replace(view, breaks=np.union1d(view.breaks, lasting_steps(view)))

    @property
    def good(self) -> Mask:
        """The samples outside BAD spans, (samples,)."""
        return self.view.good

    @property
    def is_recording(self) -> bool:
        return self._raw is None

    @property
    def all_names(self) -> tuple[str, ...]:
        """Every channel of the user's object, whether usable or not."""
        return tuple(self.view.names if self._raw is None else self._raw.ch_names)

    @cached_property
    def digest(self) -> bytes:
        """Equal for two objects that hold the same EEG."""
        digest = hashlib.sha256(repr((self.view.names, self.view.layout.sfreq)).encode())
        for array in (*self.view.rows, self.good):
            digest.update(array.ravel().data)
        return digest.digest()

    @cached_property
    def left_out(self) -> dict[str, str]:
        """Why each electrode that cannot be used is not: "marked bad" or "flat"."""
        every = [] if self._raw is None else [n for kind in electrodes(self._raw) for n in kind]
        bad = {name: "marked bad" for name in every if name not in self.view.names}
        return bad | {name: "flat" for name in self.view.names if name not in self._varying}

    @property
    def eog_left_out(self) -> dict[str, str]:
        eog = self.view.layout.eog_names if self._raw is None else electrodes(self._raw).eog
        return {name: why for name, why in self.left_out.items() if name in eog}

    def positions(self, names: Sequence[str]) -> Floats:
        """Return where the named channels lie, (channels, 3) in metres, with NaN if unknown."""
        if self._raw is None:
            return channels.standard_positions(names)
        return positions_of(self._raw, names)

    def varying(self) -> Recording:
        """Return the good samples of the EEG and EOG that is not flat."""
        return self._recording([name for name in self._varying if name not in self.view.leads])

    def for_fitting(self, blink_channels: Sequence[str | int] | None) -> Recording:
        """Return `varying`, with the blink channels set."""
        wanted, recording = channels.named(blink_channels, self._source.ch_names), self.varying()
        if self._raw is not None:
            self._say_what_is_assumed(self._raw, wanted is None)
        return choose_blink_channels(recording, wanted)

    def like(self, layout: Recording, leads: Sequence[str]) -> Recording:
        """Return the good samples of the channels of `layout`, in its order."""
        check_matching(self.view, layout.ch_names, leads)
        eog_names: list[str] = [
            name for name in layout.eog_names if name in self.view.layout.eog_names
        ]
        given = self._recording([*layout.ch_names, *eog_names])
        return replace(given, blink_channels=layout.blink_channels)

    def put_back(self, names: Sequence[str], cleaned: Floats, off_leads: dict[str, Floats]) -> EEG:
        """Return a copy of the user's object, with `cleaned` for the good samples of `names`.

        `off_leads` has what is to be subtracted from the good samples of each lead.
        """
        view = self.view
        new = dict(zip(map(view.names.index, names), cleaned, strict=True))
        self._refuse_flat(new)
        if self._raw is None:
            rows = (new.get(row, old) for row, old in enumerate(self._source.data))
            return replace(self._source, data=frozen_rows(rows, self._source.data.shape))
        result = self._raw.copy()
        signals = signals_of(result)
        good = slice(None) if self.good.all() else self.good  # a slice is much quicker
        for row, values in new.items():
            if self._offsets is not None:  # by difference, so that what is unchanged stays exact
                old = view.at_good(view.rows[row])
                values = old + (values - (old - view.spread(self._offsets[row])))
            signals[result.ch_names.index(view.names[row]), good] = values
        for name in off_leads.keys() & view.leads:
            signals[result.ch_names.index(name), good] -= off_leads[name]
        for kind, samples in self._bad_segments.items():
            annotate(result, samples, kind)
        return result if self._raw is self._source else epochs.like(self._source, result)

    def _recording(self, names: Sequence[str]) -> Recording:
        recording = self.view.recording(names, self._offsets)
        if self._raw is None or recording.positions is not None:
            return recording
        places = self.positions(recording.ch_names)  # perhaps only an unused channel had none
        return replace(recording, positions=places) if np.isfinite(places).all() else recording

    def _as_raw(self) -> "mne.io.BaseRaw":
        import mne

        if not isinstance(self._source, mne.BaseEpochs):
            return self._source
        self._source = epochs.loaded(self._source)
        self.epoch = len(self._source.times) / self._source.info["sfreq"]
        return epochs.end_to_end(self._source)

    @cached_property
    def _varying(self) -> list[str]:
        if not self.good.any():
            raise InputError("The whole recording is marked BAD.")
        return varying(self.view)

    @cached_property
    def _offsets(self) -> Floats | None:
        """Each row's mean between breaks, less its first such mean; None if they hardly differ."""
        view = self.view
        if not len(view.breaks) or not self.good.any():
            return None
        if self._level_epochs and np.isfinite(self.epoch):
            return self._levels()
        parts = unbroken(view.breaks, len(self.good))
        starts = [part.start for part in parts]
        counts = np.add.reduceat(self.good, starts, dtype=int)
        sums = np.array([np.add.reduceat(np.where(self.good, r, 0), starts) for r in view.rows])
        means = sums / np.maximum(counts, 1)
        offsets = means - means[:, counts > 0][:, :1]
        # A blink moves the mean of a short stretch too, but not that of three in four.
        long = means[:, counts >= _LONG_SECONDS * view.layout.sfreq]
        steps = np.abs(np.diff(means[: view.layout.n_channels, counts > 0]))
        among_long = long.size and np.ptp(long, axis=1).max() > _LEAST_STEP
        throughout = steps.size and np.quantile(steps, 0.25, axis=1).max() > _LEAST_STEP
        return offsets if among_long or throughout else None

    def _levels(self) -> Floats:
        """Return each row's median in each epoch, less the usual one, (rows, stretches).

        A blink in the baseline shifts its whole epoch, and a fit would take that for a source.
        """
        good = self.good.reshape(len(self._source), -1)
        whole, partial = good.all(axis=1), np.flatnonzero(good.any(axis=1) & ~good.all(axis=1))
        levels = np.zeros((len(self.view.rows), len(good)))
        for level, row in zip(levels, self.view.rows, strict=True):
            by_epoch = row.reshape(good.shape)
            level[whole] = np.median(by_epoch[whole], axis=1)
            level[partial] = [np.median(by_epoch[index, good[index]]) for index in partial]
        levels -= np.median(levels[:, good.any(axis=1)], axis=1, keepdims=True)
        return levels[:, np.r_[0, self.view.breaks] // good.shape[1]]

    def _say_what_is_assumed(self, raw: "mne.io.BaseRaw", choosing: bool) -> None:
        names = self.view.layout.ch_names
        if (cap := channels.find_cap(names)) and measured_positions(raw, names) is None:
            logger.info("The labels are taken for the cap %s. If it is not, set a montage.", cap)
        if contradicts_names(montage_positions(raw, names), names):
            logger.warning(
                "The electrodes' positions contradict their names, as in a cap that is turned or "
                "mirrored. Standard positions are used instead."
            )
        if count := sum(map(is_blink, raw.annotations.description)):
            logger.info("%d spans marked as bad blinks are cleaned, and stay marked.", count)
        if choosing and raw.info["bads"]:
            rows = channels.find_blink_channels(channels.sites(raw.ch_names), None)
            if bad := [raw.ch_names[row] for row in rows if raw.ch_names[row] in raw.info["bads"]]:
                logger.warning("Marked bad, and so not used to find blinks: %s", ", ".join(bad))

    def _refuse_flat(self, new: dict[int, Floats]) -> None:
        view = self.view
        if len(samples := np.flatnonzero(self.good)) < view.layout.sfreq:
            return
        alike = [row for row in new if view.rows[row][samples[0]] == view.rows[row][samples[-1]]]
        if flat := [row for row in alike if not view.varies(view.rows[row])]:
            raise NeedsError(
                "These channels have gone flat since fitting, and would spoil the others: "
                f"{', '.join(view.names[row] for row in flat)}. Fit again without them."
            )
