"""Lets a server import ahead what a method imports only when it runs, so that a fork need not."""

import importlib
import sys
import traceback
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import islice
from typing import Any

import psutil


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
