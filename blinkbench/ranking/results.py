"""A suite's result folder, read back as tables with the subject as the unit."""

from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.cases.conditions import CONTAMINATED
from blinkbench.core.config import check_format
from blinkbench.core.files import from_cell, read_json
from blinkbench.core.registry import BASELINE
from blinkbench.entries.provenance import FORMAT
from blinkbench.entries.tables import REAL_COLUMNS, REPEAT_COLUMNS, RUN_KEYS
from blinkbench.execution.outcome import FAILED

_TEXT_COLUMNS = {
    *RUN_KEYS,
    *("status", "reason", "warnings", "affected", "flags", "uses", "fidelity"),
    *("test", "family", "metric", "method_a", "method_b", "note"),
}
_RUN_COLUMNS = [*RUN_KEYS, "status"]


def read_table(path: Path) -> pd.DataFrame:
    """Read a CSV file of results; a subject named 01 or NA stays that."""
    columns = pd.read_csv(path, nrows=0).columns
    text = [name for name in columns if name in _TEXT_COLUMNS or name.endswith("letters")]
    table = pd.read_csv(
        path,
        dtype=dict.fromkeys(text, str),
        keep_default_na=False,
        na_values={name: [""] for name in columns if name not in text},
    )
    for name in table.select_dtypes("str"):
        table[name] = table[name].map(from_cell).astype("str")
    return table.rename(columns=from_cell)


class Results:
    """The files of ``results/<suite>``, each read when first used."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.provenance: dict[str, Any] = read_json(folder / "provenance.json")
        check_format(self.provenance["format"], FORMAT)
        self.methods: dict[str, Any] = self.provenance["methods"]
        self.metrics: dict[str, Any] = self.provenance["metrics"]
        self._counted: dict[tuple[str, ...], pd.DataFrame] = {}

    @cached_property
    def runs(self) -> pd.DataFrame:
        return read_table(self.folder / "runs.csv")

    @cached_property
    def cases(self) -> pd.DataFrame:
        return read_table(self.folder / "cases.csv")

    @cached_property
    def summary(self) -> pd.DataFrame:
        return pd.read_parquet(self.folder / "summary.parquet")

    @cached_property
    def real(self) -> pd.DataFrame:
        return self._optional("real.csv", REAL_COLUMNS)

    @cached_property
    def repeats(self) -> pd.DataFrame:
        return self._optional("repeats.csv", REPEAT_COLUMNS)

    def _optional(self, name: str, numbers: list[str]) -> pd.DataFrame:
        """Read a table that may have no rows, and that older folders lack."""
        path = self.folder / name
        table = read_table(path) if path.exists() else pd.DataFrame(columns=[*RUN_KEYS, *numbers])
        return table.astype(dict.fromkeys(RUN_KEYS, "str") | dict.fromkeys(numbers, "float"))

    @cached_property
    def leaderboard(self) -> pd.DataFrame:
        return read_table(self.folder / "leaderboard.csv")

    @cached_property
    def statistics(self) -> pd.DataFrame:
        return read_table(self.folder / "statistics.csv")

    def conditions(self, *kinds: str) -> list[str]:
        """Return the names of the conditions of these kinds that have a case."""
        present = set(self.runs["condition"].unique())
        listed = self.provenance["suite"]["conditions"]
        return [c["name"] for c in listed if c["kind"] in kinds and c["name"] in present]

    @property
    def contaminated(self) -> list[str]:
        return self.conditions(*CONTAMINATED)

    def by_subject(
        self, metric: str, conditions: list[str], region: str = "all", window: str = "whole"
    ) -> pd.DataFrame:
        """Return a metric with one row per (dataset, subject) and one column per method.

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
        """Return a column of real.csv as `by_subject` does, averaged over each case's twins.

        Only the error has a penalty for failing: by the others, doing nothing is perfect.
        """
        rows = self.real.groupby(RUN_KEYS)[column].mean(skipna=False).rename("value").reset_index()
        runs = self.runs.loc[self.runs["condition"] == condition, _RUN_COLUMNS]
        runs = runs.merge(rows, how="left")
        penalised = runs["status"].isin(FAILED) & (column == "squared_error")
        return self._by_subject(_counted(runs, penalised, {"direction": "lower"}))

    def _values(self, metric: str, region: str, window: str) -> pd.DataFrame:
        """Return the runs that count, each with its ``value``."""
        if (key := (metric, region, window)) not in self._counted:
            rows = self._summary_by_run.iloc[self._summary_rows.get(key, [])]
            runs = self.runs[_RUN_COLUMNS].join(rows).reset_index(drop=True)
            if window != "whole":  # a case that lacks the window is no undefined value
                runs = runs.merge(self.runs.loc[rows.index, ["dataset", "case"]].drop_duplicates())
            declared = self.metrics.get(metric.partition(":")[0], {"compares": "input"})
            penalised = runs["status"].isin(FAILED) & runs["condition"].isin(self.contaminated)
            # Doing nothing is perfect by the metrics that compare with the input.
            penalised &= declared["compares"] != "input"
            self._counted[key] = _counted(runs, penalised, declared)
        return self._counted[key]

    @cached_property
    def _summary_rows(self) -> dict[Any, Any]:
        return self.summary.groupby(["metric", "region", "window"]).indices

    @cached_property
    def _summary_by_run(self) -> pd.Series:
        """The summary's values, each under the number of its row in `runs`."""
        numbers = self.summary[RUN_KEYS].merge(self.runs[RUN_KEYS].reset_index(), how="left")
        return self.summary["value"].set_axis(numbers["index"])

    def _by_subject(self, table: pd.DataFrame) -> pd.DataFrame:
        nested: dict[Any, dict[str, dict[str, list[float]]]] = {}
        columns = ("dataset", "subject", "method", "condition", "value")
        for dataset, subject, method, condition, value in zip(
            *(table[c].tolist() for c in columns), strict=True
        ):
            person = nested.setdefault((dataset, subject), {})
            person.setdefault(method, {}).setdefault(condition, []).append(value)
        means = {
            person: {m: _mean([_mean(v) for v in found.values()]) for m, found in own.items()}
            for person, own in sorted(nested.items())
        }
        people = pd.MultiIndex.from_tuples(means, names=["dataset", "subject"])
        wide = pd.DataFrame(list(means.values()), people, list(self.methods), dtype=float)
        undefined = {m for own in means.values() for m, value in own.items() if np.isnan(value)}
        wide.attrs["undefined"] = sorted(undefined)
        return wide.rename_axis(columns="method")

    def mean(self, metric: str, conditions: list[str], **selection: str) -> pd.Series:
        """Return each method's mean over subjects; NaN if any subject's value is undefined."""
        table = self.by_subject(metric, conditions, **selection)
        return table.mean().mask(table.columns.isin(table.attrs["undefined"]))


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)


def _ok(runs: pd.DataFrame) -> pd.Series:
    return runs["status"] == "ok"


def _counted(table: pd.DataFrame, penalised: pd.Series, metric: dict[str, Any]) -> pd.DataFrame:
    """Return the runs that went well, and the `penalised` with a penalty as their ``value``."""
    if (failed := penalised.to_numpy()).any():
        table.loc[failed, "value"] = _penalty(table, metric)[failed]
    return table[failed | _ok(table)]


def _penalty(table: pd.DataFrame, metric: dict[str, Any]) -> pd.Series:
    own = table.groupby(["method", "condition"])["value"].transform("mean")
    baseline = table["value"].where(table["method"] == BASELINE)
    baseline = baseline.groupby([table["dataset"], table["case"]]).transform("max")
    if metric["direction"] == "target":
        best = float(metric["best"])
        return own.where(np.abs(own - best) > np.abs(baseline - best), baseline)
    return (np.fmax if metric["direction"] == "lower" else np.fmin)(own, baseline)
