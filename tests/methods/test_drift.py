import mne
import numpy as np
import pytest
from ARMBR import ARMBR

from blinkbench import get_method
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Preparation, prepare
from blinkbench.datasets.runs import Run
from blinkbench.dsp.filters import bandpass
from blinkbench.methods._drift import has_drift, without_drift
from tests.helpers import build_case, cleaned, real_case, real_raw, simulated_case

CHANNELS = ("Fp1", "Fp2", "F7", "F8", "Fz", "Cz", "P7", "P8", "O1", "O2")


@pytest.fixture(scope="module")
def lab(mirror):
    """A minute of real EEG at an ERP lab's band and reference."""
    settings = Preparation(channels=CHANNELS, band=(0.1, 30), reference="average")
    run = prepare(Run(real_raw(mirror), ("blinks",)), settings)
    return build_case([run], Condition(kind="untouched")).recording.take(slice(60 * 128))


@pytest.fixture(scope="module")
def planted():
    """Simulated EEG of deficient rank, and five times as much drift on each of its channels."""
    recording = simulated_case().recording.pick([0, 1, 2, 4, 6, 9, 13, 15, 17, 18])
    noise = np.random.default_rng(0).standard_normal((len(recording.signals), 3 * 7680))
    drift = bandpass(noise, 128, None, 0.2)[:, 7680:-7680]
    signals = np.array([recording.signals, drift * 5 * recording.data.std() / drift.std()])
    signals[:, :10] -= signals[:, :10].mean(axis=1, keepdims=True)
    return recording.with_signals(signals[0]), recording.with_signals(signals.sum(axis=0))


@pytest.mark.parametrize(("low", "drifts"), [(None, True), (0.1, True), (1, False)])
@pytest.mark.parametrize("design", ["fir", "iir"])
def test_tells_how_mne_has_filtered_a_real_recording(mirror, low, drifts, design):
    raw = real_raw(mirror, "S003").pick(range(0, 64, 8)).filter(low, 30, method=design)
    assert has_drift(raw.get_data(), raw.info["sfreq"]) == drifts


@pytest.mark.parametrize("kind", ["masked", "blink-free"])
def test_the_joins_and_pasted_blinks_of_a_boards_case_are_no_drift(mirror, kind):
    recording = real_case(mirror, kind=kind).recording
    assert without_drift(recording) is recording


def test_the_copy_loses_the_drift_of_eeg_and_eog(planted):
    steady, drifting = planted
    left = (without_drift(drifting).signals - bandpass(steady.signals, 128, 1, None))[:, 256:-256]
    assert len(drifting.eog)
    assert np.abs(left).max() < 0.01 * (drifting.signals - steady.signals).std()


@pytest.mark.parametrize("name", ["armbr", "ica-eog", "ica-adjust", "ica-iclabel", "relax-wica"])
def test_planted_drift_does_not_reach_the_fit(planted, name):
    steady, drifting = (get_method(name).fit(recording) for recording in planted)
    first, second = (m.weights_[:, 0] @ planted[0].data for m in (steady, drifting))
    assert abs(np.corrcoef(first, second)[0, 1]) > 0.995


def test_asr_removes_what_it_would_without_planted_drift_and_keeps_the_drift(planted):
    steady, drifting = (r.data - cleaned(get_method("asr"), r) for r in planted)
    assert np.linalg.norm(drifting - steady) < 0.4 * np.linalg.norm(steady)


def test_awica_selects_on_the_copy_and_subtracts_from_the_data_as_given(planted):
    drifting, method = planted[1], get_method("awica", trial_share=0.1)
    copy = without_drift(drifting)
    from_copy, shares = copy.data - cleaned(method, copy), method.shares_
    removed = drifting.data - cleaned(method, drifting)
    assert np.array_equal(method.shares_, shares)
    assert has_drift(removed[removed.any(axis=1)], 128)
    difference = bandpass(removed - from_copy, 128, 2, None)
    assert np.linalg.norm(difference) < 0.1 * np.linalg.norm(from_copy)


@pytest.mark.filterwarnings("ignore:.*did not converge")
def test_ica_follows_mnes_recipe_of_fitting_a_copy(lab):
    raw = lab.to_raw()
    ica = mne.preprocessing.ICA(len(CHANNELS), rng=0).fit(raw.copy().filter(1, None, method="iir"))
    blink = np.abs(ica.score_sources(raw, raw.ch_names[0], l_freq=1, h_freq=10)).argmax()
    theirs = lab.data - ica.apply(raw, exclude=[blink]).get_data()
    theirs -= theirs.mean(axis=1, keepdims=True)  # ours keeps each channel's mean
    ours = lab.data - cleaned(get_method("ica-eog"), lab)
    assert np.linalg.norm(ours - theirs) < 0.01 * np.linalg.norm(theirs)


def test_armbr_follows_the_authors_class_which_filters_only_to_fit(lab):
    raw = lab.to_raw()
    ARMBR([raw.ch_names[row] for row in lab.blink_channels]).fit(raw).apply(raw)
    ours, theirs = cleaned(get_method("armbr"), lab), raw.get_data()
    # Their copy is low-passed too. A fit to the data as given is 0.37 away.
    assert np.linalg.norm(ours - theirs) < 0.05 * np.linalg.norm(theirs)
