"""Calls Snakemake in the current directory, and says what stopped it."""

import io
import logging
import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from importlib.util import find_spec
from pathlib import Path

from rich.console import Console
from snakemake import cli

from blinkbench.core.errors import INTERRUPTED, BlinkbenchError, InputError
from blinkbench.core.files import package_folder
from blinkbench.pipeline.progress import Events, follow

_SLURM_PROFILE = package_folder("workflow") / "profiles" / "slurm"


class Stopped(BlinkbenchError):
    """The workflow has ended without all of its outputs."""


def words(snakefile: str, config: Path, cores: int, extra: Sequence[str]) -> list[str]:
    """Return Snakemake's arguments for one of the packaged workflows."""
    os.environ.pop("SNAKEMAKE_PROFILE", None)  # it is meant for the user's other workflows
    return [
        *("--snakefile", str(package_folder("workflow") / snakefile)),
        *("--configfile", str(config), "--workflow-profile", "none", "--cores", str(cores)),
        *("--scheduler", "greedy", "--force-use-threads", "--nolock"),
        *("--rerun-incomplete", "--keep-going", *extra),
    ]


def is_dry_run(extra: Sequence[str]) -> bool:
    return bool(extra) and cli.get_argument_parser().parse_known_args(list(extra))[0].dryrun


def is_for_slurm(extra: Sequence[str]) -> bool:
    return str(_SLURM_PROFILE) in extra


def slurm_arguments() -> list[str]:
    """Return what makes Snakemake submit each job to SLURM."""
    if find_spec("snakemake_executor_plugin_slurm") is None:
        raise InputError("--slurm needs a plug-in: pip install snakemake-executor-plugin-slurm")
    if shutil.which("sbatch") is None:
        raise InputError("--slurm needs sbatch. Run it on a host that can submit jobs.")
    return ["--profile", str(_SLURM_PROFILE)]


def dry_run(words: list[str]) -> tuple[Events, str]:
    """Ask Snakemake which jobs are due. Return them, and what it printed."""
    with _listening() as events, redirect_stdout(said := io.StringIO()), redirect_stderr(said):
        if not _snakemake(["--dry-run", *words]):
            raise BlinkbenchError(said.getvalue().strip())
    return events, said.getvalue()


def run(words: list[str], log: Path | None, title: str) -> None:
    """With a `log`, Snakemake writes there, and the progress is shown under the `title`."""
    if log is None:
        with _listening() as events:
            if not _snakemake(words):
                raise Stopped(_causes(events) or "The workflow stopped.")
        return
    log.parent.mkdir(parents=True, exist_ok=True)
    console = Console(file=sys.stderr, markup=False, highlight=False, soft_wrap=True)
    with (
        log.open("w", encoding="utf-8") as file,
        redirect_stderr(file),
        _listening() as events,
        ThreadPoolExecutor(1) as beside,
    ):
        running = beside.submit(_snakemake, words)
        try:
            follow(title, events, console, running)
        except KeyboardInterrupt:
            os._exit(INTERRUPTED)  # the jobs end with this process, and the run can be resumed
    if not running.result():
        raise Stopped(_causes(events) or "\n".join(_lines(log)[-15:]))


def _snakemake(words: list[str]) -> bool:
    parser, arguments = cli.parse_args(words)
    # A limit costs a timer for every job, and only a cluster needs one.
    if arguments.executor in (None, "local"):
        arguments.max_jobs_per_timespan = None
    try:
        return cli.args_to_api(arguments, parser)
    except cli.CliException as error:
        raise InputError(str(error)) from None


@contextmanager
def _listening() -> Iterator[Events]:
    logger, events = logging.getLogger("snakemake"), Events()
    logger.propagate = False  # Snakemake prints its messages itself
    logger.addHandler(events)
    try:
        yield events
    finally:
        logger.removeHandler(events)


def _causes(events: Events) -> str:
    """Return the message of each job that failed, once."""
    causes: dict[str, Path] = {}
    for log in filter(Path.is_file, map(Path, events.failed)):
        if (last := "".join(_lines(log)[-1:])).startswith("Error: "):
            causes.setdefault(last.removeprefix("Error: "), log.absolute())
    return "\n".join(f"{message} (see {log})" for message, log in causes.items())


def _lines(log: Path) -> list[str]:
    return log.read_text("utf-8", "replace").splitlines()
