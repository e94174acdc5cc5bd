import numpy as np
import pytest
import tensorly
from scipy.fft import dct
from tensorly.decomposition import tucker

from blinkbench import InputError, get_method
from blinkbench.methods.cwt_tucker import MorletCwt, tucker_model
from blinkbench.metrics import rrmse
from tests.helpers import cleaned, simulated_case


@pytest.fixture(scope="module")
def recording():
    return simulated_case(duration=12).recording


@pytest.mark.parametrize("length", [20, 400])
def test_the_model_equals_tensorlys_on_the_whole_tensor(length):
    rng = np.random.default_rng(0)
    factors = [rng.standard_normal((size, 3)) for size in (6, 7, length)]
    tensor = tensorly.tucker_to_tensor((rng.standard_normal((3, 3, 3)), factors))
    tensor += rng.normal(0, 0.05, tensor.shape)
    core, ours = tucker_model(dct(tensor, norm="ortho"), 3, seed=0)
    expected = tensorly.tucker_to_tensor(tucker(tensor, [3] * 3, init="random", random_state=0))
    assert np.allclose(tensorly.tucker_to_tensor((core, ours)), expected, atol=1e-3)
    assert np.allclose(ours[2].T @ ours[2], np.eye(3))


def test_subtracting_nothing_returns_the_input(recording):
    method = get_method("cwt-tucker", select=[], removal="subtract")
    assert np.array_equal(cleaned(method, recording), recording.data)


def test_zeroing_loses_only_the_models_residual(recording):
    few = recording.pick([0, 9, 17])
    cwt = MorletCwt(few.n_samples, few.sfreq)
    passed = [cwt.inverse(cwt.forward(signal)) + signal.mean() for signal in few.data]
    full, low = (cleaned(get_method("cwt-tucker", select=[], rank=r), few) for r in (90, 5))
    assert rrmse(passed, full).max() < 1e-3
    assert rrmse(passed, low).min() > 0.1


def test_both_removals_take_out_the_same_signatures(recording):
    def removed(removal):
        kept, without = (get_method("cwt-tucker", removal=removal, select=s) for s in ([], [0, 2]))
        return cleaned(kept, recording) - cleaned(without, recording)

    assert np.allclose(removed("zero"), removed("subtract"), atol=1e-15)


def test_scaling_is_restored_for_each_channel(recording):
    gains = np.linspace(0.5, 3, len(recording.signals))[:, None]
    scaled = recording.with_signals(gains * recording.signals + 1e-3)
    expected = gains[:19] * cleaned(get_method("cwt-tucker"), recording) + 1e-3
    assert np.allclose(cleaned(get_method("cwt-tucker"), scaled), expected, atol=1e-9)


def test_an_index_past_the_rank_is_refused(recording):
    with pytest.raises(InputError, match="signature 15"):
        get_method("cwt-tucker", select=[15]).fit(recording)


def test_with_epoch_each_blink_is_cleaned_alone_and_the_rest_is_kept():
    recording = simulated_case(duration=20).recording.pick([0, 1, 4, 17])
    method = get_method("cwt-tucker", epoch=1.5, rank=6)
    output, peaks = cleaned(method, recording), method.peaks_
    distances = np.abs(np.arange(recording.n_samples)[:, None] - peaks)
    far = distances.min(axis=1) > 192
    assert far.any()
    assert np.array_equal(output[:, far], recording.data[:, far])
    samples = np.arange(peaks[1] - 96, peaks[1] + 96)
    alone = cleaned(
        get_method("cwt-tucker", rank=6), recording.take(slice(samples[0], samples[-1] + 1))
    )
    own = distances[samples, 1] < np.delete(distances, 1, axis=1)[samples].min(axis=1)
    assert np.array_equal(output[:, samples[own]], alone[:, own])
