"""One small suite, run once as a user would, and then looked at from every side."""

import json
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from playwright.sync_api import sync_playwright

from blinkbench.pipeline.suite import list_suites
from blinkbench.storage import archive
from blinkbench.storage.records import as_case
from tests.helpers import ROOT, cli, write_files
from tests.steps import due_jobs, run_here

FILES = {
    "tiny.yaml": """
        datasets: {name: simulator, subjects: 2}
        conditions: [{kind: masked, duration: 10}, {kind: blink-free, duration: 10}]
        methods: [{name: armbr, label: armbr-3, params: {alpha: 3}}, spy, broken]
        metrics: [rmse, worst]
    """,
    # Collects every array that its process holds.
    "methods/spy.py": """
        import gc
        import numpy as np
        from blinkbench import Method

        class Spy(Method):
            '''<script>alert(1)</script>'''

            def clean(self, recording):
                held = [a for o in gc.get_objects() for a in gc.get_referents(o)]
                held += [a for o in held if type(o) is dict for a in o.values()]
                long = [a for a in held if type(a) is np.ndarray and a.shape[-1:] == (1280,)]
                np.save(f"spied-{self.seed}", np.vstack([a for a in long if a.ndim <= 2]))
                noise = np.random.default_rng(self.seed).normal(0, 1e-6, recording.data.shape)
                return recording.data + noise
    """,
    "methods/broken.py": "raise RuntimeError('<img src=x onerror=alert(1)> | 100%')",
    "metrics/own.py": """
        from blinkbench import define_metric

        @define_metric(formula="max |error|", best=0)
        def worst(reference, estimate):
            return abs(reference - estimate).max(axis=1)
    """,
    "metrics/unfinished.py": "def (",
}


@pytest.fixture(scope="module")
def workdir(tmp_path_factory):
    folder = tmp_path_factory.mktemp("runs") / "Study #2, my wörk's"
    write_files(folder, FILES)
    return folder


@pytest.fixture(scope="module")
def first_run(workdir):
    # The user's default profile is meant for other workflows.
    write_files(workdir.parent, {"profile/config.yaml": "executor: nowhere"})
    words = ("run", workdir / "tiny.yaml", "--workdir", workdir, "--cores", 2)
    done = cli(*words, cwd=workdir.parent, SNAKEMAKE_PROFILE=workdir.parent / "profile")
    assert done.returncode == 0, done.stderr
    return done


@pytest.fixture(scope="module")
def results(workdir, first_run):
    return workdir / "results" / "tiny"


def snakemake(workdir, *arguments):
    command = [sys.executable, "-m", "snakemake", "--snakefile", ROOT / "Snakefile", *arguments]
    command += ["--config", "suite=tiny.yaml"]
    done = subprocess.run(command, cwd=workdir, capture_output=True, text=True, check=False)
    return done.returncode, done.stdout + done.stderr


def test_the_result_files(results):
    scores = pd.read_parquet(results / "scores.parquet")
    assert (
        " ".join(scores.columns)
        == "dataset subject case condition method metric channel window value"
    )
    assert set(scores["metric"]) == {"rrmse", "rmse", "seminormalized_r", "worst"}
    board = pd.read_csv(results / "leaderboard.csv").set_index("method")
    assert board["rank"].dropna().to_dict() == {"armbr-3": 1, "spy": 2}
    assert board.loc["zero", "score"] == 1
    assert board.loc["none", "damage"] == 0
    mine = scores.query("method == 'armbr-3' and condition == 'masked' and window == 'whole'")
    means = mine.groupby("metric")["value"].mean()
    assert board.loc["armbr-3", ["score", "worst"]].tolist() == pytest.approx(
        means[["rrmse", "worst"]].tolist()
    )
    assert 1 < means["rmse"] < 50  # microvolts
    provenance = json.loads((results / "provenance.json").read_text())
    assert provenance["format"] == 2
    assert provenance["methods"]["armbr-3"]["parameters"]["alpha"] == 3
    assert provenance["libraries"]["numpy"] == np.__version__
    for picture in (results / "figures").glob("*.png"):
        assert picture.with_suffix(".pdf").exists()
        assert len(pd.read_csv(picture.with_suffix(".csv")))


def test_broken_plug_ins_are_named_and_stop_nothing(first_run, results):
    runs = pd.read_csv(results / "runs.csv").set_index("method")
    assert set(runs.loc["broken", "status"]) == {"failed"}
    assert set(runs.drop("broken")["status"]) == {"ok"}
    assert "'broken' cannot be imported" in first_run.stdout
    assert "WARNING: Some methods failed: broken in 4 runs" in first_run.stdout
    assert "'unfinished' cannot be imported" in first_run.stderr
    assert first_run.stdout.count("simulated, 2 subjects") == 1
    assert str(results / "report.html") in first_run.stdout
    assert r"\<img src=x onerror=alert(1)\> \| 100%" in (results / "leaderboard.md").read_text()


def test_no_method_can_reach_the_truth(workdir, results):
    work = results / "work"
    case = as_case(
        *(next(archive.read(work / f"simulator-1/{n}.zip")) for n in ("inputs", "truths"))
    )

    def holds(rows, signal):
        return np.isclose(rows, signal, rtol=1e-5, atol=0).all(axis=1).any()

    spied = map(np.load, workdir.glob("spied-*.npy"))
    (rows,) = (rows for rows in spied if holds(rows, case.recording.data[0]))
    assert not any(holds(rows, signal) for signal in [*case.truth, case.windows["blink"]])


def test_without_a_terminal_progress_is_a_few_lines(first_run):
    assert len([line for line in first_run.stderr.splitlines() if "jobs done" in line]) <= 4
    assert len(first_run.stderr.splitlines()) <= 7


def test_a_dry_run_prints_a_few_lines_and_writes_no_result(tmp_path):
    (tmp_path / "eeg").mkdir()
    (tmp_path / "eeg/a.edf").touch()
    done = cli("run", "--data", "eeg", "--methods", "armbr", "--", "-n", cwd=tmp_path)
    lines = done.stdout.splitlines()
    assert (done.returncode, lines[0], len(lines)) == (0, "local-eeg: 18 jobs are due.", 10)
    assert lines[4].split(None, 2) == ["clean", "5", "armbr, gated-highpass, highpass, none, zero"]
    assert not (tmp_path / "results").exists()


def test_as_a_module_under_a_prefix_and_beside_a_parents_config(tmp_path):
    parent = f"""
        configfile: "parent.yaml"

        module bench:
            snakefile: {str(ROOT / "workflow/Snakefile")!r}
            config: config
            prefix: "sub"

        use rule * from bench as bench_*

        rule mine:
            input: expand(rules.bench_collect.output.runs, suite="one")
            output: "copy.csv"
            run: __import__("shutil").copy(input[0], output[0])
    """
    suite = """
        paper: armbr  # which adds no controls
        datasets: {name: simulator, subjects: 1}
        conditions: {kind: masked, duration: 10}
        methods: none
        metrics: rrmse
    """
    config = "{suite: one.yaml, samples: [a, b]}"
    write_files(tmp_path, {"Snakefile": parent, "parent.yaml": config, "one.yaml": suite})
    command = [sys.executable, "-m", "snakemake", "mine", "--cores", "2", "--force-use-threads"]
    for expected in ("Finished jobid", "Nothing to be done"):
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        assert (done.returncode, expected in done.stderr) == (0, True), done.stderr
    assert pd.read_csv(tmp_path / "copy.csv")["status"].tolist() == ["ok"]
    assert (tmp_path / "sub/results/one/entries/none/entry.json").exists()
    assert not (tmp_path / "results").exists()


def test_the_page_in_a_browser(results):
    browser_path = shutil.which("chromium") or shutil.which("google-chrome")
    if not browser_path and not os.environ.get("CI"):
        pytest.skip("needs Chromium or Chrome on PATH")
    address, requests, complaints = (results / "report.html").as_uri(), [], []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser_path).new_page(offline=True)
        page.on("request", lambda request: requests.append(request.url))
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda what: complaints.append(what))
        page.goto(address)

        def column(name):
            return page.locator(f"#leaderboard td[data-column='{name}']").all_inner_texts()

        assert "with no verdict: the tests need 6 subjects" in page.inner_text(".verdict")
        assert "broken in 4 runs" in page.inner_text(".warning")
        assert "<img src=x onerror=alert(1)>" in page.inner_text("#problems")
        assert "<script>alert(1)</script>" in page.inner_text("main")
        for descending in (False, True):
            page.click("#leaderboard button:text-is('RRMSE')")
            assert column("RRMSE") == sorted(column("RRMSE"), key=float, reverse=descending)
        page.click("#leaderboard th:has-text('Rank')")
        assert column("Rank")[:3] == ["1", "2", ""]
        page.select_option("#method", "highpass")
        assert page.locator(".choice h3:visible").inner_text() == "highpass"
        page.set_viewport_size({"width": 375, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert [url for url in requests if not url.startswith("data:")] == [address]
    assert not complaints


def test_a_second_run_does_nothing_by_either_command(workdir, results):
    made = [*results.glob("*.*"), *results.glob("figures/*"), *results.rglob("*.zip")]
    written = {path: path.stat().st_mtime_ns for path in made}
    again = cli("run", "tiny.yaml", cwd=workdir)
    assert (again.returncode, "armbr-3" in again.stdout) == (0, True)
    assert "Nothing to be done" in snakemake(workdir, "--cores", "1")[1]
    assert "report.html" in snakemake(workdir, "--dry-run", "--forceall")[1]
    assert written == {path: path.stat().st_mtime_ns for path in made}


def test_editing_a_method_reruns_only_it_and_the_reports(workdir, results):
    source = workdir / "methods" / "spy.py"
    original = source.read_text()
    source.write_text(original + "# edited\n")
    _, output = snakemake(workdir, "--dry-run")
    source.write_text(original)
    logs = {name.rpartition("/")[2] for name in re.findall(r"log: (.+)\.log", output)}
    assert logs == {"clean-spy", "score-spy", "collect", "rank", "report"}


def test_prepared_recordings_are_deleted_and_yet_a_change_to_them_is_noticed(
    workdir, results, monkeypatch
):
    monkeypatch.chdir(workdir)
    assert not list(results.rglob("prepared.zip"))
    write_files(workdir, {"tiny.yaml": FILES["tiny.yaml"] + "    preparation: {sfreq: 100}"})
    steps = {job.step for job in due_jobs("tiny.yaml")}
    write_files(workdir, {"tiny.yaml": FILES["tiny.yaml"]})
    assert steps == {"prepare", "cases", "clean", "oracle", "score", "collect", "rank", "report"}
    assert not due_jobs("tiny.yaml")


def test_cores_and_batches_do_not_change_the_scores(workdir, results, monkeypatch):
    suite = FILES["tiny.yaml"].replace("subjects: 2", "subjects: [2]")
    write_files(workdir, {"second.yaml": suite + "    paper: armbr  # which adds no controls"})
    monkeypatch.chdir(workdir)
    alone = run_here("second.yaml", without=["paper"], only=["spy"], cores=2)
    expected = pd.read_parquet(results / "scores.parquet").query(
        "method == 'spy' and subject == 'sim002'"
    )
    pd.testing.assert_frame_equal(
        pd.read_parquet(alone / "scores.parquet"), expected.reset_index(drop=True), check_exact=True
    )


def test_a_run_leaves_a_checkout_clean(results):
    if not (ROOT / ".git").exists():
        pytest.skip("needs a git checkout")
    written = [path.relative_to(results).as_posix() for path in results.rglob("*.*")]
    paths = {f"results/{suite}/{path}" for suite in list_suites() for path in written}
    paths |= {"results/.lock", ".snakemake/log"}
    command = ["git", "check-ignore", "--stdin", "-z"]  # it names no file that is committed
    ignored = subprocess.run(
        command, cwd=ROOT, input="\0".join(paths).encode(), capture_output=True, check=True
    )
    assert set(ignored.stdout.decode().split("\0")[:-1]) == paths


def test_snakemakes_lint_finds_nothing(workdir):
    assert snakemake(workdir, "--lint", "text")[0] == 0


@pytest.mark.parametrize(
    ("suite", "status", "message"),
    [
        ("datasets: simulator\nmethod: armbr", 2, "Did you mean 'methods'?"),
        ("datasets: eeglab-sample\nmethods: []", 1, "SHA-256"),
    ],
)
def test_what_stops_a_run_is_one_plain_message(tmp_path, suite, status, message):
    damaged = {f"mirror/eeglab-sample/eeglab_data.{kind}": "damaged" for kind in ("set", "fdt")}
    write_files(tmp_path, {"bad.yaml": suite} | damaged)
    done = cli("run", "bad.yaml", "--workdir", "work", cwd=tmp_path, BLINKBENCH_MIRROR="mirror")
    assert done.returncode == status
    assert message in done.stderr
    assert "Traceback" not in done.stderr
