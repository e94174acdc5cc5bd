"""Starts the packaged workflow in a work directory, and says what stopped it."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import chdir, suppress
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.core.files import read_json, write_json
from blinkbench.core.registry import package_folder
from blinkbench.datasets.download import fetch
from blinkbench.pipeline import layout
from blinkbench.pipeline.job import Job
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.orphans import PARENT
from blinkbench.pipeline.plan import plan_jobs
from blinkbench.pipeline.progress import Tally, follow
from blinkbench.pipeline.schedule import schedule
from blinkbench.pipeline.suite import find_suite
from blinkbench.pipeline.timers import RATE_LIMIT

_POLL_SECONDS = 0.25
_BAD_INPUT = 2
_PATHS = ("BLINKBENCH_DATA", "BLINKBENCH_MIRROR", "BLINKBENCH_MANIFESTS")


def launch(
    suite: str,
    workdir: Path,
    cores: int,
    methods: Sequence[str],
    extra: Sequence[str] = (),
    when_ranked: Callable[[str], None] = lambda suite: None,
) -> None:
    """Run the workflow to its end, or raise an error that says what stopped it.

    With `extra` arguments the user is driving Snakemake, and sees its own output. Without,
    `when_ranked` is called in the work directory, while that suite's figures are drawn.
    """
    path = find_suite(suite)
    try:
        workdir.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot use {workdir} as the work directory: {error.strerror}.") from None
    for name in _PATHS:  # jobs run in the work directory
        if (value := os.environ.get(name)) and "://" not in value:
            os.environ[name] = str(Path(value).expanduser().resolve())
    with chdir(workdir):
        jobs = plan_jobs(str(path), methods)
        if not extra:
            claim_workdir().release()  # Snakemake takes it, but only after the files below
        config, due = schedule(jobs, 1 if extra else cores)
        work = Path(layout.WORK.format(suite=path.stem))
        config_file = work / ("driven.json" if extra else "jobs.json")
        write_json(config_file, config)
        command = snakemake_command(config_file, cores, extra)
        if extra:
            status, tail = subprocess.call(command, env=_environment()), ""
        else:
            _download_first(due)
            log = work.with_name("logs") / "snakemake.log"
            status = _run_quietly(command, log, path.stem, Tally(due, cores), when_ranked)
            tail = "\n".join(log.read_text("utf-8", "replace").splitlines()[-15:])
        if status:
            kind = InputError if status == _BAD_INPUT else BlinkbenchError
            raise kind(_causes(due) or tail or "The workflow stopped.")


def snakemake_command(config_file: Path, cores: int, extra: Sequence[str]) -> list[str]:
    return [
        *(sys.executable, "-P", "-m", "snakemake"),
        *("--snakefile", str(package_folder("workflow") / "Snakefile")),
        *("--configfile", config_file.as_posix(), "--workflow-profile", "none"),
        *("--cores", str(cores), "--scheduler", "greedy"),
        *("--max-jobs-per-timespan", RATE_LIMIT),
        *("--nolock", "--rerun-incomplete", "--keep-going", *extra),
    ]


def slurm_arguments() -> list[str]:
    """Return what makes Snakemake submit each job to SLURM."""
    if find_spec("snakemake_executor_plugin_slurm") is None:
        raise InputError("--slurm needs a plug-in: pip install snakemake-executor-plugin-slurm")
    if shutil.which("sbatch") is None:
        raise InputError("--slurm needs sbatch. Run it on a host that can submit jobs.")
    return ["--profile", str(package_folder("workflow") / "profiles" / "slurm")]


def _download_first(due: list[Job]) -> None:
    """Fill the cache where the user sees the size and progress, which a job would only log."""
    wanted: dict[str, list[Job]] = {}
    for job in due:
        if job.step == "prepare" and not job.arguments["local"]:
            wanted.setdefault(job.arguments["manifest"].name, []).append(job)
    for jobs in wanted.values():
        subjects = dict.fromkeys(name for job in jobs for name in job.arguments["subjects"])
        fetch(jobs[0].arguments["manifest"], list(subjects))


def _environment() -> dict[str, str]:
    """Leave out the user's default profile, which is meant for other workflows."""
    environment = os.environ | {"PYTHONIOENCODING": "utf-8", PARENT: str(os.getpid())}
    environment.pop("SNAKEMAKE_PROFILE", None)
    return environment


def _run_quietly(
    command: list[str], log: Path, title: str, tally: Tally, when_ranked: Callable[[str], None]
) -> int:
    log.parent.mkdir(parents=True, exist_ok=True)
    if not tally.total:
        print("Nothing to be done: the results are up to date.", file=sys.stderr)
    with (
        log.open("wb") as file,
        subprocess.Popen(command, env=_environment(), stdout=file, stderr=file) as process,
    ):

        def has_ended() -> bool:
            with suppress(subprocess.TimeoutExpired):
                process.wait(_POLL_SECONDS)
            return process.returncode is not None

        import_module("blinkbench.report.summary")  # while Snakemake starts; it prints the board
        follow(title, tally, has_ended, when_ranked)
    return process.returncode


def _causes(due: list[Job]) -> str:
    """Return the message of each job that failed."""
    causes: dict[str, str] = {}
    for job in due:
        if job.desk.error_file.exists():
            causes.setdefault(read_json(job.desk.error_file), job.log)
        elif job.desk.trace_file.exists():
            causes.setdefault("A job ended without a message.", job.log)
    return "\n".join(f"{message} (see {Path(log).absolute()})" for message, log in causes.items())
