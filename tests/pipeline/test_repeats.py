"""Repeats and real blinks, from a suite file to the tables."""

from pathlib import Path

import pytest

from blinkbench.leaderboard.results import Results
from tests.helpers import write_files
from tests.steps import run_here

NOISY = """
    import numpy as np
    from blinkbench import Method

    class Noisy(Method):
        def clean(self, recording):
            return recording.data + {}.normal(0, 2e-5)
"""
FILES = {
    "s.yaml": """
        datasets: {name: simulator, subjects: 2}
        audit: 1
        preparation: {channels: [Fp1, Fp2, Cz]}
        conditions: [{kind: masked, duration: 10}, {kind: blink-free, duration: 10}, real]
        methods: [seeded, global, told]
        metrics: rrmse
        repeats: 3
    """,
    "methods/seeded.py": NOISY.format("np.random.default_rng(self.seed)"),
    "methods/told.py": """
        from blinkbench import Method

        class Told(Method):
            uses = ("events",)

            def clean(self, recording):
                return recording.data * (1 if recording.events else 0.5)
    """,
    "methods/global.py": NOISY.format("np.random"),
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("repeats"))
        write_files(Path(), FILES)
        return Results(run_here("s.yaml", without=()))


def test_only_methods_that_draw_are_repeated_and_only_on_mixtures(results):
    calls = results.runs.groupby(["condition", "method"])["calls"].max()
    assert calls["masked"][calls["masked"] > 1].to_dict() == {"global": 3, "seeded": 3}
    assert set(calls["blink-free"]) == {1}
    assert results.repeats["rrmse"].nunique() == 2 * 2 * 3
    first = results.repeats.query("repeat == 1 and method == 'seeded'")["rrmse"].mean()
    row = results.leaderboard.set_index("method").loc["seeded"]
    assert row["score"] == pytest.approx(first)
    assert row["score_seed_min"] < row["score_seed_max"]


def test_the_controls_have_their_known_scores_on_real_blinks(results):
    board = results.leaderboard.set_index("method")[["real_error", "real_damage", "erp_kept"]]
    assert board.loc["zero"].tolist() == pytest.approx([1, 1, 0])
    assert board.loc["none"].tolist()[1:] == pytest.approx([0, 1], abs=1e-5)
    assert board.loc["none", "real_error"] > 1
    gated = results.real.query("method == 'gated-highpass' and subject == 'sim001'")
    assert gated["erp_kept"].max() < 0.3  # the other subject's blinks are too small to find all
    assert len(results.real.query("method == 'none' and condition == 'real'")) == 2 * 2
    assert "injected just before each blink" in (results.folder / "report.html").read_text("utf-8")


def test_a_method_that_uses_events_has_an_unranked_row_without_them(results):
    board = results.leaderboard.set_index("method").loc[["told", "told+no-events"]]
    assert board["erp_kept"].tolist() == pytest.approx([1, 0.5], abs=1e-5)
    assert board["real_error_rank"].notna().tolist() == [True, False]
    assert set(results.runs.query("method == 'told+no-events'")["condition"]) == {
        "real",
        "real-audit",
    }


def test_the_first_subjects_are_audited_and_each_table_has_its_picture(results):
    validated = results.real.dropna(subset="true_squared_error")
    assert set(validated["case"]) == {"sim001/real-audit"}
    assert set(validated["method"]) == set(results.real["method"])
    pictures = {path.stem for path in (results.folder / "figures").glob("*.png")}
    assert {"responses", "average", "estimator-real-audit"} <= pictures
    assert "| rejecting trials |" in (results.folder / "leaderboard.md").read_text("utf-8")
