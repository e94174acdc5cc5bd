"""How every figure looks, and how it is saved."""

import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import matplotlib.style
import pandas as pd
from matplotlib.figure import Figure

from blinkbench.core.files import atomic, write_table

PAGE_WIDTH, PAGE_HEIGHT = 7.2, 9.0  # inches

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
    **dict.fromkeys(
        (
            "none",
            "zero",
            "highpass",
            "gated-highpass",
            "gated-gain",
            "gated-half",
            "oracle-spatial",
            "rejecting trials",
            "the truth itself",
        ),
        "#888888",
    ),
}
_MARKERS = "os^DvPX<>p*hd"
_SPARE_COLOURS = ("#EE7733", "#661100", "#33BBEE", "#EE3377", "#CC3311", "#009988")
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


def known_methods() -> list[str]:
    """Return the methods that have a colour of their own, in a fixed order."""
    return list(_COLOURS)


def colour(row: str) -> str:
    """A variant, such as specter-spectral, has its method's colour."""
    method = row.partition("+")[0]
    known = [name for name in _COLOURS if f"{method}-".startswith(f"{name}-")]
    spare = _SPARE_COLOURS[zlib.crc32(method.encode()) % len(_SPARE_COLOURS)]
    return _COLOURS[max(known, key=len)] if known else spare


def markers(rows: Sequence[str]) -> list[str]:
    """Give the rows of one colour different markers, and vary them between the colours too."""
    colours, palette = [colour(row) for row in rows], [*_COLOURS.values(), *_SPARE_COLOURS]
    places = (palette.index(own) + colours[:n].count(own) for n, own in enumerate(colours))
    return [_MARKERS[place % len(_MARKERS)] for place in places]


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
