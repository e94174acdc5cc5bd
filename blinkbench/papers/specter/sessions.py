"""Figures 12-16 and the tests of band power: SPECTER against ICA in every session."""

from collections.abc import Iterator

import pandas as pd

from blinkbench.leaderboard.statistics import signed_rank
from blinkbench.papers.claims import Exhibit
from blinkbench.papers.specter.measures import (
    ADJUST_ICA,
    BANDS,
    SPECTER,
    UNCORRECTED,
    band_changes,
)
from blinkbench.papers.specter.overlays import blink_span, overlay, rest_span
from blinkbench.papers.stored import Cases, PaperResults
from blinkbench.papers.trialwise import (
    BLINK,
    REST,
    correlation,
    having,
    per_session_grid,
)
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid

_BOTH = {SPECTER: SPECTER, ADJUST_ICA: ADJUST_ICA}
_STAGES = {SPECTER: SPECTER, f"{SPECTER}, uncorrected": UNCORRECTED}


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    resting = having(results.where("trials"), REST)
    blinking = having(resting, BLINK)
    yield Exhibit("fig-12", resting, _at_rest)
    yield Exhibit("fig-13", resting, _most_changed)
    yield Exhibit("fig-14", blinking, _in_blinks)
    yield Exhibit("fig-15", blinking, _heat_map)
    yield Exhibit("fig-16", blinking.example(), _blink_trial)
    yield Exhibit("band-power-tests", resting, _band_tests)


def _with_guests(labels: dict[str, str], cases: Cases) -> dict[str, str]:
    return labels | {guest: guest for guest in cases.guests()}


def _at_rest(cases: Cases) -> Grid:
    labels = _with_guests(_STAGES | _BOTH, cases)
    return per_session_grid(cases, {k: correlation(cases, v) for k, v in labels.items()}, REST)


def _most_changed(cases: Cases) -> Grid:
    sessions = correlation(cases, ADJUST_ICA).iloc[:, 0].nsmallest(2).index
    chosen = [cases.only([sample]) for sample in cases if sample.session in sessions]
    rows = [[overlay("", c.first, rest_span(c.first), _with_guests(_BOTH, c))] for c in chosen]
    return Grid(rows, 1.6)


def _in_blinks(cases: Cases) -> Grid:
    labels = _with_guests(_STAGES, cases)
    tables = {k: correlation(cases, v, BLINK, ADJUST_ICA) for k, v in labels.items()}
    return per_session_grid(cases, tables, BLINK)


def _heat_map(cases: Cases) -> Grid:
    table = correlation(cases, SPECTER, BLINK, ADJUST_ICA)
    limits = min(0, table.min(axis=None)), 1
    return Grid([[panels.heat("", table, "Spearman", limits)]], 0.6 + 0.15 * len(table), width=5.5)


def _blink_trial(cases: Cases) -> Grid:
    sample = cases.first
    span, labels = blink_span(sample, sample.condition.trial), _with_guests(_BOTH, cases)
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
