"""Runs a method again with other seeds, if it draws random numbers."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from blinkbench.execution.outcome import Outcome, combined


def repeated(run: Callable[[int], Outcome], seeds: Sequence[int]) -> Outcome:
    """Return the outcome with the first seed. A failure with any seed is the case's failure."""
    outcomes = []
    for seed in seeds:
        outcomes.append(outcome := run(seed))
        if outcome.output is None or not outcomes[0].random:
            return outcome
    others = [one.output for one in outcomes[1:] if one.output is not None]
    return replace(combined(outcomes), repeats=others)
