"""The accepted scores: one small YAML file per method, with a line per metric."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Self

import numpy as np
import pandas as pd
import yaml
from pydantic import ConfigDict, ValidationInfo, field_validator, model_validator

from blinkbench.core.config import Settings, format_version, load_yaml
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text
from blinkbench.leaderboard.agreement import differing, tolerances

FORMAT = 4  # earlier ones hold the scores of other cases
KEYS = ["metric", "condition"]

_FEW_PERTURBATIONS, _MANY_PERTURBATIONS = 4, 12


class Baseline(Settings):
    """A method's `status` by condition, and its `scores` by metric and condition.

    Each of those is a value and its tolerance.
    """

    model_config = ConfigDict(allow_inf_nan=True)

    format: Annotated[int, format_version(FORMAT)]
    status: dict[str, str]
    scores: dict[str, dict[str, tuple[float, float]]]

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
            if not all(0 <= tolerance < math.inf for _, tolerance in row.values()):
                raise InputError(f"{metric} needs a finite tolerance of 0 or more.")
        return self

    def differing(self, found: pd.Series) -> pd.DataFrame:
        """Set the scores that were `found` against these, as `agreement.differing` does."""
        rows = [(m, c, *pair) for m, row in self.scores.items() for c, pair in row.items()]
        table = pd.DataFrame(rows, columns=[*KEYS, "value", "tolerance"]).set_index(KEYS)
        return differing(table["value"].astype(float), found, table["tolerance"].astype(float))

    def accepting(
        self,
        status: dict[str, str],
        found: pd.Series,
        perturb: Callable[[int, set[str]], pd.Series],
    ) -> "Baseline":
        """Allow each score that was `found` as much as rounding errors in the input could move it.

        `perturb` measures some conditions with those of a seed: a few times, and more often if
        they matter. A value that still holds is kept, so that the diff shows only what moved.
        """
        moved = found[found.index.isin(self.differing(found).index)]
        conditions, runs = set(moved.index.get_level_values("condition")), [moved]
        for seed in range(1, _MANY_PERTURBATIONS + 1):
            runs.append(perturb(seed, conditions).reindex(moved.index))
            means = pd.concat(runs, axis=1).replace([np.inf, -np.inf], np.nan).mean(axis=1)
            values = means.where(np.isfinite(moved), moved)
            allowed = tolerances(values, runs)
            if seed == _FEW_PERTURBATIONS and allowed.equals(tolerances(values, [])):
                break
        scores: dict[str, Any] = {}
        for metric, condition in found.index:
            if (key := (metric, condition)) in moved.index:
                pair = round(float(values[key]), 5) + 0.0, float(f"{allowed[key]:.2g}")
            else:
                pair = self.scores[metric][condition]
            scores.setdefault(metric, {})[condition] = pair
        return Baseline(format=FORMAT, status=status, scores=scores)

    def write(self, path: Path) -> None:
        def line(key: str, value: Any) -> str:
            text = yaml.safe_dump({key: value}, default_flow_style=True, sort_keys=False, width=999)
            return text[1:-2]

        scores = [f"  {line(metric, row)}" for metric, row in self.scores.items()]
        head = [line("format", self.format), line("status", self.status)]
        body = ["scores:  # [value, tolerance]", *scores] if scores else [line("scores", {})]
        write_text(path, "\n".join([*head, *body, ""]))


def read_baselines(folder: Path) -> dict[str, Baseline]:
    return {path.stem: load_yaml(path, Baseline) for path in sorted(folder.glob("*.yaml"))}
