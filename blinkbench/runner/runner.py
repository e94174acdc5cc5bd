"""Runs one method on one case, in a process that has seen no other case."""

import os
import queue
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from dataclasses import replace
from math import inf
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeVar

import psutil
from threadpoolctl import threadpool_limits

from blinkbench.core.errors import MachineError
from blinkbench.core.recording import Recording
from blinkbench.runner.feeding import Feed, Turn
from blinkbench.runner.outcome import Outcome
from blinkbench.runner.pipes import start_server

if TYPE_CHECKING:
    from blinkbench.base.trained import Example

Task = TypeVar("Task")
Result = TypeVar("Result")

_POLL_SECONDS = 0.02
_SEARCH_SECONDS = 0.2  # finding children means reading about every process of the machine
_IMPORT_SECONDS = 300.0


class _Stopped(Exception):
    """A run ended without an answer; the argument is its Outcome."""


class Runner:
    """The one way in which the workflow, the gate and `compare` run a method.

    It keeps a server process that has imported the method and never sees any data. Each case is
    sent to a fork of the server, which then ends. Without `fork`, or where the system has none, the
    server itself takes one case and ends. Limits are in seconds and megabytes, and `cores` is the
    number of threads that numerical libraries start. `quiet` drops what the method prints. To
    spare a server's start, `method` may be set to another name between runs.
    """

    def __init__(
        self,
        method: str,
        workdir: Path,
        time_limit: float = inf,
        memory_limit: float = inf,
        fork: bool = True,
        cores: int = 1,
        quiet: bool = False,
    ) -> None:
        self.method = method
        self._greeting = (str(workdir), sys.path, fork and hasattr(os, "fork"))
        self._time_limit, self._memory_limit = time_limit, memory_limit
        self._cores, self._quiet = cores, quiet
        self._libraries: list[str] = []
        self._threaded: set[str] = set()
        self._server: _Server | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._close()

    def run(
        self, recording: Recording, params: Mapping[str, Any], training: Recording | None = None
    ) -> Outcome:
        """Apply the method to `recording`, having fitted it there or on `training`."""
        return self._attempt("clean", params, recording, training)

    def stream(
        self, recording: Recording, params: Mapping[str, Any], training: Recording
    ) -> Outcome:
        """Calibrate the method on `training`, and let it clean `recording` chunk by chunk."""
        feed = Feed(recording)
        return feed.completed(self._attempt("stream", params, training, feed=feed))

    def train(
        self, examples: "Sequence[Example]", params: Mapping[str, Any], folder: Path
    ) -> Outcome:
        """Let a trained method save a model in `folder`."""
        return self._attempt("train", params, examples, folder)

    def _attempt(self, *task: Any, feed: Feed | None = None) -> Outcome:
        try:
            server = self._server = self._server or _Server(
                self._greeting, self._cores, self._quiet
            )
            process = server.ask((self.method, self._libraries), _IMPORT_SECONDS)
            if isinstance(process, Outcome):  # the method cannot be imported
                return process
            outcome, imported, threaded = server.ask(
                task, self._time_limit, process, self._memory_limit, feed
            )
        except _Stopped as stopped:
            self._close()
            return stopped.args[0]
        if isinstance(outcome, MachineError):
            self._close()
            raise outcome
        self._threaded |= threaded  # a server that has imported one of these cannot fork
        self._libraries = [
            name
            for name in self._libraries + imported
            if name.partition(".")[0] not in self._threaded
        ]
        if process == server.serving:
            self._close()
        else:
            self._await_fork(server)
        memory_mb = max(outcome.memory_mb, server.peak_mb)
        if memory_mb > self._memory_limit:
            return _over_memory(self._memory_limit, outcome.seconds, memory_mb)
        return replace(outcome, memory_mb=memory_mb)

    def _await_fork(self, server: "_Server") -> None:
        try:
            server.listen(_IMPORT_SECONDS)
        except _Stopped:
            self._close()

    def _close(self) -> None:
        if self._server is not None:
            self._server.end()
            self._server = None


def map_runs(
    work: Callable[[Runner, Task], Result],
    tasks: Iterable[Task],
    make_runner: Callable[[], Runner],
    cores: int,
) -> Iterator[Result]:
    """Yield the result of `work` on each task, in order. Each of the `cores` has one Runner."""
    idle = queue.LifoQueue[Runner]()

    def with_runner(task: Task) -> Result:
        runner = idle.get()
        try:
            return work(runner, task)
        finally:
            idle.put(runner)

    with ExitStack() as stack, threadpool_limits(1):
        for _ in range(cores):
            idle.put(stack.enter_context(make_runner()))
        yield from stack.enter_context(ThreadPoolExecutor(cores)).map(with_runner, tasks)


class _Server:
    """The near side of `blinkbench.runner.forkserver`, which describes the messages."""

    def __init__(self, greeting: tuple[Any, ...], threads: int, quiet: bool) -> None:
        self._process, self._pipes = start_server("blinkbench.runner.forkserver", threads, quiet)
        self._answers: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self.peak_mb = 0.0
        # In a thread, since Windows cannot wait on a pipe with a time limit.
        threading.Thread(target=self._receive, daemon=True).start()
        # On Windows, a virtual environment's python.exe only starts the real process.
        self.serving: int = self.ask(greeting, _IMPORT_SECONDS)

    def ask(self, message: Any, *limits: Any) -> Any:
        self.peak_mb = 0.0
        self._send(message)
        return self.listen(*limits)

    def _send(self, message: Any) -> None:
        with suppress(OSError):  # if the server has died, listening reports it
            self._pipes.send(message)

    def listen(
        self,
        seconds: float,
        process: int | None = None,
        megabytes: float = inf,
        feed: Feed | None = None,
    ) -> Any:
        """Return the next answer, unless the time or the memory of `process` passes its limit.

        A Turn is no answer: `feed` replies to it.
        """
        started, below, next_search = time.perf_counter(), 0, _SEARCH_SECONDS
        while True:
            ended = self._process.poll() is not None
            with suppress(queue.Empty):
                answer = self._answers.get(timeout=1 if ended else _POLL_SECONDS)
                if not (feed and isinstance(answer, Turn)):
                    return answer
                self._send(feed(answer))
                if time.perf_counter() - started < next_search:
                    continue
            elapsed = time.perf_counter() - started
            if process:
                with suppress(psutil.Error):
                    running = psutil.Process(process)
                    if elapsed > next_search:
                        below, next_search = _children_bytes(running), elapsed + _SEARCH_SECONDS
                    self.peak_mb = max(self.peak_mb, (running.memory_info().rss + below) / 2**20)
            if ended:
                reason = f"The method's process ended with exit code {self._process.returncode}."
                raise _Stopped(Outcome("failed", reason, elapsed, self.peak_mb))
            if self.peak_mb > megabytes:
                raise _Stopped(_over_memory(megabytes, elapsed, self.peak_mb))
            if elapsed > seconds:
                reason = f"Passed the limit of {seconds:g} s."
                raise _Stopped(Outcome("timeout", reason, elapsed, self.peak_mb))

    def end(self) -> None:
        if self._process.poll() is None:
            with suppress(psutil.Error):
                for child in psutil.Process(self._process.pid).children(recursive=True):
                    with suppress(psutil.Error):
                        child.kill()
        self._process.kill()
        self._process.wait()
        self._process.stdin.close()

    def _receive(self) -> None:
        with self._process.stdout, suppress(EOFError, OSError):
            while True:
                self._answers.put(self._pipes.receive())


def _children_bytes(process: psutil.Process) -> int:
    """Count only what each holds alone, where the system tells: a fork shares most of its pages."""
    total = 0
    for child in process.children(recursive=True):
        with suppress(psutil.NoSuchProcess, psutil.AccessDenied):
            try:
                total += child.memory_full_info().uss
            except psutil.AccessDenied:
                total += child.memory_info().rss
    return total


def _over_memory(limit: float, seconds: float, memory_mb: float) -> Outcome:
    return Outcome("failed", f"Passed the memory limit of {limit:g} MB.", seconds, memory_mb)
