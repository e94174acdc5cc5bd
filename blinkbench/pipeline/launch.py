"""Runs the packaged workflow in a work directory."""

import os
import shutil
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, chdir
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from blinkbench.core.errors import InputError
from blinkbench.core.files import write_json
from blinkbench.core.outputs import drafting
from blinkbench.datasets.download import fetch, is_cached
from blinkbench.datasets.manifest import Manifest
from blinkbench.pipeline import cache, engine
from blinkbench.pipeline.engine import Events
from blinkbench.pipeline.jobs import LAUNCHED
from blinkbench.pipeline.plan import Plan, Request, fetch_for, plan_suites
from blinkbench.pipeline.steps import MODULES
from blinkbench.pipeline.suite import find_suite

_PATHS = ("BLINKBENCH_DATA", "BLINKBENCH_MIRROR", "BLINKBENCH_MANIFESTS")


def launch(request: Request, workdir: Path, cores: int, extra: Sequence[str] = ()) -> list[str]:
    """Run the workflow to its end and name its result folders, or raise what stopped it.

    With `extra` arguments the user is driving Snakemake, and sees its own output.
    """
    path = find_suite(request.suite)
    is_dry, state = engine.is_dry_run(extra), workdir.absolute() / ".snakemake"
    absent = [folder for folder in (*reversed(state.parents), state) if not folder.exists()]
    try:
        state.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot use {workdir} as the work directory: {error.strerror}.") from None
    for name in _PATHS:  # jobs run in the work directory
        if (value := os.environ.get(name)) and "://" not in value:
            os.environ[name] = str(Path(value).expanduser().resolve())
    with ExitStack() as stack:
        if is_dry and absent:  # Snakemake makes its folders even then
            stack.callback(shutil.rmtree, absent[0], ignore_errors=True)
        stack.enter_context(chdir(workdir))
        scratch = stack.enter_context(TemporaryDirectory(dir=".snakemake"))
        plans = plan_suites(request._replace(suite=str(path)))
        if not is_dry:
            stack.enter_context(cache.claimed(Path("results")))
            fetch_for(plans)
        keys = cache.keys_of(plans, cores)
        new = _new_jobs(plans, keys, repair=not is_dry)
        # If fewer methods are due than there are cores, each runs several cases at once.
        cleaning = sum("/clean-" in name for _, name in new)
        share = 1 if extra else max(1, cores // (cleaning or cores))
        launched = {"plans": plans, "keys": keys, "cleaning_cores": share}
        write_json(config := Path(scratch, "config.json"), {LAUNCHED: launched})
        words = engine.words("Snakefile", config, cores, extra)
        downloads = _downloads(plans[suite]["jobs"][name]["settings"] for suite, name in new)
        if is_dry:
            _show_plan(*engine.dry_run(words), in_full="--verbose" in extra)
            for manifest, subjects in downloads.items():
                print(f"It first fetches {len(subjects)} of the subjects of {manifest.name}.")
            return []
        for name in plans if request.is_made else ():
            with drafting(Path("results", name), "suite") as draft:
                shutil.copyfile(path, draft / f"{name}.yaml")
        if not extra or engine.is_for_slurm(extra):  # here, where the user sees the progress
            for manifest, subjects in downloads.items():
                fetch(manifest, subjects)
        title = next(iter(plans)) if len(plans) == 1 else path.stem
        log = None if extra else Path("results", title, "logs", "snakemake.log")
        engine.run(words, log, title)
    return list(plans)


def _new_jobs(plans: dict[str, Plan], keys: cache.Keys, repair: bool) -> list[tuple[str, str]]:
    """Return the suite and name of the jobs that have not run with their key."""
    found = []
    for suite, plan in plans.items():
        for name in plan["jobs"]:
            folder = Path("results", suite, "work", "jobs", name)
            if repair:
                cache.discard_if_damaged(folder / cache.RECEIPT)
            if not cache.is_done(folder, keys[suite][name]):
                found.append((suite, name))
    return found


def _downloads(jobs: Iterable[dict[str, Any]]) -> dict[Manifest, list[str]]:
    """Return the subjects that the settings of these `jobs` need, and the cache lacks."""
    lacking: dict[Manifest, list[str]] = {}
    for settings in jobs:
        if "preparation" in settings and not settings["local"]:
            manifest = Manifest.model_validate(settings["manifest"])
            for subject in settings["subjects"]:
                if subject not in lacking.get(manifest, ()) and not is_cached(manifest, [subject]):
                    lacking.setdefault(manifest, []).append(subject)
    return lacking


def _show_plan(events: Events, said: str, in_full: bool) -> None:
    if in_full or not events.started:
        print(said, end="")
        return
    for suite, total in Counter(job.suite for job in events.started).items():
        print(f"{suite}: {total} jobs are due.")
        jobs = [job for job in events.started if job.suite == suite]
        for step in sorted({job.step for job in jobs}, key=list(MODULES).index):
            own = [job for job in jobs if job.step == step]
            named = sorted({job.method or job.batch for job in own} - {""})
            print(f"  {step:8}{len(own):5}  {', '.join(named or events.outputs[own[0]][:2])}")
