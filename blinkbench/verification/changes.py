"""What differs from a baseline: in short, as Markdown for a pull request, and as JUnit XML."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple
from xml.etree import ElementTree

import pandas as pd

from blinkbench.base.metric import Metric
from blinkbench.report import document
from blinkbench.report.document import Block, Group, Heading, Table, Text
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.records import KEPT
from blinkbench.verification.baseline import Baseline

REAL_SCORES = ("real_error", *KEPT, "real_damage")
BETTER, WORSE, CHANGED = "better", "worse", "changed"
# A change without a metric concerns the whole method.
_MAIN = ("", "status", *REAL_SCORES[:2], "rrmse", *REAL_SCORES[2:])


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


Changes = Mapping[str, Sequence[Change]]


def changes_from(
    baseline: Baseline,
    method: str,
    outcomes: Mapping[str, Outcome],
    scores: pd.Series,
    metrics: Mapping[str, Metric[Any]],
) -> Iterator[Change]:
    """A condition whose status has changed has only that row."""
    passed_over = set()
    for condition in {**baseline.status, **outcomes}:
        before, outcome = baseline.status.get(condition, "absent"), outcomes.get(condition)
        now = outcome.status if outcome else "absent"
        if before != now:
            passed_over.add(condition)
            verdict = f"{now}: {outcome.reason}" if outcome and outcome.reason else "status changed"
            yield Change(method, verdict, "status", condition, before, now)
    for (metric, condition), old, new, tolerance, only in baseline.differing(scores).itertuples():
        if condition in passed_over:
            continue
        if only:
            verdict = "row missing" if only == "claimed" else "not in the baseline"
            yield Change(method, verdict, metric, condition)
        else:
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


def headline(changes: Changes, accepted: bool = False) -> str:
    moved = [method for method, rows in changes.items() if rows]
    if not moved:
        return f"All {len(changes)} checked methods match the baseline."
    if accepted:
        return f"Accepted the scores of {', '.join(moved)}."
    count = f"{len(moved)} of {len(changes)}"
    return f"{count} checked methods differ from the baseline: {', '.join(moved)}."


def summary(changes: Changes, accepted: bool = False) -> Iterator[Block]:
    """Yield what changed in the scores that are ranked by, and a sentence on each method's rest."""
    yield Text([headline(changes, accepted)])
    main = [row for rows in changes.values() for row in rows if row.metric in _MAIN]
    if main:
        yield _table(sorted(main, key=lambda row: _MAIN.index(row.metric)))
    sentences = []
    for method, rows in changes.items():
        if others := [row for row in rows if row.metric not in _MAIN]:
            counts = Counter(r.verdict if r.verdict in (WORSE, BETTER) else CHANGED for r in others)
            names = dict.fromkeys(re.split("[/:]", row.metric)[0] for row in others)
            told = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
            sentences.append(f"Other values of {method}: {told}, in {', '.join(names)}.")
    yield Text(sentences, "list")


def markdown(changes: Changes) -> str:
    blocks = [Heading("blinkbench check", 1), *summary(changes)]
    if others := [row for rows in changes.values() for row in rows if row.metric not in _MAIN]:
        blocks.append(Group([_table(others)], "folded", "The other values"))
    return document.markdown(blocks)


def junit(changes: Changes) -> str:
    """Return one test case per method."""
    failures = sum(map(bool, changes.values()))
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(
        root, "testsuite", name="blinkbench check", tests=str(len(changes)), failures=str(failures)
    )
    for method, rows in changes.items():
        case = ElementTree.SubElement(suite, "testcase", classname="blinkbench.check", name=method)
        if rows:
            failure = ElementTree.SubElement(case, "failure", message=f"{len(rows)} differences")
            # XML cannot hold control characters, which a method's error message might.
            failure.text = re.sub(r"[\x00-\x08\x0b-\x1f]", "?", markdown({method: rows}))
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="unicode", xml_declaration=True) + "\n"


def _table(changes: list[Change]) -> Table:
    return Table("changes", "", pd.DataFrame(changes).rename(columns=str.title))
