"""Cleaning chunk by chunk."""

import tracemalloc
from functools import cache
from itertools import pairwise

import mne
import numpy as np
import pytest
import scipy
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import BlinkbenchError, InputError, Method, NeedsError, SpatialFilter, get_method
from blinkbench.base import registry
from blinkbench.dsp.causal import in_blocks
from tests.helpers import simulated_case
from tests.recordings import recording

FIXED = ["armbr", "dss", "ssp", "regression", "sgeyesub", "mwf", "ica-eog", "ica-adjust"]
SFREQ = 128


@cache
def halves():
    """A calibration and a later recording, with a trigger channel first and a bad channel."""
    raw = simulated_case().recording.to_raw()
    pulses = (np.arange(raw.n_times) % 100 == 0)[None].astype(float)
    trigger = mne.io.RawArray(pulses, mne.create_info(["STI"], SFREQ, "stim"))
    raw.add_channels([trigger], force_update_info=True)
    raw.reorder_channels(["STI", *raw.ch_names[:-1]]).info["bads"] = ["P7"]
    return raw.copy().crop(0, 30), raw.copy().crop(30, 45)


@cache
def fitted(name, **params):
    return get_method(name, **params).fit(halves()[0])


def streamed(stream, data, size=13):
    starts = range(0, data.shape[1], size)
    return np.hstack([stream.process(data[:, start : start + size]) for start in starts])


def assert_close(one, other):
    assert np.abs(one - other).max() < 1e-9 * 1e-5  # of 10 uV


@pytest.mark.parametrize("name", [*FIXED, "ica-iclabel", "none"])
def test_a_fixed_filter_streams_what_apply_gives(name):
    stream, later = fitted(name).stream(), halves()[1]
    assert (stream.delay, stream.ch_names) == (0, tuple(later.ch_names))
    assert_close(streamed(stream, later.get_data()), fitted(name).apply(later).get_data())


@pytest.mark.parametrize("name", ["armbr", "regression", "mwf"])
def test_the_band_filters_the_calibration_and_the_chunks_alike(name):
    sections = np.vstack(
        [
            scipy.signal.butter(2, 2, "highpass", fs=SFREQ, output="sos"),
            scipy.signal.butter(4, 30, fs=SFREQ, output="sos"),
        ]
    )
    picks = mne.pick_types(halves()[0].info, eeg=True, eog=name == "regression")
    raws = [raw.copy().apply_function(lambda row: row + 0.02, picks) for raw in halves()]
    calibration, later = (
        raw.copy().apply_function(lambda row: scipy.signal.sosfilt(sections, row - row[0]), picks)
        for raw in raws
    )
    if name != "regression":  # the detector reads the calibration's EOG
        calibration.apply_function(lambda row: scipy.signal.sosfilt(sections, row - row[0]), "eog")
    found = streamed(get_method(name).stream(raws[0], band=(2, 30)), raws[1].get_data())
    assert_close(found, get_method(name).fit(calibration).apply(later).get_data())


def test_mwf_lags_by_its_lags_and_so_do_the_other_channels():
    method, later = fitted("mwf", lags=3), halves()[1]
    stream = method.stream()
    assert stream.delay == 3 / SFREQ
    assert_close(streamed(stream, later.get_data())[:, 3:], method.apply(later).get_data()[:, :-3])


def test_asr_streams_what_the_library_gives_with_the_same_step():
    from mne_denoise.asr import process_asr

    calibration, later = (raw.copy().pick("eeg", exclude="bads") for raw in halves())
    method, data = get_method("asr", cutoff=5).fit(calibration), later.get_data()
    theirs, details = process_asr(data, SFREQ, method._state, stepsize=6, verbose="error")
    lag = details["lookahead_samples"] + 5
    stream = method.stream()
    assert stream.delay == lag / SFREQ
    assert np.abs(theirs - data).max() > 50e-6
    # Their filter starts in the state in which the calibration left it.
    assert np.allclose(streamed(stream, data)[:, lag + 256 :], theirs[:, 256:-lag], 0, 1e-9)


@cache
def band_passed(name):
    method = get_method(name, **({"lags": 2} if name == "mwf" else {}))
    method.stream(halves()[0], band=(1, 40))
    return method


@given(st.sampled_from(["armbr", "mwf", "asr"]), st.lists(st.integers(0, 400)), st.integers(0, 300))
def test_how_the_input_is_cut_changes_nothing(name, cuts, gap):
    data = halves()[1].get_data(stop=400)
    data[3, gap // 2 : gap] = np.nan
    data[:, : gap % 7] = 0
    stream = band_passed(name).stream()
    parts = [stream.process(data[:, a:b]) for a, b in pairwise([0, *sorted(cuts), 400])]
    whole = band_passed(name).stream().process(data)
    np.testing.assert_allclose(np.hstack(parts), whole, rtol=0, atol=1e-13)


@pytest.mark.parametrize("name", ["armbr", "mwf", "asr"])
@pytest.mark.parametrize(
    ("rows", "value"), [(1, np.nan), (1, np.inf), (slice(None), np.nan), (slice(None), 0)]
)
def test_a_gap_is_marked_and_soon_forgotten(name, rows, value):
    data = halves()[1].get_data() + 0.02  # an amplifier's offset makes a dropout a huge step
    calibration = halves()[0].copy().apply_function(lambda row: row + 0.02, "all")
    (method := get_method(name)).stream(calibration, band=(1, 40))
    expected = streamed(stream := method.stream(), data)
    data[rows, 500:513] = value
    found, lag = streamed(method.stream(), data), round(stream.delay * SFREQ)
    gap = np.arange(500, 513) + lag
    np.testing.assert_array_equal(found[2, gap], 0 if value == 0 else np.nan)
    wrong = np.delete(np.abs(found - expected), gap, axis=1)
    assert wrong.max() < 0.02 / 100
    assert wrong[:, 500 + 4 * SFREQ :].max() < 0.01e-6


@pytest.mark.parametrize("name", ["armbr", "asr"])
def test_memory_does_not_grow(name):
    stream, data = band_passed(name).stream(), halves()[1].get_data()
    streamed(stream, data)
    tracemalloc.start()
    streamed(stream, data)
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert held < data.nbytes / 4


def test_fitting_again_leaves_a_running_stream_alone():
    method, data = get_method("mwf").fit(halves()[0]), halves()[1].get_data()
    stream, expected = method.stream(), method.stream().process(data)
    method.fit(halves()[1])
    assert np.array_equal(stream.process(data), expected)


class Projection(Method):
    transfers = True

    def learn(self, recording):
        mean = np.full((recording.n_channels, 1), recording.n_channels**-0.5)
        self.filter_ = SpatialFilter(recording.ch_names, mean, mean)

    def clean(self, recording):
        return self.filter_.apply(recording.data)

    def start_stream(self, layout):
        return self.filter_.apply, 0


def test_a_plug_ins_fixed_filter_streams_what_apply_gives():
    method, later = Projection().fit(halves()[0]), halves()[1]
    assert_close(method.stream().process(later.get_data()), method.apply(later).get_data())


def test_the_methods_that_stream():
    found = {name for name in registry.list_methods() if registry.streams(name)}
    assert found == {*FIXED, "ica-iclabel", "asr", "eegoar-net", "none", "zero"}
    with pytest.raises(NeedsError, match="gated-wiener cannot clean a stream"):
        fitted("gated-wiener").stream()


@pytest.mark.parametrize(
    ("step", "delay", "message"),
    [
        (lambda chunk: chunk, 0.25, "whole number of samples from 0 to 1280, not 0.25"),
        (lambda chunk: chunk, -1, "not -1"),
        (lambda chunk: chunk[:, 1:], 0, r"returned the shape \(18, 12\), not \(18, 13\)"),
        (lambda chunk: chunk * np.nan, 0, "returned NaN"),
    ],
)
def test_a_faulty_hook_is_named(step, delay, message):
    class Faulty(Method):
        def start_stream(self, layout):
            return step, delay

    with pytest.raises(BlinkbenchError, match=message):
        streamed(Faulty().stream(halves()[0]), halves()[1].get_data())


def test_bad_input_is_refused_and_leaves_the_stream_as_it_was():
    stream, data = band_passed("armbr").stream(), halves()[1].get_data()
    for chunk, message in ((data.T, "22 channels"), (data[:, 0], "shape"), (data * 1e6, "volts")):
        with pytest.raises(InputError, match=message):
            stream.process(chunk)
    assert np.array_equal(stream.process(data), band_passed("armbr").stream().process(data))
    with pytest.raises(InputError, match="call fit"):
        get_method("armbr").stream()
    with pytest.raises(InputError, match=r"stream\(calibration, band=\(1, 40\)\)"):
        fitted("armbr").stream(band=(1, 40))
    for band in (40, 1), (0, 40), (64, None):
        with pytest.raises(InputError, match="A band must rise"):
            get_method("armbr").stream(halves()[0], band=band)


@given(st.integers(1, 9), st.integers(1, 20))
def test_blocks_are_whole_and_late_by_one_sample_less(size, chunk):
    step = in_blocks(lambda block: block - block[:, :1], 1, size)
    found = np.hstack([step(np.arange(n, n + chunk)[None]) for n in range(0, 40, chunk)])[0]
    assert found.tolist() == [max(n - size + 1, 0) % size for n in range(len(found))]


@pytest.mark.parametrize(
    "name",
    [n for n in registry.default_methods() if registry.method_class(n).transfers and n != "zero"],
)
def test_apply_cleans_a_short_piece_as_it_does_the_whole_or_refuses(name):
    later = halves()[1]
    peak = later.get_data("Fp1").argmax()
    piece = later.copy().crop(later.times[peak - 6], later.times[peak + 6])
    if registry.streams(name) and name != "asr":
        whole = fitted(name).apply(later).get_data()
        assert_close(fitted(name).apply(piece).get_data(), whole[:, peak - 6 : peak + 7])
    else:
        with pytest.raises(NeedsError, match=r"at once|s of data to clean"):
            fitted(name).apply(piece)


def test_two_blinks_are_too_few_to_calibrate_on():
    short = recording().crop(0, 6)
    method = get_method("armbr").fit(short)
    method.apply(short)
    for use in (method.stream, lambda: method.apply(recording())):
        with pytest.raises(NeedsError, match="or only one or two"):
            use()
