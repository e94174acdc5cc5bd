"""Shows which methods are running and how long the rest will take, from the jobs' own files."""

import time
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from statistics import fmean

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

from blinkbench.pipeline.job import Job

_LINES = 4  # without a terminal
_QUIET_SECONDS = 10  # between two of those


class Tally:
    """The state of the jobs that are `due`, which run `cores` at a time."""

    def __init__(
        self, due: list[Job], cores: int, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.total, self._cores, self._clock = len(due), cores, clock
        self._waiting = {job: _stamp(job.desk.receipt_file) for job in due}
        self._started: dict[Job, float] = {}
        self._took: dict[Job, float] = {}
        for job in due:
            job.desk.trace_file.unlink(missing_ok=True)
            job.desk.error_file.unlink(missing_ok=True)

    @property
    def done(self) -> int:
        return len(self._took)

    def look(self) -> list[Job]:
        """Return the jobs that have succeeded since the last look."""
        succeeded = []
        for job, earlier in list(self._waiting.items()):
            if job.desk.trace_file.exists():
                self._started.setdefault(job, self._clock())
            elif _stamp(job.desk.receipt_file) != earlier or job.desk.error_file.exists():
                self._took[job] = self._clock() - self._started.pop(job, self._clock())
                del self._waiting[job]
                succeeded += [] if job.desk.error_file.exists() else [job]
        return succeeded

    def describe(self) -> str:
        running = dict.fromkeys(job.wildcards.get("method", job.step) for job in self._started)
        parts = [f"running {', '.join(list(running)[:4])}"] if running else []
        if (seconds := self.seconds_left()) is not None:
            amount = f"{seconds / 60:.0f} min" if seconds >= 90 else f"{max(seconds, 1):.0f} s"
            parts.append(f"about {amount} left")
        return "; ".join(parts)

    def seconds_left(self) -> float | None:
        """Expect of a job what it took last time, else what its method or its step has taken."""
        took: dict[tuple[str, ...], list[float]] = defaultdict(list)
        for job, seconds in self._took.items():
            for kind in _kinds(job):
                took[kind].append(seconds)
        left = []
        for job in self._waiting:
            alike = next((took[kind] for kind in _kinds(job) if took[kind]), None)
            if job.desk.receipt:
                alike = [job.desk.receipt["seconds"]]
            if job.step == "clean" and not (job.desk.receipt or took["clean",]):
                return None  # the methods take most of the time, and none has finished
            spent = self._clock() - self._started.get(job, self._clock())
            left.append(max(fmean(alike or [0]) - spent, 0))
        return max(sum(left) / self._cores, *left) if left else None


def follow(
    title: str, tally: Tally, has_ended: Callable[[], bool], when_ranked: Callable[[str], None]
) -> None:
    """Show a bar, or without a terminal a few lines, until the run `has_ended`.

    `when_ranked` gets the name of each suite whose board is ready, and may print.
    """
    console = Console(stderr=True, markup=False, highlight=False, soft_wrap=True)
    state = TextColumn("jobs  {task.description}", markup=False)
    bar = Progress(
        BarColumn(20),
        MofNCompleteColumn(),
        state,
        console=console,
        transient=True,
        disable=not console.is_terminal,
    )
    lines, printed = 0, time.monotonic()
    with bar:
        task = bar.add_task("", total=tally.total)
        while not has_ended():
            for job in tally.look():
                if job.step == "rank":
                    bar.stop()
                    when_ranked(job.wildcards["suite"])
                    bar.start()
            bar.update(task, completed=tally.done, description=tally.describe())
            is_due = tally.done * (_LINES + 1) >= tally.total * (lines + 1) and lines < _LINES
            if is_due and not console.is_terminal and time.monotonic() - printed > _QUIET_SECONDS:
                text = f"{title}: {tally.done} of {tally.total} jobs done; {tally.describe()}"
                console.print(text.rstrip("; "))
                lines, printed = lines + 1, time.monotonic()


def _kinds(job: Job) -> list[tuple[str, ...]]:
    return [(job.step, job.wildcards.get("method", "")), (job.step,), ()]


def _stamp(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.exists() else None
