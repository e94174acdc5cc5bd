"""A suite on a real SLURM. To run it: .ci/one-node-slurm pytest tests/pipeline/test_slurm.py"""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress

import pandas as pd
import psutil
import pytest

from blinkbench.io.writing import write_recording
from tests.helpers import cli, write_files
from tests.recordings import recording

pytestmark = pytest.mark.skipif(
    not os.environ.get("BLINKBENCH_TEST_SLURM"), reason="needs .ci/one-node-slurm"
)

SUITE = """
    datasets: {name: simulator, subjects: 2}
    conditions: {kind: masked, duration: 10}
    methods: [kmeans-ssa]
    metrics: [rmse]
    memory_limit: 1000
"""
WITHOUT_ACCOUNTING = ("--slurm-status-command", "squeue", "--slurm-no-account")
EAGER = ("--slurm-init-seconds-before-status-checks", 1, "--seconds-between-status-checks", 1)


def listening():
    found = set()
    for process in psutil.process_iter(["name"]):
        if process.info["name"] in ("slurmctld", "slurmd", "slurmstepd", "srun", "munged"):
            with suppress(psutil.Error):
                found |= {c.laddr.ip for c in process.net_connections() if c.status == "LISTEN"}
    return found


def test_the_scores_are_those_of_a_local_run(tmp_path):
    there, here = tmp_path / "the clüster", tmp_path / "local"
    write_files(tmp_path, {"s.yaml": SUITE})
    words = ("run", "s.yaml", "--workdir", there, "--slurm", "--", *WITHOUT_ACCOUNTING, *EAGER)
    addresses = set()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(cli, *words, cwd=tmp_path)
        while not wait([running], timeout=2).done:
            addresses |= listening()
    assert running.result().returncode == 0, running.result().stderr[-3000:]
    assert addresses == {"127.0.0.1"}

    queue = ["squeue", "--states=all", "--noheader", "--format=%k|%T|%m|%l"]
    jobs = subprocess.run(queue, capture_output=True, text=True, check=True).stdout.splitlines()
    assert len(jobs) == 17  # all but the download
    assert not [job for job in jobs if "fetch" in job]
    assert {job.split("|", 2)[2] for job in jobs if "rule_clean" in job} == {"4000M|2:00:00"}

    assert cli("run", "s.yaml", "--workdir", here, "--cores", 1, cwd=tmp_path).returncode == 0
    scores = [pd.read_parquet(folder / "results/s/scores.parquet") for folder in (there, here)]
    assert "kmeans-ssa" in set(scores[0]["method"])
    pd.testing.assert_frame_equal(*scores, check_exact=True)


def test_a_study_is_cleaned_in_a_job_for_each_file(tmp_path):
    for number in range(5):
        write_recording(recording(), tmp_path / "eeg" / f"{number}.edf")
    words = "clean", "eeg", "out", "--method", "armbr", "--slurm", "--", *WITHOUT_ACCOUNTING, *EAGER
    done = cli(*words, cwd=tmp_path)
    assert done.returncode == 0, done.stderr[-3000:]
    assert "5 of 5 recordings cleaned" in done.stdout
    queue = ["squeue", "--states=all", "--noheader", "--format=%k"]
    assert subprocess.check_output(queue, text=True).count("clean_files") == 5
