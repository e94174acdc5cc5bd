"""The base of every metric: a function, and how to call it and read its result."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import update_wrapper
from typing import Any, Generic, Literal, NamedTuple, TypeVar, get_args

import numpy as np
from numpy.typing import ArrayLike

from blinkbench.core.arrays import Floats
from blinkbench.core.errors import InputError, unknown

Result = TypeVar("Result", covariant=True)
Compares = Literal["truth", "input", "artifact", "marks"]


class Curve(NamedTuple):
    """A metric over frequency: `frequencies` in Hz, and `values` as (channels, frequencies)."""

    frequencies: Floats
    values: Floats


@dataclass(eq=False)
class Metric(Generic[Result]):
    """A function of two (channels, samples) arrays; `define_metric` describes the attributes."""

    function: Callable[..., Result]
    formula: str
    best: float
    limits: tuple[float, float]
    compares: Compares
    unit: str
    source: str
    windowed: bool
    bands: Sequence[tuple[float, float]]
    if_undefined: float
    name: str = field(init=False)
    takes_sfreq: bool = field(init=False)
    takes_marks: tuple[str, ...] = field(init=False)

    def __post_init__(self) -> None:
        update_wrapper(self, self.function)
        self.name = self.function.__name__
        parameters = inspect.signature(self.function).parameters
        self.takes_sfreq = "sfreq" in parameters
        self.takes_marks = tuple(name for name in ("events", "peaks") if name in parameters)

    def __call__(self, reference: ArrayLike, estimate: ArrayLike, *args: Any, **kw: Any) -> Result:
        first, second = np.asarray(reference, dtype=float), np.asarray(estimate, dtype=float)
        if first.shape != second.shape or first.ndim not in (1, 2) or not first.size:
            raise InputError(
                f"{self.name} needs two (channels, samples) arrays of one shape, "
                f"not {first.shape} and {second.shape}."
            )
        if not (np.isfinite(first).all() and np.isfinite(second).all()):
            raise InputError(f"{self.name} was given NaN or infinity.")
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.function(np.atleast_2d(first), np.atleast_2d(second), *args, **kw)

    @property
    def direction(self) -> Literal["lower", "higher", "target"]:
        """Whether lower values are better, higher ones, or those nearest to `best`."""
        if self.best == self.limits[0]:
            return "lower"
        return "higher" if self.best == self.limits[1] else "target"

    def declaration(self) -> Mapping[str, Any]:
        """Everything but the function, in a form that JSON can hold."""
        return {
            "name": self.name,
            "description": (inspect.getdoc(self.function) or "").partition("\n")[0],
            "formula": self.formula,
            "direction": self.direction,
            "best": f"{self.best:g}",
            "range": [f"{limit:g}" for limit in self.limits],
            "compares": self.compares,
            "unit": self.unit,
            "source": self.source,
            "if_undefined": f"{self.if_undefined:g}",
        }


def define_metric(
    *,
    formula: str,
    best: float,
    limits: tuple[float, float] = (0.0, np.inf),
    compares: Compares = "truth",
    unit: str = "",
    source: str = "",
    windowed: bool = True,
    bands: Sequence[tuple[float, float]] = (),
    if_undefined: float = np.nan,
) -> Callable[[Callable[..., Result]], Metric[Result]]:
    """Make a metric of ``function(reference, estimate)``, which gives one value per channel.

    A suite passes microvolts, and ``sfreq=`` if the function takes it. The function may return
    a `Curve` instead. One that takes ``events=`` (samples by name) or ``peaks=`` (the blinks'
    samples) is left out on a case where it raises a NeedsError.

    Parameters
    ----------
    formula : The definition, in plain text.
    best : The ideal value; at one of the `limits`, it gives the direction.
    limits : The range of possible values.
    compares : What a suite passes: the ground truth and the output ("truth"), the input and the
        output ("input"), the added and the removed signal ("artifact"), or 1 on the second
        around each added blink and the method's ``mask`` diagnostic, if it has one ("marks").
    unit, source : Shown in the report.
    windowed : Whether it is also computed on the blink and non-blink samples, joined end to
        end. False for a metric that needs continuous time.
    bands : If given, it is computed once for each, passed as ``band=`` in Hz.
    if_undefined : What a NaN counts as in a mean. By default the mean is NaN too.
    """
    if compares not in get_args(Compares):  # no suite would ever compute it
        raise unknown("value of compares", compares, get_args(Compares))

    def decorate(function: Callable[..., Result]) -> Metric[Result]:
        return Metric(
            function, formula, best, limits, compares, unit, source, windowed, bands, if_undefined
        )

    return decorate
