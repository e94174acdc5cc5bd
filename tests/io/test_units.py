"""A header's unit decides what a channel is, going in and coming out."""

import edfio
import mne
import numpy as np
import pytest
from pymatreader import read_mat

from blinkbench import get_method, read_recording
from blinkbench.io.channel_types import other_units
from blinkbench.preprocessing.electrodes import voltage
from tests.recordings import EEG, recording, with_channels
from tests.standins.formats import write_brainvision

SENSORS = {"Ox": ("%", 96.0), "Rate": ("bpm", 61.0), "Skin": ("degC", 33.0)}
WOBBLE = np.arange(1536) // 100 % 3


def write(path, spelling="uV", factor=1e6):
    raw = recording()
    rows = [
        (row * factor, name, spelling) for row, name in zip(raw[:][0], raw.ch_names, strict=True)
    ]
    rows += [(level + WOBBLE, name, unit) for name, (unit, level) in SENSORS.items()]
    signals = [edfio.EdfSignal(v, 128, label=n, physical_dimension=u) for v, n, u in rows]
    edfio.Edf(signals).write(path)
    return path


@pytest.mark.parametrize("suffix", [".edf", ".bdf", ".vhdr", ".csv", ".set", ".fif"])
def test_a_sensor_keeps_its_numbers_and_its_unit_or_the_loss_is_named(
    clean, tmp_path, suffix, caplog
):
    status, said = clean(None, source=write(tmp_path / "in.edf"), target=f"out{suffix}")
    assert (status, "unchanged: VEOG, Ox, Rate, Skin." in said) == (0, True)
    result = read_recording(f"out{suffix}")
    for name, (_, level) in SENSORS.items():
        assert np.allclose(result.get_data(name)[0], level + WOBBLE, rtol=0, atol=1e-3)
    assert result.get_channel_types(list(SENSORS)) == ["misc"] * 3
    if suffix in (".set", ".fif"):
        assert "cannot hold the units of Ox (%), Rate (bpm), Skin (degC)" in caplog.text
    else:
        assert other_units(result) == {name: unit for name, (unit, _) in SENSORS.items()}
    if suffix == ".set":
        assert read_mat("out.set")["data"][-3, 0] == 96
    if suffix == ".edf":
        assert edfio.read_edf("out.edf").get_signal("Ox").physical_dimension == "%"


def test_a_raw_that_mne_read_has_its_sensors_left_alone(tmp_path):
    raw = mne.io.read_raw(write(tmp_path / "a.edf"))
    method = get_method("armbr").fit(raw)
    assert method.filter_.ch_names == tuple(raw.ch_names[:6])
    assert np.array_equal(method.apply(raw).get_data()[6:], raw.get_data()[6:])


@pytest.mark.parametrize(
    ("spelling", "factor"), [("uv", 1e6), ("UV", 1e6), ("microV", 1e6), ("nV", 1e9), ("mV", 1e3)]
)
def test_any_spelling_of_a_voltage(tmp_path, spelling, factor):
    raw = read_recording(write(tmp_path / "a.edf", spelling, factor))
    assert np.allclose(raw.get_data()[:7], recording().get_data(), rtol=0, atol=2e-8)


def test_eeg_without_a_unit_is_not_taken_for_a_sensor_beside_an_ecg(tmp_path):
    rows = recording().get_data() * 1e6
    signals = [edfio.EdfSignal(row, 128, label=f"ch{n}") for n, row in enumerate(rows[:6])]
    signals.append(edfio.EdfSignal(rows[6], 128, label="ECG", physical_dimension="uV"))
    edfio.Edf(signals).write(tmp_path / "a.edf")
    raw = read_recording(tmp_path / "a.edf", units="uV")
    assert np.allclose(raw.get_data() * 1e6, rows, rtol=0, atol=0.02)


def test_the_micro_sign_in_any_encoding():
    for sign in ("\u00b5", "\u03bc", "\xc2\xb5", "\x83\xca", "\xe6"):
        assert voltage(f"{sign}V") == "uV"
    assert [voltage(unit) for unit in ("", "%", "mmHg", "lev", "microvolts")] == [None] * 4 + ["uV"]


@pytest.mark.parametrize(("name", "kind"), [("M1", "misc"), ("EXG5", "eeg"), ("EOG", "eog")])
@pytest.mark.parametrize("suffix", [".fif", ".set"])
def test_re_referencing_after_cleaning_brings_no_offset_back(clean, name, kind, suffix):
    raw = with_channels(recording(), **{name: 0.02 + recording()["Oz"][0][0] / 2})
    raw.set_channel_types({name: kind})
    assert clean(raw, "--band", "1,40", target=f"out{suffix}", method="none")[0] == 0
    lead, occipital = mne.io.read_raw(f"out{suffix}").get_data([name, "Oz"])
    assert np.allclose(lead, occipital / 2, rtol=0, atol=1e-9)


def test_brainvisions_electrodes_without_a_position_are_still_electrodes(tmp_path):
    names = [*EEG[:5], "M1", "VEOG"]
    write_brainvision(path := tmp_path / "a.vhdr", recording().get_data() * 1e6, names, 128)
    places = [f"Ch{n}=1,{9 * n},20" if n < 6 else f"Ch{n}=0,0,0" for n in range(1, 8)]
    path.write_text("\n".join([path.read_text("utf-8"), "[Coordinates]", *places]), "utf-8")
    assert mne.io.read_raw(path).get_channel_types()[5:] == ["misc", "misc"]
    raw = read_recording(path)
    assert raw.get_channel_types()[5:] == ["eeg", "eog"]
    assert np.allclose(raw.get_data(), recording().get_data(), rtol=0, atol=1e-10)


def test_a_table_states_other_units_in_brackets(tmp_path):
    rows = np.column_stack(
        [recording()[0][0][0] * 1e3, 96.5 + WOBBLE, 2.5 + WOBBLE, recording()[5][0][0] * 1e6]
    )
    np.savetxt(
        tmp_path / "a.csv",
        rows,
        delimiter=",",
        header="Fp1 (mV),Ox [%],Skin (µS),M1 (L)",
        encoding="utf-8",
    )
    raw = read_recording(tmp_path / "a.csv", sfreq=128)
    assert other_units(raw) == {"Ox": "%", "Skin": "µS"}
    assert np.allclose(raw.get_data().T, rows * [1e-3, 1, 1, 1e-6], atol=0)
