"""A paper suite's stored cases, outputs and scores, and selections of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd

from blinkbench.cases.case import Case
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Prepared
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.channels import nearest_channels, sites
from blinkbench.execution.outcome import Outcome
from blinkbench.ranking.results import Results
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_outcome, as_prepared


class Missing(Exception):
    """A figure or claim needs a case or a run that this suite did not produce."""


class Study(Results):
    """The result tables, and any one record of the archives.

    `batches` has those of each batch's prepared runs, inputs and truths.
    """

    def __init__(
        self, folder: Path, batches: Iterable[tuple[Path, Path, Path]], outputs: Sequence[Path]
    ) -> None:
        super().__init__(folder)
        self._behind = {inputs: (prepared, truths) for prepared, inputs, truths in batches}
        self._places: dict[tuple[str, ...], tuple[Path, int]] = {}
        for path in [*self._behind, *outputs]:
            for number, facts in enumerate(archive.list_facts(path)):
                case = facts["key"]["dataset"], facts["key"]["case"]
                if "row" not in facts:
                    self._places[case] = path, number
                elif facts["row"]["status"] == "ok":
                    self._places[*case, facts["key"]["method"]] = path, number
        self.case = lru_cache(maxsize=2)(self._read_case)
        self.scores = lru_cache(maxsize=None)(self._read_scores)

    def where(self, *patterns: str) -> "Cases":
        """Select the cases of the conditions whose names fit one of the `patterns`."""
        conditions = map(Condition.model_validate, self.provenance["suite"]["conditions"])
        chosen = {c.name: c for c in conditions if any(fnmatchcase(c.name, p) for p in patterns)}
        rows = self.cases[(self.cases["status"] == "ok") & self.cases["condition"].isin(chosen)]
        return Cases(
            self,
            tuple(
                Sample(self, row.dataset, row.subject, row.case, chosen[row.condition])
                for row in rows.itertuples()
            ),
        )

    def origin(self, dataset: str) -> str:
        """Return "real" for the publisher's own files, and else what these files are."""
        manifest = self.provenance["datasets"][dataset]["manifest"]
        if manifest["stand_in"] or manifest["simulated"]:
            return "stand-in files" if manifest["stand_in"] else "simulated"
        files = [
            v for k, v in self.provenance["data_hashes"].items() if k.startswith(f"{dataset}/")
        ]
        vouchers = {file["vouched_by"] for file in files}
        if vouchers <= {"manifest", "publisher"}:
            return "real"
        return "local files" if "owner" in vouchers else "unverified files"

    def has(self, *key: str) -> bool:
        return key in self._places

    def record(self, *key: str) -> archive.Record:
        if key not in self._places:
            raise Missing(f"{key[2]} has no output on {key[1]}.")
        return next(archive.read(*self._places[key]))

    def prepared(self, dataset: str, case: str) -> list[Prepared]:
        """Return the runs from which a case was made."""
        path, session = self._places[dataset, case][0], case.rpartition("/")[0]
        records = archive.read(self._behind[path][0])
        return [as_prepared(record) for record in records if record.facts["session"] == session]

    def _read_case(self, dataset: str, case: str) -> Case:
        path, number = self._places[dataset, case]
        hidden = next(archive.read(self._behind[path][1], number))
        return as_case(self.record(dataset, case), hidden)

    def _read_scores(self, metric: str, window: str) -> pd.DataFrame:
        wanted = [("metric", "==", metric), ("window", "==", window)]
        scores = pd.read_parquet(self.folder / "scores.parquet", filters=wanted)
        declared = self.metrics.get(metric.partition(":")[0], {"if_undefined": "nan"})
        return scores.fillna({"value": float(declared["if_undefined"])})


@dataclass(frozen=True)
class Sample:
    """One case. All its signals are (channels, samples) in microvolts."""

    study: Study
    dataset: str
    subject: str
    name: str
    condition: Condition

    @property
    def session(self) -> str:
        return self.name.rpartition("/")[0]

    @property
    def case(self) -> Case:
        return self.study.case(self.dataset, self.name)

    @cached_property
    def channels(self) -> tuple[str, ...]:
        return self.case.recording.ch_names

    @cached_property
    def names(self) -> list[str]:
        """The channels as a figure names them: by their 10-05 sites, where they have one."""
        return [
            site or name for site, name in zip(sites(self.channels), self.channels, strict=True)
        ]

    @cached_property
    def sfreq(self) -> float:
        return self.case.recording.sfreq

    @cached_property
    def frontal(self) -> int:
        """The row of the first blink channel."""
        return self.case.recording.blink_channels[0]

    @property
    def times(self) -> Floats:
        return np.arange(self.case.recording.n_samples) / self.sfreq

    @property
    def input(self) -> Floats:
        return self.case.recording.data / MICROVOLT

    @property
    def truth(self) -> Floats:
        if self.case.truth is None:
            raise Missing(f"{self.name} has no truth.")
        return self.case.truth / MICROVOLT

    def ran(self, label: str) -> bool:
        return self.study.has(self.dataset, self.name, label)

    def output(self, label: str) -> Floats:
        return np.asarray(self._outcome(label).output, float) / MICROVOLT

    def diagnostics(self, label: str) -> dict[str, Any]:
        return dict(self._outcome(label).diagnostics)

    def _outcome(self, label: str) -> Outcome:
        return as_outcome(self.study.record(self.dataset, self.name, label), self.case.recording)

    def rows(self, *wanted: str) -> list[int]:
        """Return the rows at or nearest to the `wanted` sites."""
        if not (rows := nearest_channels(wanted, self.channels)):
            raise Missing(f"{self.name} has no channel near {', '.join(wanted)}.")
        return rows

    def around(self, sample: int, seconds: float) -> slice:
        """Return so many `seconds` of the recording, centred on `sample` where they can be."""
        length = round(seconds * self.sfreq)
        start = max(0, min(sample - length // 2, self.case.recording.n_samples - length))
        return slice(start, start + length)


@dataclass(frozen=True)
class Cases:
    """The cases that one figure or claim rests on, in the suite's order."""

    study: Study
    samples: tuple[Sample, ...]

    def __iter__(self) -> Iterator[Sample]:
        return iter(self.samples)

    def __len__(self) -> int:
        return len(self.samples)

    @property
    def first(self) -> Sample:
        return self.samples[0]

    @property
    def conditions(self) -> dict[str, Condition]:
        return {sample.condition.name: sample.condition for sample in self}

    @property
    def datasets(self) -> list[str]:
        return list(dict.fromkeys(sample.dataset for sample in self))

    def only(self, samples: Sequence[Sample]) -> Self:
        return replace(self, samples=tuple(samples))

    def of(self, condition: str) -> Self:
        return self.only([sample for sample in self if sample.condition.name == condition])

    def run_by(self, *labels: str) -> Self:
        return self.only([sample for sample in self if all(map(sample.ran, labels))])

    def example(self, index: int = 0, prefer: str = "") -> Self:
        """Keep the `index`-th session, or the last; one whose name ends in `prefer` is first."""
        sessions = list(dict.fromkeys((s.dataset, s.session) for s in self))
        sessions.sort(key=lambda found: not (prefer and found[1].endswith(prefer)))
        chosen = sessions[: index + 1][-1:]
        return self.only([sample for sample in self if (sample.dataset, sample.session) in chosen])

    def present(self, labels: Sequence[str]) -> list[str]:
        """Return the `labels` that ran on any of these cases; a figure goes on without the rest."""
        if not (found := [label for label in labels if self.run_by(label)]):
            raise Missing(f"No output of {', '.join(labels)}.")
        return found

    def scores(self, metric: str, window: str = "whole") -> pd.DataFrame:
        """Return these cases' rows of scores.parquet."""
        keys = pd.DataFrame([(s.dataset, s.name) for s in self], columns=["dataset", "case"])
        if (scores := keys.merge(self.study.scores(metric, window))).empty:
            raise Missing(f"No {metric} was scored.")
        return scores

    def by_subject(self, scores: pd.DataFrame, labels: Sequence[str]) -> pd.DataFrame:
        """Average `scores` over channels, then over each subject's cases; a column per label.

        A method that lacks a value on one of a subject's cases gets NaN for that subject.
        """
        if absent := [label for label in labels if label not in set(scores["method"])]:
            raise Missing(f"No output of {', '.join(absent)}.")
        keys = ["dataset", "subject", "case"]
        cases = scores.groupby([*keys, "method"])["value"].mean(skipna=False).unstack()
        return cases[list(labels)].groupby(keys[:2]).mean(skipna=False).droplevel(0)

    def describe(self) -> str:
        """Name the data in a few words."""
        parts = []
        for dataset in self.datasets:
            sessions = list(dict.fromkeys(s.session for s in self if s.dataset == dataset))
            people = {sample.subject for sample in self if sample.dataset == dataset}
            unit = "subjects" if len(people) == len(sessions) else "sessions"
            who = sessions[0] if len(sessions) == 1 else f"{len(sessions)} {unit}"
            parts.append(f"{dataset} ({self.study.origin(dataset)}, {who})")
        return ", ".join(parts)
