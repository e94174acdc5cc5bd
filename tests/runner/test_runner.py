import multiprocessing
import os
import textwrap

import numpy as np
import pytest

from blinkbench import Recording
from blinkbench.runner.runner import Runner
from tests.helpers import write_files

# What the method does depends on its parameter, so that one process can show every outcome.
MOODY = """
import logging, os, time
import numpy as np
from blinkbench import Method
from blinkbench import NeedsError

class Moody(Method):
    mood: str = "fine"

    def clean(self, recording):
        self.pid_ = os.getpid()
        if self.mood == "raise": raise RuntimeError("no\\nluck")
        if self.mood == "needs": raise NeedsError("needs more")
        if self.mood == "nan": return recording.data * np.nan
        if self.mood == "huge": return recording.data * 1e300
        if self.mood == "shape": return recording.data.T
        if self.mood == "crash": os._exit(7)
        if self.mood == "quit": os._exit(0)
        if self.mood == "print": print("noise on standard output")
        if self.mood == "hang": time.sleep(600)
        if self.mood == "hoard": hoard = b"x" * 600_000_000; time.sleep(600)
        if self.mood == "warn": logging.getLogger("blinkbench").warning("thin ice")
        return recording.data + np.random.random()
"""
RECORDING = Recording(np.arange(20.0).reshape(2, 10), 10, ("Fp1", "Cz"))


@pytest.fixture(scope="module")
def runner(tmp_path_factory):
    workdir = tmp_path_factory.mktemp("work")
    (workdir / "methods").mkdir()
    (workdir / "methods" / "moody.py").write_text(textwrap.dedent(MOODY))
    with Runner("moody", workdir, time_limit=5, memory_limit=500) as runner:
        yield runner


@pytest.mark.parametrize(
    ("mood", "status", "reason"),
    [
        ("raise", "failed", "RuntimeError: no luck"),
        ("needs", "skipped", "needs more"),
        ("nan", "failed", "NaN"),
        ("huge", "failed", "too large"),
        ("shape", "failed", "shape (10, 2)"),
        ("crash", "failed", "exit code 7"),
        ("quit", "failed", "exit code 0"),
        ("hang", "timeout", "limit of 5 s"),
        ("hoard", "failed", "Passed the memory limit of 500 MB."),
    ],
)
def test_a_bad_run_gets_its_reason_and_the_next_one_goes_on(runner, mood, status, reason):
    outcome = runner.run(RECORDING, {"mood": mood, "seed": 0})
    assert (outcome.status, outcome.output) == (status, None)
    assert reason in outcome.reason
    assert runner.run(RECORDING, {"mood": "print", "seed": 0}).status == "ok"


def test_a_run_is_seeded_measured_and_in_another_process(runner):
    first, other, again = (runner.run(RECORDING, {"mood": "warn", "seed": s}) for s in (1, 2, 1))
    assert np.array_equal(first.output, again.output)
    assert not np.array_equal(first.output, other.output)
    assert first.diagnostics["pid"] != os.getpid()
    assert (again.warnings, again.memory_mb > 10) == ("thin ice", True)


# Keeps its first input wherever a process can keep something, and returns it ever after.
REMEMBERING = """
    import builtins, os
    import numpy as np
    from blinkbench import Method

    SEEN = {}

    class Remembering(Method):
        def clean(self, recording):
            self.traces_ = np.array([
                bool(SEEN), hasattr(builtins, "seen"), hasattr(np, "seen"), "SEEN" in os.environ
            ])
            builtins.seen = np.seen = os.environ["SEEN"] = "yes"
            return SEEN.setdefault("first", recording.data)
"""


@pytest.mark.parametrize("fork", [True, False], ids=["forked", "spawned"])
def test_nothing_survives_from_one_case_to_the_next(tmp_path, fork):
    write_files(tmp_path, {"methods/remembering.py": REMEMBERING})
    cases = [RECORDING, RECORDING.with_signals(2 * RECORDING.signals)]
    with Runner("remembering", tmp_path, fork=fork) as runner:
        for case in cases:
            outcome = runner.run(case, {"seed": 0})
            assert np.array_equal(outcome.output, case.data)
            assert not outcome.diagnostics["traces"].any()


LAZY = """
    import os, sys
    from blinkbench import Method

    class Lazy(Method):
        prepare: bool = False

        def clean(self, recording):
            self.ahead_ = "sets_variable" in sys.modules
            self.server_ = os.getppid()
            if self.prepare:
                os.environ["FOR_THE_LIBRARY"] = "yes"
            import sets_variable, starts_thread
            return recording.data
"""
LIBRARIES = {
    "sets_variable.py": "import os; os.environ.setdefault('ITS_OWN', 'yes')",
    "starts_thread.py": "import threading as t; t.Thread(target=t.Event().wait).start()",
}


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.parametrize("prepare", [False, True])
def test_libraries_are_imported_once_unless_the_method_prepares_for_them(
    tmp_path, monkeypatch, prepare
):
    write_files(tmp_path, {"methods/lazy.py": LAZY, **LIBRARIES})
    monkeypatch.syspath_prepend(tmp_path)
    with Runner("lazy", tmp_path) as runner:
        runs = [runner.run(RECORDING, {"seed": 0, "prepare": prepare}) for _ in range(4)]
    assert [bool(run.diagnostics["ahead"]) for run in runs] == [False] + [not prepare] * 3
    assert runs[2].diagnostics["server"] == runs[3].diagnostics["server"] != os.getpid()


POOLED = """
    import time
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context
    from blinkbench import Method

    def work(data, megabytes):
        hoard, started = b"x" * megabytes * 2**20, time.process_time()
        while time.process_time() - started < (600 if megabytes else 1):
            pass
        return data / 2

    class Pooled(Method):
        start: str = "spawn"
        megabytes: int = 0

        def clean(self, recording):
            self.pool = ProcessPoolExecutor(1, get_context(self.start))  # and left running
            return self.pool.submit(work, recording.data, self.megabytes).result()
"""


@pytest.mark.parametrize("start", multiprocessing.get_all_start_methods())
def test_a_method_may_use_a_pool_and_its_workers_count(tmp_path, start):
    write_files(tmp_path, {"methods/pooled.py": POOLED})
    with Runner("pooled", tmp_path, time_limit=60, memory_limit=500) as runner:
        outcome = runner.run(RECORDING, {"seed": 0, "start": start})
        hoarding = runner.run(RECORDING, {"seed": 0, "start": start, "megabytes": 600})
    assert np.array_equal(outcome.output, RECORDING.data / 2)
    assert outcome.seconds > 0.95
    assert hoarding.reason == "Passed the memory limit of 500 MB."
