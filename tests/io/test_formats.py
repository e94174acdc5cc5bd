"""Amplifiers' formats, text outside ASCII, and what else a file holds besides its signals."""

import os
import sys
from datetime import UTC, datetime

import edfio
import mne
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pymatreader import read_mat
from scipy.io import savemat

from blinkbench import InputError, read_recording
from blinkbench.io.writing import write_recording
from blinkbench.preprocessing.annotations import break_points
from tests.recordings import EEG, recording, with_channels
from tests.standins.devices import write_ant, write_egi, write_neuroscan, write_nihon, write_xdf
from tests.standins.formats import write_brainvision, write_edf, write_matlab73


def microvolts():
    return recording(EEG).get_data() * 1e6


def assert_planted(raw, within=1e-3):
    assert np.abs(raw.get_data()[:6] * 1e6 - microvolts()).max() < within


@pytest.mark.parametrize(("dtype", "name"), [("<i2", "int16"), ("<i4", "int32")])
def test_neuroscan_of_either_width(tmp_path, dtype, name):
    path, events = tmp_path / "a.cnt", [(200, 7, 0), (700, 0, 0xE0)]
    write_neuroscan(path, microvolts(), EEG, 128, dtype, events)
    assert_planted(raw := read_recording(path), 0.06)
    assert (break_points(raw).tolist(), raw.annotations.description[0]) == ([700], "7")
    write_neuroscan(path, microvolts(), EEG, 128, dtype, events, counted=False)
    with pytest.raises(InputError, match="Set --cnt-format to int16 or int32"):
        read_recording(path)
    assert_planted(read_recording(path, cnt_format=name), 0.06)
    os.truncate(path, 9000)
    with pytest.raises(InputError, match="truncated"):
        read_recording(path, cnt_format=name)


@pytest.mark.parametrize(("name", "package"), [("a.cnt", "antio"), ("a.nedf", "defusedxml")])
def test_a_missing_reader_is_named_and_the_file_is_not_blamed(tmp_path, monkeypatch, name, package):
    monkeypatch.setitem(sys.modules, package, None)
    (tmp_path / name).write_bytes(b"RIFF" + bytes(99))
    with pytest.raises(InputError, match=f"{name}: .* pip install {package}") as caught:
        read_recording(tmp_path / name)
    assert "damaged" not in str(caught.value)


def test_ants_restarts_are_breaks_and_a_crash_of_its_reader_is_named(tmp_path):
    pytest.importorskip("antio")
    write_ant(path := tmp_path / "a.cnt", microvolts(), EEG, 128)
    path.with_suffix(".seg").write_text("NumberSegments= 3\n43831.5 0.0 500\n43831.6 0.0 36\n")
    assert_planted(raw := read_recording(path), 0.01)
    assert break_points(raw).tolist() == [1000, 1500]
    write_ant(path, microvolts(), EEG, 128, dated=False)
    with pytest.raises(InputError, match=r"a\.cnt: Its reader, antio, crashes"):
        read_recording(path)


def test_a_nihon_kohden_file_is_read_whole_or_refused_by_its_model(tmp_path):
    write_nihon(path := tmp_path / "a.EEG", microvolts(), 128, "EEG-1100C", counted=1536)
    assert_planted(read_recording(path), 0.1)
    write_nihon(path, np.tile(microvolts(), 5), 128, "EEG-1200A", counted=128)
    with pytest.raises(InputError, match=r"Nihon Kohden EEG-1200A .* unread"):
        read_recording(path)


@pytest.mark.parametrize("counts", [False, True])
def test_egis_simple_binary(tmp_path, counts):
    write_egi(
        path := tmp_path / "a.raw", microvolts(), 128, {"stim": [256], "epoc": [0, 700]}, counts
    )
    assert_planted(raw := read_recording(path), 0.04)
    assert break_points(raw).tolist() == [700]
    assert raw.annotations.onset[raw.annotations.description == "stim"].tolist() == [2]
    os.truncate(path, path.stat().st_size - 40)
    with pytest.raises(InputError, match="truncated"):
        read_recording(path)


def test_an_mff_folder_is_cleaned_by_its_nets_positions(clean, tmp_path):
    from mffpy.bin_writer import BinWriter
    from mffpy.writer import Writer

    rows = np.random.default_rng(0).normal(0, 5, (33, 1536))
    rows[:6], rows[32] = microvolts(), 0
    signals, writer = BinWriter(sampling_rate=128), Writer(str(tmp_path / "a.mff"))
    signals.add_block(rows.astype(np.float32))
    writer.addxml("fileInfo", recordTime=datetime(2020, 1, 2, tzinfo=UTC))
    writer.add_coordinates_and_sensor_layout("HydroCel GSN 32 1.0")
    writer.addbin(signals)
    writer.write()
    assert_planted(read_recording(tmp_path / "a.mff"))
    status, said = clean(None, source="a.mff", method="armbr")
    assert (status, "Blinks at E1, E2: 4," in said) == (0, True)


def test_xdf_with_a_gap_markers_and_other_streams(tmp_path, caplog):
    stamps = 500 + np.arange(1536) / 128.2 + 3 * (np.arange(1536) >= 700)
    units = dict.fromkeys(EEG, "millivolts") | {"Ox": "%"}
    values = np.column_stack([microvolts().T / 1e3, np.full(1536, 96)])
    eeg = "amp", "EEG", 128, units, stamps + np.random.default_rng(0).normal(0, 2e-3, 1536), values
    marks = "cues", "Markers", 0, {"m": ""}, [1, *stamps[[100, 1500]]], [["x"], ["go"], ["stöp"]]
    motion = "head", "Accelerometer", 10, {"x": "g"}, stamps[::13], values[::13, :1]
    write_xdf(path := tmp_path / "a.xdf", [motion, marks, eeg])
    assert_planted(raw := read_recording(path))
    assert (raw.ch_names, raw.get_channel_types()[-1]) == ([*EEG, "Ox"], "misc")
    assert break_points(raw).tolist() == [700]
    notes = {note["description"]: note["onset"] * 128 for note in raw.annotations}
    assert (notes["go"], notes["stöp"]) == (100, 1500)
    assert "head is not read" in caplog.text and "1 markers of cues lie outside" in caplog.text

    write_xdf(path, [("other", *eeg[1:5], -values), eeg])
    with pytest.raises(InputError, match=r"other, amp\. Choose one with --stream"):
        read_recording(path)
    assert_planted(read_recording(path, stream="amp"))


def test_bdf_keeps_all_24_bits_of_status_and_edf_the_triggers(clean, tmp_path, caplog):
    codes = np.full(1536, 254 + 2**20 - 2**23)
    codes[:100] += 2**16
    codes[500] += 1
    whole = {"physical_range": (-(2**23), 2**23 - 1)}
    rows = zip(microvolts(), EEG, strict=True)
    signals = [edfio.BdfSignal(row, 128, label=name, physical_dimension="uV") for row, name in rows]
    signals.append(
        edfio.BdfSignal(codes, 128, label="Status", physical_dimension="Boolean", **whole)
    )
    edfio.Bdf(signals).write(tmp_path / "in.bdf")
    for target in ("out.bdf", "out.edf"):
        assert clean(None, "--band", "none", source="in.bdf", target=target, method="none")[0] == 0
    assert_planted(mne.io.read_raw("out.bdf"))
    assert np.array_equal(edfio.read_bdf("out.bdf").get_signal("Status").digital, codes)
    assert np.array_equal(mne.io.read_raw("out.edf").get_data("Status")[0], codes % 2**16)
    assert caplog.text.count("EDF keeps the 16 trigger bits") == 1


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8"])
def test_text_in_either_encoding(tmp_path, encoding):
    room = "X" * len("ö".encode(encoding))
    write_edf(tmp_path / "a.edf", microvolts(), [*EEG[:5], f"H{room}he"], 128, [(5, f"ge{room}ff")])
    write_brainvision(
        tmp_path / "a.vhdr", microvolts(), [*EEG[:5], "Höhe"], 128, [("S", "geöff", 9)]
    )
    content = (tmp_path / "a.edf").read_bytes()
    for word in ("Höhe", "geöff"):
        content = content.replace(word.replace("ö", room).encode(), word.encode(encoding))
    (tmp_path / "a.edf").write_bytes(content)
    for path in tmp_path.glob("a.v*") if encoding == "latin-1" else ():
        path.write_text(path.read_text("utf-8").replace("UTF-8", "ANSI"), encoding)
    for name in ("a.edf", "a.vhdr"):
        raw = read_recording(tmp_path / name)
        assert (raw.ch_names[-1], raw.annotations.description[0][-5:]) == ("Höhe", "geöff")


@pytest.mark.parametrize("suffix", [".fif", ".edf", ".vhdr", ".set", ".csv"])
def test_any_script_is_written_as_it_was(tmp_path, suffix, caplog):
    texts = ["глаза/закрыты", "R&amp/D: 眨眼"]
    raw = (
        recording()
        .rename_channels({"Oz": "Затылок"})
        .set_annotations(mne.Annotations([1, 2], 0, texts))
    )
    write_recording(raw, tmp_path / f"a{suffix}")
    back = (read_recording if suffix == ".csv" else mne.io.read_raw)(tmp_path / f"a{suffix}")
    assert list(back.annotations.description) == list(raw.annotations.description) == texts
    assert back.ch_names[5] == "Затылок" or (suffix == ".edf" and "Затылок is" in caplog.text)


@given(st.text(st.characters(categories=["L", "N", "P", "S"]), min_size=1, max_size=6))
def test_mne_reads_back_any_annotation_from_fif(tmp_path_factory, text):
    raw = recording(("Fp1",)).set_annotations(mne.Annotations([1, 2], 0, [text, "&lt"]))
    write_recording(raw, path := tmp_path_factory.mktemp("fif") / "a_raw.fif")
    assert list(mne.read_annotations(path).description) == [text, "&lt"]


def test_codes_that_mne_left_in_a_fif_are_read_as_text(tmp_path):
    recording().set_annotations(mne.Annotations(1, 0, "глаза")).save(tmp_path / "a_raw.fif")
    assert read_recording(tmp_path / "a_raw.fif").annotations.description[0] == "глаза"


@pytest.fixture(params=["v5", "v7.3"])
def study(request, tmp_path):
    """A .set with a condition in each event's own field, a spike, and a row of labels."""
    rows = np.vstack([microvolts(), np.arange(1536) // 300])
    rows[5, 384] = 1e4
    header = {"nbchan": 7.0, "pnts": 1536.0, "trials": 1.0, "srate": 128.0, "xmin": 0.0}
    header |= {"data": "in.fdt", "subject": "P7", "etc": {"note": "kept"}}
    channels = {"labels": [*EEG, "phase"], "type": ["EEG"] * 6 + ["STATE"]}
    events = {
        "type": ["cue"] * 2,
        "latency": [129.0, 900.25],
        "side": ["left", "right"],
        "rt": [0.4, 2.0],
    }
    rows.T.astype("<f4").tofile(tmp_path / "in.fdt")
    if request.param == "v7.3":
        write_matlab73(
            tmp_path / "in.set", {"EEG": header | {"chanlocs": channels, "event": events}}
        )
    else:
        for name, columns in (("chanlocs", channels), ("event", events)):
            header[name] = np.array(
                list(zip(*columns.values(), strict=True)), [(k, object) for k in columns]
            )
        savemat(tmp_path / "in.set", {"EEG": header})
    return "in.set"


def test_eeglabs_own_fields_are_kept_or_named(clean, study, caplog):
    for target in ("out.set", "out.fif", "out.edf"):
        assert clean(None, source=study, target=target, method="armbr")[0] == 0
    content = read_mat("out.set")
    assert (content["subject"], content["etc"]["note"], content["chanlocs"]["type"][6]) == (
        "P7",
        "kept",
        "STATE",
    )
    assert content["event"]["type"] == ["cue", "BAD_spike", "cue"]
    assert [content["event"][key][::2] for key in ("side", "latency")] == [
        ["left", "right"],
        [129, 900.25],
    ]
    assert np.array_equal(content["data"][6], np.arange(1536) // 300)
    assert np.array_equal(mne.io.read_raw("out.fif").get_data("phase")[0], np.arange(1536) // 300)
    for name in ("out.edf", "out.fif"):
        assert f"{name} cannot hold the events' own fields (rt, side)" in caplog.text
    for raw in (mne.io.read_raw("out.fif"), read_recording(study)):
        raw.annotations.append(3, 0, "other")
        assert len(mne.Epochs(raw, event_id=["cue"], preload=True)) == 2
    raw.annotations.extras = [{"side": "left"}, {}, {"side": "right"}]  # a FIF's own do stay
    assert clean(raw, target="own.fif", method="none")[0] == 0
    assert clean(None, source="own.fif", target="again.set", method="none")[0] == 0
    assert read_mat("again.set")["event"]["side"][::3] == ["left", "right"]


def test_what_cannot_be_written_is_said_before_the_cleaning(clean, caplog):
    raw = with_channels(recording(), Pz=np.full(1536, np.nan)).pick(["Fp1", "Pz"])
    raw.info["bads"] = ["Pz"]
    status, said = clean(raw, target="out.edf", method="armbr")  # which would refuse one channel
    assert (status, "EDF cannot hold the NaN in Pz" in said) == (2, True)
    status, said = clean(raw.set_montage("colin27_1005"), target="out.csv", method="armbr")
    assert "cannot hold that channels are bad (Pz); the electrodes' positions." in caplog.text
    assert (status, "(got 1). Not used: Pz (marked bad)." in said) == (2, True)


def test_a_bids_tree_gives_events_and_electrodes_and_the_files_breaks_stay(tmp_path):
    import mne_bids

    raw = recording().set_montage("colin27_1005").set_annotations(mne.Annotations(2, 0, "go"))
    place = mne_bids.BIDSPath("1", task="a", datatype="eeg", root=tmp_path)
    mne_bids.write_raw_bids(raw, place, format="BrainVision", allow_preload=True, verbose="error")
    (header,), (markers,), (table,) = (
        tmp_path.rglob(p) for p in ("*.vhdr", "*.vmrk", "*channels.tsv")
    )
    markers.write_text(markers.read_text("utf-8") + "Mk9=New Segment,,701,1,0\n", "utf-8")
    table.write_text(table.read_text("utf-8-sig").replace("good", "bad", 1), "latin-1")
    back = read_recording(header)
    assert back.annotations.onset[back.annotations.description == "go"].tolist() == [2]
    assert (break_points(back).tolist(), back.info["bads"]) == ([700], ["Fp1"])
    places = [[ch["loc"][:3] for ch in one.info["chs"][:6]] for one in (raw, back)]
    assert np.allclose(*places, atol=1e-6)
