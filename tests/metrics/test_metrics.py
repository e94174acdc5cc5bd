import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import signal, stats

from blinkbench import InputError, define_metric
from blinkbench import metrics as m

# Channel 0: error (0, 0, 0, 2). Channel 1: the estimate is minus half the reference.
REFERENCE = np.array([[1.0, 2, 3, 4], [2, -2, 2, -2]])
ESTIMATE = np.array([[1.0, 2, 3, 2], [-1, 1, -1, 1]])
TIMES = np.arange(1280) / 128
NOISE = np.random.default_rng(0).standard_normal((2, 1280))


@pytest.mark.parametrize(
    ("metric", "expected"),
    [
        (m.rmse, [1, 3]),
        (m.rrmse, [2 / math.sqrt(30), 1.5]),
        (m.rrmse_artifact, [2 / math.sqrt(30), 1.5]),
        (m.snr, [5 * math.log10(1.25 / 0.75), 10 * math.log10(2 / 3)]),
        (m.snr_power, [10 * math.log10(1.25 / 0.75), 20 * math.log10(2 / 3)]),
        (m.cc, [2 / math.sqrt(5 * 2), -1]),
        (m.cc_artifact, [2 / math.sqrt(5 * 2), -1]),
        (m.spearman, [3 / math.sqrt(5 * 4.5), -1]),  # ranks 1, 2.5, 4, 2.5
        (m.seminormalized_r, [2 / 5, -0.5]),
    ],
)
def test_values_worked_out_separately(metric, expected):
    assert metric(REFERENCE, ESTIMATE) == pytest.approx(expected)
    assert metric(NOISE, NOISE) == pytest.approx([metric.best] * 2)


def test_correlations_equal_scipys():
    other = NOISE + NOISE[::-1] ** 3
    assert m.cc(NOISE, other) == pytest.approx(stats.pearsonr(NOISE, other, axis=1).statistic)
    assert m.spearman(NOISE, other)[0] == pytest.approx(stats.spearmanr(NOISE[0], other[0])[0])


def test_spectral_metrics_on_tones():
    # A Hann window spreads a tone over its own 1 Hz bin and the two beside it, so tones 3 Hz
    # apart fill every bin, each with one tone alone. Those at 9 and 12 Hz cover 8-10 and 11-13.
    tones = {f: np.sin(2 * np.pi * f * TIMES + f) for f in range(3, 43, 3)}
    reference = sum(tones.values())
    estimate = reference - 0.5 * tones[9] + tones[12]
    assert m.rmae(reference, estimate, sfreq=128.0, band=(8, 12)) == pytest.approx(
        (3 * 0.75 + 2 * 3) / 5
    )
    assert m.rmae(reference, estimate, sfreq=128.0, band=(25, 40)) == pytest.approx(0, abs=1e-9)
    frequencies, ratio = m.psd_ratio(reference, estimate, sfreq=128.0, band=(7, 14))
    assert frequencies.tolist() == list(range(7, 15))
    assert ratio[0] == pytest.approx([1, 0.25, 0.25, 0.25, 4, 4, 4, 1])


def test_sign_flip_ratio_counts_planted_flips():
    signs = np.ones((2, 100))
    signs[0, :30] = -1
    flipped = NOISE[:, :1000] * np.repeat(signs, 10, axis=1)
    assert m.sign_flip_ratio(NOISE[:, :1000], flipped, sfreq=100).tolist() == [0.3, 0]


def test_dtw_distance_of_a_planted_delay():
    # The delayed copy repeats the first sample, the original the last: the best path costs
    # nothing, and runs one sample off the diagonal for 100 steps, in 2 s: that is 400 in 8 s.
    values = NOISE[0, :100]
    original, delayed = np.append(values, values[-1]), np.insert(values, 0, values[0])
    assert m.dtw_distance([original] * 2, [delayed, original], sfreq=50.5).tolist() == [20, 0]


def test_bands_keep_their_edge_bins_at_any_rate():
    for sfreq in (173.61, 250.5):
        assert len(m.psd_ratio(NOISE, NOISE, sfreq=sfreq).frequencies) == 30


def test_undefined_values_are_not_made_up():
    flat = np.zeros_like(REFERENCE)
    assert np.isnan(m.cc(REFERENCE, flat)).all()
    assert np.isnan(m.cc(REFERENCE, 1e-16 * ESTIMATE)).all()
    assert np.isnan(m.rrmse(flat, ESTIMATE)).all()
    assert np.isnan(m.seminormalized_r(flat + 0.1, ESTIMATE)).all()
    assert np.isnan(m.sign_flip_ratio(NOISE, 0 * NOISE, sfreq=128)).all()
    assert np.isposinf(m.snr(REFERENCE, REFERENCE)).all()


@given(scale=st.floats(1e-6, 1e6), seed=st.integers(1, 99))
def test_relative_metrics_ignore_the_unit_and_stay_in_range(scale, seed):
    other = np.random.default_rng(seed).standard_normal(NOISE.shape) + NOISE
    for metric in (m.rrmse, m.snr, m.cc, m.spearman, m.seminormalized_r):
        values = metric(NOISE, other)
        assert metric(scale * NOISE, scale * other) == pytest.approx(values)
        assert np.all((metric.limits[0] <= values) & (values <= metric.limits[1]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: m.rmse(NOISE, NOISE[:1]), "one shape"),
        (lambda: m.rmse(NOISE, NOISE * np.nan), "NaN"),
        (lambda: m.rmae(NOISE, NOISE, sfreq=64, band=(25, 40)), "80 Hz"),
        (lambda: m.rmae(REFERENCE, ESTIMATE, sfreq=128), "1 s of data"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_the_spectral_error_of_a_gain_is_that_gain_in_decibels():
    assert m.spectral_error(NOISE, NOISE * [[10], [-0.1]], 128) == pytest.approx([20, 20])


def test_spectra_are_scipys_at_the_stated_settings_and_bands():
    other = NOISE + np.cumsum(NOISE[::-1], axis=1) / 9

    def densities(length, overlap):
        return (signal.welch(one, 128, "hann", length, overlap)[1] for one in (NOISE, other))

    before, after = densities(128, 64)
    assert m.psd_ratio(NOISE, other, 128).values == pytest.approx((after / before)[:, 1:31])
    assert m.rmae(NOISE, other, 128) == pytest.approx(abs(1 - after / before)[:, 8:13].mean(axis=1))
    assert m.psd_mae(NOISE, other, 128) == pytest.approx(abs(after - before)[:, 12:31].mean(axis=1))
    before, after = densities(256, 192)
    change = abs((after - before)[:, 16:25].mean(axis=1))
    assert m.band_power_change(NOISE, other, 128) == pytest.approx(change)


@pytest.mark.parametrize("metric", [m.rmae, m.psd_mae])
def test_one_window_and_a_band_up_to_half_the_rate_will_do(metric):
    second = NOISE[:, :128]
    assert metric(second, second, 128, (60, 64)).tolist() == [0, 0]
    with pytest.raises(InputError, match="up to 65 Hz needs a rate of 130 Hz"):
        metric(second, second, 128, (60, 65))
    with pytest.raises(InputError, match="bins are 1 Hz apart"):
        metric(second, second, 128, (1.2, 1.4))


def test_a_flat_reference_gives_no_ratio_and_no_timing():
    flat, peaks = 0 * NOISE, np.array([300])
    assert np.isnan(m.psd_ratio(flat, NOISE, 128).values).all()
    assert np.isnan(m.blink_amplitude_ratio(flat, NOISE, 128, peaks)).all()
    assert np.isnan(m.sign_flip_ratio(flat, NOISE, 128)).all()
    assert m.blink_amplitude_ratio(NOISE / 1e6, NOISE / 2e6, 128, peaks) == pytest.approx([0.5] * 2)
    assert m.sign_flip_ratio(NOISE / 1e6, NOISE / 1e6, 128).tolist() == [0, 0]


INF = math.inf
# As the papers define them: the best value, the range, and whether a window of samples will do.
DECLARED = {
    (0, (0, INF), True): "rmse rrmse",
    (INF, (-INF, INF), True): "snr snr_power",
    (1, (-1, 1), True): "cc spearman",
    (1, (-1, 1), False): "cc_artifact",
    (1, (-INF, INF), True): "seminormalized_r",
    (1, (0, INF), False): "psd_ratio",
    (0, (0, 1), False): "false_positive_rate sign_flip_ratio",
    (0, (0, INF), False): "rrmse_artifact psd_mae band_power_change erp_error rmae "
    "blink_amplitude_ratio spectral_error dtw_distance",
}


def test_what_each_metric_declares():
    expected = {name: key for key, names in DECLARED.items() for name in names.split()}
    found = {name: getattr(m, name) for name in m.__all__}
    assert {name: (f.best, f.limits, f.windowed) for name, f in found.items()} == expected
    stand_ins = {name: f.if_undefined for name, f in found.items() if not np.isnan(f.if_undefined)}
    assert stand_ins == {"cc": 0, "cc_artifact": 0, "spearman": 0}
    assert {name: f.bands for name, f in found.items() if f.bands} == {
        "rmae": ((8, 12), (12, 25), (25, 40)),
        "psd_mae": ((1, 8), (8, 12), (12, 30)),
        "band_power_change": ((0.5, 4), (4, 8), (8, 12), (12, 25)),
    }


def test_the_overlap_of_the_windows_and_the_length_of_an_interval_matter():
    other = NOISE * np.linspace(0, 3, 1280)
    before, after = (signal.welch(one, 125, "hann", 125, 62)[1] for one in (NOISE, other))
    assert m.psd_mae(NOISE, other, 125) == pytest.approx(abs(after - before)[:, 12:31].mean(axis=1))
    before, after = (signal.welch(one, 125, "hann", 250, 187)[1] for one in (NOISE, other))
    change = abs((after - before)[:, 16:25].mean(axis=1))
    assert m.band_power_change(NOISE, other, 125) == pytest.approx(change)
    assert m.sign_flip_ratio(NOISE[:, :10], -NOISE[:, :10], 100).tolist() == [1, 1]
    assert m.sign_flip_ratio(NOISE, NOISE, 30).tolist() == [0, 0]


def test_averages_take_their_stated_epochs():
    onsets = {"a": np.arange(100, 1100, 200), "b": np.arange(150, 1150, 200)}
    other = NOISE + NOISE[::-1] * [[0.5], [2]]
    epochs = [at[:, None] + np.arange(-20, 101) for at in onsets.values()]

    def responses(signals):
        means = [signals[:, samples].mean(axis=1) for samples in epochs]
        return np.hstack([mean - mean[:, :20].mean(axis=1, keepdims=True) for mean in means])

    expected = m.rrmse(responses(NOISE), responses(other))
    assert m.erp_error(NOISE, other, 100, onsets) == pytest.approx(expected)
    spiked = NOISE + 99 * (abs(np.arange(1280) - 600) > 50)
    assert m.blink_amplitude_ratio(NOISE, spiked, 100, np.array([600])) == pytest.approx([1, 1])


def test_a_metric_that_no_suite_could_compute_is_refused():
    with pytest.raises(InputError, match="Did you mean 'input'"):
        define_metric(formula="", best=0, compares="inputs")


def test_a_constant_input_has_no_r_although_its_mean_is_rounded():
    assert np.isnan(m.seminormalized_r(np.full(3, 0.1), [1, 2, 4]))
