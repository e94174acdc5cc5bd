"""A run loses neither good results nor what the user has put among them."""

import shutil
from pathlib import Path

import pytest

from blinkbench import BlinkbenchError
from blinkbench.leaderboard.results import Results
from blinkbench.pipeline.plan import Request, plan_suites
from tests.helpers import edit, write_files
from tests.steps import run_here

SUITE = """
    datasets: {name: simulator, subjects: 3}
    conditions: {kind: masked, duration: 10}
    methods: armbr
    metrics: rrmse
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none",))
    write_files(tmp_path, {"s.yaml": SUITE})
    return run_here("s.yaml")


def shown(folder):
    files = [*folder.glob("*.*"), *folder.glob("entries/*/*")]
    return {path: path.read_bytes() for path in files if path.is_file()}


def test_a_run_on_fewer_subjects_goes_beside_the_fuller_results(folder):
    before = shown(folder)
    run_here("s.yaml", subjects=2)
    assert shown(folder) == before
    assert Results(folder.with_name("s-first-2")).cases["subject"].nunique() == 2
    run_here("s.yaml", subjects=4)
    assert Results(folder).cases["subject"].nunique() == 4


@pytest.mark.parametrize(
    ("earlier", "asked", "is_beside"),
    [(None, ["3"], True), (["fig-03"], ["4"], True), (["fig-03"], ["3", "4"], False)],
)
def test_a_run_on_fewer_figures_does_too(tmp_path, monkeypatch, earlier, asked, is_beside):
    monkeypatch.chdir(tmp_path)
    figures = f', "figures": {earlier}'.replace("'", '"') if earlier else ""
    provenance = f'{{"datasets": {{}}{figures}}}'
    write_files(tmp_path, {"results/paper-cwt-tucker/provenance.json": provenance})
    (name,) = plan_suites(Request("paper-cwt-tucker", figures=asked))
    assert name == "paper-cwt-tucker" + f"-fig-0{asked[0]}" * is_beside


def test_a_job_that_fails_leaves_the_last_results(folder, monkeypatch):
    def fail(*given, **more):
        raise OSError("The disk is full.")

    before = shown(folder)
    edit(Path("s.yaml"), "duration: 10", "duration: 12")
    with monkeypatch.context() as patch, pytest.raises(BlinkbenchError):
        patch.setattr("blinkbench.pipeline.steps.results.write_entry", fail)
        run_here("s.yaml")
    assert shown(folder) == before
    assert Results(run_here("s.yaml")).cases["seconds"].max() == 12


def test_edits_and_other_files_are_kept(folder):
    mine = {"leaderboard.csv": "edited", "entries/armbr/notes.txt": "notes"}
    write_files(folder, mine)
    shutil.rmtree(folder / "work")
    assert "armbr" in list(Results(run_here("s.yaml")).leaderboard["method"])
    assert [path.name for path in folder.rglob("*.kept*")] == ["leaderboard.kept.csv"]
    assert (folder / "leaderboard.kept.csv").read_text() == "edited"
    assert (folder / "entries/armbr/notes.txt").read_text() == "notes"
