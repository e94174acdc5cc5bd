import numpy as np
import pytest
from scipy import stats

from blinkbench.report import document, page
from blinkbench.report.metrics import field_tables
from tests.result_folders import result_folder

SUBJECTS = tuple("abcdefgh")


def test_the_fields_table_has_mean_sd_and_wilcoxons_test_against_the_leader(tmp_path):
    rng = np.random.default_rng(0)
    errors = {
        name: rng.uniform(low, low + 0.3, 8) for name, low in (("none", 1), ("x", 0.3), ("y", 0.2))
    }
    more = [
        (name, "all", "whole", {m: [v * n] for m, v in errors.items()})
        for n, name in enumerate(["snr", "snr_power"], 1)
    ]
    results = result_folder(tmp_path, {m: [v] for m, v in errors.items()}, SUBJECTS, more=more)
    row = field_tables(results)[0].cells.set_index("Method").loc["x"]
    x = errors["x"]
    assert row["RRMSE"] == f"{x.mean():.2f} ± {x.std(ddof=1):.2f}"
    assert row["SNR (dB)"] == f"{2 * x.mean():.1f} ± {2 * x.std(ddof=1):.1f}"
    assert float(row["p"]) == pytest.approx(stats.wilcoxon(x, errors["y"]).pvalue, abs=1e-3)
    assert float(row["Effect size"]) > 0


def test_the_terminal_shows_the_top_and_the_users_row_with_its_neighbours(tmp_path):
    outcomes = {f"m{n:02d}": [np.linspace(0.1, 0.2, 8) + n / 50] for n in range(35)}
    results = result_folder(tmp_path, outcomes | {"none": [np.ones(8)]}, SUBJECTS)
    results.methods["m20"]["built_in"] = False
    blocks = list(page.summary(results))
    assert {"m00", "m01", "m02", "m19", "m20", "m21", "none"} <= set(blocks[0].cells["Method"])
    assert len(document.terminal(blocks).splitlines()) <= 25
