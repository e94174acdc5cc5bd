import os
import shutil
from types import SimpleNamespace

import mne
import numpy as np
import pytest
from eeglabio.raw import export_set

from blinkbench import InputError
from blinkbench.io import writing
from blinkbench.io.reading import read_recording
from blinkbench.io.writing import write_recording
from tests.recordings import recording, with_channels

NOTES = {"BAD_move": (2.0, 1.0), "=go, on": (5.0, 0.0), "Stimulus/s10": (11.0, 0.0)}


def annotated(sfreq=128.0):
    raw = recording(sfreq=sfreq)
    raw = with_channels(raw, Status=np.arange(raw.n_times) % 7)
    raw.set_channel_types({"Status": "stim"}).set_meas_date(1.6e9)
    return raw.set_annotations(mne.Annotations(*zip(*NOTES.values(), strict=True), list(NOTES)))


@pytest.mark.parametrize("sfreq", [128.0, 173.61])
@pytest.mark.parametrize("suffix", [".fif", ".fif.gz", ".EDF", ".vhdr", ".set", ".csv", ".tsv"])
def test_what_is_written_is_read_back_aligned(tmp_path, suffix, sfreq):
    raw, path = annotated(sfreq).crop(0.5), tmp_path / "é d" / f"my é{suffix}"
    write_recording(raw, path)
    back = read_recording(path)
    assert back.ch_names == raw.ch_names
    assert back.info["sfreq"] == pytest.approx(sfreq, rel=1e-5)
    assert back.n_times == raw.n_times or suffix == ".EDF"
    values = back.get_data(stop=raw.n_times)
    assert np.allclose(values[:-1], raw.get_data()[:-1], rtol=0, atol=2e-8)
    assert np.allclose(values[-1], raw.get_data()[-1], atol=1e-3)
    notes = {
        note["description"].removeprefix("Comment/"): (
            note["onset"] - back.first_time + raw.first_time,
            note["duration"],
        )
        for note in back.annotations
    }
    assert bool(notes.pop("BAD_ACQ_SKIP", None)) == (back.n_times > raw.n_times)
    assert list(notes) == list(NOTES)
    assert np.allclose(list(notes.values()), list(NOTES.values()), rtol=0, atol=0.51 / sfreq)


def test_eeglab_in_matlabs_hdf5_format(tmp_path):
    raw = recording()
    export_set(str(tmp_path / "a.set"), raw.get_data(), 128, raw.ch_names, fmt="v7.3")
    assert np.allclose(read_recording(tmp_path / "a.set").get_data(), raw.get_data(), atol=1e-10)


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    from scipy.io import loadmat, savemat

    folder = tmp_path_factory.mktemp("formats")
    for suffix in (".edf", ".vhdr", ".set", ".fif"):
        write_recording(annotated(), folder / f"a{suffix}")
    annotated().export(folder / "a.bdf")
    header = {k: v for k, v in loadmat(folder / "a.set").items() if not k.startswith("__")}
    header["data"].T.astype("<f4").tofile(folder / "a.fdt")
    savemat(folder / "a.set", header | {"data": "a.fdt"})
    return folder


@pytest.fixture
def folder(originals, tmp_path):
    return shutil.copytree(originals, tmp_path / "copy")


@pytest.mark.parametrize("name", ["a.bdf", "a.eeg", "a.fdt"])
def test_any_of_a_recordings_files_opens_it(folder, name):
    assert np.allclose(read_recording(folder / name).get_data()[0], recording()[0][0], atol=1e-8)


@pytest.mark.parametrize("share", [0.01, 0.5, 0.999])
@pytest.mark.parametrize("name", ["a.edf", "a.bdf", "a.eeg", "a.fdt", "a.fif"])
def test_a_truncated_file_is_named(folder, name, share):
    os.truncate(folder / name, int((folder / name).stat().st_size * share))
    with pytest.raises(InputError, match=f"{name}.*truncated"):
        read_recording(folder / name)


@pytest.mark.parametrize("as_epochs", [False, True])
@pytest.mark.parametrize("ending", [".fif", ".fif.gz"])
def test_no_part_of_a_split_fif_may_be_cut_or_missing(tmp_path, as_epochs, ending):
    signals = recording(seconds=400)
    if as_epochs:
        signals = mne.make_fixed_length_epochs(signals, 2, preload=True)
    signals.save(path := tmp_path / f"a{ending}", split_size="2MB", fmt="double")
    parts = sorted(tmp_path.iterdir())
    assert len(parts) > 1 and len(read_recording(path)) == len(signals)
    for part in parts:
        content = part.read_bytes()
        for size in (len(content) // 2, len(content) - 200, None):
            part.write_bytes(content[:size]) if size else part.unlink()
            with pytest.raises(InputError):
                read_recording(path)
        part.write_bytes(content)


@pytest.mark.parametrize(
    ("given", "missing"),
    [("vhdr", "eeg"), ("vhdr", "vmrk"), ("eeg", "vhdr"), ("set", "fdt"), ("fdt", "set")],
)
def test_a_missing_companion_is_named(folder, given, missing):
    (folder / f"a.{missing}").unlink()
    with pytest.raises(InputError, match=rf"(?=.*missing).* a\.{missing}"):
        read_recording(folder / f"a.{given}")


def test_a_brainvision_set_that_was_renamed_is_read(folder, caplog):
    for suffix in ("vhdr", "vmrk", "eeg"):
        (folder / f"a.{suffix}").rename(folder / f"b.{suffix}")
    raw = read_recording(folder / "b.vhdr")
    assert np.allclose(raw.get_data()[0], recording()[0][0], atol=1e-8)
    assert (raw.annotations.description[0], caplog.messages) == ("BAD_move", [])


def test_an_unknown_format_is_named(folder):
    with pytest.raises(InputError, match=r"a\.xlsx: .* name must end as .* \.csv"):
        read_recording((folder / "a.edf").rename(folder / "a.xlsx"))


def test_a_recording_past_the_limit_is_refused_from_its_header(folder):
    content = (folder / "a.edf").read_bytes()
    (folder / "a.edf").write_bytes(content[:236] + b"9999999 " + content[244:])
    os.truncate(folder / "a.eeg", 4 * 10**9)  # sparse
    for name in ("a.edf", "a.vhdr"):
        with pytest.raises(InputError, match="past the limit of 250,000,000 values"):
            read_recording(folder / name)


@pytest.mark.parametrize(
    ("suffix", "error", "unit"),
    [(".fif", 1e6, "uV"), (".set", 1e-6, "V"), (".vhdr", 1e-3, "mV"), (".edf", 1e3, "nV")],
)
def test_a_wrong_unit_is_named_and_settled(tmp_path, suffix, error, unit):
    path = tmp_path / f"a{suffix}"
    write_recording(recording().apply_function(lambda row: row * error, picks="all"), path)
    with pytest.raises(InputError, match=f"--units to {unit}"):
        read_recording(path)
    assert np.allclose(read_recording(path, units=unit)[:][0], recording()[:][0], atol=2e-8)


def test_a_failed_write_leaves_the_old_files_and_no_others(folder, monkeypatch):
    def fail(raw, path, *more):
        path.with_suffix(".eeg").write_text("half")
        raise OSError("disk full")

    before = {path: path.read_bytes() for path in folder.iterdir()}
    monkeypatch.setattr(writing, "write_brainvision", fail)
    with pytest.raises(OSError, match="disk full"):
        write_recording(recording(), folder / "a.vhdr", overwrite=True)
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_full_disk_is_named_before_the_cleaning_or_else_after(tmp_path, monkeypatch):
    def fail(raw, path, *more):
        raise OSError("365160 requested and 199424 written")  # as NumPy puts it

    monkeypatch.setattr(writing, "write_edf", fail)
    with pytest.raises(OSError, match=r"Cannot write a\.edf: the disk may be full"):
        write_recording(recording(), tmp_path / "a.edf")
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: SimpleNamespace(free=1000))
    with pytest.raises(InputError, match=r"a\.fif: it needs 0.1 MB, and its disk has 0.0 MB"):
        writing.check_writable(recording(), tmp_path / "new/a.fif")


def test_numbers_as_annotations_stay_annotations_in_a_table(tmp_path):
    raw = recording().set_annotations(mne.Annotations([1, 2], 0, ["7", "12"]))
    write_recording(raw, tmp_path / "a.csv")
    assert read_recording(tmp_path / "a.csv").annotations == raw.annotations


@pytest.mark.parametrize("suffix", [".edf", ".vhdr"])
def test_a_cropped_recording_is_dated_by_its_first_sample(tmp_path, suffix):
    write_recording(annotated().crop(3), tmp_path / f"a{suffix}")
    assert mne.io.read_raw(tmp_path / f"a{suffix}").info["meas_date"].timestamp() == 1.6e9 + 3
