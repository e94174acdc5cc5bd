"""Figures 7-11 and A.25, and table 2: SPECTER's components, and the rules that choose them."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from blinkbench.papers.claims import Exhibit
from blinkbench.papers.specter.measures import SPECTER, examples, overlaps, selections
from blinkbench.papers.stored import Cases, Missing, PaperResults, Sample
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, lines
from blinkbench.viz.style import INPUT

_CLASSES = {"100%": 1.0, "50-99%": 0.5, "25-49%": 0.25, "under 25%": 0.0}
_SCORE = (panels.TIME, "Score")


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    shown, cases = examples(results), results.where("trials")
    yield Exhibit("fig-07", shown.example(0), _signatures)
    yield Exhibit("fig-08", shown.example(0), _against_blinks)
    yield Exhibit("fig-09", shown.example(1), _signatures)
    yield Exhibit("fig-10", shown.example(1), _against_blinks)
    yield Exhibit("fig-a25", shown.example(2), _signatures)
    yield Exhibit("fig-11", cases, _agreement)
    yield Exhibit("table-2", cases, _chosen)
    for sample in cases:
        yield Exhibit(f"components-{sample.session}", cases.only([sample]), _signatures, True)


def _fitted(sample: Sample) -> tuple[dict[str, np.ndarray], list[tuple[str, str]]]:
    """Return the diagnostics, and each component's title and series."""
    fitted = sample.diagnostics(SPECTER)
    if not len(fitted["weights"]):
        raise Missing(f"SPECTER found no component in {sample.session}.")
    names = [
        (f"{index}: weight {weight:.3g}", f"{SPECTER}, removed" if removed else "kept")
        for index, (weight, removed) in enumerate(
            zip(fitted["weights"], fitted["selected"], strict=True)
        )
    ]
    return fitted, names


def _signatures(cases: Cases) -> Grid:
    sample, rows = cases.first, []
    fitted, names = _fitted(sample)
    frontal = np.interp(fitted["times"], sample.times, sample.input[sample.frontal])
    for index, (title, series) in enumerate(names):
        scores = fitted["time_scores"][:, index]
        course = {INPUT: frontal / np.abs(frontal).max() * scores.max(), series: scores}
        weights = pd.Series(fitted["topographies"][:, index], sample.channels)
        rows.extend(
            [
                lines(
                    "",
                    fitted["frequencies"],
                    {series: fitted["spectra"][:, index]},
                    (panels.FREQUENCY, "Weight"),
                ),
                lines(title, fitted["times"], course, _SCORE),
                panels.head(
                    "",
                    weights,
                    "Weight",
                    (0, fitted["topographies"].max()),
                    index == 1,
                ),
            ]
        )
    return Grid(panels.wrapped(rows, 6), 1.05, widths=(1, 2.4, 0.9) * min(2, len(names)))


def _against_blinks(cases: Cases) -> Grid:
    sample, rows = cases.first, []
    fitted, names = _fitted(sample)
    marked = np.interp(fitted["times"], sample.times, fitted["mask"]).round()
    for scores, (title, name) in zip(fitted["time_scores"].T, names, strict=True):
        series = {f"{INPUT}, detected blinks": marked * scores.max(), name: scores}
        rows.append(lines(title, fitted["times"], series, _SCORE))
    return Grid(panels.wrapped(rows, 2), 1.0)


def _agreement(cases: Cases) -> Grid:
    table = overlaps(cases)
    classes = table.map(
        lambda value: next(name for name, least in _CLASSES.items() if value >= least)
    )
    studies = {
        s.session: s.session.partition("_")[0] if "_" in s.session else s.dataset for s in cases
    }
    plots = []
    for source, rows in classes.groupby(studies, sort=False):
        groups = {
            pair.replace(" and ", " and\n"): pd.DataFrame(
                [{name: (found == name).mean() for name in _CLASSES}]
            )
            for pair, found in rows.items()
        }
        axes = ("Overlap of the choices of", "Share of sessions")
        plots.append(
            panels.grouped("bars", f"{source}, n = {len(rows)}", groups, axes, ylim=(0, 1))
        )
    return Grid(panels.wrapped(plots, 2), 1.8)


def _chosen(cases: Cases) -> pd.DataFrame:
    return pd.DataFrame(
        {"Session": session}
        | {
            rule.capitalize(): " ".join(map(str, sorted(found))) or "-"
            for rule, found in rules.items()
        }
        for session, rules in selections(cases).items()
    )
