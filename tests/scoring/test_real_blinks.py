"""The scores on real blinks, against values that follow from the definitions."""

from dataclasses import replace

import numpy as np
import pytest

from blinkbench import InputError, Recording
from blinkbench.cases.probes import Probes, make_probes, survey
from blinkbench.cases.truth import quiet_samples
from blinkbench.cases.twin import make_twin, twin_pieces
from blinkbench.execution.outcome import Outcome
from blinkbench.scoring.real_blinks import probe
from tests.helpers import simulated_case

# Two channels of four samples, of which the first two are a blink's.
X = Recording(np.array([[3.0, 5, 1, 0], [1, 1, 0, 1]]), 2.5, ("a", "b"))
PROBES = Probes(
    twins=np.array([[[1.0, 1, 1, 0], [1, -1, 0, 2]]]),
    during=np.array([True, True, False, False]),
    wave=np.array([[0.0, 1, 0, 0], [0, 2, 0, 0]]),
    onsets=np.array([0]),
)


def scores(clean, recording=X, probes=PROBES):
    return probe(lambda given: Outcome("ok", output=clean(given.data)), recording, probes).real


@pytest.mark.parametrize(
    ("matrix", "squared_error", "damage", "kept"),
    [
        # During the blink |x|^2 is 36 and |s|^2 is 4, so the artifact has 32 against the truth's 8.
        (np.eye(2), 32 / 8, 0, 1),
        (np.zeros((2, 2)), 1, 1, 0),
        # Without the first channel: (|Px|^2 + |Ps|^2 - 4 <Ps, s> + 2 |s|^2) / 8.
        (np.diag([0, 1]), (2 + 2 - 8 + 8) / 8, np.sqrt(1 / 5), 4 / 5),
    ],
    ids=["none", "zero", "projection"],
)
def test_by_hand(matrix, squared_error, damage, kept):
    found = scores(lambda data: matrix @ data)
    assert (*found.squared_error, *found.damage, found.erp_kept) == pytest.approx(
        (squared_error, damage, kept)
    )
    assert np.isnan(found.true_squared_error).all()


def test_each_twin_and_each_blink_equal_the_definition_written_out():
    rng = np.random.default_rng(0)
    x, wave, truth, *twins = rng.normal(size=(5, 2, 12)).astype(np.float32).astype(float)
    blinks, onsets = [slice(1, 3), slice(6, 9)], np.array([2, 9])
    during = np.isin(np.arange(12), np.r_[*blinks])

    def clean(data):
        return np.tanh(data) + 0.3 * data[::-1]

    probes = Probes(twins=np.array(twins), during=during, wave=wave, onsets=onsets, truth=truth)
    found = scores(clean, Recording(x, 5, ("a", "b")), probes)
    for index, twin in enumerate(twins):
        runs = [(clean(x + s), s) for s in (twin, -twin)]
        error = sum(y**2 - 4 * y * s + 2 * s**2 for y, s in runs) / 2
        shares = [error[:, blink].sum() / (2 * twin[:, during] ** 2).sum() for blink in blinks]
        lost = ((runs[0][0] - runs[1][0]) / 2 - twin)[:, ~during]
        true = sum((y - truth - s) ** 2 for y, s in runs) / 2
        assert found.error_by_blink[index] == pytest.approx(shares, rel=1e-4)
        assert found.damage[index] == pytest.approx(
            np.linalg.norm(lost) / np.linalg.norm(twin[:, ~during]), rel=1e-4
        )
        assert found.true_squared_error[index] == pytest.approx(
            true[:, during].sum() / (truth**2 + twin**2)[:, during].sum(), rel=1e-4
        )
    # A response lasts four samples here, and the second one runs off the end.
    passed, planted = (
        signals[:, 2:6] + np.c_[signals[:, 9:], [0, 0]]
        for signals in ((clean(x + wave) - clean(x - wave)) / 2, wave)
    )
    assert found.erp_kept == pytest.approx((passed * planted).sum() / (planted**2).sum(), rel=1e-4)


def test_the_recordings_own_events_are_kept_beside_the_planted_ones():
    own, seen = {"stimulus": np.array([1]), "stimulus'": np.array([2])}, []

    def run(given):
        seen.append(given)
        return Outcome("ok", output=given.data)

    probe(run, replace(X, events=own), PROBES)
    events = {name: at.item() for name, at in seen[-1].events.items()}
    assert events == {"stimulus": 1, "stimulus'": 2, "stimulus''": 0}


def test_the_true_error_by_hand():
    probes = replace(PROBES, truth=np.array([[1.0, 1, 1, 0], [1, 1, 0, 1]]))
    assert scores(lambda data: data, probes=probes).true_squared_error == pytest.approx([20 / 8])
    assert scores(lambda data: 0 * data, probes=probes).true_squared_error == pytest.approx([1])


@pytest.mark.parametrize(
    "clean", [lambda x: x, lambda x: 0.5 * x, lambda x: np.clip(x, -3e-5, 3e-5)]
)
def test_on_a_mixture_the_estimate_is_near_the_truth_for_any_method(clean):
    case = simulated_case("real", mixer="spatial", twins=4)
    found = scores(clean, case.recording, case.probes)
    assert found.squared_error.mean() == pytest.approx(
        found.true_squared_error.mean(), rel=0.1, abs=0.05
    )


def test_a_method_gets_only_sums_and_the_stimuli_only_with_the_wave():
    case, seen = simulated_case("real", twins=1), []

    def run(given):
        seen.append(given)
        return Outcome("ok", seconds=len(seen), output=given.data)

    outcome = probe(run, case.recording, case.probes)
    assert (outcome.calls, outcome.seconds, outcome.output) == (4, 2.5, None)
    assert [set(one.events) - set(case.recording.events) for one in seen[:2]] == [set(), set()]
    (name,) = set(seen[2].events) - set(case.recording.events)
    delays = (case.peaks[-3:] - seen[3].events[name][-3:]) / case.recording.sfreq
    assert ((delays > 0.24) & (delays < 0.56)).all()
    assert seen[0].eog.shape[0] and not np.allclose(seen[0].eog, case.recording.eog, atol=1e-7)
    assert all((one.data == one.data.astype(np.float32)).all() for one in seen)


@pytest.mark.parametrize("good", range(4))
def test_a_failure_on_any_probe_is_the_cases(good):
    answers = iter([Outcome("ok", output=X.data)] * good + [Outcome("timeout", "slow")])
    assert probe(lambda given: next(answers), X, PROBES) == Outcome("timeout", "slow")


@pytest.mark.parametrize("seed", range(3))
def test_a_twin_holds_only_quiet_samples_and_none_near_its_own_place(seed):
    clock = np.arange(6000.0)
    quiet = clock % 1000 < 600
    recording = Recording(np.stack([clock, np.ones(6000)]), 100, ("clock", "ones"))
    twin = make_twin(recording, twin_pieces(quiet, 100), np.random.default_rng(seed))
    unfaded = twin[1] == 1
    origins = twin[0, unfaded].astype(int)
    assert unfaded.mean() > 0.9
    assert quiet[origins].all()
    assert np.abs(origins - clock[unfaded]).min() >= 100
    assert len(set(origins)) > 0.9 * quiet.sum()


def test_a_twin_has_the_power_of_the_quiet_eeg_and_the_wave_keeps_the_reference():
    recording = simulated_case("real").recording
    recording = replace(recording, data=recording.data - recording.data.mean(axis=0))
    probes = make_probes(recording, survey(recording), 2, (1, 40), seed=0)
    quiet = recording.signals[:, quiet_samples(recording)]
    np.testing.assert_allclose(probes.twins[0].std(axis=1), quiet.std(axis=1), rtol=0.1)
    assert not np.array_equal(*probes.twins)
    assert np.abs(probes.wave.sum(axis=0)).max() < 1e-5 * np.abs(probes.wave).max()


def test_the_wave_is_the_one_described():
    case = simulated_case("real")
    onset, names = case.probes.onsets[1], case.recording.ch_names
    epoch = case.probes.wave[:, onset : onset + 100] * 1e6
    fz, cz = epoch[names.index("Fz")], epoch[names.index("Cz")]
    assert (fz.argmin() / 128, cz.argmax() / 128) == pytest.approx((0.2, 0.35), abs=0.02)
    assert 9 < cz.max() < 10.5  # without a band, nothing is filtered


def test_what_is_missing_is_named():
    with pytest.raises(InputError, match=r"Too few blinks: 0 in 60 s at Fp1, Fp2; 3 are needed"):
        survey(simulated_case("blink-free").recording)
    with pytest.raises(InputError, match=r"Only 9\.0 s of EEG lie between the blinks; 10 s"):
        twin_pieces(np.arange(3000) % 1000 < 300, 100)
