import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from statsmodels.stats.multitest import multipletests

from blinkbench.leaderboard.statistics import (
    fewest_subjects,
    friedman,
    holm,
    interval,
    pairwise,
    rank_interval,
    signed_rank,
    smallest_p,
)

ZERO = pd.Series(np.zeros(6))


def test_wilcoxon_by_counting():
    # Ranks 1-6 with only rank 2 positive: 3 of the 64 sign patterns have a sum of 2 or less.
    result = signed_rank(pd.Series([-1.0, 2, -3, -4, -5, -np.inf]), ZERO)
    assert (result["n"], result["statistic"], result["p"]) == (6, 2, pytest.approx(2 * 3 / 64))
    assert result["effect_size"] == pytest.approx((2 - 19) / 21)


def test_identical_methods_do_not_differ():
    assert signed_rank(ZERO + np.inf, ZERO + np.inf)["p"] == 1


def test_holm_multiplies_by_the_number_of_tests_left():
    table = pd.DataFrame({"a": ZERO, "b": [1.0, 2, 3, 4, 5, 6], "c": [1.0, -2, 3, 4, 5, 6]})
    assert pairwise(table, [("a", "c"), ("a", "b")])["p_holm"].tolist() == [6 / 64, 2 * 2 / 64]


def test_friedman_with_full_agreement():
    row = friedman(pd.DataFrame([[1, 2, 3], [2, 5, 9], [0, 1, 4], [3, 4, 5]])).iloc[0]
    assert (row["statistic"], row["effect_size"]) == (8, 1)
    assert row["p"] == pytest.approx(np.exp(-4))


def test_the_interval_is_near_the_normal_one_for_many_subjects():
    values = pd.Series(np.random.default_rng(0).normal(5, 1, 400))
    expected = values.mean() + np.array([-1.96, 1.96]) * values.sem()
    assert interval(values) == pytest.approx(expected, abs=0.005)


def test_the_interval_by_hand():
    # The standard error is 0.7071 and t is 2.7764, so Student's interval reaches 1.9632.
    assert interval([-2, -1, 0, np.nan, 1, 2]) == pytest.approx((-1.9632, 1.9632), abs=1e-4)
    assert interval([0, 1, 2, 3, 4]) == pytest.approx((0.0368, 2 * np.exp(1.9632 / 2)), abs=1e-3)
    # With a skew of sqrt(5) and an error of 1, the long side gains (2 t^2 + 1) / 6 = 2.7362.
    assert interval([-1, -1, -1, -1, 4]) == pytest.approx((-2.7764, 5.5126), abs=1e-3)
    assert interval([1, 1, 1, 1, -4]) == pytest.approx((-5.5126, 2.7764), abs=1e-3)
    assert np.isnan(interval([1, 2, 3, 4])).all()
    assert interval([0.1, 0.1, 0.1, 0.1, 5])[0] == 0
    assert interval([2, 2, 2, 2, 2]) == (2, 2)
    assert np.isnan([*interval([1]), *interval([1, np.inf])]).all()


@pytest.mark.parametrize("n", [5, 20])
@pytest.mark.parametrize(
    "scores",
    [stats.norm(0.4, 0.1), stats.lognorm(0.5), stats.gamma(4), stats.expon(), stats.beta(9, 2)],
    ids=lambda scores: scores.dist.name,
)
def test_the_interval_holds_its_level_for_skewed_scores_too(scores, n):
    samples = scores.rvs((3000, n), random_state=np.random.default_rng(0))
    low, high = np.transpose([interval(sample) for sample in samples])
    assert 0.93 <= np.mean((low <= scores.mean()) & (scores.mean() <= high)) <= 0.98


def test_how_many_subjects_a_family_needs():
    # One test, then a leader against 15 rivals, then all pairs of 16 methods.
    assert [fewest_subjects(tests) for tests in (1, 15, 120)] == [6, 10, 13]


@given(st.lists(st.floats(0.01, 9) | st.floats(-9, -0.01), min_size=1, max_size=7))
def test_swapping_methods_mirrors_the_effect_and_p_has_its_floor(values):
    first, second = pd.Series(values), pd.Series(np.zeros(len(values)))
    one, other = signed_rank(first, second), signed_rank(second, first)
    assert (one["p"], one["effect_size"]) == (other["p"], -other["effect_size"])
    assert one["p"] >= smallest_p(len(values)) - 1e-12


@given(st.lists(st.floats(0, 1), min_size=1))
@settings(max_examples=8)
def test_holms_correction_is_that_of_statsmodels(p):
    assert holm(p) == pytest.approx(multipletests(p, method="holm")[1])


def test_subjects_who_lack_either_value_are_left_out():
    assert signed_rank([1, np.nan, 3], [0, 1, np.nan])["n"] == 1
    assert signed_rank([1], [1]) == {
        "test": "wilcoxon",
        "n": 1,
        "statistic": 0,
        "p": 1,
        "effect_size": 0,
    }


def test_tied_differences_share_their_rank_as_in_scipy():
    differences = [1.0, -1, 2, 2, -3, 4]
    found, expected = signed_rank(differences, ZERO), stats.wilcoxon(differences)
    assert (found["statistic"], found["p"]) == pytest.approx(tuple(expected))
    assert found["effect_size"] == pytest.approx((14.5 - 6.5) / 21)


@pytest.mark.parametrize(
    ("rows", "tested"),
    [
        ([[1, 2, 3], [1, 1, 1]], True),
        ([[1, 2, 3], [1, 2, np.nan]], False),
        ([[1, 2], [1, 2]], False),
        ([[1, 1, 1], [2, 2, 2]], False),
        ([[1, 1, 2], [1, 2, 2]], True),
    ],
)
def test_friedman_needs_three_methods_two_subjects_and_a_difference(rows, tested):
    found = friedman(pd.DataFrame(rows))
    assert len(found) == tested
    assert {"n", "p_holm"} < set(found.columns)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("values", [[], [1], [1, np.nan], [1, 2, np.inf]])
def test_an_interval_needs_two_finite_values(values):
    assert np.isnan(interval(values)).all()


def test_every_row_says_what_was_tested():
    table = pd.DataFrame({"a": [1, 2], "b": [3, 4], "c": [5, 6]})
    (pair,) = pairwise(table, [("b", "a")]).itertuples()
    assert (pair.test, pair.method_a, pair.method_b) == ("wilcoxon", "b", "a")
    (whole,) = friedman(table).itertuples()
    assert (whole.test, whole.n, whole.p_holm) == ("friedman", 2, whole.p)


def test_a_ranks_interval_spans_the_methods_that_resampling_can_pass():
    noise = np.random.default_rng(0).normal(0, 0.1, (30, 5))
    table = pd.DataFrame(noise - noise.mean(axis=0) + [0, 1, 1.005, 1.01, 2], columns=list("abcde"))
    table.loc[0, "e"] = np.nan
    found = [rank_interval(table, method) for method in "ace"]
    assert found == [(1, 1), (2, 4), (5, 5)]
