"""ARMBR's figures and tables: on mixtures, and then on real recordings."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle
from scipy import signal

from blinkbench.cases.build import find_donor
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.intervals import intervals
from blinkbench.dsp.blinks import BLINK_BAND, detect_blinks
from blinkbench.dsp.evoked import ERP_SECONDS, evoked
from blinkbench.dsp.filters import bandpass
from blinkbench.leaderboard.statistics import signed_rank
from blinkbench.papers.armbr import (
    ARMBR,
    AUTHORS,
    BANDS,
    ELECTRODES,
    METHODS,
    METRICS,
    OURS,
    PARTICIPANT,
    REGIONS,
    RIVALS,
    SHOWN,
    channels_of,
    measure,
    montages,
    r_values,
    regimes,
    rmae,
    sources,
)
from blinkbench.papers.exhibits import Exhibit, traces_at
from blinkbench.papers.selection import WHOLE, Cases, Sample, where
from blinkbench.papers.stored import Missing, PaperResults
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid, Panel, lines
from blinkbench.viz.style import INPUT, TRUTH, Styles

_CURVE = ("Threshold multiplier", "Δ (eq. 13)")

_POWER_BANDS = ((1, 8), (8, 12), (12, 25), (25, 40))

_ODDBALL = ("standard", "distractor", "target")
_MAP_SECONDS = 0.5
_STAGES = ("Before", f"After {ARMBR}")


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    example = where(results, OURS).example(prefer=PARTICIPANT)
    yield Exhibit("fig-01", example, _construction)
    yield Exhibit("fig-02", example, _detection)
    yield Exhibit("fig-04", where(results, "rate-*").example(prefer=PARTICIPANT), _rates)
    for source in sources(results):
        cases = where(results, source)
        suffix = "-authors" if source == AUTHORS else ""
        example = cases.example(prefer=PARTICIPANT)
        yield Exhibit(f"fig-03{suffix}", cases, _curves)
        yield Exhibit(f"fig-06{suffix}", cases, _against_rivals)
        yield Exhibit(f"fig-07{suffix}", example, _mixture)
        yield Exhibit(f"fig-08{suffix}", example, _outputs)
        yield Exhibit(f"fig-09{suffix}", where(results, source, f"{source}-*"), _by_montage)
        yield Exhibit(f"fig-a11{suffix}", cases, _power_maps)
        yield Exhibit(f"table-3{suffix}", cases, _tests)
        for number, region in enumerate(REGIONS, 1):
            yield Exhibit(f"table-a{number}{suffix}", cases, partial(_by_subject, region))
        for sample in cases:
            yield Exhibit(f"fig-a01{suffix}-{sample.session}", cases.only([sample]), _outputs, True)
    real = where(results, "train-*", "offline")
    yield Exhibit("fig-05", real.run_by(ARMBR).example(), _epochs)
    yield Exhibit("fig-10", real, partial(_by_regime, _r_scatter, 1.6))
    yield Exhibit("fig-11", real, partial(_by_regime, _rmae_boxes, 1.5))
    yield Exhibit("fig-12", where(results, "erp").run_by(ARMBR), _responses)
    yield Exhibit("fig-13", real.run_by(ARMBR).example(), _online)


def _construction(cases: Cases) -> Grid:
    sample = cases.first
    runs = cases.results.prepared(sample.dataset, sample.name)
    run, lent = find_donor(runs, sample.condition.duration)
    donor, span = run.recording.take(lent), slice(len(sample.times))
    filtered = bandpass(donor.data, donor.sfreq, *BLINK_BAND) / MICROVOLT
    filtered = filtered[[donor.ch_names.index(name) for name in sample.channels]]
    steps = {
        "(A) The donor, 1-15 Hz": filtered,
        "(B) Its blinks alone": filtered * detect_blinks(donor).mask(),
        "(C) Smoothed": sample.input - sample.truth,
        "(D) Blink-free EEG": sample.truth,
        "(E) The mixture, C + D": sample.input,
    }
    plots = [traces_at(title, sample, SHOWN, span, {"": step}) for title, step in steps.items()]
    return Grid(panels.wrapped(plots, 3), 2.1, share_y="all")


def _reference(sample: Sample, signals: Floats) -> Floats:
    """Return the mean of the blink channels, turned as ARMBR turns the input's."""
    rows = list(sample.case.recording.blink_channels)
    given = sample.input[rows].mean(axis=0)
    return signals[rows].mean(axis=0) * (-1 if np.median(given) > given.mean() else 1)


def _histogram(sample: Sample) -> Panel:
    threshold = float(sample.diagnostics(ARMBR)["threshold"])
    counts, edges = np.histogram(_reference(sample, sample.input), bins=50)
    centres = (edges[1:] + edges[:-1]) / 2
    title = f"Threshold {threshold:.0f} µV"
    return lines(title, centres, {"": counts}, ("Reference (µV)", "Samples"), upright=[threshold])


def _detection(cases: Cases) -> Grid:
    sample = cases.first
    times, fitted = sample.times, sample.diagnostics(ARMBR)
    reference = _reference(sample, sample.input)
    level = [float(fitted["threshold"])]
    overlay = {INPUT: reference, "blink mask": fitted["mask"] * reference.max()}
    rows = [
        [traces_at("(A) The mixture", sample, SHOWN, WHOLE, {"": sample.input})],
        [lines("(B) The reference", times, {INPUT: reference}, across=level), _histogram(sample)],
        [lines("(C, D) The mask over the reference", times, overlay, across=level)],
    ]
    return Grid(rows, 1.5, widths=(2.5, 1))


def _delta(sample: Sample) -> tuple[Floats, Floats]:
    """Return the multipliers that ARMBR tries, 0.01 to 9.91, and Δ at each."""
    delta = sample.diagnostics(ARMBR)["delta"][0]
    return 0.01 + 0.1 * np.arange(len(delta)), delta


def _curve(title: str, sample: Sample) -> Panel:
    alphas, delta = _delta(sample)
    best = [float(sample.diagnostics(ARMBR)["alpha"])]
    return lines(title, alphas, {ARMBR: delta}, _CURVE, upright=best, xlim=(0, 10))


def _curves(cases: Cases) -> Grid:
    curves = [_curve(sample.session, sample) for sample in cases.run_by(ARMBR).required()]
    return Grid(panels.wrapped(curves, 5))


def _rates(cases: Cases) -> Grid:
    rows: list[list[Panel | None]] = []
    curves = {}
    for sample in cases:
        rate = f"{60 * sample.condition.blinks / sample.condition.duration:g} blinks a minute"
        signals = {INPUT: sample.input, ARMBR: sample.output(ARMBR)}
        traces = {name: _reference(sample, data) for name, data in signals.items()}
        curve = _curve(rate if rows else f"(A) {rate}", sample)
        rows.append([curve, lines("Reference", sample.times, traces), _histogram(sample)])
        alphas, curves[rate] = _delta(sample)
    rows.append([None, lines("(B) All rates", alphas, curves, _CURVE)])
    return Grid(rows, 1.15, widths=(1, 2.2, 1))


def _against_rivals(cases: Cases) -> Grid:
    rivals = cases.compared(RIVALS)

    def panel(metric: str, region: str) -> Panel:
        table = measure(cases, metric, region, [ARMBR, *rivals])
        pairs = {rival: (table[ARMBR], table[rival]) for rival in rivals}
        title = f"{METRICS[metric]},\n{region} channels"
        return panels.scatter(title, pairs, (ARMBR, "Other method"), diagonal=True)

    plots = panels.lettered(panel(metric, region) for region in REGIONS for metric in METRICS)
    return Grid(panels.wrapped(plots, len(METRICS)), 2.1)


def _mixture(cases: Cases) -> Grid:
    series = {INPUT: cases.first.input, TRUTH: cases.first.truth}
    return Grid([[traces_at("", cases.first, SHOWN, WHOLE, series)]], 2.8)


def _outputs(cases: Cases) -> Grid:
    sample = cases.first
    plots = [
        traces_at(
            method, sample, SHOWN, WHOLE, {method: sample.output(method), TRUTH: sample.truth}
        )
        for method in cases.compared(METHODS)
    ]
    return Grid(panels.wrapped(panels.lettered(plots), 1), 1.7, share_y="all")


def _by_montage(cases: Cases) -> Grid:
    methods, rows = cases.compared(METHODS), []
    for metric, label in METRICS.items():
        groups = {}
        for count, part in montages(cases).items():
            table = measure(part, metric, labels=part.compared(methods))
            groups[str(count)] = table.reindex(columns=methods)
        rows.append([panels.grouped("bars", "", groups, ("Channels", label))])
    return Grid(rows, 1.4, width=5)


def _power_maps(cases: Cases) -> Grid:
    methods, tables, plots = cases.compared(METHODS), [], []
    for sample in cases.run_by(*methods):
        signals = {TRUTH: sample.truth, INPUT: sample.input}
        signals |= {method: sample.output(method) for method in methods}
        good = np.isin(sample.channels, list(channels_of(sample, "all")))
        for name, data in signals.items():
            hertz, density = signal.welch(data, sample.sfreq, nperseg=round(sample.sfreq))
            for low, high in _POWER_BANDS:
                power = density[:, (hertz >= low) & (hertz <= high)].mean(axis=1)
                keys = {"signal": name, "band": f"{low}-{high} Hz", "channel": sample.channels}
                tables.append(pd.DataFrame(keys | {"power": power})[good])
    means = pd.concat(tables).groupby(["band", "signal", "channel"], sort=False)["power"].mean()
    for band, powers in means.groupby("band", sort=False):
        # Regression leaves Fp1 and Fp2 flat, which must not stretch the scale.
        known = powers[band].loc[[TRUTH, INPUT]]
        limits = 10 * np.log10(known.min()) - 3, 10 * np.log10(known.max())
        levels = 10 * np.log10(powers[band].clip(lower=10 ** (limits[0] / 10)))
        for name in signals:
            title, is_last = f"{name}\n{band}", name == methods[-1]
            plots.append(panels.head(title, levels[name], "dB re 1 µV²/Hz", limits, is_last))
    return Grid(panels.wrapped(plots, len(signals)), 1.15)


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


def _epochs(cases: Cases) -> Grid:
    sample = cases.samples[-1]
    peak, half = sample.blinks()[0], sample.sfreq / 2
    quiet = intervals(sample.case.windows["non-blink"])[:, 0] + half
    if not len(quiet):
        raise Missing(f"{sample.session} has no non-blink epoch.")
    centres = np.array([peak, quiet[np.abs(quiet - peak).argmin()]])
    span = sample.around(int(centres.mean()), np.ptp(centres) / sample.sfreq + 4)
    traces = traces_at("", sample, SHOWN, span, {INPUT: sample.input, ARMBR: sample.output(ARMBR)})

    def draw(ax: Axes, styles: Styles) -> None:
        traces.draw(ax, styles)
        bottom, top = ax.get_ylim()
        border = np.mean(ax.get_yticks()[2:4])  # under Fp1, Fp2 and Fz
        places = product((centres - half) / sample.sfreq, [(border, top), (bottom, border)])
        for letter, (start, (low, high)) in zip("ABCD", places, strict=True):
            ax.add_patch(Rectangle((start, low), 1, high - low, fill=False, lw=0.6, ls="--"))
            ax.annotate(letter, (start, high), (2, -2), textcoords="offset points", va="top")

    return Grid([[replace(traces, draw=draw)]], 2.8)


def _by_regime(panel: Callable[[str, Cases, str], Panel], height: float, cases: Cases) -> Grid:
    """Draw a `panel` for each electrode, in a row for each way of fitting."""
    parts = product(regimes(cases).items(), ELECTRODES)
    plots = [panel(f"{site}, {regime}", part, site) for (regime, part), site in parts]
    return Grid(panels.wrapped(plots, len(ELECTRODES)), height, share_y="col")


def _r_scatter(title: str, cases: Cases, site: str) -> Panel:
    methods = cases.compared(METHODS)
    blink, quiet = (r_values(cases, site, window, methods) for window in ("blink", "non-blink"))
    pairs = {method: (blink[method], quiet[method]) for method in methods}
    return panels.scatter(title, pairs, ("R in blink epochs", "R in non-blink epochs"))


def _rmae_boxes(title: str, cases: Cases, site: str) -> Panel:
    groups = {band: rmae(cases, site, band, cases.compared(METHODS)) for band in BANDS}
    return panels.grouped("boxes", title, groups, ("Band (Hz)", "RMAE"))


def _online(cases: Cases) -> Grid:
    parts = regimes(cases)
    if "offline" not in parts or len(parts) < 2:
        raise Missing("It needs ARMBR both on unseen data and offline.")
    sample, unseen = parts["offline"].first, list(parts)[-2]
    series = {
        INPUT: sample.input,
        f"{ARMBR}, {unseen}": parts[unseen].first.output(ARMBR),
        f"{ARMBR}, fitted on the test data": sample.output(ARMBR),
    }
    peak = sample.blinks()[0]
    spans = {"30 s": sample.around(peak, 30), "2 s of those": sample.around(peak, 2)}
    plots = (traces_at(title, sample, SHOWN, span, series) for title, span in spans.items())
    return Grid(panels.wrapped(panels.lettered(plots), 1), 2.5)


def _averages(cases: Cases) -> pd.DataFrame:
    """Return a row per (stage, event, channel, subject), and a column per second."""
    parts = {}
    for sample in cases:
        events = sample.case.recording.events
        for stage, signals in zip(_STAGES, (sample.input, sample.output(ARMBR)), strict=True):
            for name in [name for name in _ODDBALL if name in events] or sorted(events):
                mean, count = evoked(signals, events[name], sample.sfreq, ERP_SECONDS)
                lags = round(ERP_SECONDS[0] * sample.sfreq) + np.arange(mean.shape[1])
                if count:
                    table = pd.DataFrame(mean, sample.channels, lags / sample.sfreq)
                    parts[stage, name, sample.subject] = table.drop(sample.bad_channels)
    if not parts:
        raise Missing("The recordings have no events.")
    return pd.concat(parts, names=["stage", "event", "subject", "channel"])


def _responses(cases: Cases) -> Grid:
    averages = _averages(cases)
    groups = averages.groupby(["stage", "channel", "event"], sort=False)
    means = groups.mean()
    errors = groups.sem().fillna(0)
    times = averages.columns.to_numpy()
    at_latency = means[times[np.abs(times - _MAP_SECONDS).argmin()]].unstack("event")
    if {"distractor", "standard"} <= set(at_latency):
        mapped = at_latency["distractor"] - at_latency["standard"]
        name = "distractor - standard"
    else:
        name = averages.index.get_level_values("event")[0]
        mapped = at_latency[name]
    plots = []
    for stage in _STAGES:
        for index in cases.first.rows("Fz", "Pz"):
            channel = cases.first.channels[index]
            site = cases.first.names[index]
            mean, error = (dict(t.xs((stage, channel), level=(0, 1)).T) for t in (means, errors))
            plots.append(lines(f"{stage}, {site}", times, mean, spread=error, across=[0]))
        top = mapped[stage].abs().max()
        plots.append(panels.head(f"{name}, 500 ms", mapped[stage], "µV", (-top, top)))
    return Grid(panels.wrapped(panels.lettered(plots), len(plots) // 2), 1.8)
