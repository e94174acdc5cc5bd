"""Figures 6-9 and A1-A11, and tables 3 and A1-A3: the comparison on mixtures."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd
from scipy import signal

from blinkbench.papers import panels
from blinkbench.papers.armbr.measures import (
    ARMBR,
    AUTHORS,
    METHODS,
    METRICS,
    PARTICIPANT,
    REGIONS,
    RIVALS,
    SHOWN,
    measure,
    montages,
    sources,
)
from blinkbench.papers.looks import INPUT, TRUTH
from blinkbench.papers.panels import Grid, Panel
from blinkbench.papers.paper import Exhibit
from blinkbench.papers.study import Cases, Sample, Study
from blinkbench.ranking.statistics import signed_rank

_POWER_BANDS = ((1, 8), (8, 12), (12, 25), (25, 40))


def exhibits(study: Study) -> Iterator[Exhibit]:
    for source in sources(study):
        cases, suffix = study.where(source), "-authors" * (source == AUTHORS)
        example = cases.example(prefer=PARTICIPANT)
        for name, caption, chosen, make in (
            ("fig-06", "ARMBR against each rival, one point per subject.", cases, _against_rivals),
            ("fig-07", "A mixture and its truth.", example, _mixture),
            ("fig-08", "Each method's output over the truth.", example, _outputs),
            (
                "fig-09",
                "Mean and deviation over subjects, by number of channels.",
                study.where(source, f"{source}-*"),
                _by_montage,
            ),
            (
                "fig-a11",
                "Mean power density by band, before and after each method.",
                cases,
                _power_maps,
            ),
            (
                "table-3",
                "p of the two-sided Wilcoxon test of ARMBR against each rival.",
                cases,
                _tests,
            ),
        ):
            yield Exhibit(name + suffix, caption, chosen, make)
        for number, region in enumerate(REGIONS, 1):
            caption = f"Each subject's results on {region} channels."
            yield Exhibit(f"table-a{number}{suffix}", caption, cases, partial(_by_subject, region))
        for sample in cases:
            caption = "Figs. A1-A10: each method's output over the truth, for one subject."
            yield Exhibit(
                f"fig-a01{suffix}-{sample.session}", caption, cases.only([sample]), _outputs
            )


def _against_rivals(cases: Cases) -> Grid:
    rivals = cases.present(RIVALS)

    def panel(metric: str, region: str) -> Panel:
        table = measure(cases, metric, region, [ARMBR, *rivals])
        pairs = {rival: (table[ARMBR], table[rival]) for rival in rivals}
        return panels.scatter(
            f"{METRICS[metric]}, {region}", pairs, (ARMBR, "Rival"), diagonal=True
        )

    return Grid([[panel(metric, region) for metric in METRICS] for region in REGIONS], 2)


def _traces(title: str, sample: Sample, signals: dict[str, np.ndarray]) -> Panel:
    rows = sample.rows(*SHOWN)
    names, step = [sample.names[row] for row in rows], panels.step_for(sample.input[rows])
    return panels.montage(
        title, sample.times, names, {k: v[rows] for k, v in signals.items()}, step
    )


def _mixture(cases: Cases) -> Grid:
    sample = cases.first
    return Grid([[_traces("", sample, {INPUT: sample.input, TRUTH: sample.truth})]], 2.8)


def _outputs(cases: Cases) -> Grid:
    sample = cases.first
    plots = [
        _traces(method, sample, {TRUTH: sample.truth, method: sample.output(method)})
        for method in cases.present(METHODS)
    ]
    return Grid(panels.wrapped(plots, 2), 2.2, share_y="all")


def _by_montage(cases: Cases) -> Grid:
    methods, rows = cases.present(METHODS), []
    for metric, label in METRICS.items():
        groups = {
            str(count): measure(part, metric, labels=part.present(methods)).reindex(columns=methods)
            for count, part in montages(cases).items()
        }
        rows.append([panels.grouped("bars", "", groups, ("Channels", label))])
    return Grid(rows, 1.4, width=5)


def _power_maps(cases: Cases) -> Grid:
    methods = cases.present(METHODS)
    tables = []
    for sample in cases.run_by(*methods):
        signals = {TRUTH: sample.truth, INPUT: sample.input} | {
            m: sample.output(m) for m in methods
        }
        for name, data in signals.items():
            hertz, density = signal.welch(data, sample.sfreq, nperseg=round(sample.sfreq))
            for low, high in _POWER_BANDS:
                power = density[:, (hertz >= low) & (hertz <= high)].mean(axis=1)
                keys = {"signal": name, "band": f"{low}-{high} Hz", "channel": sample.channels}
                tables.append(pd.DataFrame(keys | {"power": power}))
    means = pd.concat(tables).groupby(["band", "signal", "channel"], sort=False)["power"].mean()
    rows = []
    for band, powers in means.groupby("band", sort=False):
        # Regression leaves Fp1 and Fp2 flat, which must not stretch the scale.
        known = powers[band].loc[[TRUTH, INPUT]]
        limits = 10 * np.log10(known.min()) - 3, 10 * np.log10(known.max())
        levels = 10 * np.log10(powers[band].clip(lower=10 ** (limits[0] / 10)))
        rows.append(
            [
                panels.head(
                    f"{name}\n{band}", levels[name], "dB re 1 µV²/Hz", limits, name == methods[-1]
                )
                for name in signals
            ]
        )
    return Grid(rows, 1.15)


def _tests(cases: Cases) -> pd.DataFrame:
    rivals, rows = cases.present(RIVALS), []
    for metric, label in METRICS.items():
        for region in REGIONS:
            table = measure(cases, metric, region, [ARMBR, *rivals])
            tests = {f"p, {r}": signed_rank(table[ARMBR], table[r])["p"] for r in rivals}
            rows.append({"Metric": label, "Channels": region} | tests)
    return pd.DataFrame(rows)


def _by_subject(region: str, cases: Cases) -> pd.DataFrame:
    methods = cases.present(METHODS)
    tables = {label: measure(cases, metric, region, methods) for metric, label in METRICS.items()}
    return pd.concat(tables, names=["Metric", "Subject"]).reset_index()
