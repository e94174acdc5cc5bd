"""Figures 3-5."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from blinkbench.papers.cwt_tucker import (
    AWICA,
    TUCKER,
    by_threshold,
    errors,
    squared_errors,
    uncleaned,
)
from blinkbench.papers.exhibits import Exhibit
from blinkbench.papers.selection import Cases, where
from blinkbench.papers.stored import PaperResults
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid
from blinkbench.viz.style import INPUT, TRUTH

_SHOWN = ("Fp1", "Fp2", "F3", "C3", "P3", "O1")
_AXES = ("Threshold", "Mean square error (µV²)")


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    cases = where(results, "epoch")
    yield Exhibit("fig-03", cases, lambda cases: Grid([[_by_threshold("", cases)]], 2.4, width=4))
    yield Exhibit("each-subject", cases, _by_subject)
    yield Exhibit("fig-04", cases.example(), partial(_best_result, TUCKER))
    yield Exhibit("fig-05", cases.example(), partial(_best_result, AWICA))
    for guest in results.guests:
        yield Exhibit(f"fig-05-{guest}", cases.example(), partial(_result, guest, guest, ""))


def _by_threshold(title: str, cases: Cases) -> panels.Panel:
    means = pd.DataFrame({m: by_threshold(cases, m).mean() for m in (TUCKER, AWICA)})
    levels = {INPUT: uncleaned(cases).mean()} | dict(
        squared_errors(cases, [*cases.guests()]).mean()
    )
    series = dict(means.assign(**levels))
    limits = 0, 1.08 * np.nanmax(list(series.values()))
    return panels.lines(title, means.index, series, _AXES, markers=True, ylim=limits)


def _by_subject(cases: Cases) -> Grid:
    plots = [_by_threshold(sample.session, cases.only([sample])) for sample in cases]
    return Grid(panels.wrapped(plots, 4), 1.5)


def _best_result(method: str, cases: Cases) -> Grid:
    threshold, label = errors(cases, method).iloc[0].idxmin()
    return _result(method, label, f", threshold {threshold:g}", cases)


def _result(name: str, label: str, setting: str, cases: Cases) -> Grid:
    sample, rows = cases.first, []
    signals = {INPUT: sample.input, name: sample.output(label), TRUTH: sample.truth}
    for row in sample.rows(*_SHOWN):
        low = sample.input[row].min()
        extent = np.ptp(sample.input[row])
        scaled = {series: (signal[row] - low) / extent for series, signal in signals.items()}
        title = sample.names[row] + setting
        rows.append([panels.lines(title, sample.times, scaled, (panels.TIME, "Share of range"))])
    return Grid(rows, 1.05)
