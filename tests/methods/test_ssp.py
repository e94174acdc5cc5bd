import mne
import numpy as np
import pytest

from blinkbench import NeedsError, get_method
from tests.helpers import cleaned, real_case, real_raw, simulated_case


def by_mne(raw, **options):
    projectors, _ = mne.preprocessing.compute_proj_eog(raw, reject=None, **options)
    return raw.copy().add_proj(projectors).apply_proj().get_data("eeg")


@pytest.mark.parametrize("count", [1, 2])
def test_equals_mne_on_the_blink_channels(mirror, count):
    raw = real_raw(mirror).crop(0, 60)
    ours = get_method("ssp", n_projectors=count).fit(raw).apply(raw).get_data()
    assert np.allclose(ours, by_mne(raw, ch_name=["Fp1.", "Fp2."], n_eeg=count), rtol=0, atol=1e-12)


def test_equals_mne_on_a_real_eog(mirror):
    recording = real_case(mirror, "sample", dataset="eeglab-sample").recording
    expected = by_mne(recording.to_raw(), n_eeg=1)
    assert np.allclose(cleaned(get_method("ssp"), recording), expected, rtol=0, atol=1e-12)


def test_blinks_past_mnes_rejection_limit_give_the_same_projector():
    recording = simulated_case(duration=20).recording
    usual, huge = (
        get_method("ssp").fit(recording.with_signals(gain * recording.signals)).projectors_
        for gain in (1, 10)
    )
    assert abs(usual.T @ huge).item() == pytest.approx(1)


def test_refuses_to_project_out_every_channel():
    with pytest.raises(NeedsError, match="more channels than its 2 projectors"):
        get_method("ssp", n_projectors=2).fit(simulated_case(duration=20).recording.pick([0, 1]))
