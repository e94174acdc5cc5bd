import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from mne_denoise.ssa import ssa_decompose
from PyEMD import EMD

from blinkbench import NeedsError, Recording, get_method
from blinkbench.methods._pieces import subtract_by_piece
from blinkbench.methods.eemd_ica import empirical_modes
from tests.helpers import cleaned, real_case, simulated_case


@pytest.fixture
def fp1(mirror):
    return 1e6 * real_case(mirror, kind="untouched").recording.data[0, :1280]


def test_without_noise_the_modes_equal_pyemds_on_a_real_recording(fp1):
    modes = get_method("eemd-ica", ensemble=2, noise=1e-12).split(fp1, 128)
    assert np.allclose(modes, EMD(FIXE=10).emd(fp1, max_imf=9), atol=1e-6)


@given(st.integers(0, 999), st.integers(8, 300))
def test_the_sifting_is_pyemds_whatever_happens_at_the_ends(seed, length):
    signal = np.cumsum(np.random.default_rng(seed).normal(size=length))
    expected = EMD(FIXE=3, range_thr=0, total_power_thr=0).emd(signal, max_imf=6)
    np.testing.assert_allclose(empirical_modes(signal, 6, 3), expected, atol=1e-8)


def test_the_modes_add_up_to_the_signal_and_the_mean_of_the_noise(fp1):
    modes = get_method("eemd-ica", ensemble=5).split(fp1, 128)
    assert np.std(fp1 - modes.sum(axis=0)) == pytest.approx(0.1 * fp1.std() / 5**0.5, rel=0.05)


def test_a_split_sums_the_librarys_components_on_a_real_recording(fp1):
    groups = get_method("ssa-ica", edges=[8]).split(fp1, 128)
    components, _ = ssa_decompose(fp1, window_length=64)
    membership = np.linalg.lstsq(components.T, groups.T)[0]
    assert np.allclose(np.sort(membership, axis=1), [0, 1], atol=1e-4)


def test_ssa_groups_sines_by_frequency():
    waves = [[8], [4], [2], [1]] * np.sin(2 * np.pi * np.outer([4, 12, 22, 40], range(1280)) / 128)
    noise = np.random.default_rng(0).normal(0, 0.01, 1280)
    assert np.allclose(get_method("ssa-ica").split(waves.sum(axis=0) + noise, 128), waves, atol=0.1)


@pytest.mark.parametrize("cycles", [0.5, 0.25, 0.05, 0])
def test_ssa_splits_a_signal_without_noise(cycles):
    signal = np.cos(2 * np.pi * cycles * np.arange(512))
    assert np.allclose(get_method("ssa-ica").split(signal, 128).sum(axis=0), signal)


def test_ssa_refuses_a_window_that_does_not_fit():
    with pytest.raises(NeedsError, match="room for two windows"):
        cleaned(get_method("ssa-ica", window=8), simulated_case(duration=10).recording.pick([0]))


def test_a_fast_rhythm_outlives_the_blinks():
    case = simulated_case(duration=20, channels=["Fp1"], eog=False)
    beta = 10e-6 * np.sin(2 * np.pi * 25 * np.arange(case.recording.n_samples) / 128)
    output = cleaned(get_method("ssa-ica"), case.recording.with_signals(case.recording.data + beta))
    assert output[0] @ beta / (beta @ beta) == pytest.approx(1, abs=0.1)
    assert np.ptp(output) < 0.4 * np.ptp(case.recording.data)


@given(st.sampled_from([64, 173.61, 256, 500, 2048]), st.floats(2, 25), st.floats(2, 12))
def test_pieces_cover_every_sample_once_at_any_rate(sfreq, duration, seconds):
    wave = 1e-5 * np.sin(2 * np.pi * 3 * np.arange(round(duration * sfreq)) / sfreq)
    rates = set()

    def half(signal, rate):
        rates.add(rate)
        return signal / 2

    output = subtract_by_piece(Recording(wave[None], sfreq, ("Fp1",)), [0], half, seconds)
    assert np.allclose(output[0], wave / 2, rtol=0, atol=8e-7)
    assert max(rates) <= 256


def test_the_ssa_bands_are_those_of_the_authors_program(reference):
    theirs = reference("ssa_ica_bands")
    for signal, bands in zip(theirs["x"], theirs["bands"], strict=True):
        errors = get_method("ssa-ica").split(signal, theirs["sfreq"])[::-1] - bands
        assert np.linalg.norm(errors, axis=1).max() < 1e-3 * np.linalg.norm(signal)
