import numpy as np
import scipy
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from blinkbench.dsp.alignment import correct_signs, warp, warping_paths, wrong_signs
from blinkbench.dsp.correlation import ranks
from blinkbench.dsp.filters import bandpass

SMOOTH = bandpass(np.random.default_rng(0).standard_normal((2, 2600)), 128, 1, 20)


def test_the_sign_heuristic_equals_a_loop_over_scipy():
    first, second = np.random.default_rng(1).normal(0.3, 1, (2, 1, 13 * 200 + 5))
    second += np.resize(np.repeat([2, 0, -2], 13), first.shape[1]) * (first - 1)
    expected = []
    for start in range(0, first.shape[1], 13):
        a, b = first[0, start : start + 13], second[0, start : start + 13]
        rho, p = stats.spearmanr(a, b)
        expected.append(rho < 0 or (p > 0.05 and np.linalg.norm(a + b) < np.linalg.norm(a - b)))
    assert wrong_signs(first, second, 13)[0].tolist() == expected


def test_planted_flips_are_undone():
    signs = np.repeat(np.random.default_rng(2).choice([-1, 1], (2, 200)), 13, axis=1)
    assert np.array_equal(correct_signs(SMOOTH, SMOOTH * signs, 13), SMOOTH)


def test_warping_undoes_a_shift_of_three_samples_and_no_more():
    assert np.median(np.abs(warp(SMOOTH, np.roll(SMOOTH, 3, axis=1), 128) - SMOOTH)) == 0
    i, j = np.hstack(list(warping_paths(SMOOTH[0], np.roll(SMOOTH[0], 6), 128)))
    assert np.abs(i - j).max() == 3


@given(st.integers(0, 2**32 - 1), st.integers(1, 200), st.integers(1, 50))
def test_ranks_are_scipys(seed, length, levels):
    values = np.random.default_rng(seed).integers(0, levels, (3, length)).astype(float)
    np.testing.assert_array_equal(ranks(values), scipy.stats.rankdata(values, axis=-1))
