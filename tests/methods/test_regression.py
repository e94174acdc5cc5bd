from dataclasses import replace

import mne
import numpy as np
import pytest

from blinkbench import get_method
from tests.helpers import cleaned, real_case, real_raw, simulated_case


def assert_equals_mne(raw, **regressors):
    ours = get_method("regression").fit(raw).apply(raw).get_data("eeg")
    raw = raw.copy().set_eeg_reference([])
    theirs = mne.preprocessing.EOGRegression(**regressors).fit(raw).apply(raw).get_data("eeg")
    assert np.allclose(ours, theirs, rtol=0, atol=1e-12)


def test_equals_mne_on_a_real_eog(mirror):
    assert_equals_mne(real_case(mirror, "sample", dataset="eeglab-sample").recording.to_raw())


def test_equals_mne_on_the_blink_channels(mirror):
    raw = real_raw(mirror).crop(0, 30)
    ours = get_method("regression", sacrifice=True).fit(raw).apply(raw)
    others = [name for name in raw.ch_names if name not in ("Fp1.", "Fp2.")]
    model = mne.preprocessing.EOGRegression(picks=others, picks_artifact=["Fp1.", "Fp2."])
    theirs = model.fit(raw.set_eeg_reference([])).apply(raw)
    assert np.allclose(ours.get_data(others), theirs.get_data(others), rtol=0, atol=1e-12)
    assert np.ptp(ours.get_data(["Fp1.", "Fp2."]), axis=1) == pytest.approx(0, abs=1e-12)


def test_a_derived_eog_channel_changes_nothing():
    recording = simulated_case(duration=10).recording
    eog = np.vstack([recording.eog, recording.eog[0] - recording.eog[1]])
    derived = replace(recording, eog=eog, eog_names=(*recording.eog_names, "EOG3"))
    outputs = [cleaned(get_method("regression"), given) for given in (recording, derived)]
    assert np.allclose(*outputs, rtol=0, atol=1e-12)
