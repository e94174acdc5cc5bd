"""What the Snakefile asks: the inputs and resources of each job, and the files to make."""

import logging
import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from blinkbench.core.errors import BlinkbenchError, unknown
from blinkbench.pipeline.layout import LOGS
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.orphans import PARENT, end_with_parent

_USERS_KEYS = ("suite", "methods")


class Wiring:
    """The jobs that ``blinkbench run`` put into Snakemake's `config`, or those of its ``suite``."""

    def __init__(self, config: Mapping[str, Any]) -> None:
        with _plain_errors():
            planned = config if "jobs" in config else _plan(config)
        self._jobs = planned["jobs"]
        self.targets: list[str] = planned["targets"]
        self.cores_per_method: int = planned["cores_per_method"]
        self.has_papers = bool(planned["papers"])
        names = "|".join(map(re.escape, planned["papers"])) or "/"
        self.paper_suites, self.ranked_suites = f"(?:{names})", f"(?!(?:{names})/)[^/]+"

    def inputs(self, step: str) -> Callable[[Any], dict[str, Any]]:
        return lambda wildcards: self._job(step, wildcards)["input"]

    def resource(self, step: str, name: str) -> Callable[[Any], int]:
        return lambda wildcards: self._job(step, wildcards)["resources"][name]

    def start(self) -> None:
        """Hold the work directory, and tie each process of the run to the one that started it."""
        end_with_parent()
        os.environ[PARENT] = str(os.getpid())
        with _plain_errors():
            self._lock = claim_workdir()

    def _job(self, step: str, wildcards: Any) -> dict[str, Any]:
        return self._jobs[LOGS[step].format_map(dict(wildcards.items()))]


def _plan(config: Mapping[str, Any]) -> dict[str, Any]:
    from blinkbench.pipeline.plan import plan_jobs
    from blinkbench.pipeline.schedule import schedule

    for key in config:
        if key not in _USERS_KEYS:
            raise unknown("config key", key, _USERS_KEYS)
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("Note: %(message)s"))
    logging.getLogger("blinkbench").addHandler(notes)
    only = [name.strip() for name in str(config.get("methods") or "").split(",") if name.strip()]
    return schedule(plan_jobs(str(config.get("suite", "quick")), only)).config


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except BlinkbenchError as error:
        print(f"Error: {error}", file=sys.stderr, flush=True)
        os._exit(2)  # Snakemake would catch SystemExit and print a traceback
