"""Triantafyllopoulos and Megalooikonomou 2014: CWT-Tucker against AWICA across thresholds."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from blinkbench.evaluation.claims import Finding, lower, within
from blinkbench.report.papers import panels
from blinkbench.report.papers.looks import INPUT, TRUTH
from blinkbench.report.papers.panels import Grid
from blinkbench.report.papers.paper import Claim, Exhibit, Origin, Paper
from blinkbench.report.papers.study import Cases, Missing, Study

_TUCKER, _AWICA = "cwt-tucker", "awica"
_SHOWN = ("Fp1", "Fp2", "F3", "C3", "P3", "O1")
_ORIGIN = Origin("One private recording of one man")
_MSE = "Mean square error (µV²)"


def _errors(cases: Cases, method: str) -> pd.DataFrame:
    """Return eq. 3 for each subject and each row of `method`, with the rows' thresholds."""
    labels = [label for label, found in cases.study.methods.items() if found["name"] == method]
    if not labels:
        raise Missing(f"No output of {method}.")
    scores = cases.scores("rmse")
    table = cases.by_subject(scores.assign(value=scores["value"] ** 2), labels)
    thresholds = [cases.study.methods[label]["parameters"]["threshold"] for label in labels]
    return table.set_axis(pd.MultiIndex.from_arrays([thresholds, labels]), axis=1)


def _by_threshold(cases: Cases, method: str) -> pd.DataFrame:
    return _errors(cases, method).T.groupby(level=0).mean(skipna=False).T


def _uncleaned(cases: Cases) -> pd.Series:
    errors = [np.mean((sample.input - sample.truth) ** 2) for sample in cases]
    return pd.Series(errors, [sample.subject for sample in cases]).groupby(level=0).mean()


def _relative(cases: Cases, method: str) -> pd.DataFrame:
    """Subjects' blinks differ tenfold in power, so claims are judged on this share."""
    return _by_threshold(cases, method).div(_uncleaned(cases), axis=0)


def _error_by_threshold(cases: Cases) -> Grid:
    def panel(title: str, part: Cases) -> panels.Panel:
        means = pd.DataFrame({m: _by_threshold(part, m).mean() for m in (_TUCKER, _AWICA)})
        series = {INPUT: np.full(len(means), _uncleaned(part).mean())} | dict(means)
        top = 1.08 * np.nanmax(list(series.values()))
        return panels.lines(
            title, means.index, series, ("Threshold", _MSE), markers=True, ylim=(0, top)
        )

    each = [panel(sample.session, cases.only([sample])) for sample in cases]
    return Grid(panels.wrapped([panel("Mean of the subjects", cases), *each], 3), 1.6)


def _best_result(method: str, cases: Cases) -> Grid:
    sample = cases.first
    threshold, label = _errors(cases, method).iloc[0].idxmin()
    signals = {INPUT: sample.input, TRUTH: sample.truth, method: sample.output(label)}
    rows = []
    for row in sample.rows(*_SHOWN):
        low, extent = sample.input[row].min(), np.ptp(sample.input[row])
        scaled = {name: (signal[row] - low) / extent for name, signal in signals.items()}
        title = f"{sample.names[row]}, threshold {threshold:g}"
        rows.append([panels.lines(title, sample.times, scaled, (panels.TIME, "Share of range"))])
    return Grid(rows, 0.95)


def _exhibits(study: Study) -> Iterator[Exhibit]:
    cases = study.where("epoch")
    caption = "Mean square error (eq. 3) at each threshold, averaged over the seeds."
    yield Exhibit("fig-03", caption, cases, _error_by_threshold)
    for name, method in (("fig-04", _TUCKER), ("fig-05", _AWICA)):
        caption = f"The best result of {method}; each channel is scaled to the input's range."
        yield Exhibit(name, caption, cases.example(), partial(_best_result, method))


def _steadier(cases: Cases) -> Finding:
    return lower(*(_relative(cases, m).std(axis=1, skipna=False) for m in (_TUCKER, _AWICA)))


def _lowest_mostly(cases: Cases) -> Finding:
    lead = (_by_threshold(cases, _AWICA) - _by_threshold(cases, _TUCKER)).dropna()
    return within((lead > 0).mean(axis=1), low=0.5)


def _awica_leads_at_last(cases: Cases) -> Finding:
    return lower(*(_relative(cases, method).iloc[:, -1] for method in (_AWICA, _TUCKER)))


def _removes_the_blink(cases: Cases) -> Finding:
    if 1.5 not in (shares := _relative(cases, _TUCKER)):
        raise Missing("The threshold 1.5 was not run.")
    return within(shares[1.5], high=1)


def _claims(study: Study) -> Iterator[Claim]:
    for statement, printed, judge in (
        (
            "CWT-Tucker is steadier across thresholds than AWICA (our approximation): deviation "
            "of the error, as a share of the error without cleaning",
            "more stable",
            _steadier,
        ),
        (
            "CWT-Tucker has a lower error than AWICA at most thresholds: share of the thresholds",
            "most",
            _lowest_mostly,
        ),
        (
            "At the highest threshold AWICA leaves a smaller share of the error",
            "clearly better",
            _awica_leads_at_last,
        ),
        (
            "At 1.5 CWT-Tucker removes more artifact than EEG: share of the error that is left",
            "sufficiently removed",
            _removes_the_blink,
        ),
    ):
        yield Claim(statement, printed, "section 4, fig. 3", _ORIGIN, study.where("epoch"), judge)


PAPER = Paper("CWT-Tucker (Triantafyllopoulos and Megalooikonomou 2014)", _exhibits, _claims)
