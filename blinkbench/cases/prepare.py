"""Brings every dataset's recordings to the channels, band and rate that a suite asks for."""

import logging
from dataclasses import dataclass, replace
from itertools import compress
from typing import TYPE_CHECKING, Annotated, Literal, Self

import numpy as np
from pydantic import Field, PositiveFloat, model_validator

from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.config import Settings
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording
from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.runs import Role, Run, read_runs
from blinkbench.dsp.filters import resample
from blinkbench.preprocessing.annotations import find_breaks, near_breaks, read_annotations
from blinkbench.preprocessing.bad_segments import check_finite
from blinkbench.preprocessing.blink_sites import map_blinks
from blinkbench.preprocessing.filtering import filter_rows
from blinkbench.preprocessing.picking import (
    choose_blink_channels,
    match_channels,
    nearest_names,
    without_flat,
)
from blinkbench.preprocessing.raw import layout_of, measured_positions
from blinkbench.preprocessing.steps import (
    TAKEN_FOR_REFERENCE,
    Reference,
    recorded_reference,
    reference_channels,
)
from blinkbench.preprocessing.view import View

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

SPECTER_CHANNELS = tuple("Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2".split())  # noqa: SIM905
HIGHEST_RESAMPLED = 50.0  # Hz; a band that ends there fits the rate of the leaderboards
_VALUES_AT_ONCE = 20_000_000


class Preparation(Settings):
    """What is done to every recording.

    channels : Sites to keep, by default SPECTER's 19, or `all`. AF3 and AF4 replace a missing Fp1
        and Fp2. Any other missing site gets the nearest free electrode within 4.5 cm, if any.
    band, sfreq : The pass band (4th-order Butterworth, zero phase) and rate in Hz, or `recorded`.
    reference : Or `average`, of all EEG channels, kept or not; or a list, for its channels' mean.
    causal : Whether the band-pass is a stream's, which runs forwards only.
    """

    channels: Annotated[tuple[str, ...], Field(min_length=1)] | Literal["all"] = SPECTER_CHANNELS
    band: tuple[PositiveFloat, PositiveFloat] | Literal["recorded"] = (1.0, 40.0)
    sfreq: PositiveFloat | Literal["recorded"] = 128.0
    reference: Reference = "recorded"
    causal: bool = False

    @property
    def pass_band(self) -> tuple[float, float] | None:
        return None if self.band == "recorded" else self.band

    @model_validator(mode="after")
    def _band_fits(self) -> Self:
        limit = np.inf if self.sfreq == "recorded" else self.sfreq / 2
        if self.band != "recorded" and not self.band[0] < self.band[1] < limit:
            raise InputError(f"band must rise and end under {limit:g} Hz, half of sfreq.")
        if self.causal and self.sfreq != "recorded":
            raise InputError("causal needs 'sfreq: recorded', since resampling looks ahead.")
        return self


@dataclass(frozen=True)
class Prepared:
    """A prepared run; `good` marks its samples outside BAD spans, within which it is zero."""

    recording: Recording
    good: Mask
    roles: tuple[Role, ...]


def prepare_session(manifest: Manifest, session: str, settings: Preparation) -> list[Prepared]:
    """Read a session's runs from the download cache, and prepare them with the same channels."""
    runs = read_runs(manifest, session, cache_folder(manifest))
    return with_shared_channels([prepare(run, settings) for run in runs])


def prepare(run: Run, settings: Preparation) -> Prepared:
    """Pick, filter, resample and re-reference one run, holding few channels at its own rate."""
    raw, sfreq = run.raw, run.raw.info["sfreq"]
    rate = sfreq if settings.sfreq == "recorded" else settings.sfreq
    layout = layout_of(raw)
    names = layout.ch_names
    if settings.channels != "all":
        names = nearest_names(settings.channels, names, measured_positions(raw, names))
    if settings.reference != "average":  # an average needs the other channels too
        layout = _pick(layout, names)

    good, events = read_annotations(raw)
    good &= ~near_breaks(raw)
    breaks = np.union1d(find_breaks(raw), np.flatnonzero(np.diff(near_breaks(raw))) + 1)
    named = (
        () if isinstance(settings.reference, str) else reference_channels(raw, settings.reference)
    )
    used = layout.ch_names + layout.eog_names
    signals = _filtered(raw, (*used, *named), good, breaks, settings, rate)
    start = int(good.argmax())
    origins = (np.arange(signals.shape[1]) * sfreq / rate).astype(int)
    good = good[np.minimum(origins, len(good) - 1)]
    signals[:, ~good] = 0
    if settings.reference != "recorded":
        eeg = signals[: layout.n_channels]
        live = np.array([row.any() for row in eeg])
        flat = {n: _level(raw, n, start) for n in compress(layout.ch_names, ~live)}
        if zeros := recorded_reference(flat):
            logger.warning(TAKEN_FOR_REFERENCE, zeros)
            live[layout.ch_names.index(zeros)] = True
        mean = signals[len(used) :].mean(axis=0) if named else eeg.sum(axis=0) / max(live.sum(), 1)
        np.subtract(eeg, mean, out=eeg, where=live[:, None])
    events = {
        name: np.minimum(np.rint(at * rate / sfreq).astype(int), len(good) - 1)
        for name, at in events.items()
    }
    recording = layout.with_signals(signals[: len(used)], sfreq=rate, events=events)
    del signals
    recording = without_flat(_pick(recording, names))
    return Prepared(choose_blink_channels(recording), good, run.roles)


def _level(raw: "mne.io.BaseRaw", name: str, sample: int) -> float:
    return raw.get_data([raw.ch_names.index(name)], start=sample, stop=sample + 1)[0, 0]


def _pick(recording: Recording, names: tuple[str, ...]) -> Recording:
    if names == recording.ch_names:
        return recording
    return recording.pick([recording.ch_names.index(name) for name in names])


def _filtered(
    raw: "mne.io.BaseRaw",
    names: tuple[str, ...],
    good: Mask,
    breaks: Ints,
    settings: Preparation,
    rate: float,
) -> Floats:
    """Return the named channels, (channels, samples), in the band and at the rate asked for."""
    sfreq, blocks = raw.info["sfreq"], []
    size = max(1, _VALUES_AT_ONCE // raw.n_times)
    for first in range(0, len(names), size):
        block = names[first : first + size]
        signals = raw.get_data([raw.ch_names.index(name) for name in block], verbose="error")
        check_finite(View(Recording(signals[:, :0], sfreq, block), list(signals), good, breaks))
        if settings.band != "recorded":
            filter_rows(list(signals), sfreq, settings.band, good, breaks, False, settings.causal)
        elif good.any() and not good.all():  # so that resampling does not ring at a BAD span
            for row in signals:
                row[~good] = np.interp(np.flatnonzero(~good), np.flatnonzero(good), row[good])
        blocks.append(resample(signals, sfreq, rate))
    return np.vstack(blocks)


def with_shared_channels(runs: list[Prepared]) -> list[Prepared]:
    """Keep the channels that all of one subject's `runs` have, so that they can be mixed."""
    if len(runs) == 1:
        return runs
    recordings = [run.recording for run in runs]
    eeg = [n for n in recordings[0].ch_names if all(n in r.ch_names for r in recordings)]
    eog = tuple(n for n in recordings[0].eog_names if all(n in r.eog_names for r in recordings))
    recordings = [
        replace(
            match_channels(recording, eeg),
            eog=recording.eog[[recording.eog_names.index(name) for name in eog]],
            eog_names=eog,
            blink_channels=(),
        )
        for recording in recordings
    ]
    # One choice for all, from the run that has the most blinks to show.
    maps = [
        map_blinks(r) if "blinks" in run.roles else None
        for r, run in zip(recordings, runs, strict=True)
    ]
    clearest = recordings[int(np.argmax([seen.count if seen else 0 for seen in maps]))]
    rows = choose_blink_channels(clearest).blink_channels
    return [
        replace(run, recording=replace(recording, blink_channels=rows))
        for run, recording in zip(runs, recordings, strict=True)
    ]
