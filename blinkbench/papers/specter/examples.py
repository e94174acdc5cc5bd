"""Figures 2-6 and 17-24: single recordings, which stand for the paper's private Dataset 1."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from blinkbench.core.arrays import MICROVOLT
from blinkbench.dsp.correlation import pearson
from blinkbench.papers.claims import Exhibit
from blinkbench.papers.specter.measures import (
    EOG_ICA,
    GRATTON,
    ON_MIXTURES,
    SPECTER,
    UNCORRECTED,
    amplitude_spectrum,
    examples,
    spectrum_ratio,
    with_eog,
)
from blinkbench.papers.specter.overlays import (
    WHOLE,
    blink_span,
    overlay,
    rest_span,
    spectra,
)
from blinkbench.papers.stored import Cases, Missing, PaperResults, Sample
from blinkbench.papers.trialwise import BLINK, SIGNED
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, lines
from blinkbench.viz.style import INPUT

_LEFT = ("Fp1", "F3", "F7", "C3", "T7", "P3", "P7", "O1")
_COMPARED = (GRATTON, EOG_ICA, SPECTER)
_MOST_RATIO_ROWS = 9


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    cases = examples(results)
    blinks, mixtures = partial(blink_span, seconds=6), with_eog(results.where("crowded", "diluted"))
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
    yield Exhibit("fig-20", second, partial(_compared, blinks))
    yield Exhibit("fig-21", second, partial(_compared, rest_span))
    shown = sorted(cases, key=lambda sample: not sample.ran(GRATTON))[:_MOST_RATIO_ROWS]
    yield Exhibit("fig-22", cases.only(shown), _ratios)
    yield Exhibit("fig-23", mixtures.of("crowded"), _crowded)
    yield Exhibit("fig-24", mixtures.of("diluted"), _crowded)


def _recordings(cases: Cases) -> dict[str, Sample]:
    return {method: cases.run_by(method).first for method in cases.compared(_COMPARED)}


def _signs(cases: Cases) -> Grid:
    sample = cases.first
    span = sample.around(rest_span(sample).start + round(sample.sfreq), 2)
    given, labels = sample.input[:, span], {"before": UNCORRECTED, "after": SPECTER + SIGNED}
    outputs = {stage: sample.output(label)[:, span] for stage, label in labels.items()}
    rows = [
        [
            lines(
                f"{sample.names[row]}, {stage}: r = {pearson(given[row], output[row]):.2f}",
                sample.times[span],
                {INPUT: given[row], SPECTER: output[row]},
                across=[0],
            )
            for stage, output in outputs.items()
        ]
        for row in sample.rows("Fp1", "C3", "P3", "O1")
    ]
    return Grid(rows, 1.1, share_y="row")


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
    rows, span = sample.rows(*_LEFT), blink_span(sample, seconds)
    signals, names = sample.input[rows, span], [sample.names[row] for row in rows]
    step = panels.step_for(signals)
    return Grid([[panels.traces("", sample.times[span], names, {"": signals}, step)]], 3.2)


def _eog(cases: Cases) -> Grid:
    sample = cases.first
    recording = sample.case.recording
    name, trace = "Frontal EEG, for want of EOG", recording.frontal / MICROVOLT
    if len(recording.eog):
        row = np.abs(recording.eog[:, sample.case.peaks].mean(axis=1)).argmax()
        name, trace = recording.eog_names[row], recording.eog[row] / MICROVOLT
    spans = [WHOLE, *(sample.around(peak, 2) for peak in sample.blinks()[:2])]
    rows = []
    for span in spans:
        hertz, amplitude = amplitude_spectrum(trace[span], sample.sfreq)
        spectrum = lines("", hertz, {"": amplitude}, (panels.FREQUENCY, "µV/√Hz"))
        rows.append([lines(name, sample.times[span], {"": trace[span]}), spectrum])
    return Grid(rows, 1.2, widths=(2, 1))


def _compared(choose: Callable[[Sample], slice], cases: Cases) -> Grid:
    rows = []
    for method, sample in _recordings(cases).items():
        shown = sample, choose(sample), {method: method}
        rows.append([overlay(method, *shown), spectra("", *shown)])
    return Grid(rows, 1.4, widths=(2, 1))


def _in_detail(cases: Cases) -> Grid:
    rows = []
    for method, sample in _recordings(cases).items():
        span, labels = blink_span(sample, 6), {method: method}
        whole = overlay(method, sample, WHOLE, labels, upright=sample.times[span][[0, -1]])
        rows.append([whole, replace(overlay("", sample, span, labels), title="Detail")])
    return Grid(rows, 1.4, widths=(2, 1), share_y="row")


def _ratios(cases: Cases) -> Grid:
    rows = []
    for sample in cases:
        labels = {GRATTON: GRATTON, EOG_ICA: EOG_ICA, SPECTER: UNCORRECTED}
        labels |= {guest: guest for guest in cases.guests()}
        curves = {name: spectrum_ratio(sample, k) for name, k in labels.items() if sample.ran(k)}
        table, axes = pd.concat(curves, axis=1), (panels.FREQUENCY, "Ratio")
        rows.append(
            [
                lines(
                    f"{sample.session}, {name}",
                    table.index,
                    dict(table.xs(name, axis=1, level=1)),
                    axes,
                    across=[1],
                )
                for name in table.columns.unique(1)
            ]
        )
    return Grid(rows, 1.0, share_y="row")


def _crowded(cases: Cases) -> Grid:
    rows = []
    for label in cases.compared((GRATTON, EOG_ICA, ON_MIXTURES)):
        name = SPECTER if label == ON_MIXTURES else label
        rows.append([overlay(name, cases.first, WHOLE, {name: label})])
    return Grid(rows, 1.4)
