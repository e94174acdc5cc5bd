"""Runs each job of the workflow in a process of its own, which ends if the workflow does.

That process is a fork of a server, so that the libraries are imported once for each core.
"""

import atexit
import importlib
import logging
import os
import subprocess
import sys
import traceback
from contextlib import suppress
from pathlib import Path
from queue import Empty, LifoQueue
from typing import Any, NoReturn

from blinkbench.core.errors import BlinkbenchError, describe
from blinkbench.pipeline.steps import MODULES, function_of
from blinkbench.runner.pipes import Pipes, environment, start_server

# By module of steps: what its libraries would otherwise import lazily, in each job.
_PRELOADED = {
    "data": ["scipy.signal", "mne.io.edf"],
    "results": ["scipy.stats"],
    "study": ["scipy.signal", "mne.io.edf", "matplotlib.backends.backend_agg"],
}

_idle = LifoQueue[tuple[subprocess.Popen[bytes], Pipes]]()


def call(step: str, arguments: dict[str, Any], log: Path) -> None:
    """Call a step's function. If that fails, the log's last line says why."""
    try:
        server, pipes = _idle.get_nowait()
    except Empty:
        server, pipes = start_server(__name__)
    problem = ""
    try:
        pipes.send((step, arguments, log, Path.cwd(), environment()))
        while isinstance(status := pipes.receive(), str):
            problem = status
        _idle.put((server, pipes))
    except (EOFError, OSError):
        status = server.wait()
    if status:
        problem = problem or f"The step {step} ended with exit code {status}, and no message."
        with log.open("a", encoding="utf-8") as ending:
            ending.write(f"\nError: {problem}\n")
        raise BlinkbenchError(problem)


@atexit.register
def _end_servers() -> None:
    """Wait for them, so that the system counts their time as this command's."""
    while not _idle.empty():
        server, _ = _idle.get()
        server.kill()
        server.wait()


def _serve() -> None:
    """Answer each job with its exit code. Where the system has no fork, take only one."""
    pipes = Pipes.to_parent()
    while True:
        step, *job = pipes.receive()
        if not hasattr(os, "fork"):
            _run(pipes, step, *job)
        with suppress(Exception):  # the job will then meet that error, and log it
            function_of(step)
            for name in _PRELOADED.get(MODULES[step], []):
                importlib.import_module(name)
        if not (child := os.fork()):
            _run(pipes, step, *job)
        pipes.send(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))


def _run(
    pipes: Pipes, step: str, arguments: Any, log: Path, folder: Path, variables: dict[str, str]
) -> NoReturn:
    status = 1
    try:
        pipes.end_with_parent()
        os.chdir(folder)
        os.environ.clear()
        os.environ.update(variables)
        with log.open("wb") as file:
            os.dup2(file.fileno(), 1)
            os.dup2(file.fileno(), 2)
        logging.basicConfig(format="%(message)s")
        logging.getLogger("blinkbench").setLevel(logging.INFO)
        function_of(step)(**arguments)
        sys.stdout.flush()
        status = 0
    except Exception as error:
        pipes.send(describe(error))
        if not isinstance(error, BlinkbenchError):
            traceback.print_exc()
    finally:
        os._exit(status)  # a fork must not return into the server's loop


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):  # the workflow has ended
        _serve()
    sys.exit(1)  # or a job that was cut off would count as done
