import numpy as np
import pytest
import scipy
from hypothesis import given, settings
from hypothesis import strategies as st

from blinkbench import Recording
from blinkbench.core.intervals import gate, intervals, widen
from blinkbench.dsp.blinks import detect_blinks, detect_in
from blinkbench.preprocessing.blink_sites import blinks_left

PLANTED = np.array([2.0, 5.0, 5.5, 11.0, 17.0])
SITES = {"Fp1": 1, "Fp2": 0.95, "F3": 0.3, "F4": 0.3, "Cz": 0.1, "Oz": 0.02}


def waves(times, sfreq=128, seconds=60):
    lags = np.arange(round(seconds * sfreq)) / sfreq - np.reshape(times, (-1, 1))
    return np.exp(-0.5 * (lags / np.where(lags < 0, 0.05, 0.08)) ** 2).sum(axis=0)


def frontal(sfreq, size=250e-6):
    blinks = waves(PLANTED, sfreq, 20)
    return size * blinks + np.random.default_rng(0).normal(0, 10e-6, len(blinks))


def cap(times, size=200e-6, seed=0):
    noise = np.random.default_rng(seed).normal(0, 8e-6, (len(SITES), 60 * 128))
    return noise + size * np.outer(list(SITES.values()), waves(times))


def spread(count, seed=0):
    """Random times within a minute, at least 0.4 s apart."""
    rng = np.random.default_rng(seed)
    return 1 + np.sort(rng.uniform(0, 57 - 0.4 * count, count)) + 0.4 * np.arange(count)


def found(data, front=(0, 1), **more):
    return detect_blinks(Recording(data, 128, tuple(SITES)[-len(data) :], front, **more))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("sfreq", [32, 64, 173.61, 1000])
def test_planted_blinks_are_found_despite_an_offset(sfreq, sign):
    blinks = detect_in(sign * frontal(sfreq) + 0.06, sfreq)
    assert blinks.polarity == sign
    assert blinks.peaks / sfreq == pytest.approx(PLANTED, abs=0.03)
    assert blinks.topography == pytest.approx([250e-6], rel=0.25)


@pytest.mark.parametrize("count", [1, 15, 60, 120])
@pytest.mark.parametrize("design", [(1, 0.1), (1, 1), (4, 0.5), (4, 1), (6, 1.5)])
def test_each_blink_is_marked_once_behind_any_causal_high_pass(design, count):
    times = spread(count)
    high_pass = scipy.signal.butter(*design, "high", fs=128, output="sos")
    blinks = found(-scipy.signal.sosfilt(high_pass, cap(times)))
    assert blinks.polarity == -1
    assert blinks.peaks / 128 == pytest.approx(times, abs=0.2)  # its first lobe comes early


def test_blinks_of_40_microvolts_are_found():
    assert found(cap(times := spread(15), 40e-6)).peaks / 128 == pytest.approx(times, abs=0.05)


def test_one_dip_does_not_flip_the_sign():
    times = np.arange(2, 40, 3)
    assert found(cap(times, 100e-6) - cap([50], 700e-6, 1)).peaks / 128 == pytest.approx(
        times, abs=0.05
    )


def test_one_dip_does_not_hide_small_blinks_in_loud_eeg():
    common = 80e-6 * scipy.ndimage.gaussian_filter1d(np.random.default_rng(2).normal(size=7680), 4)
    data = cap(times := spread(22), 130e-6) + common
    data[:2] -= 700e-6 * waves([59])
    assert len(found(data)) >= len(times) - 1


@pytest.mark.parametrize("front", [(0,), (0, 1), ()])
def test_a_loose_electrode_is_not_taken_for_blinks(front):
    data, noise = cap(times := spread(20)), np.random.default_rng(1).normal(size=60 * 128)
    data[0] += 700e-6 * scipy.ndimage.gaussian_filter1d(noise, 6)
    assert found(data, front).peaks / 128 == pytest.approx(times, abs=0.05)


def test_the_eog_shows_blinks_that_hardly_reach_the_scalp_and_glances_are_none():
    data = cap(times := spread(20), 70e-6)
    glances = 150e-6 * np.sign(np.sin(np.arange(60 * 128) / 50))
    eog = {"eog": [glances, 1.5 * data[0]], "eog_names": ("HEOG", "VEOG")}
    assert not found(data[2:])
    assert found(data[2:], **eog).peaks / 128 == pytest.approx(times, abs=0.05)
    assert not found(cap([]), eog=[glances], eog_names=("HEOG",))


@pytest.mark.parametrize("hertz", [10, 50, 60])
def test_noise_alpha_and_hum_have_no_blinks(hertz):
    times = np.arange(60 * 256) / 256
    bursts = 150e-6 * np.sin(2 * np.pi * hertz * times) * np.sin(times) ** 4
    assert not detect_in(bursts + np.random.default_rng(0).normal(0, 10e-6, len(times)), 256)


def test_half_an_hour_of_slightly_skewed_eeg_has_no_blinks():
    waves = scipy.ndimage.gaussian_filter1d(np.random.default_rng(0).normal(size=1800 * 64), 3)
    waves /= waves.std()
    assert not detect_in(10e-6 * (waves + 0.03 * waves**2), 64)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.integers(0, 999), st.permutations(range(len(SITES))), st.sampled_from([1, -1]))
def test_neither_the_order_of_the_channels_nor_the_sign_matters(seed, order, sign):
    recording = Recording(cap(spread(12, seed), seed=seed), 128, tuple(SITES), (0, 1))
    other = detect_blinks(recording.with_signals(sign * recording.data).pick(order))
    assert np.array_equal(other.peaks, (blinks := detect_blinks(recording)).peaks)
    assert other.topography == pytest.approx(blinks.topography[order], abs=1e-8)


@pytest.mark.parametrize("n_samples", [0, 1, 2, 30])
def test_a_moment_or_a_flat_line_has_no_blinks(n_samples):
    assert not found(cap([])[:, :n_samples])
    assert not found(np.zeros((len(SITES), 10 * n_samples)))


def test_what_is_left_is_seen_on_any_channel_but_noise_is_not():
    given, cleaned = cap(spread(20)), cap([])
    cleaned[0] += np.random.default_rng(1).normal(0, 300e-6, cleaned.shape[1])
    assert blinks_left(blinks := found(given), given, cleaned).share < 0.05
    cleaned[4] -= 0.7 * given[0]
    assert blinks_left(blinks, given, cleaned) == (4, pytest.approx(0.7, abs=0.03), 20)


@given(st.lists(st.booleans(), min_size=1, max_size=50), st.integers(0, 5))
def test_masks_intervals_and_gates_agree(values, reach):
    mask, rebuilt = np.array(values), np.zeros(len(values), dtype=bool)
    for start, stop in intervals(mask):
        rebuilt[start:stop] = True
    assert np.array_equal(rebuilt, mask)
    near = [mask[max(0, i - reach) : i + reach + 1].any() for i in range(len(mask))]
    assert widen(mask, reach).tolist() == near
    assert np.array_equal(gate(mask, reach + 1) > 0, near)
    assert np.array_equal(gate(mask, reach + 1) == 1, mask)
