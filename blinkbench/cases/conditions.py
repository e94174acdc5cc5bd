"""The conditions of a suite: how each case is made from one subject's recordings."""

from typing import Annotated, Any, Literal, get_args

from pydantic import Field, PositiveFloat, model_validator

from blinkbench.config import Settings
from blinkbench.errors import unknown

Kind = Literal["masked", "spatial", "paired", "blink-free", "untouched"]
CONTAMINATED: tuple[Kind, ...] = ("masked", "spatial", "paired")
Label = Annotated[str, Field(pattern=r"^\w[\w.+=-]*$")]


class Condition(Settings):
    """One way of making a case. docs/suites.md describes the keys."""

    kind: Kind
    name: Label
    duration: Annotated[float, Field(ge=2)] = 60.0
    strength: PositiveFloat = 1.0
    channels: Annotated[tuple[str, ...], Field(min_length=1)] | None = None
    eog: bool = True

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, content: Any) -> Any:
        if isinstance(content, str):
            content = {"kind": content}
        if isinstance(content, dict) and "kind" in content:
            if content["kind"] not in get_args(Kind):
                raise unknown("condition", content["kind"], get_args(Kind))
            return {"name": content["kind"]} | content
        return content
