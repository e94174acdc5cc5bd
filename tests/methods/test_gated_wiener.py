from dataclasses import replace

import numpy as np
import pytest
import scipy
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.ndimage import gaussian_filter1d

from blinkbench import Recording, get_method
from blinkbench.cases.injection import Component, courses, topographies
from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.core.intervals import around
from blinkbench.datasets.simulator import simulate
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.filters import bandpass
from blinkbench.methods.gated_wiener.bands import blurred
from blinkbench.metrics import rrmse
from tests.helpers import SUBJECTS, cleaned, from_raw, prepared_runs, real_case, simulated_case


def simulated(channels="eeg", run=0, **options):
    """Return a 1-40 Hz recording, its truth and the simulation."""
    simulation = simulate(11, run, **{"sfreq": 128} | options)
    pair = [from_raw(raw.copy().pick(channels))[0] for raw in (simulation.raw, simulation.truth)]
    recording, truth = (r.with_signals(bandpass(r.signals, r.sfreq, 1, 40)) for r in pair)
    return recording, truth.data, simulation


def error(name, recording, truth):
    return rrmse(truth, cleaned(get_method(name), recording)).mean()


def test_it_finds_the_planted_blinks_and_their_topography_and_changes_nothing_beyond_their_tails():
    recording, truth, simulation = simulated(list(SPECTER_CHANNELS))
    method = get_method("gated-wiener")
    changed = (cleaned(method, recording) != recording.data).any(axis=0)
    assert method.peaks_ / 128 == pytest.approx(simulation.blink_times, abs=0.05)
    assert (
        np.corrcoef(method.pattern_, np.linalg.svd(recording.data - truth, False).U[:, 0])[0, 1]
        ** 2
        > 0.998
    )
    assert not changed[~around(method.peaks_, 428, 428, recording.n_samples)].any()


@pytest.mark.parametrize("subject", SUBJECTS)
def test_blink_free_eeg_is_left_alone_and_so_are_closed_eyes_while_they_keep_still(mirror, subject):
    free = real_case(mirror, subject, "blink-free").recording
    assert error("gated-wiener", free, free.data) < 0.01
    closed = prepared_runs("eegmmidb", subject, mirror)[0].recording
    still = ~detect_blinks(closed).mask(1, 1)
    assert still.mean() > 0.9
    output = cleaned(get_method("gated-wiener"), closed)
    assert rrmse(closed.data[:, still], output[:, still]).mean() < 0.02


@pytest.mark.parametrize("design", [(4, 0.5), (4, 1), (6, 1.5)])
def test_two_sided_and_ringing_blinks_are_removed(design):
    recording, truth, _ = with_blinks(12, (None, 40))
    high_pass = scipy.signal.butter(*design, "high", fs=128, output="sos")
    data, truth = (scipy.signal.sosfilt(high_pass, one) for one in (recording.data, truth))
    ours, theirs = (
        error(name, replace(recording, data=data), truth) for name in ("gated-wiener", "dss")
    )
    assert ours < 0.8 * theirs


@pytest.mark.parametrize("subject", SUBJECTS)
def test_real_blinks_are_neither_left_nor_inverted(mirror, subject):
    case = real_case(mirror, subject, "untouched")
    after = get_method("gated-wiener").fit(case.recording).apply(case.recording)
    trace = bandpass(after.frontal, 128, 1, 15)
    peaks = detect_blinks(case.recording).peaks
    heights = case.recording.frontal[peaks]
    left = trace[peaks[heights > np.median(heights) / 4]]  # the detector also takes some EEG peaks
    background = trace[case.windows["non-blink"]].std()
    assert abs(left.mean()) < background
    assert np.abs(left).max() < 4 * background


def test_it_keeps_the_evoked_response_at_least_as_well_as_armbr():
    recording, truth, _ = simulated(list(SPECTER_CHANNELS), duration=120)
    epochs = recording.events["stimulus"][:, None] + np.arange(100)
    ours, theirs = (
        np.linalg.norm((cleaned(get_method(name), recording) - truth)[:, epochs].mean(axis=1))
        for name in ("gated-wiener", "armbr")
    )
    assert ours <= theirs


@pytest.mark.parametrize(
    ("channels", "montage", "duration", "sfreq"),
    [
        (["Fp1"], "biosemi64", 15, 128),
        (["Fp1", "Fp2"], "biosemi64", 15, 100),
        ("eeg", "biosemi128", 15, 128),
        (["Fp1", "Cz", "Oz"], "biosemi64", 20, 1000),
    ],
)
def test_it_works_from_1_to_128_channels_and_from_15_s(channels, montage, duration, sfreq):
    recording, truth, _ = simulated(channels, duration=duration, montage=montage, sfreq=sfreq)
    assert error("gated-wiener", recording, truth) < 0.6 * error("none", recording, truth)


def test_a_fit_carries_over_to_unseen_data():
    (training, *_), (recording, truth, _) = (
        simulated(list(SPECTER_CHANNELS), run) for run in (0, 1)
    )
    method = get_method("gated-wiener").fit(training)
    assert rrmse(truth, method.apply(recording).data).mean() < 1.2 * error(
        "gated-wiener", recording, truth
    )
    assert np.array_equal(method.apply(Recording(truth, 128, recording.ch_names)).data, truth)


@settings(max_examples=5)
@given(sign=st.sampled_from([-1, 1]), offset=st.floats(-0.1, 0.1))
def test_sign_and_offset_only_mirror_and_shift_the_result(sign, offset):
    recording = simulated_case(duration=20).recording
    moved = recording.with_signals(sign * recording.signals + offset)
    expected = sign * cleaned(get_method("gated-wiener"), recording) + offset
    assert np.allclose(cleaned(get_method("gated-wiener"), moved), expected, 0, 1e-9)


@given(deviation=st.floats(1, 400))
def test_its_blur_is_scipys(deviation):
    values = np.random.default_rng(0).random(640)
    assert np.allclose(blurred(values, deviation), gaussian_filter1d(values, deviation), 0, 1e-12)


def with_blinks(per_minute, band, jitter=0.2):
    """Return simulated EEG with blinks of about 310 uV, its truth, and the blinks' peaks."""
    simulation, rng = simulate(11, sfreq=128), np.random.default_rng(0)
    mixed, truth = (raw.get_data(SPECTER_CHANNELS) for raw in (simulation.raw, simulation.truth))
    pattern = np.linalg.svd(mixed - truth, False).U[:, 0]
    times, interval = np.arange(truth.shape[1]) / 128, 60 / per_minute
    peaks = np.arange(interval, 59 - interval, interval)
    peaks += rng.uniform(-jitter, jitter, len(peaks)) * interval
    lids = np.exp(-0.5 * ((times[:, None] - peaks) / 0.06) ** 2) @ rng.lognormal(0, 0.2, len(peaks))
    data = truth + np.outer(310e-6 * pattern / pattern[:2].mean(), lids)
    recording = Recording(bandpass(data, 128, *band), 128, SPECTER_CHANNELS)
    return recording, bandpass(truth, 128, *band), np.rint(128 * peaks).astype(int)


@pytest.mark.parametrize("band", [(1, 40), (0.1, 30)], ids=str)
@pytest.mark.parametrize("jitter", [0, 0.2])
@pytest.mark.parametrize("per_minute", [60, 90, 120])
def test_blinks_that_leave_no_quiet_stretch_are_still_removed(per_minute, jitter, band):
    recording, truth, peaks = with_blinks(per_minute, band, jitter)
    left = (cleaned(get_method("gated-wiener"), recording) - truth)[:2, peaks]
    assert abs(left.mean()) < 15e-6


def test_the_tail_that_a_low_high_pass_gives_a_blink_goes_too():
    recording, truth, peaks = with_blinks(12, (0.1, 30))
    tails = ~around(peaks, 135, 135, recording.n_samples)
    before, after = (
        abs((data - truth)[:2, tails].mean())
        for data in (recording.data, cleaned(get_method("gated-wiener"), recording))
    )
    assert after < 0.5 * before


@pytest.mark.parametrize(
    "response",
    [(10, 0.3, 0.12, "P7", 12), (8, 0.4, 0.15, "C4", 20), (-6, 0.55, 0.12, "Pz")],
    ids=str,
)
def test_what_lies_far_from_the_eyes_is_kept(mirror, response):
    def kept(case):
        recording, parts = case.recording, (Component(*response),)
        onsets = case.injection.onsets[case.injection.with_blink]
        wave = topographies(parts, recording) @ courses(parts, recording, onsets, onsets, (1, 40))
        plus, minus = (
            cleaned(get_method("gated-wiener"), replace(recording, data=data))
            for data in (recording.data + wave, recording.data - wave)
        )
        return np.vdot((plus - minus) / 2, wave) / np.vdot(wave, wave)

    assert np.mean([kept(real_case(mirror, s, "real", twins=1)) for s in SUBJECTS[:3]]) > 0.9


def test_working_on_a_few_channels_at_a_time_gives_the_same(monkeypatch):
    recording = simulated_case().recording
    expected = cleaned(get_method("gated-wiener"), recording)
    monkeypatch.setattr("blinkbench.methods.gated_wiener.bands._VALUES_AT_ONCE", 20_000)
    assert np.allclose(cleaned(get_method("gated-wiener"), recording), expected, 0, 1e-11)
