"""Runs a suite's jobs in this process, since starting a hundred would take minutes."""

from pathlib import Path

from blinkbench.pipeline.execute import run_step
from blinkbench.pipeline.plan import plan_jobs


def run_here(suite_file, without=("report",), only=(), cores=1):
    """Return the result folder, and the files that the jobs wrote."""
    jobs = [job for job in plan_jobs(str(suite_file), only) if job.step not in without]
    for job in jobs:
        run_step(job.settings, **{"cores": cores} if job.step == "clean" else {})
    written = [Path(path).resolve() for job in jobs for path in job.outputs.values()]
    return Path("results", Path(suite_file).stem).resolve(), written
