import threading

import pytest

from blinkbench.execution.pool import share


def test_tasks_overlap_on_different_workers_and_come_back_in_order():
    second_is_done = threading.Event()

    def work(worker, task):
        if task == 0:
            assert second_is_done.wait(60)
        second_is_done.set()
        return worker, task

    workers, tasks = zip(*share(work, "ab", range(9)), strict=True)
    assert tasks == tuple(range(9))
    assert workers[0] != workers[1]


def test_only_a_few_tasks_are_held_at_a_time():
    tasks = iter(range(100))
    assert next(share(lambda worker, task: task, "ab", tasks)) == 0
    assert next(tasks) == 4


def test_an_error_in_a_task_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        list(share(lambda worker, task: 1 / task, "ab", [2, 1, 0, 3]))
