"""After a change, exactly the jobs that depended on it are due."""

import json
import os
import subprocess
import sys
from contextlib import chdir, contextmanager
from pathlib import Path

import pytest

import blinkbench
from blinkbench.pipeline.plan import plan_jobs
from blinkbench.pipeline.schedule import schedule
from tests.helpers import write_files

METHOD = """
    from pathlib import Path
    from blinkbench import Method

    class Mine(Method):
        model: str = ""

        def clean(self, recording):
            {}
            return recording.data
"""
READS = {
    "helped": "from . import _helper",
    # As a C library would: Python does not see the file being opened.
    "weighted": "Path(__file__).with_name('weights.bin').stat()",
    "packaged": "import ourlab.filters",
    "indirect": "import front; front.work()",
    "elsewhere": "open('models/gains.txt').read()",
}
FILES = {
    "s.yaml": f"""
        paper: armbr  # which adds no controls
        datasets: {{name: simulator, subjects: 1}}
        preparation: {{channels: [Fp1, Cz]}}
        conditions: {{kind: masked, duration: 6}}
        methods: [{", ".join(READS)}]
        metrics: own
    """,
    **{f"methods/{name}.py": METHOD.format(code) for name, code in READS.items()},
    "methods/_helper.py": "",
    "methods/weights.bin": "1",
    "models/gains.txt": "1",
    "metrics/own.py": """
        from blinkbench import define_metric

        @define_metric(formula="", best=0)
        def own(reference, estimate):
            return reference[:, 0]
    """,
    "site/ourlab/__init__.py": "",
    "site/ourlab/filters.py": "",
    "site/front/__init__.py": """
        def work():
            __import__("back")
            try:
                import optional
            except ImportError:
                pass
    """,
    "site/back/__init__.py": "",
    **{f"site/{n}-1.0.dist-info/RECORD": f"{n}/__init__.py,,\n" for n in ("front", "back")},
    **{f"site/{n}-1.0.dist-info/METADATA": f"Name: {n}\nVersion: 1.0" for n in ("front", "back")},
}


@pytest.fixture(scope="module")
def workdir(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stale")
    write_files(folder, FILES)
    with chdir(folder), pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder / "site")
        jobs = plan_jobs("s.yaml")[:-1]
        wiring = schedule(jobs).config["jobs"]
        for job in jobs:
            settings = wiring[job.log]["input"]["settings"]
            command = [sys.executable, "-P", "-m", "blinkbench.pipeline.execute", settings]
            subprocess.run(
                command, env=os.environ | {"PYTHONPATH": str(folder / "site")}, check=True
            )
        yield folder


def due(step):
    jobs = schedule(plan_jobs("s.yaml")[:-1]).due
    return {job.wildcards.get("method") for job in jobs if job.step == step}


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


@pytest.mark.parametrize(
    ("file", "methods"),
    [
        ("methods/packaged.py", {"packaged"}),
        ("methods/_helper.py", {"helped"}),
        ("site/ourlab/filters.py", {"packaged"}),
        ("models/gains.txt", {"elsewhere"}),
        ("site/optional.py", {"indirect"}),
        ("methods/weights.bin", set(READS)),  # nothing tells which of its neighbours reads it
        ("methods/unrelated.py", set()),
        ("models/unrelated.txt", set()),
    ],
)
def test_a_changed_file_reruns_the_methods_that_used_it(workdir, file, methods):
    with changed(workdir / file):
        assert due("clean") == due("score") == methods
    assert not due("collect")


def test_a_changed_metric_reruns_no_method(workdir):
    with changed(workdir / "metrics/own.py"):
        assert (due("clean"), due("score")) == (set(), set(READS))


def test_a_library_reached_through_another_counts_and_is_recorded(workdir):
    made_with = json.loads((workdir / "results/s/provenance.json").read_bytes())["made_with"]
    assert made_with["indirect"]["libraries"]["back"] == "1.0"
    assert "back" not in made_with["helped"]["libraries"]
    old, new = (workdir / f"site/back-{version}.dist-info" for version in ("1.0", "2.0"))
    old.rename(new)
    assert due("clean") == {"indirect"}
    new.rename(old)


def test_no_method_depends_on_the_reports_templates(workdir):
    receipt = workdir / "results/s/work/jobs/simulator-1/clean-helped/receipt.json"
    used = [workdir / name for name in json.loads(receipt.read_bytes())["dependencies"]["files"]]
    assert any(Path(blinkbench.__file__).samefile(path) for path in used if path.exists())
    template = Path(blinkbench.__file__).parent / "report" / "page.css"
    assert not any(template.is_relative_to(path) for path in used)


@pytest.mark.parametrize(("file", "each"), [("methods/_helper.py", 6), ("methods/weights.bin", 1)])
def test_the_methods_that_are_due_share_the_cores(workdir, file, each):
    with changed(workdir / file):
        assert schedule(plan_jobs("s.yaml")[:-1], 6).config["cores_per_method"] == each
