"""Maddirala and Veluvolu 2021: k-means SSA against four single-channel methods."""

from collections.abc import Iterator, Sequence
from functools import partial

import pandas as pd

from blinkbench.papers.claims import Claim, Origin
from blinkbench.papers.rules import Finding, every, higher, lower, ratio_within, within
from blinkbench.papers.selection import Cases, where
from blinkbench.papers.stored import Missing, PaperResults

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

_MIXTURES = Origin("erpbci: 20 x 3 mixtures, cut by eye from six subjects", "erpbci", 12, judged=6)
_REAL = Origin("erpbci: 60 epochs of 12 subjects", "erpbci", 12)
_MARGIN = 0.25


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
    prefix = "kmeans-ssa-settings+threshold="
    labels = [label for label in cases.results.methods if label.startswith(prefix)]
    if not labels:
        raise Missing("The threshold was not swept.")
    parameters = [cases.results.methods[label]["parameters"] for label in labels]
    columns = pd.MultiIndex.from_tuples([(p["threshold"], p["clusters"]) for p in parameters])
    return measure(cases, metric, labels).set_axis(columns, axis=1)


def claims(results: PaperResults) -> Iterator[Claim]:
    mixtures, real = where(results, "p=*"), where(results, "real")
    plain = at_strength(mixtures, 1)
    weak = at_strength(mixtures, 0.5)
    claim = partial(Claim, origin=_MIXTURES, cases=mixtures, about=PROPOSED)
    on_real = partial(claim, origin=_REAL, cases=real)
    for rival in RIVALS:
        against = f"than {_named(rival)}"
        for what, metric in (("a lower RRMSE", "rrmse_artifact"), ("a higher CC", "cc_artifact")):
            text = f"{PROPOSED} has {what} {against} at every p"
            yield claim(text, "at all five", "fig. 4", judge=partial(_leads, metric, rival))
        text = f"{PROPOSED} changes the power at 12-30 Hz less {against}"
        printed = f"{PRINTED_MAE[PROPOSED][2]} against {PRINTED_MAE[rival][2]}"
        judge = partial(_below, f"psd_mae:{BANDS[2]}Hz", PROPOSED, rival)
        yield on_real(text, printed, "table 2", judge=judge)
    text = f"{PROPOSED} keeps the power at 12-30 Hz: mean distance of the ratio from 1"
    yield on_real(text, "ratio 1", "fig. 7", judge=_ratio_is_one)
    text = "The artifact's RRMSE rises suddenly at the first threshold over 1.4, with four clusters"
    swept_rows = partial(claim, cases=plain, about=f"{PROPOSED}-settings+*")
    yield swept_rows(text, "sudden increase", "fig. 1", judge=_rises, praises=False)
    for name, label in list(FEWER_FEATURES.items())[:2]:
        text = f"At p = 0.5 four features give fewer false positives than {name}"
        judge = partial(_below, "false_positive_rate", PROPOSED, label)
        yield claim(text, "an improvement", "fig. 5", cases=weak, judge=judge)
    text = "Agglomerative clustering gives a lower RRMSE than k-means, at p = 1"
    judge = partial(_below, "rrmse_artifact", CLUSTERINGS["agglomerative"], PROPOSED)
    yield swept_rows(text, "an improvement", "results", judge=judge)
    yield from _table_1(mixtures)
    yield from _table_2(real)


def _named(method: str) -> str:
    return method if method == PROPOSED else f"{method} (our version)"


def _table_1(mixtures: Cases) -> Iterator[Claim]:
    for method in reversed(METHODS):
        for p, error, cc in zip(STRENGTHS, PRINTED_RRMSE[method], PRINTED_CC[method], strict=True):
            # 1 - CC grows with the square of the error, so its margin is twice as wide.
            for what, metric, printed, margin in (
                ("RRMSE (%)", "rrmse_artifact", error, _MARGIN * error),
                ("CC", "cc_artifact", cc, 2 * _MARGIN * (1 - cc)),
            ):
                text = f"{what} of the artifact for {_named(method)} at p = {p:g}"
                cases = at_strength(mixtures, p)
                judge = partial(_near, metric, method, printed, margin)
                yield Claim(text, f"{printed:.4f}", "table 1", _MIXTURES, cases, judge, method)


def _table_2(real: Cases) -> Iterator[Claim]:
    """The paper gives no unit, so each cell is judged as a share of the blinks' own power."""
    scale = PRINTED_MAE[PROPOSED][0]
    for method in reversed(METHODS):
        for band, printed in zip(BANDS, PRINTED_MAE[method], strict=True):
            if (method, band) != (PROPOSED, BANDS[0]):
                text = f"MAE at {band} Hz for {_named(method)}, over that of {PROPOSED} at 1-8 Hz"
                share = f"{printed / scale:.3g} ({printed:.4f} over {scale})"
                judge = partial(_share_near, method, band, printed / scale)
                yield Claim(text, share, "table 2", _REAL, real, judge, method)


def _near(metric: str, method: str, printed: float, margin: float, cases: Cases) -> Finding:
    return within(measure(cases, metric, [method])[method], printed - margin, printed + margin)


def _share_near(method: str, band: str, printed: float, cases: Cases) -> Finding:
    scale = measure(cases, f"psd_mae:{BANDS[0]}Hz", [PROPOSED])[PROPOSED]
    errors = measure(cases, f"psd_mae:{band}Hz", [method])[method]
    return ratio_within(errors, scale, (1 - _MARGIN) * printed, (1 + _MARGIN) * printed)


def _leads(metric: str, rival: str, cases: Cases) -> Finding:
    rule = higher if metric == "cc_artifact" else lower
    tables = by_strength(cases, metric, [PROPOSED, rival])
    return every({f"p = {p:g}": rule(table[PROPOSED], table[rival]) for p, table in tables.items()})


def _below(metric: str, first: str, second: str, cases: Cases) -> Finding:
    table = measure(cases, metric, [first, second])
    return lower(table[first], table[second])


def _ratio_is_one(cases: Cases) -> Finding:
    ratios = [measure(cases, f"psd_ratio:{hertz}Hz", [PROPOSED]) for hertz in range(12, 31)]
    return within(sum(abs(ratio[PROPOSED] - 1) for ratio in ratios) / len(ratios), high=0.05)


def _rises(cases: Cases) -> Finding:
    errors = swept(cases, "rrmse_artifact")
    thresholds = sorted(threshold for threshold, clusters in errors if clusters == 4)
    if 1.4 not in thresholds[1:-1]:
        raise Missing("The sweep lacks 1.4, or a threshold on each side of it, with four clusters.")
    below, at, above = (errors[t, 4] for t in thresholds[thresholds.index(1.4) - 1 :][:3])
    return every({"rise": higher(above, at), "steeper rise": higher(above - at, at - below)})
