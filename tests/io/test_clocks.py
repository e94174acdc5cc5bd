"""Time stamps with jitter and losses, and the markers that go by them."""

import numpy as np
import pytest

from blinkbench import InputError, read_recording
from blinkbench.io.time_stamps import find_gaps
from blinkbench.preprocessing.annotations import break_points, find_breaks
from tests.recordings import EEG, recording
from tests.standins.devices import write_xdf

TIMES = 500 + np.arange(1536) / 128.1
LOST = np.r_[600:612, 660:684]


def eeg_stream(stamps, kept=slice(None)):
    values = recording(EEG).get_data().T * 1e6
    return "amp", "EEG", 128, dict.fromkeys(EEG, "uV"), stamps[kept], values[kept]


@pytest.mark.parametrize("stamping", ["exact", "rounded", "noisy", "late packets", "on arrival"])
def test_lost_packets_are_found_and_jitter_is_no_loss(stamping):
    times, rng = np.arange(120 * 256) / 256.03, np.random.default_rng(0)
    late = rng.exponential(0.005, len(times) // 12).repeat(12)
    stamps = {
        "exact": times,
        "rounded": times.round(2),
        "noisy": times + rng.normal(0, 0.002, len(times)),
        "late packets": times + late,
        "on arrival": times[11::12].repeat(12) + late,
    }[stamping]
    assert not len(find_gaps(stamps))
    assert find_gaps(np.delete(stamps, np.r_[6000:6024, 18000:18048])).tolist() == [6000, 17976]


def test_xdf_markers_stay_on_their_samples_after_short_losses(tmp_path):
    kept, at = np.delete(np.arange(1536), LOST), [100, 590, 640, 700, 1500]
    marks = "cues", "Markers", 0, {"m": ""}, TIMES[at], [["go"]] * len(at)
    write_xdf(tmp_path / "a.xdf", [eeg_stream(TIMES, kept), marks])
    raw = read_recording(tmp_path / "a.xdf")
    onsets = raw.annotations.onset[raw.annotations.description == "go"]
    assert kept[np.rint(onsets * 128).astype(int)].tolist() == at
    assert break_points(raw).tolist() == [600, 648]


@pytest.mark.parametrize(("code", "idle"), [("7", ""), (7, 0)])
@pytest.mark.parametrize("sampled", [False, True])
def test_a_marker_stream_may_declare_a_rate(tmp_path, code, idle, sampled):
    at = [100, 104, 130, 900]
    rows = [[code if n in at or n - 1 in at else idle] for n in range(1536)]
    marks = (TIMES, rows) if sampled else (TIMES[at], [[code]] * len(at))
    write_xdf(tmp_path / "a.xdf", [eeg_stream(TIMES), ("m", "Markers", 128, {"m": ""}, *marks)])
    notes = read_recording(tmp_path / "a.xdf").annotations
    assert (np.rint(notes.onset * 128).tolist(), set(notes.description)) == (at, {"7"})


def test_markers_on_a_clock_that_runs_backwards_are_refused(tmp_path):
    marks = "cues", "Markers", 0, {"m": ""}, [TIMES[500]], [["go"]]
    write_xdf(tmp_path / "a.xdf", [eeg_stream(TIMES - 3 * (TIMES[640] <= TIMES)), marks])
    with pytest.raises(InputError, match=r"clock runs backwards at 5\.0 s"):
        read_recording(tmp_path / "a.xdf")


def test_a_tables_short_losses_are_breaks_and_do_not_lower_its_rate(tmp_path):
    table = np.column_stack([np.arange(1536) / 128, recording(EEG).get_data().T * 1e6])
    header = ",".join(["time (s)", *EEG])
    np.savetxt(tmp_path / "a.csv", np.delete(table, LOST, 0), "%.6f", ",", header=header)
    raw = read_recording(tmp_path / "a.csv")
    assert (raw.info["sfreq"], find_breaks(raw).tolist()) == (128, [599, 601, 647, 649])
