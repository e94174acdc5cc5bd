"""Runs a method on one case, as often as the case asks for."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from blinkbench.cases.case import Case
from blinkbench.execution.outcome import Outcome, combined
from blinkbench.execution.runner import Runner
from blinkbench.scoring.real_blinks import probe


def run_case(
    runner: Runner, case: Case, params: Mapping[str, Any], seeds: Sequence[int]
) -> Outcome:
    """Return the outcome with the first seed. A failure with any seed is the case's failure.

    The other `seeds` are used only for a method that draws random numbers, and not on real blinks.
    """
    if case.probes:
        run = partial(runner.run, params={**params, "seed": seeds[0]})
        return probe(run, case.recording, case.probes)
    outcomes = []
    for seed in seeds:
        outcome = runner.run(case.recording, {**params, "seed": seed}, case.training)
        outcomes.append(outcome)
        if outcome.output is None or not outcomes[0].random:
            return outcome
    others = [one.output for one in outcomes[1:] if one.output is not None]
    return replace(combined(outcomes), repeats=others)
