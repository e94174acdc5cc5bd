"""Which jobs are due, and the config that tells Snakemake about all of them."""

from pathlib import Path
from typing import Any, NamedTuple

from blinkbench.pipeline.dependencies import Machine
from blinkbench.pipeline.job import Job


class Schedule(NamedTuple):
    """Snakemake's `config`, and the jobs that it is expected to run."""

    config: dict[str, Any]
    due: list[Job]


def schedule(jobs: list[Job], cores: int = 1) -> Schedule:
    """Write the settings of each job that is out of date.

    If fewer methods are due than there are `cores`, each runs several cases at once.
    """
    machine, wiring, stale = Machine(), {}, set()
    for job in jobs:
        settings, is_stale = job.desk.place(job.settings, machine)
        wiring[job.log] = {
            "input": job.inputs | {"settings": settings.as_posix()},
            "resources": job.resources,
        }
        if is_stale:
            stale.add(job)
    last = [job for job in jobs if job.step in ("collect", "rank", "report", "paper")]
    targets = [path for job in last for path in job.outputs.values()]
    due = _due(jobs, stale, targets)
    config = {
        "jobs": wiring,
        "targets": targets,
        "papers": [job.wildcards["suite"] for job in jobs if job.step == "paper"],
        "cores_per_method": max(1, cores // max(1, sum(job.step == "clean" for job in due))),
    }
    return Schedule(config, due)


def _due(jobs: list[Job], stale: set[Job], targets: list[str]) -> list[Job]:
    """Foresee what Snakemake runs. It makes a missing file only if a target or a job needs it."""
    makers = {path: job for job in jobs for path in job.outputs.values()}
    missing = {path for path in makers if not Path(path).exists()}
    due = stale | {makers[path] for path in missing.intersection(targets)}
    while True:
        needed = {makers[path] for job in due for path in missing.intersection(job.input_files)}
        renewed = {job for job in jobs if any(makers[path] in due for path in job.input_files)}
        if needed | renewed <= due:
            return [job for job in jobs if job in due]
        due |= needed | renewed
