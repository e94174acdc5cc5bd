"""The gate against edits of a copy of the package, with the committed baseline."""

import shutil
from xml.etree import ElementTree

import numpy as np
import pytest

from blinkbench import InputError
from blinkbench.base import registry
from blinkbench.cli import main
from blinkbench.verification import reports
from blinkbench.verification.baseline import derive, nudges, read_baselines, write_baseline
from blinkbench.verification.differences import differences
from blinkbench.verification.measure import Measurement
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
            "methods/armbr.py",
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


def measurement(**scores):
    return Measurement({"c": "ok"}, {}, {name: {"c": value} for name, value in scores.items()})


def test_tolerance_follows_measured_sensitivity_and_values_that_hold_are_kept():
    nudged = [measurement(rrmse=value, cc=0.9) for value in (0.501, 0.502)]
    first = derive(measurement(rrmse=0.5, cc=0.9), nudged, None)
    assert first.scores == {"rrmse": {"c": (0.501, 0.006)}, "cc": {"c": (0.9, 5e-4)}}
    moved = measurement(rrmse=0.505, cc=0.8)
    assert derive(moved, [moved], first).scores == first.scores | {"cc": {"c": (0.8, 5e-4)}}


def test_only_a_method_that_rounding_moves_is_nudged_often():
    start = measurement(rrmse=0.5)
    assert len(nudges(start, lambda seed: measurement(rrmse=0.5 + 1e-7 * seed))) == 4
    assert len(nudges(start, lambda seed: measurement(rrmse=0.5 + 1e-3 * seed))) == 12


def test_every_committed_baseline_would_catch_a_score_that_is_5_percent_worse():
    for method, baseline in read_baselines(ROOT / "results/baseline").items():
        if scores := baseline.scores.get("rrmse"):
            assert any(
                not scores[c].allows(1.05 * scores[c].value) for c in ("masked", "spatial")
            ), method
    assert "false_positive_rate" in read_baselines(ROOT / "results/baseline")["kmeans-ssa"].scores


def test_missing_new_and_undefined_rows_count():
    before = measurement(rrmse=0.5, cc=0.9, snr=np.inf, rmse=2)
    after = measurement(rrmse=np.nan, snr=np.inf, rmse=3, spearman=1)
    changes = differences("m", derive(before, [before], None), after, registry.metrics())
    assert {c.metric: c.verdict for c in changes} == {
        "rrmse": "undefined now",
        "cc": "row missing",
        "rmse": "worse",
        "spearman": "not in the baseline",
    }


def test_a_failure_leads_with_the_main_scores_and_sums_up_the_rest():
    before = measurement(cc=0.9, rmse=2, snr=5, rrmse=0.5, erp_kept=0.95, real_error=0.4)
    after = measurement(cc=0.8, rmse=3, snr=6, rrmse=0.4, erp_kept=1.1, real_error=0.5)
    changes = {"m": list(differences("m", derive(before, [], None), after, registry.metrics()))}
    assert [(row.metric, row.verdict) for row in reports.main_rows(changes)] == [
        ("real_error", "worse"),
        ("erp_kept", "worse"),
        ("rrmse", "better"),
    ]
    assert reports.the_rest(changes) == ["Other values of m: 2 worse, 1 better, in cc, rmse, snr."]


def test_format_1_stays_readable_and_a_damaged_file_is_named(tmp_path):
    text = "format: 1\nstatus: {c: ok}\nscores:\n  snr: {c: .inf, tolerance: 0.1}\n"
    write_files(tmp_path, {"m.yaml": text})
    old = read_baselines(tmp_path)["m"]
    assert old.scores == {"snr": {"c": (np.inf, 0.1)}}
    now = measurement(snr=np.inf, spectral_error=1, rmse=1)
    assert [change.metric for change in differences("m", old, now, registry.metrics())] == ["rmse"]
    write_baseline(tmp_path / "m.yaml", migrated := derive(now, [], old))
    assert read_baselines(tmp_path) == {"m": migrated}
    assert (migrated.format, migrated.scores["snr"]) == (3, old.scores["snr"])
    write_files(tmp_path, {"m.yaml": text.replace("0.1", ".inf")})
    with pytest.raises(InputError, match=r"m\.yaml.*finite tolerance"):
        read_baselines(tmp_path)
