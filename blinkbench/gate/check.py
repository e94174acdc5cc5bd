"""Checks methods against the baseline of a work directory, or accepts what they score now."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from threadpoolctl import threadpool_limits

from blinkbench.core import registry
from blinkbench.core.errors import BlinkbenchError, InputError, unknown
from blinkbench.execution.outcome import FAILED
from blinkbench.gate.baseline import (
    FORMAT,
    baseline_file,
    derive,
    nudges,
    read_baselines,
    write_baseline,
)
from blinkbench.gate.differences import Change, differences
from blinkbench.gate.measure import Bench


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
    for name in only:
        if name not in known:
            raise unknown("method", name, known)
    metrics = registry.metrics()

    def check_one(method: str) -> list[Change]:
        baseline, path = baselines.get(method), baseline_file(folder, method)
        if method not in present:
            if accept:
                path.unlink()
            return list(differences(method, baseline, None, metrics))
        with bench.measuring(method) as measure:
            measured = measure(0)
            changes = list(differences(method, baseline, measured, metrics))
            if accept and (changes or (baseline and baseline.format < FORMAT)):
                for condition, status in measured.status.items():
                    if status in FAILED:
                        reason = measured.reasons[condition]
                        raise BlinkbenchError(f"{method} is not accepted: it fails. {reason}")
                write_baseline(path, derive(measured, nudges(measured, measure), baseline))
        on_done(method)
        return changes

    # One thread each, as in the workflow: the order of a sum decides its rounding.
    with threadpool_limits(1), ThreadPoolExecutor(cores) as pool:
        bench = Bench(workdir)
        methods = list(dict.fromkeys(only)) or known
        return dict(zip(methods, pool.map(check_one, methods), strict=True))
