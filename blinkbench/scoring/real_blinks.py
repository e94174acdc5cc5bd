"""Measures a method on real blinks, from what it does to signals added to the recording.

A recording is x = b + a, brain and artifact, and its surrogate s has the statistics of b. The
method cleans x + s into y, whose ground truth is b + s. It cannot tell b from s, so on average
<y, b> = <y, s>, |b| = |s| and <b, s> = 0. Then |y - (b + s)|^2 = |y|^2 - 4 <y, s> + 2 |s|^2, in
which all is known. Running x - s too, and averaging, cancels the chance term <b, s>.

The injected responses ride on the same runs, so that a method cannot behave in one way for the
error and in another for the responses.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from blinkbench.cases.injection import Injection
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.intervals import around, intervals
from blinkbench.core.recording import Recording
from blinkbench.runner.outcome import Outcome, RealScores, combined

STIMULUS = "stimulus"

# A row per run: the sign of the surrogate, of the evoked response, and of the other responses.
# The columns are orthogonal, so the outputs' mean, signed by one, is what passed of that signal.
_SIGNS = np.array([[1, 1, 1], [-1, 1, -1], [1, -1, -1], [-1, -1, 1]], np.float32)
# From an event: the baseline's start, the window of the mean amplitude, and the response's end.
_EPOCH_SECONDS = (-0.2, 0.25, 0.45, 0.8)
_EXCERPT_SECONDS = 6


def measure_real_blinks(
    run: Callable[[Recording], Outcome],
    recording: Recording,
    injection: Injection,
    told: bool = True,
) -> Outcome:
    """Return the runs' joint outcome, with `RealScores` in place of an output.

    The method is `told` of the recording's own events and of the injected ones, or of none.
    """
    name = STIMULUS
    while name in recording.events:
        name += "'"
    events = {**recording.events, name: injection.onsets} if told else {}
    responses, outcomes, by_surrogate = injection.responses(), [], []
    others = responses[1:].sum(axis=0)
    injected = np.array([evoked * responses[0] + rest * others for _, evoked, rest in _SIGNS])
    eeg, signals = slice(recording.n_channels), recording.signals
    for surrogate in injection.surrogates:
        inputs, outputs = np.empty((2, *injected.shape), np.float32)
        for given, output, sign, added in zip(inputs, outputs, _SIGNS[:, 0], injected, strict=True):
            mixed = signals + sign * surrogate
            mixed[eeg] += added
            # Rounded, so that the lowest bits do not betray what was added.
            given[:] = (mixed := mixed.astype(np.float32))[eeg]
            outcome = run(recording.with_signals(mixed, events=events))
            if outcome.output is None:
                return outcome
            output[:] = outcome.output
            outcomes.append(replace(outcome, output=None, diagnostics={}))
        by_surrogate.append(
            _scores(inputs, outputs, injected, surrogate[eeg], responses, injection, recording)
        )
    return replace(
        combined(outcomes), real=RealScores(*map(np.array, zip(*by_surrogate, strict=True)))
    )


def _scores(
    inputs: Floats,
    outputs: Floats,
    injected: Floats,
    surrogate: Floats,
    responses: Floats,
    injection: Injection,
    recording: Recording,
) -> RealScores:
    """Score one surrogate's runs, (runs, channels, samples), which have the `_SIGNS`."""
    during, between, power = (
        injection.during,
        injection.usable & ~injection.during,
        _power(surrogate),
    )
    of_surrogate, of_evoked, of_others = np.tensordot(_SIGNS.T / len(_SIGNS), outputs, 1)
    length = round(_EPOCH_SECONDS[-1] * recording.sfreq)
    trials = around(injection.onsets[injection.with_blink], 0, length, recording.n_samples)

    def distance(surrogates: float, truth: Floats | float = 0.0) -> Floats:
        """Return the runs' mean squared distance from `truth`, responses and `surrogates` s."""
        gaps = (
            y - truth - added - surrogates * sign * surrogate
            for y, added, sign in zip(outputs, injected, _SIGNS[:, 0], strict=True)
        )
        return np.mean(list(map(_power, gaps)), axis=0)

    evoked, others = _power(responses[0]), _power(responses[1:].sum(axis=0))
    whole = (2 * power + evoked + others)[during].sum()  # of b + s and the responses
    errors = (distance(2) - 2 * power) / whole  # as |y - 2s|^2 - 2|s|^2, which is the same sum
    true_error = floor = np.nan
    if (truth := injection.truth) is not None:
        excess = (_power(truth) - power)[during].sum()
        true_error, floor = distance(1, truth)[during].sum() / (whole + excess), excess / whole
    by_blink = np.array([errors[start:stop].sum() for start, stop in intervals(during)])
    size = min(round(_EXCERPT_SECONDS * recording.sfreq), recording.n_samples)
    start = intervals(during)[by_blink.argmax()].mean() - size / 2
    shown = np.arange(size) + int(np.clip(start, 0, recording.n_samples - size))
    return RealScores(
        by_blink,
        _distortion(inputs, outputs, surrogate, of_surrogate, between),
        np.r_[_shares(of_evoked, responses[:1], trials), _shares(of_others, responses[1:], trials)],
        np.array([true_error, floor]),
        # In the first two runs, all but the evoked response cancels.
        _average(outputs[:2].mean(axis=0) - responses[0], injection, recording.sfreq),
        np.array([shown, outputs[:, shown_row(recording), shown].mean(axis=0)]),
    )


def _distortion(
    inputs: Floats, outputs: Floats, surrogate: Floats, passed: Floats, samples: Mask
) -> Floats:
    """Return what became of the surrogate, and what was added, relative to the EEG.

    What a method adds to every run cancels in what `passed`. It shows as a channel's power beyond
    the share of its input that the surrogate kept. Removing a blink's tail adds none.
    """
    weights = samples.astype(np.float32)
    changes = (y - x for y, x in zip(outputs, inputs, strict=True))
    given, made, changed, own, kept, lost = (
        np.mean([np.square(run) @ weights for run in runs], axis=0, dtype=float)
        for runs in (inputs, outputs, changes, [surrogate], [passed], [passed - surrogate])
    )
    added = np.clip(made - given * kept / own, 0, changed).sum() / given.sum()
    return np.sqrt(lost.sum() / own.sum() + added)


def shown_row(recording: Recording) -> int:
    return (*recording.blink_channels, 0)[0]


def _power(signals: Floats) -> Floats:
    """Sum the squares over channels, (samples,)."""
    return np.einsum("cs,cs->s", signals, signals).astype(float)


def _shares(passed: Floats, injected: Floats, samples: Mask) -> Floats:
    """Regress what `passed` on the `injected` responses, (responses, channels, samples)."""
    design = injected.compress(samples, axis=2).reshape(len(injected), -1).astype(float)
    return np.linalg.lstsq(design @ design.T, design @ passed.compress(samples, axis=1).ravel())[0]


def _average(wrong: Floats, injection: Injection, sfreq: float) -> Floats:
    """Measure each trial's mean amplitude at 250-450 ms, against the 200 ms before its event.

    Returns (2, 3, channels). For all trials and for those without a blink, that is the mean of what
    is `wrong`, its standardised measurement error (Luck et al. 2021), and the number of trials.
    """
    before, first, last, after = np.rint(sfreq * np.array(_EPOCH_SECONDS)).astype(int)
    usable = np.pad(injection.usable, (-before, after))
    whole = usable[injection.onsets[:, None] + np.arange(after - before)].all(axis=1)
    amplitude, baseline = (
        wrong[:, injection.onsets[whole, None] + np.arange(*span)].mean(axis=2, dtype=float)
        for span in ((first, last), (before, 0))
    )
    values, found = amplitude - baseline, np.full((2, 3, len(wrong)), np.nan)
    for row, trials in zip(found, (values, values[:, ~injection.with_blink[whole]]), strict=True):
        row[2] = count = trials.shape[1]
        if count > 1:
            row[:2] = trials.mean(axis=1), trials.std(axis=1, ddof=1) / np.sqrt(count)
    return found
