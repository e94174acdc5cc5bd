"""Calls Snakemake in the current directory, shows its progress, and says what stopped it."""

import io
import logging
import os
import shutil
import sys
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn
from snakemake import cli

from blinkbench.core.errors import INTERRUPTED, BlinkbenchError, InputError
from blinkbench.core.files import package_folder

_SLURM_PROFILE = package_folder("workflow") / "profiles" / "slurm"
_BOOKKEEPING = ("all", "key", "total")
_POLL_SECONDS = 0.25
_LINES = 4  # without a terminal
_QUIET_SECONDS, _LONGEST_QUIET_SECONDS = 10, 60  # between two of those


class Stopped(BlinkbenchError):
    """The workflow has ended without all of its outputs."""


class Place(NamedTuple):
    """Where a job stands in the workflow; a part that it lacks is empty."""

    step: str
    suite: str
    batch: str
    method: str


class Events(logging.Handler):
    """The jobs that have `started`, those that have `ended`, and the logs of those that `failed`.

    `total` counts the jobs that are due. In a dry run, they all count as started.
    """

    def __init__(self) -> None:
        super().__init__()
        self.total = 0
        self.started: dict[Place, float] = {}
        self.ended: dict[Place, float] = {}
        self.failed: list[str] = []
        self.outputs: dict[Place, list[str]] = {}
        self.logs: dict[Place, list[str]] = {}
        self._jobs: dict[int, Place] = {}

    def emit(self, record: Any) -> None:
        event = getattr(record, "event", "")
        if event == "run_info" and hasattr(record, "stats"):
            self.total = sum(n for rule, n in record.stats.items() if rule not in _BOOKKEEPING)
        elif event == "job_info" and record.rule_name not in _BOOKKEEPING:
            wildcards = (record.wildcards.get(name, "") for name in Place._fields[1:])
            job = self._jobs[record.jobid] = Place(record.rule_name, *wildcards)
            self.started[job], self.outputs[job] = record.created, record.output
            self.logs[job] = record.log
        elif event == "job_finished" and record.job_id in self._jobs:
            self.ended[self._jobs[record.job_id]] = record.created
        elif event == "job_error" and record.jobid in self._jobs:
            self.started.pop(self._jobs[record.jobid], None)
            self.failed += record.log[:1]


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


def running_now(events: Events) -> str:
    """Say what is running."""
    ended = events.ended.copy()  # Snakemake goes on in another thread
    started = events.started.copy()
    if training := [job for job in started if job.step == "train" and job not in ended]:
        return "training " + "; ".join(
            f"{job.method}, {job.batch}{_last_words(events.logs.get(job, []))}"
            for job in training[:2]
        )
    running = dict.fromkeys(job.method or job.step for job in started if job not in ended)
    return f"running {', '.join(list(running)[:4])}" if running else ""


def _last_words(logs: list[str]) -> str:
    """Only the method knows how far its training has got."""
    with suppress(OSError, IndexError), Path(logs[0]).open("rb") as file:
        file.seek(max(0, file.seek(0, 2) - 400))
        line = file.read().decode(errors="replace").strip().splitlines()[-1]
        return ": " + "".join(filter(str.isprintable, line))[:60]
    return ""


def follow(title: str, events: Events, console: Console, run: Future[bool]) -> None:
    """Show a bar, or without a terminal a few lines, until the `run` has ended."""
    lines, printed = 0, time.monotonic()
    columns = BarColumn(20), MofNCompleteColumn(), TextColumn("{task.description}", markup=False)
    with Progress(
        *columns,
        console=console,
        transient=True,
        redirect_stderr=False,
        disable=not console.is_terminal,
    ) as bar:
        task = bar.add_task("", total=None)
        while not wait([run], _POLL_SECONDS).done:
            done, total, state = len(events.ended), events.total, running_now(events)
            bar.update(task, completed=done, total=total or None, description=f"jobs  {state}")
            is_due = done * (_LINES + 1) >= total * (lines + 1) > 0 and lines < _LINES
            quiet = time.monotonic() - printed
            is_news = quiet > _LONGEST_QUIET_SECONDS or (is_due and quiet > _QUIET_SECONDS)
            if is_news and not console.is_terminal:
                console.print(f"{title}: {done} of {total} jobs done; {state}".rstrip("; "))
                lines, printed = lines + is_due, time.monotonic()
    if run.result() and not events.started:
        console.print("Nothing to be done: the results are up to date.")
