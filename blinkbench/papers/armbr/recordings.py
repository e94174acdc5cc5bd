"""Figures 5, 10, 11 and 13: the comparison on real recordings."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from blinkbench.core.intervals import intervals
from blinkbench.papers.armbr.measures import (
    ARMBR,
    BANDS,
    ELECTRODES,
    METHODS,
    SHOWN,
    r_values,
    regimes,
    rmae,
)
from blinkbench.papers.claims import Exhibit
from blinkbench.papers.stored import Cases, Missing, PaperResults, Sample
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, Panel
from blinkbench.viz.style import INPUT, Styles


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    cases = results.where("train-*", "offline")
    example = cases.run_by(ARMBR).example()
    yield Exhibit("fig-05", example, _epochs)
    yield Exhibit("fig-10", cases, _r_scatter)
    yield Exhibit("fig-11", cases, _rmae_boxes)
    yield Exhibit("fig-13", example, _online)


def _traces(title: str, sample: Sample, span: slice, outputs: dict[str, np.ndarray]) -> Panel:
    rows = sample.rows(*SHOWN)
    signals = {name: data[rows, span] for name, data in ({INPUT: sample.input} | outputs).items()}
    names = [sample.names[row] for row in rows]
    return panels.traces(title, sample.times[span], names, signals, panels.step_for(signals[INPUT]))


def _epochs(cases: Cases) -> Grid:
    sample = cases.samples[-1]
    peak, half = sample.blinks()[0], sample.sfreq / 2
    if not len(quiet := intervals(sample.case.windows["non-blink"])[:, 0] + half):
        raise Missing(f"{sample.session} has no non-blink epoch.")
    centres = np.array([peak, quiet[np.abs(quiet - peak).argmin()]])
    span = sample.around(int(centres.mean()), np.ptp(centres) / sample.sfreq + 4)
    traces = _traces("", sample, span, {ARMBR: sample.output(ARMBR)})

    def draw(ax: Axes, styles: Styles) -> None:
        traces.draw(ax, styles)
        bottom, top = ax.get_ylim()
        border = np.mean(ax.get_yticks()[2:4])  # under Fp1, Fp2 and Fz
        places = product((centres - half) / sample.sfreq, [(border, top), (bottom, border)])
        for letter, (start, (low, high)) in zip("ABCD", places, strict=True):
            ax.add_patch(Rectangle((start, low), 1, high - low, fill=False, lw=0.6, ls="--"))
            ax.annotate(letter, (start, high), (2, -2), textcoords="offset points", va="top")

    return Grid([[replace(traces, draw=draw)]], 2.8)


def _r_scatter(cases: Cases) -> Grid:
    def panel(regime: str, part: Cases, site: str) -> Panel:
        methods = part.compared(METHODS)
        blink, quiet = (r_values(part, site, window, methods) for window in ("blink", "non-blink"))
        pairs = {method: (blink[method], quiet[method]) for method in methods}
        return panels.scatter(
            f"{site}, {regime}", pairs, ("R in blink epochs", "R in non-blink epochs")
        )

    rows = [[panel(*regime, site) for site in ELECTRODES] for regime in regimes(cases).items()]
    return Grid(rows, 1.6, share_y="col")


def _rmae_boxes(cases: Cases) -> Grid:
    def panel(regime: str, part: Cases, site: str) -> Panel:
        groups = {band: rmae(part, site, band, part.compared(METHODS)) for band in BANDS}
        return panels.grouped("boxes", f"{site}, {regime}", groups, ("Band (Hz)", "RMAE"))

    rows = [[panel(*regime, site) for site in ELECTRODES] for regime in regimes(cases).items()]
    return Grid(rows, 1.5, share_y="col")


def _online(cases: Cases) -> Grid:
    parts = regimes(cases)
    if "offline" not in parts or len(parts) < 2:
        raise Missing("It needs ARMBR both on unseen data and offline.")
    outputs = {
        name: parts[regime].first.output(ARMBR)
        for name, regime in (
            (f"{ARMBR}, {list(parts)[-2]}", list(parts)[-2]),
            (f"{ARMBR}, fitted on the test data", "offline"),
        )
    }
    sample = parts["offline"].first
    peak = sample.blinks()[0]
    spans = {"30 s": sample.around(peak, 30), "2 s of those": sample.around(peak, 2)}
    plots = (_traces(title, sample, span, outputs) for title, span in spans.items())
    return Grid(panels.wrapped(panels.lettered(plots), 1), 2.5)
