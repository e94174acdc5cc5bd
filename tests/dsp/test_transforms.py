import mne
import numpy as np
import pytest
import pywt
from hypothesis import given
from hypothesis import strategies as st
from scipy import fft, linalg
from scipy.signal import ShortTimeFFT, butter, sosfiltfilt
from scipy.signal.windows import hann

from blinkbench.dsp.filters import bandpass, filter_bank, resample
from blinkbench.dsp.stft import Stft
from blinkbench.dsp.subspace import generalised_eig
from blinkbench.methods.cwt_tucker import MorletCwt

NOISE = np.random.default_rng(0).standard_normal((3, 4000))


def test_stft_equals_scipys():
    ours = Stft(64, 13, 1000).forward(NOISE[:, :1000])
    theirs = ShortTimeFFT(hann(64, sym=False), 13, 1, phase_shift=None)
    expected = theirs.stft(NOISE[:, :1000], p0=0, p1=ours.shape[1], k_offset=32)
    assert np.allclose(ours, expected.transpose(0, 2, 1))


@given(window=st.integers(8, 90), share=st.floats(0.1, 0.5), length=st.integers(100, 400))
def test_stft_inverts_but_for_the_outer_half_windows(window, share, length):
    stft = Stft(window, max(1, int(share * window)), length)
    error = stft.inverse(stft.forward(NOISE[:, :length])) - NOISE[:, :length]
    assert np.abs(error[:, window // 2 : -(window // 2)]).max() < 1e-12


@given(window=st.integers(8, 90), share=st.floats(0.1, 1), length=st.integers(5, 400))
def test_stft_projection_is_forward_of_inverse(window, share, length):
    stft = Stft(window, max(1, int(share * window)), length)
    spectra = np.abs(stft.forward(NOISE[:, :length])) * 1j
    assert np.allclose(stft.project(spectra), stft.forward(stft.inverse(spectra)), 0, 1e-12)


def test_cwt_equals_pywavelets():
    signal, cwt = bandpass(NOISE[0], 128, 1, 8), MorletCwt(4000, 128)
    for row in (8, 12):
        scale = 5 * 128 / (2 * np.pi * cwt.frequencies[row])
        theirs = pywt.cwt(signal, scale, "morl", precision=16)[0][0] / np.sqrt(scale)
        ours = cwt.forward(signal)[row]
        # PyWavelets differentiates an integrated wavelet, which delays it by up to a sample.
        assert np.abs(ours - theirs)[500:-500].max() < 0.12 * np.abs(ours).max()
        assert ours[500:-500].std() == pytest.approx(theirs[500:-500].std(), rel=0.01)


@pytest.mark.parametrize("sfreq", [64, 173.61, 1000])
def test_cwt_inverts_and_keeps_energy_in_proportion(sfreq):
    cwt, times = MorletCwt(4000, sfreq), np.arange(4000) / sfreq
    signal = fft.idct(NOISE[0] * (np.arange(4000) * sfreq / 8000 >= 0.5))  # 0.5 Hz and up
    assert np.allclose(cwt.inverse(cwt.forward(signal)), signal, atol=1e-12)
    energies = [np.sum(cwt.forward(np.cos(2 * np.pi * f * times)) ** 2) for f in (3, 17)]
    assert energies[0] == pytest.approx(energies[1], rel=0.05)


@pytest.mark.parametrize(
    ("low", "high", "kind"), [(1, 8, "band"), (4, None, "high"), (None, 30, "low"), (1, 99, "high")]
)
def test_bandpass_equals_scipys_filter_despite_offset_and_drift(low, high, kind):
    data = NOISE + np.linspace(1000, 1020, 4000)
    sos = butter(
        4, {"band": (low, high), "high": low, "low": high}[kind], kind, fs=128, output="sos"
    )
    assert np.allclose(bandpass(data, 128, low, high), sosfiltfilt(sos, data, padlen=3999), 0, 1e-5)


def test_each_band_of_a_bank_is_that_filter_alone():
    bands = [(None, 0.7), (3, 7), (24, None), (None, None)]
    for band, filtered in zip(bands, filter_bank(NOISE, 128, bands), strict=True):
        assert np.allclose(filtered, bandpass(NOISE, 128, *band), 0, 1e-6)
    assert np.array_equal(filtered, NOISE)


def test_bandpass_equals_mnes_butterworth():
    design = {"order": 4, "ftype": "butter"}
    theirs = mne.filter.filter_data(NOISE, 128, 1, 40, method="iir", iir_params=design)
    assert np.abs(bandpass(NOISE, 128, 1, 40) - theirs)[:, 256:-256].max() < 0.01


@pytest.mark.parametrize("sfreq", [100, 160, 2048])
def test_resampling_keeps_a_sine_in_time(sfreq):
    result = resample(np.sin(10 * np.pi * np.arange(4 * sfreq) / sfreq), sfreq, 128)
    assert np.abs(result - np.sin(10 * np.pi * np.arange(512) / 128))[20:-20].max() < 0.005


def test_generalised_eig_equals_scipys_and_takes_singular_data():
    target, reference = np.cov(NOISE[:, :50]), np.cov(NOISE[:, 50:])
    ratios, filters, patterns = generalised_eig(target, reference)
    assert np.allclose(ratios, linalg.eigvalsh(target, reference)[::-1])
    assert np.allclose(filters.T @ patterns, np.eye(3))
    doubled = np.vstack([NOISE, NOISE[:1]])
    assert np.allclose(generalised_eig(np.cov(doubled[:, :50]), np.cov(doubled[:, 50:]))[0], ratios)
