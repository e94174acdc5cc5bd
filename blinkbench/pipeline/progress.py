"""Follows Snakemake's log events, to show which methods run and how many jobs are done."""

import logging
import time
from concurrent.futures import Future, wait
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

_BOOKKEEPING = ("all", "key", "total")
_POLL_SECONDS = 0.25
_LINES = 4  # without a terminal
_QUIET_SECONDS, _LONGEST_QUIET_SECONDS = 10, 60  # between two of those


class Place(NamedTuple):
    """Where a job stands in the workflow; a part that it lacks is empty."""

    step: str
    suite: str
    batch: str
    method: str


class Events(logging.Handler):
    """The jobs that have `started`, those that have `ended`, and the logs of those that `failed`.

    `total` counts the jobs that are due. In a dry run, they all count as started.
    """

    def __init__(self) -> None:
        super().__init__()
        self.total = 0
        self.started: dict[Place, float] = {}
        self.ended: dict[Place, float] = {}
        self.failed: list[str] = []
        self.outputs: dict[Place, list[str]] = {}
        self.logs: dict[Place, list[str]] = {}
        self._jobs: dict[int, Place] = {}

    def emit(self, record: Any) -> None:
        event = getattr(record, "event", "")
        if event == "run_info" and hasattr(record, "stats"):
            self.total = sum(n for rule, n in record.stats.items() if rule not in _BOOKKEEPING)
        elif event == "job_info" and record.rule_name not in _BOOKKEEPING:
            wildcards = (record.wildcards.get(name, "") for name in Place._fields[1:])
            job = self._jobs[record.jobid] = Place(record.rule_name, *wildcards)
            self.started[job], self.outputs[job] = record.created, record.output
            self.logs[job] = record.log
        elif event == "job_finished" and record.job_id in self._jobs:
            self.ended[self._jobs[record.job_id]] = record.created
        elif event == "job_error" and record.jobid in self._jobs:
            self.started.pop(self._jobs[record.jobid], None)
            self.failed += record.log[:1]


def describe(events: Events) -> str:
    """Say what is running."""
    ended = events.ended.copy()  # Snakemake goes on in another thread
    started = events.started.copy()
    if training := [job for job in started if job.step == "train" and job not in ended]:
        return "training " + "; ".join(
            f"{job.method}, {job.batch}{_last_words(events.logs.get(job, []))}"
            for job in training[:2]
        )
    running = dict.fromkeys(job.method or job.step for job in started if job not in ended)
    return f"running {', '.join(list(running)[:4])}" if running else ""


def _last_words(logs: list[str]) -> str:
    """Only the method knows how far its training has got."""
    with suppress(OSError, IndexError), Path(logs[0]).open("rb") as file:
        file.seek(max(0, file.seek(0, 2) - 400))
        line = file.read().decode(errors="replace").strip().splitlines()[-1]
        return ": " + "".join(filter(str.isprintable, line))[:60]
    return ""


def follow(title: str, events: Events, console: Console, run: Future[bool]) -> None:
    """Show a bar, or without a terminal a few lines, until the `run` has ended."""
    lines, printed = 0, time.monotonic()
    columns = BarColumn(20), MofNCompleteColumn(), TextColumn("{task.description}", markup=False)
    with Progress(
        *columns,
        console=console,
        transient=True,
        redirect_stderr=False,
        disable=not console.is_terminal,
    ) as bar:
        task = bar.add_task("", total=None)
        while not wait([run], _POLL_SECONDS).done:
            done, total, state = len(events.ended), events.total, describe(events)
            bar.update(task, completed=done, total=total or None, description=f"jobs  {state}")
            is_due = done * (_LINES + 1) >= total * (lines + 1) > 0 and lines < _LINES
            quiet = time.monotonic() - printed
            is_news = quiet > _LONGEST_QUIET_SECONDS or (is_due and quiet > _QUIET_SECONDS)
            if is_news and not console.is_terminal:
                console.print(f"{title}: {done} of {total} jobs done; {state}".rstrip("; "))
                lines, printed = lines + is_due, time.monotonic()
    if run.result() and not events.started:
        console.print("Nothing to be done: the results are up to date.")
