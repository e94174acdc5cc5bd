"""A newcomer's method among published entries, `verify`, and the review of a submission."""

import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from blinkbench import InputError
from blinkbench.cli import main
from blinkbench.core.files import write_table
from blinkbench.leaderboard.agreement import cut, disagreements, values_of
from blinkbench.leaderboard.entry import read_entry, write_entry
from blinkbench.leaderboard.files import read_table
from blinkbench.leaderboard.results import Results
from blinkbench.pipeline.steps.results import run_adopt
from publishing import boards, review
from tests.helpers import edit, write_files
from tests.steps import due_jobs, run_here, steps_here

pytestmark = pytest.mark.slow


def forge(entry, name="real.csv", change=lambda table: table, **content):
    """Change an entry, and its hashes to match."""
    before = read_entry(entry) | content
    table = (read_table if name.endswith("csv") else pd.read_parquet)(entry / name)
    write_table(entry / name, change(table))
    write_entry(entry, before)


def improved(table):
    return table.assign(squared_error=0.98**2 * table["squared_error"])


def test_a_copy_of_a_method_lands_on_its_scores_and_no_rival_is_run(published):
    edit(Path("tiny.yaml"), "metrics: rrmse", "metrics: cc")
    options = {"with_published": True, "subjects": ["sim003", "sim001"]}
    results = Results(run_here("tiny.yaml", without=(), **options))
    assert {path.name for path in (results.folder / "entries").iterdir()} == {
        "twin-brother",
        "none",
    }
    board = results.leaderboard.set_index("method")[
        ["score", "real_error", "erp_kept", "n_subjects"]
    ]
    np.testing.assert_allclose(board.loc["twin-brother"], board.loc["armbr"], atol=1e-4)
    assert set(board["n_subjects"]) == {2}
    for name in ("report.html", "leaderboard.md", "leaderboard.tex"):
        assert "on these 2 of their 3 subjects only" in (results.folder / name).read_text("utf-8")
    page = (results.folder / "leaderboard.md").read_text("utf-8")
    assert "twin-brother has rank 1 of 2" in page
    assert "That is only a first look" in page
    assert 'class="newcomer"' in (results.folder / "report.html").read_text("utf-8")

    write_files(Path(), {"methods/worse.py": WORSE})
    due = {(job.step, job.method) for job in due_jobs("tiny.yaml", **options)}
    assert due == {(step, "worse") for step in ("clean", "score")} | {
        (step, "") for step in ("collect", "rank", "report")
    }
    run_here("tiny.yaml", without=(), **options)
    assert "## Where worse loses most" in (results.folder / "leaderboard.md").read_text("utf-8")
    shown = read_table(results.folder / "figures/losses-2.csv")
    assert set(shown["case"]) == {"sim001/real", "sim003/real"}
    np.testing.assert_allclose(shown["output"], 0.9 * shown["input"], atol=1e-3)


WORSE = """
    from blinkbench import Method

    class Worse(Method):
        def clean(self, recording):
            return 0.9 * recording.data
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("duration: 30", "duration: 40", "recipes differ in conditions"),
        ("audit: 1", "seed: 1", "differ in .*seed"),
        ("subjects: 3", "subjects: 4", "lacks simulator/sim004. It has 3 subjects"),
        ("[armbr, highpass]", "[{name: twin-brother, label: armbr}]", "name armbr is taken"),
    ],
)
def test_other_cases_or_a_taken_name_are_refused_before_anything_runs(published, old, new, message):
    edit(Path("tiny.yaml"), old, new)
    with pytest.raises(InputError, match=message):
        run_here("tiny.yaml", only=["armbr"], with_published=True)
    assert not Path("results/tiny").exists()


def test_a_suite_without_entries_names_those_that_have_some(published):
    with pytest.raises(InputError, match="of quick are installed, only those of tiny"):
        run_here("quick", with_published=True)


def test_a_control_that_scores_otherwise_stops_the_mixing(published, tmp_path):
    control = Path(shutil.copytree(published / "none", tmp_path / "none"))
    forge(control, change=improved)
    with pytest.raises(InputError, match=r"nothing is mixed.*squared_error of none on simulator/"):
        run_adopt(control=control, published=tmp_path / "out", board="tiny", labels=["armbr"])
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("name", "change", "content", "message"),
    [
        ("real.csv", lambda t: t.assign(method="mwf"), {}, "rows of 'mwf', which are not its own"),
        ("real.csv", lambda t: t.assign(erp_kept="all"), {}, r"Cannot read .*real\.csv"),
        ("summary.parquet", lambda t: t.drop(columns="value"), {}, r"Cannot read .*summary"),
        ("runs.csv", lambda t: t, {"methods": {"armbr": {"name": 1}}}, "armbr.name: .*string"),
        ("runs.csv", lambda t: t, {"recipe": []}, "recipe: .*dictionary"),
    ],
)
def test_a_damaged_entry_is_refused(published, tmp_path, name, change, content, message):
    forge(published / "armbr", name, change, **content)
    with pytest.raises(InputError, match=message):
        cut(published / "armbr", ["simulator/sim001"], tmp_path / "out")


def test_rounding_is_tolerated_as_far_as_it_was_seen_to_reach(published):
    found = values_of(published / "armbr")
    is_error = found.index.isin(["squared_error"], "quantity")
    signs = np.resize([1, -1], len(found)) * ~found.index.isin(["all cases"], "case")
    wobbly, biased = found + 0.01 * is_error * signs, found - 0.01 * is_error
    assert disagreements(found * (1 + 1e-4), found) == []
    assert "squared_error of armbr" in disagreements(wobbly, found)[0]
    assert disagreements(wobbly, found, [2 * found - wobbly]) == []
    assert "on all cases" in disagreements(biased, found, [wobbly])[0]
    assert "Only one of them has" in disagreements(found.iloc[1:], found)[0]


def test_an_entry_holds_for_as_long_as_a_rerun_gives_its_scores(published, capsys, monkeypatch):
    monkeypatch.setattr("blinkbench.verification.verify._PERTURBATIONS", 1)
    edit(Path("tiny.yaml"), "subjects: 3", "subjects: 1")
    edit(Path("tiny.yaml"), ", {kind: real, duration: 30, twins: 1}", "")
    target = "results/tiny/entries/twin-brother"
    with steps_here():
        main(["run", "tiny.yaml", "--methods", "twin-brother", "--", f"{target}/entry.json"])
        edit(Path("methods/twin_brother.py"), "pass", "caveats = ('New.',)  # and a comment")
        assert main(["verify", target]) == 0
        edit(Path("methods/twin_brother.py"), "caveats", "clean = lambda _, r: r.data / 2\n    x")
        assert main(["verify", target]) == 1
    assert " of twin-brother on " in capsys.readouterr().out
    assert {path.name for path in Path("results").glob("*/")} == {"published", "tiny"}


@pytest.fixture
def reviewed(published, monkeypatch):
    monkeypatch.setitem(boards.BOARDS, "tiny", ())
    monkeypatch.setattr(boards, "set_up", lambda name, workdir: ("tiny.yaml", workdir))
    monkeypatch.setattr(review, "_SUBJECTS", 1)
    monkeypatch.setattr("blinkbench.verification.verify._PERTURBATIONS", 1)

    def commit():
        who = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
        for words in (["init"], ["add", "results"], [*who, "commit", "-m", "Entries"]):
            subprocess.run(["git", *words], check=True, capture_output=True)

    def run():
        with steps_here():
            return review.review("HEAD", cores=1)

    return commit, run


@pytest.mark.parametrize("is_honest", [True, False])
def test_a_new_entry_is_verified_and_its_board_is_shown(published, reviewed, is_honest):
    commit, run = reviewed
    shutil.move(published / "armbr", "aside")
    commit()
    assert run() == (True, "# Entries\n\nNo entry has changed.\n")
    shutil.move("aside", published / "armbr")
    if not is_honest:
        forge(published / "armbr", change=improved)
    is_sound, summary = run()
    assert (is_sound, "- armbr holds." in summary) == (is_honest, is_honest)
    assert ("squared_error of armbr" in summary) != is_honest
    assert "| 1 | armbr |" in summary


def test_a_baseline_that_moves_has_its_methods_entries_verified(published, reviewed):
    commit, run = reviewed
    forge(published / "armbr", change=improved)
    commit()
    write_files(Path("results/baseline"), {"armbr.yaml": ""})
    is_sound, summary = run()
    assert (is_sound, "- armbr fails." in summary, "- none" in summary) == (False, True, False)


def test_an_entry_that_changed_without_a_cause_fails_and_names_stay_text(published, reviewed):
    commit, run = reviewed
    commit()
    entry, name = published / "armbr", "<img src=x>|\n# [a](b)"
    declared = json.loads((entry / "entry.json").read_bytes())["methods"]["armbr"]
    for file in ("runs.csv", "real.csv", "summary.parquet", "erp.parquet"):
        forge(entry, file, lambda table: table.assign(method=name), methods={name: declared})
    is_sound, summary = run()
    assert not is_sound
    assert "though neither its method nor the recipe" in summary
    assert r"| 1 | \<img src=x\>\| # \[a\](b) |" in summary
