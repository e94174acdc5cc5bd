"""A paper suite's stored cases, outputs and scores, and selections of them."""

import fnmatch
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property, lru_cache
from itertools import product
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd

from blinkbench.base import registry
from blinkbench.cases.case import Case
from blinkbench.cases.conditions import CONTAMINATED, Condition
from blinkbench.cases.prepare import Prepared
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.channels import nearest_channels, sites
from blinkbench.core.intervals import centred
from blinkbench.leaderboard.results import Results
from blinkbench.papers import typical
from blinkbench.papers.printing import Printing
from blinkbench.papers.settings import load_paper
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.scores import score_case
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_outcome, as_prepared

CONTROLS = ("none", "zero")
_nearest = cache(nearest_channels)


class Missing(Exception):
    """A figure or claim needs a case or a run that this suite did not produce."""


class PaperResults(Results):
    """The result tables, and any one record of the archives.

    `batches` has those of each batch's prepared runs, inputs and truths. The `guests` are the rows
    that a user has added to the paper's.
    """

    def __init__(
        self, folder: Path, batches: Iterable[tuple[Path, Path, Path]], outputs: Sequence[Path]
    ) -> None:
        super().__init__(folder)
        self._archive = cache(archive.Archive)
        self._behind = {inputs: (prepared, truths) for prepared, inputs, truths in batches}
        self._places: dict[tuple[str, ...], tuple[Path, int]] = {}
        self.layouts: dict[tuple[str, ...], dict[str, Any]] = {}
        for path in [*self._behind, *outputs]:
            for number, facts in enumerate(self._archive(path).facts):
                case = facts["key"]["dataset"], facts["key"]["case"]
                if "row" not in facts:
                    self._places[case], self.layouts[case] = (path, number), facts["recording"]
                elif facts["row"]["status"] == "ok":
                    self._places[*case, facts["key"]["method"]] = path, number
        suite = self.provenance["suite"]
        self.paper = load_paper(suite["paper"])
        self.printing = Printing.model_validate(suite.get("figures", {}))
        self.guests = [row for row in self.methods if row.split("+")[0] not in self.paper.labels]
        self.traits = cache(self._read_traits)
        self.control_scores = cache(self._score_control)
        self._metrics = registry.metrics()
        self.case = lru_cache(maxsize=2)(self._read_case)
        self.scores = cache(self._read_scores)

    def where(self, *patterns: str) -> "Cases":
        """Select the cases of the conditions whose names fit one of the `patterns`."""
        conditions = map(Condition.model_validate, self.provenance["suite"]["conditions"])
        chosen = {c.name: c for c in conditions if any(fnmatchcase(c.name, p) for p in patterns)}
        rows = self.cases[(self.cases["status"] == "ok") & self.cases["condition"].isin(chosen)]
        samples = (
            Sample(self, row.dataset, row.subject, row.case, chosen[row.condition])
            for row in rows.itertuples()
        )
        return Cases(self, tuple(samples), f"No case has the condition {' or '.join(patterns)}.")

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
        path, number = self._places[key]
        return self._archive(path)[number]

    def prepared(self, dataset: str, case: str) -> list[Prepared]:
        """Return the runs from which a case was made."""
        path, session = self._places[dataset, case][0], case.rpartition("/")[0]
        records = archive.read(self._behind[path][0])
        return [as_prepared(record) for record in records if record.facts["session"] == session]

    def _read_case(self, dataset: str, case: str) -> Case:
        path, number = self._places[dataset, case]
        hidden = self._archive(self._behind[path][1])[number]
        return as_case(self.record(dataset, case), hidden)

    @cached_property
    def near_eyes(self) -> dict[Any, list[str]]:
        return self.cases.set_index(["dataset", "case"])["affected"].str.split(";").to_dict()

    def _read_traits(self, dataset: str, case: str) -> dict[str, Any]:
        return typical.traits(self.case(dataset, case), self.near_eyes[dataset, case])

    def _score_control(
        self, dataset: str, name: str, metric: str, control: str
    ) -> dict[Any, float]:
        """Return the values that a control would have in scores.parquet."""
        case, chosen = self.case(dataset, name), self._metrics[metric]
        found = score_case(case, _control_outcome(control, case), [chosen])
        values = np.where(np.isnan(found.values), chosen.if_undefined, found.values)
        places = product(zip(found.metrics, found.windows, strict=True), found.channels)
        return dict(zip(places, values.flat, strict=True))

    def _read_scores(self, metric: str, window: str) -> tuple[pd.DataFrame, dict[Any, Any]]:
        """Return the rows of scores.parquet, and the places of each case among them."""
        wanted = [("metric", "==", metric), ("window", "==", window)]
        scores = pd.read_parquet(self.folder / "scores.parquet", filters=wanted)
        declared = self.metrics.get(metric.partition(":")[0], {"if_undefined": "nan"})
        # Python's own strings, since these tables are mostly walked row by row.
        scores = scores.astype(dict.fromkeys(scores.columns.drop("value"), object))
        scores = scores.fillna({"value": float(declared["if_undefined"])})
        return scores, scores.groupby(["dataset", "case"]).indices


def _control_outcome(control: str, case: Case) -> Outcome:
    return Outcome("ok", output=case.recording.data * (control == "none"))


@dataclass(frozen=True)
class Sample:
    """One case. All its signals are (channels, samples) in microvolts.

    A `control` may stand in for the rows that fit the pattern `replaced`.
    """

    results: PaperResults
    dataset: str
    subject: str
    name: str
    condition: Condition
    replaced: str = ""
    control: str = ""

    @property
    def session(self) -> str:
        return self.name.rpartition("/")[0]

    @property
    def case(self) -> Case:
        return self.results.case(self.dataset, self.name)

    @property
    def channels(self) -> tuple[str, ...]:
        return tuple(self.results.layouts[self.dataset, self.name]["ch_names"])

    @cached_property
    def names(self) -> list[str]:
        """The channels as a figure names them: by their 10-05 sites, where they have one."""
        return [
            site or name for site, name in zip(sites(self.channels), self.channels, strict=True)
        ]

    @property
    def sfreq(self) -> float:
        return self.results.layouts[self.dataset, self.name]["sfreq"]

    @property
    def frontal(self) -> int:
        """The row of the first blink channel."""
        return self.results.layouts[self.dataset, self.name]["blink_channels"][0]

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
        return self.results.has(self.dataset, self.name, label)

    def output(self, label: str) -> Floats:
        return np.asarray(self._outcome(label).output, float) / MICROVOLT

    def diagnostics(self, label: str) -> dict[str, Any]:
        if fnmatchcase(label, self.replaced):
            raise Missing("A control fits nothing.")
        return dict(self._outcome(label).diagnostics)

    @property
    def near_eyes(self) -> list[str]:
        return self.results.near_eyes[self.dataset, self.name]

    @property
    def bad_channels(self) -> list[str]:
        return self.results.traits(self.dataset, self.name)["bad"]

    def blinks(self) -> list[int]:
        """Return the peaks to show: the one that the user named, then the typical single ones."""
        peaks, time = self.case.peaks, self.results.printing.time
        named = [] if time is None else [peaks[np.abs(peaks / self.sfreq - time).argmin()]]
        return list(dict.fromkeys([*named, *typical.single_blinks(self.case), *peaks]))

    def _outcome(self, label: str) -> Outcome:
        if fnmatchcase(label, self.replaced) and self.ran(label):
            return _control_outcome(self.control, self.case)
        return as_outcome(self.results.record(self.dataset, self.name, label), self.case.recording)

    def rows(self, *wanted: str) -> list[int]:
        """Return the rows at or nearest to the `wanted` sites."""
        if not (rows := _nearest(wanted, self.channels)):
            raise Missing(f"{self.name} has no channel near {', '.join(wanted)}.")
        return rows

    def around(self, sample: int, seconds: float) -> slice:
        """Return so many `seconds` of the recording, centred on `sample` where they can be."""
        return centred(sample, round(seconds * self.sfreq), self.case.recording.n_samples)


@dataclass(frozen=True)
class Cases:
    """The cases that one figure or claim rests on, in the suite's order; `lack` says why none."""

    results: PaperResults
    samples: tuple[Sample, ...]
    lack: str = ""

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

    def required(self) -> Self:
        if not self:
            raise Missing(self.lack)
        return self

    def only(self, samples: Sequence[Sample], lack: str = "The suite has no case for it.") -> Self:
        return replace(self, samples=tuple(samples), lack=lack if self else self.lack)

    def replacing(self, pattern: str, control: str) -> Self:
        return self.only([replace(sample, replaced=pattern, control=control) for sample in self])

    def of(self, condition: str) -> Self:
        return self.only([sample for sample in self if sample.condition.name == condition])

    def run_by(self, *labels: str) -> Self:
        ran = [sample for sample in self if all(map(sample.ran, labels))]
        return self.only(ran, f"No case has an output of {' and '.join(labels)}.")

    def typical_first(self, prefer: str = "") -> Self:
        """Order the sessions for examples: those that the user named, one whose name ends in
        `prefer`, and then the most typical."""
        if not self:
            return self
        # Among all that share a condition, so that the order is the same in every figure.
        peers = self.results.where(self.first.condition.name)
        firsts = dict(sorted({(s.dataset, s.session): s for s in [*peers, *self][::-1]}.items()))
        traits = pd.DataFrame([self.results.traits(s.dataset, s.name) for s in firsts.values()])
        order = [list(firsts)[row] for row in typical.most_typical_first(traits)]
        named = self.results.printing.examples
        order.sort(key=lambda key: not (prefer and key[1].endswith(prefer)))
        order.sort(key=lambda key: [*named, key[1]].index(key[1]))
        return self.only(sorted(self, key=lambda s: order.index((s.dataset, s.session))))

    def example(self, index: int = 0, prefer: str = "") -> Self:
        """Keep the `index`-th session of `typical_first`, or the last."""
        sessions = list(dict.fromkeys((s.dataset, s.session) for s in self.typical_first(prefer)))
        chosen = sessions[: index + 1][-1:]
        return self.only([sample for sample in self if (sample.dataset, sample.session) in chosen])

    def compared(self, labels: Sequence[str]) -> list[str]:
        """Return those of the `labels` and of the guests that ran on any of these cases."""
        if not (found := list(filter(self.run_by, dict.fromkeys([*labels, *self.results.guests])))):
            raise Missing(f"No output of {', '.join(labels)}.")
        return found

    def guests(self) -> list[str]:
        return list(filter(self.run_by, self.results.guests))

    def scores(self, metric: str, window: str = "whole") -> pd.DataFrame:
        """Return these cases' rows of scores.parquet."""
        every, places = self.results.scores(metric, window)
        if not (found := [places[k] for s in self if (k := (s.dataset, s.name)) in places]):
            raise Missing(f"No {metric} was scored.")
        scores = every.take(np.concatenate(found))
        name, sample = metric.partition(":")[0], self.first
        rows = scores[scores["method"].isin(fnmatch.filter(self.results.methods, sample.replaced))]
        scores.loc[rows.index, "value"] = [
            self.results.control_scores(*case, name, sample.control).get(
                ((metric, window), channel), np.nan
            )
            for *case, channel in rows[["dataset", "case", "channel"]].to_numpy()
        ]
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
            origin = self.results.origin(dataset)
            if any(s.condition.kind in CONTAMINATED for s in self if s.dataset == dataset):
                origin = f"mixtures of {origin}".replace("real", "real EEG and blinks")
            parts.append(f"{dataset} ({origin}, {who})")
        return ", ".join(parts)
