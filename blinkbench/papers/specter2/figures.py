"""Figures 1-3, and the tests of the DTW distance."""

from collections.abc import Iterator

import pandas as pd

from blinkbench.papers import trialwise
from blinkbench.papers.exhibits import Exhibit
from blinkbench.papers.selection import Cases, where
from blinkbench.papers.specter2 import (
    FIRST,
    PHASES,
    WARPED,
    distance_tests,
    distances,
    flips,
    row_of,
)
from blinkbench.papers.stored import PaperResults
from blinkbench.papers.trialwise import RAW, REST, SIGNED, correlation
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid
from blinkbench.viz.style import INPUT

_PRINTED_FLIPS = (0.10, 0.19, 0.5)
_HIGHEST_SHOWN = 0.9999


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    cases = trialwise.having(where(results, "trials"), REST)
    yield Exhibit("fig-01", cases.example(), _ends)
    yield Exhibit("fig-02", cases, _flip_boxes)
    yield Exhibit("fig-03", cases, _correlations)
    yield Exhibit("dtw-tests", cases, _distance_table)


def _versions(cases: Cases) -> dict[str, str]:
    return {FIRST: FIRST} | PHASES | cases.guests()


def _ends(cases: Cases) -> Grid:
    sample = cases.first
    row = sample.rows("C3")[0]
    shown = FIRST, "specter2", *cases.guests()
    signals = {INPUT: sample.input} | {v: sample.output(row_of(cases, v, RAW)) for v in shown}
    plots = []
    for end, centre in (("first", 0), ("last", len(sample.times))):
        span = sample.around(centre, 2)
        title = f"{sample.names[row]}, the {end} 2 s"
        series = {name: data[row, span] for name, data in signals.items()}
        plots.append(panels.lines(title, sample.times[span], series))
    return Grid([plots], 1.8)


def _flip_boxes(cases: Cases) -> Grid:
    table = pd.concat({name: flips(cases, v) for name, v in _versions(cases).items()}, axis=1)
    groups = {site: table.xs(site, axis=1, level=1) for site in table.columns.unique(1)}
    labels = ("Electrode", "Share of intervals with the wrong sign")
    return Grid([[panels.grouped("boxes", "", groups, labels, across=_PRINTED_FLIPS)]], 2.4)


def _correlations(cases: Cases) -> Grid:
    rows = {
        f"{name}, {stage}": version + suffix
        for name, version in ({FIRST: FIRST} | PHASES).items()
        for stage, suffix in (("with DTW", WARPED), ("without DTW", SIGNED))
    } | cases.guests()
    tables = {k: correlation(cases, v).clip(upper=_HIGHEST_SHOWN) for k, v in rows.items()}
    return trialwise.per_session_grid(cases, tables, REST, yscale="logit")


def _distance_table(cases: Cases) -> pd.DataFrame:
    columns = {}
    for name, version in _versions(cases).items():
        columns[name] = distances(cases, version).mean()
        if version != FIRST:
            tests = distance_tests(version, cases)
            columns[f"p, {name}"] = pd.Series({site: t.tests[0]["p"] for site, t in tests.items()})
    table = pd.DataFrame(columns).assign(**{"p printed": "1e-17"})
    return table.rename_axis("Electrode").reset_index()
