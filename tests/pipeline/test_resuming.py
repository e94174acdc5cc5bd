"""A run that is killed again and again, and a second one beside it."""

import subprocess
import sys
import time
from contextlib import chdir, suppress

import pandas as pd
import psutil

from tests.helpers import ROOT, cli, write_files
from tests.steps import run_here

FILES = {
    "s.yaml": """
        paper: cwt-tucker  # which adds no controls
        datasets: {name: simulator, subjects: 1}
        preparation: {channels: [Fp1, Fp2, Cz]}
        conditions: [{kind: masked, name: epoch, duration: 6}, {kind: blink-free, duration: 6}]
        methods: {name: slow, label: awica}
        metrics: rrmse
    """,
    # Stops once, in its second case, when its job has written half of its file.
    "methods/slow.py": """
        import os, time
        from blinkbench import Method

        class Slow(Method):
            def clean(self, recording):
                if len(recording.data) > 3:  # the run for its key, not one of the cases
                    return recording.data / 2
                if os.path.exists("first") and not os.path.exists("waiting"):
                    os.mkdir("waiting")
                    time.sleep(600)
                os.makedirs("first", exist_ok=True)
                return recording.data / 2
    """,
}
WORDS = ["run", "s.yaml", "--cores", "2"]


def wait_until(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def kill_at(folder, sign, everything=True, meanwhile=lambda: None):
    """Start a run, and kill it when the file `sign` appears: all its processes, or the first."""
    with subprocess.Popen([sys.executable, "-m", "blinkbench", *WORDS], cwd=folder) as run:
        try:
            wait_until(lambda: (folder / sign).exists() or run.poll() is not None)
            assert run.poll() is None
            started = psutil.Process(run.pid).children(recursive=True)
            found = meanwhile()
        finally:
            run.kill()
    for process in started if everything else ():
        with suppress(psutil.NoSuchProcess):
            process.kill()
    wait_until(lambda: all(map(is_gone, started)))
    return found


def test_a_killed_run_resumes_to_the_same_scores_and_a_second_one_is_turned_away(tmp_path):
    write_files(tmp_path, FILES)
    results, logs = tmp_path / "results/s", "results/s/logs"
    for step in ("prepare", "cases"):
        kill_at(tmp_path, f"{logs}/simulator-1/{step}.log")

    second = kill_at(tmp_path, "waiting", False, lambda: cli(*WORDS, cwd=tmp_path))
    assert second.returncode == 2
    assert "Error: Another run is using" in second.stderr
    assert list(tmp_path.rglob("*.partial"))
    # As if the kill had come after the file appeared, but before the job had ended.
    (results / "work/simulator-1/methods/awica/outputs.zip").write_text("half")
    made = (results / "work/simulator-1/inputs.zip").stat().st_mtime_ns

    for job in ("score-awica", "collect"):
        kill_at(tmp_path, f"{logs}/{job}.log")
    assert cli(*WORDS, cwd=tmp_path).returncode == 0

    (results / "report.html").unlink()
    (results / "logs/paper.log").unlink()
    kill_at(tmp_path, f"{logs}/paper.log")
    plain = [sys.executable, "-m", "snakemake", "-s", ROOT / "Snakefile", "--cores", "1"]
    subprocess.run([*plain, "--config", "suite=s.yaml"], cwd=tmp_path, check=True)

    assert (results / "report.html").exists()
    assert (results / "work/simulator-1/inputs.zip").stat().st_mtime_ns == made
    assert not list(tmp_path.rglob("*.partial"))
    write_files(tmp_path / "calm", FILES | {"waiting": ""})
    with chdir(tmp_path / "calm"):
        calm = run_here("s.yaml", without=["paper"])
    scores = [pd.read_parquet(folder / "scores.parquet") for folder in (results, calm)]
    pd.testing.assert_frame_equal(*scores, check_exact=True)
