"""Rošťáková and Rosipal 2025: SPECTER 2.0 against SPECTER.

The paper can be read in two ways: the input's phase is final, or it only starts the iteration.
Each claim is judged under both.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from blinkbench.base import registry
from blinkbench.core.arrays import Floats
from blinkbench.papers import trialwise
from blinkbench.papers.claims import Claim
from blinkbench.papers.rules import Finding, every, higher, wilcoxon, within
from blinkbench.papers.selection import Cases, Sample, where
from blinkbench.papers.stored import PaperResults
from blinkbench.papers.trialwise import OSF, RAW, REST, SIGNED, by_session, correlation

WARPED = "+fix_signs=true+dtw=true"
FIRST = "specter"
PHASES = {"specter2": "specter2", "specter2, iterated": "specter2-iterated"}
LEVEL = 0.05 / 19

_SAME_CORRELATION = 0.02


def row_of(cases: Cases, version: str, stage: str) -> str:
    """A guest has one output for all stages."""
    return version if version in cases.results.guests else version + stage


def flips(cases: Cases, version: str) -> pd.DataFrame:
    label = row_of(cases, version, RAW)
    share = registry.metrics()["sign_flip_ratio"]
    return by_session(cases, label, lambda s: share(s.input, s.output(label), s.sfreq))


def distances(cases: Cases, version: str) -> pd.DataFrame:
    """Return the mean distance of the warping path from real time, once signs are corrected."""
    label = row_of(cases, version, SIGNED)
    distance = registry.metrics()["dtw_distance"]

    def mean(sample: Sample) -> Floats:
        pair = (trialwise.trials(sample, x, REST) for x in (sample.input, sample.output(label)))
        each = [distance(*trial, sample.sfreq) for trial in zip(*pair, strict=True)]
        return np.mean(each, axis=0)

    return by_session(cases, label, mean)


def distance_tests(version: str, cases: Cases) -> dict[str, Finding]:
    first = distances(cases, FIRST)
    second = distances(cases, version)
    return {site: wilcoxon(first[site], second[site], "greater", LEVEL, True) for site in first}


def _flips_between(version: str, low: float, high: float, cases: Cases) -> Finding:
    return within(flips(cases, version).mean(axis=1), low, high)


def _fewer_flips(version: str, cases: Cases) -> Finding:
    return higher(*(flips(cases, name).mean(axis=1) for name in (FIRST, version)))


def _nearer_in_time(version: str, cases: Cases) -> Finding:
    return every(distance_tests(version, cases))


def _higher_without_dtw(version: str, cases: Cases) -> Finding:
    return higher(*(correlation(cases, name + SIGNED).mean(axis=1) for name in (version, FIRST)))


def _no_lower_than_warped(label: str, cases: Cases) -> Finding:
    second, first = (correlation(cases, name).mean(axis=1) for name in (label, FIRST + WARPED))
    return within(second - first, low=-_SAME_CORRELATION)


def claims(results: PaperResults) -> Iterator[Claim]:
    claim = partial(Claim, origin=OSF, cases=trialwise.having(where(results, "trials"), REST))
    text = "SPECTER gives about half of the intervals the wrong sign"
    judge = partial(_flips_between, FIRST, 0.4, 0.6)
    yield claim(text, "about 0.5", "fig. 2", judge=judge, about=f"{FIRST}+*", praises=False)
    for phase, version in zip(("phase kept", "phase iterated"), PHASES.values(), strict=True):
        for text, printed, place, judge in _on_version(version):
            yield claim(f"{text} ({phase})", printed, place, judge=judge, about=f"{version}+*")


def _on_version(version: str) -> Iterator[tuple[str, str, str, partial[Finding]]]:
    text = "Share of intervals with the wrong sign in SPECTER 2.0"
    yield text, "0.10 to 0.19", "fig. 2", partial(_flips_between, version, 0.10, 0.19)
    text = "SPECTER has more wrong signs than SPECTER 2.0"
    yield text, "0.5 against 0.10 to 0.19", "fig. 2", partial(_fewer_flips, version)
    text = "SPECTER's DTW distance exceeds SPECTER 2.0's at every electrode"
    yield text, "p under 0.0026 at all 19", "section 5", partial(_nearer_in_time, version)
    text = "Without DTW, SPECTER 2.0 correlates more with the input at rest than SPECTER"
    yield text, "higher", "fig. 3", partial(_higher_without_dtw, version)
    text = "SPECTER 2.0's correlation at rest without DTW, less SPECTER's with DTW"
    yield text, "comparable", "fig. 3", partial(_no_lower_than_warped, version + SIGNED)
    text = "With DTW, SPECTER 2.0's correlation at rest less SPECTER's"
    yield text, "higher or comparable", "fig. 3", partial(_no_lower_than_warped, version + WARPED)
