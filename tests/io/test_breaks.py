"""Breaks in a recording and BAD spans, through the commands, the datasets and Python."""

import re

import edfio
import mne
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pymatreader import read_mat

from blinkbench import InputError, get_method, read_recording
from blinkbench.cases.prepare import Preparation, prepare
from blinkbench.core.intervals import around
from blinkbench.datasets.runs import Run
from blinkbench.io.opening import mark_coded_breaks
from blinkbench.preprocessing.annotations import break_points, find_breaks, read_annotations
from blinkbench.preprocessing.filtering import filter_rows
from blinkbench.preprocessing.steps import adapt
from tests.recordings import PEAKS, peak_height, recording, with_channels

BREAK = 768


def stepped(*marker):
    raw = recording()
    raw[:, BREAK:] = raw.get_data(start=BREAK) + 1e-3 * np.arange(-3, 4)[:, None]
    return raw.set_annotations(mne.Annotations(*marker)) if marker else raw


def each_side_alone():
    sides = np.split(recording().get_data(), [BREAK], axis=1)
    method = {"method": "iir", "iir_params": {"order": 4, "ftype": "butter"}}
    return np.hstack([mne.filter.filter_data(side, 128, 1, 40, **method) for side in sides])


@pytest.mark.parametrize(
    ("name", "sample", "length"),
    [
        ("EDGE boundary", BREAK, 0),
        ("boundary", BREAK - 0.5, 300),  # EEGLAB's length is that of what was cut out
        ("-99", BREAK - 0.5, 0),
        ("New Segment/", BREAK, 1),
        ("DC Correction/", BREAK, 1),
        ("Comment/boundary", BREAK - 3, 0),
        ("BAD_ACQ_SKIP", BREAK - 1, 2),
    ],
)
def test_no_filter_crosses_a_break_however_it_is_marked(name, sample, length):
    raw = stepped(sample / 128, length / 128, name)
    prepared = prepare(Run(raw, ()), Preparation(channels="all"))
    adapt(raw, (1, 40))
    far = ~around(np.array([0, BREAK, raw.n_times]), 128, 128, raw.n_times)
    for signals, good in [
        (raw.get_data(), read_annotations(raw)[0]),
        (prepared.recording.signals, prepared.good),
    ]:
        assert 0 < (~good).sum() <= 12
        assert np.abs(signals[:, good][:, BREAK - 50 : BREAK + 50]).max() < 100e-6
        assert np.abs(signals - each_side_alone())[:, far].max() < 5e-6


@pytest.mark.parametrize("name", ["phrase_boundary", "edges", "Stimulus/S 99", "32766"])
def test_an_event_is_no_break(name):
    raw = stepped(6, 0, name)
    assert (len(find_breaks(raw)), list(read_annotations(raw)[1])) == (0, [name])


def test_gdfs_code_for_a_new_segment():
    mark_coded_breaks(raw := stepped(6, 0, "32766"), ".gdf")
    assert break_points(raw).tolist() == [BREAK]


@pytest.mark.parametrize("method", ["armbr", "gated-wiener"])
def test_in_python_a_method_sees_no_step_at_a_join(method):
    raw, plain = stepped(6, 0, "BAD boundary"), recording()
    results = [
        get_method(method).fit(one).apply(one).get_data() - one[:][0] for one in (raw, plain)
    ]
    assert np.abs(results[0] - results[1]).max() < 0.1 * np.abs(results[1]).max()
    assert np.array_equal(get_method("none").fit(raw).apply(raw).get_data(), raw.get_data())


@pytest.mark.parametrize("suffix", [".fif", ".edf", ".bdf", ".vhdr", ".set", ".csv"])
def test_biosemis_pause_is_marked_in_every_output(clean, tmp_path, suffix):
    codes = np.zeros(1536)
    codes[:20], codes[BREAK : BREAK + 20], codes[900] = 2**16, 2**16, 5
    raw = with_channels(stepped(), Status=codes).set_channel_types({"Status": "stim"})
    status, said = clean(
        raw, "--band", "1,40", source="in.bdf", target=f"out{suffix}", method="armbr"
    )
    assert (status, "Breaks in the recording: 1." in said) == (0, True)
    result = read_recording(f"out{suffix}")
    assert break_points(result).tolist() == [BREAK]
    assert np.abs(result.get_data(range(6), reject_by_annotation="omit")).max() < 150e-6
    assert np.array_equal(result.get_data("Status")[0] % 2**16, codes % 2**16)
    if suffix == ".set":
        events = read_mat("out.set")["event"]
        assert events["latency"][events["type"].index("boundary")] == BREAK + 0.5
    if suffix == ".vhdr":
        assert f"=New Segment,,{BREAK + 1}," in (tmp_path / "out.vmrk").read_text()


def paused(path, pauses, notes):
    """Write 12 records with their own times; `pauses` gives the seconds lost before some."""
    wide = path.suffix == ".bdf"
    file, signal = (edfio.Bdf, edfio.BdfSignal) if wide else (edfio.Edf, edfio.EdfSignal)
    rows = zip(recording().get_data() * 1e6, recording().ch_names, strict=True)
    signals = [signal(row, 128, label=name, physical_dimension="uV") for row, name in rows]
    file(signals, annotations=[edfio.EdfAnnotation(0, None, "x" * 90)]).write(path)
    content = bytearray(path.read_bytes().replace(b"DF+C", b"DF+D"))
    size, samples = (len(content) - 256 * 9) // 12, 7 * 128 * (2 + wide)
    for record in range(12):
        start = record + sum(lost for before, lost in pauses.items() if before <= record)
        text = f"+{start}\x14\x14\0" + "".join(
            f"+{start + at % 1}\x15{length}\x14{name}\x14\0"
            for at, length, name in notes
            if int(at) == record
        )
        at = 256 * 9 + record * size
        content[at + samples : at + size] = text.encode().ljust(size - samples, b"\0")
    path.write_bytes(content)
    return path


@pytest.mark.parametrize("suffix", [".edf", ".bdf"])
def test_events_of_a_discontinuous_file_stay_on_their_samples(tmp_path, suffix, caplog):
    notes = [(1.5, 0, "a"), (3.5, 101.25, "over"), (4.25, 0.5, "глаза"), (11.5, 0, "last")]
    raw = read_recording(paused(tmp_path / f"a{suffix}", {4: 100.5, 9: 0.25}, notes))
    found = {n["description"]: (n["onset"], n["duration"]) for n in raw.annotations}
    assert [found[name] for *_, name in notes] == [(1.5, 0), (3.5, 0.75), (4.25, 0.5), (11.5, 0)]
    assert (break_points(raw) / 128).tolist() == [4, 9]
    assert re.fullmatch(r".*2 pauses, 100.75 s in all.*", "".join(caplog.messages))


def test_a_file_that_is_discontinuous_in_name_only_or_runs_backwards(tmp_path):
    raw = read_recording(paused(tmp_path / "a.edf", {}, [(5.5, 0, "go")]))
    assert (list(raw.annotations.description), list(raw.annotations.onset)) == (["go"], [5.5])
    with pytest.raises(InputError, match="not in order of time"):
        read_recording(paused(tmp_path / "a.edf", {4: -3}, []))


@given(
    start=st.integers(0, 1500),
    length=st.integers(1, 300),
    fault=st.sampled_from([np.nan, np.inf, 1e-3, -0.5]),
    step=st.sampled_from([0, 0.01]),
)
def test_nothing_leaks_out_of_a_bad_span_and_other_channels_do_not_feel_it(
    start, length, fault, step
):
    plain, good = recording(blinks=0).get_data()[:2], np.ones(1536, bool)
    good[start : start + length] = False
    spoilt = plain.copy()
    spoilt[0, start:] += step
    spoilt[0, ~good] += fault
    filter_rows(list(plain), 128, (1, 40), good | True, np.empty(0, int))
    filter_rows(list(spoilt), 128, (1, 40), good, np.empty(0, int))
    assert np.abs(spoilt - plain)[0, good].max() < 3 * plain[0].std()
    assert (spoilt - plain)[1, good].std() < 0.02 * plain[1].std()
    assert np.isfinite(spoilt[0, ~good]).all() == np.isfinite(fault)


def test_harmless_spans_do_not_move_what_a_suite_takes_as_truth():
    raw = recording(blinks=0)
    plain = prepare(Run(raw, ()), Preparation(sfreq=100)).recording.data
    raw.annotations.append(np.arange(1, 11, 2.0), 0.3, "BAD_muscle")
    marked = prepare(Run(raw, ()), Preparation(sfreq=100))
    assert (marked.recording.data - plain)[:, marked.good].std() < 0.02 * plain.std()


@pytest.mark.parametrize("name", ["bad blink", "BAD_blink", "Comment/Bad_Eye_Blinks"])
def test_blinks_that_are_annotated_as_bad_are_removed(name):
    raw = recording().set_annotations(mne.Annotations(np.subtract(PEAKS, 0.25), 0.5, name))
    result = get_method("regression").fit(raw).apply(raw)
    assert abs(peak_height(result)) < 0.1 * peak_height(raw)
    assert (result.annotations, read_annotations(raw)[1]) == (raw.annotations, {})


def test_a_spike_between_close_bad_spans_is_found_and_marked(clean, caplog):
    raw = recording().set_annotations(mne.Annotations([2, 3.5], 0.5, "BAD_x"))
    raw[5, 384] = 0.01
    assert clean(raw, method="armbr")[0] == 0
    result = mne.io.read_raw("out.fif")
    assert np.abs(result.get_data("Oz", reject_by_annotation="omit")).max() < 100e-6
    assert list(result.annotations.description) == ["BAD_x", "BAD_spike", "BAD_x"]
    assert "at 3.0 s, on Oz," in caplog.text
