import json

import mne
import numpy as np
import pytest
from ARMBR import run_armbr
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import InputError, Recording, SpatialFilter, get_method
from tests.helpers import SUBJECTS, cleaned, real_raw, simulated_case


def assert_matches_authors(data, sfreq, names, frontal, alpha=None):
    theirs, their_alpha, *_ = run_armbr(data.T, frontal, [], sfreq, alpha or -1)
    method = get_method("armbr", alpha=alpha)
    design = {"order": 4, "ftype": "butter"}  # what the package does to its input
    filtered = mne.filter.filter_data(data, sfreq, 1, 40, method="iir", iir_params=design)
    ours = cleaned(method, Recording(filtered, sfreq, names))
    assert method.alpha_ == pytest.approx(their_alpha)
    assert np.linalg.norm(ours - theirs.T) / np.linalg.norm(theirs) < 0.005


@pytest.mark.parametrize("run", [1, 3])
@pytest.mark.parametrize("subject", SUBJECTS)
def test_matches_the_authors_package_on_real_recordings(mirror, subject, run):
    raw = real_raw(mirror, subject, run)
    frontal = [raw.ch_names.index(name) for name in ("Fp1.", "Fp2.")]
    assert_matches_authors(raw.get_data(), raw.info["sfreq"], raw.ch_names, frontal)


@pytest.mark.parametrize("alpha", [None, 3.0])
def test_matches_the_authors_package_on_simulated_eeg(alpha):
    recording = simulated_case().recording
    assert_matches_authors(recording.data, 128.0, recording.ch_names, [0, 1], alpha)


@pytest.fixture(scope="module")
def recording():
    return simulated_case().recording


def test_a_threshold_in_microvolts_marks_what_exceeds_it(recording):
    method = get_method("armbr", threshold=80).fit(recording)
    assert np.array_equal(method.mask_, recording.frontal > 80e-6)
    with pytest.raises(InputError, match="not both"):
        get_method("armbr", threshold=80, alpha=2)


def test_a_threshold_above_every_sample_removes_nothing(recording):
    assert np.array_equal(cleaned(get_method("armbr", threshold=1e5), recording), recording.data)


def test_a_flat_reference_is_named(recording):
    opposed = Recording([recording.data[0], -recording.data[0]], 128, ("Fp1", "Fp2"))
    with pytest.raises(InputError, match="reference is flat"):
        get_method("armbr").fit(opposed)


def test_negative_blinks_give_the_mirrored_result(recording):
    mirrored = recording.with_signals(-recording.signals)
    expected = -cleaned(get_method("armbr"), recording)
    assert np.allclose(cleaned(get_method("armbr"), mirrored), expected, atol=1e-12)


def test_a_segment_with_a_jump_is_left_out(recording):
    signals = recording.signals
    signals[:2, 50 * 128] += 5e-3
    spoilt = recording.with_signals(signals)
    kept = get_method("armbr").fit(spoilt).kept_
    assert kept[: 45 * 128].mean() > 0.999
    assert not kept[45 * 128 + 2 :].any()
    assert get_method("armbr", reject=None).fit(spoilt).kept_.mean() > 0.999


def test_two_reference_columns_remove_two_sources_and_stay_a_projection(recording):
    method = get_method("armbr", references=[["Fp1", "Fp2"], ["O1"]])
    once = cleaned(method, recording)
    assert np.linalg.matrix_rank(once, rtol=1e-8) == recording.n_channels - 2
    assert np.allclose(method.filter_.apply(once), once, atol=1e-15)


def test_a_cosine_and_a_sine_remove_mains_of_any_phase(recording):
    rng, angle = np.random.default_rng(0), 2 * np.pi * 50 * np.arange(7680) / 128
    hum = 50e-6 * np.cos(angle + rng.uniform(0, 2 * np.pi, (19, 1)))
    noisy = Recording(recording.data + hum, 128, recording.ch_names)
    spatial = get_method("armbr").filter_for(noisy, [np.cos(angle), np.sin(angle)])
    left = np.abs(spatial.apply(noisy.data) @ np.exp(1j * angle))
    assert left.max() < 1e-3 * np.abs(hum @ np.exp(1j * angle)).min()


@given(cuts=st.lists(st.integers(0, 7680), max_size=6))
def test_chunks_give_the_same_as_the_whole(recording, cuts):
    method = get_method("armbr", alpha=3).fit(recording)
    chunks = np.split(recording.data, sorted(cuts), axis=1)
    joined = np.hstack([method.filter_.apply(chunk) for chunk in chunks])
    assert np.allclose(joined, method.apply(recording).data, atol=1e-15)


def test_a_saved_filter_loads_whole_and_matches_channels_by_name(recording, tmp_path):
    raw, path = recording.to_raw(), tmp_path / "filter é.json"
    method = get_method("armbr").fit(raw)
    method.filter_.save(path)
    shuffled = raw.copy().reorder_channels(raw.ch_names[::-1])
    result = SpatialFilter.load(path).apply(shuffled)
    assert isinstance(result, mne.io.BaseRaw)
    assert np.allclose(result.get_data(raw.ch_names), method.apply(raw).get_data(), 0, 1e-18)
    with pytest.raises(InputError, match="overwrite"):
        method.filter_.save(path)


FORMAT_1 = {"format": 1, "ch_names": ["a", "b"], "weights": [[1], [0]], "patterns": [[1], [0.5]]}


def test_format_1_stays_readable(tmp_path):
    (tmp_path / "f.json").write_text(json.dumps(FORMAT_1))
    assert SpatialFilter.load(tmp_path / "f.json").apply(np.array([4.0, 3.0])).tolist() == [0, 1]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (json.dumps(FORMAT_1 | {"format": 2}), "Upgrade"),
        (json.dumps(FORMAT_1 | {"weights": [[1]]}), "channels, sources"),
        (json.dumps(FORMAT_1)[:30], "Cannot load"),
        ("[]", "Cannot load"),
    ],
)
def test_a_bad_filter_file_is_named(tmp_path, content, message):
    (tmp_path / "f.json").write_text(content)
    with pytest.raises(InputError, match=message):
        SpatialFilter.load(tmp_path / "f.json")
