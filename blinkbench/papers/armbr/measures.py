"""The paper's groups of channels and of cases, and our values of its measures."""

from collections.abc import Sequence

import pandas as pd

from blinkbench.papers.stored import Cases, PaperResults, Sample

ARMBR, ICA = "armbr", "ica-iclabel"
RIVALS = ("ssp", "regression", ICA, "asr")
METHODS = (ARMBR, *RIVALS)
METRICS = {"rmse": "RMSE (µV)", "cc": "Pearson correlation", "snr": "SNR (dB)"}
REGIONS = ("all", "blink-affected", "less-affected")
SHOWN = ("Fp1", "Fp2", "Fz", "Cz", "Pz", "Oz")
ELECTRODES = ("Fpz", "Fz", "Pz")
BANDS = ("8-12", "12-25", "25-40")
PARTICIPANT = "Subject17"  # the paper's example
OURS, AUTHORS = "mixed", "authors"

# Footnote 9, in the labels of BioSemi's 128-channel cap.
_AFFECTED = [f"C{number}" for number in (8, 9, 14, 15, 16, 17, 18, 19, 27, 28, 29, 30, 31)]
R_OF_A_BLINK_LEFT_IN = 0.9


def sources(results: PaperResults) -> list[str]:
    """Return the kinds of mixture that the suite has: ours, and the authors' own."""
    names = [condition["name"] for condition in results.provenance["suite"]["conditions"]]
    return [OURS, *([AUTHORS] if AUTHORS in names else [])]


def measure(
    cases: Cases, metric: str, region: str = "all", labels: Sequence[str] = METHODS
) -> pd.DataFrame:
    """Return a metric's mean over a region's channels, by subject and method."""
    kept = {(s.dataset, s.name): set(channels_of(s, region)) for s in cases}
    scores = cases.scores(metric)
    places = scores[["dataset", "case", "channel"]].to_numpy()
    return cases.by_subject(scores[[name in kept[d, c] for d, c, name in places]], labels)


def channels_of(sample: Sample, region: str) -> list[str]:
    """Leave out the bad channels of our mixtures; the authors repaired those of theirs."""
    bad = [] if sample.condition.kind == "paired" else sample.bad_channels
    affected = _AFFECTED if "C29" in sample.channels else sample.near_eyes
    return [
        name
        for name in sample.channels
        if name not in bad and region in ("all", REGIONS[1 if name in affected else 2])
    ]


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
