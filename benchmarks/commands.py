"""Runs ``blinkbench`` as a user would."""

import resource
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import psutil

_POLL_SECONDS = 0.1


class Row(NamedTuple):
    what: str
    measured: str
    target: str = ""
    met: bool = True


class Cost(NamedTuple):
    wall: float
    processor: float

    def __str__(self) -> str:
        return f"{self.wall:.1f} s; {self.processor:.1f} processor seconds"


def blinkbench(
    *words: str,
    folder: Path,
    watch: Callable[[psutil.Process], None] | None = None,
) -> Cost:
    """Run the command in `folder`, calling `watch` with its process ten times a second."""
    command, log = [sys.executable, "-P", "-m", "blinkbench", *words], folder / "log"
    started, before = time.perf_counter(), _seconds_of_children()
    with (
        log.open("wb") as file,
        subprocess.Popen(command, cwd=folder, stdout=file, stderr=file) as run,
    ):
        while watch and run.poll() is None:
            watch(psutil.Process(run.pid))
            time.sleep(_POLL_SECONDS)
    if run.returncode:
        raise RuntimeError(log.read_text(encoding="utf-8", errors="replace"))
    return Cost(time.perf_counter() - started, _seconds_of_children() - before)


def _seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
