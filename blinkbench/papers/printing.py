"""A suite's key ``figures``: how a paper's figures look, and which example they show."""

from typing import Annotated

from pydantic import Field, NonNegativeFloat, ValidationInfo, field_validator

from blinkbench.core.config import Settings, beside
from blinkbench.core.errors import unknown
from blinkbench.io.options import CommaList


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
        if (path := beside(name, info)).is_file():
            return str(path)
        from matplotlib.style import available

        if name not in available:
            raise unknown("style", name, available)
        return name
