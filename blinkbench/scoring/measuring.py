"""Runs a method on one case, as often as the case asks for."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from blinkbench.cases.case import Case
from blinkbench.runner.outcome import WITHOUT_EVENTS, Outcome, combined
from blinkbench.runner.runner import Runner
from blinkbench.scoring.real_blinks import measure_real_blinks


def with_rows_without_events(rows: Mapping[str, dict[str, Any]]) -> dict[str, dict[str, Any]]:
    """Follow the declaration of each row that uses events with that of one that is given none."""
    found = {}
    for row, declared in rows.items():
        found[row] = declared
        if "events" in declared["uses"]:
            uses = [what for what in declared["uses"] if what != "events"]
            found[row + WITHOUT_EVENTS] = declared | {"uses": uses}
    return found


def run_case(
    runner: Runner, case: Case, params: Mapping[str, Any], seeds: Sequence[int], row: str = ""
) -> Outcome:
    """Return the outcome with the first seed. A failure with any seed is the case's failure.

    The other `seeds` are used only for a method that draws random numbers, and not on real blinks.
    """
    if case.injection:
        clean: Callable[..., Outcome] = runner.stream if case.training else runner.run
        run = partial(clean, params={**params, "seed": seeds[0]}, training=case.training)
        return measure_real_blinks(
            run, case.recording, case.injection, not row.endswith(WITHOUT_EVENTS)
        )
    outcomes = []
    for seed in seeds:
        outcome = runner.run(case.recording, {**params, "seed": seed}, case.training)
        outcomes.append(outcome)
        if outcome.output is None or not outcomes[0].random:
            return outcome
    others = [one.output for one in outcomes[1:] if one.output is not None]
    return replace(combined(outcomes), repeats=others)
