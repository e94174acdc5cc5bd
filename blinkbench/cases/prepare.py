"""Brings every dataset's recordings to the channels, band and rate that a suite asks for."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, PositiveFloat, model_validator

from blinkbench import convert
from blinkbench.arrays import Mask
from blinkbench.config import Settings
from blinkbench.datasets.reading import Role, Run
from blinkbench.dsp.channels import nearest_channels
from blinkbench.dsp.filters import bandpass, resample
from blinkbench.dsp.intervals import intervals
from blinkbench.errors import InputError
from blinkbench.recording import Recording

SPECTER_CHANNELS = tuple("Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2".split())  # noqa: SIM905


class Preparation(Settings):
    """The `channels` (or their nearest), the pass `band` in Hz and the rate `sfreq` in Hz."""

    channels: Annotated[tuple[str, ...], Field(min_length=1)] | Literal["all"] = SPECTER_CHANNELS
    band: tuple[PositiveFloat, PositiveFloat] = (1.0, 40.0)
    sfreq: PositiveFloat = 128.0

    @model_validator(mode="after")
    def _band_fits(self) -> Self:
        if not self.band[0] < self.band[1] < self.sfreq / 2:
            raise InputError(f"band must rise and end under {self.sfreq / 2:g} Hz, half of sfreq.")
        return self


@dataclass(frozen=True)
class Prepared:
    """A prepared run; `good` marks its samples outside BAD spans, within which it is zero."""

    recording: Recording
    good: Mask
    roles: tuple[Role, ...]


def prepare(run: Run, settings: Preparation) -> Prepared:
    """Pick, filter and resample one run. The reference stays as recorded."""
    recording, good = convert.from_raw(run.raw)
    if settings.channels != "all":
        rows = nearest_channels(settings.channels, recording.ch_names)
        if not rows:
            raise InputError(f"No channel is at or near {', '.join(settings.channels)}.")
        recording = recording.pick(rows)
    convert.check_finite(recording, good)

    signals = recording.signals
    signals[:, ~good] = 0
    # Each stretch is filtered alone, so that nothing leaks out of a BAD span.
    for start, stop in intervals(good):
        for row in signals[:, start:stop]:
            row[:] = bandpass(row - row[0], recording.sfreq, *settings.band)
    signals = resample(signals, recording.sfreq, settings.sfreq)

    step = recording.sfreq / settings.sfreq
    origins = np.minimum(np.rint(np.arange(signals.shape[1]) * step).astype(int), len(good) - 1)
    events = {name: np.rint(at / step).astype(int) for name, at in recording.events.items()}
    recording = recording.with_signals(signals, sfreq=settings.sfreq, events=events)
    recording = convert.with_blink_channels(convert.without_flat(recording))
    return Prepared(recording, good[origins], run.roles)


def with_shared_channels(runs: list[Prepared]) -> list[Prepared]:
    """Keep the channels that all of one subject's `runs` have, so that they can be mixed."""
    recordings = [run.recording for run in runs]
    eeg = [n for n in recordings[0].ch_names if all(n in r.ch_names for r in recordings)]
    eog = tuple(n for n in recordings[0].eog_names if all(n in r.eog_names for r in recordings))
    shared = []
    for run in runs:
        recording = replace(
            convert.match_channels(run.recording, eeg),
            eog=run.recording.eog[[run.recording.eog_names.index(name) for name in eog]],
            eog_names=eog,
            blink_channels=(),
        )
        shared.append(replace(run, recording=convert.with_blink_channels(recording)))
    return shared
