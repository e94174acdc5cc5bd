"""The scores of several methods on the same cases, with the subject as the unit."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.cases.conditions import CONTAMINATED, REAL
from blinkbench.core.config import check_format
from blinkbench.core.errors import InputError
from blinkbench.core.files import read_json
from blinkbench.leaderboard.entry import read_comparable
from blinkbench.leaderboard.files import Tables, read_table
from blinkbench.leaderboard.provenance import FORMAT, Provenance
from blinkbench.runner.outcome import FAILED
from blinkbench.scoring.records import RUN_KEYS

_RUN_COLUMNS = [*RUN_KEYS, "status"]
_IDLE = 0.05


class Leaderboard(Tables):
    """The tables in `folders`, and what their methods, metrics and conditions declare."""

    def __init__(
        self,
        folders: Sequence[Path],
        methods: dict[str, Any],
        metrics: dict[str, Any],
        conditions: list[dict[str, Any]],
    ) -> None:
        super().__init__(folders)
        self.methods, self.metrics, self._conditions = methods, metrics, conditions
        self._counted: dict[tuple[object, ...], pd.DataFrame] = {}

    def conditions(self, *kinds: str) -> list[str]:
        """Return the names of the conditions of these kinds that have a case."""
        present = set(self.runs["condition"].unique())
        return [c["name"] for c in self._conditions if c["kind"] in kinds and c["name"] in present]

    @property
    def contaminated(self) -> list[str]:
        return self.conditions(*CONTAMINATED)

    @property
    def real_conditions(self) -> list[str]:
        return self.conditions(*REAL)

    @property
    def is_online(self) -> bool:
        """Whether the leaderboard's main error is that of streams."""
        return any(name in self.conditions("online") for name in self.real_conditions[:1])

    def by_subject(
        self,
        metric: str | tuple[str, ...],
        conditions: list[str],
        region: str = "all",
        window: str = "whole",
    ) -> pd.DataFrame:
        """Return a metric with one row per (dataset, subject) and one column per method.

        Several rows of one metric, such as the points of a curve, are averaged.
        A person's sessions are averaged first, then the `conditions`. On a contaminated case a
        failed run counts as the worse of no cleaning and the method's own mean in that
        condition; elsewhere it is left out. A skipped run is always left out.
        """
        table = self._values(metric, region, window)
        table = table[table["condition"].isin(conditions)]
        return self._by_subject(table)

    def with_worst_failures(self, metric: str) -> pd.DataFrame:
        """Return `by_subject` of the mixtures, with each failure as the worst value on its case."""
        table = self._values(metric, "all", "whole")
        table = table[table["condition"].isin(self.contaminated)]
        worst = table.groupby(["dataset", "case"])["value"].transform("max")
        return self._by_subject(table.assign(value=table["value"].where(_ok(table), worst)))

    def score_by_seed(self) -> pd.DataFrame:
        """Return the score with one row per seed, for the methods that were repeated."""
        table = self._values("rrmse", "all", "whole")
        table = table[table["condition"].isin(self.contaminated)]
        scores = [
            self._by_subject(
                table.merge(rows, how="left").assign(value=lambda t: t["rrmse"].fillna(t["value"]))
            ).mean()
            for _, rows in self.repeats.groupby("repeat")
        ]
        return pd.DataFrame(scores, columns=self.repeats["method"].unique(), dtype=float)

    def real_by_subject(self, column: str, condition: str) -> pd.DataFrame:
        """Return a column of real.csv as `by_subject` does, averaged over each case's surrogates.

        Only the error has a penalty for failing: by the others, doing nothing is perfect.
        """
        rows = self.real.groupby(RUN_KEYS)[column].mean(skipna=False).rename("value").reset_index()
        runs = self.runs.loc[self.runs["condition"] == condition, _RUN_COLUMNS]
        runs = runs.merge(rows, how="left")
        penalised = runs["status"].isin(FAILED) & (column == "squared_error")
        return self._by_subject(_counted(runs, penalised, {"direction": "lower"}))

    def idle_cases(self) -> pd.DataFrame:
        """Return the ranked cases' runs. An ``idle`` one has no cleaning's error within 5%."""
        mixed = self._values("rrmse", "all", "whole")
        real = self.real.groupby(RUN_KEYS)["squared_error"].mean().clip(lower=0) ** 0.5
        runs = pd.concat([mixed[_ok(mixed)], real.rename("value").reset_index()], ignore_index=True)
        runs = runs[runs["condition"].isin(self.contaminated + self.real_conditions[:1])]
        return runs.assign(idle=(runs["value"] / _uncleaned(runs) - 1).abs() < _IDLE)

    def _values(self, metric: str | tuple[str, ...], region: str, window: str) -> pd.DataFrame:
        """Return the runs that count, each with its ``value``."""
        if (key := (metric, region, window)) not in self._counted:
            summary, names = self.summary, [metric] if isinstance(metric, str) else metric
            is_wanted = summary["metric"].isin(names) & (summary["region"] == region)
            rows = summary.loc[is_wanted & (summary["window"] == window), [*RUN_KEYS, "value"]]
            rows = rows.astype(dict.fromkeys(RUN_KEYS, "str"))
            if len(names) > 1:
                rows = rows.groupby(RUN_KEYS)["value"].mean(skipna=False).reset_index()
            runs = self.runs[_RUN_COLUMNS].merge(rows, how="left")
            if window != "whole":  # a case that lacks the window is no undefined value
                runs = runs.merge(rows[["dataset", "case"]].drop_duplicates())
            declared = self.metrics.get(names[0].partition(":")[0], {"compares": "input"})
            penalised = runs["status"].isin(FAILED) & runs["condition"].isin(self.contaminated)
            # Doing nothing is perfect by the metrics that compare with the input.
            penalised &= declared["compares"] != "input"
            self._counted[key] = _counted(runs, penalised, declared)
        return self._counted[key]

    def _by_subject(self, table: pd.DataFrame) -> pd.DataFrame:
        levels = ["dataset", "subject", "method"]
        by_condition = table.groupby([*levels, "condition"])["value"].mean(skipna=False)
        means = by_condition.groupby(levels).mean(skipna=False).astype(float)
        wide = means.unstack().reindex(columns=list(self.methods))
        wide.attrs["undefined"] = sorted(set(means[means.isna()].index.get_level_values("method")))
        return wide.rename_axis(columns="method")

    def mean(self, metric: str, conditions: list[str], **selection: str) -> pd.Series:
        """Return each method's mean over subjects; NaN if any subject's value is undefined."""
        table = self.by_subject(metric, conditions, **selection)
        return table.mean().mask(table.columns.isin(table.attrs["undefined"]))


def with_published(entries: Sequence[Path], published: Sequence[Path]) -> list[Path]:
    """Add the entries within the `published` folders; the control that both have is theirs."""
    theirs = [entry for folder in published for entry in sorted(folder.glob("[!.]*"))]
    return list({entry.name: entry for entry in [*entries, *theirs]}.values())


def leaderboard_of(folders: Sequence[Path]) -> Leaderboard:
    """Put the entries in `folders` on one leaderboard, in that order."""
    entries = read_comparable(folders)
    methods = {row: one for entry in entries for row, one in entry["methods"].items()}
    metrics = {name: one for entry in entries for name, one in entry["metrics"].items()}
    board = Leaderboard(folders, methods, metrics, entries[0]["recipe"]["conditions"])
    if not _ok(board.runs).any():
        first = board.runs.iloc[0]
        raise InputError(f"No method gave an output. {first['method']}: {first['reason']}")
    return board


def _ok(runs: pd.DataFrame) -> pd.Series:
    return runs["status"] == "ok"


def _counted(table: pd.DataFrame, penalised: pd.Series, metric: dict[str, Any]) -> pd.DataFrame:
    """Return the runs that went well, and the `penalised` with a penalty as their ``value``."""
    if (failed := penalised.to_numpy()).any():
        table.loc[failed, "value"] = _penalty(table, metric)[failed]
    return table[failed | _ok(table)]


def _uncleaned(table: pd.DataFrame) -> pd.Series:
    """Return the value of no cleaning on each row's case."""
    baseline = table["value"].where(table["method"] == BASELINE)
    return baseline.groupby([table["dataset"], table["case"]]).transform("max")


def _penalty(table: pd.DataFrame, metric: dict[str, Any]) -> pd.Series:
    own = table.groupby(["method", "condition"])["value"].transform("mean")
    baseline = _uncleaned(table)
    if metric["direction"] == "target":
        best = float(metric["best"])
        return own.where(np.abs(own - best) > np.abs(baseline - best), baseline)
    return (np.fmax if metric["direction"] == "lower" else np.fmin)(own, baseline)


class Results(Leaderboard):
    """The files of ``results/<suite>``, each read when first used."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.provenance: Provenance = read_json(folder / "provenance.json")
        check_format(self.provenance["format"], FORMAT)
        methods, metrics = self.provenance["methods"], self.provenance["metrics"]
        super().__init__([folder], methods, metrics, self.provenance["suite"]["conditions"])

    @property
    def controls(self) -> list[str]:
        return [row for row, declared in self.methods.items() if declared["fidelity"] == "control"]

    @cached_property
    def leaderboard(self) -> pd.DataFrame:
        return read_table(self.folder / "leaderboard.csv")

    @cached_property
    def statistics(self) -> pd.DataFrame:
        return read_table(self.folder / "statistics.csv")
