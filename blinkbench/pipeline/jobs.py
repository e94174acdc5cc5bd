"""What the Snakefile asks: which jobs a suite has, what each takes, and how one is run."""

import logging
import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from snakemake.io import expand

from blinkbench.core.errors import BlinkbenchError, unknown
from blinkbench.core.files import digest
from blinkbench.pipeline import execute
from blinkbench.pipeline.dependencies import Machine
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.notes import Notes, job_name

if TYPE_CHECKING:
    from blinkbench.pipeline.plan import Plan

PLANS = "blinkbench_plans"  # the config key under which ``blinkbench run`` hands over its plans
_USERS_KEYS = ("suite", "methods")

Wildcards = Any  # Snakemake's, or a dictionary


class Jobs:
    """The jobs of the suite in Snakemake's `config`. `revision` is that rule's output."""

    def __init__(self, workflow: Any, config: Mapping[str, Any], revision: str) -> None:
        self._is_launched, self._is_worker = PLANS in config, not workflow.is_main_process
        with _plain_errors():
            # As a module, the workflow may be given its parent's keys too.
            self._plans = config.get(PLANS) or _plan(config, workflow.modifier.is_main_snakefile())
        self.papers = [name for name, plan in self._plans.items() if "paper" in plan["whole"]]
        self.ranked = [name for name in self._plans if name not in self.papers]
        self._pattern, self._machine = revision, Machine()
        self._revisions: dict[tuple[str, str], str] = {}

    def start(self) -> None:
        if not self._is_launched:
            with _plain_errors():
                self._lock = claim_workdir()

    def each(self, pattern: str) -> Callable[[Wildcards], list[str]]:
        """Stand for the `pattern` of every batch and every method that a job does not fix."""

        def files(wildcards: Wildcards) -> list[str]:
            plan = self._plans[wildcards["suite"]]
            every = {"batch": plan["batches"], "method": plan["methods"]}
            return expand(pattern, **every | dict(wildcards.items()))

        return files

    def resource(self, step: str, name: str) -> Callable[[Wildcards], int]:
        return lambda own: self._plans[own["suite"]]["resources"][own["method"]][step][name]

    def revision(self, step: str) -> Callable[[Wildcards], str]:
        """Stand for the revision that a job last ran with, or the next if it is out of date."""
        return lambda wildcards: self._revision(step, dict(wildcards.items()))

    def revisions(self) -> list[str]:
        """Return that of every job. Snakemake makes a missing file only if it is asked for."""
        return [self._revision(step, wildcards) for step, wildcards in self._jobs()]

    def run(
        self, step: str, wildcards: Wildcards, inputs: Any, outputs: Any, log: Any, **more: int
    ) -> None:
        """Run a job. `more` may change how soon it ends, but not what it makes."""
        own, taken, made = dict(wildcards.items()), _paths(inputs), _paths(outputs)
        revision, made_with = taken.pop("revision"), made.pop("made_with", None)
        notes = Notes(revision.parent, self._machine.afresh())
        with notes.taking(
            step, revision, self._hash(step, own), inputs, outputs, made_with
        ) as trace:
            execute.call(step, taken | made | self._settings(step, own) | more, Path(log[0]), trace)

    def _jobs(self) -> Iterator[tuple[str, dict[str, str]]]:
        for suite, plan in self._plans.items():
            for batch, steps in plan["batches"].items():
                yield from ((step, {"suite": suite, "batch": batch}) for step in steps)
            for method, steps in plan["methods"].items():
                for step in steps:
                    for batch in (
                        [{}] if step == "score" else [{"batch": b} for b in plan["batches"]]
                    ):
                        yield step, {"suite": suite, "method": method} | batch
            yield from ((step, {"suite": suite}) for step in plan["whole"])

    def _settings(self, step: str, wildcards: dict[str, str]) -> dict[str, Any]:
        plan = self._plans[wildcards["suite"]]
        if "method" in wildcards:
            return plan["methods"][wildcards["method"]][step]
        return (plan["batches"][wildcards["batch"]] if "batch" in wildcards else plan["whole"])[
            step
        ]

    def _hash(self, step: str, wildcards: dict[str, str]) -> str:
        """Stand for a job's settings, and for the batches and methods that it joins."""
        plan = self._plans[wildcards["suite"]]
        batches = [] if "batch" in wildcards else list(plan["batches"])
        methods = list(plan["methods"]) if step in plan["whole"] else []
        return digest([self._settings(step, wildcards), batches, methods])

    def _revision(self, step: str, wildcards: dict[str, str]) -> str:
        suite, job = key = wildcards["suite"], job_name(step, wildcards)
        if key not in self._revisions:
            (first,) = expand(self._pattern, suite=suite, job=job, number=1)
            notes = Notes(Path(first).parent, self._machine)
            # A worker, such as a cluster's node, takes the file that was made for it.
            holds = self._is_worker or notes.hold(self._hash(step, wildcards))
            number = notes.revision + (not holds)
            (self._revisions[key],) = expand(self._pattern, suite=suite, job=job, number=number)
        return self._revisions[key]


def one_of(names: list[str]) -> str:
    """Return a constraint on a wildcard, which nothing meets if there are no `names`."""
    return f"(?:{'|'.join(map(re.escape, names)) or '(?!)'})"


def _paths(files: Any) -> dict[str, Any]:
    return {
        name: Path(given) if isinstance(given, str) else list(map(Path, given))
        for name, given in files.items()
    }


def _plan(config: Mapping[str, Any], is_all_ours: bool) -> dict[str, "Plan"]:
    from blinkbench.pipeline.plan import plan_suites

    for key in config if is_all_ours else ():
        if key not in _USERS_KEYS:
            raise unknown("config key", key, _USERS_KEYS)
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("Note: %(message)s"))
    logging.getLogger("blinkbench").addHandler(notes)
    named = config.get("methods") or ""
    only = [name.strip() for name in (named if isinstance(named, list) else str(named).split(","))]
    return plan_suites(str(config.get("suite", "quick")), list(filter(None, only)))


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except BlinkbenchError as error:
        print(f"Error: {error}", file=sys.stderr, flush=True)
        os._exit(2)  # Snakemake would catch SystemExit and print a traceback
