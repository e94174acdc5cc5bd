"""Runs one step of the workflow in a process of its own, which ends if its parent does."""

import importlib
import logging
import os
import subprocess
import sys
import traceback
from pathlib import Path
from typing import Any

from blinkbench.core.errors import BlinkbenchError, describe
from blinkbench.runner.pipes import Pipes


def call(step: str, arguments: dict[str, Any], log: Path) -> None:
    """Call the `run` of a module in ``steps``. If that fails, the log's last line says why."""
    environment = os.environ | {"MPLBACKEND": "agg"}
    # -P: a folder in the work directory must not shadow an installed package.
    command = [sys.executable, "-P", "-m", __name__, step]
    pipe = subprocess.PIPE
    with (
        log.open("wb") as file,
        subprocess.Popen(command, 0, stdin=pipe, stdout=pipe, stderr=file, env=environment) as job,
    ):
        pipes = Pipes(job.stdout, job.stdin)
        try:
            pipes.send(arguments)
            problem = pipes.receive()
        except (EOFError, OSError):
            problem = f"The step {step} ended with exit code {job.wait()}, and no message."
    if problem:
        with log.open("a", encoding="utf-8") as ending:
            ending.write(f"\nError: {problem}\n")
        raise BlinkbenchError(problem)


def _serve(step: str) -> None:
    pipes = Pipes.to_parent()
    arguments, problem = pipes.receive(), ""
    pipes.end_with_parent()
    logging.basicConfig(format="%(message)s")
    logging.getLogger("blinkbench").setLevel(logging.INFO)
    try:
        importlib.import_module(f"blinkbench.pipeline.steps.{step}").run(**arguments)
    except Exception as error:
        if not isinstance(error, BlinkbenchError):
            traceback.print_exc()
        problem = describe(error)
    sys.stdout.flush()
    pipes.send(problem)
    os._exit(0)  # taking SciPy and pandas apart again would only cost time


if __name__ == "__main__":
    _serve(sys.argv[1])
