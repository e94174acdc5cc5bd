"""Each claim holds in a world that is as its paper says, and fails in the opposite one."""

from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import numpy as np
import pandas as pd
import pytest

from blinkbench.papers import armbr, cwt_tucker, kmeans_ssa, specter, specter2, trialwise

SITES = ["Fp1", "Fp2", "P3", "O1"]
WITHOUT_DIRECTION = ("The five methods differ", "ERPs look like")


@dataclass
class Anything:
    """Stands for the results and for their cases; the patched measures read only its `tag`."""

    tag: Any = None
    samples: tuple = ()

    @property
    def conditions(self):
        lengths = {"short": 5, "train": 10, "offline": None}
        return {name: SimpleNamespace(training=length) for name, length in lengths.items()}

    def of(self, tag):
        return Anything(tag)

    def only(self, *anything):
        return self

    run_by = typical_first = only

    def __iter__(self):
        return iter(self.samples)


def table(levels):
    """Return 40 subjects who all lie within a thousandth of each level."""
    noise = np.random.default_rng(0).uniform(-1e-3, 1e-3, (40, len(levels)))
    return pd.DataFrame(noise * np.array(list(levels.values())), columns=list(levels)) + pd.Series(
        levels
    )


def world_of_armbr(true):
    def measure(cases, metric, region="all", labels=("armbr", *armbr.RIVALS)):
        ica = 2 + (cases.tag or 0) / 100
        errors = {"armbr": 1, "asr": 1.1, "ica-iclabel": ica}
        errors = {m: errors.get(m, 2) if true else 5 - errors.get(m, 2) for m in labels}
        if not true and "asr" in errors:
            errors["asr"] = 2
        return table({m: e if metric == "rmse" else 1 / e for m, e in errors.items()})

    def r_values(cases, site, window, labels):
        kept = {"asr": 0.95, "armbr": 0.9, "ica-iclabel": 0.9, "ssp": 0.5, "regression": 0.5}
        if not true:
            kept = {"asr": 0.1, "armbr": 0.3 + 0.2 * (cases.tag == "offline")}
        values = table({m: kept.get(m, 0.9) for m in labels})
        if cases.tag == "short":  # one of the two leaves every third subject's blinks in
            return (
                table(dict.fromkeys(labels, 0.1)).assign(
                    **{"ica-iclabel" if true else "armbr": np.resize([0.1, 0.1, 1], 40)}
                )
                if "ica-iclabel" in labels
                else values
            )
        return values

    def rmae(cases, site, band, labels):
        errors = {"asr": 0.07, "ica-iclabel": 0.06, "armbr": 0.1, "ssp": 0.3, "regression": 0.3}
        return table({m: errors[m] if true else 1 - errors[m] for m in labels})

    return {
        "sources": lambda results: ["mixed"],
        "montages": lambda cases: {count: Anything(count) for count in (64, 32, 16)},
        "regimes": lambda cases: {name: Anything(name) for name in cases.conditions},
        "at_electrode": lambda *_, labels: table({"armbr": 0.4 if true else 0.6}),
        "measure": measure,
        "r_values": r_values,
        "rmae": rmae,
    }


def world_of_kmeans_ssa(true):
    def value(p, metric, method):
        name, _, band = metric.removesuffix("Hz").partition(":")
        at = kmeans_ssa.STRENGTHS.index(p or 1)
        if name == "rrmse_artifact":
            printed = kmeans_ssa.PRINTED_RRMSE.get(method, [5] * 5)[at]
            return printed if true else 200 - printed
        if name == "cc_artifact":
            return kmeans_ssa.PRINTED_CC[method][at] ** (1 if true else -1) - (not true) * 0.9
        if name == "psd_mae":
            printed = kmeans_ssa.PRINTED_MAE[method][kmeans_ssa.BANDS.index(band)]
            return (
                printed if true else (1 if (method, band) == ("kmeans-ssa", "1-8") else 3) / printed
            )
        if name == "psd_ratio":
            return 1 if true else 1.5
        return 0.1 if (method == "kmeans-ssa") == true else 0.3

    def measure(cases, metric, labels):
        return table({method: value(cases.tag, metric, method) for method in labels})

    return {
        "measure": measure,
        "at_strength": lambda cases, p: Anything(p),
        "by_strength": lambda cases, *what: {p: measure(Anything(p), *what) for p in (0.5, 1.5)},
        "swept": lambda *_: table({1.3: 5, 1.4: 10, 1.5: 20 if true else 12}).set_axis(
            pd.MultiIndex.from_product([[1.3, 1.4, 1.5], [4]]), axis=1
        ),
    }


def world_of_cwt_tucker(true):
    steady, varying = ((0.5,) * 3, (0.9, 0.9, 0.2)) if true else ((1.5,) * 3, (1.9, 1.9, 1.2))
    truth, during = np.ones((1, 4)), np.array([False, True, True, False])
    sample = SimpleNamespace(
        truth=truth,
        input=truth + 10 * during,
        output=lambda label: truth + (2 if true else 7) * during,
        case=SimpleNamespace(
            recording=SimpleNamespace(blink_channels=[0]), windows={"blink": during}
        ),
    )
    return {
        "samples": [sample] * 3,
        "errors": lambda cases, method: pd.DataFrame({(1.5, "row"): [0]}),
        "uncleaned": lambda cases: pd.Series(np.ones(40)),
        "by_threshold": lambda cases, method: table(
            dict(
                zip(
                    (1.2, 1.5, 2),
                    steady if (method == "cwt-tucker") == true else varying,
                    strict=True,
                )
            )
        ),
    }


def world_of_specter2(true):
    def by_version(first, second):
        def measure(cases, label):
            level = second if label.startswith("specter2") == true else first
            return table(dict.fromkeys(SITES, level))

        return measure

    return {
        "flips": by_version(0.5, 0.15),
        "correlation": by_version(0.6, 0.9),
        "distances": by_version(2, 1),
    }


def world_of_specter(true):
    def correlation(cases, label, window=None, against=""):
        good = label in ("specter", "specter-removal+removal=subtract")
        level = (0.95 if good or label == "ica-adjust" else 0.5) if true else 0.05 if good else 0.5
        return table(dict.fromkeys(SITES, level))

    def spectrum_ratio(sample, label):
        return pd.DataFrame([[0.9 if label.startswith("specter") == true else 2]])

    def sample(session, name):
        error = 0.1 if (name == "diluted") == true else 0.5
        return SimpleNamespace(
            session=session,
            condition=SimpleNamespace(name=name, span=1),
            times=range(4),
            frontal=0,
            truth=np.ones((1, 4)),
            input=np.full((1, 4), 2),
            output=lambda label: np.full((1, 4), 1 + error),
        )

    overlaps = {"adjust": 0.8, "correlation": 0.8, "kurtosis": 0.2}
    return {
        "samples": [sample(f"s{n}", name) for n in range(5) for name in ("crowded", "diluted")],
        "having": lambda cases, window: cases,
        "correlation": correlation,
        "spectrum_ratio": spectrum_ratio,
        "overlaps": lambda cases: table(
            {f"{rule} and by eye": share if true else 1 - share for rule, share in overlaps.items()}
        ),
        "band_changes": lambda *_, merged: table({"specter": 1, "input": 10}).assign(
            **{"ica-adjust": lambda t: t["specter"] + (np.resize([1e-3, -1e-3], 40) if true else 5)}
        ),
    }


@pytest.mark.parametrize("true", [True, False])
@pytest.mark.parametrize(
    ("paper", "world"),
    [
        (armbr, world_of_armbr),
        (kmeans_ssa, world_of_kmeans_ssa),
        (cwt_tucker, world_of_cwt_tucker),
        (specter, world_of_specter),
        (specter2, world_of_specter2),
    ],
    ids=["armbr", "kmeans-ssa", "cwt-tucker", "specter", "specter2"],
)
def test_every_claim_follows_the_world(paper, world, true, monkeypatch):
    measures = world(true)
    results = Anything(samples=tuple(measures.pop("samples", ())))
    for name, measure in measures.items():
        monkeypatch.setattr(paper, name, measure)
    monkeypatch.setattr(paper, "where", Anything.only)
    monkeypatch.setattr(trialwise, "having", lambda cases, window: cases)
    outcomes = {
        claim.statement: claim.judge(claim.cases).holds
        for claim in paper.claims(results)
        if not any(words in claim.statement for words in WITHOUT_DIRECTION)
    }
    assert len(outcomes) >= 4
    assert [statement for statement, holds in outcomes.items() if holds is not true] == []
