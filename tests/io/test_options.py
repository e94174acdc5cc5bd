"""Naming bad, EOG and untouchable channels and a montage; caps, and where the blinks are."""

import ntpath

import mne
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import InputError, NeedsError, get_method, read_recording
from blinkbench.cases.prepare import Preparation, prepare, with_shared_channels
from blinkbench.core import channels
from blinkbench.core.config import load_yaml
from blinkbench.datasets.local import LocalData
from blinkbench.datasets.readers.continuous import read_file
from blinkbench.datasets.runs import Run
from blinkbench.datasets.simulator import simulate
from blinkbench.dsp.blinks import detect_in
from blinkbench.dsp.filters import bandpass
from blinkbench.io.writing import write_recording
from blinkbench.preprocessing.usable import UsableEEG
from tests.helpers import real_raw
from tests.recordings import EEG, peak_height, recording

LABELS = [f"{bank}{number}" for bank in "ABCDEFGH" for number in range(1, 33)]


def chosen(raw):
    fitted = UsableEEG(raw).for_fitting(None)
    return {fitted.ch_names[row] for row in fitted.blink_channels}


def test_flags_name_bad_eog_and_untouchable_channels(clean):
    raw = (
        recording().set_channel_types({"VEOG": "eeg"}).rename_channels({"VEOG": "eye", "T7": "M1"})
    )
    words = "--bad-channels", "f8", "--eog-channels", "6", "--leave-channels", "M1"
    status, said = clean(raw, *words, "--band", "1,40", method="gratton")
    assert (status, "not cleaned: eye.\nPassed through unchanged: F8, M1." in said) == (0, True)
    result = mne.io.read_raw("out.fif")
    assert (result.info["bads"], result.get_channel_types(["M1", "eye"])) == (
        ["F8"],
        ["eeg", "eog"],
    )
    assert np.array_equal(result.get_data(["F8", "M1"]), raw.get_data(["F8", "M1"]))
    assert abs(peak_height(result)) < 20e-6


def test_a_manifest_has_the_same_keys_and_its_montage_is_hashed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {name: f"ch{row}" for row, name in enumerate(EEG)}
    write_recording(recording().rename_channels(names), tmp_path / "lab/a.edf")
    places = mne.channels.make_standard_montage("colin27_1005").get_positions()
    points = {names[name]: places["ch_pos"][name] for name in EEG}
    points |= {"FidNz": places["nasion"], "FidT9": places["lpa"], "FidT10": places["rpa"]}
    (tmp_path / "lab/cap.sfp").write_text(
        "".join(f"{n} {x} {y} {z}\n" for n, (x, y, z) in points.items())
    )
    keys = "montage: cap.sfp\nbad_channels: ch3\nleave_channels: [ch4]\neog_channels: [ch2]"
    (tmp_path / "lab/m.yaml").write_text(f"folder: .\n{keys}")
    data = load_yaml(tmp_path / "lab/m.yaml", LocalData)
    prepared = prepare(read_file(data, "a.edf"), Preparation()).recording
    assert (prepared.ch_names, prepared.eog_names) == (("ch0", "ch1", "ch5"), ("ch2", "VEOG"))
    assert prepared.blink_channels == (0, 1)
    assert data.files_read("a.edf") == ["a.edf", "cap.sfp"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"bad_channels": "Fp1, Ozz"}, "Unknown channel 'Ozz'. Did you mean 'Oz'"),
        ({"montage": "biosemi46"}, "Did you mean 'biosemi"),
        ({"montage": "GSN-HydroCel-129"}, "has only 0 of its 6"),
        ({"eog_channels": "T3", "leave_channels": "T7"}, "T7 cannot both"),
        ({"bad_channel": "Oz"}, "Did you mean 'bad_channels'"),
    ],
)
def test_a_mistake_in_an_option_is_named(tmp_path, options, message):
    write_recording(recording(), tmp_path / "a.fif")
    with pytest.raises(InputError, match=message):
        read_recording(tmp_path / "a.fif", **options)


@pytest.mark.parametrize(
    ("names", "cap", "forehead"),
    [
        (LABELS[:32], "biosemi32", {"A1", "A30"}),
        (LABELS[:64], "biosemi64", {"A1", "B2"}),
        (LABELS[:128], "biosemi128", {"C29", "C16"}),
        ([f"E{n}" for n in range(1, 65)], "GSN-HydroCel-65_1.0", {"E10", "E5"}),
        ([f"E{n}" for n in range(1, 130)], "GSN-HydroCel-129", {"E22", "E9"}),
        ([f"E{n}" for n in range(1, 9)], None, set()),
        (["A1", "A2", "C3", "C4"], None, {"C3", "C4"}),
    ],
)
def test_the_makers_own_fp1_and_fp2(names, cap, forehead):
    rows = channels.find_blink_channels(channels.sites(names), channels.standard_positions(names))
    assert (channels.find_cap(names), {names[row] for row in rows}) == (cap, forehead)


def test_half_of_a_128_cap_is_found_out_by_its_blinks_or_settled_by_a_montage(tmp_path, caplog):
    raw = simulate(7, duration=30, sfreq=64, montage="biosemi128").raw.pick(LABELS[64:128])
    raw.set_montage(None).rename_channels(dict(zip(raw.ch_names, LABELS[63::-1], strict=True)))
    front = {LABELS[127 - LABELS.index(name)] for name in ("C16", "C17", "C29", "C30", "C8")}
    assert chosen(raw) <= front
    assert "chosen from the signals" in caplog.text
    write_recording(raw, tmp_path / "a.fif")
    for cap, site in (("biosemi64", "Fp1"), ("biosemi128", "A1")):
        placed = read_recording(tmp_path / "a.fif", montage=cap)
        own = mne.create_info([site], 64, "eeg").set_montage(cap)["chs"][0]["loc"][:3]
        assert np.allclose(placed.info["chs"][-1]["loc"][:3], own)


def headband():
    """Blinks are negative behind the ears, and small and positive on the forehead."""
    raw = recording(EEG[:4], blinks=0, seconds=24)
    wave = sum(np.exp(-0.5 * ((raw.times - peak) / 0.08) ** 2) for peak in range(2, 24, 3))
    signals = raw.get_data() / 2 + np.outer([-200e-6, 30e-6, 40e-6, -190e-6], wave)
    return mne.io.RawArray(signals, mne.create_info(["TP9", "AF7", "AF8", "TP10"], 128, "eeg"))


@given(order=st.permutations(range(4)), sign=st.sampled_from([1, -1]), named=st.booleans())
def test_the_choice_follows_the_blinks_whatever_the_order_sign_or_names(order, sign, named):
    raw = headband().apply_function(lambda row: sign * row)
    raw.rename_channels(lambda name: name if named else f"x{name}x").pick(order)
    assert {name.strip("x") for name in chosen(raw)} == {"TP9", "TP10"}


def test_all_of_a_subjects_runs_get_the_channels_that_show_its_blinks():
    rest = mne.io.RawArray(recording(EEG[:4], blinks=0).get_data() / 2, headband().info)
    runs = [
        prepare(Run(raw, ("clean", "blinks")), Preparation(channels="all"))
        for raw in (rest, headband())
    ]
    assert [run.recording.blink_channels for run in runs] == [(1, 2), (0, 3)]
    assert [run.recording.blink_channels for run in with_shared_channels(runs)] == [(0, 3)] * 2


def test_a_loose_electrode_is_not_taken_for_the_eyes_and_fp1_is_only_doubted(caplog):
    raw = headband()
    raw[1:, :] = recording(EEG[1:4], blinks=0, seconds=24).get_data() / 2
    assert chosen(raw) == {"AF7", "AF8"}
    assert chosen(headband().rename_channels({"AF7": "Fp1", "AF8": "Fp2"})) == {"Fp1", "Fp2"}
    assert "uV at Fp1, Fp2. Check the names" in caplog.text


def test_alpha_waves_are_not_taken_for_blinks(mirror):
    raw = real_raw(mirror, "S001", run=2).drop_channels(["Fp1.", "Fp2.", "Fpz."])
    assert chosen(raw) == {"Af3.", "Af4."}


@pytest.mark.parametrize("subject", [101, 103])
def test_a_muses_blinks_go_without_a_flag(clean, mirror, subject):
    if not (paths := list(mirror.glob(f"muse-cueing/subject{subject}/*/*.csv"))):
        pytest.skip("needs muse-cueing in the mirror")
    assert clean(None, source=paths[0], method="armbr")[0] == 0
    raws = read_recording(paths[0]), mne.io.read_raw("out.fif")
    before, after = (bandpass(raw.get_data("TP9")[0], 256, 1, 15) for raw in raws)
    peaks = detect_in(before, 256).peaks
    assert len(peaks) > 30 and np.median(np.abs(after[peaks] / before[peaks])) < 0.1


@pytest.mark.parametrize("fault", ["marked bad", "flat"])
def test_an_unusable_eog_is_named_with_what_follows_from_it(fault, caplog):
    raw = recording()
    raw.info["bads"] = ["VEOG"] * (fault != "flat")
    raw[6, :] = raw.get_data("VEOG") * (fault != "flat")
    with pytest.raises(NeedsError, match=rf"needs an EOG channel\. Not used: VEOG \({fault}\)"):
        get_method("gratton").fit(raw)
    with pytest.raises(NeedsError, match="regression needs an EOG"):
        get_method("regression").fit(raw)
    flat = get_method("regression", sacrifice=True).fit(raw).apply(raw).get_data(["Fp1", "Fp2"])
    assert np.ptp(flat, axis=1).max() < 1e-12
    assert f"regression does without VEOG ({fault})" in caplog.text


def test_a_montage_on_another_drive_is_listed_by_its_whole_path(tmp_path, monkeypatch):
    write_recording(recording(), tmp_path / "lab/a.edf")
    (montage := tmp_path / "cap.sfp").touch()
    data = LocalData(folder=tmp_path / "lab", montage=str(montage))

    def on_windows(path, start):
        return ntpath.relpath(f"{'D' if path == montage else 'C'}:{path}", f"C:{start}")

    monkeypatch.setattr("os.path.relpath", on_windows)
    assert data.files_read("a.edf") == ["a.edf", montage.as_posix()]
