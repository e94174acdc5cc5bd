import shlex

import numpy as np
import pandas as pd
import pytest

import blinkbench
from blinkbench import InputError
from blinkbench.cleaning.compare import choose_excerpt
from blinkbench.cleaning.comparison import Comparison
from blinkbench.cli import main
from blinkbench.datasets.simulator import simulate
from blinkbench.runner.outcome import Outcome, RealScores
from tests.helpers import write_files

CHANNELS = ["Fp1", "Fp2", "F3", "F4", "Cz", "Pz"]


@pytest.fixture(scope="module")
def raw():
    return simulate(900, duration=90, sfreq=256).raw.pick(CHANNELS)


def test_the_command_ends_with_one_that_cleans(raw, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_files(tmp_path, {"methods/broken.py": "raise RuntimeError('<b>')"})
    raw.save("my file_raw.fif")
    words = ["--methods", "armbr,broken,gratton", "my file_raw.fif", "--band", "1,30", "--out", "o"]
    assert main(["compare", *words]) == 0
    printed = capsys.readouterr().out
    assert "WARNING: broken failed" in printed
    assert printed.count("Skipped: gratton needs an EOG") == 1
    board = pd.read_csv("o/leaderboard.csv").set_index("method")
    assert board["rank"].dropna().to_dict() == {"armbr": 1}
    assert board.loc["zero", ["real_error", "real_damage", "erp_kept"]].tolist() == pytest.approx(
        [1, 1, 0]
    )
    assert 0 < board.loc["armbr", "real_error_sd"] < board.loc["armbr", "real_error"] < 0.8
    page = (tmp_path / "o/report.html").read_text("utf-8")
    assert (page.count("<img "), "<b>" in page) == (4, False)

    command = shlex.split(printed.splitlines()[-1])
    assert command[2:5] == ["my file_raw.fif", "--band", "1,30"]
    assert main(command[1:]) == 0
    assert (tmp_path / command[5]).exists()


def test_a_long_recording_gives_an_excerpt_that_has_blinks_and_is_not_changed(raw):
    quiet = raw.copy().apply_function(lambda x: np.where(raw.times > 42, 0.1 * x, x))
    before = quiet.get_data()
    excerpt = choose_excerpt(quiet, 45, (1, 40), None)
    assert (excerpt.recording.sfreq, round(excerpt.recording.duration)) == (128, 45)
    assert excerpt.start + excerpt.found.blinks.peaks.max() / 128 < 42
    np.testing.assert_array_equal(quiet.get_data(), before)


def test_what_is_missing_is_named(raw):
    with pytest.raises(InputError, match=r"Too few blinks: 0 in 40 s.*No other stretch"):
        blinkbench.compare(raw.copy().apply_function(lambda x: 0.1 * x), duration=40)
    with pytest.raises(InputError, match="armbr"):
        blinkbench.compare(raw, ["ambr"])
    with pytest.raises(InputError, match="Raw, not ndarray"):
        blinkbench.compare(raw.get_data())


def test_leaders_are_told_apart_only_by_every_surrogate_and_by_the_blinks(raw):
    best = np.tile(np.linspace(0.01, 0.02, 12), (3, 1))
    errors = {
        "best": best,
        "mixed": best + np.resize([0.002, -0.001], 12),
        "lucky twin": best + np.array([[0.004], [0.004], [-0.001]]),
        "worse": best + 0.003,
        "none": best + 0.1,
    }

    def comparison(errors):
        outcomes = {
            name: Outcome(
                "ok", real=RealScores(error, np.zeros(3), np.full((3, 4), kept), None, None, None)
            )
            for (name, error), kept in zip(errors.items(), [0.5, 0.6, 0.95, 1, 1], strict=True)
        }
        declared = {m: {"fidelity": "control" if m == "none" else "ours"} for m in errors}
        return Comparison(choose_excerpt(raw, 60, (1, 40), None), outcomes, declared)

    found = comparison(errors)
    assert (found.best, found.alike) == ("lucky twin", ["best", "mixed"])  # it keeps the most
    assert "no winner among best, mixed and lucky twin" in str(found)
    assert "They keep 50% to 95% of an evoked response" in str(found)
    noisy = comparison(errors | {"worse": np.resize([0.1, -0.099], best.shape)})
    assert noisy.leaderboard.set_index("method").loc["worse", ["rank", "real_error"]].isna().all()
    assert (noisy.best, "The error of worse is undetermined" in str(noisy)) == ("lucky twin", True)
    blind = comparison(errors | {"none": -best})
    assert (blind.best, "cannot say which method is best" in str(blind)) == (None, True)
    useless = comparison(errors | {"none": best / 2})
    assert (useless.best, "No method had a lower error" in str(useless)) == (None, True)
