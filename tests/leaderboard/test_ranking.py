from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench.leaderboard.ranking import Ranking, letters
from blinkbench.leaderboard.statistics import signed_rank

ORDER = list("uvwxyz")
PAIRS = list(combinations(ORDER, 2))


@given(st.sets(st.sampled_from(PAIRS)))
def test_methods_share_a_letter_exactly_if_they_are_not_separated(separated):
    shown = letters(ORDER, separated)
    assert {(a, b) for a, b in PAIRS if not set(shown[a]) & set(shown[b])} == separated
    assert shown["u"].startswith("a")


def test_a_chain_of_near_neighbours():
    assert letters("uvw", {("u", "w")}) == {"u": "a", "v": "ab", "w": "b"}


def test_equal_means_share_a_rank_and_an_undefined_one_has_none():
    table = pd.DataFrame({"a": [1.0, 3], "b": [3.0, 1], "c": [4.0, 4], "d": [0, np.nan]})
    table.attrs["undefined"] = ["d"]
    assert Ranking(table, list(table)).ranks.to_dict() == {"a": 1, "b": 1, "c": 3}


@pytest.mark.parametrize(("n_methods", "n_subjects"), [(3, 12), (5, 20)])
def test_a_method_is_split_from_identical_ones_in_5_percent_of_studies_at_most(
    n_methods, n_subjects
):
    rng, names = np.random.default_rng(0), list("abcdefgh")[:n_methods]

    def is_split():
        table = pd.DataFrame(rng.lognormal(0, 0.5, (n_subjects, n_methods)), columns=names)
        return any("a" in pair for pair in Ranking(table, names).separated)

    assert np.mean([is_split() for _ in range(200)]) <= 0.05


def test_with_an_ideal_the_distance_from_it_is_tested():
    table = pd.DataFrame({"over": np.linspace(1.01, 1.08, 8), "under": np.linspace(0.5, 0.6, 8)})
    ranking = Ranking(table, list(table), ideal=1)
    assert ranking.losses.iloc[0].tolist() == pytest.approx([0.01, 0.5])
    assert ranking.separated == {("over", "under"): True}


def test_losing_in_35_of_45_is_a_verdict_among_24_methods():
    rng = np.random.default_rng(0)
    table = pd.DataFrame(rng.normal(1, 0.3, (45, 24))).add_prefix("m")
    lost = ~np.isin(np.arange(45), 3 + 4 * np.arange(10))
    table["m0"], table["m1"] = 0.5, 0.5 + np.where(lost, 1, -1) * np.linspace(0.45, 0.01, 45)
    assert lost.sum() == 35
    p = signed_rank(table["m0"], table["m1"])["p"]
    assert 23 * p < 0.05 < 230 * p
    assert Ranking(table, list(table)).separated["m0", "m1"]
