"""How every figure looks, and how it is saved."""

import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import dist
from pathlib import Path
from typing import Any

import matplotlib.style
import pandas as pd
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from blinkbench.core.files import atomic, write_table

PAGE_WIDTH, PAGE_HEIGHT = 7.2, 9.0  # inches
INPUT, TRUTH = "input", "truth"  # the series that are drawn alike in every figure

# Okabe and Ito's palette, then Paul Tol's muted one. No palette keeps twenty colours apart,
# so every figure also names its methods.
_COLOURS = {
    "armbr": "#CC79A7",
    "specter": "#D55E00",
    "specter2": "#5D3A9B",
    "kmeans-ssa": "#009E73",
    "cwt-tucker": "#56B4E9",
    "gated-wiener": "#000000",
    "ica-iclabel": "#0072B2",
    "ica-adjust": "#332288",
    "ica-eog": "#6699CC",
    "asr": "#44AA99",
    "regression": "#117733",
    "gratton": "#999933",
    "ssp": "#882255",
    "awica": "#AA4499",
    "mwf": "#997700",
    "dss": "#CC6677",
    "eemd-ica": "#004488",
    "ssa-ica": "#EE99AA",
    "fbse-ewt": "#DDAA33",
    "blink-template": "#994455",
    "relax-wica": "#CC3311",
    "sgeyesub": "#009988",
    "icanclean": "#661100",
    "atar": "#33BBEE",
    "eegoar-net": "#E69F00",
    "fcnn": "#EE3377",
}
_CONTROLS = ("none", "zero", "highpass", "gated-highpass", "gated-gain", "gated-half")
_YARDSTICKS = ("oracle-spatial", "rejecting trials", "the ground truth")
_COLOURS |= dict.fromkeys((*_CONTROLS, *_YARDSTICKS), "#888888")
# Paul Tol's bright palette, for a user's methods and for series that are no methods.
_SPARE_COLOURS = ("#4477AA", "#EE6677", "#228833", "#CCBB44", "#66CCEE", "#AA3377")
_FIXED = {INPUT: ("0.7", 1.4), TRUTH: ("black", 0.6), "": ("0.15", 0.6)}  # colour and width
_CLEAR = 0.4  # a distance between colours, whose red, green and blue run from 0 to 1
_LINES = ("-", ":", "--", "-.")
_MARKERS = "os^DvPX<>p*hd"
_SETTINGS = {
    "axes.titlesize": "medium",
    "figure.titlesize": "medium",
    "figure.labelsize": "medium",
    "axes.axisbelow": True,
    "lines.solid_capstyle": "round",
    "legend.frameon": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "figure.constrained_layout.use": True,
    "savefig.dpi": 200,
    "pdf.fonttype": 42,
    "text.parse_math": False,  # a name with dollar signs stays text
}


def colour(row: str) -> str:
    """A variant, such as specter-spectral, has its method's colour."""
    method = row.partition("+")[0]
    known = [name for name in _COLOURS if f"{method}-".startswith(f"{name}-")]
    spare = _SPARE_COLOURS[zlib.crc32(method.encode()) % len(_SPARE_COLOURS)]
    return _COLOURS[max(known, key=len)] if known else spare


def markers(rows: Sequence[str]) -> list[str]:
    """Give the rows of one colour different markers, and vary them between the colours too."""
    colours = [colour(row) for row in rows]
    palette = [*_COLOURS.values(), *_SPARE_COLOURS]
    places = (palette.index(own) + colours[:n].count(own) for n, own in enumerate(colours))
    return [_MARKERS[place % len(_MARKERS)] for place in places]


class Styles:
    """Gives each series of one figure its colour, line and marker, and keeps the legend.

    A series named ``method`` has that method's colour, unless one like it is in use. The series
    named ``method, detail`` get other colours and lines. Only the built-in methods and the given
    `methods` count as such.
    """

    def __init__(self, *methods: str) -> None:
        self._methods = {*_COLOURS, *methods}
        self._styles: dict[str, dict[str, Any]] = {}
        self.legend: dict[str, Line2D] = {}

    def __call__(self, series: str, line: bool = True, marker: bool = False) -> dict[str, Any]:
        """Return the keywords with which `Axes.plot` draws a `series`."""
        if series not in self._styles:
            self._styles[series] = self._new(series)
        style = dict(self._styles[series])
        style |= {} if line else {"linestyle": "none"}
        style |= {"markersize": 3} if marker else {"marker": ""}
        if series:
            label = "ground truth" if series == TRUTH else series
            self.legend.setdefault(label, Line2D([], [], **style)).set_linewidth(1.3)
        return style

    def _new(self, series: str) -> dict[str, Any]:
        stem = series.partition(", ")[0]
        used = [style["color"] for style in self._styles.values()]
        own, width = _FIXED.get(stem) or (self._free_colour(stem, used), 0.9)
        relatives = sum(name.partition(", ")[0] == stem for name in self._styles)
        line = _LINES[max(used.count(own), relatives) % len(_LINES)]
        taken = {style["marker"] for style in self._styles.values()}
        marker = next((one for one in (*markers([stem]), *_MARKERS) if one not in taken), "o")
        return {"color": own, "linewidth": width, "linestyle": line, "marker": marker}

    def _free_colour(self, name: str, used: Sequence[str]) -> str:
        taken = [*used, *(fixed for fixed, _ in _FIXED.values())]

        def gap(candidate: str) -> float:
            return min(_CLEAR, *(dist(to_rgb(candidate), to_rgb(other)) for other in taken))

        if name in self._methods and gap(colour(name)) > _CLEAR / 2:
            return colour(name)
        return max(_SPARE_COLOURS, key=gap)


@contextmanager
def house_style(font_size: float = 8, sheet: str | None = None) -> Iterator[None]:
    """A Matplotlib style `sheet` overrides all but the `font_size`."""
    with matplotlib.style.context([_SETTINGS, sheet or {}, {"font.size": font_size}]):
        yield


def canvas(
    size: tuple[float, float], left: float, bottom: float, top: float, right: float = 0.1
) -> Figure:
    """Return a figure with margins in inches. Having Matplotlib find them triples the time."""
    width, height = size
    figure = Figure(size, layout="none")  # type: ignore[arg-type]
    figure.subplots_adjust(left / width, bottom / height, 1 - right / width, 1 - top / height)
    return figure


def save(figure: Figure, table: pd.DataFrame, folder: Path, name: str, data: str) -> Path:
    """Write a figure as PDF and PNG, titled with any `data`, beside its table. Return the PNG."""
    place = {} if figure.get_layout_engine() else {"y": 1 - 0.05 / figure.get_figheight()}
    if data:
        figure.suptitle(f"Data: {data}", x=0.01, ha="left", color="0.35", wrap=True, **place)
    picture = folder / f"{name}.png"
    write_table(folder / f"{name}.csv", table)
    # Otherwise, saving gives a figure without a layout engine the house style's.
    with matplotlib.rc_context({"figure.constrained_layout.use": False}):
        with atomic(folder / f"{name}.pdf") as temporary:
            figure.savefig(temporary, metadata={"CreationDate": None})
        figure.set_layout_engine("none")  # it is laid out once
        with atomic(picture) as temporary:
            figure.savefig(temporary, pil_kwargs={"compress_level": 3})
    return picture
