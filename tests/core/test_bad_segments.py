"""Stretches that are not EEG are found, and what only looks like one is not."""

from functools import cache

import mne
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from blinkbench import get_method, read_recording
from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.cleaning.compare import FAST
from blinkbench.core.intervals import intervals
from blinkbench.datasets.simulator import simulate
from blinkbench.preprocessing.steps import adapt
from blinkbench.preprocessing.usable import UsableEEG
from tests.helpers import SUBJECTS, real_raw

SFREQ, SECONDS = 128, 60


@cache
def intact():
    raw = simulate(3, duration=SECONDS, sfreq=SFREQ).raw.pick([*SPECTER_CHANNELS, "VEOG"])
    return raw.filter(0.5, None, picks="all")


def spoilt(fault, start, seconds, row=8, volts=2e-3):
    """Return a recording with each electrode's own offset, and the fault's span in seconds."""
    data = intact().get_data() + 1e-3 * np.arange(20)[:, None]
    span = slice(first := round(start * SFREQ), first + round(seconds * SFREQ))
    if fault == "rail":
        data[row, span] = 0.1875
    elif fault == "zeros":
        data[:, span] = 0
    elif fault == "step":
        data[row, first:] += volts
        seconds = 0
    else:
        times = intact().times[span]
        swing = np.hanning(len(times)) * np.sin(2 * np.pi * 2 * times)
        data[:, span] += volts * np.outer(np.random.default_rng(row).normal(size=20), swing)
    return mne.io.RawArray(data, intact().info), (start, start + seconds)


def bad_seconds(raw):
    return intervals(~UsableEEG(raw).good) / raw.info["sfreq"]


@pytest.mark.parametrize("fault", ["rail", "zeros", "step", "movement"])
@settings(max_examples=4)
@given(seed=st.integers(0, 2**32))  # Hypothesis would spend so few examples on the smallest values
def test_away_from_a_fault_the_output_is_as_if_the_user_had_marked_it(fault, seed):
    draw = np.random.default_rng(seed).uniform
    seconds = draw(1, 4 if fault == "movement" else 20)
    place = draw(0.5, SECONDS - seconds), seconds, int(draw(0, 20))
    raw, (start, stop) = spoilt(
        fault, *place, volts=draw(1.6e-3 if fault == "step" else 5e-4, 5e-3)
    )
    marked = raw.copy().set_annotations(mne.Annotations(start - 0.2, stop - start + 0.4, "BAD_x"))
    for one in (raw, marked):
        adapt(one, (1, 40))
    far = (raw.times < start - 3) | (raw.times > stop + 3)
    # The two differ by 1% as a rule, but by up to 12% where a span takes in one of the few blinks.
    for name in FAST:
        found, told = (
            get_method(name).fit(r).apply(r).get_data("eeg")[:, far] for r in (raw, marked)
        )
        assert np.linalg.norm(found - told) < 0.2 * np.linalg.norm(told), name


@pytest.mark.parametrize(
    ("fault", "name", "words"),
    [
        ("rail", "BAD_flat", "Flat stretches at 19.8-22.2 s, on C3,"),
        ("zeros", "BAD_flat", "Flat stretches at 19.8-22.2 s, on all channels,"),
        ("step", "BAD_spike", "Huge spikes at 20.0 s, on C3,"),
        ("movement", "BAD_movement", "Movements at "),
    ],
)
def test_each_fault_is_one_span_that_is_named_and_left_as_it_was(fault, name, words, caplog):
    raw, span = spoilt(fault, 20, 2)
    result = get_method("armbr").fit(raw).apply(raw)
    (note,) = result.annotations
    assert (note["description"], words in caplog.text) == (name, True)
    assert (note["onset"], note["onset"] + note["duration"]) == pytest.approx(span, abs=1)
    inside = slice(round(span[0] * SFREQ), round(span[1] * SFREQ) + 1)
    assert np.array_equal(result[:, inside][0], raw[:, inside][0])
    # Though nothing was filtered, the method sees no step: it removes what it would have.
    plain = spoilt("step", 0, 0, volts=0)[0].set_annotations(result.annotations)
    expected = get_method("armbr").fit(plain).apply(plain).get_data() - plain.get_data()
    assert (result.get_data() - raw.get_data() - expected)[0].std() < 0.2 * expected[0].std()


@pytest.mark.parametrize("fault", ["rail", "zeros"])
def test_a_fault_that_the_user_has_filtered_is_found_with_its_ringing(fault):
    raw = spoilt(fault, 20, 15)[0].filter(1, 40, picks="all")
    good = UsableEEG(raw).good
    assert not good[22 * SFREQ : 33 * SFREQ].any()
    assert good[: 17 * SFREQ].all() and good[38 * SFREQ :].all()
    plain = intact().copy().filter(1, 40, picks="all").get_data()
    assert np.abs(raw.get_data() - plain)[:, good].max() < 300e-6


def test_a_dropout_in_the_middle_is_no_wrong_unit(tmp_path, caplog):
    raw = intact().copy()
    raw[:, 10 * SFREQ : 34 * SFREQ] = 0
    raw.save(tmp_path / "a_raw.fif")
    assert np.allclose(bad_seconds(read_recording(tmp_path / "a_raw.fif")), [9.8, 34.2], atol=0.02)
    assert "unit" not in caplog.text


def test_a_channel_that_is_mostly_flat_is_named_and_does_not_cost_the_recording(caplog):
    raw = intact().copy()
    raw["C3", 5 * SFREQ :] = 0
    assert not len(bad_seconds(raw))
    assert "Flat stretches cover over 50% of C3" in caplog.text


def test_epochs_get_the_span_too():
    epochs = mne.make_fixed_length_epochs(spoilt("zeros", 21, 2)[0], 4)
    marks = get_method("armbr").fit(epochs).apply(epochs).get_annotations_per_epoch()
    assert [(n, note[2]) for n, notes in enumerate(marks) for note in notes] == [(5, "BAD_flat")]


@pytest.mark.parametrize("subject", SUBJECTS)
def test_real_blinks_are_no_fault_however_they_are_recorded(mirror, subject):
    raw = real_raw(mirror, subject).crop(0, 60)
    data = raw.get_data()
    front = ["Fp1.", "Fpz.", "Fp2.", "Af3.", "Af4.", "F3..", "F4..", "Fz.."]
    for other in (
        mne.io.RawArray(data * 1e-3 / np.abs(data).max(), raw.info),
        mne.io.RawArray(data.clip(0.7 * data.min(), 0.7 * data.max()), raw.info),
        raw.copy().set_eeg_reference(["Fpz."]),
        raw.copy().pick(front),
        raw.copy().rename_channels(lambda name: f"x{name}"),
        raw.copy().pick(["Fp1.", "Fp2.", "Af7.", "Af8.", "T7..", "T8..", "Tp7.", "Tp8."]),
    ):
        assert not len(bad_seconds(other))
