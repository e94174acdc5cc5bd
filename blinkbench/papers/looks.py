"""The colour, line and marker of each series in one figure."""

from math import dist
from typing import Any

from matplotlib.colors import to_rgb
from matplotlib.lines import Line2D

from blinkbench.viz import style

INPUT, TRUTH = "input", "truth"

_FIXED = {INPUT: ("0.7", 1.4), TRUTH: ("black", 0.6), "": ("0.15", 0.6)}
_RESERVED = [to_rgb(colour) for colour, _ in _FIXED.values()]
_CLEAR = 0.4  # a distance between colours, whose red, green and blue run from 0 to 1
# Paul Tol's bright palette, for series that are no methods.
_CATEGORIES = ("#4477AA", "#EE6677", "#228833", "#CCBB44", "#66CCEE", "#AA3377", "#EE7733")
_LINES = ("-", ":", "--", "-.")
_MARKERS = "os^Dv*PX"


class Looks:
    """Gives each series one look, and keeps the legend.

    A series named ``method`` has that method's colour, unless one like it is in use. The series
    named ``method, detail`` get other colours, and other lines.
    """

    def __init__(self) -> None:
        self._looks: dict[str, dict[str, Any]] = {}
        self._markers: set[str] = set()
        self.legend: dict[str, Line2D] = {}

    def __call__(self, series: str, line: bool = True, marker: bool = False) -> dict[str, Any]:
        if series not in self._looks:
            self._looks[series] = self._new(series)
        look: dict[str, Any] = self._looks[series] | ({} if line else {"linestyle": "none"})
        look |= {"markersize": 3} if marker else {"marker": ""}
        if series:
            self.legend.setdefault(series, Line2D([], [], **look)).set_linewidth(1.3)
        return look

    def _new(self, series: str) -> dict[str, Any]:
        stem = series.partition(", ")[0]
        known = style.known_methods()
        if stem in _FIXED:
            colour, width = _FIXED[stem]
        else:
            used = [to_rgb(look["color"]) for look in self._looks.values()] + _RESERVED

            def gap(colour: str) -> float:
                return min(_CLEAR, *(dist(to_rgb(colour), other) for other in used))

            has_own = stem in known and gap(style.colour(stem)) > _CLEAR / 2
            colour, width = style.colour(stem) if has_own else max(_CATEGORIES, key=gap), 0.9
        relatives = sum(name.partition(", ")[0] == stem for name in self._looks)
        alike = sum(look["color"] == colour for look in self._looks.values())
        number = known.index(stem) if stem in known and not relatives else len(self._looks)
        marker = next((m for m in _MARKERS[number % 8 :] + _MARKERS if m not in self._markers), "o")
        self._markers.add(marker)
        line = _LINES[max(alike, relatives) % len(_LINES)]
        return {"color": colour, "linewidth": width, "linestyle": line, "marker": marker}
