"""Builds one subject's case for each condition."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from blinkbench import convert
from blinkbench.arrays import Floats, Mask
from blinkbench.cases import epochs, mixers, truth
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Prepared
from blinkbench.datasets.reading import Role
from blinkbench.dsp.blinks import Blinks, detect_blinks
from blinkbench.dsp.channels import nearest_channels
from blinkbench.errors import InputError
from blinkbench.recording import Recording

_SHORTEST_TRUTH_SECONDS = 30.0
_SECONDS_PER_DONOR_BLINK = 20.0
_MIXERS = {"masked": mixers.masked_artifact, "spatial": mixers.spatial_artifact}


@dataclass(frozen=True)
class Case:
    """What a method is given, and what only the scorer knows.

    Attributes
    ----------
    recording : The method's input.
    truth : The EEG without blinks, (channels, samples) in volts; None for a real recording.
    windows : The "blink" and "non-blink" samples.
    n_blinks : How many blinks the windows hold.
    """

    recording: Recording
    truth: Floats | None
    windows: dict[str, Mask]
    n_blinks: int


def build_case(runs: Sequence[Prepared], condition: Condition) -> Case:
    """Make the case, or raise an InputError that says why these `runs` cannot give it."""
    if condition.kind == "untouched":
        case = _untouched(runs)
    elif condition.kind == "paired":
        case = _paired(runs, condition)
    else:
        case = _mixture(runs, condition)
    return _restricted(case, condition)


def _untouched(runs: Sequence[Prepared]) -> Case:
    for run in _with_role(runs, "blinks"):
        recording = run.recording.take(run.good)
        if blinks := _blinks(recording):
            return Case(recording, None, epochs.real_windows(recording, blinks), len(blinks))
    raise InputError("No blink was found.")


def _paired(runs: Sequence[Prepared], condition: Condition) -> Case:
    mixed, clean = _with_role(runs, "paired-input")[0], _with_role(runs, "paired-truth")[0]
    good = mixed.good & clean.good
    good &= np.cumsum(good) <= round(condition.duration * clean.recording.sfreq)
    base = clean.recording.take(good)
    artifact = mixed.recording.take(good).signals - base.signals
    return _add(base, condition.strength * artifact, _blinks(base.with_signals(artifact)))


def _mixture(runs: Sequence[Prepared], condition: Condition) -> Case:
    source, lent = _find_donor(runs, condition.duration)
    pieces = [
        piece
        for run in _with_role(runs, "clean")
        for piece in truth.clean_pieces(
            run.recording, run.good & ~(lent if run is source else np.False_)
        )
    ]
    clean = truth.join(pieces) if pieces else source.recording.take(slice(0))
    if clean.duration < (needed := min(_SHORTEST_TRUTH_SECONDS, condition.duration)):
        raise InputError(
            f"Only {clean.duration:.1f} s are free of blinks; {needed:g} s are needed."
        )
    donor = source.recording.take(lent)
    length = min(clean.n_samples, donor.n_samples)
    clean = clean.take(slice(length))
    if condition.kind == "blink-free":
        return Case(clean, clean.data, {}, 0)
    blinks = _blinks(donor)
    artifact = _MIXERS[condition.kind](donor, blinks)[:, :length]
    added = replace(blinks, peaks=blinks.peaks[blinks.peaks < length], n_samples=length)
    if not added:
        raise InputError(f"The donor has no blink in its first {clean.duration:.1f} s.")
    return _add(clean, condition.strength * artifact, added)


def _find_donor(runs: Sequence[Prepared], duration: float) -> tuple[Prepared, Mask]:
    """Return the earliest stretch of `duration` seconds that has three blinks a minute."""
    needed = max(1, int(duration / _SECONDS_PER_DONOR_BLINK))
    for run in _with_role(runs, "blinks"):
        length = round(duration * run.recording.sfreq)
        count = np.cumsum(run.good)
        for start in range(0, max(1, count[-1] - length + 1), length // 4):
            lent = run.good & (count > start) & (count <= start + length)
            if lent.any() and len(_blinks(run.recording.take(lent))) >= needed:
                return run, lent
    raise InputError(f"No stretch of {duration:g} s has {needed} blinks to donate.")


def _add(clean: Recording, artifact: Floats, blinks: Blinks) -> Case:
    mixed = clean.with_signals(clean.signals + artifact)
    return Case(mixed, clean.data, epochs.mixture_windows(blinks), len(blinks))


def _restricted(case: Case, condition: Condition) -> Case:
    """Keep the condition's channels; the blinks were found and mixed on all of them."""
    recording, clean = case.recording.with_signals(_single(case.recording.signals)), case.truth
    if condition.channels is not None:
        rows = nearest_channels(condition.channels, recording.ch_names)
        if not rows:
            raise InputError(f"No channel is at or near {', '.join(condition.channels)}.")
        recording = convert.with_blink_channels(recording.pick(rows))
        clean = None if clean is None else clean[rows]
    if not condition.eog:
        recording = replace(recording, eog=recording.eog[:0], eog_names=())
    return replace(case, recording=recording, truth=None if clean is None else _single(clean))


def _with_role(runs: Sequence[Prepared], role: Role) -> list[Prepared]:
    found = [run for run in runs if role in run.roles and run.good.any()]
    if not found:
        raise InputError(f"The dataset has no usable {role!r} recording of this subject.")
    return found


def _blinks(recording: Recording) -> Blinks:
    return detect_blinks(recording.frontal, recording.sfreq)


def _single(signals: Floats) -> Floats:
    """Round as outputs are stored, so that a method that changes nothing has no error at all."""
    return signals.astype(np.float32).astype(float)
