"""Rošťáková, Rosipal and Trejo 2025: SPECTER against ICA, Gratton's regression and CWT-Tucker."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations

import numpy as np
import pandas as pd
from scipy import signal

from blinkbench.base import registry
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
from blinkbench.papers.selection import Cases, Sample, where
from blinkbench.papers.stored import Missing, PaperResults
from blinkbench.papers.trialwise import (
    BLINK,
    FRONTAL,
    OSF,
    RAW,
    REST,
    correlation,
    having,
    trial_spans,
    trials,
)

SPECTER, UNCORRECTED = "specter", "specter" + RAW
ADJUST_ICA = "ica-adjust"
EOG_ICA = "ica-eog"
GRATTON = "gratton"
TUCKER = "cwt-tucker"
ON_MIXTURES = "specter-mixtures"
BY_EYE = "by eye"
RULES = {rule: f"specter-rule+select={rule}" for rule in ("adjust", "correlation", "kurtosis")}
REMOVALS = {
    how: f"specter-removal+removal={how}"
    for how in ("zero", "subtract", "project-time", "project-channel", "project-frequency")
}
BANDS = {"delta": (0.5, 4), "theta": (4, 8), "alpha": (8, 12), "beta": (12, 25)}
RATIO_SITES = ("Fp1", "Fp2", "Fz")

_PRIVATE = Origin("Dataset 1: 11 private recordings of three men")
_ALL_SESSIONS = replace(OSF, description="OSF studies 01-04: 44 sessions", judged=44)
_POSTERIOR = ["P3", "P7", "O1", "Pz", "P4", "P8", "O2"]
_SAME_CORRELATION = 0.1  # what section 4.2.1 calls a minor difference
_SAME_POWER = 0.1
_NEAR_ZERO = 0.1


def typical_sessions(results: PaperResults) -> Cases:
    """Return the sessions that stand for the private Dataset 1, the most typical first."""
    cases = where(results, "trials").run_by(EOG_ICA)
    return (having(cases, REST) or cases).typical_first()


def with_eog(cases: Cases) -> Cases:
    """Return the most typical session that has EOG, or else the most typical."""
    return (cases.run_by(GRATTON) or cases).example()


def selections(cases: Cases) -> dict[str, dict[str, set[int]]]:
    """Return the components that each rule chose in each session, and those chosen by eye."""
    choices = cases.results.provenance["suite"]["methods"]
    by_eye = {
        session: set(params["select"])
        for choice in choices
        if (choice["label"] or choice["name"]) == SPECTER
        for session, params in choice["by_subject"].items()
        if isinstance(params.get("select"), list)
    }
    found: dict[str, dict[str, set[int]]] = {}
    for sample in cases.run_by(*RULES.values()):
        chosen = {BY_EYE: by_eye[sample.session]} if sample.session in by_eye else {}
        for rule, label in RULES.items():
            chosen[rule] = set(np.flatnonzero(sample.diagnostics(label)["selected"]).tolist())
        found[sample.session] = chosen
    if not found:
        raise Missing("The three rules did not all run.")
    return found


def overlaps(cases: Cases) -> pd.DataFrame:
    """Return shared over all chosen components, by session and pair of rules.

    Each rule is set against the choice by eye if there is one, else against the other rules.
    Where neither chose anything the overlap is 0, as the paper counts an empty choice.
    """
    chosen = selections(cases)
    by_eye = any(BY_EYE in session for session in chosen.values())
    pairs = [(rule, BY_EYE) for rule in RULES] if by_eye else list(combinations(RULES, 2))
    rows = {
        session: {f"{a} and {b}": len(s[a] & s[b]) / max(1, len(s[a] | s[b])) for a, b in pairs}
        for session, s in chosen.items()
        if BY_EYE in s or not by_eye
    }
    return pd.DataFrame(rows).T


def band_changes(cases: Cases, band: tuple[float, float], merged: bool) -> pd.DataFrame:
    """Return how much each method changes the frontal power at rest, and the input's power.

    There is one row per session if its rest trials are `merged`. Else there is one per trial, and
    as many from each session, so that none decides the test alone.
    """
    change, values = registry.metrics()["band_power_change"], {}
    cases = cases.run_by(UNCORRECTED, ADJUST_ICA).required()
    labels = {SPECTER: UNCORRECTED, ADJUST_ICA: ADJUST_ICA} | cases.guests()
    fewest = min(len(trial_spans(sample, REST)) for sample in cases)
    for sample in cases:
        rows = list(sample.case.recording.blink_channels)
        outputs = {k: sample.output(v) for k, v in labels.items() if sample.ran(v)}
        outputs["input"] = 0 * sample.input
        cut = [trials(sample, signals[rows], REST) for signals in (sample.input, *outputs.values())]
        joined = [np.hstack(list(part)) for part in cut]
        pieces = [joined] if merged else list(zip(*cut, strict=True))[:fewest]
        for number, (before, *after) in enumerate(pieces):
            changes = [change(before, each, sample.sfreq, band).mean() for each in after]
            values[f"{sample.session}/{number}"] = dict(zip(outputs, changes, strict=True))
    return pd.DataFrame(values).T


def spectrum_ratio(sample: Sample, label: str) -> pd.DataFrame:
    """Return eq. 4 at 1-30 Hz: the ratio of mean amplitudes of 2 s windows, 0.1 s apart."""
    rows, length = sample.rows(*RATIO_SITES), round(2 * sample.sfreq)
    pair = np.stack([sample.input[rows], sample.output(label)[rows]])
    hertz, _, amplitudes = signal.spectrogram(
        pair, sample.sfreq, "hann", length, length - round(0.1 * sample.sfreq), mode="magnitude"
    )
    before, after = amplitudes.mean(axis=-1)
    ratios = pd.DataFrame((after / before).T, hertz, [sample.names[row] for row in rows])
    return ratios.loc[1:30]


def claims(results: PaperResults) -> Iterator[Claim]:
    yield from _on_selection(where(results, "trials"))
    yield from _on_trials(having(where(results, "trials"), REST))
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
    for sites, printed, rule in (
        ("parietal and occipital electrodes", "over 0.8", partial(_with_ica, _POSTERIOR, 0.8)),
        ("Fp1 and Fp2", "over 0.4", partial(_with_ica, FRONTAL, 0.4)),
        ("each session's lowest electrode", "never negative or near 0", _never_unlike_ica),
    ):
        text = f"Correlation of SPECTER with ICA in blink trials, at {sites}"
        yield claim(text, printed, "fig. 15", cases=having(resting, BLINK), judge=rule)


def _on_private_data(results: PaperResults) -> Iterator[Claim]:
    cases = where(results, "trials").run_by(EOG_ICA)
    mixtures = where(results, "crowded", "diluted").run_by(ON_MIXTURES)
    claim = partial(Claim, origin=_PRIVATE, cases=having(cases, REST))
    measure = "recordings whose largest ratio at Fp1, Fp2 and Fz, 1-30 Hz, is"
    text = f"SPECTER's spectrum ratio stays under 1: {measure} under 1"
    own = UNCORRECTED
    yield claim(text, "always", "fig. 22", cases=cases.run_by(own), judge=_stays_under, about=own)
    for name, own in (("ICA", EOG_ICA), ("Gratton's method", GRATTON)):
        text = f"{name} overestimates the spectrum: {measure} over 1"
        judge = partial(_exceeds, own)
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
    pair, table = f"{rule} and {BY_EYE}", overlaps(cases)
    if pair not in table:
        raise Missing("The suite names no components chosen by eye.")
    return table[pair]


def _agrees(rule: str, least: float, cases: Cases) -> Finding:
    return mostly(_against_eye(cases, rule) >= 0.5, least)


def _kurtosis_is_worst(cases: Cases) -> Finding:
    kurtosis = _against_eye(cases, "kurtosis")
    others = ("adjust", "correlation")
    return every({rule: lower(kurtosis, _against_eye(cases, rule)) for rule in others})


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
