"""The cases on which a figure or a claim rests, with their signals and scores."""

import fnmatch
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property
from typing import Any, Self

import numpy as np
import pandas as pd

from blinkbench.cases.case import Case
from blinkbench.cases.conditions import CONTAMINATED, Condition
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.channels import nearest_channels, sites
from blinkbench.core.intervals import centred
from blinkbench.papers import typical
from blinkbench.papers.stored import Missing, PaperResults, control_outcome
from blinkbench.runner.outcome import Outcome
from blinkbench.storage.records import as_outcome

WHOLE = slice(None)
_nearest = cache(nearest_channels)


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
        pairs = zip(sites(self.channels), self.channels, strict=True)
        return [site or name for site, name in pairs]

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
            raise Missing(f"{self.name} has no ground truth.")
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
            return control_outcome(self.control, self.case)
        return as_outcome(self.results.record(self.dataset, self.name, label), self.case.recording)

    def rows(self, *wanted: str) -> list[int]:
        """Return the rows at or nearest to the `wanted` sites."""
        rows = _nearest(wanted, self.channels)
        if not rows:
            raise Missing(f"{self.name} has no channel near {', '.join(wanted)}.")
        return rows

    def around(self, centre: int, seconds: float) -> slice:
        """Return so many `seconds` of the recording, with `centre` in the middle if it can be."""
        return centred(centre, round(seconds * self.sfreq), self.case.recording.n_samples)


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
        peers = where(self.results, self.first.condition.name)
        firsts: dict[tuple[str, str], Sample] = {}
        for sample in (*peers, *self):
            firsts.setdefault((sample.dataset, sample.session), sample)
        sessions = sorted(firsts)
        traits = [self.results.traits(key[0], firsts[key].name) for key in sessions]
        order = [sessions[row] for row in typical.most_typical_first(pd.DataFrame(traits))]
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
        found = list(filter(self.run_by, dict.fromkeys([*labels, *self.results.guests])))
        if not found:
            raise Missing(f"No output of {', '.join(labels)}.")
        return found

    def guests(self) -> dict[str, str]:
        """Return the guests that ran, as a figure lists its rows: the label by the series' name."""
        return {guest: guest for guest in self.results.guests if self.run_by(guest)}

    def scores(self, metric: str, window: str = "whole") -> pd.DataFrame:
        """Return these cases' rows of scores.parquet."""
        every, places = self.results.scores(metric, window)
        keys = [(sample.dataset, sample.name) for sample in self]
        found = [places[key] for key in keys if key in places]
        if not found:
            raise Missing(f"No {metric} was scored.")
        scores = every.take(np.concatenate(found))
        replaced = fnmatch.filter(self.results.methods, self.first.replaced)
        rows = scores[scores["method"].isin(replaced)]
        name, values = metric.partition(":")[0], []
        for *case, channel in rows[["dataset", "case", "channel"]].to_numpy():
            of_control = self.results.control_scores(*case, name, self.first.control)
            values.append(of_control.get(((metric, window), channel), np.nan))
        scores.loc[rows.index, "value"] = values
        return scores

    def by_subject(self, scores: pd.DataFrame, labels: Sequence[str]) -> pd.DataFrame:
        """Average `scores` over channels, then over each subject's cases; a column per label.

        A method that lacks a value on one of a subject's cases gets NaN for that subject.
        """
        absent = [label for label in labels if label not in set(scores["method"])]
        if absent:
            raise Missing(f"No output of {', '.join(absent)}.")
        keys = ["dataset", "subject", "case"]
        cases = scores.groupby([*keys, "method"])["value"].mean(skipna=False).unstack()
        return cases[list(labels)].groupby(keys[:2]).mean(skipna=False).droplevel(0)

    def describe(self) -> str:
        """Name the data in a few words."""
        parts = []
        for dataset in self.datasets:
            sessions = list(dict.fromkeys(s.session for s in self if s.dataset == dataset))
            subjects = {sample.subject for sample in self if sample.dataset == dataset}
            unit = "subjects" if len(subjects) == len(sessions) else "sessions"
            who = sessions[0] if len(sessions) == 1 else f"{len(sessions)} {unit}"
            origin = self.results.origin(dataset)
            if any(s.condition.kind in CONTAMINATED for s in self if s.dataset == dataset):
                origin = f"mixtures of {origin}".replace("real", "real EEG and blinks")
            parts.append(f"{dataset} ({origin}, {who})")
        return ", ".join(parts)


def where(results: PaperResults, *patterns: str) -> Cases:
    """Select the cases of the conditions whose names fit one of the `patterns`."""
    conditions = map(Condition.model_validate, results.provenance["suite"]["conditions"])
    chosen = {c.name: c for c in conditions if any(fnmatchcase(c.name, p) for p in patterns)}
    rows = results.cases[results.cases["status"] == "ok"]
    samples = tuple(
        Sample(results, row.dataset, row.subject, row.case, chosen[row.condition])
        for row in rows[rows["condition"].isin(chosen)].itertuples()
    )
    return Cases(results, samples, f"No case has the condition {' or '.join(patterns)}.")
