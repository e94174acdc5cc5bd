import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import Recording, get_method
from blinkbench.dsp.filters import resample
from blinkbench.methods.kmeans_ssa import cluster_shares, sevcik_dimension
from blinkbench.metrics import rrmse
from tests.helpers import SUBJECTS, cleaned, real_case, simulated_case
from tests.methods import literal_kmeans_ssa as literal


def fp1(case, sfreq=256, seconds=10):
    signal = resample(case.recording.data[:1], 128, sfreq)[:, : seconds * sfreq]
    pieces = signal.reshape(-1, 10 * sfreq)  # each without a mean, which the literal version keeps
    return Recording((pieces - pieces.mean(axis=1, keepdims=True)).reshape(1, -1), sfreq, ("Fp1",))


def assert_equals_literal(recording, **params):
    ours = cleaned(get_method("kmeans-ssa", **params), recording)[0] * 1e6
    assert not np.allclose(ours, recording.data[0] * 1e6)
    assert np.allclose(ours, literal.clean(recording.data[0] * 1e6, **params), atol=1e-7)


@pytest.mark.parametrize(
    "params", [{}, {"clusters": 2}, {"clusters": 8, "threshold": 1.2, "seed": 5}]
)
def test_equals_the_literal_version(params):
    assert_equals_literal(fp1(simulated_case()), **params)


@pytest.mark.parametrize("subject", SUBJECTS)
def test_equals_the_literal_version_on_real_blinks(mirror, subject):
    assert_equals_literal(fp1(real_case(mirror, subject, "untouched")))


def test_a_long_recording_is_cleaned_piece_by_piece():
    recording = fp1(simulated_case(), seconds=20)
    halves = [recording.take(slice(2560)), recording.take(slice(2560, None))]
    expected = np.hstack([cleaned(get_method("kmeans-ssa"), half) for half in halves])
    assert np.allclose(cleaned(get_method("kmeans-ssa"), recording), expected, 0, 1e-15)


def test_the_fractal_dimension_does_not_depend_on_the_rate():
    recordings = [fp1(simulated_case(), sfreq) for sfreq in (128, 256, 1024)]
    dimensions = [sevcik_dimension(r.data, r.sfreq)[0] for r in recordings]
    assert dimensions == pytest.approx([literal.sevcik(recordings[1].data[0])] * 3, abs=0.01)


@given(labels=st.lists(st.integers(0, 2), min_size=1, max_size=40), length=st.integers(1, 9))
def test_the_clusters_add_up_to_the_signal(labels, length):
    assert np.allclose(cluster_shares(np.array(labels), 3, length).sum(axis=0), 1)


def test_with_no_simple_cluster_the_input_comes_back():
    recording = fp1(simulated_case())
    assert np.array_equal(cleaned(get_method("kmeans-ssa", threshold=1), recording), recording.data)


def test_an_offset_only_shifts_the_result():
    recording, method = fp1(simulated_case()), get_method("kmeans-ssa")
    shifted = cleaned(method, recording.with_signals(recording.signals + 0.01))
    assert np.allclose(shifted - 0.01, cleaned(method, recording), 0, 1e-12)


def test_a_dropout_is_left_alone():
    signals = fp1(simulated_case(), seconds=20).signals
    signals[:, :3000] = 0
    result = cleaned(get_method("kmeans-ssa"), Recording(signals, 256, ("Fp1",)))
    assert not result[:, :2560].any()


@pytest.mark.filterwarnings("ignore:Graph is not fully connected")
@pytest.mark.parametrize(
    "option",
    [{"clustering": "agglomerative"}, {"clustering": "spectral"}, {"features": ["energy"]}],
)
def test_each_option_removes_blinks(option):
    case = simulated_case(channels=["Fp1"], duration=20, strength=2)
    result = cleaned(get_method("kmeans-ssa", **option), case.recording)
    assert rrmse(case.truth, result) < 0.6 * rrmse(case.truth, case.recording.data)
