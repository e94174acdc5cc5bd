"""What users made with a release still works. tests/released/ holds it as it was written."""

import shutil

import numpy as np
import pandas as pd
import pytest

from blinkbench import SpatialFilter, get_method
from blinkbench.base import registry
from blinkbench.cli import main
from blinkbench.datasets.simulator import simulate
from blinkbench.leaderboard.agreement import values_of
from blinkbench.leaderboard.results import Results, leaderboard_of
from blinkbench.leaderboard.rows import leaderboard
from blinkbench.pipeline.steps.pages import run_report
from blinkbench.scoring.records import RUN_KEYS
from blinkbench.verification.check import check
from blinkbench.verification.verify import verify
from tests.helpers import ROOT, mark_by_threshold
from tests.result_folders import ranked
from tests.steps import run_here

RELEASED = ROOT / "tests" / "released"


@pytest.fixture(params=["566dd19", "86d1eed", "846b0d7"])
def release(request):
    return RELEASED / request.param


@pytest.fixture
def workdir(release, tmp_path, monkeypatch):
    shutil.copytree(release, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_suite_with_its_manifest_method_and_metric_gives_the_same_scores(
    release, workdir, monkeypatch
):
    monkeypatch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none", "oracle-spatial"))
    mark_by_threshold(monkeypatch)
    raw = simulate(900, duration=120).raw.pick(["Fp1", "Fp2", "Cz"])
    (workdir / "recordings").mkdir()
    raw.rename_channels({"Fp1": "left"}).save("recordings/p1_raw.fif")
    folder = run_here("suite.yaml")
    then, now = (
        pd.read_parquet(one / "scores.parquet").set_index(
            [*RUN_KEYS, "metric", "channel", "window"]
        )["value"]
        for one in (release / "results/suite", folder)
    )
    then = then.drop(["zero", "highpass", "gated-highpass"], level="method", errors="ignore")
    assert {"lab", "worst"} <= {part for key in then.index for part in key}
    np.testing.assert_allclose(now[then.index], then, rtol=1e-4, atol=1e-5)
    then, now = (Results(one).repeats for one in (release / "results/suite", folder))
    if len(then := then[then["method"].isin(now["method"])]):
        pd.testing.assert_frame_equal(in_order(now), in_order(then), rtol=1e-4, atol=1e-5)
    # The scores on real blinks have been corrected since, but the same runs have them.
    then, now = (Results(one).real for one in (release / "results/suite", folder))
    keys = then.loc[then["method"].isin(now["method"]), RUN_KEYS]
    assert len(keys.merge(now.dropna(subset="erp_kept"))) == len(keys)


def in_order(table):
    return table.sort_values(RUN_KEYS, kind="stable", ignore_index=True)


def test_a_result_folder_is_ranked_and_reported_again(release, workdir):
    folder = workdir / "results/suite"
    then = Results(folder).leaderboard.set_index("method")
    now = ranked(folder).leaderboard.set_index("method")
    names = {"html": "report.html", "markdown": "b.md", "latex": "b.tex", "contents": "f/c.txt"}
    run_report(tables=[folder / "runs.csv"], **{key: folder / name for key, name in names.items()})
    # The letters tell the ties, so few subjects get no interval, and the flags say more.
    kept = then.columns.drop(["group", "flags", *then.filter(regex="_(low|high)$")])
    assert all(new.startswith(old) for old, new in zip(then["flags"], now["flags"], strict=True))
    is_early = release.name != "846b0d7"
    if is_early:  # the share kept is now the subjects' median
        kept = kept.drop(then.filter(like="erp_kept").columns, errors="ignore")
    if is_early and "erp_kept" in then:
        real = Results(folder).real.groupby(["method", "subject"])["erp_kept"].mean()
        medians = real.groupby("method").median()
        np.testing.assert_allclose(now["erp_kept"][medians.index], medians, atol=1e-7)
    pd.testing.assert_frame_equal(now[kept], then[kept], check_exact=False)
    page = (folder / "report.html").read_text("utf-8")
    assert all(f"{score:.3f}" in page for score in then["score"])


def test_a_baseline_is_read_and_renewed_and_then_catches_a_change(workdir, monkeypatch, caplog):
    mark_by_threshold(monkeypatch)
    changes = check(workdir, ["my-method"], 1, accept=False)["my-method"]
    assert "of an earlier release" in caplog.text
    assert {one.condition for one in changes if one.baseline} <= {"real"}
    assert main(["check", "--methods", "my-method", "--accept"]) == 0
    assert main(["check", "--methods", "my-method"]) == 0
    source = workdir / "methods/my_method.py"
    source.write_text(source.read_text().replace("= 0.05", "= 0.5"))
    assert main(["check", "--methods", "my-method"]) == 1


@pytest.mark.parametrize("release", [RELEASED / "846b0d7"])
def test_entries_give_their_leaderboard_and_say_their_protocol(workdir):
    entries = sorted((workdir / "results/suite/entries").iterdir())
    then = Results(workdir / "results/suite").leaderboard.set_index("method").drop(columns="group")
    now = leaderboard(leaderboard_of(entries)).set_index("method")
    np.testing.assert_allclose(now.loc[then.index, "real_error"], then["real_error"], rtol=1e-6)
    np.testing.assert_allclose(now.loc[then.index, "score"], then["score"], rtol=1e-6)
    assert all(len(values_of(entry)) for entry in entries)
    said = verify(workdir / "results/suite/entries/mine", ["simulator/sim001"], workdir, 1)
    assert said == ["It was scored by protocol 2, and this is protocol 3."]


@pytest.mark.parametrize("release", [RELEASED / "846b0d7"])
def test_a_trained_model_does_what_it_did(workdir):
    registry.use_workdir(workdir)
    raw, gain = simulate(900, duration=30).raw.pick("eeg"), np.loadtxt("models/learner/gain.txt")
    cleaned = get_method("learner").fit(raw).apply(raw)
    assert 0 < gain < 0.99
    np.testing.assert_allclose(cleaned.get_data(), gain * raw.get_data(), atol=1e-12)


def test_a_saved_filter_does_what_it_did():
    expected = [
        [0.43786427, -0.46760201, 0.05761285],
        [-0.54457432, 0.54700611, 0.055813],
        [-0.14762157, -0.12279622, 1.01512962],
    ]
    found = SpatialFilter.load(RELEASED / "566dd19/filter.json").apply(np.eye(3))
    np.testing.assert_allclose(found, expected, atol=1e-8)


def test_a_cleaned_study_is_known_again_and_guarded(tmp_path, monkeypatch, capsys):
    shutil.copytree(RELEASED / "846b0d7/study", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    then = pd.read_csv("cleaned/a.csv")
    words = ["clean", "recordings", "cleaned", "--method", "armbr", "--cores", "1"]
    assert main(words) == 2  # it was filtered, as is no longer the default
    assert "(band: [1.0, 40.0])" in capsys.readouterr().err
    assert main([*words, "--band", "1,40", "--bad-channels", "Oz"]) == 2
    assert main([*words, "--band", "1,40"]) == 0
    pd.testing.assert_frame_equal(pd.read_csv("cleaned/a.csv"), then, atol=1e-6)
    assert not list(tmp_path.glob("cleaned/a.*kept*"))
