import mne
import numpy as np
import pytest
from scipy import signal

from blinkbench import NeedsError
from blinkbench.base import registry
from blinkbench.dsp.evoked import evoked
from blinkbench.metrics import (
    band_power_change,
    blink_amplitude_ratio,
    erp_error,
    false_positive_rate,
    psd_mae,
)
from blinkbench.metrics.spectral import welch
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.scores import score_case
from tests.helpers import simulated_case

SFREQ = 100.0
TIMES = np.arange(6000) / SFREQ
ONSETS = np.arange(200, 5800, 200)


def tone(hertz, amplitude):
    return amplitude * np.sin(2 * np.pi * hertz * TIMES)


def bumps(delay):
    return np.exp(-(((TIMES[:, None] - ONSETS / SFREQ - delay) / 0.04) ** 2)).sum(axis=1)


def test_a_lost_tone_costs_its_power_spread_over_the_bins_of_its_band():
    before, after = tone(10, 4) + tone(20, 2), tone(20, 2)  # 8 µV² are lost
    assert psd_mae(before, after, SFREQ, (8, 12)) == pytest.approx(8 / 5)
    assert band_power_change(before, after, SFREQ, (8, 12)) == pytest.approx(8 / (9 * 0.5))
    assert psd_mae(before, after, SFREQ, (12, 30)) == pytest.approx(0, abs=1e-12)


def test_power_that_moves_within_a_band_counts_in_the_mae_alone():
    assert psd_mae(tone(15, 4), tone(21, 4), SFREQ, (12, 25)) == pytest.approx(16 / 14)
    assert band_power_change(tone(15, 4), tone(21, 4), SFREQ, (12, 25)) == pytest.approx(
        0, abs=1e-9
    )


def test_a_spectrum_needs_its_window_and_its_band():
    with pytest.raises(NeedsError, match="2 s"):
        band_power_change(TIMES[:150], TIMES[:150], SFREQ)
    with pytest.raises(NeedsError, match="60 Hz"):
        psd_mae(TIMES, TIMES, 50.0)


def test_the_average_is_mnes():
    data = np.random.default_rng(0).normal(size=(2, 6000))
    onsets = np.array([5, *ONSETS, 5950])  # the first and the last do not fit
    raw = mne.io.RawArray(data, mne.create_info(2, SFREQ, "eeg"))
    events = np.column_stack([onsets, 0 * onsets, 0 * onsets + 1])
    expected = mne.Epochs(raw, events, tmin=-0.2, tmax=1, baseline=(None, -0.01)).average()
    mean, count = evoked(data, onsets, SFREQ, (-0.2, 1))
    assert count == expected.nave == len(ONSETS)
    np.testing.assert_allclose(mean, expected.data, atol=1e-12)


def test_the_erp_error_sees_only_what_is_locked_to_events():
    response, events = bumps(0.3), {"tone": ONSETS, "rare": ONSETS[:1] + 50}
    unlocked = tone(0.25, 5)  # of opposite sign in successive epochs
    assert erp_error(response, 0.7 * response + unlocked, SFREQ, events) == pytest.approx(0.3)
    with pytest.raises(NeedsError, match="5 whole epochs"):
        erp_error(response, response, SFREQ, {"rare": ONSETS[:4]})


def test_the_share_of_the_blink_that_is_left():
    left = 25 * bumps(0) + tone(0.25, 50)
    assert blink_amplitude_ratio(100 * bumps(0), left, SFREQ, ONSETS) == pytest.approx(0.25)


def test_false_positives_are_counted_outside_blinks():
    assert false_positive_rate([1, 1, 0, 0, 0, 0], [1, 0, 1, 0, 0, 0]) == pytest.approx(0.25)


def test_a_suite_leaves_out_what_a_case_or_a_method_cannot_give():
    names = ["false_positive_rate", "blink_amplitude_ratio", "erp_error"]
    metrics = [registry.metrics()[name] for name in names]

    def scored(case, marked=None):
        diagnostics = {} if marked is None else {"mask": marked}
        outcome = Outcome("ok", output=case.recording.data, diagnostics=diagnostics)
        scores = score_case(case, outcome, metrics)
        return dict(zip(scores.metrics, scores.values.mean(axis=1), strict=True))

    case = simulated_case()
    found = scored(case, np.ones(case.recording.n_samples, bool))
    assert (found["false_positive_rate"], found["blink_amplitude_ratio"]) == (1, 1)
    assert scored(case, case.windows["blink"])["false_positive_rate"] == 0
    assert set(scored(case)) == set(names[1:])
    assert "blink_amplitude_ratio" not in scored(simulated_case("blink-free"))


@pytest.mark.parametrize(("length", "overlap"), [(128, 64), (125, 62), (50, 0), (301, 299)])
def test_the_power_density_is_scipys(length, overlap):
    for signals in np.random.default_rng(0).normal(3, size=(2, 3, 700)):
        expected = signal.welch(signals, 125, "hann", length, overlap)
        for ours, theirs in zip(welch(signals, 125, length, overlap), expected, strict=True):
            np.testing.assert_allclose(ours, theirs, rtol=1e-9)
