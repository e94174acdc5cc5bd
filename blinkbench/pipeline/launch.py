"""Runs the packaged workflow in a work directory."""

import os
import shutil
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import ExitStack, chdir
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from blinkbench.core.errors import InputError
from blinkbench.core.files import write_json
from blinkbench.core.outputs import drafting
from blinkbench.pipeline import engine
from blinkbench.pipeline.forecast import Forecast
from blinkbench.pipeline.jobs import PLANS
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.plan import Request, fetch_for, plan_suites
from blinkbench.pipeline.progress import Events, Place, follow
from blinkbench.pipeline.suite import find_suite

_PATHS = ("BLINKBENCH_DATA", "BLINKBENCH_MIRROR", "BLINKBENCH_MANIFESTS")
_STEPS = "fetch prepare cases train clean oracle score adopt collect rank report paper".split()  # noqa: SIM905
_UP_TO_DATE = "Nothing to be done: the results are up to date."


def launch(
    request: Request,
    workdir: Path,
    cores: int,
    extra: Sequence[str] = (),
    when_ranked: Callable[[str], None] = lambda suite: None,
) -> list[str]:
    """Run the workflow to its end and name its result folders, or raise what stopped it.

    With `extra` arguments the user is driving Snakemake, and sees its own output. Without,
    `when_ranked` is called in the work directory, while that suite's figures are drawn.
    """
    path = find_suite(request.suite)
    is_dry, state = engine.is_dry_run(extra), workdir.absolute() / ".snakemake"
    new = [folder for folder in (*reversed(state.parents), state) if not folder.exists()]
    try:
        state.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot use {workdir} as the work directory: {error.strerror}.") from None
    for name in _PATHS:  # jobs run in the work directory
        if (value := os.environ.get(name)) and "://" not in value:
            os.environ[name] = str(Path(value).expanduser().resolve())
    with ExitStack() as stack:
        if is_dry and new:  # Snakemake makes its folders even then
            stack.callback(shutil.rmtree, new[0], ignore_errors=True)
        stack.enter_context(chdir(workdir))
        scratch = stack.enter_context(TemporaryDirectory(dir=".snakemake"))
        plans = plan_suites(request._replace(suite=str(path)))
        write_json(config := Path(scratch, "config.json"), {PLANS: plans})
        words = engine.words("Snakefile", config, cores, extra)
        if is_dry:
            events, said = engine.dry_run(words)
            _show_plan(events, said, in_full="--verbose" in extra)
            if events.started:
                print(Forecast(plans, list(events.started), cores).sentence())
            return []
        stack.callback(claim_workdir().release)
        for name in plans if request.is_made else ():
            with drafting(Path("results", name), "suite") as draft:
                shutil.copyfile(path, draft / f"{name}.yaml")
        fetch_for(plans)
        due = [] if extra and not engine.is_for_slurm(extra) else _due(words)
        if due:
            Forecast(plans, due, cores).pay()
        watch = partial(follow, path.stem, due, cores, when_ranked)
        if extra:
            engine.run(words, None, watch)
        elif due:
            # If fewer methods are due than there are cores, each runs several cases at once.
            share = max(1, cores // max(1, sum(job.step == "clean" for job in due)))
            log = Path(
                "results",
                next(iter(plans)) if len(plans) == 1 else path.stem,
                "logs",
                "snakemake.log",
            )
            engine.run([*words, "--set-threads", f"clean={share}"], log, watch)
        else:
            print(_UP_TO_DATE, file=sys.stderr)
    return list(plans)


def _due(words: list[str]) -> list[Place]:
    return list(engine.dry_run(words)[0].started)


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
