import numpy as np

from blinkbench import Recording, get_method
from blinkbench.core.intervals import widen
from blinkbench.runner.oracle import oracle_spatial
from tests.helpers import cleaned, simulated_case


def test_none_and_zero():
    recording = simulated_case().recording
    assert np.array_equal(cleaned(get_method("none"), recording), recording.data)
    assert not cleaned(get_method("zero"), recording).any()


def test_highpass_keeps_alpha_and_removes_delta():
    times = np.arange(2560) / 128
    slow, alpha = np.sin(2 * np.pi * times), np.sin(20 * np.pi * times)
    result = cleaned(get_method("highpass"), Recording([slow + alpha], 128, ("Cz",)))
    assert np.abs(result[0] - alpha)[128:-128].max() < 0.01


def test_gated_highpass_changes_nothing_away_from_blinks():
    recording, method = simulated_case().recording, get_method("gated-highpass")
    changed = (cleaned(method, recording) != recording.data).any(axis=0)
    assert changed[method.mask_].all()
    assert not changed[~widen(method.mask_, 13)].any()


def test_the_oracle_is_the_least_squares_filter():
    case = simulated_case("masked")
    best = np.linalg.lstsq(case.recording.data.T, case.truth.T)[0].T @ case.recording.data
    assert np.allclose(oracle_spatial(case.recording.data, case.truth), best, atol=1e-14)
