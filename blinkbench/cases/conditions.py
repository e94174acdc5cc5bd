"""The conditions of a suite: how each case is made from one subject's recordings."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, PositiveFloat, PositiveInt, model_validator

from blinkbench.core.config import Settings
from blinkbench.core.errors import InputError, unknown

Kind = Literal[
    "masked",
    "spatial",
    "paired",
    "repeated",
    "epoch",
    "blink-free",
    "untouched",
    "real",
    "online",
    "excerpt",
    "held-out",
    "trials",
]
OVERALL = "contaminated"  # stands for their mean in statistics.csv
CONTAMINATED: tuple[Kind, ...] = ("masked", "spatial", "paired", "repeated", "epoch")
REAL: tuple[Kind, ...] = ("real", "online")  # scored on real blinks
Label = Annotated[str, Field(pattern=r"^\w[\w.+=-]*$")]

_KINDS_OF_KEY = {
    "blinks": ("repeated",),
    "span": ("repeated",),
    "ratio": ("repeated",),
    "donors": ("repeated", "epoch"),
    "stretches": ("repeated", "epoch", "excerpt"),
    "training": ("held-out", "online"),
    "trial": ("trials",),
    "rest_limit": ("trials",),
    "least_rest": ("trials",),
    "twins": REAL,
    "mixer": REAL,
}


class Condition(Settings):
    """One way of making a case.

    kind, name : How it is made, and its name in the results. A name left out is the kind.
    duration : Seconds, or as much clean EEG as there is. An untouched recording is used whole.
    strength : Multiplies the artifact.
    channels, eog : The sites that methods get, by default all, and whether they get the EOG.
    twins : For `real` and `online`: how many surrogates are averaged, at four runs each.
    mixer : For those too: `masked` or `spatial`, to treat such a mixture as if it were real.
    training : For `online` and `held-out`: the seconds at the start on which a method is fitted.
    blinks, span : For `repeated`: how often the blink is added, within what share of the duration.
    ratio : For `repeated`: the blinks' RMS over the EEG's at the blink channels, before `strength`.
    donors, stretches : Each of so many blinks goes onto each of so many clean stretches.
    trial, rest_limit : For `trials`: their seconds, and the µV that a rest trial must stay under.
    least_rest : For `trials`: a session with fewer seconds of such rest is left out.
    """

    kind: Kind
    name: Label
    duration: Annotated[float, Field(ge=2)] = 60.0
    strength: PositiveFloat = 1.0
    channels: Annotated[tuple[str, ...], Field(min_length=1)] | None = None
    eog: bool = True
    blinks: PositiveInt = 1
    span: Annotated[float, Field(gt=0, le=1)] = 1.0
    ratio: PositiveFloat | None = None
    donors: PositiveInt = 1
    stretches: PositiveInt = 1
    training: Annotated[float, Field(ge=2)] | None = None
    trial: Annotated[float, Field(ge=2)] = 8.0
    rest_limit: PositiveFloat = 50.0
    least_rest: Annotated[float, Field(ge=0)] = 0.0
    twins: PositiveInt = 2
    mixer: Literal["masked", "spatial"] | None = None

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

    @model_validator(mode="after")
    def _keys_suit_the_kind(self) -> Self:
        for key, kinds in _KINDS_OF_KEY.items():
            if self.kind not in kinds and getattr(self, key) != Condition.model_fields[key].default:
                raise InputError(f"{key} belongs to {' and '.join(kinds)}, not to {self.kind}.")
        if self.kind in REAL and not self.mixer and self.strength != 1:
            raise InputError("Real blinks have no strength to set.")
        if self.kind == "held-out" and (self.training or 0) > self.duration:
            raise InputError("training must not exceed duration, or it would reach the test data.")
        return self
