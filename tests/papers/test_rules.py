import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from blinkbench.papers import rules as claims
from blinkbench.papers.rules import Finding

# Mean 3 and standard error 0.7071: with t = 2.776 the interval is 1.037 to 4.963.
ONE_TO_FIVE = pd.Series([1.0, 2, 3, 4, 5])


def rising(n):
    return pd.Series(np.arange(1.0, n + 1))


@pytest.mark.parametrize(
    ("low", "high", "holds"),
    [
        (1.03, 4.97, True),
        (1.04, 4.97, None),
        (1.03, 4.96, None),
        (4.97, 9, False),
        (0, 1.03, False),
    ],
)
def test_an_interval_must_lie_inside_the_range_or_outside_it(low, high, holds):
    found = claims.within(ONE_TO_FIVE, low, high)
    assert found.holds is holds
    assert found.ours == "3 (1.04 to 4.96, n = 5)"


@pytest.mark.parametrize("values", [[], [0.5], [0.5, np.nan], [0.5, 0.5, np.inf]])
def test_without_an_interval_nothing_is_decided(values):
    assert claims.within(pd.Series(values, dtype=float), 0, 1).holds is None


def test_subjects_are_paired_by_name_and_dropped_in_pairs():
    first = pd.Series({"a": 1.0, "b": 11, "c": 21, "d": 500})
    second = pd.Series({"c": 22.0, "a": 2.1, "b": 11.9, "d": np.nan})
    found = claims.lower(first, second)
    assert found.holds is True
    assert found.ours.startswith("11 against 12;")
    assert "n = 3" in found.ours
    assert claims.higher(first, second).holds is False


@pytest.mark.parametrize(
    ("n", "level", "one_sided", "holds"),
    [
        (5, 0.05, False, None),  # 2 / 2^5 = 0.0625
        (5, 0.05, True, True),
        (6, 0.05, False, True),
        (7, 0.0125, False, None),  # 2 / 2^7 = 0.0156
        (8, 0.0125, False, True),
        (8, 0.05 / 19, True, None),  # 1 / 2^8 = 0.0039
        (9, 0.05 / 19, True, True),
    ],
)
def test_a_level_that_so_few_subjects_cannot_reach_leaves_the_claim_open(
    n, level, one_sided, holds
):
    found = claims.wilcoxon(rising(n), 2 * rising(n), "less", level, one_sided)
    assert found.holds is holds
    assert found.tests[0]["p"] == pytest.approx((1 if one_sided else 2) / 2**n)
    assert "effect size -1.00" in found.ours


@pytest.mark.parametrize("one_sided", [False, True])
def test_a_significant_difference_the_other_way_fails(one_sided):
    assert claims.wilcoxon(rising(12), 2 * rising(12), "greater", 0.05, one_sided).holds is False


def test_no_difference_needs_more_than_a_large_p():
    signs = pd.Series([1.0, -1.1, 1.2, -1.3, 1.4, -1.5, 1.6, -1.7])
    assert claims.no_difference(signs, 0 * signs, margin=0.1).holds is None
    assert claims.no_difference(0.01 * signs, 0 * signs, margin=0.1).holds is True
    assert claims.no_difference(0.01 * signs.abs(), 0 * signs, margin=0.1).holds is False


def test_the_anova_is_scipys_and_a_small_sample_cannot_refute_it():
    table = pd.DataFrame(np.random.default_rng(0).normal(size=(6, 5)))
    expected = stats.f_oneway(*table.to_numpy().T)
    test = claims.anova(table, 4, papers_n=6).tests[0]
    assert (test["statistic"], test["p"]) == pytest.approx((expected.statistic, expected.pvalue))
    assert claims.anova(table, 40, papers_n=6).holds is False
    weak = [claims.anova(table, 1, papers_n=n) for n in (6, 10)]
    assert [(found.holds, found.missed) for found in weak] == [(None, True), (None, False)]
    assert claims.anova(table + np.arange(5) * 3, 4, papers_n=10).holds is True


def test_a_difference_that_is_not_found_refutes_only_on_the_papers_own_data():
    signs = pd.Series([1.0, -1.1, 1.2, -1.3, 1.4, -1.5, 1.6, -1.7])
    found = claims.wilcoxon(signs, 0 * signs, "less")
    assert found.holds is claims.lower(signs, 0 * signs).holds is None
    for one in (found, claims.every({"a": found})):
        assert claims.verdict(one, "other data") == "inconclusive"
        assert claims.verdict(one, "the paper's") == "not reproduced"


def test_a_ratio_of_means_is_no_mean_of_ratios():
    found = claims.ratio_within(pd.Series([1.0, 1, 1, 5]), pd.Series([1.0, 1, 1, 97]), 0, 1)
    assert found.ours.startswith("0.08 (")
    assert claims.ratio_within(3 * rising(5), rising(5), 2.99, 3.01).holds is True


@pytest.mark.parametrize(
    ("values", "holds"), [([1, 1], True), ([1] * 40 + [0], False), ([1], None), ([0], False)]
)
def test_one_subject_refutes_always(values, holds):
    assert claims.always(pd.Series(values, dtype=bool)).holds is holds


@pytest.mark.parametrize(("count", "n", "holds"), [(43, 44, True), (5, 5, None), (10, 44, False)])
def test_a_share_is_judged_by_its_interval(count, n, holds):
    assert claims.mostly(pd.Series(np.arange(n) < count), 0.8).holds is holds


@given(st.lists(st.sampled_from([True, False, None]), min_size=1))
def test_one_failure_decides_a_claim_of_many_parts(outcomes):
    found = claims.every({str(i): Finding("", "", holds) for i, holds in enumerate(outcomes)})
    assert (found.holds is True) == all(outcomes)
    assert (found.holds is False) == any(holds is False for holds in outcomes)


@pytest.mark.parametrize(
    ("holds", "same", "other"),
    [
        (True, "reproduced", "holds on other data"),
        (False, "not reproduced", "fails on other data"),
        (None, "inconclusive", "inconclusive"),
    ],
)
def test_only_the_papers_own_data_can_reproduce_a_claim(holds, same, other):
    finding = Finding("", "", holds)
    assert claims.verdict(finding, "the paper's") == same
    assert claims.verdict(finding, "other data") == other
    assert claims.verdict(finding, "another protocol") == other.replace(
        "on other data", "under another protocol"
    )


def test_each_rule_counts_the_subjects_that_it_judged():
    full, holed = rising(8), rising(8).where(lambda values: values > 2)
    pairs = [claims.lower, claims.higher, lambda *two: claims.alike(*two, 1)]
    pairs += [
        lambda *two: claims.wilcoxon(*two, "less"),
        lambda *two: claims.no_difference(*two, 1),
    ]
    assert [rule(full, 2 * holed).n for rule in pairs] == [6] * 5
    assert (claims.within(holed).n, claims.within(holed[:3]).n, claims.mostly(full > 1, 0).n) == (
        6,
        1,
        8,
    )
    assert claims.anova(pd.DataFrame({"a": full, "b": holed}), 4, 8).n == 6
    assert claims.every({"a": claims.within(full), "b": claims.within(holed)}).n == 6


def test_two_subjects_give_an_interval_and_values_near_one_get_a_fourth_digit():
    # The standard error is 1, and t is 12.71.
    assert claims.within(pd.Series([1.0, 3])).ours == "2 (-10.7 to 14.7, n = 2)"
    assert claims.within(pd.Series([0.99512] * 2)).ours.startswith("0.9951 (")
    assert claims.within(pd.Series([0.98512] * 2)).ours.startswith("0.985 (")
    assert claims.within(pd.Series([1.2345] * 2)).ours.startswith("1.23 (")


def test_a_limit_itself_is_outside_the_range():
    ones = pd.Series([1.0, 1])
    assert [claims.within(ones, *limits).holds for limits in [(1, 2), (0, 1)]] == [False, False]
    assert (claims.within(-ones, high=0).holds, claims.within(ones, low=0).holds) == (True, True)
    assert claims.lower(ones + 0.5, ones).holds is False


def test_a_finding_states_its_rule_and_its_numbers():
    few = rising(8)
    found = [
        claims.within(few, high=2),
        claims.within(few, low=2),
        claims.within(few, 1, 2),
        claims.wilcoxon(few, 2 * few, "less"),
        claims.wilcoxon(few, 2 * few, "less", 0.01, one_sided=True),
        claims.anova(pd.DataFrame({"a": few, "b": few}), 4, 8),
    ]
    assert [one.rule for one in found] == [
        "95% interval of the mean under 2",
        "95% interval of the mean over 2",
        "95% interval of the mean between 1 and 2",
        "two-sided Wilcoxon test, p < 0.05",
        "one-sided Wilcoxon test, p < 0.01",
        "one-way ANOVA, p < 0.05",
    ]
    halved = claims.no_difference(few, 3 * few, 1, scale=2)
    assert "2.25 against 6.75; difference -4.5 (" in halved.ours
    assert claims.alike(few, few + 0.5, 1).holds is claims.alike(few + 0.5, few, 1).holds is True


def test_an_anova_leaves_out_infinite_values_and_needs_two_subjects():
    table = pd.DataFrame({"a": [1, 2, np.inf, 0], "b": [3, 5, 0, -np.inf]})
    assert claims.anova(table, 4, 2).tests[0]["statistic"] == pytest.approx(5)
    assert claims.anova(table[1:], 4, 2).holds is None


def test_the_words_and_the_tests_of_a_finding():
    few = rising(8)
    assert claims.mostly(few > 2, 0.5).ours == "6 of 8 (share 0.41 to 0.93)"
    table = pd.DataFrame({"a": [1, 2], "b": [3, 5]})
    assert claims.anova(table, 4, 2).ours == "F = 5, p = 0.15, n = 2"
    assert "4.5 against 9;" in claims.no_difference(few, 2 * few, 1).ours
    parts = {name: claims.wilcoxon(few, 2 * few, "less") for name in "abc"}
    found = claims.every(parts | {"d": claims.wilcoxon(few, 2 * few, "greater")})
    assert found.ours.startswith("3 hold, 1 fail, 0 open. d: ")
    assert [test["part"] for test in found.tests] == list("abcd")


def test_a_significant_difference_that_some_subjects_contradict_still_has_its_direction():
    first = rising(12) * np.r_[-1, np.ones(11)]
    assert claims.wilcoxon(first, 0 * first, "greater").holds is True
    assert claims.wilcoxon(first, 0 * first, "less").holds is False


def test_an_interval_of_too_few_values_says_so():
    assert claims.within(pd.Series([0.5])).ours == "0.5 (no interval, n = 1)"


def test_each_test_is_recorded_under_the_columns_of_the_statistics_file():
    low, high = rising(8), 2 * rising(8)
    findings = {
        ("wilcoxon, one-sided", 0.01): claims.wilcoxon(low, high, "less", 0.01, one_sided=True),
        ("wilcoxon, two-sided", 0.05): claims.no_difference(low, high, 1),
        ("anova", 0.05): claims.anova(pd.DataFrame({"a": low, "b": high}), 4, 8),
    }
    for (name, level), found in findings.items():
        (test,) = found.tests
        assert (test["test"], test["level"], test["n"]) == (name, level, 8)


def test_a_claim_that_was_not_judged_counts_no_subject():
    assert (claims.NOT_RUN, Finding("", "", None).n) == ("not run", 0)
