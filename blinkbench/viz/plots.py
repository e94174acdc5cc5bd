"""Whole figures, with fixed margins so that they are quick. They know nothing of suites."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from textwrap import fill
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, MaxNLocator, NullFormatter

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.files import atomic
from blinkbench.core.recording import Recording
from blinkbench.viz import panels
from blinkbench.viz.labels import name_points
from blinkbench.viz.style import (
    INPUT,
    PAGE_WIDTH,
    TRUTH,
    Styles,
    canvas,
    colour,
    house_style,
    markers,
)

_HEADS_PER_ROW = 6
_INCHES_PER_LETTER = 0.068
_CHANNELS_SHOWN, _SECONDS_SHOWN = 4, 30


def strips(table: pd.DataFrame, axis_label: str) -> Figure:
    """Draw a dot per ``value`` and a bar at the mean of each ``method``, by ``condition``."""
    figure, parts = _row_per_method(table, "condition")
    for ax, rows, places, colours in parts:
        ax.scatter(rows["value"], places, s=12, c=colours, alpha=0.55, linewidths=0)
        means = rows["value"].groupby(places).mean()
        ax.plot(means, means.index, "|", color="black", markersize=9, markeredgewidth=1.2)
        ax.set(xlabel=axis_label, xlim=(-0.03 * ax.get_xlim()[1], None))
    return figure


def long_intervals(wide: pd.DataFrame, titles: dict[str, str]) -> pd.DataFrame:
    """Return the table for `intervals`, from columns that may have a ``_low`` and a ``_high``."""
    parts = [
        wide.reindex(columns=["method", name, f"{name}_low", f"{name}_high"])
        .set_axis(["method", "value", "low", "high"], axis=1)
        .assign(panel=title)
        for name, title in titles.items()
    ]
    return pd.concat(parts).dropna(subset=["value", "high"], how="all")


def intervals(table: pd.DataFrame, ideal: float) -> Figure:
    """Draw each ``method``'s ``value`` on a line from ``low`` to ``high``, by ``panel``."""
    figure, parts = _row_per_method(table, "panel")
    for ax, rows, places, colours in parts:
        ax.axvline(ideal, color="0.5", lw=0.7)
        ax.hlines(places, rows["low"], rows["high"], colors=colours, lw=1)
        ax.scatter(rows["value"], places, s=16, c=colours, zorder=3)
    return figure


def _row_per_method(table: pd.DataFrame, by: str) -> tuple[Figure, list[tuple[Any, ...]]]:
    """Return a panel for each value of `by`, with its rows and their places and colours."""
    methods = list(table["method"].unique())
    groups = table.groupby(by, sort=False)
    left = 0.2 + _INCHES_PER_LETTER * max(map(len, methods))
    figure = canvas((PAGE_WIDTH, 0.95 + 0.2 * len(methods)), left, bottom=0.45, top=0.5)
    axes = figure.subplots(1, len(groups), squeeze=False, gridspec_kw={"wspace": 0.1})[0]
    parts = []
    for ax, (title, rows) in zip(axes, groups, strict=True):
        ax.set_title(title, y=1)
        ax.set(ylim=(len(methods) - 0.5, -0.5), yticks=[])
        ax.xaxis.set_major_locator(MaxNLocator(3))
        ax.grid(axis="x", color="0.92")
        places = rows["method"].map(methods.index).to_numpy()
        parts.append((ax, rows, places, rows["method"].map(colour).tolist()))
    axes[0].set_yticks(np.arange(len(methods)), methods)
    return figure, parts


def labelled_scatter(
    table: pd.DataFrame,
    x: str,
    y: str,
    labels: tuple[str, str],
    log_x: bool = False,
    ringed: Sequence[str] = (),
) -> Figure:
    """Draw one named point per ``method``."""
    figure = canvas((0.75 * PAGE_WIDTH, 3.9), left=0.6, bottom=0.45, top=0.35)
    ax = figure.subplots()
    methods = table["method"].tolist()
    for method, marker, *at in zip(methods, markers(methods), table[x], table[y], strict=True):
        ax.scatter(at[0], at[1], s=25, c=colour(method), marker=marker, linewidths=0, zorder=3)
        if method in ringed:
            ax.scatter(at[0], at[1], s=90, c="none", edgecolors="black", linewidths=0.8, zorder=4)
    ax.set(xlabel=labels[0], ylabel=labels[1], xscale="log" if log_x else "linear")
    if log_x:
        ax.xaxis.set(major_formatter=FormatStrFormatter("%g"), minor_formatter=NullFormatter())
    ax.margins(0.2, 0.06)  # room for names
    ax.grid(color="0.92")
    name_points(ax, methods, table[[x, y]].to_numpy())
    return figure


def against_identity(table: pd.DataFrame, x: str, y: str, labels: tuple[str, str]) -> Figure:
    """Draw named points, and the line on which `y` equals `x`."""
    figure = labelled_scatter(table, x, y, labels)
    figure.axes[0].axline((table[x].min(),) * 2, slope=1, color="0.75", lw=0.7, zorder=1)
    return figure


def topographies(table: pd.DataFrame, scale_label: str, top: float) -> Figure:
    """Draw ``value`` over the ``channel`` positions, one head per ``method``, from 0 to `top`."""
    methods = table["method"].unique()
    n_rows = -(-len(methods) // _HEADS_PER_ROW)
    figure = canvas((PAGE_WIDTH, 0.35 + 1.25 * n_rows), left=0.1, bottom=0.05, top=0.5, right=0.9)
    axes = figure.subplots(n_rows, _HEADS_PER_ROW, gridspec_kw={"wspace": 0.05, "hspace": 0.25})
    for ax in axes.flat:
        ax.set_axis_off()
    for ax, method in zip(axes.flat, methods, strict=False):
        rows = table[table["method"] == method]
        image = panels.topography(ax, rows.set_index("channel")["value"], (0, top))
        ax.set_title(method, y=1, pad=2, size=min(8, 130 / len(method)))
    figure.colorbar(
        image, figure.add_axes((0.9, 0.15, 0.015, 0.6)), label=scale_label, extend="max"
    )
    return figure


def waveforms(table: pd.DataFrame, method: str) -> Figure:
    """Draw ``input``, ``truth`` and ``output`` in microvolts over ``time``, a row per ``case``."""
    rows = []
    for (case, channel), part in table.groupby(["case", "channel"], sort=False, observed=True):
        signals = {INPUT: part["input"], method: part["output"], TRUTH: part["truth"]}
        known = {name: signal for name, signal in signals.items() if signal.notna().any()}
        rows.append(panels.lines(f"{case}, {channel}", part["time"].to_numpy(), known))
    return _column(rows, Styles(method), 1.15, left=0.6)


def each_output(title: str, times: Floats, given: Floats, outputs: Mapping[str, Floats]) -> Figure:
    """Draw each method's output over the same input, all (samples,) in microvolts."""
    series = {INPUT: np.tile(given, (len(outputs), 1)), "output": np.array([*outputs.values()])}
    panel = panels.traces(title, times, list(outputs), series, np.ceil(1.1 * np.ptp(given)))
    left = 0.4 + _INCHES_PER_LETTER * max(map(len, outputs))
    return _column([panel], Styles(), 0.2 + 0.55 * len(outputs), left)


def draw_before_after(
    before: Recording, after: Floats, method: str, title: str, path: Path
) -> None:
    """Draw the blink channels and the most changed others, over the 30 s that changed most."""
    change = np.nan_to_num(before.data - after) ** 2
    rows = dict.fromkeys([*before.blink_channels, *np.argsort(-change.sum(axis=1))])
    shown = list(rows)[:_CHANNELS_SHOWN]
    length = min(before.n_samples, round(_SECONDS_SHOWN * before.sfreq))
    total = np.cumsum(np.r_[0, change[shown].sum(axis=0)])
    samples = np.argmax(total[length:] - total[:-length]) + np.arange(length)
    old, new = (data[shown][:, samples] / MICROVOLT for data in (before.data, after))
    level = np.median(np.nan_to_num(old), axis=1, keepdims=True)
    step = np.ceil(np.ptp(np.nan_to_num(old - level), axis=1).max()) or 1
    names, series = (
        [before.ch_names[row] for row in shown],
        {INPUT: old - level, method: new - level},
    )
    panel = panels.traces(fill(title, 110), samples / before.sfreq, names, series, step)
    with house_style(), rc_context({"figure.constrained_layout.use": False}), atomic(path) as file:
        _column([panel], Styles(method), 0.45 + 0.9 * len(shown), left=0.8).savefig(file, dpi=130)


def _column(rows: Sequence[panels.Panel], styles: Styles, height: float, left: float) -> Figure:
    """Draw panels of `height` inches one under another, with one time axis label and legend."""
    figure = canvas((PAGE_WIDTH, 0.65 + height * len(rows)), left, bottom=0.5, top=0.45)
    axes = figure.subplots(len(rows), squeeze=False, gridspec_kw={"hspace": 0.55})[:, 0]
    for ax, panel in zip(axes, rows, strict=True):
        ax.locator_params(nbins=4)  # each tick takes time to draw
        panel.draw(ax, styles)
        ax.set_title(panel.title, loc="left", y=1, pad=3)
        ax.xaxis.label.set_visible(ax is axes[-1])
    figure.legend(
        styles.legend.values(), styles.legend, loc="lower right", ncols=3, borderaxespad=0
    )
    return figure
