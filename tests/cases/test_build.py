from dataclasses import replace

import numpy as np
import pytest

from blinkbench import InputError, Recording, get_method
from blinkbench.cases import parts
from blinkbench.cases.case import Case
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Prepared
from blinkbench.core.intervals import widen
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.filters import bandpass
from blinkbench.metrics import rrmse
from tests.helpers import (
    SUBJECTS,
    build_case,
    cleaned,
    mark_by_threshold,
    prepared_runs,
    real_case,
    simulated_case,
)


def artifact(case):
    return case.recording.data - case.truth


@pytest.mark.parametrize("subject", SUBJECTS)
def test_every_real_subject_has_a_clean_truth(mirror, subject):
    case = real_case(mirror, subject, "blink-free")
    frontal = bandpass(case.recording.frontal, 128, 1, 15)
    assert case.recording.duration > 45
    assert np.abs(frontal).max() < 110e-6  # a cross-fade may add two pieces' peaks
    assert not detect_blinks(case.recording)


@pytest.mark.parametrize(
    ("method", "masked", "spatial"),
    [("none", 0.79, 0.74), ("armbr", 0.43, 0.29), ("specter2", 0.35, 0.3)],
)
def test_real_mixtures_score_like_separately_written_implementations(
    mirror, method, masked, spatial, monkeypatch
):
    mark_by_threshold(monkeypatch)
    for kind, expected in (("masked", masked), ("spatial", spatial)):
        cases = [real_case(mirror, subject, kind) for subject in SUBJECTS]
        scores = [rrmse(c.truth, cleaned(get_method(method), c.recording)).mean() for c in cases]
        assert np.mean(scores) == pytest.approx(expected, abs=0.06)


def test_the_mixtures_and_the_blink_free_case_share_one_truth():
    free = simulated_case("blink-free")
    assert np.array_equal(free.recording.data, free.truth)
    for kind in ("masked", "spatial"):
        assert np.array_equal(simulated_case(kind).truth, free.truth)


def test_the_masked_artifact_is_the_smoothed_donor_in_blinks_and_zero_elsewhere():
    case, donor = simulated_case("masked"), prepared_runs()[1].recording
    marks = detect_blinks(donor).mask()
    expected = np.convolve(bandpass(donor.data[4], 128, 1, 15) * marks, np.ones(5) / 5, "same")
    assert np.allclose(artifact(case)[4], expected, atol=1e-10)
    assert not artifact(case)[:, ~widen(marks, 3)].any()


def test_the_spatial_artifact_is_of_low_rank_and_has_the_dipoles_topography():
    spatial, dipole = (
        np.linalg.svd(artifact(simulated_case(k)), False) for k in ("spatial", "paired")
    )
    assert spatial.S[3] < 1e-5 * spatial.S[0]
    assert abs(spatial.U[:, 0] @ dipole.U[:, 0]) > 0.99


@pytest.mark.parametrize("kind", ["masked", "spatial", "paired"])
def test_the_eog_is_mixed_too_and_strength_scales_the_artifact(kind):
    weak, strong = simulated_case(kind), simulated_case(kind, strength=2)
    assert np.allclose(artifact(strong), 2 * artifact(weak), atol=1e-9)
    added_to_eog = strong.recording.eog[0] - weak.recording.eog[0]
    assert np.corrcoef(added_to_eog, artifact(weak)[0])[0, 1] > 0.9


def test_a_condition_can_keep_one_channel_without_eog():
    single = simulated_case("masked", channels=["Fp1"], eog=False)
    assert (single.recording.ch_names, single.recording.eog_names) == (("Fp1",), ())
    assert np.array_equal(single.recording.data[0], simulated_case("masked").recording.data[0])


def test_untouched_epochs_are_whole_seconds_with_and_without_blinks():
    case = simulated_case("untouched")
    blink, quiet = case.windows["blink"], case.windows["non-blink"]
    assert case.truth is None
    assert not (blink & quiet).any()
    assert quiet.sum() % 128 == 0 < quiet.sum() <= case.n_blinks * 128
    assert np.abs(case.recording.frontal[quiet]).max() < 0.5 * case.recording.frontal[blink].max()


def test_donor_and_truth_never_overlap_in_one_recording():
    rest, task = (run.recording for run in prepared_runs()[:2])
    signals = np.hstack([task.signals, rest.signals])
    signals[18] = np.arange(signals.shape[1]) * 1e-9  # O2 tells where each sample came from
    run = Prepared(task.with_signals(signals), np.ones(signals.shape[1], bool), ("clean", "blinks"))
    case = build_case([run], Condition.model_validate("blink-free"))
    assert case.truth[18].min() >= 0.999 * task.n_samples * 1e-9


def test_a_subject_with_too_little_clean_eeg_is_refused_with_the_reason():
    rest, *others = prepared_runs()
    short = replace(rest, good=np.arange(len(rest.good)) < 20 * 128)
    with pytest.raises(InputError, match=r"free of blinks; 30 s are needed"):
        build_case([short, *others], Condition.model_validate("masked"))


def test_cross_fades_keep_the_power_and_the_events():
    rng, names = np.random.default_rng(0), [str(n) for n in range(4000)]
    pieces = [
        Recording(rng.standard_normal((4000, 50)), 100, names, events={"go": [20]}) for _ in "ab"
    ]
    joined = parts.join(pieces)
    assert joined.n_samples == 90
    assert joined.data.var(axis=0) == pytest.approx(np.ones(90), abs=0.1)
    assert joined.events["go"].tolist() == [20, 60]


def test_a_nudge_moves_the_calibration_too_by_no_more_than_rounding():
    signals = np.random.default_rng(0).normal(0, 1e-5, (2, 2, 500)).astype(np.float32)
    given, calibration = (Recording(one, 100, ("Fp1", "Cz")) for one in signals)
    perturbed = Case(given, None, {}, 0, training=calibration).perturbed(1)
    for before, after in ((given, perturbed.recording), (calibration, perturbed.training)):
        assert (after.data != before.data).mean() > 0.3
        np.testing.assert_allclose(after.data, before.data, rtol=3e-7)
