import sys

import numpy as np
import pytest
from mne_denoise.dss import compute_dss
from scipy import linalg

from blinkbench import NeedsError, Recording, get_method
from blinkbench.dsp.blinks import Blinks, detect_blinks
from tests.helpers import cleaned, real_case, simulated_case


def covariances(recording):
    """Return the total and the blink average's, in square microvolts."""
    data = 1e6 * (recording.data - recording.data.mean(axis=1, keepdims=True))
    peaks = detect_blinks(recording).peaks
    whole = [peak for peak in peaks if 32 <= peak <= recording.n_samples - 58]
    average = np.mean([data[:, peak - 32 : peak + 58] for peak in whole], axis=0)
    return np.cov(data, bias=True), average @ average.T / 90


def test_equals_the_library_on_a_real_recording(mirror):
    recording = real_case(mirror, kind="untouched").recording
    filters, patterns, _ = compute_dss(*covariances(recording), n_components=1)
    expected = recording.data - patterns @ filters @ recording.data
    assert np.allclose(cleaned(get_method("dss"), recording), expected, rtol=0, atol=1e-12)


def test_removes_the_leading_generalised_eigenvectors():
    recording = simulated_case(duration=20).recording
    total, biased = covariances(recording)
    ratios, vectors = linalg.eigh(biased, total)
    method = get_method("dss", n_components=2)
    sources = vectors.T @ cleaned(method, recording)
    assert np.allclose(method.ratios_, ratios[::-1])
    assert np.allclose(sources[-2:], 0, atol=1e-12)
    assert np.allclose(sources[:-2], vectors[:, :-2].T @ recording.data, rtol=0, atol=1e-12)


def test_refuses_to_project_out_every_channel():
    with pytest.raises(NeedsError, match="more independent channels"):
        get_method("dss", n_components=2).fit(simulated_case(duration=20).recording.pick([0, 1]))


def test_removes_the_source_that_meegkit_finds(reference, monkeypatch):
    theirs = reference("dss")
    marked = Blinks(theirs["peaks"], 1, theirs["sfreq"], theirs["x_volts"].shape[1])
    monkeypatch.setattr(
        sys.modules[type(get_method("dss")).__module__], "detect_blinks", lambda _: marked
    )
    recording = Recording(theirs["x_volts"], theirs["sfreq"], theirs["ch_names"])
    weights, pattern = theirs["weights"], theirs["pattern"]
    expected = recording.data - np.outer(pattern, weights @ recording.data) / (weights @ pattern)
    error = cleaned(get_method("dss"), recording) - expected
    assert np.linalg.norm(error) < 1e-4 * np.linalg.norm(expected)
