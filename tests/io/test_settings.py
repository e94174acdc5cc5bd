"""--band, --reference and --channels mean the same wherever they are given."""

import shlex
from datetime import UTC, datetime
from pathlib import Path

import mne
import numpy as np
import pandas as pd
import pytest

from blinkbench import InputError, find_blinks
from blinkbench.cases.prepare import Preparation, prepare
from blinkbench.cleaning.compare import choose_excerpt
from blinkbench.cli import build_parser, main
from blinkbench.datasets.runs import Run
from blinkbench.datasets.simulator import simulate
from blinkbench.io.writing import write_recording
from blinkbench.pipeline.own_data import suite_for
from blinkbench.pipeline.suite import load_suite
from tests.helpers import write_files
from tests.recordings import EEG, PEAKS, recording, with_channels
from tests.steps import steps_here


def with_mastoids():
    raw = recording(seconds=30)
    left, right = np.roll(raw.get_data(["T7", "Oz"]), 700, axis=1)
    raw = with_channels(raw, M1=left, M2=right)
    raw.info["bads"] = ["F8"]
    return raw


@pytest.mark.parametrize("reference", [("M1", "M2"), ("Oz",), "average"])
def test_the_reference_is_mnes(clean, reference):
    raw, typed = with_mastoids(), reference if reference == "average" else ",".join(reference)
    assert clean(raw, "--band", "none", "--reference", typed, method="none")[0] == 0
    sources = reference if reference == "average" else list(reference)
    result = mne.io.read_raw("out.fif")
    assert np.allclose(result.get_data(), raw.set_eeg_reference(sources).get_data(), atol=1e-12)
    assert result.info["custom_ref_applied"]


@pytest.mark.parametrize("reference", [("M1", "M2"), "average"])
def test_clean_compare_and_a_suite_see_the_same_eeg(clean, reference):
    raw, channels = with_mastoids(), ("Fp1", "Fp2", "Oz")
    typed = reference if reference == "average" else ",".join(reference)
    words = "--band", "0.5,30", "--reference", typed, "--channels", "Fp1,Fp2,Oz"
    assert clean(raw, *words, "--blink-channels", "1", method="none")[0] == 0
    cleaned = mne.io.read_raw("out.fif")
    assert cleaned.ch_names == [*channels, "VEOG"]
    settings = Preparation(band=(0.5, 30), reference=reference, channels=channels)
    for other in (
        prepare(Run(raw, ("blinks",)), settings),
        choose_excerpt(raw, 30, (0.5, 30), None, reference, channels),
    ):
        assert np.allclose(other.recording.data, cleaned.get_data(channels), rtol=0, atol=1e-10)


def test_a_reference_that_cannot_serve_is_named(clean):
    assert "The reference F8 is flat, marked bad" in clean(with_mastoids(), "--reference", "F8")[1]
    assert "Unknown channel 'M3'" in clean(with_mastoids(), "--reference", "M3")[1]


def test_blinks_that_are_left_are_flagged_and_all_are_listed(clean):
    raw = recording().set_annotations(mne.Annotations([2.5], [1], ["BAD_move"]))
    assert "Look at this recording. Blinks are left: 100% of" in clean(raw, method="none")[1]
    assert "Look at" not in clean(raw, "--overwrite", method="armbr")[1]
    table = pd.read_csv("out.fif.blinks.tsv", sep="\t")
    assert table["onset"].tolist() == pytest.approx(PEAKS, abs=0.02)
    assert (table["peak_after_uv"].abs() < table["peak_before_uv"] / 5).all()


@pytest.mark.parametrize("date", [None, datetime(2020, 1, 1, tzinfo=UTC)])
def test_blinks_become_annotations_at_their_own_samples(date):
    raw = recording().set_meas_date(date).set_annotations(mne.Annotations([2.5], [1], ["BAD"]))
    blinks = find_blinks(raw.crop(0.5))
    events, _ = mne.events_from_annotations(raw.set_annotations(blinks))
    assert events[:, 0] / 128 == pytest.approx(PEAKS, abs=0.02)
    assert all(150 < extra["microvolts"] < 300 for extra in blinks.extras)
    assert not len(find_blinks(recording(blinks=0)))
    with pytest.raises(InputError, match="continuous"):
        find_blinks(raw.get_data())


def test_a_band_that_the_usual_rate_cannot_hold_keeps_the_recorded_one(tmp_path):
    suite = load_suite(str(suite_for(tmp_path, None, tmp_path, band=(0.1, 70), duration=86400)))
    assert (suite.preparation.band, suite.preparation.sfreq) == ((0.1, 70), "recorded")
    assert [one.duration for one in suite.conditions] == [60, 60, 60, 60, 86400]


def test_a_run_on_a_study_counts_its_trials_and_ends_with_the_command(
    tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    raw = simulate(7, duration=70, sfreq=128).raw.pick([*EEG, "Cz"])
    onsets = find_blinks(raw).onset[:3] - 0.3
    write_recording(raw.set_annotations(mne.Annotations(onsets, 0, "go")), Path("my eeg/a.fif"))
    suite = "datasets: simulator\nconditions: {kind: real, twins: 1}\naudit: 0\nmetrics: rrmse\n"
    write_files(tmp_path, {"s.yaml": f"{suite}methods: {{name: mwf, params: {{lags: 1}}}}"})
    words = "--band", "0.5,30", "--reference", "average", "--duration", "all", "--cores", "1"
    monkeypatch.setattr("blinkbench.pipeline.steps.pages.draw_all", lambda *given: {})
    with steps_here():
        assert main(["run", "s.yaml", "--data", "my eeg", *words]) == 0
    said = capsys.readouterr().out
    assert "0.5-30 Hz, sampled at 128 Hz, average reference, 70 s per case" in said
    assert "Rejecting the trials with a blink would cost 3 of 3 (100%)" in said
    given = build_parser().parse_args(shlex.split(said.splitlines()[-1])[1:])
    assert (given.input, given.method, given.set) == (Path("my eeg"), "mwf", [("lags", 1)])
    assert (given.band, given.reference) == ((0.5, 30), "average")
    assert main(["run", "quick", "--band", "1,30"]) == 2
