"""Rough estimates of what a job takes, from the sizes of its cases and ``workflow/costs.yaml``."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from math import ceil
from typing import Any, NamedTuple

import yaml

from blinkbench.cases.conditions import CONTAMINATED, REAL, Condition
from blinkbench.cases.prepare import Preparation
from blinkbench.core.files import package_folder
from blinkbench.pipeline.suite import MethodChoice, Suite

# A value is one sample of one channel.
_REFERENCE_VALUES = 19 * 60 * 128
_START_SECONDS, _RUN_SECONDS = 2.5, 0.1  # for a job's process, and for that of each run
_STREAMING_SECONDS = 0.01  # to hand over one second of EEG in chunks
_READING_SECONDS, _SCORING_SECONDS = 2e-7, 3e-8  # for a value; the second for each metric
_STORED_BYTES, _HELD_BYTES = 2.5, 400  # for a value: packed on disk, and in a method's memory
_IDLE_MB, _HARNESS_MB = 1500, 2000
_SAFETY, _LEAST_MINUTES = 5, 10


class Cost(NamedTuple):
    """Processor seconds and megabytes of disk, and what to ask of a cluster."""

    seconds: float = _START_SECONDS
    disk: float = 0
    mem_mb: int = 0
    runtime: int = 0


class Batch(NamedTuple):
    """Some `subjects` of a dataset, and how their cases are made."""

    dataset: str
    subjects: Sequence[str]
    preparation: Preparation
    conditions: Sequence[Condition]
    only_for: Mapping[str, Sequence[str]]  # the subjects of a condition that is not made for all


@cache
def _table() -> dict[str, Any]:
    return yaml.safe_load((package_folder("workflow") / "costs.yaml").read_bytes())


def shape_of(dataset: str) -> dict[str, float]:
    return _table()["datasets"].get(dataset, _table()["datasets"]["default"])


def is_known(method: str) -> bool:
    return method in _table()["methods"]


def of_preparing(batch: Batch, is_kept: bool) -> Cost:
    shape = shape_of(batch.dataset)
    seconds = len(batch.subjects) * shape["runs"] * shape["seconds"]
    reading = _READING_SECONDS * seconds * shape["channels"] * shape["sfreq"]
    return Cost(_START_SECONDS + reading, is_kept * _megabytes(2 * seconds * _per_second(batch)))


def of_cases(batch: Batch) -> Cost:
    values = sum(size * count for _, size, count in _cases(batch))
    return Cost(_START_SECONDS + _READING_SECONDS * values, _megabytes(2 * values))


def of_cleaning(suite: Suite, batch: Batch, method: MethodChoice) -> Cost:
    """A method that is not known gets from a cluster all that the suite's limits allow."""
    rate, runs, values, stored, largest = _table()["methods"].get(method.name, 0), 0, 0.0, 0.0, 0.0
    seconds = _START_SECONDS
    for condition, size, count in _cases(batch, suite, method):
        repeats = suite.repeats if condition.kind in CONTAMINATED else 1
        calls = count * (4 * condition.twins if condition.kind in REAL else repeats)
        runs, values, largest = runs + calls, values + calls * size, max(largest, size)
        stored += count * size * (condition.kind not in REAL)
        seconds += calls * condition.duration * _STREAMING_SECONDS * (condition.kind == "online")
    seconds += runs * _RUN_SECONDS + rate * values / _REFERENCE_VALUES
    memory, limit = suite.memory_limit + _HARNESS_MB, runs * suite.time_limit
    if is_known(method.name):
        memory = min(memory, _IDLE_MB + round(_HELD_BYTES * largest / 1e6))
        limit = min(limit, _SAFETY * seconds)
    return Cost(seconds, _megabytes(stored), memory, _LEAST_MINUTES + ceil(limit / 60))


def of_training(suite: Suite, method: MethodChoice) -> Cost:
    """One fold's models. A cluster is asked for all that the suite's limits allow."""
    count, limits = len(method.variants()), suite.training
    seconds = _START_SECONDS + count * _table()["training"].get(method.name, 0)
    minutes = _LEAST_MINUTES + ceil(count * limits.time_limit / 60)
    return Cost(seconds, 0, limits.memory_limit + _HARNESS_MB, minutes)


def of_scoring(suite: Suite, batches: Sequence[Batch], method: MethodChoice, metrics: int) -> Cost:
    cases = [case for batch in batches for case in _cases(batch, suite, method)]
    values = sum(size * count for condition, size, count in cases if condition.kind not in REAL)
    seconds = _START_SECONDS + values * (_READING_SECONDS + metrics * _SCORING_SECONDS)
    memory = _IDLE_MB + round(_HELD_BYTES * max((size for _, size, _ in cases), default=0) / 2e6)
    return Cost(seconds, 0, memory, _LEAST_MINUTES + ceil(_SAFETY * seconds / 60))


def _cases(
    batch: Batch, suite: Suite | None = None, method: MethodChoice | None = None
) -> Iterator[tuple[Condition, float, int]]:
    """Yield each condition, the values of one of its cases, and how many a `method` is run on."""
    wanted, people, rows = batch.conditions, batch.subjects, 1
    if suite and method:
        wanted = [one for one in wanted if one in suite.matching(method.conditions)]
        people = [one for one in people if one in (method.subjects or people)]
        rows = len(method.variants())
    whole = shape_of(batch.dataset)["seconds"]
    for condition in wanted:
        seconds = whole if condition.kind == "untouched" else min(whole, condition.duration)
        own = set(people).intersection(batch.only_for.get(condition.name, people))
        count = rows * len(own) * condition.stretches * condition.donors
        yield condition, seconds * _per_second(batch, condition.channels), count


def _per_second(batch: Batch, channels: Sequence[str] | None = None) -> float:
    shape, preparation = shape_of(batch.dataset), batch.preparation
    names = channels or preparation.channels
    count = shape["channels"] if names == "all" else min(len(names), shape["channels"])
    return count * (shape["sfreq"] if preparation.sfreq == "recorded" else preparation.sfreq)


def _megabytes(values: float) -> float:
    return _STORED_BYTES * values / 1e6
