"""``blinkbench clean`` on a whole study."""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import mne
import mne_bids
import numpy as np
import pandas as pd
import pytest

from blinkbench.cli import main
from blinkbench.io.writing import write_recording
from tests.helpers import cli, write_files
from tests.recordings import PEAKS, peak_height, recording

SETTINGS = ("--method", "armbr", "--band", "0.5,30", "--reference", "T7,Oz")
FRAGILE = """
import os, pathlib, time
from blinkbench import Method

class Fragile(Method):
    def clean(self, recording):
        if recording.n_channels == 3:
            os._exit(9)
        if os.path.exists("hang") and any(pathlib.Path("eeg/clean/figures").rglob("*.png")):
            pathlib.Path("hanging").touch()
            time.sleep(60)
        return recording.data
"""


def named(root, subject, **more):
    return mne_bids.BIDSPath(subject, task="go", root=root, datatype="eeg", **more)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {
        p: (p.read_bytes(), p.stat().st_mtime_ns) for p in files if ".blinkbench" not in p.parts
    }


def quality(out):
    return pd.read_csv(out / "quality.csv", index_col="recording", keep_default_na=False)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """A BIDS root, what it held before it was cleaned, and how that ended."""
    root = tmp_path_factory.mktemp("lab") / "my stüdy"
    good = recording(seconds=20).set_montage("standard_1005")
    good.info["bads"] = ["F8"]
    good[:, 17 * 128 : 18 * 128 + 20] = 0
    good.set_annotations(mne.Annotations([1.2, 3, 7.2, 9], 0, ["left", "right", "left", "right"]))
    swapped = recording(seconds=20).rename_channels({"Fp1": "O1", "Fp2": "O2", "AF3": "T8"})
    swapped.rename_channels({"T7": "Fp1", "Oz": "Fp2", "F8": "Oz", "T8": "T7"})
    swapped[["T7", "Oz"]] = recording(seconds=20).get_data(["T7", "Oz"]) / 2
    raws = {"good": good, "short": good, "calm": recording(blinks=0, seconds=20), "swap": swapped}
    for subject, raw in raws.items():
        codes = {"event_id": {"left": 21, "right": 7}} if len(raw.annotations) else {}
        mne_bids.write_raw_bids(
            raw, named(root, subject), allow_preload=True, format="BrainVision", **codes
        )
    os.truncate(root / "sub-short/eeg/sub-short_task-go_eeg.eeg", 5001)
    before = contents(root)
    return root, before, cli("clean", root, "out", *SETTINGS, "--cores", 1, cwd=root.parent)


def test_each_kind_of_trouble_is_reported_among_good_recordings(study):
    root, before, done = study
    table = quality(root.parent / "out").rename(lambda name: name.partition("/")[0][4:])
    assert done.returncode == 1, done.stderr
    assert table["status"].to_dict() == {
        "calm": "ok",
        "good": "ok",
        "short": "failed",
        "swap": "ok",
    }
    assert "is truncated" in table.loc["short", "reason"]
    assert table.loc["short", "reason"] in done.stdout
    calm = table.loc["calm", ["flag", "change_between_blinks"]]
    assert (calm.iloc[0], float(calm.iloc[1])) == ("No blinks were found at Fp1, Fp2.", 0)
    assert "twice as large at O1, O2" in table.loc["swap", "flag"]
    good = table.loc["good", ["flag", "blinks", "trials", "trials_with_blink", "bad_channels"]]
    assert good.tolist() == ["", "4", "4", "2", "F8"]
    assert not (root.parent / "out/sub-short").exists()
    assert contents(root) == before
    page = (root.parent / "out/report.html").read_text("utf-8")
    assert all((root.parent / "out" / p).is_file() and p in page for p in table["picture"] if p)


def test_the_output_is_a_derivative_that_mne_bids_reads(study):
    out = study[0].parent / "out"
    path = named(out, "good", description="clean", suffix="eeg", extension=".vhdr")
    raw, codes = mne_bids.read_raw_bids(path, return_event_dict=True)
    assert list(raw.annotations.description) == ["left", "right", "left", "right", "BAD_flat"]
    assert (codes["left"], codes["right"], raw.info["bads"]) == (21, 7, ["F8"])
    assert raw.get_montage() is not None
    assert abs(peak_height(raw)) < 30e-6
    keys = json.loads(path.copy().update(extension=".json").fpath.read_bytes())
    assert (keys["EEGReference"], keys["BlinkRemoval"]["Method"]) == (
        "the mean of T7 and Oz",
        "armbr",
    )
    assert keys["SoftwareFilters"]["blinkbench band-pass"]["HighPassHz"] == 0.5
    description = json.loads((out / "dataset_description.json").read_bytes())
    assert description["GeneratedBy"][0]["Name"] == "blinkbench"
    blinks = pd.read_csv(out / "sub-good/eeg/sub-good_task-go_desc-blinks_events.tsv", sep="\t")
    assert blinks["onset"].tolist() == pytest.approx(PEAKS, abs=0.02)


def test_the_paragraph_has_the_true_settings_and_counts(study):
    text = (study[0].parent / "out/methods.md").read_text("utf-8")
    for words in (
        "3 EEG recordings of 3 participants",
        f"MNE-Python {mne.__version__}",
        "filtered to 0.5-30 Hz (4th-order Butterworth, run forwards and backwards), and referenced "
        "to the mean of T7 and Oz.",
        "found 4 blinks",
        "1 further recording could not be cleaned",
        "2. Alkhoury",
    ):
        assert words in text


def test_a_study_gets_what_one_file_does(study, tmp_path):
    source = study[0] / "sub-good/eeg/sub-good_task-go_eeg.vhdr"
    assert main(["clean", str(source), str(tmp_path / "one.fif"), *SETTINGS]) == 0
    other = study[0].parent / "out/sub-good/eeg/sub-good_task-go_desc-clean_eeg.vhdr"
    one, other = (mne.io.read_raw(path).get_data() for path in (tmp_path / "one.fif", other))
    assert np.allclose(one, other, rtol=0, atol=1e-10)


def test_only_changed_files_are_redone_and_edits_are_kept(study, tmp_path):
    root, out = (shutil.copytree(study[0].parent / n, tmp_path / n) for n in (study[0].name, "out"))
    shutil.rmtree(root / "sub-short")
    for subject in "calm", "swap":
        sidecar = root / f"sub-{subject}/eeg/sub-{subject}_task-go_eeg.json"
        sidecar.write_text(sidecar.read_text().replace('"n/a"', '"Cz"'))
    (edited := out / "sub-swap/eeg/sub-swap_task-go_desc-clean_channels.tsv").write_text("mine")
    before = contents(out)
    done = cli("clean", root, "out", *SETTINGS, "--cores", 1, cwd=tmp_path)
    changed = {p.relative_to(out).parts[0] for p, now in contents(out).items() if now != before[p]}
    assert "2 of 3 recordings need cleaning" in done.stderr
    assert {name for name in changed if name.startswith("sub-")} == {"sub-calm"}
    assert "was changed by hand. Pass --overwrite" in done.stdout
    assert edited.read_text() == "mine"


@pytest.mark.parametrize(
    ("out", "words", "message"),
    [
        ("out", ("--method", "dss"), "other settings (method: armbr)"),
        (".", SETTINGS, "holds the study, which is only read"),
        ("my stüdy/sub-good", SETTINGS, "is not an empty folder"),
        ("new", (*SETTINGS, "--plot", "p.png"), "--plot is for one file"),
        ("new", (*SETTINGS, "--set", "alfa=1"), "Did you mean 'alpha'"),
    ],
)
def test_a_mistake_is_named_before_anything_is_written(study, capsys, out, words, message):
    before = contents(lab := study[0].parent)
    assert main(["clean", str(study[0]), str(lab / out), *words]) == 2
    assert message in capsys.readouterr().err
    assert contents(lab) == before
    assert not (lab / "new").exists()


def test_a_plain_folder_outlasts_a_kill_and_a_crash_and_follows_the_method(tmp_path):
    write_files(tmp_path, {"methods/fragile.py": FRAGILE, "hang": ""})
    sizes = {"a/first.fif": 6, "a/hangs.set": 4, "b/crashes.fif": 3, "last.vhdr": 2}
    for name, size in sizes.items():
        raw = recording(seconds=48).pick(range(size))
        write_recording(raw, tmp_path / "eeg" / name)
    words, out = ("clean", "eeg", "eeg/clean", "--method", "fragile", "--cores", "1"), "eeg/clean"
    with subprocess.Popen([sys.executable, "-m", "blinkbench", *words], cwd=tmp_path) as running:
        while not (tmp_path / "hanging").exists() and running.poll() is None:
            time.sleep(0.1)
        running.kill()
    first = contents(out := tmp_path / out)
    assert len({p.name.partition(".")[0] for p in first}) == 1  # the second one hung

    (tmp_path / "hang").unlink()
    assert cli(*words, cwd=tmp_path).returncode == 1
    table = quality(out)
    assert table["status"].tolist() == ["ok", "ok", "failed", "ok"]
    assert "The process ended" in table.loc["b/crashes.fif", "reason"]
    assert table.loc["last.vhdr", "flag"].startswith("Blinks are left: 100% of their height")
    assert first.items() <= contents(out).items()
    assert (out / "a/hangs.set").is_file()

    write_files(tmp_path, {"methods/fragile.py": FRAGILE + "# edited"})
    assert "4 of 4 recordings need cleaning." in cli(*words, "--", "-n", cwd=tmp_path).stderr


@pytest.fixture
def small(tmp_path, monkeypatch):
    """Clean a study of two recordings; return a function that does so again with more words."""
    monkeypatch.chdir(tmp_path)
    for name in ("a.vhdr", "b.fif"):
        write_recording(recording(), tmp_path / "eeg" / name)

    def clean(*words, study="eeg"):
        return main(["clean", study, "out", "--method", "armbr", "--cores", "1", *words])

    assert clean() == 0
    return clean


def recordings(out=Path("out")):
    return {path: path.read_bytes() for path in out.glob("[ab].*")}


def test_a_recording_that_fails_or_has_left_keeps_its_output(small):
    before = recordings()
    Path("eeg/a.eeg").unlink()
    Path("eeg/b.fif").rename("b.fif")
    assert small("--overwrite") == 1
    assert recordings() == before
    assert quality(Path("out"))["status"].to_dict() == {"a.vhdr": "failed", "b.fif": "kept"}


def test_another_study_or_other_options_for_reading_need_overwrite(small, capsys):
    before = recordings()
    write_recording(recording(blinks=2), Path("other/b.fif"))
    assert (small(study="other"), small("--bad-channels", "Oz")) == (2, 2)
    said = capsys.readouterr().err
    assert "(study: ../eeg)" in said and "(bad_channels: [])" in said
    Path("out/.blinkbench/settings.json").write_text("")
    assert small() == 2
    assert recordings() == before


def test_edits_stay_until_there_is_news_and_are_then_kept_beside_it(small):
    Path("out/methods.md").write_text("mine")
    os.truncate("out/b.fif", 1000)
    assert small() == 0
    assert (Path("out/methods.md").read_text(), Path("out/b.fif").stat().st_size) == ("mine", 1000)
    write_recording(recording(), Path("eeg/c.fif"))
    Path("out/c.fif.blinks.tsv").write_text("theirs")
    assert small("--overwrite") == 0
    assert "3 EEG recordings" in Path("out/methods.md").read_text("utf-8")
    assert Path("out/b.fif").read_bytes()[1000:]
    kept = {path.name: path.read_bytes()[:6] for path in Path("out").glob("*.kept.*")}
    assert kept.keys() == {"methods.kept.md", "b.kept.fif", "c.fif.blinks.kept.tsv"}
    assert (kept["methods.kept.md"], kept["c.fif.blinks.kept.tsv"]) == (b"mine", b"theirs")


def test_no_file_is_left_out_without_a_word(small, caplog):
    write_recording(recording(), Path("eeg/Participants01.fif"))
    mne.make_fixed_length_epochs(recording(), 2, preload=True).save("eeg/p2-epo.fif")
    write_files(Path("eeg"), {"p3.cdt": "", "README.txt": "", "p2-ave.fif": ""})
    assert small() == 0
    assert list(quality(Path("out")).index) == [
        "Participants01.fif",
        "a.vhdr",
        "b.fif",
        "p2-epo.fif",
    ]
    assert "names them: p3.cdt." in caplog.text


def test_a_dry_run_writes_nothing(small, capsys):
    def everything():
        return {path: path.stat().st_mtime_ns for path in Path().rglob("*")}

    write_recording(recording(), Path("eeg/c.fif"))
    before = everything()
    assert small("--", "--dry-run") == 0
    assert "1 of 3 recordings need cleaning" in capsys.readouterr().err
    for words in (["clean", "eeg", "new", "--method", "dss"], ["run", "--data", "eeg"]):
        assert main([*words, "--", "-n"]) == 0
    assert main(["clean", "eeg/b.fif", "c.fif", "--method", "dss", "--", "-n"]) == 2
    with pytest.raises(SystemExit):
        main(["new-method", "mine", "--", "-n"])
    assert everything() == before
