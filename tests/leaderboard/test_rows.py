"""The leaderboard and its tests, from made-up results."""

import numpy as np
import pandas as pd
import pytest

from blinkbench import InputError
from blinkbench.leaderboard.files import read_table
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import leaderboard
from blinkbench.scoring.scores import Scores
from tests.result_folders import result_folder

NONE = {"none": [(0.8, 0.6), (0.7, 0.5), (0, 0)]}


def board(folder, options=None, **outcomes):
    return result_folder(folder, NONE | outcomes, **options or {}).leaderboard.set_index("method")


def test_the_score_is_the_mean_over_contaminated_conditions_and_controls_are_unranked(tmp_path):
    table = board(
        tmp_path, worse=[(0.9, 0.9), (0.9, 0.9), (0, 0)], good=[(0.1, 0.2), (0.3, 0.4), (0.5, 0.7)]
    )
    assert table.index.tolist() == ["good", "worse", "none"]
    assert table["rank"].dropna().to_dict() == {"good": 1, "worse": 2}
    columns = ["score", "rrmse_masked", "damage", "n_subjects", "seconds", "ok", "undefined"]
    assert table.loc["good", columns].tolist() == pytest.approx([0.25, 0.15, 0.6, 2, 0.1, 6, 0])
    assert table[["score_low", "score_high"]].isna().all(axis=None)  # of two subjects
    assert table["flags"].tolist() == ["", "", ""]


def test_the_damage_between_blinks_comes_from_the_cases_that_have_such_samples(tmp_path):
    between = ("rrmse", "all", "artifact-free", {"m": [(0.2, 0.4)], "none": [(0, 0)]})
    table = board(tmp_path, {"more": [between]}, m=[(0.5, 0.5), (0.5, 0.5), (0, 0)])
    assert table.loc["m", ["damage_between", "damage"]].tolist() == pytest.approx([0.3, 0])


def test_r_is_that_of_the_affected_channels_of_untouched_recordings(tmp_path):
    def rows(value):
        return {"m": [(9, 9), (9, 9), (9, 9), (value, value)]}

    more = [
        ("seminormalized_r", region, window, rows(base + step))
        for region, base in (("all", 0.1), ("blink-affected", 0.3), ("less-affected", 0.6))
        for window, step in (("whole", 0), ("blink", 0.01), ("non-blink", 0.02))
    ]
    table = board(tmp_path, {"more": more}, m=[(0.5, 0.5)] * 4)
    assert table.loc["m", ["r_blink", "r_non_blink"]].tolist() == pytest.approx([0.31, 0.32])
    assert "seminormalized_r" not in table


@pytest.mark.parametrize("metric", ["snr", "cc"])
def test_where_higher_is_better_a_failure_counts_as_the_lower_value(tmp_path, metric):
    values = {"none": [(0.4, 0.5)], "good": [(0.9, "failed")], "bad": [(0.1, "failed")]}
    options = {"more": [(metric, "all", "whole", values)]}
    table = result_folder(tmp_path, values, **options).leaderboard.set_index("method")
    assert table.loc[["good", "bad"], metric].tolist() == pytest.approx([0.7, 0.1])


def test_with_a_target_a_failure_counts_as_the_value_further_from_it(tmp_path):
    values = {"none": [(1.5, 1.5)], "near": [(0.9, "failed")], "far": [(0.2, "failed")]}
    results = result_folder(tmp_path, values, more=[("psd_ratio:9Hz", "all", "whole", values)])
    assert results.mean("psd_ratio:9Hz", ["masked"])["near"] == 0.9  # doing nothing is no penalty
    results = Results(tmp_path)
    results.metrics["psd_ratio"]["compares"] = "truth"
    means = results.mean("psd_ratio:9Hz", ["masked"])
    assert means[["near", "far"]].tolist() == pytest.approx([1.2, 0.2])


def test_the_worst_case_of_a_failure_is_the_worst_score_on_its_case(tmp_path):
    table = board(
        tmp_path,
        frail=[(0.1, "failed"), (0.1, 0.1)],
        steady=[(0.3, 0.3), (0.3, 0.3)],
        wild=[(9, 2.1), (0.5, 0.5)],
    )
    assert table.loc["frail", ["score", "score_worst"]].tolist() == pytest.approx([0.225, 0.6])
    assert table.loc[["frail", "steady"], ["rank", "rank_worst"]].to_numpy().tolist() == [
        [1, 2],
        [2, 1],
    ]
    assert table.loc["steady", "score_worst"] == pytest.approx(0.3)


def test_the_spread_over_seeds_is_that_of_whole_scores_and_of_single_cases(tmp_path):
    first = [(0.2, 0.4), (0.2, 0.4)]
    repeats = [{"m": first}, {"m": [(0.6, 0.4), (0.2, 0.2)]}, {"m": [(0.2, 0.3), (0.2, 0.3)]}]
    table = board(tmp_path, {"repeats": repeats}, m=first, fixed=first)
    columns = ["score_seed_min", "score_seed_max", "case_seed_range"]
    assert table.loc["m", ["score", *columns]].tolist() == pytest.approx([0.3, 0.25, 0.35, 0.4])
    assert table.loc["fixed", columns].isna().all()


def test_real_errors_are_averaged_as_squares_and_each_measure_has_its_own_rank(tmp_path):
    real = {
        "none": [(4, 0, 1), (4, 0, 1)],
        "a": [(-0.1, 0.3, 1.3), (0.6, 0.5, 1.1)],
        "b": [(0.36, 0.1, 0.9), (0.36, 0.1, 0.9)],
        "frail": [(0.5, 0.2, 0.5), "failed"],
        "choosy": [(0.1, 0, 1), "skipped"],
    }
    four = real | {"a": [(0.81, 0, 1)] * 2}
    results = result_folder(tmp_path, {}, real={"real": real, "four": four})
    table = results.leaderboard.set_index("method")
    assert table.index.tolist() == ["a", "b", "frail", "choosy", "none"]
    assert table["real_error"].tolist() == pytest.approx([0.5, 0.6, 1.5, np.nan, 2], nan_ok=True)
    assert table["real_damage"].tolist()[:3] == pytest.approx([0.4, 0.1, 0.2])
    ranks = table[["real_error_rank", "real_damage_rank", "erp_kept_rank"]].dropna()
    assert ranks.to_numpy().tolist() == [[1, 3, 2], [2, 1, 1], [3, 2, 3]]
    assert table.loc["a", "real_error:four"] == pytest.approx(0.9)
    assert table["real_error:four_letters"].tolist() == ["a", "a", "a", "", ""]
    assert table.loc["b", "real_error_median"] == pytest.approx(0.6)
    assert table["flags"].tolist()[1:4] == ["", "failed in 2 of 4", "skipped in 2 of 4; not ranked"]
    assert table.loc["a", "seconds"] == 0.1
    tests = results.statistics.query("family == 'leader' and condition == 'real'")
    kept = tests.set_index(["metric", "method_a", "method_b"])["effect_size"]["erp_kept"]
    assert kept["b", "a"] == -1  # nearer to 1, although lower


def test_a_failure_never_pays(tmp_path):
    table = board(
        tmp_path,
        good=[(0.1, "failed"), (0.1, 0.1), (0.4, "timeout")],
        bad=[(2.0, "timeout"), (2.0, 2.0), (0, 0)],
        dead=[("failed",) * 2] * 3,
    )
    assert table.loc["good", ["rrmse_masked", "damage"]].tolist() == pytest.approx(
        [(0.1 + 0.6) / 2, 0.4]
    )
    assert table.loc["bad", "score"] == 2
    assert table.loc["good", "flags"] == "failed in 2 of 6"
    assert table.loc["dead", "flags"] == "failed in 6 of 6; not ranked"


@pytest.mark.parametrize(
    ("offered", "uses"),
    [({}, "positions"), ({"n_eog": 1}, "EOG, positions"), ({"n_events": 1}, "positions, events")],
)
def test_a_method_is_said_to_use_only_what_the_data_offer(tmp_path, offered, uses):
    table = board(tmp_path, {"offered": offered, "uses": ["EOG", "positions", "events"]})
    assert table.loc["none", "uses"] == uses


def test_undefined_values_are_counted_once_and_every_status_has_its_column(tmp_path):
    more = [("rrmse", *where, NONE) for where in (("less-affected", "whole"), ("all", "blink"))]
    more += [("rrmse", "all", "non-blink", NONE), ("rrmse", "blink-affected", "whole", NONE)]
    table = board(tmp_path, {"more": more, "undefined": 1}, dead=[("failed",) * 2])
    assert table["undefined"].to_dict() == {"dead": 0, "none": 4}
    assert table.loc["dead", ["ok", "skipped", "failed", "timeout"]].tolist() == [0, 0, 2, 0]


def test_an_undefined_value_on_real_blinks_is_not_dropped(tmp_path):
    result_folder(tmp_path, {}, real={"real": {"none": [(4, 0, 1)] * 2, "a": [(1, 0, 1)] * 2}})
    twins = pd.read_csv(tmp_path / "real.csv", dtype={"subject": str}, keep_default_na=False)
    pd.concat([twins, twins[-1:].assign(twin=2, erp_kept=np.nan)]).to_csv(tmp_path / "real.csv")
    table = Results(tmp_path).real_by_subject("erp_kept", "real")
    assert table.attrs["undefined"] == ["a"]
    assert table.index.tolist() == [("d", "01"), ("d", "NA")]


def test_a_method_that_skipped_a_mixture_is_not_ranked(tmp_path):
    table = board(tmp_path, choosy=[(0.1, "skipped"), (0.1, 0.1), (0, 0)], plain=[(0.5, 0.5)] * 3)
    assert table["rank"].dropna().to_dict() == {"plain": 1}
    assert table.loc["choosy", ["score", "score_low", "score_high"]].isna().all()


def test_a_persons_sessions_are_averaged_first(tmp_path):
    outcomes = {"none": [(1, 1, 1)], "m": [(0.1, 0.3, 0.6)]}
    row = result_folder(tmp_path, outcomes, ("a", "a", "b")).leaderboard.iloc[0]
    assert (row["score"], row["n_subjects"]) == (pytest.approx(0.4), 2)


def test_groups_hold_the_methods_that_the_tests_cannot_separate(tmp_path):
    base, step = np.linspace(0.2, 0.3, 9), np.arange(1, 10) / 1000
    outcomes = {
        "none": [base + 1],
        "best": [base],
        "near": [base + step * np.resize([1, -1], 9)],
        "far": [base + 0.1 + step],
        "last": [base + 0.2],
    }
    found = result_folder(tmp_path, outcomes, tuple("abcdefghi"))
    assert found.leaderboard["letters"].tolist() == ["a", "a", "b", "c", ""]
    tests = found.statistics.query("condition == 'contaminated' and metric == 'rrmse'")
    p = tests.set_index(["family", "method_a", "method_b"])["p_holm"].to_dict()
    assert p["leader", "best", "far"] == pytest.approx(3 * 2 / 512)
    assert p["pairs", "best", "far"] == pytest.approx(3 * 2 / 512)
    assert p["baseline", "far", "none"] == pytest.approx(4 * 2 / 512)


def test_seven_subjects_separate_nothing_among_five_methods_and_are_said_to_be_too_few(tmp_path):
    # They give p = 1/64 at best: enough for three tests, but not for four.
    outcomes = {name: [np.arange(1, 8) * size] for size, name in enumerate([*"abcde", "none"], 1)}
    found = result_folder(tmp_path, outcomes, tuple("1234567"))
    assert found.leaderboard["letters"][:5].tolist() == ["a"] * 5
    tests = found.statistics.query("metric == 'rrmse'").set_index("family")
    assert set(tests.loc["all", "note"]) == {""}
    assert set(tests.loc["pairs", "note"]) == {"too few subjects to reach 0.05"}


def test_a_later_format_is_refused(tmp_path):
    (tmp_path / "provenance.json").write_text('{"format": 99}')
    with pytest.raises(InputError, match="Upgrade"):
        Results(tmp_path)


def test_undefined_values_are_counted_and_never_dropped():
    values = np.array([[np.nan, 0.8], [np.inf, 3], [np.nan, 1]])
    scores = Scores(["cc", "snr", "x:1Hz"], ["whole"] * 3, ["Fp1", "Oz"], values)
    if_undefined = {"cc": 0, "snr": np.nan, "x": np.nan}
    means, undefined = scores.mean(if_undefined)
    assert means.tolist() == pytest.approx([0.4, np.inf, np.nan], nan_ok=True)
    assert undefined.tolist() == [1, 1, 1]
    assert scores.mean(if_undefined, ["Oz"])[0].tolist() == [0.8, 3, 1]


def test_a_suite_without_mixtures_is_timed_on_its_real_blinks(tmp_path):
    outcomes = {name: [(), (), (0, 0)] for name in ("none", "a")}
    real = {"real": {name: [(1, 0, 1)] * 2 for name in outcomes}}
    results = result_folder(tmp_path, outcomes, real=real, seconds={"real": 7})
    assert set(results.leaderboard["seconds"]) == {7}


def test_a_suite_with_mixtures_is_timed_on_no_whole_recording(tmp_path):
    outcomes = {name: [(1, 1), (), (), (1, 1)] for name in ("none", "a")}
    real = {"real": {name: [(1, 0, 1)] * 2 for name in outcomes}}
    results = result_folder(tmp_path, outcomes, real=real, seconds={"real": 7, "untouched": 5})
    assert set(results.leaderboard["seconds"]) == {0.1}


def test_warnings_are_flagged(tmp_path):
    results = result_folder(tmp_path, {"none": [(1, 1)], "a": [(0.5, 0.5)]})
    results.runs.loc[results.runs.index[-1], "warnings"] = "thin ice"
    assert leaderboard(results)["flags"].tolist() == ["warned in 1 of 2", ""]


def test_four_metrics_are_tested_on_mixtures_and_one_on_blink_free_eeg(tmp_path):
    values = {name: [(1, 1), (), (0, 0)] for name in ("none", "a")}
    more = [(metric, "all", "whole", values) for metric in ("rmse", "snr", "cc", "snr_power")]
    tests = result_folder(tmp_path, values, more=more).statistics
    assert set(tests["metric"]) == {"rrmse", "rmse", "snr", "cc"}
    assert set(tests.query("condition == 'blink-free'")["metric"]) == {"rrmse"}


def test_a_case_without_repeats_counts_the_same_for_every_seed(tmp_path):
    outcomes = {"none": [(1, 1), (1, 1)], "a": [(0.2, 0.2), (0.6, 0.6)]}
    repeats = [{"a": [(0.2, 0.2)]}, {"a": [(0.4, 0.4)]}]
    by_seed = result_folder(tmp_path, outcomes, repeats=repeats).score_by_seed()
    assert by_seed["a"].tolist() == pytest.approx([0.4, 0.5])


def test_names_and_sentences_stay_text_when_they_look_like_numbers_or_are_empty(tmp_path):
    names = [
        "status",
        "reason",
        "affected",
        "uses",
        "fidelity",
        "test",
        "family",
        "metric",
        "method_a",
        "method_b",
    ]
    (tmp_path / "t.csv").write_text(f"{','.join(names)}\n{'01,' * 9}01\n{',' * 9}\n")
    assert read_table(tmp_path / "t.csv").to_dict("list") == {name: ["01", ""] for name in names}


def test_a_subject_is_known_by_dataset_and_name(tmp_path):
    table = result_folder(tmp_path, {"none": [(1, 2)]}).by_subject("rrmse", ["masked"])
    assert table.reset_index()[["dataset", "subject"]].to_numpy().tolist() == [
        ["d", "01"],
        ["d", "NA"],
    ]
    assert table.columns.name == "method"


def test_a_metric_that_is_missing_on_a_case_has_no_mean(tmp_path):
    outcomes = {"none": [(1, 1)], "a": [(1, "failed")]}
    more = [("cc", "all", "whole", {"none": [(0.5,)], "a": [(0.5,)]})]
    results = result_folder(tmp_path, outcomes, more=more)
    assert np.isnan(results.mean("cc", ["masked"])["none"])
    assert results.mean("never_computed", ["masked"]).isna().all()


def test_the_cases_from_which_nothing_is_removed_are_counted_beside_the_median(tmp_path):
    outcomes = {"none": [(1, 1, 1, 1, 1)], "a": [(0.97, 1, 0.2, 0.2, 0.2)]}
    real = {"none": [(4, 0, 1)] * 5, "a": [(3.9, 0, 1), *[(0.25, 0, 1)] * 4]}
    results = result_folder(tmp_path, outcomes, tuple("12345"), real={"real": real})
    row = results.leaderboard.set_index("method").loc["a"]
    assert row[["idle", "real_idle", "flags"]].tolist() == [2, 1, "removes nothing in 3 of 15"]
    assert row[["score_median", "real_error_median"]].tolist() == pytest.approx([0.2, 0.5])
    assert row["score_low"] < row["score"] < row["score_high"]
