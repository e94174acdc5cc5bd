"""Builds one subject's cases for each condition."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from blinkbench.cases.case import Case
from blinkbench.cases.conditions import REAL, Condition
from blinkbench.cases.excerpts import excerpt_cases, held_out_case, trials_case
from blinkbench.cases.injection import make_injection
from blinkbench.cases.mixers import masked_artifact, pasted_cases, spatial_artifact
from blinkbench.cases.parts import clean_eeg, mixture, with_role, without_truth
from blinkbench.cases.prepare import Prepared
from blinkbench.cases.segmentation import Segmentation, segment
from blinkbench.cases.surrogate import make_surrogate
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.channels import nearest_channels
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.preprocessing.picking import with_blink_channels

_SHORTEST_TRUTH_SECONDS = 30.0
_SECONDS_PER_DONOR_BLINK = 20.0
_MIXERS = {"masked": masked_artifact, "spatial": spatial_artifact}


def build_cases(
    runs: Sequence[Prepared],
    condition: Condition,
    band: tuple[float, float] | None = None,
    seed: int = 0,
) -> dict[str, Case]:
    """Make the condition's cases by name, or raise an InputError that says why `runs` cannot.

    Only real blinks need a `seed`, and the `band` to which the runs were filtered.
    """
    if condition.kind in REAL:
        return {condition.name: _real(runs, condition, band, seed)}
    if condition.kind in ("repeated", "epoch"):
        cases = dict(pasted_cases(runs, condition))
    elif condition.kind == "excerpt":
        cases = dict(excerpt_cases(runs, condition))
    elif condition.kind == "held-out":
        cases = {"": held_out_case(runs, condition)}
    elif condition.kind == "trials":
        cases = {"": trials_case(runs, condition)}
    elif condition.kind == "untouched":
        cases = {"": _untouched(runs)}
    elif condition.kind == "paired":
        cases = {"": _paired(runs, condition)}
    else:
        cases = {"": _mixture(runs, condition)}
    numbered = condition.stretches * condition.donors > 1
    return {
        f"{condition.name}:{number}" if numbered else condition.name: _restricted(case, condition)
        for number, case in cases.items()
    }


def _untouched(runs: Sequence[Prepared]) -> Case:
    for run in with_role(runs, "blinks"):
        recording = run.recording.take(run.good)
        if blinks := detect_blinks(recording):
            return without_truth(recording, blinks)
    raise InputError("No blink was found.")


def _real(
    runs: Sequence[Prepared], condition: Condition, band: tuple[float, float] | None, seed: int
) -> Case:
    calibration = None
    if condition.kind == "online":
        calibration, runs = _split_off_calibration(runs, condition.training, seed)
    if condition.mixer:
        whole = _mixture(runs, condition.model_copy(update={"kind": condition.mixer}))
        found = segment(whole.recording)
    else:
        recording, found = _first_segmented(runs, condition.duration)
        whole = Case(recording, None, {}, 0)
    case = _restricted(replace(whole, training=calibration), condition)
    injected = real_case(case.recording, found, condition.twins, band, seed, case.truth)
    return replace(injected, training=case.training)


def real_case(
    recording: Recording,
    found: Segmentation,
    n_surrogates: int,
    band: tuple[float, float] | None,
    seed: int,
    truth: Floats | None = None,
) -> Case:
    """Make a case of real blinks. Only a mixture that is treated as real has a `truth`."""
    injection = make_injection(recording, found, n_surrogates, band, seed, truth)
    return Case(recording, None, {}, len(found.blinks), found.blinks.peaks, injection=injection)


def _first_segmented(runs: Sequence[Prepared], duration: float) -> tuple[Recording, Segmentation]:
    """Return the earliest stretch that has enough blinks, and enough EEG between them."""
    reasons = []
    for run, samples in _stretches(runs, duration):
        try:
            recording = run.recording.take(samples)
            return recording, segment(recording)
        except InputError as reason:
            reasons.append(reason)
    raise reasons[0]


def _paired(runs: Sequence[Prepared], condition: Condition) -> Case:
    mixed, clean = with_role(runs, "paired-input")[0], with_role(runs, "paired-truth")[0]
    good = mixed.good & clean.good
    good &= np.cumsum(good) <= round(condition.duration * clean.recording.sfreq)
    base = clean.recording.take(good)
    artifact = mixed.recording.take(good).signals - base.signals
    return mixture(base, condition.strength * artifact, detect_blinks(base.with_signals(artifact)))


def _mixture(runs: Sequence[Prepared], condition: Condition) -> Case:
    source, lent = find_donor(runs, condition.duration)
    clean = clean_eeg(runs, [(source, lent)])
    if clean.duration < (needed := min(_SHORTEST_TRUTH_SECONDS, condition.duration)):
        raise InputError(
            f"Only {clean.duration:.1f} s are free of blinks; {needed:g} s are needed."
        )
    donor = source.recording.take(lent)
    length = min(clean.n_samples, donor.n_samples)
    clean = clean.take(slice(length))
    if condition.kind == "blink-free":
        return Case(clean, clean.data, {}, 0)
    blinks = detect_blinks(donor)
    artifact = _MIXERS[condition.kind](donor, blinks)[:, :length]
    added = replace(blinks, peaks=blinks.peaks[blinks.peaks < length], n_samples=length)
    if not added:
        raise InputError(f"The donor has no blink in its first {clean.duration:.1f} s.")
    return mixture(clean, condition.strength * artifact, added)


def find_donor(runs: Sequence[Prepared], duration: float) -> tuple[Prepared, Mask]:
    """Return the earliest stretch of `duration` seconds that has three blinks a minute."""
    needed = max(1, int(duration / _SECONDS_PER_DONOR_BLINK))
    for run, lent in _stretches(runs, duration):
        if len(detect_blinks(run.recording.take(lent))) >= needed:
            return run, lent
    raise InputError(f"No stretch of {duration:g} s has {needed} blinks to donate.")


def _stretches(runs: Sequence[Prepared], duration: float) -> Iterator[tuple[Prepared, Mask]]:
    """Yield overlapping stretches of the "blinks" runs' good samples, or a shorter run whole."""
    for run in with_role(runs, "blinks"):
        length = round(duration * run.recording.sfreq)
        count = np.cumsum(run.good)
        for start in range(0, max(1, count[-1] - length + 1), length // 4):
            yield run, run.good & (count > start) & (count <= start + length)


def _restricted(case: Case, condition: Condition) -> Case:
    """Keep the condition's channels; the blinks were found and mixed on all of them."""
    names = case.recording.ch_names
    rows = nearest_channels(condition.channels, names) if condition.channels else range(len(names))
    if not rows:
        raise InputError(f"No channel is at or near {', '.join(condition.channels or ())}.")

    def kept(recording: Recording) -> Recording:
        recording = with_blink_channels(recording.pick(rows))
        if not condition.eog:
            recording = replace(recording, eog=recording.eog[:0], eog_names=())
        return recording.with_signals(_single(recording.signals))

    return replace(
        case,
        recording=kept(case.recording),
        truth=None if case.truth is None else _single(case.truth[rows]),
        training=None if case.training is None else kept(case.training),
    )


def _single(signals: Floats) -> Floats:
    """Round as outputs are stored, so that a method that changes nothing has no error at all."""
    return signals.astype(np.float32).astype(float)


def _split_off_calibration(
    runs: Sequence[Prepared], seconds: float | None, seed: int
) -> tuple[Recording, list[Prepared]]:
    """Return the first `seconds` of the first run with blinks, and the runs without its first half.

    The calibration gets a surrogate of its own, so that its EEG is as strong as that to be cleaned.
    """
    run = with_role(runs, "blinks")[0]
    is_early = np.arange(len(run.good)) < len(run.good) // 2
    early = run.recording.take(run.good & is_early)
    try:
        found = segment(early)
    except InputError as error:
        raise InputError(f"In the calibration: {error}") from None
    surrogate = make_surrogate(early, found.quiet, found.during, np.random.default_rng([seed, 1]))
    calibration = early.with_signals(early.signals + surrogate, events={})
    later = replace(run, good=run.good & ~is_early)
    length = round((seconds or early.duration) * early.sfreq)
    return calibration.take(slice(length)), [later if one is run else one for one in runs]
