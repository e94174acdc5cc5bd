"""The kinds of plot. Each takes a table and knows nothing of suites."""

from collections.abc import Sequence
from typing import Any

import mne
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.image import AxesImage
from matplotlib.ticker import FormatStrFormatter, MaxNLocator, NullFormatter

from blinkbench.core.channels import standard_positions
from blinkbench.viz.labels import name_points
from blinkbench.viz.style import PAGE_WIDTH, canvas, colour, markers

_HEADS_PER_ROW = 6
_INCHES_PER_LETTER = 0.068


def strips(table: pd.DataFrame, axis_label: str) -> Figure:
    """Draw a dot per ``value`` and a bar at the mean of each ``method``, by ``condition``."""
    figure, parts = _row_per_method(table, "condition")
    for ax, rows, places, colours in parts:
        ax.scatter(rows["value"], places, s=12, c=colours, alpha=0.55, linewidths=0)
        means = rows["value"].groupby(places).mean()
        ax.plot(means, means.index, "|", color="black", markersize=9, markeredgewidth=1.2)
        ax.set(xlabel=axis_label, xlim=(-0.03 * ax.get_xlim()[1], None))
    return figure


def panels(wide: pd.DataFrame, titles: dict[str, str]) -> pd.DataFrame:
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
    methods, groups = list(table["method"].unique()), table.groupby(by, sort=False)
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
        image = head(ax, rows.set_index("channel")["value"], (0, top), "magma_r")
        ax.set_title(method, y=1, pad=2, size=min(8, 130 / len(method)))
    figure.colorbar(
        image, figure.add_axes((0.9, 0.15, 0.015, 0.6)), label=scale_label, extend="max"
    )
    return figure


def head(ax: Axes, values: pd.Series, limits: tuple[float, float], colours: str) -> AxesImage:
    """Draw `values`, indexed by channel name, at the channels' template positions."""
    names = values.index.tolist()
    places = dict(zip(names, standard_positions(names), strict=True))
    info = mne.create_info(names, 1.0, "eeg")
    info.set_montage(mne.channels.make_dig_montage(places, coord_frame="head"))
    image, _ = mne.viz.plot_topomap(
        values.to_numpy(),
        info,
        axes=ax,
        vlim=limits,
        cmap=colours,
        contours=0,
        sphere=(0, 0.015, 0.03, 0.105),
        show=False,
    )
    return image


def traces(table: pd.DataFrame, method: str) -> Figure:
    """Draw ``input``, ``truth`` and ``output`` in microvolts over ``time``, a row per ``case``."""
    cases = table["case"].unique()
    figure = canvas((PAGE_WIDTH, 0.65 + 1.15 * len(cases)), left=0.6, bottom=0.5, top=0.45)
    axes = figure.subplots(len(cases), squeeze=False, gridspec_kw={"hspace": 0.55})[:, 0]
    for ax, case in zip(axes, cases, strict=True):
        rows = table[table["case"] == case]
        time, given, truth, output = rows[["time", "input", "truth", "output"]].to_numpy().T
        ax.plot(time, given, color="0.78", lw=1.1, label="input")
        if np.isfinite(truth).any():
            ax.plot(time, truth, color="#2166AC", lw=0.7, ls=(0, (2, 1)), label="truth")
        ax.plot(time, output, color=colour(method), lw=0.7, label=method)
        ax.set_title(f"{case}, {rows['channel'].iloc[0]}", loc="left", y=1, pad=3)
        ax.set(ylabel="µV", xlim=(time.min(), time.max()))
        ax.xaxis.set(major_locator=MaxNLocator(4, integer=True))
        ax.yaxis.set(major_locator=MaxNLocator(3))
        ax.xaxis.set_label_coords(0.5, -0.3)
        ax.yaxis.set_label_coords(-0.065, 0.5)
    axes[-1].set_xlabel("Time (s)")
    figure.legend(handles=axes[0].lines, loc="lower right", ncols=3, borderaxespad=0)
    return figure
