"""Recordings and commands that many tests use."""

import os
import shutil
import subprocess
import sys
import textwrap
from dataclasses import replace
from functools import cache
from pathlib import Path

import mne
import numpy as np
import scipy

from blinkbench.cases.build import build_cases
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Preparation, prepare
from blinkbench.datasets.manifest import load_manifest
from blinkbench.datasets.runs import read_runs
from blinkbench.dsp.blinks import Blinks
from blinkbench.dsp.filters import bandpass
from blinkbench.preprocessing.raw import view_of

ROOT = Path(__file__).parents[1]
SUBJECTS = [f"S00{number}" for number in range(1, 6)]


@cache
def prepared_runs(dataset="simulator", subject="sim900", mirror=Path()):
    manifest = load_manifest(dataset)
    runs = read_runs(manifest, subject, mirror / manifest.folder_name)
    return [prepare(run, Preparation()) for run in runs]


def build_case(runs, condition):
    """Make the condition's first case; most kinds have no other."""
    return next(iter(build_cases(runs, condition).values()))


def simulated_case(kind="paired", **options):
    return build_case(prepared_runs(), Condition.model_validate({"kind": kind, **options}))


def real_case(mirror, subject="S001", kind="spatial", dataset="eegmmidb", **options):
    condition = Condition.model_validate({"kind": kind, **options})
    return build_case(prepared_runs(dataset, subject, mirror), condition)


def threshold(recording, sign=0):
    """The usual detector: frontal 1-15 Hz peaks over four deviations, held to 50-150 uV."""
    trace = bandpass(recording.frontal, sfreq := recording.sfreq, 1, 15)
    trace -= np.median(trace)
    height = np.clip(4 * scipy.stats.median_abs_deviation(trace, scale="normal"), 50e-6, 150e-6)
    upright, widths = (sign or np.sign(np.mean(trace**3))) * trace, (0.05 * sfreq, 0.6 * sfreq)
    return scipy.signal.find_peaks(upright, height, None, 0.2 * sfreq, height, widths)[0]


def mark_by_threshold(monkeypatch):
    """Build cases as earlier releases, and others' implementations, did."""
    monkeypatch.setattr("blinkbench.cases.parts._screened_again", list)
    for module in ("build", "parts", "segmentation"):
        monkeypatch.setattr(
            f"blinkbench.cases.{module}.detect_blinks",
            lambda one: Blinks(threshold(one), 1, one.sfreq, one.n_samples),
        )


def real_raw(mirror, subject="S001", run=3):
    return mne.io.read_raw_edf(mirror / f"eegmmidb/{subject}/{subject}R0{run}.edf", preload=True)


def cleaned(method, recording):
    return method.fit(recording).apply(recording).data


def cli(*arguments, cwd, **environment):
    """Run the command as a user would."""
    return subprocess.run(
        [sys.executable, "-P", "-m", "blinkbench", *map(str, arguments)],
        cwd=cwd,
        env=os.environ | {name: str(value) for name, value in environment.items()},
        capture_output=True,
        text=True,
        check=False,
    )


def write_files(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text), encoding="utf-8")


def copy_of_package(folder):
    """Lay the source out as an installed package that can be edited; put `folder` on PYTHONPATH."""
    for name in ("blinkbench", "methods", "metrics", "workflow", "data_manifest"):
        shutil.copytree(ROOT / name, folder / "blinkbench" / name.removeprefix("blinkbench"))
    shutil.copytree(ROOT / "results/published", folder / "blinkbench/published")
    return folder / "blinkbench"


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def from_raw(raw):
    """Return the EEG and EOG that is not in ``bads``, and the samples outside BAD spans."""
    view = view_of(raw)
    names = view.layout.ch_names + view.layout.eog_names
    return replace(view, good=np.ones_like(view.good)).recording(names), view.good
