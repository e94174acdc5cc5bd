"""--figure, --subjects and new-suite; a dry run; and a suite's key `figures`."""

from pathlib import Path

import pytest
from matplotlib.image import imread

from blinkbench import InputError
from blinkbench.cli import main
from blinkbench.pipeline.plan import Request, plan_suites
from blinkbench.pipeline.suite import find_suite
from tests.helpers import write_files
from tests.steps import due_jobs, run_here


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def plan(suite, **asked):
    (found,) = plan_suites(Request(suite, **asked)).values()
    return found


def subjects_of(found):
    jobs = [found["jobs"][f"{batch}/fetch"]["settings"] for batch in found["batches"]]
    return [subject for settings in jobs for subject in settings["subjects"]]


def test_a_figure_runs_only_what_it_needs_and_keeps_the_whole_suites_work():
    found = plan("paper-armbr", figures=["12"])
    assert found["methods"] == ["armbr"]
    assert {batch.partition("-")[0] for batch in found["batches"]} == {"nencki"}
    assert not set(found["batches"]) & set(plan("paper-armbr")["batches"])
    conditions = found["jobs"][f"{found['batches'][0]}/cases"]["settings"]["conditions"]
    assert [condition["name"] for condition in conditions] == ["erp"]


def test_subjects_by_count_or_by_name(caplog):
    found = plan("paper-specter-small", subjects=12)
    assert subjects_of(found)[:-1] == [f"S{number:03d}" for number in range(1, 13)]
    assert found["batches"][0] == "eegmmidb-1"  # a whole batch is shared with the whole suite
    assert not caplog.text
    assert subjects_of(plan("paper-armbr-small", subjects=["S030", "4"])) == ["S030", "S004"]
    assert "Some tests need 8 subjects, and stay open with 2." in caplog.text
    plan("quick", subjects=6, methods=["armbr", "dss", "mwf"])  # 3 * 2 / 2^7 < 0.05
    assert "Some tests need 7 subjects, and stay open with 6." in caplog.text


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("run quick --figure 6", "needs the suite of one paper"),
        ("run paper-armbr --figure 66", "Unknown figure"),
        ("run quick --subjects sim1", "Did you mean"),
        ("run quick --subjects 0", "at least one subject"),
        ("new-suite quick", "is taken"),
        ("new-suite ../up", "cannot be a name"),
        ("new-suite mine --from papr-armbr", "Did you mean 'paper-armbr'"),
    ],
)
def test_a_mistake_is_named(capsys, words, message):
    assert main(words.split()) == 2
    assert message in capsys.readouterr().err


def test_a_new_suite_is_a_copy_and_overwrites_nothing():
    assert main(["new-suite", "mine", "--from", "paper-specter"]) == 0
    assert Path("mine.yaml").read_bytes() == find_suite("paper-specter").read_bytes()
    assert main(["new-suite", "mine"]) == 2
    write_files(Path("lab"), {"s.yaml": "datasets: {name: d, local: eeg}", "eeg/a.edf": ""})
    assert main(["new-suite", "moved", "--from", "lab/s.yaml"]) == 0
    assert subjects_of(plan("moved.yaml", methods=["none"])) == ["a.edf"]


def test_a_dry_run_says_what_would_be_fetched(capsys):
    assert main(["run", "paper-armbr", "--figure", "12", "--subjects", "2", "--", "-n"]) == 0
    assert "It first fetches 2 of the subjects of nencki." in capsys.readouterr().out


def test_a_suite_that_can_judge_nothing_says_why_and_runs_no_method(caplog, capfd):
    write_files(Path(), {"s.yaml": "paper: specter2\ndatasets: simulator\nmethods: specter"})
    plan("s.yaml")
    assert "No claim of the paper can be judged, since no condition is named trials" in caplog.text
    suite = """
        paper: specter2
        datasets: {name: simulator, subjects: 1}
        conditions: {kind: trials, rest_limit: 5, least_rest: 6}
        methods: specter
    """
    write_files(Path(), {"s.yaml": suite})
    with pytest.raises(Exception, match="stopped"):
        run_here("s.yaml")
    assert "0 s of rest trials stay under the rest_limit of 5 µV" in capfd.readouterr().err


def test_the_look_and_the_example_can_be_set_and_that_reruns_no_method():
    suite = """
        paper: armbr
        datasets: {name: simulator, subjects: 2}
        preparation: {channels: [Fp1, Fp2, Cz]}
        conditions: {kind: masked, name: mixed, duration: 10}
        methods: [{name: armbr, params: {threshold: 100000}}]
        metrics: rmse
        figures: {%s}
    """
    write_files(
        Path(), {"s.yaml": suite % "examples: sim001", "red.mplstyle": "figure.facecolor: r"}
    )
    figures = run_here("s.yaml", figures=["7"]) / "figures"
    first, table = imread(figures / "fig-07.png"), (figures / "fig-07.csv").read_text("utf-8")
    page = (figures.parent / "report.html").read_text("utf-8")
    assert "ARMBR removed nothing in 2 of 2 cases with blinks." in page
    assert "mixtures of simulated, sim001" in page

    changed = "examples: sim002, width: 9, font_size: 6, style: red.mplstyle, stamp: false"
    write_files(Path(), {"s.yaml": suite % changed})
    assert {job.step for job in due_jobs("s.yaml", figures=["7"])} == {"collect", "paper"}
    run_here("s.yaml", figures=["7"])
    second = imread(figures / "fig-07.png")
    assert second.shape[1] / first.shape[1] == pytest.approx(9 / 18.3, abs=0.01)
    assert second[0, 0, :3].tolist() == [1, 0, 0]
    assert (figures / "fig-07.csv").read_text("utf-8") != table
    write_files(Path(), {"red.mplstyle": "figure.facecolor: b"})
    assert [job.step for job in due_jobs("s.yaml", figures=["7"])] == ["paper"]
    with pytest.raises(InputError, match="Unknown style"):
        write_files(Path(), {"s.yaml": suite % "style: gglot"})
        plan("s.yaml")
