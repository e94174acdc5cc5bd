"""What the Snakefile asks: which jobs a suite has, what each takes, and how one is run."""

import logging
import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from snakemake.io import expand

from blinkbench.core.errors import BlinkbenchError, unknown
from blinkbench.core.files import digest
from blinkbench.core.outputs import RECORDS, drafting
from blinkbench.pipeline import execute
from blinkbench.pipeline.dependencies import Machine
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.notes import Notes, job_name

if TYPE_CHECKING:
    from blinkbench.pipeline.plan import Job, Plan

PLANS = "blinkbench_plans"  # the config key under which ``blinkbench run`` hands over its plans
_USERS_KEYS = ("suite", "methods", "subjects", "figure", "with_published")


class Jobs:
    """The jobs of the suite in Snakemake's `config`. `revision` is that rule's output."""

    def __init__(self, workflow: Any, config: Mapping[str, Any], revision: str) -> None:
        self._is_launched, self._is_worker = PLANS in config, not workflow.is_main_process
        with _plain_errors():
            # As a module, the workflow may be given its parent's keys too.
            self._plans = config.get(PLANS) or _plan(config, workflow.modifier.is_main_snakefile())
        self.papers, self.ranked = (
            [name for name, plan in self._plans.items() if step in plan["jobs"]]
            for step in ("paper", "rank")
        )
        self._pattern, self._machine = revision, Machine()
        self._revision = cache(self._find_revision)

    def start(self) -> None:
        if not self._is_launched:
            with _plain_errors():
                from blinkbench.pipeline.plan import fetch_for

                self._lock = claim_workdir()
                fetch_for(self._plans)

    def each(self, pattern: str) -> Callable[[Any], list[str]]:
        """Stand for the `pattern` of every batch and every method that a job does not fix."""

        def files(wildcards: Any) -> list[str]:
            plan = self._plans[wildcards.suite]
            every = {"batch": plan["batches"], "method": plan["methods"]}
            return expand(pattern, **every | dict(wildcards.items()))

        return files

    def if_planned(self, step: str, pattern: str) -> Callable[[Any], list[str]]:
        """Stand for the `pattern` if the suite has a job of this `step`, and else for nothing."""
        return lambda wildcards: (
            self.each(pattern)(wildcards) if step in self._plans[wildcards.suite]["jobs"] else []
        )

    def each_batch(self, pattern: str) -> Callable[[Any], list[str]]:
        """Stand for the `pattern` of every batch, in a job whose own batch is a fold."""
        return lambda wildcards: expand(
            pattern, suite=wildcards.suite, batch=self._plans[wildcards.suite]["batches"]
        )

    def each_fold(self, pattern: str) -> Callable[[Any], list[str]]:
        """Stand for the `pattern` of every fold of a job's method; most methods have none."""
        return lambda wildcards: self._of_folds(pattern, wildcards.suite, wildcards.method)

    def models(self, pattern: str) -> list[str]:
        methods = [(suite, one) for suite, plan in self._plans.items() for one in plan["folds"]]
        return [file for method in methods for file in self._of_folds(pattern, *method)]

    def _of_folds(self, pattern: str, suite: str, method: str) -> list[str]:
        folds = self._plans[suite]["folds"].get(method, [])
        return expand(pattern, suite=suite, batch=folds, method=method)

    def training_cores(self, wildcards: Any) -> int:
        return self._job("train", wildcards)["settings"]["limits"]["cores"]

    def entries(self, pattern: str) -> list[str]:
        plans = self._plans.items()
        return [
            f for name, plan in plans for f in expand(pattern, suite=name, method=plan["methods"])
        ]

    def resource(self, step: str, name: str) -> Callable[[Any, int], int]:
        """A job that a cluster has stopped gets more each time."""
        return lambda wildcards, attempt: attempt**2 * self._job(step, wildcards)["cost"][name]

    def revision(self, step: str) -> Callable[[Any], str]:
        """Stand for the revision that a job last ran with, or the next if it is out of date."""
        return lambda wildcards: self._revision(wildcards.suite, job_name(step, **wildcards))

    def revisions(self) -> list[str]:
        """Return that of every job. Snakemake makes a missing file only if it is asked for."""
        plans = self._plans.items()
        return [self._revision(suite, name) for suite, plan in plans for name in plan["jobs"]]

    def run(
        self, step: str, wildcards: Any, inputs: Any, outputs: Any, log: Any, **more: int
    ) -> None:
        """Run a job. `more` may change how soon it ends, but not what it makes."""
        job, taken, made = self._job(step, wildcards), _paths(inputs), _paths(outputs)
        revision, made_with = taken.pop("revision"), made.pop("made_with", None)
        notes, name = Notes(revision.parent, self._machine.afresh()), job_name(step, **wildcards)
        folder = revision.parents[len(Path("work", "jobs", name).parts)]
        shown = [k for k, path in made.items() if not path.is_relative_to(folder / "work")]
        with ExitStack() as stack:
            ignored = [*inputs, str(folder / RECORDS)]
            taking = notes.taking(step, revision, _hash(job), ignored, outputs, made_with)
            trace = stack.enter_context(taking)
            if shown:
                draft = stack.enter_context(drafting(folder, name))
                made |= {key: draft / made[key].relative_to(folder) for key in shown}
            execute.call(step, taken | made | job["settings"] | more, Path(log[0]), trace)

    def _job(self, step: str, wildcards: Any) -> "Job":
        return self._plans[wildcards.suite]["jobs"][job_name(step, **wildcards)]

    def _find_revision(self, suite: str, name: str) -> str:
        (first,) = expand(self._pattern, suite=suite, job=name, number=1)
        notes = Notes(Path(first).parent, self._machine)
        # A worker, such as a cluster's node, takes the file that was made for it.
        holds = self._is_worker or notes.hold(_hash(self._plans[suite]["jobs"][name]))
        return expand(self._pattern, suite=suite, job=name, number=notes.revision + (not holds))[0]


def _hash(job: "Job") -> str:
    return digest([job["settings"], job["joins"]])


def one_of(names: list[str]) -> str:
    """Return a constraint on a wildcard, which nothing meets if there are no `names`."""
    return f"(?:{'|'.join(map(re.escape, names)) or '(?!)'})"


def _paths(files: Any) -> dict[str, Any]:
    return {
        name: _path(given) if isinstance(given, str) else list(map(_path, given))
        for name, given in files.items()
    }


def _path(file: str) -> Path:
    """An entry's folder is no output itself, since Snakemake would empty it."""
    return Path(file.removesuffix("/entry.json"))


def _plan(config: Mapping[str, Any], is_all_ours: bool) -> dict[str, "Plan"]:
    from blinkbench.pipeline.narrowing import count_or_names
    from blinkbench.pipeline.plan import Request, plan_suites

    for key in config if is_all_ours else ():
        if key not in _USERS_KEYS:
            raise unknown("config key", key, _USERS_KEYS)
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("Note: %(message)s"))
    logging.getLogger("blinkbench").addHandler(notes)
    methods, figures = (_listed(config.get(key)) for key in ("methods", "figure"))
    subjects = count_or_names(_listed(config.get("subjects")))
    suite, with_published = str(config.get("suite", "quick")), bool(config.get("with_published"))
    return plan_suites(Request(suite, methods, subjects, figures, with_published))


def _listed(given: Any) -> list[str]:
    parts = given if isinstance(given, list) else str(given or "").split(",")
    return list(filter(None, (str(part).strip() for part in parts)))


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except BlinkbenchError as error:
        print(f"Error: {error}", file=sys.stderr, flush=True)
        os._exit(2)  # Snakemake would catch SystemExit and print a traceback
