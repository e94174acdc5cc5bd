"""A paper's figures and tables, and the files that each becomes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from textwrap import fill
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import rcParams
from matplotlib.figure import Figure

from blinkbench.core.arrays import Floats
from blinkbench.core.files import write_text
from blinkbench.papers.selection import Cases, Sample
from blinkbench.papers.settings import Printing, heading
from blinkbench.papers.stored import Missing
from blinkbench.report.document import latex
from blinkbench.viz import panels, style
from blinkbench.viz.style import PAGE_HEIGHT

_LETTER, _LINE = 0.62, 1.75  # in heights of the font
_MOST_DECIMALS = 4
_CENTIMETRES_PER_INCH = 2.54


@dataclass(frozen=True)
class Exhibit:
    """A figure or table: its file's `name`, and how to `make` it from its `cases`."""

    name: str
    cases: Cases
    make: Callable[[Cases], panels.Grid | pd.DataFrame]
    is_one_of_many: bool = False


def traces_at(
    title: str, sample: Sample, sites: Sequence[str], span: slice, series: Mapping[str, Floats]
) -> panels.Panel:
    """Draw `series`, each (channels, samples), at some `sites`; the input sets their spacing."""
    rows = sample.rows(*sites)
    names = [sample.names[row] for row in rows]
    step = panels.step_for(sample.input[rows, span])
    shown = {name: signals[rows, span] for name, signals in series.items()}
    return panels.traces(title, sample.times[span], names, shown, step)


def produce(exhibit: Exhibit, folder: Path, printing: Printing) -> dict[str, Any]:
    """Write an exhibit's files. Return its ``picture``, its ``table``, or why it is ``missing``."""
    paper, name = exhibit.cases.results.paper, exhibit.name
    legend = paper.exhibits[paper.key_of(name)]
    made = {"name": name, "key": paper.key_of(name), "legend": legend}
    made["is_one_of_many"] = exhibit.is_one_of_many
    try:
        content = exhibit.make(exhibit.cases.required())
    except Missing as reason:
        return made | {"missing": str(reason)}
    data = exhibit.cases.describe()
    width = printing.width / _CENTIMETRES_PER_INCH
    if isinstance(content, pd.DataFrame):
        made["table"] = cells = as_text(content, paper.published)
        figure, table = typeset(cells, width), content
        caption = f"{heading(name)} of {paper.title}. {legend.caption} Data: {data}."
        write_text(folder / f"{name}.tex", latex(cells, caption, sides_of(cells)))
    else:
        figure, table = panels.compose(content, width, paper.published)
    picture = style.save(figure, table, folder, name, data if printing.stamp else "")
    return made | {"picture": picture, "data": data}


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
            side, height = "right" if right else "left", line or -0.8
            ax.text(place, height, text, ha=side, va="center", size=72 * font, in_layout=False)
    ax.hlines([-2.1, 0.5, len(rows) - 0.4], 0, widths.sum(), color="black", lw=0.6)
    ax.set(xlim=(0, widths.sum()), ylim=(len(rows), -2.2))
    ax.set_axis_off()
    return figure
