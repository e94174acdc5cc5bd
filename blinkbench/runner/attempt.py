"""What happens within the process of one case: seeding, fitting, applying and measuring."""

import errno
import os
import pickle
import random
import sys
import time
import traceback
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import psutil

from blinkbench.base.method import Method
from blinkbench.base.trained import Example
from blinkbench.core.errors import MachineError, NeedsError, describe, hearing_warnings
from blinkbench.core.recording import Recording
from blinkbench.runner.feeding import answer_chunks
from blinkbench.runner.outcome import Outcome

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def attempt(
    kind: type[Method],
    exchange: Callable[[Any], Any],
    task: str,
    params: Mapping[str, Any],
    *given: Any,
) -> Outcome | MachineError:
    """Let a method "clean", "stream" or "train", in a process that then ends.

    `exchange` sends a message to the Runner, and returns its reply.
    """
    random.seed(params["seed"])
    np.random.seed(params["seed"])  # noqa: NPY002
    started = _processor_seconds()
    with hearing_warnings() as heard:
        try:
            method = kind(**params)
            has_drawn = _watch_draws(method)
            started = _processor_seconds()
            stream = partial(answer_chunks, exchange=exchange)
            tasks: dict[str, Any] = {"clean": _clean, "stream": stream, "train": _train}
            outcome = replace(tasks[task](method, *given), random=has_drawn())
        except NeedsError as error:
            outcome = Outcome("skipped", describe(error))
        except (Exception, SystemExit) as error:
            if isinstance(error, MachineError) or getattr(error, "errno", None) in _NO_ROOM:
                return MachineError(f"{kind.name} could not run. {describe(error)}")
            traceback.print_exc()
            outcome = Outcome("failed", describe(error))
    return replace(
        outcome,
        seconds=_processor_seconds() - started + _seconds_of_living_children(),
        memory_mb=psutil.Process().memory_info().rss / 2**20,
        warnings=" ".join(heard),
    )


def _watch_draws(method: Method) -> Callable[[], bool]:
    """Return a test of whether the method has since read its seed, or used a global generator."""
    reads = []

    def read(instance: Method) -> int:
        reads.append(True)
        return vars(instance)["seed"]

    def states() -> bytes:
        return pickle.dumps((random.getstate(), np.random.get_state()))  # noqa: NPY002

    # The class may be changed, since this process ends with the case.
    watched = property(read, lambda instance, seed: vars(instance).update(seed=seed))
    type(method).seed = watched  # type: ignore[assignment]
    before = states()
    return lambda: bool(reads) or states() != before


def _train(method: Any, examples: Sequence[Example], folder: Path) -> Outcome:
    sys.stdout = sys.stderr  # which is not buffered, so that its progress shows
    method._train(examples, folder)
    return Outcome("ok")


def _clean(method: Method, recording: Recording, training: Recording | None) -> Outcome:
    if training is not None and not method.transfers:
        raise NeedsError(f"{method.name} does not carry over to unseen data.")
    cleaned = method.fit(training or recording).apply(recording)
    plain = {name: array for name, array in method.diagnostics.items() if not array.dtype.hasobject}
    return Outcome("ok", diagnostics=plain).with_output(cleaned.data)


def _processor_seconds() -> float:
    """Count the children that have ended too. Unlike the clock, this leaves out waiting."""
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def _seconds_of_living_children() -> float:
    """A pool may outlive the call, and a fork server is the parent of its workers."""
    total = 0.0
    if sys.platform == "linux":  # the search below reads about every process of the machine
        try:
            os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
        except ChildProcessError:
            return total
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            total += sum(child.cpu_times()[:4])
    return total
