"""How scores on real blinks become ranks: the audit, noise, wild subjects, and the average."""

import numpy as np
import pandas as pd
import pytest

from blinkbench.leaderboard import validation
from blinkbench.leaderboard.erp import REJECTION, erp_table
from blinkbench.leaderboard.results import Leaderboard
from blinkbench.leaderboard.rows import main_error
from blinkbench.report import page, tables, verdict
from tests.result_folders import result_folder

PEOPLE = tuple(f"s{n}" for n in range(12))


def each(*values):
    return [values] * len(PEOPLE)


def test_a_row_that_fails_or_evades_the_audit_is_flagged_and_not_ranked(tmp_path):
    errors = {"none": 2, "honest": 0.25, "cheat": 0.09, "shy": 0.09, "lucky": 0.16}
    real = {name: each(error, 0, 1) for name, error in errors.items()}
    # The estimate, and after the three scores the true error and the floor, all as squares.
    mixtures = {
        "none": each(1.7, 0, 1, 2, 1, 1, 1, 0, -0.02),
        "honest": each(0.23, 0, 1, 0.25, 1, 1, 1, 0, -0.02),
        "lucky": each(0.11, 0, 1, 0.16, 1, 1, 1, 0, -0.02),
        "cheat": each(0.09, 0, 1, 0.25, 1, 1, 1, 0, -0.02),
        "shy": each(0.25, 0, 1, 0.25, 1, 1, 1, 0, -0.02)[:5] + ["skipped"] * 7,
    }
    results = result_folder(tmp_path, {}, PEOPLE, real={"real": real, "mixtures": mixtures})
    table = results.leaderboard.set_index("method")
    assert table["real_error_rank"].dropna().to_dict() == {"lucky": 1, "honest": 2}
    assert table["erp_kept_rank"].dropna().index.tolist() == ["lucky", "honest"]
    assert table.loc["cheat", "flags"] == "failed the validation; not ranked"
    assert table.loc["shy", "audit"] == validation.EVADED
    assert "did not pass validation: cheat" in " ".join(verdict.verdict(results))
    shown = list(tables.all_tables(results))[-1].cells.set_index("Method")
    assert shown.loc[validation.TRUTH].tolist()[:2] == ["below 0", "0.000"]


def test_a_board_without_an_audit_says_so(tmp_path):
    results = result_folder(
        tmp_path, {}, real={"real": {"none": each(2, 0, 1), "a": each(1, 0, 1)}}
    )
    assert "not validated" in verdict.verdict(results)[-1]


@pytest.mark.parametrize(("square", "noise"), [(-0.02, 0), (0.02, 0.1)])
def test_an_error_within_its_noise_is_undetermined_and_never_wins(tmp_path, square, noise):
    real = {
        "none": each(2, 0, 1),
        "faint": each(square, 0, 1, None, 1, 1, 1, noise),
        "plain": each(0.04, 0, 1, None, 1, 1, 1, 0.1),
    }
    results = result_folder(tmp_path, {}, PEOPLE, real={"real": real})
    row = results.leaderboard.set_index("method").loc["faint"]
    assert row[["real_error", "real_error_low", "real_error_rank"]].isna().all()
    assert row["flags"] == "error within its noise; not ranked"
    said = verdict.verdict(results)
    assert "plain has the lowest error: 0.20" in said[0]
    assert f"faint is undetermined: its estimated square, {square:.3f}" in " ".join(said)
    assert "| faint | undetermined |" in page.markdown(results, {})


def test_a_wild_subject_moves_no_row_and_too_much_is_as_wrong_as_too_little(tmp_path):
    kept = {
        "wild": [0.95] * 11 + [-40],
        "steady": [0.9] * 12,
        "both ways": [0.7, 1.3] * 6,
        "more": [1.2] * 12,
        "none": [1] * 12,
    }
    real = {name: [(1, 0, share) for share in shares] for name, shares in kept.items()}
    results = result_folder(tmp_path, {}, PEOPLE, real={"real": real})
    table = results.leaderboard.set_index("method").sort_values("erp_kept_rank")
    assert table.index.tolist()[:4] == ["wild", "steady", "more", "both ways"]
    assert table.loc["wild", ["erp_kept", "erp_kept_low", "erp_kept_high"]].tolist() == [0.95] * 3
    tests = results.statistics.query("family == 'pairs' and metric == 'erp_kept'")
    assert (tests["effect_size"] < 0).all()  # each test points the way of the ranks


def test_the_bias_is_what_subjects_have_in_common():
    rng, rows = np.random.default_rng(0), []
    biases = {("none", "all"): 5, ("none", "blink-free"): 0, ("m", "all"): 0.8, ("part", "all"): 0}
    for (method, trials), bias in biases.items():
        for subject in range(1 if method == "part" else 0, 100):
            count = 40 if trials == "all" else 30
            for channel, sign in enumerate([1, -1, 1, 1]):
                error = sign * bias + rng.normal(0, 2)
                rows.append(["d", subject, subject, "c", method, trials, channel, error, 2, count])
    board = Leaderboard([], {}, {}, [])
    names = "dataset subject case condition method trials channel error noise n_trials"
    board.erp = pd.DataFrame(rows, columns=names.split())
    table = erp_table(board, "c").set_index("method")
    assert table.index.tolist() == ["none", "m", REJECTION]
    assert table["bias"].tolist() == pytest.approx([5, 0.8, np.nan], abs=0.2, nan_ok=True)
    assert (table["bias_low"] <= [5, 0.8, 0]).all() and (table["bias_high"] > [5, 0.8, 0]).all()
    assert table[["noise", "trials_lost"]].to_numpy().tolist() == [[2, 0], [2, 0], [2, 0.25]]


@pytest.mark.parametrize(("true", "leaders"), [(0.26, ["honest", "flat"]), (0.24, ["flat"])])
def test_a_lead_that_the_true_errors_do_not_share_is_no_lead(tmp_path, true, leaders):
    squares = {"none": (2, 2), "honest": (0.25, 0.25), "flat": (true - 0.045, true)}
    mixtures = {name: each(a, 0, 1, b, 1, 1, 1, 0, 0) for name, (a, b) in squares.items()}
    results = result_folder(tmp_path, {}, PEOPLE, real={"mixtures": mixtures})
    assert main_error(results)[0].leaders == leaders
    flags = results.leaderboard.set_index("method")["flags"]["flat"]
    assert flags.startswith("ranked behind honest") == (len(leaders) == 2)
