"""Alkhoury et al. 2025: ARMBR against SSP, regression, ASR and ICA with ICLabel."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import product

import pandas as pd

from blinkbench.papers.claims import Claim, Origin
from blinkbench.papers.rules import (
    Finding,
    alike,
    anova,
    every,
    higher,
    lower,
    mostly,
    wilcoxon,
    within,
)
from blinkbench.papers.selection import Cases, Sample, where
from blinkbench.papers.stored import Missing, PaperResults

ARMBR, ICA = "armbr", "ica-iclabel"
RIVALS = ("ssp", "regression", ICA, "asr")
METHODS = (ARMBR, *RIVALS)
METRICS = {"rmse": "RMSE (µV)", "cc": "Pearson correlation", "snr": "SNR (dB, half the usual)"}
REGIONS = ("all", "blink-affected", "less-affected")
SHOWN = ("Fp1", "Fp2", "Fz", "Cz", "Pz", "Oz")
ELECTRODES = ("Fpz", "Fz", "Pz")
BANDS = ("8-12", "12-25", "25-40")
PARTICIPANT = "Subject17"  # the paper's example
OURS, AUTHORS = "mixed", "authors"

# Footnote 9, in the labels of BioSemi's 128-channel cap.
_AFFECTED = [f"C{number}" for number in (8, 9, 14, 15, 16, 17, 18, 19, 27, 28, 29, 30, 31)]
R_OF_A_BLINK_LEFT_IN = 0.9

_MIXTURES = Origin("The authors' 10 mixtures of Broderick's data", "armbr-semisynthetic", 10)
_ONE_BLINK = Origin("One blink of Broderick's participant 17, cut by eye")
_REAL = Origin("Broderick: 16 participants", "broderick", 16)
_ODDBALL = Origin("Nencki-Symfonia: 42 participants", "nencki", 42)

_BONFERRONI = 0.05 / len(RIVALS)
_EXCEPTION = ("cc", "all", ICA)
_ANOVA = {"rmse": (4.19, "p = 0.0057"), "snr": (6.27, "p < 0.001"), "cc": (23.79, "p < 0.001")}
_SAME_R = 0.1
_SAME_RMSE = 0.2
_HALF = 0.5  # of a blink's size: what counts as removed, or as left


def sources(results: PaperResults) -> list[str]:
    """Return the kinds of mixture that the suite has: ours, and the authors' own."""
    names = [condition["name"] for condition in results.provenance["suite"]["conditions"]]
    return [OURS, AUTHORS] if AUTHORS in names else [OURS]


def measure(
    cases: Cases, metric: str, region: str = "all", labels: Sequence[str] = METHODS
) -> pd.DataFrame:
    """Return a metric's mean over a region's channels, by subject and method."""
    kept = {(s.dataset, s.name): channels_of(s, region) for s in cases}
    scores = cases.scores(metric)
    places = scores[["dataset", "case", "channel"]].to_numpy()
    return cases.by_subject(scores[[name in kept[d, c] for d, c, name in places]], labels)


def channels_of(sample: Sample, region: str) -> set[str]:
    """Leave out the bad channels of our mixtures; the authors repaired those of theirs."""
    bad = [] if sample.condition.kind == "paired" else sample.bad_channels
    good = set(sample.channels).difference(bad)
    affected = good.intersection(_AFFECTED if "C29" in sample.channels else sample.near_eyes)
    return {"all": good, "blink-affected": affected, "less-affected": good - affected}[region]


def montages(cases: Cases) -> dict[int, Cases]:
    """Split cases by condition, under the number of channels of each; the largest is first."""
    parts = [cases.of(name) for name in cases.conditions]
    return dict(sorted(((len(p.first.channels), p) for p in parts), key=lambda item: -item[0]))


def regimes(cases: Cases) -> dict[str, Cases]:
    """Split the real recordings by what the methods were fitted on, in the suite's order."""
    return {
        f"{condition.training:g} s of training" if condition.training else "offline": cases.of(name)
        for name, condition in cases.conditions.items()
    }


def at_electrode(
    cases: Cases, metric: str, site: str, window: str = "whole", labels: Sequence[str] = METHODS
) -> pd.DataFrame:
    """Return a metric at, or nearest to, one site, by subject and method."""
    nearest = {sample.name: sample.channels[sample.rows(site)[0]] for sample in cases}
    scores = cases.scores(metric, window)
    return cases.by_subject(scores[scores["channel"] == scores["case"].map(nearest)], labels)


def r_values(cases: Cases, site: str, window: str, labels: Sequence[str] = METHODS) -> pd.DataFrame:
    return at_electrode(cases, "seminormalized_r", site, window, labels)


def rmae(cases: Cases, site: str, band: str, labels: Sequence[str] = METHODS) -> pd.DataFrame:
    """Return eq. 18; as in the paper, without the runs that left the blinks in."""
    removed = r_values(cases, ELECTRODES[0], "blink", labels) < R_OF_A_BLINK_LEFT_IN
    return at_electrode(cases, f"rmae:{band}Hz", site, labels=labels).where(removed)


def claims(results: PaperResults) -> Iterator[Claim]:
    for source in reversed(sources(results)):
        whose = "the authors' mixtures" if source == AUTHORS else "our mixtures"
        for claim in (*_on_mixtures(where(results, source)), *_on_montages(results, source)):
            yield replace(claim, statement=f"{claim.statement} ({whose})")
    text = "ARMBR removes the blinks at every rate: RRMSE of the artifact at Fp1"
    rates = where(results, "rate-*")
    yield Claim(text, "4 to 60 a minute", "fig. 4", _ONE_BLINK, rates, _every_rate, ARMBR)
    yield from _on_recordings(where(results, "train-*", "offline"))
    text = "After ARMBR the ERPs look like those of Dzianok et al.'s figure 5"
    yield Claim(text, "almost identical", "fig. 12", _ODDBALL, where(results, "erp"), _by_eye)


def _on_mixtures(cases: Cases) -> Iterator[Claim]:
    claim = partial(Claim, origin=_MIXTURES, cases=cases, about=ARMBR)
    for rival in RIVALS:
        for metric, region in product(METRICS, REGIONS):
            text = f"ARMBR beats {rival} in {METRICS[metric]} on {region} channels"
            judge = partial(_beats, rival, metric, region, 0.05)
            yield claim(text, "p < 0.05", "table 3", judge=judge)
        text = f"Those tests against {rival} survive Bonferroni's correction"
        printed = "p < 0.0125, but for all-channel correlation" if rival == ICA else "p < 0.0125"
        yield claim(text, printed, "section 5.4", judge=partial(_corrected, rival))
    text = "ASR is comparable to ARMBR on blink-affected channels: its RMSE over ARMBR's"
    yield claim(text, "comparable", "section 5.4", judge=_asr_is_comparable, about="asr")
    for metric, (f, p) in _ANOVA.items():
        text = f"The five methods differ in {METRICS[metric]}"
        judge = partial(_differ, metric, f)
        yield claim(text, f"F = {f}, {p}", "section 5.4", judge=judge, about="")


def _on_montages(results: PaperResults, source: str) -> Iterator[Claim]:
    claim = partial(Claim, origin=_MIXTURES, cases=where(results, source, f"{source}-*"))
    text = "ICA has a lower RMSE with the fewest channels than with the most"
    yield claim(text, "benefited", "fig. 9", judge=_ica_gains, about=ICA)
    for rival in RIVALS:
        which = "montage of over 16 channels" if rival == ICA else "montage"
        text = f"ARMBR has a lower RMSE than {rival} in each {which}"
        yield claim(text, "the lowest", "fig. 9", judge=partial(_in_montages, rival), about=ARMBR)


def _on_recordings(cases: Cases) -> Iterator[Claim]:
    claim = partial(Claim, origin=_REAL, cases=cases, about=ARMBR)
    for one, other in ((ARMBR, "ssp"), (ARMBR, "regression"), ("asr", ARMBR)):
        text = f"{one} keeps a higher R than {other} in non-blink epochs at Fpz, however fitted"
        yield claim(text, "higher", "fig. 10", judge=partial(_keeps_more, one, other), about=one)
        text = f"{one} has a lower RMAE than {other} (mean of bands and electrodes), however fitted"
        yield claim(text, "lower", "fig. 11", judge=partial(_lower_rmae, one, other), about=one)
    text = f"asr leaves an R over {_HALF} in blink epochs at Fpz in most subjects, however fitted"
    yield claim(text, "high", "fig. 10", judge=_asr_leaves_blinks, about="asr", praises=False)
    text = "ARMBR and ICA have a similar R at Fpz, with the longest training"
    yield claim(text, "comparable", "fig. 10", judge=_like_ica)
    text = "With the shortest training, ARMBR's R in blink epochs at Fpz is steadier than ICA's"
    yield claim(text, "more stable", "fig. 10", judge=_steadier_than_ica)
    text = "ARMBR has a similar R at Fpz with the longest training and offline"
    yield claim(text, "similar", "section 6", judge=_like_offline)
    text = "Offline, ICA has a lower RMAE than each other method"
    yield claim(text, "the best of all", "fig. 11", judge=_ica_is_best, about=ICA)


def _beats(rival: str, metric: str, region: str, level: float, cases: Cases) -> Finding:
    table = measure(cases, metric, region, [ARMBR, rival])
    return wilcoxon(table[ARMBR], table[rival], "less" if metric == "rmse" else "greater", level)


def _corrected(rival: str, cases: Cases) -> Finding:
    return every(
        {
            f"{metric}, {region}": _beats(rival, metric, region, _BONFERRONI, cases)
            for metric, region in product(METRICS, REGIONS)
            if (metric, region, rival) != _EXCEPTION
        }
    )


def _asr_is_comparable(cases: Cases) -> Finding:
    table = measure(cases, "rmse", "blink-affected", [ARMBR, "asr"])
    return within(table["asr"] / table[ARMBR], 1 - _SAME_RMSE, 1 / (1 - _SAME_RMSE))


def _differ(metric: str, printed: float, cases: Cases) -> Finding:
    return anova(measure(cases, metric), printed, _MIXTURES.sessions)


def _ica_gains(cases: Cases) -> Finding:
    errors = [measure(part, "rmse", labels=[ICA])[ICA] for part in montages(cases).values()]
    if len(errors) < 2:
        raise Missing("It needs two montages.")
    return lower(errors[-1], errors[0])


def _in_montages(rival: str, cases: Cases) -> Finding:
    tables = {
        f"{count} channels": measure(part, "rmse", labels=[ARMBR, rival])
        for count, part in montages(cases).items()
        if rival != ICA or count > 16
    }
    if not tables:
        raise Missing("It needs a montage of over 16 channels.")
    return every({name: lower(table[ARMBR], table[rival]) for name, table in tables.items()})


def _every_rate(cases: Cases) -> Finding:
    errors = {
        name: at_electrode(cases.of(name), "rrmse_artifact", "Fp1", labels=[ARMBR])[ARMBR]
        for name in cases.conditions
    }
    return every({name: within(values, high=_HALF) for name, values in errors.items()})


def _keeps_more(better: str, worse: str, cases: Cases) -> Finding:
    kept = {k: r_values(v, "Fpz", "non-blink", [better, worse]) for k, v in regimes(cases).items()}
    return every({name: higher(table[better], table[worse]) for name, table in kept.items()})


def _asr_leaves_blinks(cases: Cases) -> Finding:
    left = {k: r_values(v, "Fpz", "blink", ["asr"])["asr"] for k, v in regimes(cases).items()}
    return every({name: mostly(r.dropna() > _HALF, 0.5) for name, r in left.items()})


def _steadier_than_ica(cases: Cases) -> Finding:
    """The paper's sign of that: ICA leaves the blinks of some subjects in, and ARMBR of none."""
    lengths = {name: c.training for name, c in cases.conditions.items() if c.training}
    if not lengths:
        raise Missing("It needs the methods on unseen data.")
    shortest = cases.of(min(lengths, key=lengths.__getitem__))
    table = r_values(shortest, "Fpz", "blink", [ARMBR, ICA]).dropna()
    parts = {
        "distance from the median": (table - table.median()).abs(),
        "share with the blinks left in": 1.0 * (table >= R_OF_A_BLINK_LEFT_IN),
    }
    return every({name: lower(part[ARMBR], part[ICA]) for name, part in parts.items()})


def _mean_rmae(cases: Cases, *labels: str) -> pd.DataFrame:
    tables = [rmae(cases, site, band, labels) for site, band in product(ELECTRODES, BANDS)]
    return sum(tables) / len(tables)


def _lower_rmae(better: str, worse: str, cases: Cases) -> Finding:
    tables = {name: _mean_rmae(part, better, worse) for name, part in regimes(cases).items()}
    return every({name: lower(table[better], table[worse]) for name, table in tables.items()})


def _longest_and_offline(cases: Cases) -> tuple[Cases, Cases]:
    lengths = {name: c.training for name, c in cases.conditions.items() if c.training}
    if not lengths or "offline" not in cases.conditions:
        raise Missing("It needs the methods both on unseen data and offline.")
    return cases.of(max(lengths, key=lengths.__getitem__)), cases.of("offline")


def _similar_r(first: tuple[Cases, str], second: tuple[Cases, str]) -> Finding:
    def values(part: Cases, label: str, window: str) -> pd.Series:
        return r_values(part, "Fpz", window, [label])[label]

    windows = ("blink", "non-blink")
    return every({w: alike(values(*first, w), values(*second, w), _SAME_R) for w in windows})


def _like_ica(cases: Cases) -> Finding:
    longest, _ = _longest_and_offline(cases)
    return _similar_r((longest, ARMBR), (longest, ICA))


def _like_offline(cases: Cases) -> Finding:
    longest, offline = _longest_and_offline(cases)
    return _similar_r((longest, ARMBR), (offline, ARMBR))


def _ica_is_best(cases: Cases) -> Finding:
    table = _mean_rmae(_longest_and_offline(cases)[1], *METHODS)
    return every({other: lower(table[ICA], table[other]) for other in METHODS if other != ICA})


def _by_eye(cases: Cases) -> Finding:
    raise Missing("The paper judged this by eye: set fig-12 beside that figure.")
