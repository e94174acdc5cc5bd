import numpy as np
import pytest
from scipy import linalg

from blinkbench import NeedsError, get_method
from blinkbench.dsp.blinks import detect_blinks
from tests.helpers import cleaned, simulated_case


@pytest.mark.parametrize("lags", [0, 2])
def test_equals_the_formula_written_out(lags):
    recording = simulated_case().recording.pick([0, 1, 4, 9, 17])
    inside = detect_blinks(recording.frontal, recording.sfreq).mask()
    centred = recording.data - recording.data.mean(axis=1, keepdims=True)
    padded = np.pad(centred, [(0, 0), (lags, lags)], "reflect", reflect_type="odd")
    y = np.vstack([padded[:, k : k + recording.n_samples] for k in range(2 * lags + 1)])
    r_y, r_n = (part @ part.T / part.shape[1] for part in (y[:, inside], y[:, ~inside]))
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
