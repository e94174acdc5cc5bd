import numpy as np
import pytest
import tensorly
from scipy import stats
from scipy.signal import ShortTimeFFT
from scipy.signal.windows import hann

from blinkbench import InputError, Recording, get_method
from blinkbench.dsp.stft import Stft
from blinkbench.methods._specter.components import Components, cp_sweep, remove, triple_c
from blinkbench.methods._specter.phase import admm_griffin_lim
from blinkbench.metrics import cc, rrmse, sign_flip_ratio, spearman
from tests.helpers import SUBJECTS, cleaned, real_case, simulated_case

NOTHING = {"select": [], "max_rank": 2}


@pytest.fixture(scope="module")
def case():
    return simulated_case(duration=30)


@pytest.fixture(scope="module")
def fitted(case):
    return get_method("specter2").fit(case.recording)


def planted(rank=3, shape=(60, 8, 12)):
    rng = np.random.default_rng(0)
    factors = [rng.random((size, rank)) ** 4 for size in shape]
    factors = [factor / np.linalg.norm(factor, axis=0) for factor in factors]
    weights = np.arange(rank, 0, -1.0)
    return tensorly.cp_to_tensor((weights, factors)), Components(weights, *factors)


def relative_errors(tensor, models):
    rebuilt = [tensorly.cp_to_tensor((None, model)) for model in models]
    return np.array([np.linalg.norm(tensor - r) / np.linalg.norm(tensor) for r in rebuilt])


@pytest.mark.parametrize(
    ("sfreq", "length"), [(128, 1000), (173.61, 1001), (100, 777), (250, 1300)]
)
def test_specter2_returns_its_input_when_nothing_is_removed(sfreq, length):
    data = np.random.default_rng(0).normal(3e-5, 2e-5, (3, length))
    result = cleaned(get_method("specter2", **NOTHING), Recording(data, sfreq, ("Fp1", "Cz", "Oz")))
    assert np.abs(result - data).max() < 1e-16


def test_specter_flips_half_the_signs_and_section_2_1_repairs_them(mirror):
    correlations = []
    for subject in SUBJECTS:
        recording = real_case(mirror, subject, "untouched").recording.pick([0, 4, 9, 17])
        recording = recording.take(slice(30 * 128))
        bare = cleaned(get_method("specter", fix_signs=False, dtw=False, **NOTHING), recording)
        assert 0.4 < sign_flip_ratio(recording.data, bare, 128).mean() < 0.6
        repaired = cleaned(get_method("specter", **NOTHING), recording)
        correlations += list(spearman(recording.data, repaired))
    assert np.median(correlations) > 0.9


def test_the_solver_finds_a_planted_model_and_is_non_negative():
    tensor, _ = planted()
    models = cp_sweep(tensor, 4, "batched", seed=0)
    assert [model[0].shape[1] for model in models] == [1, 2, 3, 4]
    assert all((factor >= 0).all() for model in models for factor in model)
    assert relative_errors(tensor, models)[2] < 0.01


def test_the_solver_fits_a_signed_tensor_as_well_as_tensorly(case):
    spectra = Stft(64, 13, 1280).forward(case.recording.data[:, :1280])
    tensor = np.log10(np.abs(spectra)).transpose(1, 0, 2)
    tensor -= tensor.mean(axis=0)
    ours, theirs = (
        relative_errors(tensor, cp_sweep(tensor, 5, s, 0)) for s in ("batched", "tensorly")
    )
    assert ours.mean() <= theirs.mean() + 1e-4


def test_triplec_keeps_what_recurs_and_weights_it_by_least_squares():
    tensor, truth = planted()
    stray = [np.eye(len(factor))[:, :1] for factor in truth[1:]]
    scaled = [3 * factor[:, ::-1] for factor in truth[1:]]
    found = triple_c(tensor, [stray, list(truth[1:]), scaled], radius=0.3, neighbours=2)
    for ours, expected in zip(found, truth, strict=True):
        assert np.allclose(ours, expected)


def test_each_removal_follows_appendix_a():
    tensor, components = planted()
    noisy = tensor + np.random.default_rng(1).normal(0, 0.01, tensor.shape)
    blink = np.array([True, False, False])
    rest = tensorly.cp_to_tensor((components.weights * ~blink, list(components[1:])))
    assert np.allclose(remove(noisy, components, blink, "zero"), rest)
    assert np.allclose(remove(noisy, components, blink, "subtract"), rest + noisy - tensor)
    for mode, name in enumerate(["time", "channel", "frequency"]):
        signature = components[1 + mode][:, :1]
        projector = np.eye(len(signature)) - signature @ signature.T
        expected = tensorly.tenalg.mode_dot(noisy, projector, mode)
        assert np.allclose(remove(noisy, components, blink, f"project-{name}"), expected)


def test_admm_follows_its_recurrence_on_scipys_transform():
    rng, rho = np.random.default_rng(0), 0.1
    signal = np.pad(rng.standard_normal(200), 130)  # silent ends, where the two transforms differ
    stft = Stft(32, 8, len(signal))
    theirs = ShortTimeFFT(hann(32, sym=False), 8, 1, phase_shift=None)
    amplitude = np.abs(theirs.stft(signal))
    phase = rng.uniform(-np.pi, np.pi, amplitude.shape)
    z, u = amplitude * np.exp(1j * phase), 0
    for _ in range(4):
        x = amplitude * np.exp(1j * np.angle(z - u))
        z = (rho * (x + u) + theirs.stft(theirs.istft(x + u, k1=len(signal)))) / (1 + rho)
        u = u + x - z
    shared = slice(2 - theirs.p_min, 2 - theirs.p_min + stft.n_frames)
    ours = admm_griffin_lim(amplitude.T[None, shared], phase.T[None, shared], stft, rho, 4)
    assert np.allclose(ours[0], theirs.istft(x, k1=len(signal)), atol=1e-4)


def test_admm_recovers_the_amplitude_spectrum(case):
    stft = Stft(64, 13, 1280)
    amplitude = np.abs(stft.forward(case.recording.data[:1, :1280] * 1e6))
    phase = np.random.default_rng(0).uniform(-np.pi, np.pi, amplitude.shape)
    rebuilt = np.abs(stft.forward(admm_griffin_lim(amplitude, phase, stft, 0.1, 100)))
    assert np.linalg.norm((rebuilt - amplitude)[:, 3:-3]) / np.linalg.norm(amplitude) < 0.08


def test_the_kurtosis_rule_takes_what_lies_above_the_confidence_interval(case):
    method = get_method("specter2", select="kurtosis").fit(case.recording)
    values = stats.kurtosis(method.time_scores_)
    limit = stats.ttest_1samp(values, 0).confidence_interval(0.95).high
    assert method.selected_.any()
    assert np.array_equal(method.selected_, values > limit)


@pytest.mark.parametrize("rule", ["correlation", "adjust"])
def test_each_rule_selects_components_that_lower_the_error(mirror, rule):
    case = real_case(mirror, "S004")
    method = get_method("specter2", select=rule)
    result = cleaned(method, case.recording)
    assert 0 < method.selected_.sum() < len(method.selected_)
    assert rrmse(case.truth, result)[0] < 0.9 * rrmse(case.truth, case.recording.data)[0]


def test_indices_select_the_same_as_the_rule_that_gave_them(case, fitted):
    by_eye = get_method("specter2", select=np.flatnonzero(fitted.selected_).tolist())
    assert np.array_equal(cleaned(by_eye, case.recording), fitted.apply(case.recording).data)
    with pytest.raises(InputError, match="component 99"):
        get_method("specter2", select=[99], max_rank=2).fit(case.recording)


def test_an_offset_only_shifts_the_result(case, fitted):
    shifted = case.recording.with_signals(case.recording.signals + 0.01)
    expected = fitted.apply(case.recording).data
    assert rrmse(expected, cleaned(get_method("specter2"), shifted) - 0.01).max() < 0.01


def test_the_cleaned_spectrum_is_offered(case):
    method = get_method("specter2", **NOTHING)
    cleaned(method, case.recording)
    signal = case.recording.data[3] * 1e6
    frame = (signal - signal.mean())[130 - 32 : 130 + 32] * hann(64, sym=False)
    assert np.allclose(method.cleaned_spectrum[3, 10], np.abs(np.fft.rfft(frame)))


def test_blinks_only_keeps_every_other_sample(case, fitted):
    method = get_method("specter2", blinks_only=True)
    result, inside = cleaned(method, case.recording), method.mask_
    assert 0 < inside.mean() < 0.5
    assert np.array_equal(result[:, ~inside], case.recording.data[:, ~inside])
    assert np.array_equal(result[:, inside], fitted.apply(case.recording).data[:, inside])


def test_the_inputs_phase_can_also_start_admm(case, fitted):
    direct = fitted.apply(case.recording).data
    iterated = cleaned(get_method("specter2", phase="admm", iterations=20), case.recording)
    assert not np.allclose(iterated, direct, atol=1e-7)
    assert sign_flip_ratio(case.recording.data, iterated, 128).mean() < 0.3


def test_it_warns_when_blinks_cover_most_of_the_recording(caplog):
    times = np.arange(1280) / 128
    blinks = 4e-4 * np.exp(-0.5 * ((times % 0.9 - 0.45) / 0.06) ** 2)
    data = np.random.default_rng(0).normal(0, 1e-5, (2, 1280)) + blinks
    get_method("specter2", max_rank=2).fit(Recording(data, 128, ("Fp1", "Fp2")))
    assert "Blinks cover" in caplog.text


def test_rules_that_cannot_fire_say_so(case, caplog):
    method = get_method("specter2", select="kurtosis", max_rank=2).fit(case.recording)
    assert not method.selected_.any()
    assert "cannot select" in caplog.text


@pytest.mark.parametrize("rule", ["correlation", "adjust", "kurtosis"])
def test_no_cluster_means_nothing_is_removed(case, rule):
    method = get_method("specter2", radius=1e-12, max_rank=2, select=rule)
    assert np.allclose(cleaned(method, case.recording), case.recording.data, atol=1e-15)


def test_the_plot_has_a_row_per_component_and_marks_the_removed(fitted):
    titles = [ax.get_title("left") for ax in fitted.plot_components().axes[::3]]
    assert ["removed" in title for title in titles] == fitted.selected_.tolist()


def test_the_default_meets_the_papers_check_with_nothing_removed(mirror):
    """Section 2: the rebuilt signal correlates with the recording at over 0.95."""
    recordings = [real_case(mirror, s, "untouched").recording.take(slice(2560)) for s in SUBJECTS]
    correlations = [cc(r.data, cleaned(get_method("specter", **NOTHING), r)) for r in recordings]
    assert np.mean(correlations) > 0.95
