"""The user's own recordings, through the workflow's jobs in this process."""

import json
import os
from pathlib import Path

import numpy as np
import pytest

from blinkbench import InputError
from blinkbench.cli import main
from blinkbench.datasets.local import LocalData
from blinkbench.io.writing import write_recording
from blinkbench.pipeline.own_data import suite_for
from blinkbench.pipeline.plan import Request, plan_suites
from blinkbench.pipeline.suite import load_suite
from tests.helpers import write_files
from tests.recordings import recording
from tests.steps import run_here


@pytest.fixture
def data(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path / "my dätä"


def sessions(folder, *paths, **keys):
    write_files(folder, dict.fromkeys(paths, ""))
    return LocalData(folder=folder, **keys).sessions


def test_files_are_grouped_by_person_and_folder(data):
    kept = ["a.EDF", "b.vhdr", "lost.eeg", "p1/x.csv", "p1/y.fif", "sub-7_a.set", "sub-7_b.set"]
    others = ["README.txt", "._a.edf", "p1/y-1.fif", "p1/y-ica.fif", "sub-7_a.fdt", "notes.docx"]
    assert sessions(data, *kept, *others) == {
        **{name: [name] for name in kept[:3]},
        "p1": kept[3:5],
        "sub-7": kept[5:],
    }
    assert sessions(data, files="*.set", person_pattern="_.") == {"_a": [kept[5]], "_b": [kept[6]]}


def test_a_bids_root_counts_subjects_not_sessions(data):
    kept = [f"sub-01/ses-{n}/eeg/sub-01_ses-{n}_task-a_eeg.edf" for n in (1, 2)]
    others = ["dataset_description.json", "participants.tsv", "derivatives/sub-01/sub-01_eeg.fif"]
    found = sessions(data, *kept, *others, "sub-01/sub-01_scans.tsv")
    assert list(found.values()) == [[path] for path in kept]
    assert set(map(LocalData(folder=data).manifest("x").person, found)) == {"sub-01"}


def test_earlier_results_are_not_recordings(data):
    assert list(sessions(data.parent, "a.edf", "results/s/runs.csv")) == ["a.edf"]


def jobs(suite="s.yaml"):
    """Return the job that reads each batch."""
    (plan,) = plan_suites(Request(str(suite), ["none"])).values()
    return [plan["jobs"][f"{batch}/prepare"] for batch in plan["batches"]]


def test_a_file_that_cannot_be_used_is_listed_and_the_rest_go_on(data):
    raw = recording(seconds=24).rename_channels({"Fp1": "left"})
    write_recording(raw, data / "=p1" / "good.edf")
    write_recording(raw, data / "=p1" / "short.edf")
    os.truncate(data / "=p1" / "short.edf", 9000)
    raw[1, 128] = np.nan
    write_recording(raw, data / "nan.fif")
    write_files(data, {"bare.csv": "a,b\n1,5\n9,2\n4,7\n"})
    write_files(
        data.parent, {"s.yaml": "datasets: simulator\nconditions: {kind: masked, duration: 6}"}
    )
    manifest = data.parent / "lab" / "mine.yaml"
    write_files(manifest.parent, {"mine.yaml": "\ufefffolder: ../my dätä\r\nrename: {left: Fp1}"})

    work = run_here(suite_for(manifest, "s.yaml", Path()), ["clean", "oracle"]) / "work/mine-1"

    rows = {row["case"]: row for row in json.loads((work / "cases.json").read_bytes())}
    hashes = json.loads((work / "hashes.json").read_bytes())
    assert len(rows) == sum(map(len, hashes.values())) == 4
    assert (rows["=p1/masked"]["status"], rows["=p1/masked"]["affected"][0]) == ("ok", "Fp1")
    assert "short.edf is truncated" in rows["=p1/short.edf/masked"]["reason"]
    assert "Fp2 holds NaN or infinity at 1.000 s" in rows["nan.fif/masked"]["reason"]
    assert "the manifest key 'sfreq'" in rows["bare.csv/masked"]["reason"]


def test_content_alone_decides_what_is_rerun(data):
    write_files(data, {"a.vhdr": "DataFile=x.eeg", "x.eeg": "1", "b.edf": "1"})
    write_files(data.parent, {"s.yaml": "datasets: {name: d, local: my dätä}\nbatch_size: 1"})
    first = jobs()
    (data / "x.eeg").touch()
    write_files(data, {"c.edf": "1"})
    assert jobs()[:2] == first
    stat = (data / "x.eeg").stat()
    (data / "x.eeg").write_text("2")
    os.utime(data / "x.eeg", ns=(stat.st_atime_ns, stat.st_mtime_ns))
    changed = jobs()
    assert changed[0] != first[0]
    assert changed[1] == first[1]


@pytest.mark.parametrize(
    ("manifest", "message"),
    [
        ("foldr: .", "Did you mean 'folder'"),
        ("folder: nowhere", "nowhere is not a folder"),
        ("folder: .\nunits: volts", "'V', 'mV', 'uV'"),
        ("folder: .\nperson_pattern: '('", "not a regular expression"),
        ("folder: .", "holds no recording"),
    ],
)
def test_a_mistake_in_a_manifest_is_named_before_any_job(data, manifest, message):
    write_files(data, {"m.yaml": manifest})
    with pytest.raises(InputError, match=message):
        jobs(suite_for(data / "m.yaml", None, Path()))


def test_without_a_suite_a_folder_gets_the_full_leaderboard(data):
    write_files(data, {"a.edf": ""})
    path = suite_for(data, None, Path())
    suite, full = load_suite(str(path)), load_suite("eegmmidb")
    assert (path.stem, suite.datasets[0].local.folder) == ("local-my-dätä", data)
    assert suite.conditions == full.conditions
    assert list(suite.methods) == [one for one in full.methods if one.name != "regression"]
    assert (suite.preparation.band, suite.preparation.channels) == ((0.1, 40), "all")


def test_two_folders_of_one_name_get_a_results_folder_each_and_keep_it(data):
    folders = [data / lab / "eeg" for lab in "AB"]
    for folder in folders:
        folder.mkdir(parents=True)
    names = []
    for folder in [*folders, *folders[::-1]]:
        write_files(folder, {"a.edf": ""})
        assert main(["run", "--data", str(folder), "--methods", "dss", "--", "--list-rules"]) == 0
        names.append(suite_for(folder, None, Path()).stem)
        kept = load_suite(f"results/{names[-1]}/{names[-1]}.yaml")
        assert kept.datasets[0].local.folder == folder
    assert names == ["local-eeg", "local-eeg-2", "local-eeg-2", "local-eeg"]
