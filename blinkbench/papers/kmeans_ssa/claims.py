"""Every cell of tables 1 and 2, and what the text says of them."""

from collections.abc import Iterator
from functools import partial

from blinkbench.papers.claims import Claim, Origin
from blinkbench.papers.kmeans_ssa.measures import (
    BANDS,
    CLUSTERINGS,
    FEWER_FEATURES,
    METHODS,
    PRINTED_CC,
    PRINTED_MAE,
    PRINTED_RRMSE,
    PROPOSED,
    RIVALS,
    STRENGTHS,
    at_strength,
    by_strength,
    measure,
    swept,
)
from blinkbench.papers.rules import Finding, every, higher, lower, ratio_within, within
from blinkbench.papers.stored import Cases, Missing, PaperResults

_MIXTURES = Origin("erpbci: 20 x 3 mixtures, cut by eye from six subjects", "erpbci", 12, judged=6)
_REAL = Origin("erpbci: 60 epochs of 12 subjects", "erpbci", 12)
_MARGIN = 0.25


def claims(results: PaperResults) -> Iterator[Claim]:
    mixtures, real = results.where("p=*"), results.where("real")
    plain, weak = at_strength(mixtures, 1), at_strength(mixtures, 0.5)
    claim = partial(Claim, origin=_MIXTURES, cases=mixtures, about=PROPOSED)
    on_real = partial(claim, origin=_REAL, cases=real)
    for rival in RIVALS:
        against = f"than {_named(rival)}"
        for what, metric in (("a lower RRMSE", "rrmse_artifact"), ("a higher CC", "cc_artifact")):
            text = f"{PROPOSED} has {what} {against} at every p"
            yield claim(text, "at all five", "fig. 4", judge=partial(_leads, metric, rival))
        text = f"{PROPOSED} changes the power at 12-30 Hz less {against}"
        printed = f"{PRINTED_MAE[PROPOSED][2]} against {PRINTED_MAE[rival][2]}"
        yield on_real(text, printed, "table 2", judge=partial(_spares_beta, rival))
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
            for text, metric, printed, margin in (
                ("RRMSE (%)", "rrmse_artifact", error, _MARGIN * error),
                ("CC", "cc_artifact", cc, 2 * _MARGIN * (1 - cc)),
            ):
                yield Claim(
                    f"{text} of the artifact for {_named(method)} at p = {p:g}",
                    f"{printed:.4f}",
                    "table 1",
                    _MIXTURES,
                    at_strength(mixtures, p),
                    partial(_near, metric, method, printed, margin),
                    method,
                )


def _table_2(real: Cases) -> Iterator[Claim]:
    """The paper gives no unit, so each cell is judged as a share of the blinks' own power."""
    scale = PRINTED_MAE[PROPOSED][0]
    for method in reversed(METHODS):
        for band, printed in zip(BANDS, PRINTED_MAE[method], strict=True):
            if (method, band) != (PROPOSED, BANDS[0]):
                yield Claim(
                    f"MAE at {band} Hz for {_named(method)}, over that of {PROPOSED} at 1-8 Hz",
                    f"{printed / scale:.3g} ({printed:.4f} over {scale})",
                    "table 2",
                    _REAL,
                    real,
                    partial(_share_near, method, band, printed / scale),
                    method,
                )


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


def _spares_beta(rival: str, cases: Cases) -> Finding:
    return _below(f"psd_mae:{BANDS[2]}Hz", PROPOSED, rival, cases)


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
