"""Figures A.26-A.29, B.30 and B.31: other ways to remove a component, and CWT-Tucker."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
import pandas as pd

from blinkbench.papers.claims import Exhibit
from blinkbench.papers.specter.measures import REMOVALS, SPECTER, TUCKER, examples
from blinkbench.papers.specter.overlays import WHOLE, blink_span, overlay, rest_span
from blinkbench.papers.stored import Cases, PaperResults, Sample
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, Panel, lines
from blinkbench.viz.style import INPUT

_TUCKER_REMOVALS = {"Zeroing": TUCKER, "Subtraction": f"{TUCKER}+removal=subtract"}
_SIGNATURES_PER_ROW = 5
_SECONDS_SHOWN = 4


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    example = examples(results).example(2)
    every, best = list(REMOVALS), ["subtract", "project-time"]
    blinks = partial(blink_span, seconds=6)
    yield Exhibit("fig-a26", example, partial(_removals, every, lambda s: s.around(0, 90), False))
    yield Exhibit("fig-a27", example, partial(_removals, every, rest_span, True))
    yield Exhibit("fig-a28", example, partial(_removals, best, blinks, False))
    yield Exhibit("fig-a29", example, _tucker_signatures)
    yield Exhibit("fig-b30", example, _tucker_outputs)
    yield Exhibit("fig-b31", example, _tucker_detail)


def _removals(
    ways: Sequence[str], choose: Callable[[Sample], slice], scaled: bool, cases: Cases
) -> Grid:
    sample = cases.first
    span = choose(sample)
    plots = (overlay(how, sample, span, {SPECTER: REMOVALS[how]}, scaled) for how in ways)
    return Grid(panels.wrapped(panels.lettered(plots, ("i", "ii", "iii", "iv", "v")), 1), 1.2)


def _tucker_signatures(cases: Cases) -> Grid:
    sample = cases.first
    fitted, span = sample.diagnostics(TUCKER), blink_span(sample, _SECONDS_SHOWN)
    frontal = sample.input[sample.frontal, span]
    courses: list[Panel] = []
    for index, scores in enumerate(fitted["time_scores"].T):
        kurtosis, entropy = fitted["markers"][:, index]
        name = f"{TUCKER}, removed" if fitted["selected"][index] else ""
        series = {
            INPUT: frontal / np.abs(frontal).max(),
            name: scores[span] / np.abs(scores[span]).max(),
        }
        title = f"{index}: {kurtosis:+.1f}, {entropy:+.1f}"
        courses.append(lines(title, sample.times[span], series, (panels.TIME, "Scaled")))
    maps = [
        panels.head(
            f"Space {index}", pd.Series(weights, sample.channels), "Weight", (-0.6, 0.6), index == 4
        )
        for index, weights in enumerate(fitted["topographies"].T[:_SIGNATURES_PER_ROW])
    ]
    scales = [
        lines(
            f"Scale {index}",
            fitted["frequencies"],
            {"": weights},
            (panels.FREQUENCY, "Weight"),
            xscale="log",
        )
        for index, weights in enumerate(fitted["spectra"].T[:_SIGNATURES_PER_ROW])
    ]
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
