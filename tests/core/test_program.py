"""Another program as a method: Octave for real, and Python scripts that misbehave."""

import shutil
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import scipy

from blinkbench import BlinkbenchError, NeedsError, get_method
from blinkbench.base import registry
from blinkbench.cli import main
from blinkbench.leaderboard.entry import read_entry
from blinkbench.leaderboard.results import Results
from blinkbench.runner.runner import Runner
from tests.helpers import cleaned, edit, simulated_case, write_files
from tests.steps import due_jobs

PLUG_IN = """
    from blinkbench import Program

    class Script(Program):
        command = {command!r}
        uses = ("events",)
        count: int = 3
        words: tuple[str, ...] = ("a b", "c")
        nothing: float | None = None
"""
SCRIPT = """
import os, sys, time
from scipy.io import loadmat, savemat
given, out = loadmat(os.environ["BLINKBENCH_INPUT"]), os.environ["BLINKBENCH_OUTPUT"]
data = given["data"]
"""


def install(folder, action, command=(sys.executable, "run.py")):
    plug_in = PLUG_IN.format(command=command)
    write_files(folder, {"methods/script/__init__.py": plug_in})
    (folder / "methods/script/run.py").write_text(SCRIPT + action)
    registry.use_workdir(folder)


@pytest.fixture(scope="module")
def given():
    recording = simulated_case(duration=10).recording
    return replace(recording, events={"späť": np.array([128]), "a": np.array([0, 256])})


@pytest.mark.skipif(not shutil.which("octave"), reason="needs GNU Octave")
def test_the_matlab_template_equals_its_python_twin(tmp_path, given):
    folder = tmp_path / "it's a $(folder)"
    assert main(["new-method", "foreign", "--language", "matlab", "--workdir", str(folder)]) == 0
    assert main(["new-method", "native", "--workdir", str(folder)]) == 0
    registry.use_workdir(folder)
    for share in (0.05, 0.2):
        foreign, native = (
            cleaned(get_method(n, share=share), given) for n in ("foreign", "native")
        )
        assert np.abs(foreign - native).max() < 1e-6 * native.std()
        assert np.abs(foreign - given.data).max() > native.std()


def test_the_program_gets_the_whole_recording_and_its_arguments_as_they_are(tmp_path, given):
    action = """
assert sys.argv[1:] == ["$HOME; *", "a b"], sys.argv
import shutil; shutil.copy(os.environ["BLINKBENCH_INPUT"], "seen.mat")
savemat(out, {"cleaned": data / 2})
"""
    install(tmp_path, action, (sys.executable, "run.py", "$HOME; *", "a b"))
    assert np.array_equal(cleaned(get_method("script", seed=7), given), given.data / 2)
    seen = scipy.io.loadmat(tmp_path / "methods/script/seen.mat", simplify_cells=True)
    assert (seen["sfreq"], seen["seed"], tuple(seen["ch_names"])) == (128, 7, given.ch_names)
    assert tuple(np.flatnonzero(seen["is_blink_channel"])) == given.blink_channels
    assert np.array_equal(seen["positions"], given.positions)
    assert np.array_equal(seen["eog"], given.eog)
    assert [*seen["event_times"], *seen["event_names"]] == [0, 1, 2, "a", "späť", "a"]
    count, words, nothing = seen["parameters"].values()
    assert (repr(count), list(words), len(nothing)) == ("3.0", ["a b", "c"], 0)


@pytest.mark.parametrize(
    ("action", "words"),
    [
        ("sys.exit('undefined near line 3')", "exit code 1. undefined near line 3"),
        ("", "wrote nothing"),
        ("open(out, 'w').write('# Created by Octave' * 20)", "save it with -v7"),
        ("savemat(out, {'clean': data})", "no variable named cleaned"),
        ("savemat(out, {'cleaned': data.T})", r"shape \(1280, 19\), not \(19, 1280\)"),
        ("savemat(out, {'cleaned': data * 1e6})", r"1e\+06 times .* volts"),
        ("savemat(out, {'cleaned': data / 1e3})", "0.001 times .* volts"),
    ],
)
def test_a_wrong_output_is_named(tmp_path, given, action, words):
    install(tmp_path, action)
    with pytest.raises(BlinkbenchError, match=words):
        cleaned(get_method("script"), given)


def test_a_missing_interpreter_is_a_need(tmp_path, given):
    install(tmp_path, "", ("Rscript-that-is-absent", "run.R"))
    with pytest.raises(NeedsError, match="needs the program Rscript-that-is-absent"):
        cleaned(get_method("script"), given)


@pytest.mark.parametrize(
    ("action", "limits", "words"),
    [
        ("time.sleep(60)", {"time_limit": 1}, "limit of 1 s"),
        ("held = b'x' * 600 * 2**20; time.sleep(60)", {"memory_limit": 500}, "memory limit"),
    ],
)
def test_the_limits_hold_for_the_program(tmp_path, given, action, limits, words):
    install(tmp_path, action)
    with Runner("script", tmp_path, **limits) as runner:
        assert words in runner.run(given, {"seed": 0}).reason


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in interpreter is a shell script")
def test_its_words_reach_the_runs_and_its_files_count_for_the_cache(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    suite = "datasets: {name: simulator, subjects: 1}\nconditions: {kind: masked, duration: 10}"
    write_files(tmp_path, {"s.yaml": f"{suite}\nmethods: script\nmetrics: rrmse"})
    action = "print('rank is low', file=sys.stderr); savemat(out, {'cleaned': data / 2})"
    install(tmp_path, action, ("interpreter", "run.py"))
    monkeypatch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none",))

    def run():
        assert main(["run", "s.yaml", "--", "--quiet", "all", "--omit-from", "report"]) == 0
        return Results(Path("results/s")).runs.set_index("method").loc["script"]

    assert run()["status"] == "skipped"
    write_files(tmp_path, {"bin/interpreter": f'#!/bin/sh\nexec "{sys.executable}" "$@"\n'})
    (tmp_path / "bin/interpreter").chmod(0o755)
    assert run()[["status", "warnings"]].tolist() == ["ok", "rank is low"]
    files = read_entry(Path("results/s/entries/script"))["made_with"]["files"]
    assert [name for name in files if not name.startswith(("methods/", "dsp/"))] == []
    assert {job.step for job in due_jobs("s.yaml")} == {"report"}
    edit(tmp_path / "methods/script/run.py", "/ 2", "/ 3")
    assert "clean" in {job.step for job in due_jobs("s.yaml")}
