import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import InputError
from blinkbench.core.files import from_cell, to_cell, write_table
from blinkbench.io.formats import delimited
from blinkbench.io.reading import read_recording
from blinkbench.leaderboard.files import read_table
from tests.recordings import recording

VALUES = (recording(("Fp1", "Oz"), sfreq=250.0, seconds=3).get_data() * 1e6).round(2)
TIMES = np.arange(VALUES.shape[1]) / 250
ROWS = [f"{a},{b}" for a, b in VALUES.T]


def table(header="time,Fp1,Oz", first=None, last=""):
    first = [f"{time:.3f}," for time in TIMES] if first is None else first
    return "\n".join([header, *(f"{a}{b}{last}" for a, b in zip(first, ROWS, strict=True))]) + "\n"


def with_line(number, line, content=None):
    lines = (content or table()).splitlines()
    lines[number - 1] = line
    return "\n".join(lines)


@pytest.fixture
def read(tmp_path):
    def read(content, name="a.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_recording(tmp_path / name, **options)

    return read


EUROPEAN = table().replace(",", ";").replace(".", ",")
SAME = {
    "plain": table(),
    "bom": table().encode("utf-8-sig"),
    "utf-16": table().replace(",", "\t").encode("utf-16"),
    "utf-16 without a bom": table().encode("utf-16-le"),
    "code page": table("time,Fp1 (µV),Oz (µV)").encode("cp1252"),
    "greek mu": table("time,Fp1 (μV),Oz (μV)"),
    "a note in another code page": ("% глаза открыты\n" + table()).encode("cp1251"),
    "a note in shift-jis": ("% まばたき、開眼\n" + table()).encode("shift-jis"),
    "a row of units": table("time,Fp1,Oz\n[s],[uV],[µV]"),
    "a row without units": table("time,Fp1,Oz\n-,-,-"),
    "numpy": table("# time,Fp1,Oz"),
    "crlf": table().replace("\n", "\r\n"),
    "cr": table().replace("\n", "\r"),
    "decimal commas": EUROPEAN,
    "quoted decimal commas": "\n".join(
        '"' + line.replace(";", '","') + '"' for line in EUROPEAN.splitlines()
    ),
    "spaces": table().replace(",", "   "),
    "padded": table().replace(",", " , "),
    "true minus": table().replace("-", "\u2212"),
    "title": 'Session 3, eyes open\nan "open quote\n\n' + table(),
    "title with empty cells": "Session 3,,\n" + table(),
    "comments": "%made 2020-01-01\n" + table() + "% the end\n",
    "blank rows": table().replace("\n", "\n\n", 3).replace("\n0.1", "\n,,\n0.1") + "\n\n",
    "trailing separator": table(last=","),
    "index": table(",time,Fp1,Oz", [f"{n},{time}," for n, time in enumerate(TIMES)]),
    "rate in the header": table("%Sample Rate = 250 Hz\nFp1,Oz", [""] * len(ROWS)),
    "emotiv": table("title:a, sampling rate:eeg_250;mot_64, samples:750\nFp1,Oz", [""] * len(ROWS)),
    "milliseconds": table("Time (ms),Fp1,Oz", [f"{1000 * time:.0f}," for time in TIMES]),
    "unix": table("timestamps,Fp1,Oz", [f"{1533058340 + time:.3f}," for time in TIMES]),
    "dates": table("TimeStamp,Fp1,Oz", [f"2020-01-31 10:20:{time:06.3f}," for time in TIMES]),
}


@pytest.mark.parametrize("form", SAME)
def test_every_form_gives_the_same_recording(read, form):
    raw = read(SAME[form])
    assert (raw.ch_names, raw.info["sfreq"], len(raw.annotations)) == (["Fp1", "Oz"], 250, 0)
    assert np.allclose(raw.get_data(), VALUES * 1e-6, rtol=1e-12, atol=0)


REFUSED = {
    "no time on a line": (with_line(9, ",1,2"), "Line 9, column time: the time is missing"),
    "an infinite time": (with_line(2, "inf,1,2"), "Line 2, column time: the time is missing"),
    "no rate": (table("Fp1,Oz", [""] * len(ROWS)), "Give it with --sfreq"),
    "no unit": (table(first=[f"{4 * n}," for n in range(len(ROWS))]), "250 Hz if milliseconds"),
    "two rates": ("%Sample Rate = 500 Hz\n" + table(), "500 Hz, but .* 250 Hz"),
    "slow": (table(first=[f"{1.5e9 + n}," for n in range(len(ROWS))]), "about 1 Hz is too low"),
    "word": (with_line(9, "0.028,oops,1"), "Line 9, column Fp1: 'oops'"),
    "thousands": (with_line(9, "0,028;1.234;1", EUROPEAN), "Line 9, column Fp1: '1.234'"),
    "long row": (with_line(400, "1.592,1,2,3"), "Line 400 has more than 3 cells"),
    "empty cell": (with_line(252, "1.000,,1"), r"Fp1 holds NaN .* 1\.000 s"),
    "cut short": (table().rpartition(",")[0], r"Oz holds NaN .* 2\.996 s"),
    "volts": (table("time,Fp1 [V],Oz [V]"), "factor of 1e-06.* --units to uV"),
    "no eeg": (table("time,GyroX,ECG"), "None of its columns is EEG"),
    "prose": ("Dear reader,\nhello.\n", "no table of numbers"),
    "a moment": (table()[:100], "less than a second"),
    "empty": ("", "It is empty"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_what_is_wrong_or_ambiguous_is_named(read, fault):
    content, message = REFUSED[fault]
    with pytest.raises(InputError, match=f"Cannot use a.csv: .*{message}"):
        read(content)


def test_the_options_settle_rate_and_units(read):
    raw = read(table("Fp1 [V],Oz [V]", [""] * len(ROWS)), "A.TXT", sfreq=200, units="uV")
    assert raw.info["sfreq"] == 200
    assert np.allclose(raw.get_data(), VALUES * 1e-6, rtol=1e-12, atol=0)


def test_a_table_without_names_keeps_its_first_row_and_its_time_is_no_channel(read):
    raw = read(table().partition("\n")[2])
    assert raw.info["sfreq"] == 250
    assert np.allclose(raw.get_data(), VALUES * 1e-6)


def test_numbers_as_names_are_no_sample_and_labels_are_no_eeg(read):
    raw = read(table("0,1,2", [f"{n // 300}," for n in range(len(ROWS))]), sfreq=250)
    assert (raw.ch_names, raw.get_channel_types()) == (["0", "1", "2"], ["misc", "eeg", "eeg"])
    assert np.allclose(raw.get_data("eeg"), VALUES * 1e-6)


def test_counters_go_last_words_become_annotations_and_a_gap_is_bad(read):
    first = [f"{n % 256},{time + 5 * (n >= 500):.3f}," for n, time in enumerate(TIMES)]
    lines = table("COUNTER,time,Fp1,Oz,note", first, last=",").splitlines()
    lines[101] += "eyes shut"
    lines.insert(251, ",0.998,,,between rows")
    raw = read("\n".join(lines))
    assert (raw.ch_names, raw.info["sfreq"]) == (["Fp1", "Oz", "COUNTER"], 250)
    assert np.array_equal(raw.get_data("misc")[0], np.arange(750) % 256)
    notes = dict(zip(raw.annotations.description, raw.annotations.onset, strict=True))
    assert notes == pytest.approx({"eyes shut": 0.4, "between rows": 1, "BAD_gap": 1.996})


def test_names_that_a_device_lists_in_its_title_are_used(read):
    title = "title:a, sampling:250, labels:COUNTER INTERPOLATED AF3 O1 GYROX MARKER, chan:6"
    raw = read(table(title, [f"{n % 128},0," for n in range(len(ROWS))], last=",1650,0"))
    assert (raw.copy().pick("eeg").ch_names, raw.info["sfreq"]) == (["AF3", "O1"], 250)


def test_a_large_file_is_refused_by_its_size(read, monkeypatch):
    monkeypatch.setattr(delimited, "LARGEST_BYTES", 1000)
    with pytest.raises(InputError, match="the limit for text is"):
        read(table())


def test_formulas_stay_text_in_results_and_numbers_stay_numbers(tmp_path):
    names = ["=1+1", "+a", "-a", "@a", "'=a", "'a", "-1"]
    written = pd.DataFrame({"subject": names, "=x": -np.arange(1.0, 8)})
    write_table(tmp_path / "t.csv", written)
    assert (tmp_path / "t.csv").read_text().split() == [
        *("subject,'=x", "'=1+1,-1", "'+a,-2", "'-a,-3", "'@a,-4", "''=a,-5", "'a,-6", "-1,-7")
    ]
    pd.testing.assert_frame_equal(read_table(tmp_path / "t.csv"), written, check_dtype=False)


@given(st.text("'=+-@a1.", max_size=4))
def test_guarding_a_cell_can_be_undone(cell):
    assert from_cell(to_cell(cell)) == cell
