from dataclasses import replace

import numpy as np
import pytest
import pywt

from blinkbench import Recording, get_method
from blinkbench.methods.relax_wica import blink_peaks, eye_weight, large_part
from blinkbench.metrics import rrmse
from tests.helpers import cleaned, real_case, simulated_case

TIMES = np.arange(2000) / 100
ALPHA = np.sin(2 * np.pi * 10 * TIMES)  # never two robust deviations from its median


def bump(at, width):
    return np.exp(-0.5 * ((TIMES - at) / width) ** 2)


def test_the_wavelet_step_is_the_mean_over_all_shifts_of_soft_thresholding():
    """Coifman and Donoho's cycle spinning, with the ordinary transform."""
    source = (np.random.default_rng(0).standard_normal(2000) + 30 * bump(5, 0.1))[:1024]
    noise = np.median(np.abs(source[::2] - source[1::2])) / np.sqrt(2) / 0.6745
    threshold, spun = 2 * noise * np.sqrt(2 * np.log(1024)), []
    for shift in range(32):
        levels = pywt.wavedec(np.roll(source, shift), "coif5", "periodization", 5)
        shrunk = [pywt.threshold(level, threshold, "soft") for level in levels]
        spun.append(np.roll(pywt.waverec(shrunk, "coif5", "periodization"), -shift))
    assert large_part(source) == pytest.approx(np.mean(spun, axis=0), abs=1e-7)
    assert large_part(source).max() > 25


def test_the_weight_is_whole_for_400_ms_around_a_peak_and_gone_400_ms_later():
    expected = np.clip((81 - np.abs(np.arange(2000) - 500)) / 41, 0, 1)
    assert eye_weight(ALPHA, np.array([500]), 100, 0.1) == pytest.approx(expected)


def test_a_components_own_outliers_count_only_if_they_last():
    source = ALPHA + 10 * bump(5, 0.1) + 10 * bump(15, 0.01)
    assert eye_weight(source, np.empty(0, int), 100, 0.01)[1500] == 1
    weight = eye_weight(source, np.empty(0, int), 100, 0.1)
    assert weight[500] == 1
    assert not weight[1000:].any()


@pytest.mark.parametrize("sign", [1, -1])
def test_finds_the_simulators_blinks(sign):
    case = simulated_case(strength=2)
    peaks = blink_peaks(case.recording.with_signals(sign * case.recording.signals))
    assert len(peaks) > 0.8 * len(case.peaks)
    assert np.abs(peaks[:, None] - case.peaks).min(axis=1).max() < 6


def test_removes_a_blink_that_iclabel_misses_and_leaves_the_rest_as_it_is():
    case, method = simulated_case(duration=30), get_method("relax-wica", probability=1)
    output, given = cleaned(method, case.recording), case.recording.data
    assert method.probabilities_[:, 2].max() < 1
    assert np.flatnonzero(method.selected_).tolist() == [0]
    assert rrmse(case.truth, output)[0] < 0.25 * rrmse(case.truth, given)[0]
    assert 0.1 < method.mask_.mean() < 0.8
    assert np.array_equal(output[:, ~method.mask_], given[:, ~method.mask_])


def test_runs_at_a_rate_that_is_no_simple_fraction():
    case = simulated_case(duration=60)
    recording = replace(case.recording, sfreq=128.03)
    output = cleaned(get_method("relax-wica", wavelet_sfreq=256.01), recording)
    assert rrmse(case.truth, output)[0] < 0.3 * rrmse(case.truth, recording.data)[0]


def test_icablinkmetrics_finds_blinks_of_its_own_where_relax_finds_too_few(mirror):
    case, method = real_case(mirror, "S001"), get_method("relax-wica", probability=1)
    assert len(blink_peaks(case.recording)) < 4
    method.fit(case.recording)
    assert method.probabilities_[:, 2].max() < 1
    assert np.flatnonzero(method.selected_).tolist() == [0]


@pytest.mark.parametrize("pop", [3e-3, -3e-3])
def test_an_electrode_pop_does_not_turn_the_detector_upside_down(pop):
    recording = simulated_case(duration=60).recording
    popped = recording.data.copy()
    popped[0, 3000:3030] += pop
    before, after = blink_peaks(recording), blink_peaks(replace(recording, data=popped))
    assert np.isin(before, after).mean() > 0.8


def test_offsets_that_the_fit_did_not_see_do_not_become_steps_around_the_blinks():
    recording = simulated_case(duration=30).recording
    offsets = np.random.default_rng(0).uniform(-0.01, 0.01, (recording.n_channels, 1))
    method = get_method("relax-wica").fit(recording)
    output = method.apply(replace(recording, data=recording.data + offsets)).data
    assert np.abs(output - offsets - method.apply(recording).data).max() < 20e-6


@pytest.mark.parametrize("sign", [1, -1])
def test_the_undershoots_of_two_large_blinks_are_no_blinks(sign):
    front = sign * 1e-6 * (ALPHA + 300 * bump(5, 0.08) + 300 * bump(15, 0.08))
    recording = Recording(np.array([front, 0 * front]), 100, ("Fp1", "Oz"), (0,))
    assert blink_peaks(recording).tolist() == [500, 1500]
