"""What differs between a baseline and a measurement."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from blinkbench.base.metric import Metric
from blinkbench.scoring.tables import KEPT
from blinkbench.verification.baseline import Baseline
from blinkbench.verification.measure import REAL_SCORES, Measurement

BETTER, WORSE, CHANGED = "better", "worse", "changed"


class Change(NamedTuple):
    """One row of the gate's table, as text."""

    method: str
    verdict: str
    metric: str = ""
    condition: str = ""
    baseline: str = ""
    now: str = ""
    change: str = ""
    tolerance: str = ""


def differences(
    method: str,
    baseline: Baseline | None,
    measured: Measurement | None,
    metrics: Mapping[str, Metric[Any]],
) -> Iterator[Change]:
    """Yield every difference; `measured` is None for a method that no longer exists."""
    if measured is None:
        yield Change(method, "method removed")
        return
    if baseline is None:
        yield Change(method, "not in the baseline")
        return
    comparable = []
    for condition in baseline.status | measured.status:
        if condition in baseline.later_conditions:
            continue
        before, now = (
            baseline.status.get(condition, "absent"),
            measured.status.get(condition, "absent"),
        )
        if before == now:
            comparable.append(condition)
        else:
            reason = measured.reasons.get(condition)
            verdict = f"{now}: {reason}" if reason else "status changed"
            yield Change(method, verdict, "status", condition, before, now)
    for metric in baseline.scores | measured.scores:
        if baseline.predates(metric):
            continue
        accepted, found = baseline.scores.get(metric, {}), measured.scores.get(metric, {})
        if missing := [c for c in comparable if c in accepted and c not in found]:
            yield Change(method, "row missing", metric, ", ".join(missing))
        if added := [c for c in comparable if c in found and c not in accepted]:
            yield Change(method, "not in the baseline", metric, ", ".join(added))
        for condition in (c for c in comparable if c in accepted and c in found):
            (old, tolerance), new = accepted[condition], found[condition]
            if not accepted[condition].allows(new):
                verdict = _direction(old, new, re.split("[/:]", metric)[0], metrics)
                numbers = f"{old:.5g}", f"{new:.5g}", f"{new - old:+.3g}", f"{tolerance:g}"
                yield Change(method, verdict, metric, condition, *numbers)


def _direction(old: float, new: float, name: str, metrics: Mapping[str, Metric[Any]]) -> str:
    if math.isnan(old) or math.isnan(new):
        return "undefined now" if math.isnan(new) else "defined now"
    if name in REAL_SCORES:
        improved = abs(new - 1) < abs(old - 1) if name in KEPT else new < old
    elif (metric := metrics[name]).compares == "input":
        return CHANGED  # nearer to the input is not better or worse in itself
    elif metric.direction == "target":
        improved = abs(new - metric.best) < abs(old - metric.best)
    else:
        improved = (new > old) == (metric.direction == "higher")
    return BETTER if improved else WORSE
