"""Brings every dataset's recordings to the channels, band and rate that a suite asks for."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, PositiveFloat, model_validator

from blinkbench.core.arrays import Mask
from blinkbench.core.config import Settings
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording, frozen_rows
from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.runs import Role, Run, read_runs
from blinkbench.preprocessing.annotations import find_breaks, near_breaks, read_annotations
from blinkbench.preprocessing.blink_sites import map_blinks
from blinkbench.preprocessing.electrodes import good_electrodes
from blinkbench.preprocessing.picking import choose_blink_channels, nearest_names, without_flat
from blinkbench.preprocessing.raw import layout_of, measured_positions
from blinkbench.preprocessing.steps import Reference, preprocess, resampled_events
from blinkbench.preprocessing.view import View

SPECTER_CHANNELS = tuple("Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2".split())  # noqa: SIM905
HIGHEST_RESAMPLED = 50.0  # Hz; a band that ends there fits the rate of the leaderboards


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
    """Pick the channels of one run, and `preprocess` them. The run is not changed."""
    raw, sfreq = run.raw, run.raw.info["sfreq"]
    rate = sfreq if settings.sfreq == "recorded" else settings.sfreq
    picked = layout = layout_of(raw)
    if settings.channels != "all":
        names = layout.ch_names
        nearest = nearest_names(settings.channels, names, measured_positions(raw, names))
        picked = layout.pick([names.index(name) for name in nearest])

    good, events = read_annotations(raw)
    joins = near_breaks(raw)
    breaks = np.union1d(find_breaks(raw), np.flatnonzero(np.diff(joins)) + 1)
    view = View(picked, [], good & ~joins, breaks)
    if settings.reference != "recorded":  # which may need any electrode
        view = replace(view, layout=layout, leads=tuple(good_electrodes(raw).leads))
    band, reference = settings.pass_band, settings.reference
    rows = preprocess(raw, view, band, reference, rate, keep=False, causal=settings.causal)
    if not rows:
        raise InputError("Every EEG channel is flat.")

    length = max(map(len, rows.values()))
    origins = (np.arange(length) * sfreq / rate).astype(int)
    good = view.good[np.minimum(origins, raw.n_times - 1)]
    zeroed = (np.where(good, rows.pop(name, 0), 0) for name in picked.ch_names + picked.eog_names)
    events = resampled_events(events, sfreq, rate, length)
    recording = picked.with_signals(
        frozen_rows(zeroed, (len(picked.ch_names + picked.eog_names), length)),
        sfreq=rate,
        events=events,
    )
    return Prepared(choose_blink_channels(without_flat(recording)), good, run.roles)


def with_shared_channels(runs: list[Prepared]) -> list[Prepared]:
    """Keep the channels that all of one subject's `runs` have, so that they can be mixed."""
    if len(runs) == 1:
        return runs
    recordings = [run.recording for run in runs]
    eeg = [n for n in recordings[0].ch_names if all(n in r.ch_names for r in recordings)]
    eog = tuple(n for n in recordings[0].eog_names if all(n in r.eog_names for r in recordings))
    recordings = [
        replace(
            recording.pick([recording.ch_names.index(name) for name in eeg]),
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
    clearest = recordings[int(np.argmax([seen.n_peaks if seen else 0 for seen in maps]))]
    rows = choose_blink_channels(clearest).blink_channels
    return [
        replace(run, recording=replace(recording, blink_channels=rows))
        for run, recording in zip(runs, recordings, strict=True)
    ]
