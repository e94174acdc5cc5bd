"""Sweeps, methods tied to some cases, and the paper rule in the real workflow."""

import re

import numpy as np
import pytest

from blinkbench import InputError, get_method
from blinkbench.leaderboard.files import read_table
from blinkbench.papers.selection import where
from blinkbench.pipeline.plan import Request, plan_suites
from blinkbench.pipeline.suite import load_suite
from blinkbench.report import wording
from tests.helpers import cleaned, cli, copy_of_package, edit, write_files
from tests.paper_checks import run_steps
from tests.standins import lay_out


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    suite = {
        "paper": "cwt-tucker",
        "datasets": {"name": "simulator", "subjects": 2, "conditions": ["short", "unseen"]},
        "preparation": {"channels": ["Fp1", "Fp2", "Cz", "Oz"]},
        "conditions": [
            {"kind": "paired", "name": "short", "duration": 10},
            {"kind": "held-out", "name": "unseen", "duration": 20, "training": 10},
            "masked",
        ],
        "methods": [
            {
                "name": "highpass",
                "label": "swept",
                "sweep": [{"cutoff": [2, 9]}, {}],
                "by_subject": {"sim002": {"cutoff": 2}},
            },
            {"name": "armbr", "conditions": "un*", "subjects": "sim001"},
            "cwt-tucker",
        ],
        "metrics": "rmse",
    }
    with pytest.MonkeyPatch.context() as patch:
        return run_steps(tmp_path_factory.mktemp("sweeps"), patch, suite, {})


def test_each_point_of_a_sweep_is_a_row_with_its_own_output_and_score(results):
    assert set(results.runs["condition"]) == {"short", "unseen"}
    cases = where(results, "short")
    for sample, plain in zip(cases, (4, 2), strict=True):
        for label, cutoff in (("swept+cutoff=2", 2), ("swept+cutoff=9", 9), ("swept", plain)):
            expected = 1e6 * cleaned(get_method("highpass", cutoff=cutoff), sample.case.recording)
            np.testing.assert_allclose(sample.output(label), expected, atol=1e-3)
            score = cases.by_subject(cases.scores("rmse"), [label]).loc[sample.subject, label]
            errors = np.sqrt(np.mean((expected - sample.truth) ** 2, axis=1))
            assert score == pytest.approx(errors.mean(), rel=1e-5)
    assert results.methods["swept+cutoff=9"]["parameters"]["cutoff"] == 9


def test_a_tied_method_is_skipped_elsewhere_and_that_is_no_problem(results):
    runs = results.runs.query("method == 'armbr'").set_index("case")["status"]
    assert runs.pop("sim001/unseen") == "ok"
    assert runs.tolist() == ["skipped"] * 3
    assert "armbr" not in set(wording.problems(results)["what"])


def test_only_the_training_data_is_fitted_on(results):
    sample = where(results, "unseen").first
    online = get_method("armbr").fit(sample.case.training).apply(sample.case.recording).data
    np.testing.assert_allclose(sample.output("armbr"), 1e6 * online, atol=1e-3)
    assert np.abs(online - cleaned(get_method("armbr"), sample.case.recording)).max() > 1e-6
    refused = results.runs.query("method == 'cwt-tucker' and condition == 'unseen'")
    assert set(refused["reason"]) == {"cwt-tucker does not carry over to unseen data."}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("methods: {name: armbr, conditions: maksed}", "Did you mean 'masked'"),
        ("methods: {name: armbr, subjects: nobody}", "Unknown subject 'nobody'"),
        ("methods: {name: armbr, sweep: {alpha: [1, -1]}}", "alpha"),
        ("methods: {name: armbr, sweep: {alpha: [1, 1]}}", r"'armbr\+alpha=1' is already in use"),
        ("methods: {name: armbr, by_subject: {sim001: {alfa: 1}}}", "Did you mean 'alpha'"),
        ("paper: nature", "paper: Input should be 'armbr'"),
        ("suites: quick", "either datasets, or a list of other suites"),
    ],
)
def test_a_faulty_protocol_is_refused_before_any_job(tmp_path, monkeypatch, text, message):
    monkeypatch.chdir(tmp_path)
    write_files(tmp_path, {"s.yaml": f"datasets: {{name: simulator, subjects: 1}}\n{text}"})
    with pytest.raises(InputError, match=message):
        plan_suites(Request("s.yaml"))


def test_papers_plans_all_five(tmp_path):
    environment = lay_out(tmp_path, {"eegmmidb": 1, "eeglab-sample": 1}, 5)
    done = cli("run", "papers-small", "--", "--dry-run", cwd=tmp_path, **environment)
    planned = set(re.findall(r"results/([\w-]+)/claims\.csv", done.stdout + done.stderr))
    assert planned == set(load_suite("papers-small").suites)
    assert {name.removesuffix("-small") for name in planned} == set(load_suite("papers").suites)
    assert len(planned) == 5


def test_editing_a_figure_redraws_it_and_reruns_no_method(tmp_path):
    package = copy_of_package(tmp_path / "site")
    suite = """
        paper: cwt-tucker
        datasets: {name: simulator, subjects: 1}
        preparation: {channels: [Fp1, Fp2, Cz]}
        conditions: {kind: epoch, duration: 4}
        methods: {name: cwt-tucker, sweep: {threshold: [1.5]}}
        metrics: rmse
    """
    write_files(tmp_path, {"mine.yaml": suite})
    done = cli("run", "mine.yaml", cwd=tmp_path, PYTHONPATH=package.parent)
    assert done.returncode == 0, done.stderr
    results = tmp_path / "results" / "mine"
    count = len(read_table(results / "claims.csv"))
    assert f"This run judges {count - 3} of {count} claims" in done.stdout
    assert read_table(results / "claims.csv")["ours"][0] == "No output of awica."
    assert "Not made: fig-03. No output of awica." in (results / "report.html").read_text()

    stored = {path: path.stat().st_mtime_ns for path in (results / "work").rglob("*.zip")}
    edit(package / "papers" / "cwt_tucker" / "figures.py", "Share of range", "Edited")
    assert cli("run", "mine.yaml", cwd=tmp_path, PYTHONPATH=package.parent).returncode == 0
    assert "Edited" in (results / "figures" / "fig-04.csv").read_text()
    assert stored == {path: path.stat().st_mtime_ns for path in stored}
