"""Runs the workflow with its steps in this process, since starting a hundred would take minutes."""

from pathlib import Path
from unittest.mock import patch

from blinkbench.pipeline.launch import launch
from blinkbench.pipeline.plan import Request
from blinkbench.pipeline.steps import function_of


def steps_here(cores=1):
    def call(step, arguments, log):
        more = {"cores": cores} if step == "clean" else {}
        function_of(step)(**arguments | more)

    return patch("blinkbench.pipeline.execute.call", call)


def run_here(suite_file, without=("report",), only=(), cores=1, **subset):
    """Return the result folder. If a step fails, Snakemake prints why."""
    extra = ["--quiet", "rules", "progress", *(["--omit-from", *without] if without else [])]
    with steps_here(cores):
        launch(Request(str(suite_file), only, **subset), Path(), 1, extra)
    return Path("results", Path(suite_file).stem).resolve()


def due_jobs(suite_file, *extra, **subset):
    """Return the jobs that Snakemake would run."""
    with patch("blinkbench.pipeline.launch._show_plan") as show:
        launch(Request(str(suite_file), **subset), Path(), 1, ["--dry-run", *extra])
    return list(show.call_args.args[0].started)
