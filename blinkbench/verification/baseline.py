"""The accepted scores: one small YAML file per method, with a line per metric."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated, Any, NamedTuple, Self

import numpy as np
import yaml
from pydantic import ConfigDict, ValidationInfo, field_validator, model_validator

from blinkbench.core.config import Settings, format_version, load_yaml
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text
from blinkbench.leaderboard.agreement import LEAST_TOLERANCE
from blinkbench.verification.measure import Measurement

FORMAT = 3

_FEW_NUDGES, _MANY_NUDGES = 4, 12
_DEVIATIONS, _LARGEST_MOVES = 6, 2.5
_SINCE_FORMAT_2 = ("false_positive_rate", "rrmse/artifact-free", "spectral_error")
_SINCE_FORMAT_3 = ("real",)  # conditions


class Accepted(NamedTuple):
    value: float
    tolerance: float

    def allows(self, found: float) -> bool:
        """Whether `found` is within the tolerance, or undefined in the same way."""
        return bool(np.isclose(self.value, found, rtol=0, atol=self.tolerance, equal_nan=True))


class Baseline(Settings):
    """A method's `status` by condition, and its accepted `scores` by metric and condition."""

    model_config = ConfigDict(allow_inf_nan=True)

    format: Annotated[int, format_version(FORMAT)]
    status: dict[str, str]
    scores: dict[str, dict[str, Accepted]]

    @field_validator("scores", mode="before")
    @classmethod
    def _from_format_1(cls, scores: Any, info: ValidationInfo) -> Any:
        """That format had one tolerance per line, under the key ``tolerance``."""
        if info.data.get("format") != 1 or not isinstance(scores, dict):
            return scores
        return {
            metric: {c: (v, row.get("tolerance", -1)) for c, v in row.items() if c != "tolerance"}
            if isinstance(row, dict)
            else row
            for metric, row in scores.items()
        }

    @model_validator(mode="after")
    def _has_tolerances(self) -> Self:
        for metric, row in self.scores.items():
            if not all(0 <= accepted.tolerance < math.inf for accepted in row.values()):
                raise InputError(f"{metric} needs a finite tolerance of 0 or more.")
        return self

    @property
    def later_conditions(self) -> tuple[str, ...]:
        """The conditions that the gate did not yet have when this baseline was made."""
        return _SINCE_FORMAT_3 if self.format < 3 else ()

    def predates(self, metric: str) -> bool:
        """Whether this baseline lacks a line because the gate did not yet measure it."""
        return self.format == 1 and metric in _SINCE_FORMAT_2 and metric not in self.scores


def moved_conditions(measured: Measurement, old: Baseline | None) -> set[str]:
    """Return the conditions in which some value needs a new tolerance."""
    return {
        condition
        for metric, row in measured.scores.items()
        for condition, value in row.items()
        if not _holding(old, metric, condition, value)
    }


def nudges(measured: Measurement, measure: Callable[[int], Measurement]) -> list[Measurement]:
    """Measure with rounding errors in the input a few times, and more often if they matter."""
    nudged = [measure(seed) for seed in range(1, _FEW_NUDGES + 1)]
    least, found = (derive(measured, some, None).scores for some in ([], nudged))
    if any(found[m][c].tolerance > one.tolerance for m in least for c, one in least[m].items()):
        nudged += [measure(seed) for seed in range(_FEW_NUDGES + 1, _MANY_NUDGES + 1)]
    return nudged


def derive(measured: Measurement, nudged: Sequence[Measurement], old: Baseline | None) -> Baseline:
    """Allow each value as much as rounding errors in the input could move it.

    A value of `old` that still holds is kept as it is, so that the diff shows only what moved.
    """
    scores: dict[str, dict[str, Accepted]] = {}
    for metric, row in measured.scores.items():
        for condition, value in row.items():
            if not (accepted := _holding(old, metric, condition, value)):
                others = [n.scores.get(metric, {}).get(condition, np.nan) for n in nudged]
                accepted = _accepted(value, others)
            scores.setdefault(metric, {})[condition] = accepted
    return Baseline(format=FORMAT, status=measured.status, scores=scores)


def _holding(old: Baseline | None, metric: str, condition: str, value: float) -> Accepted | None:
    accepted = (old.scores.get(metric, {}) if old else {}).get(condition)
    return accepted if accepted and accepted.allows(value) else None


def _accepted(value: float, nudged: Sequence[float]) -> Accepted:
    if not math.isfinite(value):
        return Accepted(value, 0.0)
    sample = np.array([value, *filter(math.isfinite, nudged)])
    # The deviation suits a method that wanders; the largest move, one that now and then jumps.
    tolerance = max(
        _DEVIATIONS * sample.std(ddof=1) if len(sample) > 1 else 0,
        _LARGEST_MOVES * np.abs(sample - sample.mean()).max(),
        LEAST_TOLERANCE * max(abs(value), 1),
    )
    return Accepted(round(float(sample.mean()), 5) + 0.0, float(f"{tolerance:.2g}"))


def baseline_file(folder: Path, method: str) -> Path:
    return folder / f"{method}.yaml"


def read_baselines(folder: Path) -> dict[str, Baseline]:
    return {path.stem: load_yaml(path, Baseline) for path in sorted(folder.glob("*.yaml"))}


def write_baseline(path: Path, baseline: Baseline) -> None:
    def line(key: str, value: Any) -> str:
        return yaml.safe_dump({key: value}, default_flow_style=True, sort_keys=False, width=999)[
            1:-2
        ]

    scores = [
        "  " + line(metric, {condition: list(accepted) for condition, accepted in row.items()})
        for metric, row in baseline.scores.items()
    ]
    head = [line("format", baseline.format), line("status", baseline.status)]
    body = ["scores:  # [value, tolerance]", *scores] if scores else [line("scores", {})]
    write_text(path, "\n".join([*head, *body, ""]))
