"""Runs the `check` suite afresh, with the workflow's functions but none of its cached files."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from blinkbench.base import registry
from blinkbench.cases.build import build_cases
from blinkbench.cases.case import Case
from blinkbench.cases.prepare import prepare_session
from blinkbench.core.hashes import derive_seed
from blinkbench.leaderboard.audit import root
from blinkbench.pipeline.selection import select_metrics
from blinkbench.pipeline.suite import load_suite
from blinkbench.runner.oracle import run_oracle
from blinkbench.runner.outcome import Outcome
from blinkbench.runner.runner import Runner
from blinkbench.runner.training import trial_params
from blinkbench.scoring.measuring import run_case
from blinkbench.scoring.scores import score_case
from blinkbench.scoring.tables import KEPT

ScoreTable = dict[str, dict[str, float]]  # by metric and window, then by condition

REAL_SCORES = ("real_error", *KEPT, "real_damage")

_FP1 = {"channels": ("Fp1",)}


@dataclass(frozen=True)
class Measurement:
    """One method's status and, unless that is ok, the reason, by condition; and its scores."""

    status: dict[str, str] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    scores: ScoreTable = field(default_factory=dict)


class Bench:
    """The suite's cases and metrics, on which methods are measured."""

    def __init__(self, workdir: Path) -> None:
        self._workdir, self._suite = workdir, load_suite("check")
        self._metrics = select_metrics(self._suite).values()
        dataset = self._suite.datasets[0]
        runs = prepare_session(dataset.manifest(), dataset.chosen()[0], self._suite.preparation)
        self._cases, self._fp1_cases = dict[str, Case](), dict[str, Case]()
        band = self._suite.preparation.pass_band
        for condition in self._suite.conditions:
            self._cases |= build_cases(runs, condition, band)
            self._fp1_cases |= build_cases(runs, condition.model_copy(update=_FP1), band)

    @contextmanager
    def measuring(self, method: str) -> Iterator[Callable[..., Measurement]]:
        """Yield a function that measures `method`: with 0 as it is, else on a seeded nudge.

        It leaves out the conditions that it is given as `without`.
        """
        if method == registry.ORACLE:
            yield partial(
                self._measure, self._cases, lambda _, case: run_oracle(case.recording, case.truth)
            )
            return
        alone = registry.describe_method(method)["single_channel"]
        with (
            trial_params(method, self._workdir) as params,
            Runner(method, self._workdir, self._suite.time_limit) as runner,
        ):

            def run(name: str, case: Case) -> Outcome:
                return run_case(runner, case, params, [derive_seed(self._suite.seed, name, method)])

            yield partial(self._measure, self._fp1_cases if alone else self._cases, run)

    def _measure(
        self,
        cases: dict[str, Case],
        run: Callable[[str, Case], Outcome],
        nudge: int,
        without: Collection[str] = (),
    ) -> Measurement:
        result = Measurement()
        for name, case in cases.items():
            if name in without:
                continue
            if nudge:
                case = case.nudged(nudge)
            outcome = run(name, case)
            result.status[name] = outcome.status
            if outcome.status != "ok":
                result.reasons[name] = outcome.reason
                continue
            for key, value in self._score(case, outcome).items():
                result.scores.setdefault(key, {})[name] = value
        return result

    def _score(self, case: Case, outcome: Outcome) -> dict[str, float]:
        """Return means over all channels, with each curve reduced to its mean."""
        if real := outcome.real:
            values = [root(real.squared_error.mean()), *real.kept.mean(axis=0), real.damage.mean()]
            return dict(zip(REAL_SCORES, map(float, values), strict=True))
        scores = score_case(case, outcome, self._metrics)
        means, _ = scores.mean({metric.name: metric.if_undefined for metric in self._metrics})
        lines = defaultdict(list)
        for metric, window, value in zip(
            scores.metrics, scores.windows, means.tolist(), strict=True
        ):
            name = re.sub(r":[^-]*$", "", metric)
            lines[name if window == "whole" else f"{name}/{window}"].append(value)
        return {name: sum(values) / len(values) for name, values in sorted(lines.items())}
