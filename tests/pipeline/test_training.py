"""Trained methods in the workflow: folds, caching, failures, and the model of everyone."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import InputError, NeedsError, get_method
from blinkbench.base import registry
from blinkbench.cli import main
from blinkbench.core.files import write_table
from blinkbench.leaderboard.entry import read_entry, write_entry
from blinkbench.leaderboard.files import read_table
from blinkbench.leaderboard.results import Results
from blinkbench.pipeline.plan import Request, plan_suites
from blinkbench.pipeline.training import deal
from blinkbench.verification.verify import verify
from tests.helpers import edit, write_files
from tests.recordings import recording
from tests.steps import due_jobs, run_here, steps_here

PEOPLE = ["sim001", "sim002", "sim003"]
SUITE = """
    datasets: {name: simulator, subjects: 3}
    preparation: {channels: [Fp1, Fp2, Cz]}
    conditions: [{kind: masked, duration: 10}, {kind: untouched}]
    methods: [memoriser]
    metrics: rrmse
    training: {folds: 3, time_limit: 3}
"""
MEMORISER = """
    import os
    import time
    import numpy as np
    from blinkbench import TrainedMethod

    class Memoriser(TrainedMethod):
        fault: str = ""

        def train(self, examples, folder):
            if self.fault == "raises":
                raise RuntimeError("out of GPU memory")
            if self.fault == "dies":
                os._exit(3)
            time.sleep(60 * (self.fault == "hangs"))
            if self.fault != "forgets":
                pairs = [[e.recording.data, e.truth] for e in examples if e.truth is not None]
                np.save(folder / "pairs.npy", pairs)
                seen = (f"{e.person}:{e.truth is None}" for e in examples)
                (folder / "seen").write_text(" ".join(seen))

        def load(self, folder):
            self._pairs = np.load(folder / "pairs.npy")

        def clean(self, recording):
            for mixed, truth in self._pairs:
                if np.array_equal(mixed, recording.data):
                    return truth * (np.nan if self.fault == "nan" else 1)
            return recording.data
"""


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("training"))
        patch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none",))
        write_files(Path(), {"s.yaml": SUITE, "methods/memoriser.py": MEMORISER})
        run_here("s.yaml")
        return Path.cwd()


@pytest.fixture
def workdir(finished, tmp_path, monkeypatch):
    monkeypatch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none",))
    monkeypatch.chdir(shutil.copytree(finished, tmp_path / "copy"))
    return Path.cwd()


def scores(folder="results/s"):
    return Results(Path(folder)).leaderboard.set_index("method")


@given(st.sets(st.text(max_size=3), min_size=1), st.integers(2, 9), st.integers(0, 9), st.randoms())
def test_everyone_is_in_one_fold_whatever_the_order(subjects, count, seed, random):
    folds = deal(subjects, count, seed)
    assert sorted(person for fold in folds for person in fold) == sorted(subjects)
    assert max(map(len, folds)) - min(map(len, folds)) <= 1
    assert deal(random.sample(2 * sorted(subjects), 2 * len(subjects)), count, seed) == folds


def test_memorising_gains_nothing_and_would_gain_all_without_the_folds(workdir):
    board = scores()
    assert board.loc["memoriser", "score"] == board.loc["none", "score"] > 0.1
    assert board.loc["memoriser", "trained_on"] == "other people"
    seen = sorted(path.read_text() for path in workdir.glob("results/s/work/fold-*/**/seen"))
    others = [[one for one in PEOPLE if one != out] for out in PEOPLE[::-1]]
    assert seen == [" ".join(f"{one}:False {one}:True" for one in two) for two in others]

    with steps_here():
        assert main(["train", "memoriser", "s.yaml", "--subjects", "2", "--cores", "1"]) == 0
    edit(Path("s.yaml"), "[memoriser]", "[{name: memoriser, params: {model: models/memoriser}}]")
    results = Results(run_here("s.yaml", without=()))
    assert results.by_subject("rrmse", ["masked"])["memoriser"].tolist()[:2] == [0, 0]
    assert scores().loc["memoriser", "trained_on"] == "2 of these 3"

    registry.use_workdir(workdir)
    raw = recording()
    assert get_method("memoriser").fit(raw).apply(raw).n_times == raw.n_times
    assert main(["train", "memoriser", "s.yaml"]) == 2  # it would replace that model
    assert main(["train", "memoriser", "s.yaml", "--out", "methods", "--overwrite"]) == 2


def test_a_second_run_trains_nothing_and_a_stopped_one_only_what_is_missing(workdir):
    assert {job.step for job in due_jobs("s.yaml")} == {"report"}
    # As a kill leaves it: half a model, and no receipt that the job ended.
    (workdir / "results/s/work/jobs/fold-2/train-memoriser/receipt.json").unlink()
    (workdir / "results/s/work/fold-2/models/memoriser/0/training.json").unlink()
    assert [job.batch for job in due_jobs("s.yaml") if job.step == "train"] == ["fold-2"]


def test_sessions_of_one_person_share_a_fold_across_datasets(workdir, monkeypatch):
    monkeypatch.setattr("blinkbench.pipeline.plan.available_subjects", lambda _, wanted: wanted)
    sets = "[{name: osf-eye}, {name: eegmmidb, subjects: 6}, {name: eegmmidb-rest, subjects: 9}]"
    edit(Path("s.yaml"), "{name: simulator, subjects: 3}", sets)
    jobs = plan_suites(Request("s.yaml"))["s"]["jobs"]
    folds = jobs["osf-eye-1/clean-memoriser"]["settings"]["folds"]
    assert len(folds) == 50 + 9  # of 59 + 15 sessions
    for person, fold in folds.items():
        trained = jobs[f"{fold}/train-memoriser"]["settings"]["subjects"]
        assert person not in trained and len(trained) >= 39


def test_a_narrowed_run_keeps_the_whole_suites_models(workdir):
    edit(Path("s.yaml"), "folds: 3", "folds: 2")
    (whole,), (part,) = (plan_suites(Request("s.yaml", subjects=n)).values() for n in ((), 2))
    assert set(whole["folds"]["memoriser"]).isdisjoint(part["folds"]["memoriser"])


@pytest.mark.parametrize(
    "choice", ["sweep: {model: [null, FOLDER]}", "by_subject: {sim001: {model: FOLDER}}"]
)
def test_no_row_falls_back_on_a_model_that_has_seen_everyone(workdir, choice):
    choice = choice.replace("FOLDER", "results/s/work/fold-1/models/memoriser/0")
    edit(Path("s.yaml"), "[memoriser]", f"[{{name: memoriser, {choice}}}]")
    with pytest.raises(InputError, match="a model for all of its rows and subjects, or none"):
        plan_suites(Request("s.yaml"))


def test_two_copies_of_a_dataset_are_not_trained_on(workdir):
    edit(Path("s.yaml"), "{name: simulator, subjects: 3}", "[broderick, broderick-openneuro]")
    jobs = plan_suites(Request("s.yaml"))["s"]["jobs"]
    assert "subjects of another dataset" in jobs["fold-1/train-memoriser"]["settings"]["refusal"]


def test_a_training_that_goes_wrong_says_how_and_the_other_rows_go_on(workdir):
    faults = {
        "raises": "RuntimeError: out of GPU memory",
        "dies": "exit code 3",
        "hangs": "limit of 3 s",
        "forgets": "saved nothing",
        "nan": "returned NaN",
    }
    sweep = json.dumps({"name": "memoriser", "subjects": "sim001", "sweep": {"fault": [*faults]}})
    edit(Path("s.yaml"), "[memoriser]", f"[{sweep}]")
    runs = Results(run_here("s.yaml")).runs.query("case == 'sim001/masked'").set_index("method")
    assert runs.loc["none", "status"] == "ok"
    for fault, words in faults.items():
        status, reason = runs.loc[f"memoriser+fault={fault}", ["status", "reason"]]
        assert (status, "training of memoriser failed" in reason) == ("failed", True)
        assert words in reason


def test_too_few_subjects_skip_the_row(workdir):
    edit(Path("s.yaml"), "folds: 3", "folds: 4")
    runs = Results(run_here("s.yaml")).runs.set_index("method")
    assert set(runs.loc["memoriser", "status"]) == {"skipped"}
    assert "4 folds need 4 subjects, not 3" in runs.loc["memoriser", "reason"].iloc[0]


def test_verify_trains_the_samples_fold_again(workdir, monkeypatch):
    monkeypatch.setattr("blinkbench.verification.verify._PERTURBATIONS", 0)
    entry = workdir / "results/s/entries/memoriser"
    content, runs = read_entry(entry), read_table(entry / "runs.csv")
    runs.loc[runs["case"] == "sim002/untouched", "status"] = "skipped"
    write_table(entry / "runs.csv", runs)
    write_entry(entry, content)
    with steps_here():
        found = verify(entry, ["simulator/sim002"], workdir, 1)
    assert [sentence.split()[-1] for sentence in found] == 2 * ["simulator/sim002/untouched."]


@pytest.mark.parametrize(
    ("card", "error", "words"),
    [
        (None, NeedsError, "Run: blinkbench train memoriser"),
        ({"format": 2}, InputError, "Upgrade blinkbench"),
        ({"method": "fcnn"}, InputError, "one of fcnn, not of memoriser"),
        ({"params": []}, InputError, "Cannot read the model"),
    ],
)
def test_a_missing_or_foreign_model_is_named(workdir, card, error, words):
    if card:
        folder = Path(
            shutil.copytree("results/s/work/fold-1/models/memoriser/0", "models/memoriser")
        )
        path = folder / "training.json"
        path.write_text(json.dumps(json.loads(path.read_text()) | card))
    registry.use_workdir(workdir)
    with pytest.raises(error, match=words):
        get_method("memoriser").fit(recording())


def test_a_model_brings_its_parameters_unless_others_are_given(workdir):
    folder = workdir / "results/s/work/fold-1/models/memoriser/0"
    edit(folder / "training.json", '"params": {}', '"params": {"fault": "x"}')
    registry.use_workdir(workdir)
    assert get_method("memoriser", model=folder).fit(recording()).fault == "x"
    assert get_method("memoriser", model=str(folder), fault="y").fit(recording()).fault == "y"


def test_the_template_passes_the_checks_and_is_short(tmp_path, capsys):
    assert main(["new-method", "my-net", "--trained", "--workdir", str(tmp_path)]) == 0
    assert main(["test-method", "my-net", "--workdir", str(tmp_path)]) == 0
    source = (tmp_path / "methods/my_net.py").read_text()
    assert source.count("\n") < 60 and "torch" not in source


def test_a_plug_ins_own_train_and_model_stay_its_own(tmp_path):
    source = """
        from blinkbench import Method

        class Old(Method):
            model: int = 3

            def train(self): ...

            def clean(self, recording):
                return recording.data
    """
    write_files(tmp_path, {"methods/old.py": source})
    registry.use_workdir(tmp_path)
    declared, raw = registry.describe_method("old"), recording()
    assert (declared["trained"], declared["trained_on"]) == (False, {})
    assert np.array_equal(get_method("old", model=4).fit(raw).apply(raw)[:][0], raw[:][0])
