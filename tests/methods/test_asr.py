from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from mne_denoise.asr import ASR, fit_rms_distribution

from blinkbench import NeedsError, Recording, get_method
from blinkbench.methods.asr import channel_like_basis, clean_distribution
from tests.helpers import cleaned, real_case, simulated_case


def test_equals_the_library_with_asrpys_settings(mirror):
    recording = real_case(mirror, "S003").recording
    library = ASR(
        cutoff=20,
        calibration_window_length=0.5,
        ref_max_bad_channels=0.1,
        ref_tolerances=(-3.5, 5),
        blocksize=100,
        stepsize=32,
    )
    expected = library.fit_transform(recording.to_raw()).get_data()
    assert np.abs(expected - recording.data).max() > 1e-4
    ours = cleaned(get_method("asr", settings="asrpy"), recording)
    assert np.allclose(ours, expected, rtol=0, atol=1e-10)


def test_removes_what_clean_rawdata_does(reference):
    theirs = reference("asr")
    recording = Recording(theirs["x_volts"], theirs["sfreq"], theirs["ch_names"])
    removed = 1e6 * (recording.data - cleaned(get_method("asr"), recording))
    expected = theirs["removed_first_20s_uV"]
    assert np.abs(expected).max() > 100
    assert np.allclose(removed[:, : expected.shape[1]], expected, rtol=0, atol=1e-3)


def test_an_unreachable_cutoff_returns_the_input():
    recording = simulated_case(duration=20).recording.pick([0, 1, 9, 17])
    method = get_method("asr", cutoff=1e6)
    assert np.allclose(cleaned(method, recording), recording.data, rtol=0, atol=1e-15)
    assert not method.mask_.any()


def test_an_average_reference_is_kept():
    recording = simulated_case(duration=20).recording.pick([0, 1, 4, 9, 17])
    referenced = replace(recording, data=recording.data - recording.data.mean(axis=0))
    output = cleaned(get_method("asr"), referenced)
    assert np.abs(output.sum(axis=0)).max() < 1e-15
    assert output[0].std() < 0.5 * referenced.data[0].std()


def test_refuses_to_clean_less_than_a_window():
    recording = simulated_case(duration=20).recording.pick([0, 17])
    with pytest.raises(NeedsError, match="s of data to clean"):
        get_method("asr").fit(recording).apply(recording.take(slice(20)))


@given(st.integers(1, 8), st.integers(0, 3), st.integers(0, 1000))
def test_the_basis_is_orthonormal_and_spans_the_data(rank, extra, seed):
    rng = np.random.default_rng(seed)
    data = rng.standard_normal((rank + extra, rank)) @ rng.standard_normal((rank, 100))
    basis = channel_like_basis(data)
    assert np.allclose(basis.T @ basis, np.eye(rank))
    assert np.allclose(basis @ basis.T @ data, data)
    assert extra or np.allclose(basis, np.eye(rank))


@pytest.mark.parametrize("count", [7, 50, 125, 500])
def test_the_clean_distribution_is_the_librarys(count):
    values = np.random.default_rng(count).gamma(9, size=(4, count))
    values[0, : count // 3] *= 10
    values[1, : count // 12] = 0
    values[2, : -count // 5] = 0
    expected = [fit_rms_distribution(row) for row in values]
    assert np.transpose(clean_distribution(values)) == pytest.approx(np.array(expected), rel=1e-9)
