"""What section 4 and the appendices say. Those made on Dataset 1 can never be reproduced."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from blinkbench.papers.claims import Claim, Origin
from blinkbench.papers.rules import (
    Finding,
    alike,
    always,
    every,
    higher,
    lower,
    mostly,
    no_difference,
    within,
)
from blinkbench.papers.specter.measures import (
    ADJUST_ICA,
    BANDS,
    BY_EYE,
    EOG_ICA,
    GRATTON,
    ON_MIXTURES,
    REMOVALS,
    SPECTER,
    TUCKER,
    UNCORRECTED,
    band_changes,
    overlaps,
    spectrum_ratio,
)
from blinkbench.papers.stored import Cases, Missing, PaperResults
from blinkbench.papers.trialwise import BLINK, FRONTAL, OSF, REST, correlation, having

_PRIVATE = Origin("Dataset 1: 11 private recordings of three men")
_ALL_SESSIONS = replace(OSF, description="OSF studies 01-04: 44 sessions", judged=44)
_POSTERIOR = ["P3", "P7", "O1", "Pz", "P4", "P8", "O2"]
_SAME_CORRELATION = 0.1  # what section 4.2.1 calls a minor difference
_SAME_POWER = 0.1
_NEAR_ZERO = 0.1


def claims(results: PaperResults) -> Iterator[Claim]:
    yield from _on_selection(results.where("trials"))
    yield from _on_trials(having(results.where("trials"), REST))
    yield from _on_private_data(results)


def _on_selection(cases: Cases) -> Iterator[Claim]:
    claim = partial(Claim, place="fig. 11", origin=_ALL_SESSIONS, cases=cases)
    text = "ADJUST overlaps the choice by eye by half or more"
    yield claim(text, "over 0.6 of subjects", judge=partial(_agrees, "adjust", 0.6))
    text = "The correlation rule overlaps the choice by eye by half or more"
    yield claim(text, "43 of 44", judge=partial(_agrees, "correlation", 0.8))
    text = "The kurtosis rule overlaps the choice by eye least"
    yield claim(text, "17 of 44 under 25%", judge=_kurtosis_is_worst)


def _on_trials(resting: Cases) -> Iterator[Claim]:
    claim = partial(Claim, origin=OSF, cases=resting, about=SPECTER)
    text = "The sign heuristic and DTW raise the correlation with the input at rest"
    yield claim(text, "increased", "fig. 12", judge=partial(_above, SPECTER, UNCORRECTED))
    text = "That correlation is then comparable with ICA's"
    yield claim(text, "within 0.1", "fig. 12", judge=_like_ica)
    named = resting.only([s for s in resting if s.session.startswith("study02")][5:9])
    text = "It is 0.86 or more at every electrode in the subjects in whom ICA's is higher"
    four, cases = replace(OSF, judged=4), named or resting
    yield claim(text, "at least 0.86", "fig. 12", origin=four, cases=cases, judge=_lowest)
    for name in BANDS:
        text = f"SPECTER and ICA change frontal {name} power at rest alike"
        text, judge = f"{text}, as a share of the input's", partial(_same_power, name)
        yield claim(text, "p > 0.78", "section 4.2.1", judge=judge, about=UNCORRECTED)
    for where, printed, rule in (
        ("parietal and occipital electrodes", "over 0.8", partial(_with_ica, _POSTERIOR, 0.8)),
        ("Fp1 and Fp2", "over 0.4", partial(_with_ica, FRONTAL, 0.4)),
        ("each session's lowest electrode", "never negative or near 0", _never_unlike_ica),
    ):
        text = f"Correlation of SPECTER with ICA in blink trials, at {where}"
        yield claim(text, printed, "fig. 15", cases=having(resting, BLINK), judge=rule)


def _on_private_data(results: PaperResults) -> Iterator[Claim]:
    cases = results.where("trials").run_by(EOG_ICA)
    mixtures = results.where("crowded", "diluted").run_by(ON_MIXTURES)
    claim = partial(Claim, origin=_PRIVATE, cases=having(cases, REST))
    measure = "recordings whose largest ratio at Fp1, Fp2 and Fz, 1-30 Hz, is"
    text, own = f"SPECTER's spectrum ratio stays under 1: {measure} under 1", UNCORRECTED
    yield claim(text, "always", "fig. 22", cases=cases.run_by(own), judge=_stays_under, about=own)
    for name, own in (("ICA", EOG_ICA), ("Gratton's method", GRATTON)):
        text, judge = f"{name} overestimates the spectrum: {measure} over 1", partial(_exceeds, own)
        blame = partial(claim, cases=cases.run_by(own), about=own, praises=False)
        yield blame(text, "in 9 of 11", "fig. 22", judge=judge)
    text = "Where blinks fill a recording, adding blink-free EEG lets SPECTER remove half or more"
    on_mixtures = partial(claim, cases=mixtures, about=ON_MIXTURES)
    yield on_mixtures(text, "blinks then removed", "figs. 23, 24", judge=_dilution_helps)
    for how in ("zero", "project-channel", "project-frequency"):
        text = f"At rest, subtraction correlates more with the input than {how}"
        judge = partial(_above, REMOVALS["subtract"], REMOVALS[how])
        yield claim(text, "unsuitable", "appendix A.1", judge=judge, about=REMOVALS["subtract"])
    text = "CWT-Tucker is worse than SPECTER: SPECTER correlates more with the input at rest"
    judge = partial(_above, SPECTER, TUCKER)
    yield claim(text, "inferior", "appendix B.1", judge=judge, about=SPECTER)


def _against_eye(cases: Cases, rule: str) -> pd.Series:
    if (pair := f"{rule} and {BY_EYE}") not in (table := overlaps(cases)):
        raise Missing("The suite names no components chosen by eye.")
    return table[pair]


def _agrees(rule: str, least: float, cases: Cases) -> Finding:
    return mostly(_against_eye(cases, rule) >= 0.5, least)


def _kurtosis_is_worst(cases: Cases) -> Finding:
    kurtosis = _against_eye(cases, "kurtosis")
    return every(
        {rule: lower(kurtosis, _against_eye(cases, rule)) for rule in ("adjust", "correlation")}
    )


def _at_rest(cases: Cases, label: str) -> pd.Series:
    return correlation(cases, label).mean(axis=1)


def _above(first: str, second: str, cases: Cases) -> Finding:
    return higher(_at_rest(cases, first), _at_rest(cases, second))


def _like_ica(cases: Cases) -> Finding:
    return alike(_at_rest(cases, SPECTER), _at_rest(cases, ADJUST_ICA), _SAME_CORRELATION)


def _lowest(cases: Cases) -> Finding:
    behind = _at_rest(cases, SPECTER).le(_at_rest(cases, ADJUST_ICA))
    return always(correlation(cases, SPECTER).min(axis=1).loc[behind] >= 0.86)


def _same_power(band: str, cases: Cases) -> Finding:
    table = band_changes(cases, BANDS[band], merged=True)
    return no_difference(table[SPECTER], table[ADJUST_ICA], _SAME_POWER, table["input"])


def _with_ica(sites: list[str], least: float, cases: Cases) -> Finding:
    values = correlation(cases, SPECTER, BLINK, ADJUST_ICA).filter(sites).mean(axis=1)
    return every({"mean": within(values, low=least), "most": mostly(values > least, 0.5)})


def _never_unlike_ica(cases: Cases) -> Finding:
    return always(correlation(cases, SPECTER, BLINK, ADJUST_ICA).min(axis=1) > _NEAR_ZERO)


def _largest_ratios(label: str, cases: Cases) -> pd.Series:
    return pd.Series([spectrum_ratio(sample, label).max(axis=None) for sample in cases])


def _stays_under(cases: Cases) -> Finding:
    return always(_largest_ratios(UNCORRECTED, cases) < 1)


def _exceeds(label: str, cases: Cases) -> Finding:
    return mostly(_largest_ratios(label, cases) > 1, 0.5)


def _dilution_helps(cases: Cases) -> Finding:
    left: dict[str, dict[str, float]] = {"diluted": {}, "crowded": {}}
    for sample in cases:
        filled = sample.frontal, slice(round(sample.condition.span * len(sample.times)))
        before, after = (
            np.linalg.norm((signals - sample.truth)[filled])
            for signals in (sample.input, sample.output(ON_MIXTURES))
        )
        left[sample.condition.name][sample.session] = float(after / before)
    if not all(left.values()):
        raise Missing("It needs SPECTER on both mixtures.")
    diluted, crowded = map(pd.Series, left.values())
    return every({"share left": within(diluted, high=0.5), "gain": lower(diluted, crowded)})
