"""Figures 2-6, 17-24 and A.26-B.31: single recordings, which stand for the private Dataset 1."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from scipy import signal

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.dsp.correlation import pearson
from blinkbench.papers.exhibits import Exhibit, traces_at
from blinkbench.papers.selection import WHOLE, Cases, Sample, where
from blinkbench.papers.specter import (
    EOG_ICA,
    GRATTON,
    ON_MIXTURES,
    REMOVALS,
    SPECTER,
    TUCKER,
    UNCORRECTED,
    spectrum_ratio,
    typical_sessions,
    with_eog,
)
from blinkbench.papers.stored import Missing, PaperResults
from blinkbench.papers.trialwise import BLINK, REST, SIGNED, trial_spans
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, Panel, lines
from blinkbench.viz.style import INPUT

_LEFT = ("Fp1", "F3", "F7", "C3", "T7", "P3", "P7", "O1")
_COMPARED = (GRATTON, EOG_ICA, SPECTER)
_MOST_RATIO_ROWS = 9

_TUCKER_REMOVALS = {"Zeroing": TUCKER, "Subtraction": f"{TUCKER}+removal=subtract"}
_SIGNATURES_PER_ROW = 5
_SECONDS_SHOWN = 4
_SPECTRUM_AXES = (panels.FREQUENCY, "µV/√Hz")
WEIGHT_AXES = (panels.FREQUENCY, "Weight")


def example_exhibits(results: PaperResults) -> Iterator[Exhibit]:
    cases = typical_sessions(results)
    mixtures = with_eog(where(results, "crowded", "diluted"))
    # Gratton's method is shown on another recording if the example has no EOG.
    first, second = (
        cases.only([*cases.example(index), *cases.run_by(GRATTON).example()]) for index in (0, 1)
    )
    yield Exhibit("fig-02", cases.example(), _signs)
    yield Exhibit("fig-03", cases.example(), _shifts)
    yield Exhibit("fig-04", cases.example(), partial(_left, 20))
    yield Exhibit("fig-05", with_eog(cases), _eog)
    yield Exhibit("fig-06", cases.example(1), partial(_left, 1e4))
    yield Exhibit("fig-17", first, partial(_compared, lambda sample: WHOLE))
    yield Exhibit("fig-18", first, partial(_compared, rest_span))
    yield Exhibit("fig-19", second, _in_detail)
    yield Exhibit("fig-20", second, partial(_compared, blink_span))
    yield Exhibit("fig-21", second, partial(_compared, rest_span))
    shown = sorted(cases, key=lambda sample: not sample.ran(GRATTON))[:_MOST_RATIO_ROWS]
    yield Exhibit("fig-22", cases.only(shown), _ratios)
    yield Exhibit("fig-23", mixtures.of("crowded"), _crowded)
    yield Exhibit("fig-24", mixtures.of("diluted"), _crowded)
    third = cases.example(2)
    every = list(REMOVALS)
    best = ["subtract", "project-time"]
    yield Exhibit("fig-a26", third, partial(_removals, every, lambda s: s.around(0, 90), False))
    yield Exhibit("fig-a27", third, partial(_removals, every, rest_span, True))
    yield Exhibit("fig-a28", third, partial(_removals, best, blink_span, False))
    yield Exhibit("fig-a29", third, _tucker_signatures)
    yield Exhibit("fig-b30", third, _tucker_outputs)
    yield Exhibit("fig-b31", third, _tucker_detail)


def rest_span(sample: Sample) -> slice:
    """Return the middle one of the rest trials, which is away from the recording's ends."""
    spans = trial_spans(sample, REST)
    if not spans:
        raise Missing(f"{sample.session} has no rest trial.")
    return spans[len(spans) // 2]


def blink_span(sample: Sample, seconds: float = 6) -> slice:
    return sample.around(sample.blinks()[0], seconds)


def _signals(sample: Sample, span: slice, labels: Mapping[str, str]) -> dict[str, Floats]:
    outputs = {name: sample.output(label) for name, label in labels.items()}
    return {k: v[sample.frontal, span] for k, v in ({INPUT: sample.input} | outputs).items()}


def _scaled(signals: Mapping[str, Floats]) -> dict[str, Floats]:
    return {name: trace / np.abs(trace).max() for name, trace in signals.items()}


def overlay(
    title: str,
    sample: Sample,
    span: slice,
    labels: Mapping[str, str],
    scaled: bool = False,
    **settings: Any,
) -> Panel:
    """Draw the rows `labels` under their series' names; each `scaled` to a maximum of 1."""
    title = f"{title}, {sample.session}, {sample.names[sample.frontal]}".lstrip(", ")
    signals = _signals(sample, span, labels)
    signals = _scaled(signals) if scaled else signals
    for label in labels.values():
        if not sample.diagnostics(label).get("selected", np.True_).any():
            name = sample.results.methods[label]["name"]
            title += f" ({name} removes nothing)"
    axes = panels.TIME, "Scaled" if scaled else panels.AMPLITUDE
    return lines(title, sample.times[span], signals, axes, **settings)


def _spectra(signals: Mapping[str, Floats], sfreq: float, **settings: Any) -> Panel:
    """Draw the root of each signal's density up to 30 Hz (Welch, with windows of 2 s at most)."""
    traces = np.array(list(signals.values()))
    hertz, density = signal.welch(traces, sfreq, nperseg=min(traces.shape[1], round(2 * sfreq)))
    curves = dict(zip(signals, np.sqrt(density[:, hertz <= 30]), strict=True))
    return lines("", hertz[hertz <= 30], curves, _SPECTRUM_AXES, **settings)


def _recordings(cases: Cases) -> dict[str, Sample]:
    return {method: cases.run_by(method).first for method in cases.compared(_COMPARED)}


def _signs(cases: Cases) -> Grid:
    sample = cases.first
    span = sample.around(rest_span(sample).start + round(sample.sfreq), 2)
    given = sample.input[:, span]
    labels = {"before": UNCORRECTED, "after": SPECTER + SIGNED}
    outputs = {stage: sample.output(label)[:, span] for stage, label in labels.items()}
    plots = []
    for row in sample.rows("Fp1", "C3", "P3", "O1"):
        for stage, output in outputs.items():
            title = f"{sample.names[row]}, {stage}: r = {pearson(given[row], output[row]):.2f}"
            series = {INPUT: given[row], SPECTER: output[row]}
            plots.append(lines(title, sample.times[span], series, across=[0]))
    return Grid(panels.wrapped(plots, 2), 1.1, share_y="row")


def _shifts(cases: Cases) -> Grid:
    sample = cases.first
    given, rebuilt = (x[sample.frontal] for x in (sample.input, sample.output(SPECTER + SIGNED)))
    length = round(0.1 * sample.sfreq)
    pieces = np.arange(1, len(given) - length - 1)[:, None] + np.arange(length)
    pieces = pieces[~sample.case.windows[BLINK][pieces].any(axis=1)]
    if not len(pieces):
        raise Missing(f"Every trial of {sample.session} has a blink.")
    plots = []
    for name, shift in (("Early", 1), ("Late", -1)):
        fits = [np.nan_to_num(pearson(given[pieces + by], rebuilt[pieces])) for by in (shift, 0)]
        best = pieces[np.argmax(np.where(fits[0] > 0.9, fits[0] - fits[1], fits[0] - 3))]
        series = {INPUT: given[best], SPECTER: rebuilt[best]}
        title = f"{name}, {sample.names[sample.frontal]}"
        plots.append(lines(title, sample.times[best], series, markers=True))
    return Grid([plots], 1.7)


def _left(seconds: float, cases: Cases) -> Grid:
    sample = cases.first
    panel = traces_at("", sample, _LEFT, blink_span(sample, seconds), {"": sample.input})
    return Grid([[panel]], 3.2)


def _eog(cases: Cases) -> Grid:
    sample = cases.first
    recording = sample.case.recording
    name = "Frontal EEG, for want of EOG"
    trace = recording.frontal / MICROVOLT
    if len(recording.eog):
        row = np.abs(recording.eog[:, sample.case.peaks].mean(axis=1)).argmax()
        name = recording.eog_names[row]
        trace = recording.eog[row] / MICROVOLT
    spans = [WHOLE, *(sample.around(peak, 2) for peak in sample.blinks()[:2])]
    rows = []
    for span in spans:
        series = {"": trace[span]}
        rows.append([lines(name, sample.times[span], series), _spectra(series, sample.sfreq)])
    return Grid(rows, 1.2, widths=(2, 1))


def _compared(choose: Callable[[Sample], slice], cases: Cases) -> Grid:
    rows = []
    for method, sample in _recordings(cases).items():
        shown = sample, choose(sample), {method: method}
        spectra = _spectra(_signals(*shown), sample.sfreq, yscale="log")
        rows.append([overlay(method, *shown), spectra])
    return Grid(rows, 1.4, widths=(2, 1))


def _in_detail(cases: Cases) -> Grid:
    rows = []
    for method, sample in _recordings(cases).items():
        span, labels = blink_span(sample), {method: method}
        whole = overlay(method, sample, WHOLE, labels, upright=sample.times[span][[0, -1]])
        rows.append([whole, replace(overlay("", sample, span, labels), title="Detail")])
    return Grid(rows, 1.4, widths=(2, 1), share_y="row")


def _ratios(cases: Cases) -> Grid:
    labels = {GRATTON: GRATTON, EOG_ICA: EOG_ICA, SPECTER: UNCORRECTED} | cases.guests()
    rows, axes = [], (panels.FREQUENCY, "Ratio")
    for sample in cases:
        curves = {name: spectrum_ratio(sample, k) for name, k in labels.items() if sample.ran(k)}
        table, row = pd.concat(curves, axis=1), []
        for site in table.columns.unique(1):
            series = dict(table.xs(site, axis=1, level=1))
            row.append(lines(f"{sample.session}, {site}", table.index, series, axes, across=[1]))
        rows.append(row)
    return Grid(rows, 1.0, share_y="row")


def _crowded(cases: Cases) -> Grid:
    rows = []
    for label in cases.compared((GRATTON, EOG_ICA, ON_MIXTURES)):
        name = SPECTER if label == ON_MIXTURES else label
        rows.append([overlay(name, cases.first, WHOLE, {name: label})])
    return Grid(rows, 1.4)


def _removals(
    ways: Sequence[str], choose: Callable[[Sample], slice], scaled: bool, cases: Cases
) -> Grid:
    sample = cases.first
    span = choose(sample)
    plots = (overlay(how, sample, span, {SPECTER: REMOVALS[how]}, scaled) for how in ways)
    return Grid(panels.wrapped(panels.lettered(plots, ("i", "ii", "iii", "iv", "v")), 1), 1.2)


def _tucker_signatures(cases: Cases) -> Grid:
    sample = cases.first
    fitted = sample.diagnostics(TUCKER)
    span = blink_span(sample, _SECONDS_SHOWN)
    courses: list[Panel] = []
    for index, scores in enumerate(fitted["time_scores"].T):
        kurtosis, entropy = fitted["markers"][:, index]
        name = f"{TUCKER}, removed" if fitted["selected"][index] else ""
        series = _scaled({INPUT: sample.input[sample.frontal, span], name: scores[span]})
        title = f"{index}: {kurtosis:+.1f}, {entropy:+.1f}"
        courses.append(lines(title, sample.times[span], series, (panels.TIME, "Scaled")))
    maps, scales = [], []
    for index, weights in enumerate(fitted["topographies"].T[:_SIGNATURES_PER_ROW]):
        values = pd.Series(weights, sample.channels)
        is_last = index == _SIGNATURES_PER_ROW - 1
        maps.append(panels.head(f"Space {index}", values, "Weight", (-0.6, 0.6), is_last))
    for index, weights in enumerate(fitted["spectra"].T[:_SIGNATURES_PER_ROW]):
        hertz = fitted["frequencies"]
        scales.append(lines(f"Scale {index}", hertz, {"": weights}, WEIGHT_AXES, xscale="log"))
    return Grid([*panels.wrapped(courses, _SIGNATURES_PER_ROW), maps, scales], 1.15)


def _tucker_outputs(cases: Cases) -> Grid:
    rows = [[overlay(k, cases.first, WHOLE, {TUCKER: v})] for k, v in _TUCKER_REMOVALS.items()]
    return Grid(rows, share_y="all")


def _tucker_detail(cases: Cases) -> Grid:
    sample = cases.first
    plots = [
        overlay(name, sample, blink_span(sample, 3), {TUCKER: label, SPECTER: SPECTER})
        for name, label in _TUCKER_REMOVALS.items()
    ]
    return Grid([plots], 1.9, share_y="all")
