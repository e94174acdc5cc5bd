"""The kinds of panel that figures are built from. Each keeps the table that it shows."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase
from textwrap import fill
from typing import Any, Literal

import mne
import numpy as np
import pandas as pd
from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.image import AxesImage
from matplotlib.ticker import FormatStrFormatter, LogLocator, MaxNLocator, NullFormatter

from blinkbench.core.arrays import Floats
from blinkbench.core.channels import standard_positions
from blinkbench.viz.style import PAGE_HEIGHT, PAGE_WIDTH, Styles

TIME, FREQUENCY, AMPLITUDE = "Time (s)", "Frequency (Hz)", "µV"
_LETTER = 0.56  # in heights of the font
_MARGINS = 0.75  # inches, for the stamp and the legend
_AXIS_LETTERS = 4  # what the ticks and the label of a y axis take, in font sizes
_CORRELATION_TICKS = (0.5, 0.9, 0.99, 0.999, 0.9999)
_HEAD_SPHERE = (0, 0.015, 0.03, 0.105)  # its centre and radius, in metres


@dataclass(frozen=True)
class Panel:
    title: str
    table: pd.DataFrame
    draw: Callable[[Axes, Styles], None]


@dataclass(frozen=True)
class Grid:
    """Rows of panels, each `height` inches; the columns have these relative `widths`."""

    rows: Sequence[Sequence[Panel | None]]
    height: float = 1.3
    widths: Sequence[float] | None = None
    share_y: Literal["none", "all", "row", "col"] = "none"
    width: float = PAGE_WIDTH


def wrapped(panels: Sequence[Panel], columns: int) -> list[Sequence[Panel]]:
    return [panels[start : start + columns] for start in range(0, len(panels), columns)]


def lettered(panels: Iterable[Panel], letters: Sequence[str] = ascii_uppercase) -> list[Panel]:
    pairs = zip(panels, letters, strict=False)
    return [replace(panel, title=f"({letter}) {panel.title}") for panel, letter in pairs]


def compose(
    grid: Grid, page_width: float, published: Callable[[str], str]
) -> tuple[Figure, pd.DataFrame]:
    """Draw a grid with one legend, to fit a page of so many inches, and join its panels' tables."""
    n_rows, n_columns = len(grid.rows), max(map(len, grid.rows))
    width = min(page_width, grid.width * max(1, page_width / PAGE_WIDTH))
    figure = Figure((width, min(PAGE_HEIGHT, _MARGINS + grid.height * n_rows)))
    axes = figure.subplots(
        n_rows, n_columns, width_ratios=grid.widths, sharey=grid.share_y, squeeze=False
    )
    styles, tables, rooms = Styles(), [], dict[str, int]()
    for (row, column), ax in np.ndenumerate(axes):
        panel = grid.rows[row][column] if column < len(grid.rows[row]) else None
        if panel is None:
            ax.set_axis_off()
            continue
        room = _letters_in_title(grid, n_columns, row, column, width)
        ax.set_title(_broken(published(panel.title), room), loc="left", pad=3)
        ax.tick_params(labelsize="small", length=2, pad=1.5)
        panel.draw(ax, styles)
        ax.set(xlabel=published(ax.get_xlabel()), ylabel=published(ax.get_ylabel()))
        place = {"row": row + 1, "column": column + 1, "panel": panel.title}
        tables.append(panel.table.assign(**place)[[*place, *panel.table.columns]])
        rooms[ax.get_xlabel()] = min(room, rooms.get(ax.get_xlabel(), room))
    _drop_repeated_labels(axes)
    for ax in filter(Axes.get_xlabel, axes.flat):
        ax.set_xlabel(_broken(ax.get_xlabel(), rooms[ax.get_xlabel()]))
    if styles.legend:
        names = list(map(published, styles.legend))
        font = rcParams["font.size"] / 72
        widths = [font * (_LETTER * len(name) + 5) for name in names]
        columns = len(widths) if sum(widths) < width else max(1, int(width / max(widths)))
        figure.legend(styles.legend.values(), names, loc="outside lower center", ncols=columns)
    return figure, pd.concat(tables)


def _broken(text: str, letters: int) -> str:
    return "\n".join(fill(line, letters, break_long_words=False) for line in text.splitlines())


def _letters_in_title(grid: Grid, columns: int, row: int, column: int, width: float) -> int:
    """Return how many letters fit before the next title, or before the figure's edge."""
    widths = grid.widths or [1] * columns
    font = rcParams["font.size"] / 72
    later = enumerate(grid.rows[row][column + 1 :], column + 1)
    end = next((place for place, panel in later if panel and panel.title), columns)
    inches = width * sum(widths[column:end]) / sum(widths)
    return max(1, int((inches / font - _AXIS_LETTERS * (end == columns)) / _LETTER))


def _drop_repeated_labels(axes: np.ndarray) -> None:
    for upper, under in zip(axes[:-1].flat, axes[1:].flat, strict=True):
        if upper.get_xlabel() == under.get_xlabel():
            upper.set_xlabel("")
    for right, left in zip(axes[:, :0:-1].flat, axes[:, -2::-1].flat, strict=False):
        if right.get_ylabel() == left.get_ylabel():
            right.set_ylabel("")


def lines(
    title: str,
    x: Any,
    series: Mapping[str, Any],
    labels: tuple[str, str] = (TIME, AMPLITUDE),
    *,
    spread: Mapping[str, Any] | None = None,
    markers: bool = False,
    across: Sequence[float] = (),
    upright: Sequence[float] = (),
    **settings: Any,
) -> Panel:
    """Traces, spectra and sweeps: each series over `x`, within a band of ± its `spread`.

    Dashed lines are drawn `across` at these heights and `upright` at these places.
    """
    parts = [
        pd.DataFrame({"series": name, labels[0]: x, labels[1]: np.asarray(y, dtype=float)})
        for name, y in series.items()
    ]
    if spread:
        parts = [p.assign(spread=np.asarray(spread[n])) for n, p in zip(series, parts, strict=True)]

    def draw(ax: Axes, styles: Styles) -> None:
        for name, part in zip(series, parts, strict=True):
            y = part[labels[1]].to_numpy()
            style = styles(name, marker=markers)
            ax.plot(x, y, **style)
            if spread:
                band = y - part["spread"], y + part["spread"]
                ax.fill_between(x, *band, color=style["color"], alpha=0.2, lw=0)
        for level in across:
            ax.axhline(level, color="0.4", lw=0.6, ls="--")
        for place in upright:
            ax.axvline(place, color="0.2", lw=0.8, ls="--")
        ax.set(xlabel=labels[0], ylabel=labels[1], xmargin=0.04 if markers else 0, **settings)
        for axis in (ax.xaxis, ax.yaxis):
            if axis.get_scale() == "log":  # the default labels are mathtext, which is switched off
                axis.set_major_locator(LogLocator(subs=(1, 3), numticks=20))
                axis.set(major_formatter=FormatStrFormatter("%g"), minor_formatter=NullFormatter())
        if ax.get_yscale() == "logit":
            ax.set_yticks(_CORRELATION_TICKS, map(str, _CORRELATION_TICKS))
            ax.minorticks_off()
        if isinstance(x[0], str):
            ax.set_xticks(range(0, len(x), 2), x[::2], rotation=90, size="x-small")
        elif markers and len(x) < 8:
            ax.set_xticks(x)

    return Panel(title, pd.concat(parts), draw)


def traces(
    title: str, times: Floats, rows: Sequence[str], series: Mapping[str, Floats], step: float
) -> Panel:
    """Signals, (rows, samples) in microvolts, one under another and `step` microvolts apart."""
    parts = [
        pd.DataFrame({"series": name, "channel": row, TIME: times, AMPLITUDE: signal})
        for name, signals in series.items()
        for row, signal in zip(rows, signals, strict=True)
    ]

    def draw(ax: Axes, styles: Styles) -> None:
        offsets = -step * np.arange(len(rows))
        for name, signals in series.items():
            style = styles(name)
            ax.plot(times, signals.T + offsets, **style | {"linewidth": 0.7 * style["linewidth"]})
        ax.set_yticks(offsets, rows)
        ax.set(xlabel=TIME, ylabel=f"{step:g} µV apart", xmargin=0)

    return Panel(title, pd.concat(parts), draw)


def step_for(signals: Floats) -> float:
    """Return a round spacing at which these traces barely touch."""
    ticks = MaxNLocator(1, steps=[1, 2, 3, 5, 10]).tick_values(0, 0.6 * float(np.ptp(signals)))
    return float(ticks[1])


def scatter(
    title: str,
    series: Mapping[str, tuple[pd.Series, pd.Series]],
    labels: tuple[str, str],
    diagonal: bool = False,
    **settings: Any,
) -> Panel:
    """Points, such as subjects, by series; on the `diagonal` the two values are equal."""
    parts = {name: pd.concat(pair, axis=1, keys=labels) for name, pair in series.items()}

    def draw(ax: Axes, styles: Styles) -> None:
        for name, part in parts.items():
            ax.plot(*part.to_numpy().T, **styles(name, line=False, marker=True), alpha=0.8)
        if diagonal:
            limits = min(ax.get_xlim() + ax.get_ylim()), max(ax.get_xlim() + ax.get_ylim())
            ax.plot(limits, limits, color="0.6", lw=0.6, zorder=0)
            ax.set(xlim=limits, ylim=limits)
        ax.set(xlabel=labels[0], ylabel=labels[1], **settings)

    return Panel(title, pd.concat(parts, names=["series", "point"]).reset_index(), draw)


def grouped(
    kind: Literal["bars", "boxes"],
    title: str,
    groups: Mapping[str, pd.DataFrame],
    labels: tuple[str, str],
    across: Sequence[float] = (),
    **settings: Any,
) -> Panel:
    """For each group, a table of subjects by series: as bars (mean and deviation) or boxes."""
    import seaborn as sns  # it is slow to import, and only the papers draw these

    long = pd.concat(groups, names=[labels[0], "subject"]).rename_axis(columns="series").stack()

    def draw(ax: Axes, styles: Styles) -> None:
        for centre, table in enumerate(groups.values()):
            width = 0.8 / table.shape[1]
            for number, (name, column) in enumerate(table.items()):
                style = styles(str(name), line=False, marker=True)
                values = column.dropna()
                place = centre - 0.4 + width * (number + 0.5)
                shared = {"x": np.full(len(values), place), "y": values.to_numpy(), "ax": ax}
                shared |= {"native_scale": True, "color": style["color"], "saturation": 1}
                if kind == "bars":
                    styles.legend[str(name)].set(marker="s", markersize=6)
                    sns.barplot(**shared, width=width, errorbar="sd", err_kws={"lw": 0.7})
                    continue
                parts = {"showfliers": False, "showcaps": False, "fill": False}
                sns.boxplot(**shared, width=0.8 * width, linewidth=0.7, **parts)
                ax.plot(np.full(len(values), place), values, **style)[0].set_markersize(1.8)
        for level in across:
            ax.axhline(level, color="0.4", lw=0.6, ls="--", zorder=0)
        ax.set_xticks(range(len(groups)), list(groups))
        ax.set(xlabel=labels[0], ylabel=labels[1], **settings)

    return Panel(title, long.rename(labels[1]).reset_index(), draw)


def heat(title: str, table: pd.DataFrame, label: str, limits: tuple[float, float]) -> Panel:
    def draw(ax: Axes, styles: Styles) -> None:
        image = ax.imshow(table, aspect="auto", vmin=limits[0], vmax=limits[1], cmap="viridis")
        ax.set_xticks(range(table.shape[1]), table.columns, rotation=90)
        ax.set_yticks(range(len(table)), table.index)
        ax.figure.colorbar(image, ax=ax, label=label)

    return Panel(title, table.stack().rename(label).reset_index(), draw)


def head(
    title: str, values: pd.Series, label: str, limits: tuple[float, float], scale: bool = True
) -> Panel:
    """A topography of `values`, indexed by channel; with a colour bar if `scale` is set."""
    values = values[np.isfinite(standard_positions(values.index.tolist())).all(axis=1)]

    def draw(ax: Axes, styles: Styles) -> None:
        image = topography(ax, values, limits)
        ax.set_title(ax.get_title("left"), pad=3)
        ax.set_title("", loc="left")
        if scale:
            bar = ax.figure.colorbar(image, cax=ax.inset_axes((1.08, 0.1, 0.06, 0.8)), label=label)
            bar.ax.tick_params(labelsize="small")

    return Panel(title, values.rename_axis("channel").rename(label).reset_index(), draw)


def topography(ax: Axes, values: pd.Series, limits: tuple[float, float]) -> AxesImage:
    """Draw `values`, indexed by channel name, at the channels' template positions."""
    names = values.index.tolist()
    places = dict(zip(names, standard_positions(names), strict=True))
    info = mne.create_info(names, 1.0, "eeg")
    info.set_montage(mne.channels.make_dig_montage(places, coord_frame="head"))
    colours = "RdBu_r" if limits[0] == -limits[1] else "magma_r"
    settings = {"vlim": limits, "cmap": colours, "contours": 0, "sphere": _HEAD_SPHERE}
    return mne.viz.plot_topomap(values.to_numpy(), info, axes=ax, show=False, **settings)[0]
