"""Rošťáková and Rosipal 2025: SPECTER 2.0 against SPECTER.

The paper can be read in two ways: the input's phase is final, or it only starts the iteration.
Each claim is judged under both.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from blinkbench import registry
from blinkbench.arrays import Floats
from blinkbench.evaluation.claims import Finding, every, higher, wilcoxon, within
from blinkbench.report.papers import panels, trialwise
from blinkbench.report.papers.looks import INPUT
from blinkbench.report.papers.panels import Grid
from blinkbench.report.papers.paper import Claim, Exhibit, Paper
from blinkbench.report.papers.study import Cases, Sample, Study
from blinkbench.report.papers.trialwise import OSF, RAW, REST, SIGNED, by_session, correlation

_WARPED = "+fix_signs=true+dtw=true"
_FIRST = "specter"
_READINGS = {"specter2": "specter2", "specter2, iterated": "specter2-iterated"}
_VERSIONS = {_FIRST: _FIRST} | _READINGS
_LEVEL = 0.05 / 19
_SAME_CORRELATION = 0.02


def _flips(cases: Cases, version: str) -> pd.DataFrame:
    def share(sample: Sample) -> Floats:
        output = sample.output(version + RAW)
        return registry.metrics()["sign_flip_ratio"](sample.input, output, sample.sfreq)

    return by_session(cases, version + RAW, share)


def _distances(cases: Cases, version: str) -> pd.DataFrame:
    """Return the mean distance of the warping path from real time, once signs are corrected."""

    def mean(sample: Sample) -> Floats:
        pair = (
            trialwise.trials(sample, x, REST)
            for x in (sample.input, sample.output(version + SIGNED))
        )
        distance = registry.metrics()["dtw_distance"]
        return np.mean(
            [distance(*trial, sample.sfreq) for trial in zip(*pair, strict=True)], axis=0
        )

    return by_session(cases, version + SIGNED, mean)


def _ends(cases: Cases) -> Grid:
    sample = cases.first
    row = sample.rows("C3")[0]
    signals = {INPUT: sample.input} | {v: sample.output(v + RAW) for v in (_FIRST, "specter2")}
    spans = {"first": sample.around(0, 2), "last": sample.around(len(sample.times), 2)}
    plots = [
        panels.lines(
            f"{sample.names[row]}, the {name} 2 s",
            sample.times[span],
            {series: data[row, span] for series, data in signals.items()},
        )
        for name, span in spans.items()
    ]
    return Grid([plots], 1.8)


def _flip_boxes(cases: Cases) -> Grid:
    table = pd.concat({name: _flips(cases, version) for name, version in _VERSIONS.items()}, axis=1)
    groups = {site: table.xs(site, axis=1, level=1) for site in table.columns.unique(1)}
    labels = ("Electrode", "Share of intervals with the wrong sign")
    return Grid([[panels.grouped("boxes", "", groups, labels)]], 2.4)


def _correlations(cases: Cases) -> Grid:
    stages = {"with DTW": _WARPED, "without DTW": SIGNED}
    return trialwise.per_session_grid(
        {
            f"{version}, {stage}": correlation(cases, version + suffix)
            for version in (_FIRST, "specter2")
            for stage, suffix in stages.items()
        }
    )


def _distance_tests(version: str, cases: Cases) -> dict[str, Finding]:
    first, second = _distances(cases, _FIRST), _distances(cases, version)
    return {site: wilcoxon(first[site], second[site], "greater", _LEVEL, True) for site in first}


def _distance_table(cases: Cases) -> pd.DataFrame:
    columns = {f"{_FIRST} (samples)": _distances(cases, _FIRST).mean()}
    for name, version in _READINGS.items():
        columns[name] = _distances(cases, version).mean()
        tests = _distance_tests(version, cases)
        columns[f"p, {name}"] = pd.Series({site: t.tests[0]["p"] for site, t in tests.items()})
    return pd.DataFrame(columns).rename_axis("Electrode").reset_index()


def _exhibits(study: Study) -> Iterator[Exhibit]:
    cases = trialwise.having(study.where("trials"), REST)
    for name, caption, chosen, make in (
        (
            "fig-01",
            "Both ends of a recording as each version rebuilds them, uncorrected.",
            cases.example(),
            _ends,
        ),
        (
            "fig-02",
            "The share of 100 ms intervals whose sign the heuristic would change.",
            cases,
            _flip_boxes,
        ),
        (
            "fig-03",
            "Median correlation with the input over rest trials, signs corrected.",
            cases,
            _correlations,
        ),
        (
            "dtw-tests",
            "Mean DTW distance over rest trials, and the one-sided Wilcoxon tests.",
            cases,
            _distance_table,
        ),
    ):
        yield Exhibit(name, caption, chosen, make)


def _flips_between(version: str, low: float, high: float, cases: Cases) -> Finding:
    return within(_flips(cases, version).mean(axis=1), low, high)


def _fewer_flips(version: str, cases: Cases) -> Finding:
    return higher(*(_flips(cases, name).mean(axis=1) for name in (_FIRST, version)))


def _nearer_in_time(version: str, cases: Cases) -> Finding:
    return every(_distance_tests(version, cases))


def _higher_without_dtw(version: str, cases: Cases) -> Finding:
    return higher(*(correlation(cases, name + SIGNED).mean(axis=1) for name in (version, _FIRST)))


def _no_lower_with_dtw(version: str, cases: Cases) -> Finding:
    second, first = (correlation(cases, name + _WARPED).mean(axis=1) for name in (version, _FIRST))
    return within(second - first, low=-_SAME_CORRELATION)


def _claims(study: Study) -> Iterator[Claim]:
    cases = trialwise.having(study.where("trials"), REST)
    statement = "SPECTER gives about half of the intervals the wrong sign"
    yield Claim(
        statement, "about 0.5", "fig. 2", OSF, cases, partial(_flips_between, _FIRST, 0.4, 0.6)
    )
    for reading, version in zip(("phase kept", "phase iterated"), _READINGS.values(), strict=True):
        for statement, printed, place, judge in (
            (
                "Share of intervals with the wrong sign in SPECTER 2.0",
                "0.10 to 0.19",
                "fig. 2",
                partial(_flips_between, version, 0.10, 0.19),
            ),
            (
                "SPECTER has more wrong signs than SPECTER 2.0",
                "0.5 against 0.10 to 0.19",
                "fig. 2",
                partial(_fewer_flips, version),
            ),
            (
                "SPECTER's DTW distance exceeds SPECTER 2.0's at every electrode",
                "p about 1e-17, under 0.0026, at all 19",
                "section 5",
                partial(_nearer_in_time, version),
            ),
            (
                "Without DTW, SPECTER 2.0 correlates more with the input at rest than SPECTER",
                "higher",
                "fig. 3",
                partial(_higher_without_dtw, version),
            ),
            (
                "With DTW, SPECTER 2.0's correlation at rest less SPECTER's",
                "higher or comparable",
                "fig. 3",
                partial(_no_lower_with_dtw, version),
            ),
        ):
            yield Claim(f"{statement} ({reading})", printed, place, OSF, cases, judge)


PAPER = Paper("SPECTER 2.0 (Rošťáková and Rosipal 2025)", _exhibits, _claims)
