"""Figures 1-7 and tables 1-2."""

from collections.abc import Iterator, Mapping
from itertools import product
from string import ascii_lowercase

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from blinkbench.base import registry
from blinkbench.dsp.correlation import pearson
from blinkbench.papers.exhibits import Exhibit
from blinkbench.papers.kmeans_ssa import (
    BANDS,
    CLUSTERINGS,
    FEWER_FEATURES,
    METHODS,
    PRINTED_CC,
    PRINTED_MAE,
    PRINTED_RRMSE,
    PROPOSED,
    STRENGTHS,
    at_strength,
    by_strength,
    measure,
    swept,
)
from blinkbench.papers.selection import Cases, where
from blinkbench.papers.stored import PaperResults
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, Panel, lines
from blinkbench.viz.style import INPUT, TRUTH

_TWO_CLUSTERS = "kmeans-ssa-settings+threshold=1.4+clusters=2"
_SWEEP_AXES = ("Threshold", "RRMSE (%)")
_STRENGTH = "Mixing constant p"
_ARTIFACT_RRMSE = "RRMSE of the artifact (%)"


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    mixtures, real = where(results, "p=*"), where(results, "real")
    plain = at_strength(mixtures, 1)
    yield Exhibit("fig-01", plain, _mixture_and_sweep)
    yield Exhibit("fig-02", plain.example(), _steps)
    yield Exhibit("fig-03", plain.example(), _estimates)
    yield Exhibit("fig-04", mixtures, _by_mixing_constant)
    yield Exhibit("fig-05", mixtures, _features)
    yield Exhibit("fig-06", real.example(), _estimates)
    yield Exhibit("fig-07", real, _power_ratios)
    yield Exhibit("table-1", mixtures, _table_1)
    yield Exhibit("table-2", real, _table_2)
    yield Exhibit("clustering", plain, _clusterings)


def _mixture_and_sweep(cases: Cases) -> Grid:
    sample = cases.example().first
    signals = {
        "(a) EEG": sample.truth,
        "(b) Artifact": sample.input - sample.truth,
        "(c) Mixture": sample.input,
    }
    traces = [
        lines(f"{title}, {sample.session}", sample.times, {"": signal[0]})
        for title, signal in signals.items()
    ]
    sweeps = []
    for title, metric in (("(d) Corrected EEG", "rrmse"), ("(e) Artifact", "rrmse_artifact")):
        means = swept(cases, metric).mean().unstack().add_prefix("L = ")
        sweeps.append(lines(title, means.index, dict(means), _SWEEP_AXES, markers=True))
    return Grid([traces, sweeps], 1.8)


def _steps(cases: Cases) -> Grid:
    sample = cases.first
    given, cleaned = sample.input[0], sample.output(_TWO_CLUSTERS)[0]
    fitted = sample.diagnostics(_TWO_CLUSTERS)
    truth = sample.truth[0]
    labels = fitted["labels"][0][fitted["labels"][0] >= 0]
    windows = sliding_window_view(given, len(given) - len(labels) + 1)
    energy = pd.Series(np.sum(windows**2, axis=1) / 1e6)
    extent = pd.Series(np.ptp(windows, axis=1))
    covering = np.ones(windows.shape[1])
    points, parts = {}, {}
    for cluster, dimension in enumerate(fitted["dimensions"][0, 0]):
        name = f"Cluster of dimension {dimension:.2f}"
        members = labels == cluster
        points[name] = energy[members], extent[members]
        parts[name] = given * np.convolve(members, covering) / np.convolve(labels >= 0, covering)
    marked = given * fitted["mask"][0]
    steps = {
        "Each cluster's signal": parts,
        "Kept where the dimension is 1.4 or less": {INPUT: given, PROPOSED: marked},
        "After SSA: the artifact": {PROPOSED: given - cleaned, TRUTH: given - truth},
        "Corrected EEG": {PROPOSED: cleaned, TRUTH: truth},
    }
    plots = [
        lines("Mixture", sample.times, {INPUT: given}),
        panels.scatter("Two features of each window", points, ("Energy (mV²)", "Range (µV)")),
        *(lines(title, sample.times, step) for title, step in steps.items()),
    ]
    near = sample.around(sample.blinks()[0], 1.5)
    zoomed = {name: trace[near] for name, trace in steps["After SSA: the artifact"].items()}
    plots.insert(-1, lines("The same, zoomed", sample.times[near], zoomed))
    return Grid(panels.wrapped(plots, 2), 1.5)


def _estimates(cases: Cases) -> Grid:
    sample, rows = cases.first, []
    given, has_truth = sample.input[0], sample.case.truth is not None
    outputs = {TRUTH: sample.truth[0]} if has_truth else {}
    outputs |= {m: sample.output(m)[0] for m in cases.only([sample]).compared(METHODS)}
    for letter, (name, cleaned) in zip(ascii_lowercase, outputs.items(), strict=False):
        title = f"({letter}) {name}: artifact"
        if has_truth and name != TRUTH:
            pair = given - outputs[TRUTH], given - cleaned
            error = registry.metrics()["rrmse_artifact"](*pair)[0]
            title += f", RRMSE {error:.0%}, CC {pearson(*pair):.3f}"
        artifact = lines(title, sample.times, {INPUT: given, name: given - cleaned})
        rows.append([artifact, lines("EEG", sample.times, {INPUT: given, name: cleaned})])
    return Grid(rows, 1.15, share_y="all")


def _sweep(title: str, cases: Cases, metric: str, labels: Mapping[str, str], axis: str) -> Panel:
    tables = by_strength(cases, metric, list(labels.values()))
    means = pd.DataFrame([table.mean() for table in tables.values()])
    series = {name: means[label] for name, label in labels.items()}
    return lines(title, list(tables), series, (_STRENGTH, axis), markers=True)


def _by_mixing_constant(cases: Cases) -> Grid:
    labels = {method: method for method in cases.compared(METHODS)}
    error = _sweep("(a)", cases, "rrmse_artifact", labels, _ARTIFACT_RRMSE)
    return Grid([[error, _sweep("(b)", cases, "cc_artifact", labels, "CC of the artifact")]], 2.2)


def _features(cases: Cases) -> Grid:
    row = []
    for name, label in FEWER_FEATURES.items():
        labels = {f"{PROPOSED}, four features": PROPOSED, f"{PROPOSED}, fewer features": label}
        title = name.replace(", ", ",\n")
        row.append(_sweep(title, cases, "false_positive_rate", labels, "False-positive rate"))
    return Grid([panels.lettered(row, ascii_lowercase)], 1.8, share_y="all")


def _clusterings(cases: Cases) -> Grid:
    labels = {"k-means": PROPOSED} | CLUSTERINGS
    table = measure(cases, "rrmse_artifact", list(labels.values()))
    groups = {name: table[[label]].set_axis([PROPOSED], axis=1) for name, label in labels.items()}
    panel = panels.grouped("boxes", "p = 1", groups, ("Clustering", _ARTIFACT_RRMSE))
    return Grid([[panel]], 2, width=3.5)


def _power_ratios(cases: Cases) -> Grid:
    methods = cases.compared(METHODS)
    labels = (panels.FREQUENCY, "Power ratio")
    psd_ratio, plots = registry.metrics()["psd_ratio"], []
    means: dict[str, np.ndarray] = {}
    for method in methods:
        curves = [psd_ratio(s.input, s.output(method), s.sfreq) for s in cases.run_by(method)]
        ratios = np.vstack([curve.values for curve in curves])
        hertz = curves[0].frequencies
        mean = {method: ratios.mean(axis=0)}
        spread = {method: ratios.std(axis=0)}
        plots.append(lines(method, hertz, mean, labels, spread=spread, across=[1]))
        means |= mean
    pair = {method: means[method] for method in ("blink-template", PROPOSED) if method in means}
    if pair:
        plots.append(lines("Means", hertz, pair, labels, across=[1]))
    return Grid(panels.wrapped(panels.lettered(plots, ascii_lowercase), 3), 1.6, share_y="all")


def _table_1(cases: Cases) -> pd.DataFrame:
    methods, rows = cases.compared(METHODS), []
    tables = [by_strength(cases, m, methods) for m in ("rrmse_artifact", "cc_artifact", "rrmse")]
    for method, p in product(methods, tables[0]):
        error, cc, of_eeg = (table[p][method].mean() for table in tables)
        printed = [
            dict(zip(STRENGTHS, cells.get(method, ()), strict=False)).get(p, np.nan)
            for cells in (PRINTED_RRMSE, PRINTED_CC)
        ]
        count = tables[0][p][method].count()
        rows.append([method, f"{p:g}", count, error, printed[0], cc, printed[1], of_eeg])
    columns = ["RRMSE", "RRMSE printed", "CC", "CC printed", "RRMSE of the EEG"]
    return pd.DataFrame(rows, columns=["Method", "p", "Subjects", *columns])


def _table_2(cases: Cases) -> pd.DataFrame:
    def mean(method: str, band: str) -> float:
        return measure(cases, f"psd_mae:{band}Hz", [method])[method].mean()

    rows = []
    scales = (mean(PROPOSED, BANDS[0]), PRINTED_MAE[PROPOSED][0])
    for method in cases.compared(METHODS):
        for band, printed in zip(BANDS, PRINTED_MAE.get(method, [np.nan] * 3), strict=True):
            ours = mean(method, band)
            rows.append([method, band, ours / scales[0], printed / scales[1], ours, printed])
    columns = ["Ratio", "Ratio printed", "MAE (µV²/Hz)", "MAE printed"]
    return pd.DataFrame(rows, columns=["Method", "Band (Hz)", *columns])
