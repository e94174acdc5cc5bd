"""Runs the packaged workflow in a work directory, and says what stopped it."""

import io
import logging
import os
import shutil
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, chdir, contextmanager, redirect_stderr, redirect_stdout
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.console import Console
from snakemake import cli

from blinkbench.core.errors import INTERRUPTED, BlinkbenchError, InputError
from blinkbench.core.files import write_json
from blinkbench.core.registry import package_folder
from blinkbench.pipeline.forecast import Forecast
from blinkbench.pipeline.jobs import PLANS
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.plan import Request, fetch_for, plan_suites
from blinkbench.pipeline.progress import Events, Place, follow
from blinkbench.pipeline.suite import find_suite

_PATHS = ("BLINKBENCH_DATA", "BLINKBENCH_MIRROR", "BLINKBENCH_MANIFESTS")
_SLURM_PROFILE = package_folder("workflow") / "profiles" / "slurm"
_STEPS = "fetch prepare cases train clean oracle score adopt collect rank report paper".split()  # noqa: SIM905
_UP_TO_DATE = "Nothing to be done: the results are up to date."


def launch(
    request: Request,
    workdir: Path,
    cores: int,
    extra: Sequence[str] = (),
    when_ranked: Callable[[str], None] = lambda suite: None,
) -> None:
    """Run the workflow to its end, or raise an error that says what stopped it.

    With `extra` arguments the user is driving Snakemake, and sees its own output. Without,
    `when_ranked` is called in the work directory, while that suite's figures are drawn.
    """
    path = find_suite(request.suite)
    try:
        (workdir / ".snakemake").mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot use {workdir} as the work directory: {error.strerror}.") from None
    for name in _PATHS:  # jobs run in the work directory
        if (value := os.environ.get(name)) and "://" not in value:
            os.environ[name] = str(Path(value).expanduser().resolve())
    os.environ.pop("SNAKEMAKE_PROFILE", None)  # it is meant for the user's other workflows
    with chdir(workdir), TemporaryDirectory(dir=".snakemake") as scratch, ExitStack() as stack:
        plans = plan_suites(request._replace(suite=str(path)))
        write_json(config := Path(scratch, "config.json"), {PLANS: plans})
        words = [
            *("--snakefile", str(package_folder("workflow") / "Snakefile")),
            *("--configfile", str(config), "--workflow-profile", "none", "--cores", str(cores)),
            *("--scheduler", "greedy", "--force-use-threads", "--nolock"),
            *("--rerun-incomplete", "--keep-going", *extra),
        ]
        if is_dry_run(extra):
            events, said = _dry_run(words)
            _show_plan(events, said, in_full="--verbose" in extra)
            if events.started:
                print(Forecast(plans, list(events.started), cores).sentence())
            return
        stack.callback(claim_workdir().release)
        fetch_for(plans)
        if str(_SLURM_PROFILE) in extra:
            Forecast(plans, list(_dry_run(words)[0].started), cores).pay()
        if extra:
            with _listening() as events:
                if not _snakemake(words):
                    raise BlinkbenchError(_causes(events) or "The workflow stopped.")
        elif due := list(_dry_run(words)[0].started):
            Forecast(plans, due, cores).pay()
            _run_quietly(words, path.stem, due, cores, when_ranked)
        else:
            print(_UP_TO_DATE, file=sys.stderr)


def is_dry_run(extra: Sequence[str]) -> bool:
    return bool(extra) and cli.get_argument_parser().parse_known_args(list(extra))[0].dryrun


def slurm_arguments() -> list[str]:
    """Return what makes Snakemake submit each job to SLURM."""
    if find_spec("snakemake_executor_plugin_slurm") is None:
        raise InputError("--slurm needs a plug-in: pip install snakemake-executor-plugin-slurm")
    if shutil.which("sbatch") is None:
        raise InputError("--slurm needs sbatch. Run it on a host that can submit jobs.")
    return ["--profile", str(_SLURM_PROFILE)]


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


def _dry_run(words: list[str]) -> tuple[Events, str]:
    """Ask Snakemake which jobs are due. Return them, and what it printed."""
    with _listening() as events, redirect_stdout(said := io.StringIO()), redirect_stderr(said):
        if not _snakemake(["--dry-run", *words]):
            raise BlinkbenchError(said.getvalue().strip())
    return events, said.getvalue()


def _show_plan(events: Events, said: str, in_full: bool) -> None:
    if in_full or not events.started:
        print(said, end="")
        return
    for suite, total in Counter(job.suite for job in events.started).items():
        print(f"{suite}: {total} jobs are due.")
        jobs = [job for job in events.started if job.suite == suite]
        for step in sorted({job.step for job in jobs}, key=_STEPS.index):
            own = [job for job in jobs if job.step == step]
            named = sorted({job.method or job.batch for job in own} - {""})
            print(f"  {step:8}{len(own):5}  {', '.join(named or events.outputs[own[0]][:2])}")


def _run_quietly(
    words: list[str], title: str, due: list[Place], cores: int, when_ranked: Callable[[str], None]
) -> None:
    # If fewer methods are due than there are cores, each runs several cases at once.
    share = cores // max(1, sum(job.step == "clean" for job in due))
    words = [*words, "--set-threads", f"clean={max(1, share)}"]
    log = Path("results", title, "logs", "snakemake.log")
    log.parent.mkdir(parents=True, exist_ok=True)
    console = Console(file=sys.stderr, markup=False, highlight=False, soft_wrap=True)
    with (
        log.open("w", encoding="utf-8") as file,
        redirect_stderr(file),
        _listening() as events,
        ThreadPoolExecutor(1) as beside,
    ):
        run = beside.submit(_snakemake, words)
        try:
            follow(title, due, events, cores, console, run, when_ranked)
        except KeyboardInterrupt:
            os._exit(INTERRUPTED)  # the jobs end with this process, and the run can be resumed
    if not run.result():
        raise BlinkbenchError(_causes(events) or "\n".join(_lines(log)[-15:]))


def _causes(events: Events) -> str:
    """Return the message of each job that failed, once."""
    causes: dict[str, Path] = {}
    for log in filter(Path.is_file, map(Path, events.failed)):
        if (last := "".join(_lines(log)[-1:])).startswith("Error: "):
            causes.setdefault(last.removeprefix("Error: "), log.absolute())
    return "\n".join(f"{message} (see {log})" for message, log in causes.items())


def _lines(log: Path) -> list[str]:
    return log.read_text("utf-8", "replace").splitlines()
