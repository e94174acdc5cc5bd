import numpy as np
import pytest

from blinkbench import NeedsError, get_method
from blinkbench.methods.awica import wavelet_bands
from tests.helpers import cleaned, simulated_case


@pytest.fixture(scope="module")
def recording():
    return simulated_case(duration=20).recording


@pytest.mark.parametrize("sfreq", [64, 128, 250, 2048])
def test_each_rhythm_lands_in_its_band_and_the_bands_add_up(sfreq):
    waves = np.sin(2 * np.pi * np.outer([2, 6, 11, 24], np.arange(8 * sfreq + 1) / sfreq))
    bands = wavelet_bands(waves, sfreq)
    assert bands.var(axis=2).argmax(axis=1).tolist() == [0, 1, 2, 3]
    assert np.allclose(bands.sum(axis=1), waves - waves.mean(axis=1, keepdims=True))


def test_changes_only_the_channels_with_a_flagged_band(recording):
    method = get_method("awica")
    changed = (cleaned(method, recording) != recording.data).any(axis=1)
    assert method.critical_[0, 0]
    assert not changed.all()
    assert np.array_equal(changed, method.critical_.any(axis=1))


def test_dropping_every_source_removes_the_flagged_bands(recording):
    method = get_method("awica", trial=0.1, trial_share=0)
    removed = recording.data - cleaned(method, recording)
    assert method.selected_.all()
    flagged = (wavelet_bands(recording.data, 128) * method.critical_[..., None]).sum(axis=1)
    assert np.allclose(removed, flagged - flagged.mean(axis=1, keepdims=True), rtol=0, atol=1e-12)


@pytest.mark.parametrize("params", [{"threshold": 8}, {"trial_share": 0.99}])
def test_flagging_nothing_returns_the_input(recording, params):
    assert np.array_equal(cleaned(get_method("awica", **params), recording), recording.data)


def test_refuses_a_trial_longer_than_the_recording(recording):
    with pytest.raises(NeedsError, match="one trial of 30 s"):
        cleaned(get_method("awica", trial=30), recording)
