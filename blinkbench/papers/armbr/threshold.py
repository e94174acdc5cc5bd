"""Figures 1-4: how a mixture is made, and how ARMBR sets its threshold."""

from collections.abc import Iterator

import numpy as np

from blinkbench.cases.build import find_donor
from blinkbench.cases.parts import blinks_of
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.dsp.blinks import BLINK_BAND
from blinkbench.dsp.filters import bandpass
from blinkbench.papers.armbr.measures import (
    ARMBR,
    AUTHORS,
    OURS,
    PARTICIPANT,
    SHOWN,
    sources,
)
from blinkbench.papers.claims import Exhibit
from blinkbench.papers.stored import Cases, PaperResults, Sample
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, Panel, lines
from blinkbench.viz.style import INPUT

_CURVE = ("Threshold multiplier", "Δ (eq. 13)")


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    example = results.where(OURS).example(prefer=PARTICIPANT)
    yield Exhibit("fig-01", example, _construction)
    yield Exhibit("fig-02", example, _detection)
    for source in sources(results):
        yield Exhibit("fig-03" + "-authors" * (source == AUTHORS), results.where(source), _curves)
    yield Exhibit("fig-04", results.where("rate-*").example(prefer=PARTICIPANT), _rates)


def _construction(cases: Cases) -> Grid:
    sample = cases.first
    run, lent = find_donor(
        sample.results.prepared(sample.dataset, sample.name), sample.condition.duration
    )
    donor, times = run.recording.take(lent), sample.times
    filtered = bandpass(donor.data, donor.sfreq, *BLINK_BAND) / MICROVOLT
    filtered = filtered[[donor.ch_names.index(name) for name in sample.channels]]
    steps = {
        "(A) The donor, 1-15 Hz": filtered,
        "(B) Its blinks alone": filtered * blinks_of(donor).mask(),
        "(C) Smoothed": sample.input - sample.truth,
        "(D) Blink-free EEG": sample.truth,
        "(E) The mixture, C + D": sample.input,
    }
    rows = sample.rows(*SHOWN)
    names, step = [sample.names[row] for row in rows], panels.step_for(sample.input[rows])
    plots = [
        panels.traces(title, times, names, {"": signals[rows, : len(times)]}, step)
        for title, signals in steps.items()
    ]
    return Grid(panels.wrapped(plots, 3), 2.1, share_y="all")


def _reference(sample: Sample, signals: Floats) -> Floats:
    """Return the mean of the blink channels, turned as ARMBR turns the input's."""
    rows = list(sample.case.recording.blink_channels)
    given = sample.input[rows].mean(axis=0)
    return signals[rows].mean(axis=0) * (-1 if np.median(given) > given.mean() else 1)


def _histogram(sample: Sample) -> Panel:
    threshold = float(sample.diagnostics(ARMBR)["threshold"])
    counts, edges = np.histogram(_reference(sample, sample.input), bins=50)
    centres, title = (edges[1:] + edges[:-1]) / 2, f"Threshold {threshold:.0f} µV"
    return lines(title, centres, {"": counts}, ("Reference (µV)", "Samples"), upright=[threshold])


def _detection(cases: Cases) -> Grid:
    sample = cases.first
    rows, times, fitted = sample.rows(*SHOWN), sample.times, sample.diagnostics(ARMBR)
    names, signals = [sample.names[row] for row in rows], sample.input[rows]
    reference, level = _reference(sample, sample.input), [float(fitted["threshold"])]
    overlay = {INPUT: reference, "blink mask": fitted["mask"] * reference.max()}
    return Grid(
        [
            [
                panels.traces(
                    "(A) The mixture", times, names, {"": signals}, panels.step_for(signals)
                )
            ],
            [
                lines("(B) The reference", times, {INPUT: reference}, across=level),
                _histogram(sample),
            ],
            [lines("(C, D) The mask over the reference", times, overlay, across=level)],
        ],
        1.5,
        widths=(2.5, 1),
    )


def _delta(sample: Sample) -> tuple[Floats, Floats]:
    """Return the multipliers that ARMBR tries, 0.01 to 9.91, and Δ at each."""
    delta = sample.diagnostics(ARMBR)["delta"][0]
    return 0.01 + 0.1 * np.arange(len(delta)), delta


def _curve(title: str, sample: Sample) -> Panel:
    alphas, delta = _delta(sample)
    best = [float(sample.diagnostics(ARMBR)["alpha"])]
    return lines(title, alphas, {ARMBR: delta}, _CURVE, upright=best, xlim=(0, 10))


def _curves(cases: Cases) -> Grid:
    return Grid(
        panels.wrapped([_curve(s.session, s) for s in cases.run_by(ARMBR).required()], 5), 1.3
    )


def _rates(cases: Cases) -> Grid:
    rows: list[list[Panel | None]] = []
    curves = {}
    for sample in cases:
        rate = f"{60 * sample.condition.blinks / sample.condition.duration:g} blinks a minute"
        signals = {INPUT: sample.input, ARMBR: sample.output(ARMBR)}
        traces = {name: _reference(sample, signal) for name, signal in signals.items()}
        rows.append(
            [
                _curve("(A) " * (not rows) + rate, sample),
                lines("Reference", sample.times, traces),
                _histogram(sample),
            ]
        )
        alphas, curves[rate] = _delta(sample)
    rows.append([None, lines("(B) All rates", alphas, curves, _CURVE)])
    return Grid(rows, 1.15, widths=(1, 2.2, 1))
