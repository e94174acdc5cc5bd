"""Figures 6-9 and A1-A11, and tables 3 and A1-A3: the comparison on mixtures."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd
from scipy import signal

from blinkbench.leaderboard.statistics import signed_rank
from blinkbench.papers.armbr.measures import (
    ARMBR,
    AUTHORS,
    METHODS,
    METRICS,
    PARTICIPANT,
    REGIONS,
    RIVALS,
    SHOWN,
    channels_of,
    measure,
    montages,
    sources,
)
from blinkbench.papers.claims import Exhibit
from blinkbench.papers.stored import Cases, PaperResults, Sample
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, Panel
from blinkbench.viz.style import INPUT, TRUTH

_POWER_BANDS = ((1, 8), (8, 12), (12, 25), (25, 40))


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    for source in sources(results):
        cases, suffix = results.where(source), "-authors" * (source == AUTHORS)
        example = cases.example(prefer=PARTICIPANT)
        montaged = results.where(source, f"{source}-*")
        yield Exhibit(f"fig-06{suffix}", cases, _against_rivals)
        yield Exhibit(f"fig-07{suffix}", example, _mixture)
        yield Exhibit(f"fig-08{suffix}", example, _outputs)
        yield Exhibit(f"fig-09{suffix}", montaged, _by_montage)
        yield Exhibit(f"fig-a11{suffix}", cases, _power_maps)
        yield Exhibit(f"table-3{suffix}", cases, _tests)
        for number, region in enumerate(REGIONS, 1):
            yield Exhibit(f"table-a{number}{suffix}", cases, partial(_by_subject, region))
        for sample in cases:
            yield Exhibit(f"fig-a01{suffix}-{sample.session}", cases.only([sample]), _outputs, True)


def _against_rivals(cases: Cases) -> Grid:
    rivals = cases.compared(RIVALS)

    def panel(metric: str, region: str) -> Panel:
        table = measure(cases, metric, region, [ARMBR, *rivals])
        pairs = {rival: (table[ARMBR], table[rival]) for rival in rivals}
        title = f"{METRICS[metric]},\n{region} channels"
        return panels.scatter(title, pairs, (ARMBR, "Other method"), diagonal=True)

    plots = panels.lettered(panel(metric, region) for region in REGIONS for metric in METRICS)
    return Grid(panels.wrapped(plots, len(METRICS)), 2.1)


def _traces(title: str, sample: Sample, signals: dict[str, np.ndarray]) -> Panel:
    rows = sample.rows(*SHOWN)
    names, step = [sample.names[row] for row in rows], panels.step_for(sample.input[rows])
    return panels.traces(title, sample.times, names, {k: v[rows] for k, v in signals.items()}, step)


def _mixture(cases: Cases) -> Grid:
    sample = cases.first
    return Grid([[_traces("", sample, {INPUT: sample.input, TRUTH: sample.truth})]], 2.8)


def _outputs(cases: Cases) -> Grid:
    sample = cases.first
    plots = [
        _traces(method, sample, {method: sample.output(method), TRUTH: sample.truth})
        for method in cases.compared(METHODS)
    ]
    return Grid(panels.wrapped(panels.lettered(plots), 1), 1.7, share_y="all")


def _by_montage(cases: Cases) -> Grid:
    methods, rows = cases.compared(METHODS), []
    for metric, label in METRICS.items():
        groups = {
            str(count): measure(part, metric, labels=part.compared(methods)).reindex(
                columns=methods
            )
            for count, part in montages(cases).items()
        }
        rows.append([panels.grouped("bars", "", groups, ("Channels", label))])
    return Grid(rows, 1.4, width=5)


def _power_maps(cases: Cases) -> Grid:
    methods = cases.compared(METHODS)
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
                good = np.isin(sample.channels, channels_of(sample, "all"))
                tables.append(pd.DataFrame(keys | {"power": power})[good])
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
    rivals, rows = cases.compared(RIVALS), []
    for metric, label in METRICS.items():
        for region in REGIONS:
            table = measure(cases, metric, region, [ARMBR, *rivals])
            for rival in rivals:
                test = signed_rank(table[ARMBR], table[rival])
                ahead = ARMBR if (test["effect_size"] < 0) == (metric == "rmse") else rival
                printed = "<0.05" if rival in RIVALS else ""
                values = table[ARMBR].mean(), table[rival].mean(), ahead, test["p"], printed
                rows.append([label, region, rival, *values])
    columns = ["Metric", "Channels", "Against", ARMBR, "Other", "Ahead by rank", "p", "p printed"]
    return pd.DataFrame(rows, columns=columns)


def _by_subject(region: str, cases: Cases) -> pd.DataFrame:
    methods = cases.compared(METHODS)
    tables = {label: measure(cases, metric, region, methods) for metric, label in METRICS.items()}
    return pd.concat(tables, names=["Metric", "Subject"]).reset_index()
