"""A recording's BIDS sidecars."""

import json

import mne
import mne_bids
import numpy as np
import pytest

from blinkbench import read_recording
from blinkbench.io.formats.bids import sidecars
from blinkbench.io.writing import write_recording
from blinkbench.preprocessing.annotations import break_points
from tests.helpers import write_files
from tests.recordings import EEG, recording

NAME = "sub-1/eeg/sub-1_task-a"


def test_bids_files_give_types_bad_channels_and_bad_spans(tmp_path):
    write_recording(recording(), tmp_path / "sub-1_eeg.edf")
    rows = "name\ttype\tstatus\nF8\tMISC\tgood\nT7\tEEG\tbad\nOz\tHEOG\tn/a\n"
    (tmp_path / "sub-1_channels.tsv").write_text(rows, encoding="utf-8-sig")
    (tmp_path / "sub-1_events.tsv").write_text("onset\tduration\ttrial_type\n2\t1\tbad_x\n")
    raw = read_recording(tmp_path / "sub-1_eeg.edf")
    assert (raw.get_channel_types(["F8", "Oz"]), raw.info["bads"]) == (["misc", "eog"], ["T7"])
    assert raw.annotations == mne.Annotations(2, 1, "bad_x", raw.annotations.orig_time)


def test_bids_events_as_a_spreadsheet_saves_them(tmp_path, caplog):
    write_recording(recording(), tmp_path / "sub-1_eeg.edf")
    rows = '"Onset"\t Duration \t"Trial Type"\r\n"2"\t\t"geöffnet"\r\n  \r\n\t1\tlost\r\n'
    (tmp_path / "sub-1_events.tsv").write_bytes(rows.encode("utf-16"))
    notes = read_recording(tmp_path / "sub-1_eeg.edf").annotations
    assert (list(notes.onset), list(notes.description)) == ([2], ["geöffnet"])
    assert "1 rows of sub-1_events.tsv have no onset" in caplog.text


def test_no_row_is_lost_for_want_of_a_trial_type(tmp_path):
    write_recording(recording(), tmp_path / "sub-1_eeg.edf")
    rows = ["onset trial_type value", "1 face 1", "2 n/a 64", "3 n/a n/a", "4 face boundary"]
    (tmp_path / "sub-1_events.tsv").write_text("\n".join(rows).replace(" ", "\t"))
    raw = read_recording(tmp_path / "sub-1_eeg.edf")
    assert list(raw.annotations.description) == ["face", "64", "event", "boundary"]
    assert break_points(raw).tolist() == [4 * 128]


@pytest.mark.parametrize("form", ["BrainVision", "EDF", "EEGLAB"])
def test_each_event_comes_once_as_mne_bids_gives_it(tmp_path, form):
    texts = ["left", "right", "left", "BAD_x"]
    raw = recording().set_annotations(mne.Annotations([1, 1, 2.5, 4], [0, 0, 0, 1], texts))
    place = mne_bids.BIDSPath("1", task="a", datatype="eeg", root=tmp_path)
    place = mne_bids.write_raw_bids(raw, place, format=form, allow_preload=True)
    ours, theirs = read_recording(place.fpath), mne_bids.read_raw_bids(place)
    notes = [sorted(list(n.values())[:3] for n in one.annotations) for one in (ours, theirs)]
    assert notes[0] == notes[1]


def test_an_event_that_the_table_renames_is_written_once(clean, tmp_path):
    (tmp_path / "sub-1_events.tsv").write_text("onset\tduration\ttrial_type\n2\t0\tface\n")
    raw = recording().set_annotations(mne.Annotations([2, 3], 0, ["1", "unlisted"]))
    assert clean(raw, source="sub-1_eeg.set", target="out.set")[0] == 0
    assert list(mne.io.read_raw("out.set").annotations.description) == ["face", "unlisted"]


def test_the_nearest_sidecar_that_applies_is_inherited(tmp_path):
    wanted = ["task-a_events.tsv", "sub-1/sub-1_channels.tsv", "sub-1/eeg/sub-1_electrodes.tsv"]
    others = ["channels.tsv", "sub-1/eeg/sub-1_task-b_channels.tsv", f"{NAME}_run-2_events.tsv"]
    write_files(tmp_path, dict.fromkeys(wanted + others, ""))
    found = sidecars(tmp_path / f"{NAME}_eeg.edf").values()
    assert set(found) == {tmp_path / name for name in wanted}


@pytest.mark.parametrize(
    ("system", "nose", "named", "used"),
    [
        ("EEGLAB", "x", True, True),
        ("Other", "y", True, True),
        ("Other", "x", True, False),
        ("CapTrak", "x", True, False),
        ("Other", "y", False, False),
    ],
)
def test_positions_are_used_only_if_they_face_forward(tmp_path, caplog, system, nose, named, used):
    true = recording(EEG).set_montage("colin27_1005").get_montage().get_positions()["ch_pos"]
    raw = recording(EEG).rename_channels(lambda name: name if named else f"x{name}")
    rows = [[x, y, z] if nose == "y" else [y, -x, z] for x, y, z in true.values()]
    lines = [
        "\t".join(map(str, [name, *row])) for name, row in zip(raw.ch_names, rows, strict=True)
    ]
    frame = {"EEGCoordinateSystem": system, "EEGCoordinateUnits": "m"}
    files = {
        "electrodes.tsv": "\n".join(["name\tx\ty\tz", *lines]),
        "coordsystem.json": json.dumps(frame),
    }
    write_files(tmp_path, {f"sub-1/eeg/sub-1_{name}": text for name, text in files.items()})
    write_recording(raw, tmp_path / f"{NAME}_eeg.edf")
    places = [ch["loc"][:3] for ch in read_recording(tmp_path / f"{NAME}_eeg.edf").info["chs"]]
    assert np.allclose(places, list(true.values()), atol=1e-6) if used else np.isnan(places).all()
    assert ("are not used" in caplog.text) != used
