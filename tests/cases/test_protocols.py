"""The conditions that follow the papers' protocols."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import InputError, Recording
from blinkbench.cases.build import build_cases
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Prepared
from tests.helpers import build_case

SFREQ = 100


def run_with(blink_seconds, seconds, roles=("clean", "blinks"), events=None):
    """Two channels of 5 uV noise, with a blink of 200 uV and more at each of these times."""
    times = np.arange(seconds * SFREQ) / SFREQ
    data = 5e-6 * np.random.default_rng(0).normal(size=(2, len(times)))
    for number, at in enumerate(blink_seconds):
        data += np.outer(
            [1, 0.1], (200 + 50 * number) * 1e-6 * np.exp(-(((times - at) / 0.08) ** 2))
        )
    recording = Recording(data, SFREQ, ("Fp1", "Cz"), (0,), events=events or {})
    return Prepared(recording, np.ones(len(times), bool), roles)


def cases(run, **keys):
    return build_cases([run], Condition.model_validate(keys))


def case(run, **keys):
    return build_case([run], Condition.model_validate(keys))


@given(st.integers(1, 10), st.sampled_from([0.5, 1.5]))
def test_one_blink_is_repeated_evenly(count, strength):
    run = run_with([3], 30)
    once = case(run, kind="repeated", duration=10)
    many = case(run, kind="repeated", duration=10, blinks=count, strength=strength)
    single, artifact = (c.recording.data[0] - c.truth[0] for c in (once, many))
    assert many.peaks.tolist() == [int((2 * n + 1) * 500 / count) for n in range(count)]
    assert single.argmax() == 500
    np.testing.assert_allclose(artifact[many.peaks], strength * single.max(), rtol=1e-5)
    assert not artifact[many.windows["non-blink"]].any()


@pytest.mark.parametrize("strength", [0.5, 1])
def test_a_ratio_sets_the_blinks_size_against_each_stretch_of_eeg(strength):
    keys = {"duration": 10, "stretches": 2, "donors": 2, "strength": strength, "ratio": 2.38}
    made = cases(run_with([3, 6], 60), kind="repeated", **keys)
    assert len(made) == 4
    for one in made.values():
        eeg = one.truth[list(one.recording.blink_channels)].mean(axis=0)
        rms = [np.sqrt(np.mean(signal**2)) for signal in (one.recording.frontal - eeg, eeg)]
        assert rms[0] / rms[1] == pytest.approx(2.38 * strength, rel=1e-4)


def test_each_clean_stretch_gets_each_lone_blink():
    run = run_with([3, 3.6, 6, 9], 60)  # the first two are too close to each other
    made = cases(run, kind="repeated", name="p", duration=10, stretches=2, donors=3)
    assert list(made) == ["p:1.1", "p:1.2", "p:2.1", "p:2.2"]
    artifacts = {name: c.recording.data - c.truth for name, c in made.items()}
    np.testing.assert_array_equal(made["p:1.1"].truth, made["p:1.2"].truth)
    np.testing.assert_allclose(artifacts["p:1.2"], artifacts["p:2.2"], atol=1e-10)
    assert artifacts["p:1.2"].max() / artifacts["p:1.1"].max() == pytest.approx(350 / 300, rel=0.05)
    assert not np.isin(made["p:1.1"].truth[0], made["p:2.1"].truth[0]).any()


def test_a_span_leaves_the_rest_free_of_blinks():
    run = run_with([3], 40)
    short = case(run, kind="repeated", duration=10, blinks=8)
    long = case(run, kind="repeated", duration=20, blinks=8, span=0.5)
    np.testing.assert_array_equal(long.recording.data[:, :1000], short.recording.data)
    np.testing.assert_array_equal(long.recording.data[:, 1000:], long.truth[:, 1000:])


def test_an_unsmoothed_epoch_goes_to_the_centre_and_is_no_part_of_the_truth():
    run = run_with([5], 30)
    made, donor = case(run, kind="epoch", duration=8), run.recording.data[:, 300:700]
    np.testing.assert_allclose(
        made.recording.data - made.truth, np.pad(donor, [(0, 0), (200, 200)]), atol=1e-10
    )
    assert not np.isin(donor[0].astype(np.float32), made.truth[0].astype(np.float32)).any()


def test_excerpts_without_a_blink_are_passed_over():
    run = run_with([3, 24, 27, 35], 40)
    made = cases(run, kind="excerpt", duration=10, stretches=2)
    assert [c.peaks.tolist() for c in made.values()] == [[300], [400, 700]]
    np.testing.assert_allclose(
        made["excerpt:2"].recording.data, run.recording.data[:, 2000:3000], atol=1e-10
    )


def test_training_data_lies_before_the_test_data():
    run = run_with([3, 14], 25)
    made = case(run, kind="held-out", duration=10, training=4, channels=["Fp1"])
    np.testing.assert_allclose(made.training.data, run.recording.data[:1, :400], atol=1e-10)
    np.testing.assert_allclose(made.recording.data, run.recording.data[:1, 1000:2000], atol=1e-10)
    assert case(run, kind="held-out", duration=10).training is None


def test_the_first_blocks_trials_are_joined_and_loud_rest_is_not_rest():
    events = {"rest": [0, 600, 900], "blink": [300], "block1": [0, 300, 600], "block2": [900]}
    run = run_with([4, 7], 11, ("trials",), events)  # trials of 2 s, a second apart
    made = case(run, kind="trials", trial=2)
    assert made.windows["non-blink"][::200].tolist() == [True, False, False]
    assert made.windows["blink"][::200].tolist() == [False, True, False]
    assert not made.recording.events
    joined = run.recording.data[0, np.r_[0:200, 300:500, 600:800]]
    changed = np.flatnonzero(np.abs(made.recording.data[0] - joined) > 1e-10)
    assert changed.tolist() == [*range(195, 205), *range(395, 405)]
    assert made.recording.data[0, 200] == pytest.approx(joined[198:203].mean(), abs=1e-10)
    with pytest.raises(InputError, match="no trials of 2 s"):
        case(replace(run, good=np.arange(1100) != 350), kind="trials", trial=2)


def test_without_cues_the_detector_labels_the_trials():
    made = case(run_with([3.9], 9), kind="trials", trial=2, rest_limit=500)
    assert made.windows["blink"][::200].tolist() == [False, True, False, False]
    assert made.windows["non-blink"][::200].tolist() == [True, False, False, True]


@pytest.mark.parametrize(
    ("blinks", "keys", "message"),
    [
        ([], {"kind": "repeated"}, "No blink lies 1 s"),
        ([3], {"kind": "epoch", "duration": 12}, "free of blinks; 12 s are needed"),
        ([], {"kind": "excerpt", "duration": 5}, "No stretch of 5 s has a blink"),
        ([3], {"kind": "held-out", "duration": 10}, "20 s are needed"),
        ([3], {"kind": "held-out", "duration": 5}, "second 5 s have no blink"),
        ([], {"kind": "trials"}, "No trial of 8 s has a blink"),
    ],
)
def test_a_case_that_cannot_be_made_says_why(blinks, keys, message):
    with pytest.raises(InputError, match=message):
        cases(run_with(blinks, 15), **keys)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"kind": "masked", "blinks": 3}, "blinks belongs to repeated, not to masked"),
        ({"kind": "held-out", "training": 61}, "would reach the test data"),
    ],
)
def test_a_key_that_would_be_ignored_or_leak_is_refused(keys, message):
    with pytest.raises(ValueError, match=message):
        Condition.model_validate(keys)
