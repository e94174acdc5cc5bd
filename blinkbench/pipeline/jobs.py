"""What the Snakefile asks: which jobs a suite has, what each takes, and how one is run."""

import logging
import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from snakemake.io import expand

from blinkbench.core.errors import BlinkbenchError, unknown
from blinkbench.core.outputs import drafting
from blinkbench.pipeline import cache, execute
from blinkbench.pipeline.cache import job_name

if TYPE_CHECKING:
    from blinkbench.pipeline.plan import Job, Plan

LAUNCHED = "blinkbench_run"  # the config key under which ``blinkbench run`` hands its plans over
_USERS_KEYS = ("suite", "methods", "subjects", "figure", "with_published")
# No job reads what they write, and a user may have edited it for print.
_LAST_STEPS = ("report", "paper")
_HARNESS_MB, _SPARE_MINUTES = 2000, 10


class Jobs:
    """The jobs of the suite in Snakemake's `config`. `key` is that rule's output."""

    def __init__(self, workflow: Any, config: Mapping[str, Any], key: str) -> None:
        self._pattern, self._launched = key, config.get(LAUNCHED, {})
        self._plans, self._keys = self._launched.get("plans"), self._launched.get("keys")
        if not self._launched:
            with _plain_errors():
                # As a module, the workflow may be given its parent's keys too.
                self._plans = _plan(config, workflow.modifier.is_main_snakefile())
                if workflow.is_main_process:
                    self._keys = cache.keys_of(self._plans, cores=1)
                    for suite, name in self._names():
                        cache.discard_if_damaged(Path(self._file(suite, name, cache.RECEIPT)))
        self.papers, self.ranked = (
            [name for name, plan in self._plans.items() if step in plan["jobs"]]
            for step in ("paper", "rank")
        )
        self.cleaning_cores = self._launched.get("cleaning_cores", 1)

    def start(self) -> None:
        if not self._launched:
            with _plain_errors():
                from blinkbench.pipeline.plan import fetch_for

                self._held = ExitStack()  # until Snakemake ends
                self._held.enter_context(cache.claimed(Path("results")))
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

        def files(wildcards: Any) -> list[str]:
            folds = self._plans[wildcards.suite]["folds"].get(wildcards.method, [])
            return expand(pattern, suite=wildcards.suite, batch=folds, method=wildcards.method)

        return files

    def models(self, pattern: str) -> list[str]:
        return [
            file
            for suite, plan in self._plans.items()
            for method, folds in plan["folds"].items()
            for file in expand(pattern, suite=suite, batch=folds, method=method)
        ]

    def entries(self, pattern: str) -> list[str]:
        plans = self._plans.items()
        return [
            f for name, plan in plans for f in expand(pattern, suite=name, method=plan["methods"])
        ]

    def training_cores(self, wildcards: Any) -> int:
        return self._limits(wildcards)["cores"]

    def training_memory(self, wildcards: Any) -> int:
        return self._limits(wildcards)["memory_limit"] + _HARNESS_MB

    def training_minutes(self, wildcards: Any) -> int:
        models = len(self._job("train", wildcards)["settings"]["variants"])
        return _SPARE_MINUTES + round(models * self._limits(wildcards)["time_limit"] / 60)

    def key(self, step: str) -> Callable[[Any], str]:
        return lambda wildcards: self._key_file(wildcards.suite, job_name(step, **wildcards))

    def targets(self) -> list[str]:
        """Return every job's key and receipt. Snakemake makes a missing file only if asked to."""
        keys = [self._key_file(suite, name) for suite, name in self._names()]
        return keys + [self._file(suite, name, cache.RECEIPT) for suite, name in self._names()]

    def run(
        self, step: str, wildcards: Any, inputs: Any, outputs: Any, log: Any, **more: int
    ) -> None:
        """Run a job. `more` may change how soon it ends, but not what it makes."""
        name, taken, made = job_name(step, **wildcards), _paths(inputs), _paths(outputs)
        del taken["key"]
        receipt = made.pop("receipt")
        folder = receipt.parents[len(Path("work", "jobs", name).parts)]
        shown = [key for key, path in made.items() if not path.is_relative_to(folder / "work")]
        with ExitStack() as stack:
            if shown:
                draft = stack.enter_context(drafting(folder, name))
                made |= {key: draft / made[key].relative_to(folder) for key in shown}
            settings = self._job(step, wildcards)["settings"]
            execute.call(step, taken | made | settings | more, Path(log[0]))
        checked = () if step in _LAST_STEPS else set(outputs) - {outputs.receipt}
        cache.write_receipt(receipt, sorted(checked))

    def _names(self) -> list[tuple[str, str]]:
        return [(suite, name) for suite, plan in self._plans.items() for name in plan["jobs"]]

    def _job(self, step: str, wildcards: Any) -> "Job":
        return self._plans[wildcards.suite]["jobs"][job_name(step, **wildcards)]

    def _limits(self, wildcards: Any) -> dict[str, Any]:
        return self._job("train", wildcards)["settings"]["limits"]

    def _file(self, suite: str, name: str, file: str) -> str:
        """What `expand` returns tells Snakemake that it already has a module's prefix."""
        return expand(self._pattern, suite=suite, job=name, file=file)[0]

    def _key_file(self, suite: str, name: str) -> str:
        if self._keys is not None:
            return self._file(suite, name, f"key-{self._keys[suite][name]}")
        # A cluster's node takes the file that was made for it.
        made = Path(self._file(suite, name, cache.RECEIPT)).parent.glob("key-*")
        return self._file(suite, name, min((file.name for file in made), default="key-none"))


def more_each_time(amount: int) -> Callable[[Any, int], int]:
    """A job that a cluster has stopped gets four times as much, and then nine times."""
    return lambda wildcards, attempt: attempt**2 * amount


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
    from blinkbench.pipeline.plan import Request, plan_suites
    from blinkbench.pipeline.subset import count_or_names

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
