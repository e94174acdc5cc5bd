"""Both full suites on stand-in files of OSF's layout, with one short session."""

import numpy as np
import pytest
from scipy import stats

from blinkbench.papers.selection import where
from tests.paper_checks import (
    built_in,
    check_complete,
    check_guest,
    figure_table,
    numbered,
    run_steps,
)
from tests.standins import layouts

SESSION = "study01_p01"


def shortened(name):
    suite = built_in(name)
    suite["datasets"][0]["subjects"] = 1
    suite["conditions"][0]["rest_limit"] = 200  # the simulated EEG is never under 50 uV for 8 s
    suite["methods"].append("highpass")
    return suite


def test_specter_runs_to_its_figures(tmp_path, monkeypatch):
    suite = shortened("paper-specter")
    suite["preparation"]["channels"] = ["Fp1", "Fp2", "Fz", "F7", "F8", "C3", "P3", "O1"]
    suite["methods"][0]["by_subject"] = {SESSION: {"select": [1]}}
    for condition in suite["conditions"][1:]:
        condition |= {"duration": condition["duration"] * 0.4, "blinks": 8}
    results = run_steps(tmp_path, monkeypatch, suite, {"osf-eye": (1, 64)})
    exhibits = f"{numbered('fig-', range(2, 25))} {numbered('fig-a', range(25, 30))}"
    check_complete(
        results, f"{exhibits} fig-b30 fig-b31 table-2 band-power-tests components-{SESSION}"
    )
    compared = numbered("fig-", [12, 13, 14, *range(16, 25)])
    check_guest(results, "highpass", f"{compared} band-power-tests")

    sample = where(results, "trials").first
    assert sample.channels[:2] == ("AF3", "AF4")
    assert np.flatnonzero(sample.diagnostics("specter")["selected"]).tolist() == [1]
    assert figure_table(results, "table-2")["By eye"].tolist() == [1]

    # The first block is a rest, a blink, a horizontal and a rest trial.
    second = slice(1600, 3200)
    outputs = (sample.output(label)[0, second] for label in ("specter", "ica-adjust"))
    drawn = figure_table(results, "fig-15").set_index("electrode")["Spearman"]
    assert drawn["Fp1"] == pytest.approx(stats.spearmanr(*outputs).statistic, abs=1e-6)


def test_specter2_runs_to_its_figures(tmp_path, monkeypatch):
    suite = shortened("paper-specter2")
    suite["preparation"]["channels"] = ["Fp1", "Fp2", "C3", "O1"]
    suite["datasets"][0]["subjects"] = sessions = [SESSION, "study04_p03"]
    results = run_steps(tmp_path, monkeypatch, suite, {"osf-eye": (sessions, 64)})
    first, second = where(results, "trials")
    assert (first.sfreq, second.sfreq) == (200, 100)
    names = list(layouts.osf_rows(SESSION)[1])
    recorded = np.fromfile(tmp_path / f"mirror/osf-eye/study01/{SESSION}_prep.fdt", "<f4")
    unfiltered = recorded.reshape(-1, len(names))[:1500, names.index("AF3")]
    np.testing.assert_allclose(first.input[0, :1500], unfiltered, atol=1e-3)
    check_complete(results, "fig-01 fig-02 fig-03 dtw-tests")
    check_guest(results, "highpass", "fig-01 fig-02 fig-03 dtw-tests")
    flips = figure_table(results, "fig-02").groupby("series")[
        "Share of intervals with the wrong sign"
    ]
    assert 0.3 < flips.mean()["specter"] < 0.7
    assert flips.mean()["specter2"] < 0.1
