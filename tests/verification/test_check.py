"""The gate against edits of a copy of the package, with the committed baseline."""

import shutil
from unittest.mock import Mock
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

from blinkbench import InputError
from blinkbench.base import registry
from blinkbench.cli import main
from blinkbench.runner.outcome import Outcome
from blinkbench.verification.baseline import KEYS, Baseline, read_baselines
from blinkbench.verification.changes import changes_from, summary
from tests.helpers import ROOT, cli, copy_of_package, edit, write_files


@pytest.fixture
def package(tmp_path):
    shutil.copytree(ROOT / "results" / "baseline", tmp_path / "results" / "baseline")
    return copy_of_package(tmp_path / "site")


def check(tmp_path):
    done = cli("check", "--methods", "armbr", cwd=tmp_path, PYTHONPATH=tmp_path / "site")
    assert "Traceback" not in done.stderr
    junit = ElementTree.parse(tmp_path / "results/check/junit.xml").find("testsuite")
    assert int(junit.get("failures")) == done.returncode
    return done.returncode, (tmp_path / "results/check/check.md").read_text()


def test_an_unchanged_copy_passes(tmp_path, package):
    assert check(tmp_path)[0] == 0


@pytest.mark.parametrize(
    ("file", "old", "new", "row"),
    [
        (
            "methods/_bases.py",
            "return self.filter_.apply(",
            "return 0.98 * self.filter_.apply(",
            "| worse | real_error | real |",
        ),
        (
            "metrics/error.py",
            "return 10 * np.log10",
            "return 20 * np.log10",
            "| better | snr | spatial |",
        ),
        ("cases/mixers.py", "_TAPER_SECONDS = 0.5", "_TAPER_SECONDS = 0.3", "| rrmse | spatial |"),
        ("cases/injection.py", "(0.25, 0.55)", "(0.1, 0.2)", "| erp_kept | real |"),
    ],
    ids=["output", "metric", "mixer", "events"],
)
def test_an_edit_is_caught(tmp_path, package, file, old, new, row):
    edit(package / file, old, new)
    status, table = check(tmp_path)
    assert status == 1
    assert row in table


def test_a_removed_method_is_caught(tmp_path, package):
    (package / "methods" / "armbr.py").unlink()
    status, table = check(tmp_path)
    assert (status, "| armbr | method removed |" in table) == (1, True)


def test_a_users_own_method_from_first_baseline_to_new_failure(tmp_path, capsys):
    def run(*more):
        return main(["check", "--methods", "mine", "--workdir", str(tmp_path), *more])

    assert main(["new-method", "mine", "--workdir", str(tmp_path)]) == 0
    assert run() == 2
    assert run("--accept") == 0
    assert "Accepted the scores of mine." in capsys.readouterr().out
    accepted = (tmp_path / "results/baseline/mine.yaml").read_text()
    edit(tmp_path / "methods/mine.py", "return recording.data -", "return 1 / 0 -")
    assert run() == 1
    assert "failed: ZeroDivisionError" in capsys.readouterr().out
    assert run("--accept") == 1
    assert (tmp_path / "results/baseline/mine.yaml").read_text() == accepted


def measured(**scores):
    return pd.Series({(name, "c"): float(value) for name, value in scores.items()}).rename_axis(
        KEYS
    )


def accepted(found, perturb=None, old=None):
    old = old or Baseline(format=3, status={}, scores={})
    return old.accepting({"c": "ok"}, found, lambda seed, _: perturb(seed) if perturb else found)


def changes(baseline, found):
    return list(changes_from(baseline, "m", {"c": Outcome("ok")}, found, registry.metrics()))


def test_tolerance_follows_measured_sensitivity_and_values_that_hold_are_kept():
    first = accepted(
        measured(rrmse=0.5, cc=0.9), lambda seed: measured(rrmse=0.5 + 0.002 * (-1) ** seed, cc=0.9)
    )
    assert first.scores == {"rrmse": {"c": (0.5, 0.006)}, "cc": {"c": (0.9, 5e-4)}}
    moved = accepted(measured(rrmse=0.505, cc=0.8), old=first)
    assert moved.scores == first.scores | {"cc": {"c": (0.8, 5e-4)}}


@pytest.mark.parametrize(("step", "runs"), [(1e-7, 4), (1e-3, 12)])
def test_only_a_method_that_rounding_moves_is_perturbed_often(step, runs):
    perturb = Mock(side_effect=lambda seed: measured(rrmse=0.5 + step * seed))
    accepted(measured(rrmse=0.5), perturb)
    assert perturb.call_count == runs


def test_every_committed_baseline_would_catch_a_score_that_is_5_percent_worse():
    for method, baseline in read_baselines(ROOT / "results/baseline").items():
        if scores := baseline.scores.get("rrmse"):
            assert any(scores[c][1] < 0.05 * scores[c][0] for c in ("masked", "spatial")), method
    assert "false_positive_rate" in read_baselines(ROOT / "results/baseline")["kmeans-ssa"].scores


def test_missing_new_and_undefined_rows_count():
    before = measured(rrmse=0.5, cc=0.9, snr=np.inf, rmse=2)
    after = measured(rrmse=np.nan, snr=np.inf, rmse=3, spearman=1)
    assert {c.metric: c.verdict for c in changes(accepted(before), after)} == {
        "rrmse": "undefined now",
        "cc": "row missing",
        "rmse": "worse",
        "spearman": "not in the baseline",
    }


def test_a_failure_leads_with_the_main_scores_and_sums_up_the_rest():
    before = measured(cc=0.9, rmse=2, snr=5, rrmse=0.5, erp_kept=0.95, real_error=0.4)
    after = measured(cc=0.8, rmse=3, snr=6, rrmse=0.4, erp_kept=1.1, real_error=0.5)
    _, table, rest = summary({"m": changes(accepted(before), after)})
    assert list(zip(table.cells["Metric"], table.cells["Verdict"], strict=True)) == [
        ("real_error", "worse"),
        ("erp_kept", "worse"),
        ("rrmse", "better"),
    ]
    assert rest.sentences == ["Other values of m: 2 worse, 1 better, in cc, rmse, snr."]


def test_format_1_stays_readable_and_a_damaged_file_is_named(tmp_path):
    text = "format: 1\nstatus: {c: ok}\nscores:\n  snr: {c: .inf, tolerance: 0.1}\n"
    write_files(tmp_path, {"m.yaml": text})
    old = read_baselines(tmp_path)["m"]
    assert old.scores == {"snr": {"c": (np.inf, 0.1)}}
    now = measured(snr=np.inf, spectral_error=1, rmse=1)
    assert [change.metric for change in changes(old, now)] == ["spectral_error", "rmse"]
    (migrated := accepted(now, old=old)).write(tmp_path / "m.yaml")
    assert read_baselines(tmp_path) == {"m": migrated}
    assert (migrated.format, migrated.scores["snr"]) == (4, old.scores["snr"])
    write_files(tmp_path, {"m.yaml": text.replace("0.1", ".inf")})
    with pytest.raises(InputError, match=r"m\.yaml.*finite tolerance"):
        read_baselines(tmp_path)
