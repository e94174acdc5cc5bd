"""Triantafyllopoulos and Megalooikonomou 2014: CWT-Tucker against AWICA across thresholds."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from blinkbench.core.arrays import Floats
from blinkbench.papers.claims import Claim, Origin
from blinkbench.papers.rules import Finding, every, lower, within
from blinkbench.papers.selection import Cases, where
from blinkbench.papers.stored import Missing, PaperResults

TUCKER, AWICA = "cwt-tucker", "awica"

_ORIGIN = Origin("One private recording of one man")
_HALF = 0.5


def squared_errors(cases: Cases, labels: list[str]) -> pd.DataFrame:
    scores = cases.scores("rmse")
    return cases.by_subject(scores.assign(value=scores["value"] ** 2), labels)


def errors(cases: Cases, method: str) -> pd.DataFrame:
    """Return eq. 3 for each subject and each row of `method`, with the rows' thresholds."""
    labels = [label for label in cases.results.methods if label.startswith(f"{method}+")]
    if not labels:
        raise Missing(f"No output of {method}.")
    table = squared_errors(cases, labels)
    thresholds = [cases.results.methods[label]["parameters"]["threshold"] for label in labels]
    return table.set_axis(pd.MultiIndex.from_arrays([thresholds, labels]), axis=1)


def by_threshold(cases: Cases, method: str) -> pd.DataFrame:
    return errors(cases, method).T.groupby(level=0).mean(skipna=False).T


def uncleaned(cases: Cases) -> pd.Series:
    squares = [np.mean((sample.input - sample.truth) ** 2) for sample in cases]
    return pd.Series(squares, [sample.subject for sample in cases]).groupby(level=0).mean()


def _relative(cases: Cases, method: str) -> pd.DataFrame:
    """Subjects' blinks differ tenfold in power, so claims are judged on this share."""
    return by_threshold(cases, method).div(uncleaned(cases), axis=0)


def _steadier(cases: Cases) -> Finding:
    return lower(*(_relative(cases, m).std(axis=1, skipna=False) for m in (TUCKER, AWICA)))


def _lowest_mostly(cases: Cases) -> Finding:
    lead = (by_threshold(cases, AWICA) - by_threshold(cases, TUCKER)).dropna()
    return within((lead > 0).mean(axis=1), low=0.5)


def _awica_leads_at_last(cases: Cases) -> Finding:
    return lower(*(_relative(cases, method).iloc[:, -1] for method in (AWICA, TUCKER)))


def _removes_the_blink(cases: Cases) -> Finding:
    """Both halves of the sentence, at the blink channels and outside the added epoch."""
    table = errors(cases, TUCKER)
    if 1.5 not in table:
        raise Missing("The threshold 1.5 was not run.")
    shares: dict[str, list[float]] = {"blink left": [], "other EEG lost": []}
    for sample in cases.run_by(*table[1.5]):
        error = np.array([sample.output(label) for label in table[1.5]]) - sample.truth
        added = sample.input - sample.truth
        rows = list(sample.case.recording.blink_channels)
        during = sample.case.windows["blink"]
        outside = ~added.any(axis=0)
        shares["blink left"].append(_rms(error[:, rows][..., during], added[rows][:, during]))
        shares["other EEG lost"].append(_rms(error[..., outside], sample.truth[:, outside]))
    return every({name: within(pd.Series(found), high=_HALF) for name, found in shares.items()})


def _rms(part: Floats, whole: Floats) -> float:
    return np.sqrt(np.mean(part**2) / np.mean(whole**2))


def claims(results: PaperResults) -> Iterator[Claim]:
    cases, place = where(results, "epoch"), "section 4, fig. 3"
    claim = partial(Claim, place=place, origin=_ORIGIN, cases=cases, about=f"{TUCKER}+*")
    text = (
        "CWT-Tucker is steadier across thresholds than AWICA (our approximation): deviation of the "
        "error, as a share of the error without cleaning"
    )
    yield claim(text, "more stable", judge=_steadier)
    text = "CWT-Tucker has a lower error than AWICA at most thresholds: share of the thresholds"
    yield claim(text, "most", judge=_lowest_mostly)
    text = "At the highest threshold AWICA leaves a smaller share of the error"
    yield claim(text, "clearly better", judge=_awica_leads_at_last, about=f"{AWICA}+*")
    text = "At 1.5 CWT-Tucker removes half of the blink or more, and less than half of other EEG"
    yield claim(text, "sufficiently removed", judge=_removes_the_blink)
