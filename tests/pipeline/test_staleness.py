"""After a change, exactly the jobs that depended on it are due."""

import json
import os
import shutil
from contextlib import chdir, contextmanager
from pathlib import Path

import pytest

import blinkbench
from blinkbench.entries.entry import read_entry
from blinkbench.pipeline.launch import launch
from blinkbench.pipeline.plan import Request
from tests.helpers import write_files
from tests.steps import due_jobs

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
READS = {
    "helped": "from . import _helper",
    # As a C library would: Python does not see the file being opened.
    "weighted": "Path(__file__).with_name('weights.bin').stat()",
    "packaged": "import ourlab.filters",
    "indirect": "import front; front.work()",
    "elsewhere": "open('models/gains.txt').read()",
    "declaring": "",
    "large": "open('results/large.bin', 'rb').close()",
}
DECLARED = {"declaring": "depends_on = ('models/w.h5', 'checkpoints/*.npy', Path('scripts'))"}
FILES = {
    "s.yaml": f"""
        paper: armbr  # which adds no controls
        datasets: {{name: simulator, subjects: 1}}
        preparation: {{channels: [Fp1, Cz]}}
        conditions: {{kind: masked, duration: 6}}
        methods: [{", ".join(READS)}]
        metrics: own
    """,
    **{
        f"methods/{name}.py": METHOD.format(code, DECLARED.get(name, ""))
        for name, code in READS.items()
    },
    "methods/_helper.py": "",
    "methods/weights.bin": "1",
    "models/gains.txt": "1",
    "models/w.h5": "1",
    "checkpoints/1.npy": "1",
    "scripts/inner/helper.py": "1",
    "results/large.bin": "1" * 17 * 2**20,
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
        patch.setenv("PYTHONPATH", str(folder / "site"))
        launch(Request("s.yaml"), folder, 2, UNTIL)
        # All that follows must hold without Snakemake's own records.
        shutil.rmtree(".snakemake")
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
        ("methods/packaged.py", {"packaged"}),
        ("methods/_helper.py", {"helped"}),
        ("site/ourlab/filters.py", {"packaged"}),
        ("models/gains.txt", {"elsewhere"}),
        ("models/w.h5", {"declaring"}),
        ("checkpoints/2.npy", {"declaring"}),
        ("scripts/inner/helper.py", {"declaring"}),
        ("results/large.bin", {"large"}),
        ("site/optional.py", {"indirect"}),
        ("methods/weights.bin", set(READS)),  # nothing tells which of its neighbours reads it
        ("methods/unrelated.py", set()),
        ("models/unrelated.txt", set()),
    ],
)
def test_a_changed_file_reruns_the_methods_that_used_it(workdir, file, methods):
    with changed(workdir / file):
        assert due() == [methods, methods]


def test_a_changed_metric_reruns_no_method(workdir):
    with changed(workdir / "metrics/own.py"):
        assert due() == [set(), set(READS)]


def test_a_library_reached_through_another_counts_and_is_recorded(workdir):
    made_with = json.loads((workdir / "results/s/provenance.json").read_bytes())["made_with"]
    assert made_with["indirect"]["libraries"]["back"] == "1.0"
    assert "back" not in made_with["helped"]["libraries"]
    old, new = (workdir / f"site/back-{version}.dist-info" for version in ("1.0", "2.0"))
    old.rename(new)
    assert due()[0] == {"indirect"}
    new.rename(old)


def test_no_method_depends_on_the_reports_templates(workdir):
    note = workdir / "results/s/work/jobs/simulator-1/clean-helped/note.json"
    used = [workdir / name for name in json.loads(note.read_bytes())["used"]["files"]]
    assert any(Path(blinkbench.__file__).samefile(path) for path in used if path.exists())
    template = Path(blinkbench.__file__).parent / "report" / "page.css"
    assert not any(template.is_relative_to(path) for path in used)


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("work/simulator-1/truths.zip", [set(READS), set(READS)]),
        ("work/simulator-1/methods/helped/outputs.zip", [{"helped"}, {"helped"}]),
        ("work/jobs/simulator-1/clean-helped/note.json", [{"helped"}, {"helped"}]),
        ("entries/helped/runs.csv", [set(), {"helped"}]),
    ],
)
def test_a_damaged_work_file_is_made_again(workdir, file, expected):
    with changed(workdir / "results/s" / file):
        assert due() == expected


def test_a_board_of_fewer_methods_is_collected_again(workdir):
    write_files(workdir, {"s.yaml": FILES["s.yaml"].replace("[helped, ", "[")})
    steps = [job.step for job in due_jobs("s.yaml", *UNTIL)]
    write_files(workdir, {"s.yaml": FILES["s.yaml"]})
    assert steps == ["collect"]


def test_an_entry_has_a_hash_of_the_methods_own_files(workdir):
    entries = [read_entry(workdir / "results/s/entries" / name) for name in READS]
    assert len({str(entry["made_with"]["files"]) for entry in entries}) == len(READS)
    assert str(workdir) not in json.dumps(entries)
