"""Keeps a work directory to one run at a time.

Snakemake's own lock outlives a run that is killed, and is switched off. The system frees this one.
"""

import shutil
from pathlib import Path

from filelock import FileLock, Timeout

from blinkbench.core.errors import InputError

_LOCK = Path("results", ".lock")
_PATIENCE_SECONDS = 2  # for a run that has just been killed


def claim_workdir(advice: str = "") -> FileLock:
    """Hold the current directory while the lock is kept, and clear up after dead runs."""
    lock = FileLock(_LOCK.absolute(), thread_local=False)
    try:
        lock.acquire(timeout=_PATIENCE_SECONDS)
    except Timeout:
        usual = f"{Path.cwd()}. Wait for it to end, or give this one its own --workdir."
        raise InputError(f"Another run is using {advice or usual}") from None
    for leftover in _LOCK.parent.glob("**/.*.partial"):
        shutil.rmtree(leftover, ignore_errors=True)
    return lock
