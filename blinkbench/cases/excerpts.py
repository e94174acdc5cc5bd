"""Real recordings, cut as the papers cut them. These cases have no ground truth."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np
from scipy import ndimage

from blinkbench.cases.case import Case
from blinkbench.cases.conditions import Condition
from blinkbench.cases.parts import with_role, without_truth
from blinkbench.cases.prepare import Prepared
from blinkbench.core.arrays import MICROVOLT, Ints
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import around
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import detect_blinks

_SMOOTHED_SAMPLES = 5


def excerpt_cases(runs: Sequence[Prepared], condition: Condition) -> list[tuple[str, Case]]:
    """Return the first `stretches` successive excerpts that each hold a blink."""
    cases = list(islice(_excerpts(runs, condition.duration), condition.stretches))
    if not cases:
        raise InputError(f"No stretch of {condition.duration:g} s has a blink.")
    return [(str(number), case) for number, case in enumerate(cases, 1)]


def _excerpts(runs: Sequence[Prepared], duration: float) -> Iterator[Case]:
    for run in with_role(runs, "blinks"):
        whole = run.recording.take(run.good)
        blinks, length = detect_blinks(whole), round(duration * whole.sfreq)
        for start in range(0, whole.n_samples - length + 1, length):
            peaks = blinks.peaks[(blinks.peaks >= start) & (blinks.peaks < start + length)] - start
            if len(peaks):
                excerpt = whole.take(slice(start, start + length))
                yield without_truth(excerpt, replace(blinks, peaks=peaks, n_samples=length))


def held_out_case(runs: Sequence[Prepared], condition: Condition) -> Case:
    """Test on the second `duration` seconds, and fit on the first `training` seconds or on those.

    As in Alkhoury et al. 2025, section 2.2.
    """
    run = with_role(runs, "blinks")[0]
    whole = run.recording.take(run.good)
    length = round(condition.duration * whole.sfreq)
    if whole.duration < 2 * condition.duration - 1:  # resampling can cost a sample at each join
        raise InputError(
            f"Only {whole.duration:.1f} s were recorded; {2 * condition.duration:g} s are needed."
        )
    test = whole.take(slice(length, 2 * length))
    if not (blinks := detect_blinks(test)):
        raise InputError(f"The second {condition.duration:g} s have no blink.")
    if condition.training is None:
        return without_truth(test, blinks)
    training = whole.take(slice(round(condition.training * whole.sfreq)))
    return replace(without_truth(test, blinks), training=training)


def trials_case(runs: Sequence[Prepared], condition: Condition) -> Case:
    """Mark the blink trials as "blink", and the rest trials within `rest_limit` as "non-blink".

    As in Rošťáková et al. 2025, sections 3.2 and 3.3.

    Where a dataset has cued trials, those of the first block are joined. Any other recording is
    cut into trials, and those in which the detector finds no blink count as rest.
    """
    cued = [run for run in runs if "trials" in run.roles]
    run = (cued or with_role(runs, "blinks"))[0]
    length = round(condition.trial * run.recording.sfreq)
    recording = _first_block(run, length) if cued else run.recording.take(run.good)
    count = min(recording.n_samples // length, int(condition.duration / condition.trial))
    recording = recording.take(slice(count * length))
    if not count or not (blinks := detect_blinks(recording)):
        raise InputError(f"No trial of {condition.trial:g} s has a blink.")
    if cued:
        starts = length * np.arange(count)
        blink, rest = (np.isin(starts, recording.events.get(k, [])) for k in ("blink", "rest"))
        # Cues are no stimuli, and would tell a method where the blinks are.
        recording = replace(recording, events={})
    else:
        blink = np.isin(np.arange(count), blinks.peaks // length)
        rest = ~np.isin(np.arange(count), np.flatnonzero(blinks.mask()) // length)
    largest = np.abs(recording.data).reshape(-1, count, length).max(axis=(0, 2))
    rest &= largest < condition.rest_limit * MICROVOLT
    if (seconds := rest.sum() * condition.trial) < condition.least_rest:
        raise InputError(
            f"{seconds:g} s of rest trials stay under the rest_limit of {condition.rest_limit:g} "
            f"µV; {condition.least_rest:g} s are needed."
        )
    windows = {"blink": np.repeat(blink, length), "non-blink": np.repeat(rest, length)}
    return Case(recording, None, windows, len(blinks), blinks.peaks)


def _first_block(run: Prepared, length: int) -> Recording:
    starts = run.recording.events.get("block1", np.empty(0, int))
    kept = around(starts, 0, length, len(run.good))
    if not len(starts) or np.sum(kept & run.good) != len(starts) * length:
        raise InputError(f"The first block has no trials of {length / run.recording.sfreq:g} s.")
    return _smoothed(run.recording.take(kept), length * np.arange(1, len(starts)))


def _smoothed(recording: Recording, joins: Ints) -> Recording:
    """Replace the five samples on each side of a join by their moving average."""
    near = around(joins, _SMOOTHED_SAMPLES, _SMOOTHED_SAMPLES, recording.n_samples)
    averaged = ndimage.uniform_filter1d(recording.signals, _SMOOTHED_SAMPLES)
    return recording.with_signals(np.where(near, averaged, recording.signals))
