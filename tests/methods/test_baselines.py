"""What all the baselines must withstand, beyond the generic checks."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from blinkbench import InputError, NeedsError, Recording, get_method
from blinkbench.base.registry import default_methods, list_methods, method_class
from blinkbench.dsp.filters import resample
from blinkbench.metrics import rrmse
from blinkbench.pipeline.selection import select_methods
from blinkbench.pipeline.suite import load_suite
from tests.helpers import cleaned, real_case, simulated_case

SINGLE = ["atar", "blink-template", "eemd-ica", "fbse-ewt", "ssa-ica"]
ICLABEL = ["ica-iclabel", "relax-wica"]
MULTI = [
    "asr",
    "awica",
    "dss",
    "ica-adjust",
    "ica-eog",
    *ICLABEL,
    "mwf",
    "regression",
    "sgeyesub",
    "ssp",
]
BASELINES = [*MULTI, "gratton", "icanclean", *SINGLE]
NEED_OVER_64_HZ = {"asr", *ICLABEL, "ssp"}


def build(name):
    return get_method(name, **({"ensemble": 4} if name == "eemd-ica" else {}))


@cache
def example(name):
    """Return a short mixture, on no more channels than the method needs, and its truth."""
    case = simulated_case(duration=20)
    rows = [0, 1, 2, 6, 4, 9, 17, 18]
    if name in SINGLE:
        rows = [0]
    elif name in ICLABEL:
        rows = list(range(19))
    return case.recording.pick(rows), case.truth[rows]


def share_left(name, recording, truth):
    output = cleaned(build(name), recording)
    return np.std(output[0] - truth[0]) / np.std(recording.data[0] - truth[0])


@pytest.mark.parametrize("name", BASELINES)
def test_negative_blinks_give_the_mirror_image(name):
    recording, _ = example(name)
    mirrored = cleaned(build(name), recording.with_signals(-recording.signals))
    assert np.allclose(-mirrored, cleaned(build(name), recording), rtol=0, atol=1e-8)


@pytest.mark.parametrize("sfreq", [64, 173.61, 2048])
@pytest.mark.parametrize("name", BASELINES)
def test_works_at_any_rate_or_names_the_one_it_needs(name, sfreq):
    recording, truth = example(name)
    signals, truth = (resample(data, 128, sfreq) for data in (recording.signals, truth))
    recording = recording.with_signals(signals, sfreq=sfreq, events={})
    if sfreq == 64 and name in NEED_OVER_64_HZ:
        with pytest.raises(NeedsError, match="a sampling rate of at least"):
            build(name).fit(recording)
    else:
        assert share_left(name, recording, truth) < 0.5


@pytest.mark.parametrize("name", BASELINES)
def test_an_offset_and_a_duplicated_channel_do_not_hide_the_blinks(name):
    recording, truth = example(name)
    signals = recording.signals + np.linspace(-0.06, 0.06, len(recording.signals))[:, None]
    if name not in SINGLE:
        signals[5] = signals[4]
    assert share_left(name, recording.with_signals(signals), truth) < 0.5


@pytest.mark.parametrize(
    "name", ["blink-template", "dss", "eemd-ica", "ica-eog", "mwf", "sgeyesub", "ssa-ica"]
)
def test_finding_no_blink_returns_the_input(name):
    recording, truth = example(name)
    quiet = replace(recording, data=truth / 2, eog=recording.eog[:0], eog_names=())
    assert np.array_equal(cleaned(build(name), quiet), quiet.data)


@pytest.mark.parametrize("name", [*MULTI, *SINGLE])
def test_beats_doing_nothing_on_a_real_mixture(mirror, name):
    case = real_case(mirror, "S005", channels=["Fp1"] if name in SINGLE else None)
    method = get_method(name, sacrifice=True) if name == "regression" else build(name)
    output = cleaned(method, case.recording)
    assert rrmse(case.truth, output).mean() < 0.8 * rrmse(case.truth, case.recording.data).mean()


@pytest.mark.parametrize("suite", ["simulated", "eegmmidb", "eeglab-sample"])
def test_the_multichannel_suites_lack_only_the_single_channel_baselines(suite):
    assert set(default_methods()) - select_methods(load_suite(suite)).keys() == set(SINGLE)


def test_the_single_channel_suite_has_every_such_method():
    single = {name for name in list_methods() if method_class(name).single_channel}
    assert {*SINGLE, "kmeans-ssa"} <= single <= select_methods(load_suite("single-channel")).keys()


@pytest.mark.parametrize("name", [*SINGLE, "kmeans-ssa"])
def test_a_single_channel_method_cleans_only_the_chosen_channels(name):
    recording = simulated_case(duration=10).recording.pick([3, 0, 1])
    alone = cleaned(build(name), recording.pick([1]))
    assert not np.array_equal(alone, recording.data[[1]])
    for params in ({"channels": "FP1"}, {"channels": "blink", "blink_channels": "Fp1"}):
        output = cleaned(get_method(name, **build(name).params | params), recording)
        assert np.array_equal(output, [recording.data[0], alone[0], recording.data[2]])


def test_channels_that_cannot_be_found_are_refused():
    recording = Recording(simulated_case().truth[:2], 128, ("left", "right"))
    with pytest.raises(InputError, match="Fp1"):
        cleaned(get_method("kmeans-ssa", channels=["Fp1"]), recording)
    with pytest.raises(NeedsError, match="a frontal channel"):
        cleaned(get_method("kmeans-ssa", channels="blink"), recording)
