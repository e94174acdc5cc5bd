"""A paper's tables as text with even digits, and as figures."""

from collections.abc import Callable
from textwrap import fill

import numpy as np
import pandas as pd
from matplotlib import rcParams
from matplotlib.figure import Figure

from blinkbench.viz.style import PAGE_HEIGHT

_LETTER, _LINE = 0.62, 1.75  # in heights of the font
_MOST_DECIMALS = 4


def as_text(table: pd.DataFrame, published: Callable[[str], str]) -> pd.DataFrame:
    """Give all numbers of a column the decimals that show three digits of its small ones."""

    def column(values: pd.Series) -> pd.Series:
        if values.dtype.kind != "f":
            return values.fillna("").map(lambda cell: published(str(cell)))
        sizes = values.abs()[np.isfinite(values) & (values != 0)]
        small = sizes.quantile(0.2, "lower") if len(sizes) else 1
        decimals = int(np.clip(2 - np.floor(np.log10(small)), 0, _MOST_DECIMALS))
        least = 10.0**-decimals
        text = values.map(lambda value: f"{value:z.{decimals}f}").where(values.notna(), "")
        return text.mask((values > 0) & (values < least), f"<{least:.{decimals}f}")

    return table.apply(column).rename(columns=published)


def sides_of(cells: pd.DataFrame) -> str:
    """Return "r" for each column of numbers, and "l" for each other."""
    return "".join("r" if cells[name].str.fullmatch(r"[-<\d.]*").all() else "l" for name in cells)


def typeset(cells: pd.DataFrame, widest: float) -> Figure:
    """Set a table, ruled above, below and under its header, to fit `widest` inches and a page."""
    header = [fill(name, 12, break_on_hyphens=False, max_lines=3) for name in cells.columns]
    rows = [header, *cells.to_numpy().tolist()]
    letters = np.array([[max(map(len, cell.split("\n"))) + 2 for cell in row] for row in rows])
    widths, lines = _LETTER * letters.max(axis=0), len(rows) + 2
    usual = 0.875 * rcParams["font.size"] / 72
    font = min(usual, (widest - 0.1) / widths.sum(), (PAGE_HEIGHT - 0.4) / (_LINE * lines))
    size = max(font * widths.sum() + 0.1, min(widest, 4.5)), font * _LINE * lines + 0.4
    figure = Figure(size)
    ax = figure.subplots()
    is_numeric = [side == "r" for side in sides_of(cells)]
    places = np.where(is_numeric, np.cumsum(widths) - 2 * _LETTER, np.cumsum(widths) - widths)
    for line, row in enumerate(rows):
        for place, text, right in zip(places, row, is_numeric, strict=True):
            side = "right" if right else "left"
            ax.text(
                place, line or -0.8, text, ha=side, va="center", size=72 * font, in_layout=False
            )
    ax.hlines([-2.1, 0.5, len(rows) - 0.4], 0, widths.sum(), color="black", lw=0.6)
    ax.set(xlim=(0, widths.sum()), ylim=(len(rows), -2.2))
    ax.set_axis_off()
    return figure
