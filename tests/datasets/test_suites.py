"""Every dataset from its server to a leaderboard."""

import shutil
from types import SimpleNamespace

import pandas as pd
import pytest
import yaml

from blinkbench.cases.build import build_cases
from blinkbench.cases.prepare import prepare
from blinkbench.core.files import read_json
from blinkbench.datasets.runs import read_runs
from blinkbench.leaderboard.results import Results
from blinkbench.pipeline.steps.data import run_prepare
from blinkbench.pipeline.suite import load_suite
from blinkbench.report.wording import data_sentences
from blinkbench.storage import archive
from publishing import contact
from tests.helpers import cli
from tests.standins import TOKEN, lay_out, published, serving
from tests.standins.files import WRITERS
from tests.steps import run_here

# Each with the seconds of a run.
DATASETS = {
    "osf-eye": (["study03_p03", "study04_p03"], 48),
    "broderick": (["Subject1"], 20),
    "broderick-openneuro": (["sub-001"], 20),
    "armbr-semisynthetic": (["Sub1"], 15),
    "nencki": (["sub-01"], 50),
    "erpbci": (["s01"], 8),
    "klados": (["pair01_sim1", "pair01_sim2"], 15),
}
KINDS = ("spatial", "paired")
PAIRED = {"armbr-semisynthetic", "klados"}


def write_suite(folder, datasets, **more):
    kinds = [None, None] if more else KINDS
    for name in datasets:
        lay_out(folder, {name: DATASETS[name][0]}, DATASETS[name][1])
    suite = {
        "datasets": [
            {"name": name, "subjects": DATASETS[name][0], "conditions": kinds[name in PAIRED]}
            for name in datasets
        ],
        "conditions": [{"kind": kind, "duration": 8} for kind in KINDS],
        "methods": [],
        "metrics": ["rrmse"],
    }
    (folder / "small.yaml").write_text(yaml.safe_dump(suite | more))


def test_every_dataset_is_scored_and_a_person_counts_once(tmp_path, monkeypatch):
    write_suite(tmp_path, DATASETS)
    monkeypatch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none", "oracle-spatial"))
    monkeypatch.chdir(tmp_path)
    with serving(tmp_path) as server:
        for name, value in server.environment.items():
            monkeypatch.setenv(name, value)
        results = run_here("small.yaml")

    cases = pd.read_csv(results / "cases.csv").query("status == 'ok'")
    assert set(zip(cases["dataset"], cases["case"], strict=True)) == {
        (name, f"{subject}/{'paired' if name in PAIRED else 'spatial'}")
        for name, (subjects, _) in DATASETS.items()
        for subject in subjects
    }
    board = pd.read_csv(results / "leaderboard.csv").set_index("method")
    assert board.loc["oracle-spatial", "score"] < board.loc["none", "score"]
    assert board.loc["none", "n_subjects"] == 7  # in nine sessions


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    """Dryad's dataset, run by the command itself."""
    folder = tmp_path_factory.mktemp("suites")
    quick = {"paper": "armbr", "methods": ["armbr"]}  # a paper's suite adds no controls
    write_suite(folder, ["broderick"], **quick, conditions=[{"kind": "untouched", "name": "erp"}])
    with serving(folder) as server:
        done = cli("run", "small.yaml", "--cores", 1, cwd=folder, **server.environment)
        assert done.returncode == 0, done.stderr
        results = folder / "results/small"
        yield SimpleNamespace(done=done, folder=folder, results=results, server=server)


def test_the_user_sees_the_size_and_the_zip_is_fetched_once(finished):
    assert finished.done.stderr.startswith("broderick: 1 file to fetch, ")
    assert len(finished.server.asked("^/files/")) == 1


def test_results_tell_stand_ins_from_the_publishers_files(finished):
    provenance = read_json(finished.results / "provenance.json")
    assert all(dataset["manifest"]["stand_in"] for dataset in provenance["datasets"].values())
    vouchers = {file["vouched_by"] for file in provenance["data_hashes"].values()}
    assert vouchers == {"publisher"}
    assert "simulated, stand-in files" in (finished.results / "report.html").read_text("utf-8")

    results = Results(finished.results)
    assert "no hash" not in " ".join(data_sentences(results))
    next(iter(results.provenance["data_hashes"].values()))["vouched_by"] = "nobody"
    assert "For 1 file, no hash of the publisher" in " ".join(data_sentences(results))


def test_the_token_is_in_no_file_and_no_output(finished):
    assert finished.server.asked("/api/v2/files")[0].headers["Authorization"].endswith(TOKEN)
    assert TOKEN not in finished.done.stdout + finished.done.stderr
    files = [path for path in finished.folder.rglob("*") if path.is_file()]
    assert [path for path in files if TOKEN.encode() in path.read_bytes()] == []


def test_without_a_token_the_run_stops_at_once_with_the_ways_to_go_on(finished, tmp_path):
    environment = finished.server.environment | {"DRYAD_TOKEN": "", "BLINKBENCH_DATA": tmp_path}
    done = cli("run", finished.folder / "small.yaml", cwd=tmp_path, **environment)
    assert done.returncode == 2
    assert done.stderr.splitlines()[-1].startswith(
        "Error: Dryad lets no script download without a token"
    )


def test_finished_results_need_no_cache(finished):
    shutil.rmtree(finished.folder / "served-cache")
    before = len(finished.server.requests)
    done = cli(
        "run", "small.yaml", "--cores", 1, cwd=finished.folder, **finished.server.environment
    )
    assert (done.returncode, len(finished.server.requests)) == (0, before)


def test_an_unreadable_subject_is_left_out_with_the_reason(tmp_path, monkeypatch):
    def with_a_damaged_file(folder, subjects, write=WRITERS["armbr-semisynthetic"]):
        write(folder, subjects)
        next(folder.rglob("Sub1_Clean*")).write_text("damaged")

    monkeypatch.setitem(WRITERS, "armbr-semisynthetic", with_a_damaged_file)
    for name, value in lay_out(tmp_path, {"armbr-semisynthetic": 2}).items():
        monkeypatch.setenv(name, value)
    manifest = yaml.safe_load((tmp_path / "manifests/armbr-semisynthetic.yaml").read_text())
    run_prepare(
        hashes=None,
        prepared=tmp_path / "out.zip",
        manifest=manifest,
        subjects=["Sub1", "Sub2"],
        preparation={},
        local=None,
    )
    first, *others = (entry.facts for entry in archive.read(tmp_path / "out.zip"))
    assert first["reason"].startswith("Cannot use Sub1_Clean_EEG.mat")
    assert [facts["session"] for facts in others] == ["Sub2", "Sub2"]


@pytest.mark.parametrize("name", ["osf", "broderick", "broderick-openneuro", "klados"])
def test_a_datasets_suite_has_all_subjects_and_conditions_that_it_can_give(name):
    suite = load_suite(name)
    (choice,) = suite.datasets
    assert choice.chosen() == published(choice.name).all_subjects()
    assert ("paired" in {condition.kind for condition in suite.conditions}) == (name in PAIRED)


@pytest.mark.parametrize("is_real", [False, True])
@pytest.mark.parametrize("session", ["study01_p01", "study04_p03", "study05_p06"])
def test_osfs_cued_trials_give_every_condition_of_its_suites(tmp_path, request, session, is_real):
    WRITERS["osf-eye"](tmp_path, [session], 240, is_real and request.getfixturevalue("mirror"))
    runs = list(read_runs(published("osf-eye"), session, tmp_path))
    for suite in map(load_suite, ["osf"] if "05" in session else ["osf", "paper-specter"]):
        prepared = [prepare(run, suite.preparation) for run in runs]
        for condition in suite.matching(None):
            (case,) = build_cases(prepared, condition, suite.preparation.pass_band).values()
            if condition.kind == "untouched":  # ten blink trials
                assert case.n_blinks == pytest.approx(80, abs=3)


def test_a_suite_that_loses_a_condition_fails_and_says_why(tmp_path):
    environment = lay_out(tmp_path, {"eegmmidb": 1}, 12)
    suite = {"datasets": {"name": "eegmmidb", "subjects": 1}, "methods": [], "metrics": ["rrmse"]}
    (tmp_path / "s.yaml").write_text(
        yaml.safe_dump(suite | {"conditions": ["untouched", "masked"]})
    )
    done = cli("run", "s.yaml", "--cores", 1, cwd=tmp_path, **environment)
    assert done.returncode
    assert "eegmmidb has no case of the condition masked. S001/masked: Only 1" in done.stderr
    assert not (tmp_path / "results/s/leaderboard.csv").exists()


def test_the_weekly_contact_fetches_the_smallest_subject_alone(tmp_path, monkeypatch, capsys):
    lay_out(tmp_path, {"osf-eye": ["study01_p01", "study04_p03"]}, 240)
    lay_out(tmp_path, {"eeglab-sample": 1}, 20)
    for name in ("osf-eye", "eeglab-sample"):
        manifest = yaml.safe_load((path := tmp_path / f"manifests/{name}.yaml").read_text())
        subjects = {"subjects": ["study01_p01", "study04_p03"]} if name == "osf-eye" else {}
        path.write_text(yaml.safe_dump(manifest | subjects))
    with serving(tmp_path) as server:
        for name, value in server.environment.items():
            monkeypatch.setenv(name, value)
        assert contact.main(["osf-eye"]) == 0
        assert contact.main(["eeglab-sample"]) == 1
    said = capsys.readouterr().out
    assert "- osf-eye: every condition has a case of study04_p03." in said
    assert "**eeglab-sample failed.** eeglab-sample has no case of the condition" in said
    assert {path.name[:7] for path in tmp_path.glob("served-cache/osf-eye*/*/*.fdt")} == {"study04"}
