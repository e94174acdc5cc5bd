import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from blinkbench.methods._outliers import (
    flag_outliers,
    renyi_entropy,
    standardised_markers,
    trial_markers,
)


def noise(count, length=500):
    return np.random.default_rng(0).standard_normal((count, length))


@given(st.integers(0, 1000), st.sampled_from([1e-6, -1.0, 50.0]))
def test_entropy_equals_the_sum_over_all_pairs_at_any_scale(seed, scale):
    signal = np.random.default_rng(seed).laplace(size=300)
    unit, width = stats.zscore(signal), 1.06 * 300**-0.2
    pairs = stats.norm.pdf(unit[:, None] - unit, scale=np.sqrt(2) * width)
    assert renyi_entropy(scale * signal) == pytest.approx(-np.log(pairs.mean()), abs=3e-3)


def test_markers_are_z_scores():
    signals = noise(12)
    raw = [stats.kurtosis(signals, axis=1), [renyi_entropy(signal) for signal in signals]]
    assert np.allclose(standardised_markers(signals), stats.zscore(raw, axis=1, ddof=1))


def test_flags_the_peaky_signal_beside_a_flat_one():
    signals = noise(12)
    signals[3, ::100] += 30
    signals[5] = 0.1
    assert np.flatnonzero(flag_outliers(standardised_markers(signals), 1.5)).tolist() == [3]


def test_scaled_copies_are_alike_unless_they_are_trials():
    copies = noise(1) * np.array([1, 1.1, 0.9, 1.2, 0.8, 30, 1.3, 0.7])[:, None]
    assert not standardised_markers(copies).any()
    assert np.flatnonzero(flag_outliers(trial_markers(copies), 1.5)).tolist() == [5]


@pytest.mark.parametrize(("count", "can_fire"), [(1, False), (4, False), (5, True)])
def test_a_rule_that_cannot_fire_says_so(caplog, count, can_fire):
    signals = noise(count)
    signals[0, ::100] += 100
    assert flag_outliers(standardised_markers(signals), 1.5).any() == can_fire
    assert ("none is flagged" not in caplog.text) == can_fire
