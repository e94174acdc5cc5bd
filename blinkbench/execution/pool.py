"""Shares the cases of one method among several Runners."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from queue import LifoQueue
from typing import TypeVar

Worker = TypeVar("Worker")
Task = TypeVar("Task")
Answer = TypeVar("Answer")

_AHEAD = 2  # tasks held for each worker, so that one slow task does not stop the others at once


def share(
    work: Callable[[Worker, Task], Answer], workers: Sequence[Worker], tasks: Iterable[Task]
) -> Iterator[Answer]:
    """Yield the result of each task in order. A worker has one task at a time."""
    idle: LifoQueue[Worker] = LifoQueue()
    for worker in workers:
        idle.put(worker)

    def with_worker(task: Task) -> Answer:
        worker = idle.get()
        try:
            return work(worker, task)
        finally:
            idle.put(worker)

    pending: deque[Future[Answer]] = deque()
    pool = ThreadPoolExecutor(len(workers))
    try:
        for task in tasks:
            pending.append(pool.submit(with_worker, task))
            if len(pending) >= _AHEAD * len(workers):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
