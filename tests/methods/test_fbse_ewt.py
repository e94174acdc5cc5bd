import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import Recording, get_method
from blinkbench.methods.fbse_ewt import delta_rhythm, local_polynomial, total_variation_term
from tests.helpers import cleaned


@pytest.mark.parametrize("sfreq", [64, 256])
@pytest.mark.parametrize(("frequency", "gain"), [(1, 1), (2.5, 1), (4, 0.5), (6, 0), (20, 0)])
def test_delta_has_its_edge_at_4_hz(sfreq, frequency, gain):
    wave = np.cos(2 * np.pi * frequency * np.arange(10 * sfreq + 1) / sfreq)
    delta = delta_rhythm(wave, sfreq)
    assert delta @ wave / (wave @ wave) == pytest.approx(gain, abs=0.02)
    if gain != 0.5:  # Bessel functions decay, so on the filter's slope the phase varies with time
        assert np.allclose(delta, gain * wave, atol=0.03)


@given(st.integers(8, 64), st.integers(0, 50), st.floats(0, 0.99), st.integers(0, 3))
def test_local_polynomials_reproduce_a_polynomial(length, extra, overlap, degree):
    curve = np.polyval(np.arange(1, degree + 2), np.linspace(-1, 1, length + extra))
    assert np.allclose(local_polynomial(len(curve), length, overlap, degree) @ curve, curve)


def test_total_variation_finds_a_step_on_a_slope():
    step = 10.0 * (np.arange(200) >= 90)
    found = total_variation_term(
        step + np.linspace(0, 30, 200), local_polynomial(200, 64, 0.5, 1), 0.5
    )
    assert np.allclose(found, step, atol=0.3)


def test_total_variation_meets_the_conditions_of_the_minimum():
    signal = np.random.default_rng(0).standard_normal(120).cumsum()
    smoother = local_polynomial(120, 40, 0.5, 1)
    found = total_variation_term(signal, smoother, 2.0)
    residual = np.eye(120) - smoother
    pull = (residual.T @ residual @ (signal - found))[::-1].cumsum()[::-1][1:] / 2.0
    jumps = np.diff(found)
    assert np.abs(pull).max() < 1.02
    assert np.allclose(pull[np.abs(jumps) > 1e-9], np.sign(jumps[np.abs(jumps) > 1e-9]), atol=0.02)


def test_removes_a_slow_blink_and_keeps_alpha():
    times = np.arange(1280) / 128
    alpha = 20e-6 * np.cos(2 * np.pi * 10 * times)
    blink = 200e-6 * np.exp(-0.5 * ((times - 5) / 0.15) ** 2)
    output = cleaned(get_method("fbse-ewt"), Recording([alpha + blink], 128, ("Fp1",)))
    assert np.abs(output[0] - alpha).max() < 5e-6
