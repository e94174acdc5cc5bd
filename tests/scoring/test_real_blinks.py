"""The scores on real blinks, against values that follow from the definitions."""

from dataclasses import replace

import numpy as np
import pytest

from blinkbench import Recording
from blinkbench.cases.injection import Injection
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.real_blinks import measure_real_blinks
from tests.helpers import simulated_case


def made_up(seed=0):
    """Return two channels of 12 s at 10 Hz, in which the last trial holds another artifact."""
    rng = np.random.default_rng(seed)
    x, truth, *twins = rng.normal(size=(4, 2, 120)).astype(np.float32)
    injection = Injection(
        surrogates=np.array(twins),
        during=np.isin(np.arange(120), np.r_[10:22, 50:62, 70:82]),
        usable=np.arange(120) < 110,
        onsets=np.array([10, 25, 38, 50, 70, 90, 105]),
        with_blink=np.array([1, 0, 0, 1, 1, 0, 0], bool),
        maps=rng.normal(size=(3, 2, 2)).astype(np.float32),
        courses=rng.normal(0, 0.2, size=(3, 2, 120)).astype(np.float32),
        truth=truth,
    )
    return Recording(x, 10, ("a", "b")), injection


def scores(clean, recording, injection, **options):
    return measure_real_blinks(
        lambda given: Outcome("ok", output=clean(given)), recording, injection, **options
    ).real


@pytest.mark.parametrize("gain", [0, 0.5, 1, 1.5])
def test_a_gain_keeps_that_share_of_everything(gain):
    found = scores(lambda given: gain * given.data, *made_up())
    np.testing.assert_allclose(found.kept, np.full((2, 3), gain), atol=1e-5)
    np.testing.assert_allclose(found.damage, abs(gain - 1), atol=1e-5)
    if not gain:
        np.testing.assert_allclose([found.squared_error, found.validation[:, 0]], 1, rtol=1e-5)


def test_each_score_equals_its_definition_written_out():
    def clean(data):
        return np.tanh(data) + 0.3 * data[::-1]

    recording, injection = made_up()
    found = scores(lambda given: clean(given.data), recording, injection)
    x, b, during = recording.data, injection.truth, injection.during
    evoked, single, induced = injection.responses()
    trials = np.r_[10:18, 50:58, 70:78]
    for index, twin in enumerate(injection.surrogates):
        signs = [(i, j, i * j) for i in (1, -1) for j in (1, -1)]
        added = [(i * twin, j * evoked + k * (single + induced)) for i, j, k in signs]
        outputs = np.array([clean(x + s + w) for s, w in added])
        runs = [(y - w, s, w) for y, (s, w) in zip(outputs, added, strict=True)]
        error, whole, true, size = (
            np.mean([formula(*run) for run in runs], axis=0).sum(axis=0)
            for formula in (
                lambda y, s, w: y**2 - 4 * y * s + 2 * s**2,
                lambda y, s, w: 2 * s**2 + w**2,
                lambda y, s, w: (y - b - s) ** 2,
                lambda y, s, w: b**2 + s**2 + w**2,
            )
        )
        shares = [error[start:][:12].sum() / whole[during].sum() for start in (10, 50, 70)]
        assert found.error_by_blink[index] == pytest.approx(shares, rel=1e-4)
        assert found.validation[index, 0] == pytest.approx(
            true[during].sum() / size[during].sum(), 1e-4
        )

        of_surrogate, of_evoked, _ = np.einsum("rk,rcs->kcs", signs, outputs) / 4
        between = np.r_[:10, 22:50, 62:70, 82:110]
        damage = np.linalg.norm((of_surrogate - twin)[:, between]) / np.linalg.norm(
            twin[:, between]
        )
        inputs = np.array([x + s + w for s, w in added])
        given, made, change = (
            np.mean(one[..., between] ** 2, (0, 2)) for one in (inputs, outputs, outputs - inputs)
        )
        gain = np.sum(of_surrogate[:, between] ** 2, 1) / np.sum(twin[:, between] ** 2, 1)
        more = np.minimum(np.maximum(made - gain * given, 0), change).sum() / given.sum()
        assert found.damage[index] == pytest.approx(np.sqrt(damage**2 + more), rel=1e-4)
        kept = np.sum((of_evoked * evoked)[:, trials]) / np.sum(evoked[:, trials] ** 2)
        assert found.kept[index, 0] == pytest.approx(kept, rel=1e-4)


def test_the_average_is_that_of_whole_trials_with_and_without_the_blinks():
    recording, injection = made_up()
    found = scores(lambda given: given.data, recording, injection).average[0]
    x = recording.data
    for (error, noise, count), onsets in zip(
        found, ([10, 25, 38, 50, 70, 90], [25, 38, 90]), strict=True
    ):
        values = np.array([x[:, t + 2 : t + 4].mean(1) - x[:, t - 2 : t].mean(1) for t in onsets])
        np.testing.assert_allclose(error, values.mean(axis=0), atol=1e-5)
        np.testing.assert_allclose(noise, values.std(axis=0, ddof=1) / len(onsets) ** 0.5, 1e-4)
        assert set(count) == {len(onsets)}


def test_the_floor_is_the_estimate_for_a_method_that_returns_the_truth():
    recording, injection = made_up()
    found = scores(
        lambda given: given.data - recording.data + injection.truth, recording, injection
    )
    np.testing.assert_allclose(found.validation, np.c_[[0, 0], found.squared_error], atol=1e-5)


@pytest.mark.parametrize(
    "clean", [lambda x: x, lambda x: 0.5 * x, lambda x: np.clip(x, -3e-5, 3e-5)]
)
def test_on_a_mixture_the_estimate_is_near_the_truth_for_any_method(clean):
    case = simulated_case("real", mixer="spatial", twins=2)
    found = scores(lambda given: clean(given.data), case.recording, case.injection)
    assert found.squared_error.mean() == pytest.approx(
        found.validation[:, 0].mean(), rel=0.1, abs=0.05
    )


def test_keeping_only_the_average_response_shows_in_the_other_two():
    case = simulated_case("real", twins=1)
    evoked = case.injection.responses()[0]

    def clean(given):
        return evoked * np.sign(np.vdot(given.data - case.recording.data - twin(given), evoked))

    def twin(given):
        own = case.injection.surrogates[0][: given.n_channels]
        return own * np.sign(np.vdot(given.data - case.recording.data, own))

    np.testing.assert_allclose(
        scores(clean, case.recording, case.injection).kept, [[1, 0, 0, 0]], atol=1e-4
    )


def test_every_run_gets_only_sums_and_the_same_events_or_none():
    case, seen = simulated_case("real", twins=1), []
    own = {"stimulus": np.array([1]), "stimulus'": np.array([2])}
    recording = replace(case.recording, events=own)

    def run(given):
        seen.append(given)
        return Outcome("ok", seconds=len(seen), output=given.data)

    outcome = measure_real_blinks(run, recording, case.injection)
    assert (outcome.calls, outcome.seconds, outcome.output) == (4, 2.5, None)
    for one in seen:
        events = {name: at.tolist() for name, at in one.events.items()}
        assert events == {"stimulus": [1], "stimulus'": [2], "stimulus''": [*case.injection.onsets]}
        assert (one.data == one.data.astype(np.float32)).all()
    assert seen[0].eog.shape[0] and not np.allclose(seen[0].eog, recording.eog, atol=1e-7)
    measure_real_blinks(run, recording, case.injection, told=False)
    assert [one.events for one in seen[4:]] == [{}] * 4


@pytest.mark.parametrize("good", [0, 3, 7])
def test_a_failure_on_any_probe_is_the_cases(good):
    recording, injection = made_up()
    answers = iter([Outcome("ok", output=recording.data)] * good + [Outcome("timeout", "slow")])
    assert measure_real_blinks(lambda given: next(answers), recording, injection) == Outcome(
        "timeout", "slow"
    )


def test_hum_between_blinks_is_distortion_and_taking_out_an_artifact_is_not():
    case = simulated_case("real", twins=1)
    recording, between = case.recording, case.injection.usable & ~case.injection.during
    hum = 100e-6 * np.sin(np.arange(recording.n_samples) / 3)
    size = np.sqrt(2 * np.mean(recording.data[:, between] ** 2))
    damage = scores(lambda given: given.data + hum, recording, case.injection).damage
    assert damage == pytest.approx(hum.std() / size, rel=0.1)
    humming = replace(recording, data=recording.data + hum)
    assert scores(lambda given: given.data - hum, humming, case.injection).damage < 1e-3
