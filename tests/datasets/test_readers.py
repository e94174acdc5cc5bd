"""Each reader gives back the signals that were planted in the published layout."""

import re
import zipfile

import h5py
import mne
import numpy as np
import pandas as pd
import pytest
from scipy.io import loadmat, savemat

from blinkbench.cases.conditions import Condition
from blinkbench.cases.parts import clean_eeg
from blinkbench.cases.prepare import Preparation, prepare
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import intervals
from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.download import fetch
from blinkbench.datasets.manifest import Manifest, load_manifest
from blinkbench.datasets.readers import broderick
from blinkbench.datasets.readers.parts import check_units, make_raw
from blinkbench.datasets.runs import read_runs
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.filters import bandpass
from tests.helpers import build_case, from_raw
from tests.standins import layouts, published
from tests.standins.eeg import cued_trials, signals
from tests.standins.files import OSF_TASKS, WRITERS
from tests.standins.formats import write_edf

CAP = layouts.BIOSEMI_128


def read(dataset, subject, folder):
    return list(read_runs(published(dataset), subject, folder))


def stretches(run):
    """Return the EEG of each stretch between BAD spans, in microvolts."""
    recording, good = from_raw(run.raw)
    return [recording.data[:, start:stop] * 1e6 for start, stop in intervals(good)]


def assert_same(found, planted, offsets=False, within=0.01):
    difference = found - planted
    if offsets:
        difference -= difference.mean(axis=1, keepdims=True)
    assert np.abs(difference).max() < within


@pytest.mark.parametrize(
    ("subject", "rows", "scalp", "sfreq"),
    [
        ("study01_p01", 83, 58, 200),
        ("study02_p02", 89, 64, 200),
        ("study03_p03", 86, 64, 200),
        ("study04_p03", 80, 61, 100),
        ("study05_p42", 80, 58, 256),
    ],
)
def test_osf_gives_scalp_rows_alone_and_each_trial_apart(tmp_path, subject, rows, scalp, sfreq):
    WRITERS["osf-eye"](tmp_path, [subject], 48)
    assert next(tmp_path.rglob("*.fdt")).stat().st_size == 4 * rows * 8 * sfreq * 6
    still, trials = read("osf-eye", subject, tmp_path)
    assert (still.roles, trials.roles) == (("clean", "blinks"), ("trials",))
    assert trials.raw.get_channel_types() == ["eeg"] * scalp + ["eog"] * 2
    names = trials.raw.ch_names[:scalp]
    montage = mne.channels.make_standard_montage("colin27_1005")
    assert {name.lower() for name in names} <= {name.lower() for name in montage.ch_names}

    planted = cued_trials(subject, names, OSF_TASKS[:6], sfreq)
    assert_same(np.stack(stretches(trials), 1), planted)
    assert_same(np.stack(stretches(still), 1), planted[:, [0, 1, 3, 4]])

    prepared = prepare(trials, Preparation())
    assert intervals(prepared.good).tolist() == [[n * 1152, n * 1152 + 1024] for n in range(6)]
    assert {name: (at / 1152).tolist() for name, at in prepared.recording.events.items()} == {
        "rest": [0, 3],
        "blink": [1, 4],
        "horizontal": [2],
        "vertical": [5],
        "block1": [0, 1, 2],
        "block2": [3, 4, 5],
    }


@pytest.fixture
def session(tmp_path):
    """The header of a session of study 5, and its data as (trials, samples, rows) to change."""
    WRITERS["osf-eye"](tmp_path, ["study05_p06"], 48)
    header = tmp_path / "study05/study05_p06_prep.set"
    return header, np.memmap(header.with_suffix(".fdt"), "<f4", shape=(6, 2048, 80))


def test_a_blink_that_only_the_eog_shows_is_kept_out_of_the_truth(session, tmp_path):
    row = list(layouts.osf_rows("study05_p06")[1]).index("VEOG")
    session[1][0, :, row] += 400 * np.exp(-0.5 * ((np.arange(2048) - 1024) / 15) ** 2)
    session[1][..., :58] -= session[1][..., [row]] * _shares(session[1], row)
    runs = [prepare(run, Preparation()) for run in read("osf-eye", "study05_p06", tmp_path)]
    assert len(detect_blinks(runs[0].recording)) == 17
    clean = build_case(runs, Condition(kind="blink-free", name="x", duration=8)).recording
    assert np.abs(clean.eog).max() < 150e-6


def _shares(trials, row):
    """How much of VEOG reaches each scalp row in a blink trial."""
    return np.linalg.lstsq(trials[1][:, [row]], trials[1][:, :58])[0]


def test_no_truth_runs_over_a_join_and_no_case_has_a_step_at_one(session, tmp_path):
    session[1][..., :58] += 500 * np.arange(6)[:, None, None]
    runs = [prepare(run, Preparation()) for run in read("osf-eye", "study05_p06", tmp_path)]
    truth = clean_eeg(runs, []).data
    first, second = (runs[0].recording.data[:, a:b] for a, b in intervals(runs[0].good)[::2])
    rising = np.sin(np.pi / 2 * (np.arange(13) + 0.5) / 13)
    faded = first[:, -13:] * rising[::-1] + second[:, :13] * rising
    assert_same(truth[:, 1011:1024] * 1e6, faded * 1e6)
    untouched = build_case(runs, Condition(kind="untouched", name="x")).recording.data
    steps = np.abs(np.diff(untouched)).max(axis=0)
    assert steps[1023] < np.percentile(steps, 99)


def test_osf_files_that_contradict_themselves_are_refused(session, tmp_path):
    with h5py.File(session[0], "r+") as file:
        file["EEG/etc/trial_labels"][0] = 4
    with pytest.raises(InputError, match="disagree with its 'label' row"):
        read("osf-eye", "study05_p06", tmp_path)
    session[0].with_suffix(".fdt").write_bytes(b"1234")
    with pytest.raises(InputError, match="holds 1 values"):
        read("osf-eye", "study05_p06", tmp_path)
    session[0].write_bytes(b"no header")
    with pytest.raises(InputError, match=r"Cannot use study05_p06_prep\.set"):
        read("osf-eye", "study05_p06", tmp_path)


@pytest.fixture
def speech(tmp_path):
    """Read Subject1's four runs of 5 s, after `change` has altered the variables of each."""
    WRITERS["broderick"](tmp_path, ["Subject1"], 5)

    def changed(change=lambda variables: None):
        with zipfile.ZipFile(tmp_path / "Natural Speech.zip") as archive:
            archive.extractall(tmp_path)
        for path in tmp_path.rglob("Subject*.mat"):
            variables = {k: v for k, v in loadmat(path).items() if not k.startswith("_")}
            change(variables)
            savemat(path, variables)
        return read("broderick", "Subject1", tmp_path)[0]

    return changed


def scaled(factor, channel=None):
    def change(variables):
        common = variables["mastoids"].mean(axis=1, keepdims=True)
        variables["eegData"] -= common
        variables["mastoids"] -= common
        variables["eegData"][:, CAP.index(channel) if channel else slice(None)] *= factor

    return change


def test_broderick_is_against_the_mastoids_and_cut_to_length(speech, monkeypatch):
    monkeypatch.setattr(broderick, "_SECONDS", 12)
    found = stretches(speech())
    assert [part.shape for part in found] == [(128, 640), (128, 640), (128, 256)]
    assert_same(found[1], signals("Subject1", CAP, 5, 128, run=2), offsets=True)


@pytest.mark.parametrize("factor", [0, 30])
def test_a_bad_channel_of_broderick_is_interpolated(speech, factor):
    right, mended = stretches(speech())[0], stretches(speech(scaled(factor, "A19")))[0]
    row = CAP.index("A19")
    assert_same(np.delete(mended, row, 0), np.delete(right, row, 0))
    assert np.corrcoef(mended[row], right[row])[0, 1] > 0.95
    assert mended[row].std() == pytest.approx(right[row].std(), rel=0.2)


def test_the_subjects_that_the_paper_drops_for_a_measurable_reason_are_left_out(speech):
    with pytest.raises(InputError, match="blink channel C16 is bad"):
        speech(scaled(30, "C16"))
    with pytest.raises(InputError, match="the unit is probably wrong"):
        speech(scaled(100))


@pytest.mark.parametrize("factor", [1e-6, 1e6])
def test_volts_taken_for_microvolts_are_put_right_with_a_warning(speech, caplog, factor):
    assert_same(np.hstack(stretches(speech(scaled(factor)))), np.hstack(stretches(speech())))
    assert "mixes up volts and microvolts" in caplog.text


def test_a_missing_variable_is_named(speech):
    with pytest.raises(InputError, match=r"Run1\.mat has no variable 'mastoids'"):
        speech(lambda variables: variables.pop("mastoids"))


def test_broderick_on_openneuro_is_against_the_average(tmp_path):
    WRITERS["broderick-openneuro"](tmp_path, ["sub-001"], 5)
    planted = signals("sub-001", CAP, 5, 512, run=4)
    found = stretches(read("broderick-openneuro", "sub-001", tmp_path)[0])
    assert_same(found[3], planted - planted.mean(axis=0), offsets=True)


def test_the_channels_that_openneuro_marks_bad_never_serve_as_truth(tmp_path, caplog):
    WRITERS["broderick-openneuro"](tmp_path, ["sub-002"], 3)
    planted = signals("sub-002", CAP, 3, 512, run=3)
    (run,) = read("broderick-openneuro", "sub-002", tmp_path)
    assert "multiplied by 1e-06" in caplog.text
    for row in (CAP.index("A1"), CAP.index("B4")):
        assert (
            np.corrcoef(stretches(run)[2][row], (planted - planted.mean(axis=0))[row])[0, 1] > 0.8
        )
    assert "A1" in prepare(run, Preparation()).recording.ch_names

    table = next(tmp_path.rglob("*run-04_channels.tsv"))
    table.write_text(re.sub(r"(C29\t.*)good", r"\1bad", table.read_text()))
    with pytest.raises(InputError, match="C29 is bad: the publisher says so"):
        read("broderick-openneuro", "sub-002", tmp_path)


def test_a_wrong_unit_is_refused_unless_the_manifest_doubts_it(tmp_path):
    (tmp_path / "S001").mkdir()
    for run in (1, 2, 3):
        rows = signals("S001", ["Fp1", "Cz"], 4, 160)
        write_edf(tmp_path / f"S001/S001R0{run}.edf", rows * 1e-3, ["Fp1", "Cz"], 160)
        content = (tmp_path / f"S001/S001R0{run}.edf").read_bytes()
        (tmp_path / f"S001/S001R0{run}.edf").write_bytes(content.replace(b"uV  ", b"nV  ", 2))
    with pytest.raises(InputError, match=r"R02\.edf: .* factor of 1e\+06"):
        read("eegmmidb", "S001", tmp_path)
    doubting = Manifest(**published("eegmmidb").model_dump(exclude={"units_in_doubt"}))
    assert_same(next(read_runs(doubting, "S001", tmp_path)).raw.get_data() * 1e6, rows, within=0.05)


def test_armbrs_mixtures_come_with_their_truth(tmp_path):
    WRITERS["armbr-semisynthetic"](tmp_path, ["Sub10"])
    mixture, truth = read("armbr-semisynthetic", "Sub10", tmp_path)
    assert (mixture.roles, truth.roles) == (("blinks", "paired-input"), ("paired-truth",))
    for run, blinks in ((mixture, True), (truth, False)):
        assert_same(stretches(run)[0], signals("Sub10", CAP, 15, 128, blinks=blinks))
    assert prepare(mixture, Preparation(channels="all")).recording.blink_channels == (92, 79)


def test_klados_gives_the_record_asked_for_with_its_eog(tmp_path):
    WRITERS["klados"](tmp_path, ["pair01_sim1", "pair06_sim11"])
    runs = [prepare(run, Preparation()) for run in read("klados", "pair06_sim11", tmp_path)]
    case = build_case(runs, Condition(kind="paired", name="x"))
    assert case.recording.eog_names == ("VEOG", "HEOG")
    artifact = case.recording.data[0] - case.truth[0]
    assert np.corrcoef(artifact, case.recording.eog[0])[0, 1] > 0.9
    planted = signals("pair06_sim11", [*layouts.KLADOS, "VEOG", "HEOG"], 30, 200, blinks=True)
    assert_same(read("klados", "pair06_sim11", tmp_path)[0].raw.get_data() * 1e6, planted)


def test_klados_rows_in_another_order_are_noticed(tmp_path):
    WRITERS["klados"](tmp_path, ["pair01_sim1"])
    for name, variable in (("Pure_Data", "sim1_resampled"), ("Contaminated_Data", "sim1_con")):
        path = tmp_path / f"{name}.mat"
        savemat(path, {variable: np.roll(loadmat(path)[variable], 4, axis=0)})
    with pytest.raises(InputError, match="not in the paper's order"):
        read("klados", "pair01_sim1", tmp_path)


def test_nencki_is_cut_to_the_task_and_broken_at_the_join(tmp_path):
    WRITERS["nencki"](tmp_path, ["sub-01"], 20)
    (run,) = read("nencki", "sub-01", tmp_path)
    assert not run.raw.preload and run.raw.times[-1] < 20
    planted = signals("sub-01", [*layouts.NENCKI, "FCz"], 20, 1000)
    before, _ = stretches(run)
    assert_same(before, (planted[:-1] - planted[-1])[:, :9950], offsets=True)

    recording = prepare(run, Preparation(channels="all", sfreq=250)).recording
    assert recording.positions is not None and {"TP9", "I2"} < set(recording.ch_names)
    assert np.abs(recording.data).max() < 1e-3  # neither the jump of 2 mV nor the saturation
    counts = {name: len(at) for name, at in recording.events.items()}
    assert counts == {"standard": 6, "target": 2, "distractor": 1, "response": 2}
    assert (recording.events["response"] - recording.events["target"]).tolist() == [100, 100]

    data = next(tmp_path.rglob("*.eeg"))
    data.write_bytes(data.read_bytes()[: 508 * 15_000])
    with pytest.raises(InputError, match=r"\.eeg is truncated"):
        read("nencki", "sub-01", tmp_path)


def test_erpbci_is_against_the_earlobes_with_its_flashes(tmp_path):
    WRITERS["erpbci"](tmp_path, ["s01"], 5)
    (run,) = read("erpbci", "s01", tmp_path)
    assert run.raw.get_channel_types() == ["eeg"] * 64 + ["eog"] * 4
    found = stretches(run)
    assert len(found) == 6
    planted = signals("s01", run.raw.ch_names[:64], 5, 2048, run=3)
    assert_same(found[1], planted, offsets=True, within=0.05)
    events = from_raw(run.raw)[0].events
    assert {name: len(at) for name, at in events.items()} == {"nontarget": 30, "target": 12}
    assert (events["target"][:2] / 2048).round(2).tolist() == [2.3, 2.45]


def test_the_filler_of_an_edf_file_is_cut_off(tmp_path):
    WRITERS["eegmmidb"](tmp_path, ["S001"], 4)
    rows = signals("S001", ["Fp1", "Cz"], 4, 160)
    rows[:, 600:] = 0
    write_edf(tmp_path / "S001/S001R02.edf", rows, ["Fp1", "Cz"], 160)
    assert [run.raw.n_times for run in read("eegmmidb", "S001", tmp_path)] == [600, 640, 640]


def test_a_muse_recording_has_its_four_channels_and_its_markers_as_events(mirror):
    if not (folder := mirror / "muse-cueing").is_dir():
        pytest.skip("needs muse-cueing in the mirror")
    (run,) = read_runs(load_manifest("muse-cueing"), "subject102", folder)
    table = pd.read_csv(next(folder.glob("subject102/*/*.csv")))
    assert run.raw.ch_names == ["TP9", "AF7", "AF8", "TP10"]
    assert run.raw.get_data().mean(axis=1) * 1e6 == pytest.approx(
        table.iloc[:, 1:5].mean(), abs=0.1
    )
    notes = run.raw.annotations
    onsets = run.raw.time_as_index(
        notes.onset[notes.description == "valid right"], use_rounding=True
    )
    assert onsets.tolist() == np.flatnonzero(table["Marker0"] == 22).tolist() != []


def test_the_resting_dataset_shares_its_files(mirror, monkeypatch):
    monkeypatch.setenv("BLINKBENCH_MIRROR", str(mirror))
    whole, rest = load_manifest("eegmmidb"), load_manifest("eegmmidb-rest")
    assert set(fetch(rest, ["S001"])) == {"S001/S001R01.edf", "S001/S001R02.edf"}
    assert cache_folder(rest) == cache_folder(whole)
    roles = [run.roles for run in read_runs(rest, "S001", cache_folder(whole))]
    assert roles == [("clean",), ("blinks",)]


def test_a_misspelt_reader_gets_the_nearest_name(tmp_path):
    manifest = load_manifest("eegmmidb").model_copy(update={"reader": "continous"})
    with pytest.raises(InputError, match="'continuous'"):
        read_runs(manifest, "S001", tmp_path)


def test_biosemis_counts_do_not_pass_for_microvolts():
    eeg = bandpass(np.random.default_rng(0).normal(size=(4, 2560)), 128, 1, 30)
    manifest = published("broderick")
    check_units(manifest, make_raw(10 * eeg / eeg.std(), CAP[:4], 128, manifest))
    with pytest.raises(InputError, match="the unit is probably wrong, or the gain"):
        check_units(manifest, make_raw(320 * eeg / eeg.std(), CAP[:4], 128, manifest))
