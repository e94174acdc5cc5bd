"""Measures a method on real blinks, from what it does to signals added to the recording.

A recording is x = b + a, brain and artifact, and its twin s has the statistics of b. The method
cleans x + s into y, whose truth is b + s. It cannot tell b from s, so on average <y, b> = <y, s>,
|b| = |s| and <b, s> = 0. Then |y - (b + s)|^2 = |y|^2 - 4 <y, s> + 2 |s|^2, in which all is known.
Running x - s too, and averaging, cancels the chance term <b, s>.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from blinkbench.cases.probes import Probes
from blinkbench.core.arrays import Floats
from blinkbench.core.intervals import intervals
from blinkbench.core.recording import Recording
from blinkbench.execution.outcome import Outcome, RealScores, combined

STIMULUS = "stimulus"
_RESPONSE_SECONDS = 0.8


def probe(run: Callable[[Recording], Outcome], recording: Recording, probes: Probes) -> Outcome:
    """Return the runs' joint outcome, with `RealScores` in place of an output."""
    outcomes = []
    for given in _inputs(recording, probes):
        outcomes.append(run(given))
        if outcomes[-1].output is None:
            return outcomes[-1]
    outputs = [outcome.output for outcome in outcomes]
    return replace(combined(outcomes), output=None, real=_scores(outputs, probes, recording.sfreq))


def _inputs(recording: Recording, probes: Probes) -> Iterator[Recording]:
    """Yield the recording plus and minus each twin, and then the wave.

    The stimuli come with the wave only: beside a twin they would tell where the blinks are.
    """
    wave = np.vstack([probes.wave, np.zeros_like(recording.eog)])
    name = STIMULUS
    while name in recording.events:
        name += "'"
    stimuli = {name: probes.onsets}
    given = recording.signals
    for added, events in [*((twin, {}) for twin in probes.twins), (wave, stimuli)]:
        for combine in (np.add, np.subtract):
            # Rounded, so that the lowest bits do not betray what was added.
            signals = combine(given, added, out=np.empty(given.shape, np.float32))
            yield recording.with_signals(signals, events={**recording.events, **events})


def _scores(outputs: Sequence[Any], probes: Probes, sfreq: float) -> RealScores:
    """The `outputs` are those for `_inputs`, each (channels, samples)."""
    *pairs, (plus, minus) = zip(outputs[::2], outputs[1::2], strict=True)
    by_twin = [
        _with_twin(*pair, twin, probes) for pair, twin in zip(pairs, probes.twins, strict=True)
    ]
    by_blink, damage, true_error = map(np.array, zip(*by_twin, strict=True))
    kept = _projection((plus - minus) / 2, probes, round(_RESPONSE_SECONDS * sfreq))
    return RealScores(by_blink, damage, kept, true_error)


def _with_twin(
    plus: Floats, minus: Floats, twin: Floats, probes: Probes
) -> tuple[Floats, float, float]:
    """Return each blink's share of the squared error, the damage, and the true squared error."""
    twin, during = twin[: len(plus)], probes.during
    passed, power = (plus - minus) / 2, _power(twin)
    # As |y - 2s|^2 - 2|s|^2, which is the same sum.
    errors = (_power(plus - 2 * twin) + _power(minus + 2 * twin)) / 2 - 2 * power
    by_blink = np.array([errors[start:stop].sum() for start, stop in intervals(during)])
    damage = np.sqrt(_power(passed - twin)[~during].sum() / power[~during].sum())
    true_error = np.nan
    if (truth := probes.truth) is not None:
        wrong = _power(plus - truth - twin) + _power(minus - truth + twin)
        true_error = wrong[during].sum() / (2 * (_power(truth) + power)[during].sum())
    return by_blink / (2 * power[during].sum()), damage, true_error


def _power(signals: Floats) -> Floats:
    """Sum the squares over channels, (samples,)."""
    return np.einsum("cs,cs->s", signals, signals, dtype=float)


def _projection(passed: Floats, probes: Probes, length: int) -> Floats:
    """Project the average of what `passed` of the wave on the average of the wave itself."""
    epochs = probes.onsets[:, None] + np.arange(length)
    found, planted = (
        np.pad(signals, [(0, 0), (0, length)])[:, epochs].mean(axis=1, dtype=float)
        for signals in (passed, probes.wave)
    )
    return np.array(np.vdot(found, planted) / np.vdot(planted, planted))
