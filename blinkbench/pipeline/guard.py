"""Keeps a work directory to one run at a time, and lets a killed run be resumed."""

import os
import re
import sys
import threading
import time
from base64 import urlsafe_b64decode
from contextlib import suppress
from functools import cache
from pathlib import Path

import psutil
from filelock import FileLock, Timeout

PARENT = "BLINKBENCH_PARENT"

_STATE = Path(".snakemake")
_PATIENCE_SECONDS = 2  # for a run that has just been killed
_POLL_SECONDS = 0.2


@cache
def claim_workdir() -> FileLock:
    """Hold the current directory until this process ends, or end it with a plain message.

    The system frees this lock when its holder dies, as it does not Snakemake's. So whoever gets
    it knows that Snakemake's locks on results, and any half-written files, are a dead run's.
    """
    lock = FileLock(_STATE / "blinkbench" / "run.lock", thread_local=False)
    try:
        lock.acquire(timeout=_PATIENCE_SECONDS)
    except Timeout:
        print(
            f"Error: Another run is using {Path.cwd()}. Wait for it to end, or give this one "
            "its own --workdir.",
            file=sys.stderr,
            flush=True,
        )
        os._exit(2)  # Snakemake would catch SystemExit and print a traceback
    for stale in (_STATE / "locks").glob("*.lock"):
        if re.search(rb"^results/[^/]+/work/", stale.read_bytes(), re.MULTILINE):
            stale.unlink()
    for leftover in Path("results").glob("**/.*.partial.*"):
        leftover.unlink(missing_ok=True)
    _remove_unfinished_outputs()
    end_with_parent()
    return lock


def _remove_unfinished_outputs() -> None:
    """Have each job that was cut short run again, which Snakemake itself would ask about."""
    marks = _STATE / "incomplete"
    for mark in filter(Path.is_file, marks.rglob("*")):
        with suppress(ValueError, OSError):
            # A mark's name is the output's in Base64, cut into folders if it is long.
            encoded = "".join(part.lstrip("@") for part in mark.relative_to(marks).parts)
            output = Path(urlsafe_b64decode(encoded).decode())
            in_results = output.parts[:1] == ("results",) and ".." not in output.parts
            if in_results and Path(*output.parts[:2], "work").is_dir():  # no other workflow's
                output.unlink(missing_ok=True)


def end_with_parent() -> None:
    """End this process when the one that the environment names does, so that none is orphaned."""
    if (named := os.environ.get(PARENT, "")).isdecimal():
        # Only an ancestor: on a cluster, the number may have come from another host.
        for parent in psutil.Process().parents():
            if parent.pid == int(named):
                threading.Thread(target=_watch, args=(parent,), daemon=True).start()


def _watch(parent: psutil.Process) -> None:
    with suppress(psutil.NoSuchProcess):
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            time.sleep(_POLL_SECONDS)
    os._exit(1)
