from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from sklearn.linear_model import LogisticRegression

from blinkbench import Recording, get_method
from blinkbench.methods.sgeyesub import TASKS, cued_labels, logistic_weights, shrunk_covariance
from tests.helpers import cleaned

TIMES = np.arange(6400) / 100  # two rounds of the four tasks, 8 s each
TASK = (TIMES // 8 % 4).astype(int)
PURSUIT = 120 * np.sin(np.pi * TIMES)
BLINKS = 400 * np.exp(-0.5 * ((TIMES % 2 - 1) / 0.06) ** 2)
STRAY = (TIMES > 2) & (TIMES < 4)  # one blink, in a rest trial
EYES = np.array([PURSUIT * (TASK == 1), PURSUIT * (TASK == 2), BLINKS * ((TASK == 3) | STRAY)])


def session():
    """Return cued trials in which the three ocular sources spread differently, and their EEG."""
    rng = np.random.default_rng(0)
    brain = 3 * rng.standard_normal((10, len(TIMES)))
    spread = np.vstack([rng.uniform(-0.5, 0.5, (8, 3)), [[1, 0, 0], [0, 1, 1]]])
    eeg, eog = np.split(1e-6 * (brain + spread @ EYES), [8])
    events = {task: 800 * np.array([number, number + 4]) for number, task in enumerate(TASKS)}
    return Recording(eeg, 100, tuple("abcdefgh"), (0,), eog, ("HEOG", "VEOG"), None, events), brain


def test_the_weights_are_scikit_learns_elastic_net():
    rng = np.random.default_rng(0)
    first, second = rng.standard_normal((2, 6, 200))
    first += np.array([1, -0.5, 0.3, 0, 0, 0])[:, None]
    l1, l2 = 0.04, 0.2
    library = LogisticRegression(
        C=1 / (400 * (l1 + l2)), l1_ratio=l1 / (l1 + l2), solver="saga", tol=1e-9, max_iter=2000
    ).fit(np.hstack([first, second]).T, np.repeat([1, 0], 200))
    ours = logistic_weights(first, second, l2 * np.eye(6), l1)
    assert ours == pytest.approx(library.coef_[0], abs=1e-5)
    assert 0 < np.count_nonzero(ours) < 6


def test_the_covariance_is_schaefer_and_strimmers_written_out():
    rng = np.random.default_rng(0)
    signals = rng.standard_normal((4, 4)) @ rng.standard_normal((4, 30))
    scores = (signals - signals.mean(axis=1)[:, None]) / signals.std(axis=1, ddof=1)[:, None]
    products = [a * b for a, b in combinations(scores, 2)]
    variance = sum(30 / 29**3 * np.sum((w - w.mean()) ** 2) for w in products)
    share = variance / sum((w.sum() / 29) ** 2 for w in products)
    sample = np.cov(signals)
    assert 0.01 < share < 1
    assert np.allclose(
        shrunk_covariance(signals), (1 - share) * sample + share * sample * np.eye(4)
    )


def test_each_label_lies_in_its_own_trials_and_a_stray_blink_is_no_rest():
    labels = cued_labels(session()[0], 8)
    assert [set(TASK[samples]) for samples in labels] == [{0}, {3}, {1}, {1}, {2}, {2}]
    assert 0.7 < np.abs(TIMES[labels.rest] - 3).min() < 1
    assert np.abs(TIMES[labels.blink] % 2 - 1).max() < 0.2
    assert EYES[0, labels.right].min() > 0 > EYES[0, labels.left].max()
    assert EYES[1, labels.up].min() > 0 > EYES[1, labels.down].max()


def test_with_cues_it_removes_eye_movements_too():
    recording, brain = session()
    errors = {}
    for given in (recording, replace(recording, events={})):
        method = get_method("sgeyesub", events=True).fit(given)
        error = 1e6 * method.apply(replace(recording, events={})).data - brain[:8]
        errors[method.cued_] = [error[:, task == TASK].std(axis=1).mean() for task in (1, 2, 3)]
    assert max(errors[True]) < 3
    assert min(errors[False][:2]) > 10


def test_warns_of_cued_trials_that_lack_a_class(caplog):
    recording, _ = session()
    still = replace(recording, eog=recording.eog * [[0.01], [1]])
    assert not np.array_equal(
        cleaned(method := get_method("sgeyesub", events=True), still), still.data
    )
    assert not method.cued_
    assert "found no right samples" in caplog.text
