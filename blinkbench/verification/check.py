"""Reruns the `check` suite with the workflow's functions, and sets its scores against baselines."""

import logging
import re
import sys
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple

import pandas as pd
from threadpoolctl import threadpool_limits

from blinkbench.base import registry
from blinkbench.cases.build import build_cases
from blinkbench.cases.case import Case
from blinkbench.cases.prepare import prepare_session
from blinkbench.core.errors import BlinkbenchError, InputError, unknown
from blinkbench.core.hashes import derive_seed
from blinkbench.leaderboard.validation import root
from blinkbench.pipeline.selection import select_metrics
from blinkbench.pipeline.suite import load_suite
from blinkbench.runner.oracle import oracle_outcome
from blinkbench.runner.outcome import FAILED, Outcome
from blinkbench.runner.runner import Runner
from blinkbench.runner.training import trial_params
from blinkbench.scoring.measuring import run_case
from blinkbench.scoring.scores import score_case
from blinkbench.verification.baseline import FORMAT, KEYS, Baseline, read_baselines
from blinkbench.verification.changes import REAL_SCORES, Change, changes_from

logger = logging.getLogger("blinkbench")

_FP1 = {"channels": ("Fp1",)}
_NO_BASELINE = Baseline(format=FORMAT, status={}, scores={})


class Measurement(NamedTuple):
    """One method's `outcomes` by condition, and its `scores` by metric and condition."""

    outcomes: dict[str, Outcome]
    scores: pd.Series


def check(workdir: Path, only: Sequence[str], cores: int, accept: bool) -> dict[str, list[Change]]:
    """Return what differs for each method; with `accept`, also rewrite those baselines."""
    registry.use_workdir(workdir)
    folder = workdir / "results" / "baseline"
    baselines = read_baselines(folder)
    if not baselines and not accept:
        raise InputError(f"{folder} holds no baseline. Make one with: blinkbench check --accept")
    present = [*registry.list_methods(), registry.ORACLE]
    for name in only:
        if name not in (known := sorted({*present, *baselines})):
            raise unknown("method", name, known)
    usual = sorted({*registry.default_methods(), registry.ORACLE, *baselines})
    methods = list(dict.fromkeys(only)) or usual
    if not accept and any(baselines[m].format < FORMAT for m in methods if m in baselines):
        logger.warning(
            "Some baselines are of an earlier release, whose cases differed, so their scores move "
            "even if the method is the same. Renew them with --accept."
        )

    def check_one(method: str) -> list[Change]:
        baseline, path = baselines.get(method, _NO_BASELINE), folder / f"{method}.yaml"
        if method not in present:
            if accept:
                path.unlink()
            return [Change(method, "method removed")]
        with bench.measuring(method) as measure:
            outcomes, scores = measure(0, bench.cases)
            changes = [Change(method, "not in the baseline")]
            if method in baselines:
                changes = list(changes_from(baseline, method, outcomes, scores, bench.metrics))
            if accept and (changes or baseline.format < FORMAT):
                for one in outcomes.values():
                    if one.status in FAILED:
                        raise BlinkbenchError(f"{method} is not accepted: it fails. {one.reason}")
                status = {condition: str(one.status) for condition, one in outcomes.items()}
                baseline.accepting(status, scores, lambda *how: measure(*how).scores).write(path)
        print(f"ran {method}", file=sys.stderr)
        return changes

    # One thread each, as in the workflow: the order of a sum decides its rounding.
    with threadpool_limits(1), ThreadPoolExecutor(cores) as pool:
        bench = Bench(workdir)
        return dict(zip(methods, pool.map(check_one, methods), strict=True))


class Bench:
    """The suite's `cases` and `metrics`, on which methods are measured."""

    def __init__(self, workdir: Path) -> None:
        self._workdir, self._suite = workdir, load_suite("check")
        self.metrics = select_metrics(self._suite)
        dataset = self._suite.datasets[0]
        runs = prepare_session(dataset.manifest(), dataset.chosen()[0], self._suite.preparation)
        self.cases, self._fp1_cases = dict[str, Case](), dict[str, Case]()
        band = self._suite.preparation.pass_band
        for condition in self._suite.conditions:
            self.cases |= build_cases(runs, condition, band)
            self._fp1_cases |= build_cases(runs, condition.model_copy(update=_FP1), band)

    @contextmanager
    def measuring(self, method: str) -> Iterator[Callable[[int, Collection[str]], Measurement]]:
        """Yield a function of a perturbation's seed, or 0 for none, and of the conditions."""
        if method == registry.ORACLE:
            yield partial(
                self._measure, self.cases, lambda _, c: oracle_outcome(c.recording, c.truth)
            )
            return
        alone = registry.describe_method(method)["single_channel"]
        with (
            trial_params(method, self._workdir) as params,
            Runner(method, self._workdir, self._suite.time_limit) as runner,
        ):

            def run(name: str, case: Case) -> Outcome:
                return run_case(runner, case, params, [derive_seed(self._suite.seed, name, method)])

            yield partial(self._measure, self._fp1_cases if alone else self.cases, run)

    def _measure(
        self,
        cases: dict[str, Case],
        run: Callable[[str, Case], Outcome],
        seed: int,
        conditions: Collection[str],
    ) -> Measurement:
        outcomes, rows = {}, []
        for name in filter(conditions.__contains__, cases):
            case = cases[name].perturbed(seed) if seed else cases[name]
            outcomes[name] = outcome = run(name, case)
            if outcome.status == "ok":
                rows += [(metric, name, value) for metric, value in self._score(case, outcome)]
        scores = pd.DataFrame(rows, columns=[*KEYS, "value"]).astype({"value": float})
        return Measurement(outcomes, scores.groupby(KEYS, sort=False)["value"].mean(skipna=False))

    def _score(self, case: Case, outcome: Outcome) -> list[tuple[str, float]]:
        """Return means over all channels. The points of a curve share a name."""
        if real := outcome.real:
            values = [root(real.squared_error.mean()), *real.kept.mean(axis=0), real.damage.mean()]
            return list(zip(REAL_SCORES, map(float, values), strict=True))
        scores = score_case(case, outcome, self.metrics.values())
        means, _ = scores.mean({name: one.if_undefined for name, one in self.metrics.items()})
        rows = []
        for metric, window, value in zip(scores.metrics, scores.windows, means, strict=True):
            name = re.sub(r":[^-]*$", "", metric)
            rows.append((name if window == "whole" else f"{name}/{window}", value))
        return sorted(rows)
