"""What is set in YAML: a paper's own words in its ``paper.yaml``, and a suite's ``figures``."""

import re
from functools import cache
from pathlib import Path
from typing import Annotated

from pydantic import Field, NonNegativeFloat, ValidationInfo, field_validator

from blinkbench.core.config import Settings, beside, load_yaml
from blinkbench.core.errors import unknown
from blinkbench.io.options import CommaList


class MainClaim(Settings):
    """What the paper `says`, and the pattern of the `claims` that test it.

    The first claim that fits `quote` gives the values shown, which are those of this `measure`.
    `why` explains a failure on the committed run.
    """

    says: str
    claims: str
    figure: str
    measure: str
    quote: str = "*"
    why: str = ""


class Legend(Settings):
    """An exhibit's words, and the `conditions` and `methods` (by default all) that it needs."""

    caption: str
    finding: str
    conditions: tuple[str, ...]
    methods: tuple[str, ...] | None = None


class Paper(Settings):
    """`names` has the published name of each method, and `labels` all that the suites list.

    Its strictest Wilcoxon test is `corrected_for` so many two-sided tests.
    """

    title: str
    about: str
    names: dict[str, str]
    labels: tuple[str, ...]
    corrected_for: int = 1
    main: tuple[MainClaim, ...]
    differs: tuple[str, ...]
    not_made: str = ""
    exhibits: dict[str, Legend]

    def published(self, text: str) -> str:
        """Put the published names in place of those that one types."""
        return re.sub(r"[\w+=-]+", lambda word: self.names.get(word[0], word[0]), text)

    def key_of(self, exhibit: str) -> str:
        """Return ``fig-06`` for ``fig-06-authors`` too."""
        return max((key for key in self.exhibits if f"{exhibit}-".startswith(f"{key}-")), key=len)

    def find(self, typed: str) -> str:
        """Return the key of what a user typed, such as ``6``, ``A.25`` or ``table-3``."""
        by_spelling = {_plain(key): key for key in self.exhibits}
        if _plain(typed) not in by_spelling:
            raise unknown("figure", typed, self.exhibits)
        return by_spelling[_plain(typed)]


@cache
def load_paper(paper: str) -> Paper:
    return load_yaml(Path(__file__).with_name(paper.replace("-", "_")) / "paper.yaml", Paper)


def heading(exhibit: str) -> str:
    """Return ``Figure A1 (S001)`` for ``fig-a01-S001``."""
    parts = re.fullmatch(r"(fig|table)-([a-z]?)0?(\d+)-?(.*)", exhibit)
    if not parts:
        return exhibit[0].upper() + exhibit[1:].replace("-", " ").replace("tw ", "TW ")
    kind = "Figure" if parts[1] == "fig" else "Table"
    numbered = f"{kind} {parts[2].upper()}{parts[3]}"
    return f"{numbered} ({parts[4]})" if parts[4] else numbered


def _plain(name: str) -> str:
    return re.sub(r"^fig(ure)?|[-. ]|(?<!\d)0", "", name.lower())


class Printing(Settings):
    """How a paper's figures look.

    width, font_size : In centimetres and in points. No figure is taller than 23 cm.
    style : A Matplotlib style's name or file, which can set the typeface and the PNG's resolution.
    stamp : Whether a line above each figure names its data.
    examples, time : The sessions to show, the first one first, and a second near the blink to show.
    """

    width: Annotated[float, Field(ge=5, le=50)] = 18.3
    font_size: Annotated[float, Field(ge=4, le=24)] = 8.0
    style: str | None = None
    stamp: bool = True
    examples: CommaList = ()
    time: NonNegativeFloat | None = None

    @field_validator("style")
    @classmethod
    def _found(cls, name: str | None, info: ValidationInfo) -> str | None:
        """Resolve a file from the suite that names it; anything else is one of Matplotlib's."""
        if name is None:
            return None
        path = beside(name, info)
        if path.is_file():
            return str(path)
        from matplotlib.style import available

        if name not in available:
            raise unknown("style", name, available)
        return name
