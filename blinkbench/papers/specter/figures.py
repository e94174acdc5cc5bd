"""SPECTER's figures and tables: its components, and its comparison with ICA in every session."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from blinkbench.leaderboard.statistics import signed_rank
from blinkbench.papers.exhibits import Exhibit
from blinkbench.papers.selection import Cases, Sample, where
from blinkbench.papers.specter import (
    ADJUST_ICA,
    BANDS,
    SPECTER,
    UNCORRECTED,
    band_changes,
    overlaps,
    selections,
    typical_sessions,
)
from blinkbench.papers.specter.examples import (
    WEIGHT_AXES,
    blink_span,
    example_exhibits,
    overlay,
    rest_span,
)
from blinkbench.papers.stored import Missing, PaperResults
from blinkbench.papers.trialwise import BLINK, REST, correlation, having, per_session_grid
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, lines
from blinkbench.viz.style import INPUT

_CLASSES = {"100%": 1.0, "50-99%": 0.5, "25-49%": 0.25, "under 25%": 0.0}
_SCORE = (panels.TIME, "Score")

_BOTH = {SPECTER: SPECTER, ADJUST_ICA: ADJUST_ICA}
_STAGES = {SPECTER: SPECTER, f"{SPECTER}, uncorrected": UNCORRECTED}


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    cases = where(results, "trials")
    shown = typical_sessions(results)
    resting = having(cases, REST)
    blinking = having(resting, BLINK)
    yield Exhibit("fig-07", shown.example(0), _signatures)
    yield Exhibit("fig-08", shown.example(0), _against_blinks)
    yield Exhibit("fig-09", shown.example(1), _signatures)
    yield Exhibit("fig-10", shown.example(1), _against_blinks)
    yield Exhibit("fig-11", cases, _agreement)
    yield Exhibit("fig-12", resting, _at_rest)
    yield Exhibit("fig-13", resting, _most_changed)
    yield Exhibit("fig-14", blinking, _in_blinks)
    yield Exhibit("fig-15", blinking, _heat_map)
    yield Exhibit("fig-16", blinking.example(), _blink_trial)
    yield Exhibit("fig-a25", shown.example(2), _signatures)
    yield Exhibit("table-2", cases, _chosen)
    yield Exhibit("band-power-tests", resting, _band_tests)
    for sample in cases:
        yield Exhibit(f"components-{sample.session}", cases.only([sample]), _signatures, True)
    yield from example_exhibits(results)


def _fitted(sample: Sample) -> tuple[dict[str, np.ndarray], list[tuple[str, str]]]:
    """Return the diagnostics, and each component's title and series."""
    fitted = sample.diagnostics(SPECTER)
    if not len(fitted["weights"]):
        raise Missing(f"SPECTER found no component in {sample.session}.")
    names = []
    for index, weight in enumerate(fitted["weights"]):
        series = f"{SPECTER}, removed" if fitted["selected"][index] else "kept"
        names.append((f"{index}: weight {weight:.3g}", series))
    return fitted, names


def _signatures(cases: Cases) -> Grid:
    sample, rows = cases.first, []
    fitted, names = _fitted(sample)
    frontal = np.interp(fitted["times"], sample.times, sample.input[sample.frontal])
    for index, (title, series) in enumerate(names):
        scores = fitted["time_scores"][:, index]
        course = {INPUT: frontal / np.abs(frontal).max() * scores.max(), series: scores}
        weights = pd.Series(fitted["topographies"][:, index], sample.channels)
        rows += [
            lines("", fitted["frequencies"], {series: fitted["spectra"][:, index]}, WEIGHT_AXES),
            lines(title, fitted["times"], course, _SCORE),
            panels.head("", weights, "Weight", (0, fitted["topographies"].max()), index == 1),
        ]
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
    classes = overlaps(cases).map(lambda share: next(k for k, v in _CLASSES.items() if share >= v))
    # OSF's sessions are named after the one of its four studies that they come from.
    sources = {s.session: s.session.split("_")[0] if "_" in s.session else s.dataset for s in cases}
    plots = []
    axes = ("Overlap of the choices of", "Share of sessions")
    for source, rows in classes.groupby(sources, sort=False):
        groups = {}
        for pair, found in rows.items():
            shares = {name: (found == name).mean() for name in _CLASSES}
            groups[pair.replace(" and ", " and\n")] = pd.DataFrame([shares])
        title = f"{source}, n = {len(rows)}"
        plots.append(panels.grouped("bars", title, groups, axes, ylim=(0, 1)))
    return Grid(panels.wrapped(plots, 2), 1.8)


def _chosen(cases: Cases) -> pd.DataFrame:
    rows = []
    for session, rules in selections(cases).items():
        cells = {rule: " ".join(map(str, sorted(found))) or "-" for rule, found in rules.items()}
        rows.append({"session": session} | cells)
    return pd.DataFrame(rows).rename(columns=str.capitalize)


def _at_rest(cases: Cases) -> Grid:
    labels = _STAGES | _BOTH | cases.guests()
    return per_session_grid(cases, {k: correlation(cases, v) for k, v in labels.items()}, REST)


def _most_changed(cases: Cases) -> Grid:
    sessions = correlation(cases, ADJUST_ICA).iloc[:, 0].nsmallest(2).index
    chosen = [cases.only([sample]) for sample in cases if sample.session in sessions]
    rows = [[overlay("", c.first, rest_span(c.first), _BOTH | c.guests())] for c in chosen]
    return Grid(rows, 1.6)


def _in_blinks(cases: Cases) -> Grid:
    labels = _STAGES | cases.guests()
    tables = {k: correlation(cases, v, BLINK, ADJUST_ICA) for k, v in labels.items()}
    return per_session_grid(cases, tables, BLINK)


def _heat_map(cases: Cases) -> Grid:
    table = correlation(cases, SPECTER, BLINK, ADJUST_ICA)
    limits = min(0, table.min(axis=None)), 1
    return Grid([[panels.heat("", table, "Spearman", limits)]], 0.6 + 0.15 * len(table), width=5.5)


def _blink_trial(cases: Cases) -> Grid:
    sample = cases.first
    span = blink_span(sample, sample.condition.trial)
    labels = _BOTH | cases.guests()
    return Grid([[overlay("", sample, span, labels)]], 1.8)


def _band_tests(cases: Cases) -> pd.DataFrame:
    rows = []
    for unit, merged in (("session", True), ("trial", False)):
        for name, band in BANDS.items():
            table = band_changes(cases, band, merged)
            test = signed_rank(table[SPECTER], table[ADJUST_ICA])
            means = dict(table.mean())
            tested = {"p": test["p"], "p printed": ">0.78"}
            rows.append({"Unit": unit, "Band": name, "n": test["n"]} | means | tested)
    return pd.DataFrame(rows)
