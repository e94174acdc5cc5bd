"""The paper's printed tables, and our values of the same measures for each subject."""

from collections.abc import Sequence

import pandas as pd

from blinkbench.papers.stored import Cases, Missing

PROPOSED = "kmeans-ssa"
RIVALS = ("eemd-ica", "ssa-ica", "blink-template", "fbse-ewt")
METHODS = (*RIVALS, PROPOSED)
FEWER_FEATURES = {
    "energy": "kmeans-ssa+features=energy",
    "energy and mobility": "kmeans-ssa+features=energy-mobility",
    "energy, mobility and kurtosis": "kmeans-ssa+features=energy-mobility-kurtosis",
}
CLUSTERINGS = {
    name: f"kmeans-ssa-settings+clustering={name}" for name in ("agglomerative", "spectral")
}
STRENGTHS = (0.5, 0.75, 1.0, 1.25, 1.5)
BANDS = ("1-8", "8-12", "12-30")

# Table 1, at each of the STRENGTHS.
PRINTED_RRMSE = {
    "eemd-ica": (67.8152, 47.3292, 37.4845, 31.2122, 26.8632),
    "ssa-ica": (61.1533, 41.8371, 32.5847, 27.2104, 22.7803),
    "blink-template": (42.5856, 24.3101, 20.0368, 18.7325, 16.2730),
    "fbse-ewt": (31.3118, 24.6072, 20.2033, 17.0667, 14.7092),
    "kmeans-ssa": (20.7450, 14.4100, 11.8837, 10.5518, 9.7430),
}
PRINTED_CC = {
    "eemd-ica": (0.8297, 0.9041, 0.9358, 0.9529, 0.9642),
    "ssa-ica": (0.8522, 0.9219, 0.9499, 0.9640, 0.9746),
    "blink-template": (0.9059, 0.9627, 0.9764, 0.9784, 0.9829),
    "fbse-ewt": (0.9513, 0.9703, 0.9801, 0.9858, 0.9895),
    "kmeans-ssa": (0.9795, 0.9902, 0.9933, 0.9947, 0.9954),
}
# Table 2, in each of the BANDS.
PRINTED_MAE = {
    "eemd-ica": (19.4213, 1.3561, 0.1399),
    "ssa-ica": (20.9366, 1.1344, 0.0815),
    "blink-template": (18.9892, 0.7360, 0.0457),
    "fbse-ewt": (18.5890, 0.3428, 0.0955),
    "kmeans-ssa": (19.6776, 0.7495, 0.0093),
}


def measure(cases: Cases, metric: str, labels: Sequence[str]) -> pd.DataFrame:
    """Return a metric by subject and label; an RRMSE is in percent, as in eq. 8."""
    table = cases.by_subject(cases.scores(metric), labels)
    return 100 * table if metric.startswith("rrmse") else table


def at_strength(cases: Cases, strength: float) -> Cases:
    return cases.only([sample for sample in cases if sample.condition.strength == strength])


def by_strength(cases: Cases, metric: str, labels: Sequence[str]) -> dict[float, pd.DataFrame]:
    strengths = sorted({condition.strength for condition in cases.conditions.values()})
    return {p: measure(at_strength(cases, p), metric, labels) for p in strengths}


def swept(cases: Cases, metric: str) -> pd.DataFrame:
    """Return a metric by subject, with a column for each (threshold, clusters) of the sweep."""
    labels = [
        label
        for label in cases.results.methods
        if label.startswith("kmeans-ssa-settings+threshold=")
    ]
    if not labels:
        raise Missing("The threshold was not swept.")
    parameters = [cases.results.methods[label]["parameters"] for label in labels]
    columns = pd.MultiIndex.from_tuples([(p["threshold"], p["clusters"]) for p in parameters])
    return measure(cases, metric, labels).set_axis(columns, axis=1)
