import mne
import numpy as np
import pytest

from blinkbench import get_method
from blinkbench.dsp.blinks import detect_in
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.mains import find_mains, without_hum
from blinkbench.io.reading import read_recording
from blinkbench.preprocessing.steps import working_copy
from tests.recordings import peak_height, recording, with_channels


def test_a_raw_device_signal_is_cleaned_and_the_rest_is_kept(clean, tmp_path):
    raw = recording(sfreq=250.0)
    nuisance = 0.06 + 1e-4 * raw.times + 1e-3 * np.sin(2 * np.pi * 60 * raw.times + 1)
    raw.apply_function(lambda channel: channel + nuisance, picks="all")
    raw = with_channels(raw, ECG=nuisance, Cz=0 * nuisance + 0.1, Pz=nuisance)
    raw.info["bads"] = ["Pz"]
    raw.set_annotations(mne.Annotations([3], [0], ["go"]))
    status, said = clean(raw, "--band", "1,40", "--plot", "p.png")
    result = mne.io.read_raw("out.fif")
    assert status == 0
    assert "1-40 Hz (4th-order Butterworth, run forwards and backwards), 60 Hz hum removed" in said
    assert "Blinks at Fp1, Fp2: 4," in said
    assert "not cleaned: VEOG.\nPassed through unchanged: ECG, Cz, Pz." in said
    assert abs(peak_height(result)) < 20e-6
    assert np.abs(result.get_data(range(6))).max() < 120e-6  # to the first and last sample
    assert np.array_equal(result.get_data()[7:], raw.get_data()[7:])
    assert (result.annotations, result.info["bads"]) == (raw.annotations, ["Pz"])
    assert (result.info["highpass"], result.info["lowpass"]) == (1, 40)
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")


def test_without_a_band_what_python_removes_from_a_filtered_copy_is_subtracted(clean):
    raw, words = recording(), ("--set", "alpha=2", "--blink-channels", "0,AF3", "--band", "none")
    assert clean(raw, *words, method="armbr")[0] == 0
    copy = working_copy(raw)
    result = get_method("armbr", alpha=2, blink_channels=[0, "AF3"]).fit(copy).apply(copy)
    expected = raw.get_data() - (copy.get_data() - result.get_data())
    assert np.allclose(mne.io.read_raw("out.fif").get_data(), expected, rtol=0, atol=1e-12)


def test_nothing_is_overwritten_unless_told_and_the_input_never(clean, tmp_path):
    (tmp_path / "out.eeg").write_text("mine")
    status, said = clean(recording(), source="in.vhdr", target="out.vhdr")
    assert (status, said) == (2, "Error: out.eeg exists. Pass --overwrite to replace it.\n")
    assert (tmp_path / "out.eeg").read_text() == "mine"
    assert clean(None, "--overwrite", source="in.vhdr", target="out.vhdr")[0] == 0
    status, said = clean(None, "--overwrite", source="in.eeg", target="in.vhdr")
    assert (status, "part of the input" in said) == (2, True)


@pytest.mark.parametrize(
    ("words", "options", "message"),
    [
        (["--set", "alpah=2"], {"method": "armbr"}, "Did you mean 'alpha'"),
        ([], {"target": "out.xlsx"}, "end its name in .fif"),
        ([], {"target": "in.fif/a/out.fif"}, "in.fif is a file, not a folder"),
        (["--plot", "in.fif/p.png"], {}, "in.fif is a file, not a folder"),
        ([], {"method": "gratton"}, "needs an EOG channel"),
        ([], {}, "choose one with --blink-channels"),
        (["--blink-channels", "7"], {}, "between 0 and 1"),
        (["--sfreq", "250"], {}, "says 128 Hz, not 250"),
    ],
)
def test_a_mistake_is_named_and_writes_nothing(clean, tmp_path, words, options, message):
    raw = recording(("Fp1", "Oz")).rename_channels({"Fp1": "a", "Oz": "b"})
    status, said = clean(raw, *words, **options)
    assert (status, said.count("Error"), message in said.splitlines()[-1]) == (2, 1, True)
    assert [path.name for path in tmp_path.iterdir()] == ["in.fif"]


def test_hum_goes_to_the_very_edges_and_eeg_stays():
    raw = recording(sfreq=250.0)
    eeg, hum = raw.get_data(), 1e-3 * np.sin(2 * np.pi * 50.02 * raw.times + 1)
    assert (find_mains(eeg, 250), find_mains(eeg + hum, 250)) == ([], [50])
    error = without_hum(eeg[0] + hum + 0.06, 250, 50) - eeg[0] - 0.06
    assert np.abs(error).max() < 40e-6
    assert np.abs(error[125:-125]).max() < 2e-6


@pytest.fixture
def devices(mirror):
    if not (folder := mirror.parent / "devices").is_dir():
        pytest.skip("needs devices' own files, in a folder 'devices' beside the mirror")
    return folder


@pytest.mark.parametrize(
    ("name", "channels", "sfreq"),
    [
        ("openbci-v4.txt", "0,1", 250),
        ("openbci-v6.txt", "0,1", 250),
        ("muse-lsl.csv", "0,3", 256),
        ("Demo_EmotivEPOC_EyeOpen.set", "0,13", 128),
    ],
)
def test_the_blinks_of_real_devices_go(clean, devices, name, channels, sfreq):
    assert clean(None, "--blink-channels", channels, source=devices / name, method="armbr")[0] == 0
    raws = read_recording(devices / name), mne.io.read_raw("out.fif")
    assert raws[1].info["sfreq"] == sfreq
    before, after = (bandpass(raw.get_data()[0], sfreq, 1, 15) for raw in raws)
    peaks = detect_in(before, sfreq).peaks
    assert len(peaks) >= 10
    assert np.median(np.abs(after[peaks])) < 0.2 * np.median(np.abs(before[peaks]))


@pytest.mark.parametrize(
    ("name", "status", "message"),
    [
        ("asalab_export_bv.vhdr", 0, "unchanged: M1, M2, HEOG, VEOG"),
        ("muse-lsl.csv", 0, "Blinks at TP9, TP10"),
        ("mind-monitor-1hz.csv", 2, "about 1 Hz is too low"),
        ("eeglab-v73-header-only.set", 2, "demo_trainset.fdt"),
    ],
)
def test_what_is_said_of_other_real_files(clean, devices, name, status, message):
    done, said = clean(None, source=devices / name, method="armbr")
    assert (done, message in said) == (status, True)
