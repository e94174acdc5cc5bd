"""The process that imports a method, and forks once for each case that a Runner sends.

| the Runner sends | the answer |
|---|---|
| the work directory, the search path, whether to fork | the server's process id |
| the method, and the modules to import ahead | the id of this case's process, or a failed Outcome |
| the case | its Outcome, the modules that it imported, and the packages not to import ahead |

Only the process for a case reads it. A server whose fork has ended sends None, and goes on
from the second line. Before its Outcome, a stream trades a Turn for each chunk.

The fork server of `multiprocessing` does not serve: a process has only one, it imports nothing
once started, and it forks even if an import has started threads.
"""

import gc
import importlib
import os
import signal
import sys
import traceback
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any, NoReturn

import psutil

from blinkbench.runner.pipes import Pipes

_ANSWERED = 99  # not 0, with which a method may end its process too


def main() -> None:
    pipes = Pipes.to_parent()
    workdir, sys.path[:], fork = pipes.receive()
    pipes.send(os.getpid())

    from blinkbench.base import registry
    from blinkbench.runner.outcome import Outcome

    registry.use_workdir(Path(workdir))
    import_ahead(["blinkbench.runner.attempt"])
    while True:
        name, modules = pipes.receive()
        if isinstance(method := _load(name), Outcome):
            pipes.send(method)
            continue
        threaded = import_ahead(modules)
        # A fork would lack the other threads, such as those of a model loaded on import.
        if not fork or psutil.Process().num_threads() > 1:
            _serve(pipes, method, threaded)
        gc.freeze()  # or the fork's collector would copy every page
        if not (child := os.fork()):
            os.setpgrp()
            _serve(pipes, method, threaded)
        _outlive(child)
        pipes.send(None)


@cache
def _load(name: str) -> Any:
    """Return a method's class, or the Outcome of all its runs if it cannot be imported."""
    from blinkbench.base import parameters, registry
    from blinkbench.core.errors import describe, not_installed
    from blinkbench.runner.outcome import Outcome

    try:
        method = registry.method_class(name)
    except Exception as error:
        if isinstance(cause := error.__cause__, ModuleNotFoundError) and cause.name == "torch":
            return Outcome("skipped", describe(not_installed(name, ["torch"])))  # our extra
        return Outcome("failed", describe(error))
    if method.__module__.startswith("blinkbench.methods.") and method.fidelity != "control":
        import_ahead(["scipy.signal"])  # they all filter, and a first run would import it twice
    with suppress(Exception):  # pydantic's first check is slow, and each fork would pay for it
        parameters.validate(method, name, {"seed": 0})
    return method


def _serve(pipes: Pipes, method: Any, threaded: set[str]) -> NoReturn:
    from blinkbench.runner.attempt import attempt

    status = 1
    try:
        imported = watch_imports()
        pipes.send(os.getpid())
        case = pipes.receive()
        outcome = attempt(method, pipes.end_with_parent(), *case)
        sys.stdout.flush()
        pipes.send((outcome, imported(), threaded))
        status = _ANSWERED
    finally:
        os._exit(status)


def _outlive(child: int) -> None:
    """Wait for the fork, end what it started, and end as it did unless it has answered."""
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    with suppress(OSError):
        os.killpg(child, signal.SIGKILL)
    if status < 0:
        os.kill(os.getpid(), -status)
    if status != _ANSWERED:
        os._exit(status)


def import_ahead(modules: Iterable[str]) -> set[str]:
    """Import the `modules`, and return the packages among them that started a thread."""
    process, threaded = psutil.Process(), set()
    for name in modules:
        if name not in sys.modules:
            before = process.num_threads()
            with suppress(Exception):  # the method will then meet that error itself
                importlib.import_module(name)
            if process.num_threads() > before:
                threaded.add(name.partition(".")[0])
    return threaded


def watch_imports() -> Callable[[], list[str]]:
    """Return a function that lists the modules imported since, if they can be imported ahead.

    They cannot if the method changed the environment or the search path, since they may depend on
    that. What a library sets while it is imported, as scikit-learn does, it will set again.
    """
    # Counted, since a fork pays for each page of memory in which it touches an object.
    loaded, path, changes = len(sys.modules), list(sys.path), []

    def audit(event: str, details: tuple[Any, ...]) -> None:
        if event in ("os.putenv", "os.unsetenv"):
            callers = (
                frame.f_code.co_filename for frame, _ in traceback.walk_stack(sys._getframe())
            )
            changes.append(not any(name.startswith("<frozen importlib") for name in callers))

    def imported() -> list[str]:
        same = path == sys.path and not any(changes)
        new = max(len(sys.modules) - loaded, 0) if same else 0
        return list(islice(reversed(sys.modules), new))[::-1]

    sys.addaudithook(audit)
    return imported


if __name__ == "__main__":
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):  # the Runner has ended
        main()
