import sys
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import linalg

from blinkbench import NeedsError, Recording, get_method
from blinkbench.dsp.blinks import detect_blinks
from tests.helpers import cleaned, simulated_case


@pytest.mark.parametrize("lags", [0, 2])
def test_equals_the_formula_written_out(lags):
    recording = simulated_case().recording.pick([0, 1, 4, 9, 17])
    inside = detect_blinks(recording).mask()
    centred = recording.data - recording.data.mean(axis=1, keepdims=True)
    padded = np.pad(centred, [(0, 0), (lags, lags)])
    y = np.vstack([padded[:, k : k + recording.n_samples] for k in range(2 * lags + 1)])
    r_y, r_n = np.cov(y[:, inside]), np.cov(y[:, ~inside])
    ratios, v = linalg.eigh(r_y, r_n)
    w = v @ np.diag(np.maximum(ratios - 1, 0) / ratios) @ np.linalg.inv(v)
    expected = recording.data - (w.T @ y)[5 * lags : 5 * lags + 5]
    output = cleaned(get_method("mwf", lags=lags), recording)
    assert np.allclose(output, expected, rtol=0, atol=1e-11)


def test_says_when_the_lags_outgrow_the_data(caplog):
    recording = simulated_case(duration=10).recording
    get_method("mwf", lags=12).fit(recording)
    assert "fewer blink samples than its 475 inputs" in caplog.text
    with pytest.raises(NeedsError, match="over 1539 samples between blinks"):
        get_method("mwf", lags=40).fit(recording)


@pytest.mark.parametrize(("lags", "limit"), [(0, 1e-10), (5, 1e-3)])
def test_equals_the_authors_toolbox(reference, lags, limit, monkeypatch):
    theirs = reference("mwf")
    marked = SimpleNamespace(mask=lambda: theirs["mask"].astype(bool))
    monkeypatch.setattr(
        sys.modules[type(get_method("mwf")).__module__], "detect_blinks", lambda _: marked
    )
    recording = Recording(1e-6 * theirs["x"], theirs["sfreq"], theirs["ch_names"])
    error = 1e6 * cleaned(get_method("mwf", lags=lags), recording) - theirs[f"cleaned_lags{lags}"]
    assert np.linalg.norm(error) < limit * np.linalg.norm(theirs[f"cleaned_lags{lags}"])
