"""The jobs of a suite, and what each takes from which other."""

from collections.abc import Iterator, Sequence
from typing import Any

from blinkbench.cases.conditions import CONTAMINATED
from blinkbench.core import registry
from blinkbench.core.errors import InputError
from blinkbench.execution import oracle
from blinkbench.pipeline.batches import Batch, Source, source_of
from blinkbench.pipeline.job import Files, Job
from blinkbench.pipeline.selection import select_methods, select_metrics
from blinkbench.pipeline.suite import MethodChoice, find_suite, load_suite

_HARNESS_MB = 2000


def plan_jobs(suite: str, only: Sequence[str] = ()) -> list[Job]:
    """Return the jobs of a suite, or of the suites that it lists; each follows those it needs."""
    return [job for part in load_suite(suite).suites or [suite] for job in Plan(part, only).jobs()]


class Plan:
    """A validated suite, for the current directory, with `only` these methods and the controls."""

    def __init__(self, source: str, only: Sequence[str] = ()) -> None:
        registry.use_workdir()
        self.name = find_suite(source).stem
        if {"{", "}"} & set(self.name):
            raise InputError(f"Rename {source}: Snakemake reads braces in a path as a wildcard.")
        self.suite = load_suite(source)
        self.methods = select_methods(self.suite, only)
        self.metrics = select_metrics(self.suite)
        self.sources: list[Source] = [
            source_of(choice, self.suite.batch_size) for choice in self.suite.datasets
        ]

    def jobs(self) -> list[Job]:
        jobs = [job for s in self.sources for batch in s.batches for job in self._batch(s, batch)]
        collect = self._collect(jobs)
        if self.suite.paper:
            stored = {
                name: _files(jobs, name) for name in ("prepared", "inputs", "truths", "outputs")
            }
            ending = [self._job("paper", {"tables": [*collect.outputs.values()], **stored})]
        else:
            rank = self._job("rank", {"tables": [*collect.outputs.values()]})
            tables = [*collect.outputs.values(), *rank.outputs.values()]
            ending = [rank, self._job("report", {"tables": tables})]
        return [*jobs, collect, *ending]

    def _job(self, step: str, inputs: dict[str, Files], **arguments: Any) -> Job:
        return Job(step, {"suite": self.name}, inputs, arguments)

    def _batch(self, source: Source, batch: Batch) -> Iterator[Job]:
        where = {"suite": self.name, "batch": batch.name}
        fetch = Job("fetch", where, {}, batch.arguments)
        preparation = source.choice.preparation or self.suite.preparation
        prepare = Job(
            "prepare", where, {**fetch.outputs}, batch.arguments | {"preparation": preparation}
        )
        conditions = self.suite.matching(source.choice.conditions)
        band = None if preparation.band == "recorded" else preparation.band
        making = {"conditions": conditions, "band": band, "seed": self.suite.seed}
        cases = Job("cases", where, {**prepare.outputs}, making)
        yield from (fetch, prepare, cases)
        both: dict[str, Files] = {name: cases.outputs[name] for name in ("inputs", "truths")}
        memory = {"mem_mb": self.suite.memory_limit + _HARNESS_MB}
        for label, choice in self.methods.items():
            own = where | {"method": label}
            if label == registry.ORACLE:
                clean = Job("oracle", own, both, {})
            else:
                reserved = memory | {"runtime": self._minutes(choice)}
                given: dict[str, Files] = {n: cases.outputs[n] for n in ("inputs", "probes")}
                clean = Job("clean", own, given, self._cleaning(choice), reserved)
            scoring = {
                "labels": [row for row, _ in choice.variants()],
                "metrics": {name: m.function.__module__ for name, m in self.metrics.items()},
            }
            yield from (clean, Job("score", own, both | clean.outputs, scoring, memory))

    def _cleaning(self, choice: MethodChoice) -> dict[str, Any]:
        return {
            "method": choice.name,
            "source": registry.method_source(choice.name),
            "params": choice.params,
            "variants": [swept for _, swept in choice.variants()],
            "by_subject": choice.by_subject,
            "subjects": choice.subjects,
            "conditions": choice.conditions
            and [c.name for c in self.suite.matching(choice.conditions)],
            "seed": self.suite.seed,
            "repeats": self._repeats,
            "time_limit": self.suite.time_limit,
            "memory_limit": self.suite.memory_limit,
            "all_diagnostics": bool(self.suite.paper),
        }

    @property
    def _repeats(self) -> dict[str, int]:
        return {c.name: self.suite.repeats for c in self.suite.conditions if c.kind in CONTAMINATED}

    def _minutes(self, choice: MethodChoice) -> int:
        """Return the time for one method on one batch, should every run reach its limit."""
        cases = sum(
            2 * c.twins + 2
            if c.kind == "real"
            else c.stretches * c.donors * self._repeats.get(c.name, 1)
            for c in self.suite.conditions
        )
        runs = self.suite.batch_size * cases * len(choice.variants())
        return 5 + round(runs * self.suite.time_limit / 60)

    def _collect(self, jobs: list[Job]) -> Job:
        description = {
            "name": self.name,
            "suite": self.suite,
            "datasets": {source.choice.name: source.description for source in self.sources},
            "methods": {
                row: _describe(choice, swept)
                for choice in self.methods.values()
                for row, swept in choice.variants()
            },
            "metrics": {name: metric.declaration() for name, metric in self.metrics.items()},
        }
        desks: dict[str, list[str]] = {label: [] for label in self.methods}
        for job in jobs:
            if job.step in ("clean", "oracle"):
                desks[job.wildcards["method"]].append(job.desk.folder.as_posix())
        pieces: dict[str, Files] = {n: _files(jobs, n) for n in ("hashes", "table", "scored")}
        return self._job("collect", pieces, description=description, desks=desks)


def _files(jobs: list[Job], name: str) -> list[str]:
    return [job.outputs[name] for job in jobs if name in job.outputs]


def _describe(choice: MethodChoice, swept: dict[str, Any]) -> dict[str, Any]:
    if choice.name == registry.ORACLE:
        return {"name": choice.name} | oracle.DECLARATION
    declared = registry.describe_method(choice.name)
    return declared | {"parameters": declared["parameters"] | choice.params | swept}
