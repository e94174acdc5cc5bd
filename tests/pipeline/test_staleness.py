"""After a change, exactly the jobs that depend on it are due."""

import json
import os
import shutil
from contextlib import chdir, contextmanager
from pathlib import Path

import pytest

from blinkbench.base import registry
from blinkbench.leaderboard.entry import read_entry
from blinkbench.pipeline import keys
from blinkbench.runner.fingerprint import fingerprint
from tests.helpers import ROOT, write_files
from tests.steps import due_jobs, run_here
from tests.test_layers import packages_imported

UNTIL = ["--until", "collect"]
METHOD = """
    from pathlib import Path
    from blinkbench import Method

    class Mine(Method):
        model: str = ""
        {1}

        def clean(self, recording):
            {0}
            return recording.data
"""
METHODS = {
    "helped": METHOD.format("from . import _helper", ""),
    "declaring": METHOD.format("", "depends_on = ('models/w.h5', 'checkpoints/*.npy', 'scripts')"),
    "child": "from .helped import Mine\nclass Child(Mine): pass",
    "folder/__init__": METHOD.format("", ""),
}
FILES = {
    "s.yaml": """
        paper: armbr  # which adds no controls
        datasets: {name: simulator, subjects: 1}
        preparation: {channels: [Fp1, Cz]}
        conditions: {kind: masked, duration: 6}
        methods: [helped, dss]
        metrics: own
    """,
    **{f"methods/{name}.py": source for name, source in METHODS.items()},
    **dict.fromkeys(["methods/_helper.py", "methods/_other.py", "methods/weights.bin"], "1"),
    **dict.fromkeys(["models/w.h5", "models/named.txt", "checkpoints/1.npy"], "1"),
    **dict.fromkeys(["scripts/inner/helper.py", "methods/folder/deep/run.m"], "1"),
    "metrics/own.py": """
        from blinkbench import define_metric

        @define_metric(formula="", best=0)
        def own(reference, estimate):
            return reference[:, 0]
    """,
}
OWN = {"helped", "declaring", "child", "folder"}


@pytest.fixture(scope="module")
def workdir(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stale")
    write_files(folder, FILES)
    with chdir(folder):
        run_here("s.yaml", without=["paper"])
        shutil.rmtree(".snakemake")  # all that follows must hold without Snakemake's own records
        yield folder


def due():
    """Return the methods that are to be run, and those that are to be scored."""
    jobs = due_jobs("s.yaml", *UNTIL)
    assert bool(jobs) == any(job.step == "collect" for job in jobs)
    return [{job.method for job in jobs if job.step == step} for step in ("clean", "score")]


@contextmanager
def changed(path):
    """Change a file's content but not its size or time, or make the file."""
    if not path.exists():
        path.write_text("")
        yield
        path.unlink()
        return
    before, stat = path.read_bytes(), path.stat()
    path.write_bytes(before[:-1] + b"#")
    os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    yield
    path.write_bytes(before)
    os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))


@pytest.mark.parametrize(
    ("file", "methods"),
    [
        ("methods/declaring.py", {"declaring"}),
        ("methods/helped.py", {"helped", "child"}),
        ("methods/_helper.py", {"helped", "child"}),
        ("methods/folder/deep/run.m", {"folder"}),
        ("models/w.h5", {"declaring"}),
        ("checkpoints/2.npy", {"declaring"}),
        ("scripts/inner/helper.py", {"declaring"}),
        ("models/named.txt", OWN),  # a parameter names it
        ("methods/weights.bin", OWN),  # nothing tells which of its neighbours reads it
        ("methods/_other.py", set()),
        ("methods/unrelated.py", set()),
        ("models/unrelated.txt", set()),
    ],
)
def test_a_methods_state_follows_its_own_files(workdir, file, methods):
    def states():
        registry.use_workdir(workdir)
        params = [{"model": "models/named.txt"}]
        return {name: keys.method_state(name, params, workdir) for name in OWN}

    before = states()
    with changed(workdir / file):
        assert {name for name, state in states().items() if state != before[name]} == methods


def test_whatever_else_a_method_reads_shows_in_its_output(tmp_path, monkeypatch):
    reading = "import os; return recording.data * float(os.environ['GAIN'])"
    write_files(tmp_path, {"methods/mine.py": METHOD.format(reading, "")})
    registry.use_workdir(tmp_path)
    found = []
    for gain in ("0.5", "0.5", "0.501"):
        monkeypatch.setenv("GAIN", gain)
        found.append(fingerprint("mine", [{}], tmp_path))
    assert found[0] == found[1] != found[2]
    assert fingerprint("dss", [{}], tmp_path) == []


def test_a_method_whose_files_or_output_change_is_rerun_alone(workdir, monkeypatch):
    assert due() == [set(), set()]
    with changed(workdir / "methods/_helper.py"):
        assert due() == [{"helped"}, {"helped"}]
    monkeypatch.setattr(
        "blinkbench.runner.fingerprint.fingerprint", lambda name, **_: ["new"] * (name in OWN)
    )
    assert due() == [{"helped"}, {"helped"}]


def test_a_changed_metric_reruns_no_method(workdir):
    with changed(workdir / "metrics/own.py"):
        assert due() == [set(), {"helped", "dss"}]


def test_a_dependency_counts_and_an_unrelated_package_does_not(workdir, monkeypatch):
    write_files(workdir, {"site/other-1.dist-info/METADATA": "Name: other\nVersion: 1"})
    monkeypatch.syspath_prepend(workdir / "site")
    keys.dependencies.cache_clear()
    assert due() == [set(), set()]
    monkeypatch.setitem(keys.dependencies(), "scipy", "99")
    assert due() == [{"helped", "dss"}] * 2


def test_a_steps_key_has_every_package_that_it_imports():
    before = set()
    for step, packages in keys.PACKAGES.items():
        before = set(packages) if step == "study" else before | set(packages)
        source = (ROOT / f"blinkbench/pipeline/steps/{step}.py").read_bytes()
        imported = packages_imported(source, "blinkbench.pipeline.steps")
        # Those two describe the machine, and find a study's files.
        assert imported - {"pipeline", "leaderboard", "datasets"} <= before, step


def test_a_board_of_fewer_methods_is_collected_again(workdir):
    write_files(workdir, {"s.yaml": FILES["s.yaml"].replace("[helped, ", "[")})
    steps = [job.step for job in due_jobs("s.yaml", *UNTIL)]
    write_files(workdir, {"s.yaml": FILES["s.yaml"]})
    assert steps == ["collect"]


def test_an_entry_has_a_hash_of_the_methods_own_files(workdir):
    entry = read_entry(workdir / "results/s/entries/helped")
    files = ["methods/_helper.py", "methods/helped.py", "methods/weights.bin"]
    assert list(entry["made_with"]["files"]) == files
    assert str(workdir) not in json.dumps(entry)


@pytest.mark.parametrize(
    "file", ["work/simulator-1/truths.zip", "work/simulator-1/methods/dss/outputs.zip"]
)
def test_a_damaged_work_file_is_made_again(workdir, file):
    scores = Path("results/s/scores.parquet").read_bytes()
    os.truncate(path := workdir / "results/s" / file, 100)
    run_here("s.yaml", without=["paper"])
    assert path.stat().st_size > 100
    assert Path("results/s/scores.parquet").read_bytes() == scores


def test_a_full_disk_stops_the_run_and_is_no_result(tmp_path, monkeypatch):
    failing = "if recording.duration < 9: open('/dev/full', 'wb', 0).write(b'x')"
    if not Path("/dev/full").exists():
        pytest.skip("needs /dev/full")
    suite = {"s.yaml": FILES["s.yaml"].replace("own", "rrmse")}
    write_files(tmp_path, suite | {"methods/helped.py": METHOD.format(failing, "")})
    monkeypatch.chdir(tmp_path)
    with pytest.raises(Exception, match="stopped"):
        run_here("s.yaml", without=["paper"])
    assert [path.name for path in Path("results/s/entries").glob("*/entry.json")] == ["entry.json"]
    assert not Path("results/s/entries/helped/entry.json").exists()
