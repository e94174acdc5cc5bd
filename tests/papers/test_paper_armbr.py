"""The full suite on stand-in files, with fewer channels, conditions and seconds."""

import numpy as np
import pytest

from blinkbench.papers.selection import where
from tests.paper_checks import (
    built_in,
    check_complete,
    check_guest,
    figure_table,
    numbered,
    run_steps,
)

CHANNELS = ["Fp1", "Fp2", "Fpz", "Fz", "F3", "Cz", "Pz", "Oz"]
KEPT = ("mixed", "mixed-16", "authors", "rate-12", "train-15", "offline", "erp")
BOTH = "fig-03 fig-06 fig-07 fig-08 fig-09 fig-a11 table-3 table-a1 table-a2 table-a3"


def test_the_full_suite_runs_to_its_figures(tmp_path, monkeypatch):
    suite = built_in("paper-armbr")
    suite["conditions"] = [c for c in suite["conditions"] if c["name"] in KEPT]
    for condition in suite["conditions"]:
        if condition["kind"] == "held-out":
            condition["duration"] = 20
        if "channels" in condition:
            condition["channels"] = CHANNELS[:-2]
    for dataset in suite["datasets"]:
        dataset["subjects"] = 1
        dataset.get("preparation", suite["preparation"])["channels"] = CHANNELS
    suite["methods"].append("highpass")
    files = {"armbr-semisynthetic": (1, 15), "broderick": (1, 20), "nencki": (1, 30)}
    results = run_steps(tmp_path, monkeypatch, suite, files)

    exhibits = f"{numbered('fig-', [1, 2, 4, 5, 10, 11, 12, 13])} {BOTH} "
    exhibits += " ".join(f"{name}-authors" for name in BOTH.split())
    exhibits += " fig-a01-Subject1 fig-a01-authors-Sub1"
    check_complete(results, exhibits, ["Dzianok", "over 16 channels", "the most (the authors'"])
    compared = numbered("fig-", [6, 8, 9, 10, 11])
    check_guest(results, "highpass", f"{compared} fig-a11 table-3 table-a1 fig-a01-Subject1")

    sample = where(results, "authors").first
    errors = np.sqrt(np.mean((sample.output("ssp") - sample.truth) ** 2, axis=1))
    affected = np.isin(sample.channels, ["C29", "C16", "C17"])
    for name, rows in (("a1", slice(None)), ("a2", affected), ("a3", ~affected)):
        table = figure_table(results, f"table-{name}-authors").set_index("Metric")
        assert table.loc["RMSE (µV)", "ssp"] == pytest.approx(errors[rows].mean(), rel=1e-5)

    steps = figure_table(results, "fig-01").query("channel == 'Fp1'").groupby("panel")["µV"]
    _, kept, smoothed, clean, mixed = (values.to_numpy() for _, values in steps)
    np.testing.assert_allclose(
        np.convolve(kept, np.ones(5) / 5, "valid"), smoothed[2:-2], atol=1e-3
    )
    np.testing.assert_allclose(smoothed + clean, mixed, atol=1e-3)

    curve = figure_table(results, "fig-03").set_index("Threshold multiplier")["Δ (eq. 13)"]
    assert curve.idxmax() == pytest.approx(
        where(results, "mixed").first.diagnostics("armbr")["alpha"]
    )
    assert {"standard", "target", "distractor"} == set(
        figure_table(results, "fig-12")["series"].dropna()
    )
