"""Runs each method on a few minutes of a user's recording, with no ground truth and no suite."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Literal

import mne
import numpy as np
from threadpoolctl import threadpool_limits

from blinkbench.base import registry
from blinkbench.base.method import ChannelList
from blinkbench.base.registry import BASELINE, PLAIN_CONTROLS
from blinkbench.cases.build import real_case
from blinkbench.cases.prepare import HIGHEST_RESAMPLED
from blinkbench.cases.segmentation import segment
from blinkbench.cleaning.comparison import Comparison, Excerpt
from blinkbench.core.channels import named
from blinkbench.core.errors import InputError, unknown
from blinkbench.core.recording import Recording
from blinkbench.dsp.filters import resample
from blinkbench.preprocessing.filtering import Band
from blinkbench.preprocessing.steps import WORKING_BAND, Reference, adapt, resampled_events
from blinkbench.preprocessing.usable import UsableEEG
from blinkbench.runner.outcome import Outcome
from blinkbench.runner.runner import Runner, map_runs
from blinkbench.scoring.measuring import run_case, with_rows_without_events

# The slowest come first, so that no core idles at the end.
FAST = ("gated-wiener", "dss", "ssp", "armbr", "mwf", "regression", "gratton")
_TWINS = 3
_SECONDS_PER_RUN = 600.0
# A recording that is filtered anyway is brought to the leaderboards' rate, which saves time.
_RATE, _FASTEST_KEPT = 128.0, 200.0


def compare(
    raw: mne.io.BaseRaw,
    methods: Sequence[str] = FAST,
    *,
    band: tuple[float, float] | None = None,
    reference: str | Sequence[str] = "recorded",
    channels: str | Sequence[str] = "all",
    blink_channels: Sequence[str | int] | None = None,
    duration: float = 180.0,
    cores: int | None = None,
    workdir: str | Path = ".",
) -> Comparison:
    """Measure how well each method removes the real blinks of `raw`, which is not changed.

    Parameters
    ----------
    methods : Names; the controls are always added.
    band : The pass band in Hz. With None, methods see 0.1-40 Hz, as they do in ``clean``.
    reference : "recorded", "average", or the channels whose mean is the new reference.
    channels : "all", or the EEG channels to keep.
    blink_channels : Names or zero-based indices; by default they are chosen for you.
    duration : The seconds of the excerpt that is used.
    cores : How many methods run at once; by default, one per core.
    workdir : The folder that holds your own ``methods/``.
    """
    if not isinstance(raw, mne.io.BaseRaw):
        raise InputError(f"compare needs a continuous mne.io.Raw, not {type(raw).__name__}.")
    if not duration > 0:
        raise InputError(f"duration must be a positive number of seconds, not {duration}.")
    names = with_controls(methods, Path(workdir))
    band = band or WORKING_BAND
    wanted = named(blink_channels, raw.ch_names)
    settings = _listed(reference, "recorded", "average"), _listed(channels, "all")
    # Threads gain nothing on such small matrices, and on a busy machine they cost seconds.
    with mne.use_log_level("error"), threadpool_limits(1):
        excerpt = choose_excerpt(raw, duration, band, wanted, *settings)
        case = real_case(excerpt.recording, excerpt.found, _TWINS, band, seed=0)
    declared = with_rows_without_events({name: registry.describe_method(name) for name in names})

    def measure(runner: Runner, row: str) -> Outcome:
        runner.method = name = declared[row]["name"]
        # First, so that the method's imports are not part of the runs that are timed.
        plain = run_case(runner, replace(case, injection=None), {}, [0])
        if plain.output is None:
            return plain
        measured = run_case(runner, case, {}, [0], row)
        if measured.real is None or row != name:
            return measured
        return replace(measured, output=plain.output, calls=measured.calls + 1)

    make = partial(Runner, BASELINE, Path(workdir).resolve(), _SECONDS_PER_RUN)
    found = map_runs(measure, declared, make, cores or os.cpu_count() or 1)
    outcomes = dict(zip(declared, found, strict=True))
    return Comparison(excerpt, outcomes, declared)


def _listed(given: str | Sequence[str], *words: str) -> Any:
    return given if given in words else (given,) if isinstance(given, str) else tuple(given)


def with_controls(methods: Sequence[str], workdir: Path) -> list[str]:
    registry.use_workdir(workdir)
    names, known = [methods] if isinstance(methods, str) else methods, registry.list_methods()
    for name in names:
        if name not in known:
            raise unknown("method", name, known)
    return list(dict.fromkeys([*names, *PLAIN_CONTROLS]))


def choose_excerpt(
    raw: mne.io.BaseRaw,
    duration: float,
    band: Band,
    blink_channels: ChannelList | None,
    reference: Reference = "recorded",
    channels: Literal["all"] | tuple[str, ...] = "all",
) -> Excerpt:
    """Return the usable stretch nearest the middle, since a recording often begins restlessly."""
    spare = max(raw.times[-1] - duration, 0)
    starts = np.linspace(0, spare, 1 + 2 * int(np.ceil(spare / duration / 2)))
    reasons = []
    for start in sorted(starts, key=lambda start: abs(start - spare / 2)):
        stop = min(start + duration, raw.times[-1])
        try:
            adapt(part := raw.copy().crop(start, stop).load_data(), band, reference, channels)
            recording = _prepared(part, band, blink_channels)
            return Excerpt(recording, segment(recording, start), start, stop)
        except InputError as reason:
            reasons.append(reason)
    others = f" No other stretch of {duration:g} s will do either." if len(reasons) > 1 else ""
    raise type(reasons[0])(f"{reasons[0]}{others}")


def _prepared(raw: mne.io.BaseRaw, band: Band, blink_channels: ChannelList | None) -> Recording:
    recording = UsableEEG(raw).for_fitting(blink_channels)
    if band[1] > HIGHEST_RESAMPLED or recording.sfreq <= _FASTEST_KEPT:
        return recording
    signals = resample(recording.signals, recording.sfreq, _RATE)
    events = resampled_events(recording.events, recording.sfreq, _RATE, signals.shape[1])
    return recording.with_signals(signals, sfreq=_RATE, events=events)
