from dataclasses import replace

import numpy as np
import pytest

from blinkbench import Recording, get_method
from blinkbench.methods._eog import vertical_row
from blinkbench.methods.gratton import Gratton, event_groups, template_blinks
from tests.helpers import cleaned

TIMES = np.arange(60 * 128) / 128
BLINK_FACTORS, MOVEMENT_FACTORS = np.array([0.4, 0.1]), np.array([0.7, 0.3])
BLINKS = 300e-6 * np.exp(-0.5 * ((TIMES[:, None] - np.arange(2, 60, 4)) / 0.04) ** 2).sum(axis=1)


def planted():
    """Return EEG in which blinks and eye movements spread differently, and its brain signal."""
    brain = 1e-6 * np.random.default_rng(0).standard_normal((2, len(TIMES)))
    movement = 30e-6 * np.sin(2 * np.pi * TIMES) * (np.abs(TIMES % 4 - 2) > 1)
    data = brain + np.outer(BLINK_FACTORS, BLINKS) + np.outer(MOVEMENT_FACTORS, movement)
    eog = (BLINKS + movement)[None]
    return Recording(data, 128, ("Fz", "Pz"), eog=eog, eog_names=("VEOG",)), brain


def test_recovers_both_factors_and_the_brain_signal():
    recording, brain = planted()
    method = get_method("gratton")
    error = cleaned(method, recording) - brain
    assert np.abs(error - error.mean(axis=1, keepdims=True)).max() < 1e-6  # the mean is kept
    assert method.blink_factors_[:, 0] == pytest.approx(BLINK_FACTORS, abs=0.005)
    assert method.movement_factors_[:, 0] == pytest.approx(MOVEMENT_FACTORS, abs=0.005)


def test_an_evoked_response_on_the_eog_does_not_bias_the_factors():
    recording, _ = planted()
    onsets = np.arange(20, len(TIMES) - 128, 173)
    evoked = np.convolve(np.isin(np.arange(len(TIMES)), onsets), 20e-6 * np.hanning(60))
    signals = recording.signals + np.outer([3, 3, 1], evoked[: len(TIMES)])
    signals -= np.outer([*BLINK_FACTORS, 1], BLINKS)  # so few events would not average them out
    given = recording.with_signals(signals, events={"tone": onsets})
    aware, unaware = (
        get_method("gratton", events=e).fit(given).movement_factors_ for e in (True, False)
    )
    assert aware[:, 0] == pytest.approx(MOVEMENT_FACTORS, abs=0.03)
    assert np.abs(unaware[:, 0] - MOVEMENT_FACTORS).min() > 0.2


def test_a_sample_belongs_to_the_last_repeated_event():
    events = {"a": [0, 6], "b": [2, 11], "once": [9]}
    recording = Recording(np.zeros((1, 12)), 128, ("Fz",), events=events)
    assert event_groups(recording, 3).tolist() == [1, 2, 4, 5, 6, 0, 1, 2, 3, 0, 0, 4]


@pytest.mark.parametrize(
    ("names", "row"), [(("EOG1", "EOG2"), 1), (("EOG V", "EOG H"), 0), (("vEOG", "hEOG"), 0)]
)
def test_the_vertical_eog_is_found_by_name_else_by_its_blinks(names, row):
    eog = np.array([400e-6 * np.sin(2 * np.pi * 2 * TIMES), -BLINKS])
    assert vertical_row(replace(planted()[0], eog=eog, eog_names=names)) == row


def test_marks_the_samples_that_emcp_marks(reference):
    """EMCP scans each epoch alone, and stops short of its end."""
    theirs = reference("gratton")
    epochs = 1e-6 * theirs["eog"][0].reshape(-1, theirs["epoch_samples"])
    ours = np.array([template_blinks(epoch[:-15], theirs["sfreq"]) for epoch in epochs])
    assert np.array_equal(np.pad(ours, [(0, 0), (0, 15)]).ravel(), theirs["mask"])


def test_on_centred_epochs_it_subtracts_what_emcp_does(reference):
    theirs = reference("gratton")
    length = theirs["epoch_samples"]

    class GivenMarks(Gratton):
        def _blinks(self, recording):
            return theirs["mask"]

    epochs = 1e-6 * np.vstack([theirs["x"], theirs["eog"]]).reshape(7, -1, length)
    eeg, eog = np.split((epochs - epochs.mean(axis=2, keepdims=True)).reshape(7, -1), [5])
    events = {"trial": np.arange(0, eeg.shape[1], length)}
    recording = Recording(eeg, 128, theirs["ch_names"], (), eog, ("VEOG", "HEOG"), events=events)
    removed = 1e6 * (
        eeg - cleaned(method := GivenMarks(events=True, epoch=length / 128), recording)
    )
    assert method.blink_factors_ == pytest.approx(theirs["blink_factors"], abs=1e-9)
    assert method.movement_factors_ == pytest.approx(theirs["movement_factors"], abs=1e-9)
    assert removed == pytest.approx(theirs["x"] - theirs["cleaned"], abs=1e-7)
