"""What both the figures and the claims measure."""

import numpy as np
import pandas as pd

from blinkbench.base import registry
from blinkbench.core.arrays import Floats
from blinkbench.papers import trialwise
from blinkbench.papers.rules import Finding, wilcoxon
from blinkbench.papers.stored import Cases, Sample
from blinkbench.papers.trialwise import RAW, REST, SIGNED, by_session

WARPED = "+fix_signs=true+dtw=true"
FIRST = "specter"
PHASES = {"specter2": "specter2", "specter2, iterated": "specter2-iterated"}
LEVEL = 0.05 / 19


def row_of(cases: Cases, version: str, stage: str) -> str:
    """A guest has one output for all stages."""
    return version if version in cases.results.guests else version + stage


def flips(cases: Cases, version: str) -> pd.DataFrame:
    label = row_of(cases, version, RAW)

    def share(sample: Sample) -> Floats:
        return registry.metrics()["sign_flip_ratio"](
            sample.input, sample.output(label), sample.sfreq
        )

    return by_session(cases, label, share)


def distances(cases: Cases, version: str) -> pd.DataFrame:
    """Return the mean distance of the warping path from real time, once signs are corrected."""

    label, distance = row_of(cases, version, SIGNED), registry.metrics()["dtw_distance"]

    def mean(sample: Sample) -> Floats:
        pair = (trialwise.trials(sample, x, REST) for x in (sample.input, sample.output(label)))
        each = [distance(*trial, sample.sfreq) for trial in zip(*pair, strict=True)]
        return np.mean(each, axis=0)

    return by_session(cases, label, mean)


def distance_tests(version: str, cases: Cases) -> dict[str, Finding]:
    first, second = distances(cases, FIRST), distances(cases, version)
    return {site: wilcoxon(first[site], second[site], "greater", LEVEL, True) for site in first}
