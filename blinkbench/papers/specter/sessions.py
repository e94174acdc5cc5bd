"""Figures 12-16 and the tests of band power: SPECTER against ICA in every session."""

from collections.abc import Iterator

import pandas as pd

from blinkbench.papers import panels
from blinkbench.papers.panels import Grid
from blinkbench.papers.paper import Exhibit
from blinkbench.papers.specter.measures import (
    ADJUST_ICA,
    BANDS,
    SPECTER,
    UNCORRECTED,
    band_changes,
)
from blinkbench.papers.specter.overlays import overlay, rest_span
from blinkbench.papers.study import Cases, Study
from blinkbench.papers.trialwise import (
    BLINK,
    REST,
    correlation,
    having,
    per_session_grid,
    trial_spans,
)
from blinkbench.ranking.statistics import signed_rank

_BOTH = {SPECTER: SPECTER, ADJUST_ICA: ADJUST_ICA}
_STAGES = {SPECTER: SPECTER, f"{SPECTER}, uncorrected": UNCORRECTED}


def exhibits(study: Study) -> Iterator[Exhibit]:
    resting = having(study.where("trials"), REST)
    blinking = having(resting, BLINK)
    for name, caption, cases, make in (
        ("fig-12", "Median correlation with the input over rest trials.", resting, _at_rest),
        (
            "fig-13",
            "A rest trial of the two sessions in which ICA changes Fp1 most.",
            resting,
            _most_changed,
        ),
        (
            "fig-14",
            "Median correlation of SPECTER with ICA over blink trials.",
            blinking,
            _in_blinks,
        ),
        ("fig-15", "The corrected values of fig. 14 as a map.", blinking, _heat_map),
        ("fig-16", "One blink trial.", blinking.example(), _blink_trial),
        (
            "band-power-tests",
            "Change of frontal power at rest, the input's power (µV²/Hz), and Wilcoxon's p.",
            resting,
            _band_tests,
        ),
    ):
        yield Exhibit(name, caption, cases, make)


def _at_rest(cases: Cases) -> Grid:
    return per_session_grid({k: correlation(cases, v) for k, v in (_STAGES | _BOTH).items()})


def _most_changed(cases: Cases) -> Grid:
    sessions = correlation(cases, ADJUST_ICA).iloc[:, 0].nsmallest(2).index
    chosen = [sample for sample in cases if sample.session in sessions]
    return Grid([[overlay(s.session, s, rest_span(s), _BOTH)] for s in chosen], 1.6)


def _in_blinks(cases: Cases) -> Grid:
    return per_session_grid(
        {k: correlation(cases, v, BLINK, ADJUST_ICA) for k, v in _STAGES.items()}
    )


def _heat_map(cases: Cases) -> Grid:
    table = correlation(cases, SPECTER, BLINK, ADJUST_ICA)
    limits = min(0, table.min(axis=None)), 1
    return Grid([[panels.heat("", table, "Spearman", limits)]], 0.6 + 0.15 * len(table), width=5.5)


def _blink_trial(cases: Cases) -> Grid:
    sample = cases.first
    spans = trial_spans(sample, BLINK)
    return Grid([[overlay(sample.session, sample, spans[len(spans) // 2], _BOTH)]], 1.8)


def _band_tests(cases: Cases) -> pd.DataFrame:
    rows = []
    for unit, merged in (("session", True), ("trial", False)):
        for name, band in BANDS.items():
            table = band_changes(cases, band, merged)
            test = signed_rank(table[SPECTER], table[ADJUST_ICA])
            means = dict(table.mean())
            rows.append({"Unit": unit, "Band": name, "n": test["n"]} | means | {"p": test["p"]})
    return pd.DataFrame(rows)
