import shutil
from pathlib import Path

import pytest

from tests.helpers import write_files
from tests.steps import run_here

FILES = {
    "tiny.yaml": """
        datasets: {name: simulator, subjects: 3}
        preparation: {channels: [Fp1, Fp2, Cz]}
        conditions: [{kind: masked, duration: 10}, {kind: real, duration: 30, twins: 1}]
        methods: [armbr, highpass]
        metrics: rrmse
        audit: 1
    """,
    "methods/twin_brother.py": """
        from blinkbench.methods import armbr

        class TwinBrother(armbr.Armbr):
            pass
    """,
}


@pytest.fixture(scope="session")
def tiny_run(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("tiny"))
        patch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none",))
        write_files(Path(), FILES)
        return run_here("tiny.yaml", without=["collect", "rank"])


@pytest.fixture
def published(tiny_run, tmp_path, monkeypatch):
    """Work in a folder with a method of one's own, as if `tiny` were a published board."""
    entries = tmp_path / "results/published/tiny/entries"
    shutil.copytree(tiny_run / "entries", entries, ignore=shutil.ignore_patterns(".*"))
    monkeypatch.setattr("blinkbench.leaderboard.entry.package_folder", lambda _: entries.parents[1])
    monkeypatch.chdir(tmp_path)
    write_files(tmp_path, FILES)
    return entries
