from dataclasses import replace

import mne
import numpy as np
import picard
import pytest
from mne_icalabel.iclabel import get_iclabel_features, iclabel_label_components

from blinkbench import NeedsError, get_method
from blinkbench.dsp.blinks import detect_in
from blinkbench.dsp.filters import resample
from blinkbench.methods._ica import fit_ica
from blinkbench.methods._iclabel import features
from blinkbench.methods._infomax import extended_infomax
from blinkbench.methods._picard import picard as our_picard
from blinkbench.metrics import rrmse
from tests.helpers import cleaned, real_case, simulated_case

INFOMAX = {"method": "infomax", "fit_params": {"extended": True, "w_change": 1e-6}}
PICARD = {"method": "picard", "fit_params": {"ortho": False, "extended": True}}
FASTICA = {"method": "fastica", "fit_params": {"tol": 1e-7}, "max_iter": 150}
pytestmark = pytest.mark.filterwarnings("ignore:.*did not converge")


def by_mne(raw, count, solver):
    return mne.preprocessing.ICA(count, rng=3, **solver).fit(raw, picks="eeg")


def assert_same(ours, ica, raw, excluded):
    assert len(excluded)
    theirs = ica.apply(raw.copy(), exclude=list(excluded)).get_data("eeg")
    assert np.allclose(ours, theirs, rtol=0, atol=1e-9)


def test_iclabel_equals_the_libraries_in_the_average_reference(mirror):
    recording = real_case(mirror, "S005").recording
    ours = cleaned(method := get_method("ica-iclabel", seed=3), recording)
    raw = recording.to_raw().set_eeg_reference("average").apply_function(lambda x: x - x.mean())
    ica = by_mne(raw, 18, INFOMAX)
    probabilities = iclabel_label_components(raw, ica, backend="onnx")
    assert method.probabilities_ == pytest.approx(probabilities, abs=1e-3)
    ours = ours - ours.mean(axis=1, keepdims=True)
    assert_same(ours - ours.mean(axis=0), ica, raw, np.flatnonzero(probabilities[:, 2] >= 0.9))


@pytest.mark.parametrize(("sfreq", "seconds"), [(128, 4), (173.61, 10), (500, 10)])
def test_iclabels_features_are_the_librarys(sfreq, seconds):
    recording = simulated_case(duration=20).recording.pick([0, 6, 9, 17]).take(slice(seconds * 128))
    signals = resample(recording.signals, 128, sfreq)
    raw = recording.with_signals(signals, sfreq=sfreq, events={}).to_raw().pick("eeg")
    raw.notch_filter(50, method="iir", notch_widths=4)
    ica = by_mne(raw, 2, FASTICA)
    weights = ica.unmixing_matrix_ @ ica.pca_components_[:2]
    courses = weights @ raw.get_data(units="uV")
    ours = features(np.linalg.pinv(weights), courses, recording.positions, sfreq)
    for own, theirs in zip(ours, get_iclabel_features(raw, ica), strict=True):
        assert own == pytest.approx(theirs, abs=1e-5)


@pytest.mark.parametrize(("n_samples", "size"), [(1500, 1), (6500, 1), (1500, 6)])
def test_infomax_takes_mnes_steps(n_samples, size):
    """Past 6,000 samples the kurtosis is of a random subset; at six times the size it restarts."""
    rng = np.random.default_rng(0)
    sources = np.array([*rng.laplace(size=(2, n_samples)), rng.uniform(-2, 2, n_samples)])
    signals = size * np.linalg.qr(rng.standard_normal((3, 3)))[0] @ sources
    theirs = mne.preprocessing.infomax(signals.T, w_change=1e-6, max_iter=500, rng=1)
    assert extended_infomax(signals, 1) == pytest.approx(theirs, abs=1e-3)


@pytest.mark.parametrize("orthogonal", [False, True])
@pytest.mark.parametrize(("most_steps", "error"), [(1, 1e-5), (8, 1e-4), (500, 1e-6)])
def test_picard_takes_the_librarys_steps(orthogonal, most_steps, error):
    rng = np.random.default_rng(0)
    sources = np.array([*rng.laplace(size=(4, 9001)), *rng.uniform(-2, 2, (2, 9001))])
    centred = (sources - sources.mean(axis=1, keepdims=True)) / sources.std(axis=1, keepdims=True)
    white = np.linalg.qr(rng.standard_normal((6, 6)))[0] @ centred
    settings = {"ortho": orthogonal, "extended": True, "whiten": False, "max_iter": most_steps}
    theirs = picard.picard(white, random_state=1, **settings)[1]
    ours, steps = our_picard(white, 1, 1e-7, most_steps, orthogonal)
    assert ours == pytest.approx(theirs, abs=error)
    assert steps < 100


@pytest.mark.parametrize(
    ("algorithm", "solver"),
    [
        ("picard-o", {"method": "picard", "fit_params": {"extended": True, "tol": 1e-6}}),
        ("deflation", {"method": "fastica", "fit_params": {"algorithm": "deflation"}}),
    ],
)
def test_the_sources_are_mnes_in_order_and_sign(algorithm, solver):
    recording = simulated_case(duration=20).recording.pick([0, 6, 9, 17])
    raw = recording.to_raw()
    theirs = by_mne(raw, 4, solver).get_sources(raw).get_data()
    ica = fit_ica(recording.data, algorithm, seed=3)
    assert ica.sources * ica.scales[:, None] == pytest.approx(theirs, abs=1e-4)


def test_iclabel_also_cleans_what_the_average_reference_takes_away():
    case = simulated_case()
    output = cleaned(get_method("ica-iclabel"), case.recording)
    before, after = (
        np.std((data - case.truth).mean(axis=0)) for data in (case.recording.data, output)
    )
    assert after < 0.3 * before


def test_ica_eog_equals_mne_with_the_papers_rule(mirror):
    recording = real_case(mirror, "sample", dataset="eeglab-sample").recording
    raw = recording.to_raw()
    ica = by_mne(raw, recording.n_channels, FASTICA)
    inside = detect_in(recording.eog[0], recording.sfreq).mask()
    sources = ica.get_sources(raw).get_data()
    shares = np.corrcoef(recording.eog[0, inside], sources[:, inside])[0, 1:] ** 2
    ours = cleaned(get_method("ica-eog", seed=3), recording)
    assert_same(ours, ica, raw, np.flatnonzero(shares > 0.3))


def test_ica_adjust_equals_mne_without_the_component_that_follows_fp1(mirror):
    recording = real_case(mirror).recording
    raw = recording.to_raw()
    ica = by_mne(raw, 19, PICARD)
    blink = np.abs(ica.score_sources(raw, recording.ch_names[0])).argmax()
    assert_same(cleaned(get_method("ica-adjust", seed=3), recording), ica, raw, [blink])


@pytest.mark.parametrize("algorithm", ["infomax", "picard", "picard-o", "fastica", "deflation"])
def test_unmixes_planted_sources_at_their_rank(algorithm):
    rng = np.random.default_rng(0)
    sources = np.array([rng.laplace(size=4000), rng.laplace(size=4000), rng.uniform(size=4000)])
    signals = rng.standard_normal((5, 3)) @ sources
    ica = fit_ica(signals, algorithm, seed=0)
    assert len(ica.sources) == 3
    assert np.abs(np.corrcoef(sources, ica.sources)[:3, 3:]).max(axis=1).min() > 0.99
    rebuilt = ica.patterns(signals) @ ica.sources + signals.mean(axis=1, keepdims=True)
    assert np.allclose(rebuilt, signals)


@pytest.mark.parametrize(("seconds", "is_flagged"), [(53, False), (45, True)])
def test_warns_when_19_channels_have_too_few_samples(caplog, seconds, is_flagged):
    fit_ica(np.random.default_rng(0).laplace(size=(19, seconds * 128)), "fastica", seed=0)
    assert ("19 components want about 7220 samples" in caplog.text) == is_flagged


def test_refuses_copies_of_one_signal():
    with pytest.raises(NeedsError, match="two independent signals"):
        fit_ica(np.outer([1, 2, 3], np.arange(100.0)), "fastica", seed=0)


def test_removing_no_component_returns_the_input():
    recording = simulated_case(duration=20).recording.pick(range(6))
    referenced = replace(recording, data=recording.data - recording.data.mean(axis=0))
    output = cleaned(get_method("ica-eog", shared_variance=0.999999), referenced)
    assert np.array_equal(output, referenced.data)


def test_a_fit_carries_over_to_unseen_data():
    case = simulated_case()
    train, test = (case.recording.take(part) for part in (slice(5000), slice(5000, None)))
    output = get_method("ica-eog").fit(train).apply(test).data
    truth = case.truth[:, 5000:]
    assert rrmse(truth, output)[0] < 0.3 * rrmse(truth, test.data)[0]
