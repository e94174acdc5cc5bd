"""The rival methods' kernels that we wrote ourselves, against the libraries that they follow."""

from collections.abc import Iterator

import mne
import numpy as np

from benchmarks.timing import Row, cleaning_seconds, seconds, simulated, speed_up
from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.methods._ica import fit_ica
from blinkbench.methods._iclabel import features
from blinkbench.methods.eemd_ica import empirical_modes


def iclabel() -> Iterator[Row]:
    from mne_icalabel.iclabel import get_iclabel_features

    recording = simulated(60, channels=SPECTER_CHANNELS)
    raw = recording.to_raw().set_eeg_reference("average")
    settings = {"extended": True, "w_change": 1e-6}  # stops where ours does
    model = mne.preprocessing.ICA(18, rng=0, method="infomax", fit_params=settings)
    ours = seconds(lambda: fit_ica(raw.get_data(), "infomax", 0), 2)
    theirs = seconds(lambda: model.fit(raw), 2)
    yield speed_up("Extended Infomax, 19 channels x 1 min", ours, "MNE", theirs, 3)

    weights, positions = model.unmixing_matrix_ @ model.pca_components_[:18], recording.positions
    assert positions is not None
    maps, courses = np.linalg.pinv(weights), weights @ raw.get_data(units="uV")
    ours = seconds(lambda: features(maps, courses, positions, recording.sfreq))
    theirs = seconds(lambda: get_iclabel_features(raw, model), 2)
    yield speed_up("ICLabel's features of those components", ours, "mne-icalabel", theirs, 10)


def asr() -> Iterator[Row]:
    from mne_denoise.asr import ASR

    recording = simulated(60, channels=SPECTER_CHANNELS)
    ours = cleaning_seconds("asr", recording.to_raw(), 2)
    theirs = seconds(lambda: ASR(recording.sfreq).fit_transform(recording.data), 2)
    yield speed_up("ASR, 19 channels x 1 min", ours, "mne-denoise alone", theirs, 3)


def atar() -> Iterator[Row]:
    from spkit.eeg import ATAR

    recording = simulated(60, channels=["Fp1"])
    ours = cleaning_seconds("atar", recording.to_raw())
    theirs = seconds(lambda: ATAR(1e6 * recording.data[0]))
    yield speed_up("ATAR, Fp1 x 1 min", ours, "spkit", theirs, 10)


def emd() -> Iterator[Row]:
    from PyEMD import EMD

    signal = 1e6 * simulated(60, channels=["Fp1"]).data[0]
    ours = seconds(lambda: empirical_modes(signal, 11, 10))
    theirs = seconds(lambda: EMD(FIXE=10).emd(signal, max_imf=11))
    yield speed_up("Empirical modes, Fp1 x 1 min", ours, "PyEMD", theirs, 2)
