"""A short simulated recording with large blinks, for the tests of awkward input."""

from functools import cache

import mne
import numpy as np

from blinkbench.datasets.simulator import simulate
from blinkbench.dsp.filters import bandpass

EEG = ("Fp1", "Fp2", "AF3", "F8", "T7", "Oz")
PEAKS = (1.5, 4.5, 7.5, 10.5)
SECONDS = 12
_BLINK_UV = {"Fp1": 300, "Fp2": 280, "AF3": 170, "F8": 70, "T7": 15, "Oz": -10, "VEOG": 450}


@cache
def _background(sfreq, seconds):
    truth = simulate(4, duration=seconds, sfreq=sfreq).truth.pick([*EEG, "VEOG"])
    return bandpass(truth.get_data(), sfreq, 1, 40)


def recording(names=(*EEG, "VEOG"), sfreq=128.0, blinks=1.0, seconds=SECONDS):
    """Return a Raw without positions or annotations; `blinks` scales those planted at PEAKS."""
    data = _background(sfreq, seconds)[[list(_BLINK_UV).index(name) for name in names]]
    times = np.arange(data.shape[1]) / sfreq
    wave = sum(np.exp(-0.5 * ((times - peak) / 0.08) ** 2) for peak in PEAKS)
    data = data + blinks * 1e-6 * np.outer([_BLINK_UV[name] for name in names], wave)
    kinds = ["eog" if name == "VEOG" else "eeg" for name in names]
    return mne.io.RawArray(data, mne.create_info(list(names), sfreq, kinds))


def peak_height(raw, channel=0):
    """The mean height in volts of the planted blinks over the second around them."""
    signal = raw.get_data([channel])[0]
    distances = [np.abs(raw.times - peak) for peak in PEAKS]
    return np.mean([signal[d < 0.04].mean() - np.median(signal[d < 0.7]) for d in distances])


def with_channels(raw, **rows):
    """Return `raw` with more channels, typed as EEG."""
    info = mne.create_info(list(rows), raw.info["sfreq"], "eeg")
    return raw.copy().add_channels([mne.io.RawArray(np.array([*rows.values()], float), info)])
