"""Checks methods against the baseline of a work directory, or accepts what they score now."""

import logging
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from threadpoolctl import threadpool_limits

from blinkbench.base import registry
from blinkbench.core.errors import BlinkbenchError, InputError, unknown
from blinkbench.runner.outcome import FAILED
from blinkbench.verification.baseline import (
    FORMAT,
    baseline_file,
    derive,
    moved_conditions,
    nudges,
    read_baselines,
    write_baseline,
)
from blinkbench.verification.differences import Change, differences
from blinkbench.verification.measure import Bench

logger = logging.getLogger("blinkbench")


def check(
    workdir: Path, only: Sequence[str], cores: int, accept: bool, on_done: Callable[[str], None]
) -> dict[str, list[Change]]:
    """Return what differs for each method; with `accept`, also rewrite those baselines."""
    registry.use_workdir(workdir)
    folder = workdir / "results" / "baseline"
    baselines = read_baselines(folder)
    if not baselines and not accept:
        raise InputError(f"{folder} holds no baseline. Make one with: blinkbench check --accept")
    present = [*registry.list_methods(), registry.ORACLE]
    known = sorted({*present, *baselines})
    methods = list(dict.fromkeys(only)) or sorted(
        {*registry.default_methods(), registry.ORACLE, *baselines}
    )
    for name in only:
        if name not in known:
            raise unknown("method", name, known)
    metrics = registry.metrics()
    if not accept and any(baselines[m].later_conditions for m in methods if m in baselines):
        logger.warning("Some baselines lack the scores on real blinks. --accept adds them.")

    def check_one(method: str) -> list[Change]:
        baseline, path = baselines.get(method), baseline_file(folder, method)
        if method not in present:
            if accept:
                path.unlink()
            return list(differences(method, baseline, None, metrics))
        with bench.measuring(method) as measure:
            later = baseline.later_conditions if baseline and not accept else ()
            measured = measure(0, later)
            changes = list(differences(method, baseline, measured, metrics))
            if accept and (changes or (baseline and baseline.format < FORMAT)):
                for condition, status in measured.status.items():
                    if status in FAILED:
                        reason = measured.reasons[condition]
                        raise BlinkbenchError(f"{method} is not accepted: it fails. {reason}")
                held = set(measured.status) - moved_conditions(measured, baseline)
                nudged = nudges(measured, partial(measure, without=held))
                write_baseline(path, derive(measured, nudged, baseline))
        on_done(method)
        return changes

    # One thread each, as in the workflow: the order of a sum decides its rounding.
    with threadpool_limits(1), ThreadPoolExecutor(cores) as pool:
        bench = Bench(workdir)
        return dict(zip(methods, pool.map(check_one, methods), strict=True))
