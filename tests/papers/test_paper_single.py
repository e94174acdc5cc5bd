"""The full suites of k-means SSA and CWT-Tucker on stand-in files, and where verdicts come from."""

import numpy as np
import pytest

from blinkbench.papers.claims import PUBLISHED, Claim, Origin, digest, judge_all
from blinkbench.papers.rules import Finding
from blinkbench.papers.selection import where
from tests.paper_checks import (
    built_in,
    check_complete,
    check_guest,
    figure_table,
    numbered,
    run_steps,
)


def test_kmeans_ssa_runs_to_its_figures(tmp_path, monkeypatch):
    suite = built_in("paper-kmeans-ssa") | {"datasets": [{"name": "erpbci", "subjects": 1}]}
    for condition in suite["conditions"]:
        condition |= {"duration": 4, "stretches": 1} | {k: 1 for k in ["donors"] if k in condition}
    suite["methods"][2] = {"name": "eemd-ica", "params": {"ensemble": 5}}
    suite["methods"].append("highpass")
    results = run_steps(tmp_path, monkeypatch, suite, {"erpbci": (1, 20)})
    claims = check_complete(results, f"{numbered('fig-', range(1, 8))} table-1 table-2 clustering")
    assert claims["place"].value_counts()["table 1"] == 5 * 5 * 2
    check_guest(results, "highpass", "fig-03 fig-04 fig-06 fig-07 table-1 table-2")
    ratios = figure_table(results, "table-2").set_index(["Method", "Band (Hz)"])
    assert ratios.loc[("ssa-ica", "12-30"), "Ratio printed"] == pytest.approx(0.0815 / 19.6776)

    sample = where(results, "p=0.75").first
    artifact, removed = sample.input - sample.truth, sample.input - sample.output("ssa-ica")
    row = figure_table(results, "table-1").set_index(["Method", "p"]).loc["ssa-ica", 0.75]
    expected = 100 * np.linalg.norm(artifact - removed) / np.linalg.norm(artifact)
    assert (row["RRMSE"], row["RRMSE printed"]) == pytest.approx((expected, 41.8371), rel=1e-5)

    steps = figure_table(results, "fig-02").groupby(["panel", "Time (s)"])["µV"].sum()
    np.testing.assert_allclose(steps["Each cluster's signal"], steps["Mixture"], atol=1e-3)


@pytest.fixture(scope="module")
def tucker(tmp_path_factory):
    suite = built_in("paper-cwt-tucker")
    suite["datasets"][0]["subjects"] = 2
    suite["preparation"] = {"channels": ["Fp1", "Fp2", "F3", "C3", "P3", "O1"]}
    for method in suite["methods"]:
        method["sweep"] = {"threshold": [1.2, 1.5], "seed": [0, 1]}
    suite["methods"] += ["none", "zero"]
    with pytest.MonkeyPatch.context() as patch:
        return run_steps(tmp_path_factory.mktemp("tucker"), patch, suite, {"eegmmidb": (2, 20)})


def test_cwt_tucker_runs_to_its_figures(tucker):
    check_complete(tucker, f"{numbered('fig-', [3, 4, 5])} each-subject fig-05-none fig-05-zero")
    check_guest(tucker, "zero", "fig-03")
    errors = [
        np.mean((sample.output(f"awica+threshold=1.2+seed={seed}") - sample.truth) ** 2)
        for sample in where(tucker, "epoch")
        for seed in (0, 1)
    ]
    table = figure_table(tucker, "fig-03").set_index(["series", "Threshold"])
    drawn = table["Mean square error (µV²)"].to_dict()["awica", 1.2]
    assert drawn == pytest.approx(np.mean(errors), rel=1e-5)


@pytest.mark.parametrize("control", ["none", "zero"])
def test_a_control_in_a_methods_place_scores_as_it_does_when_it_is_run(tucker, control):
    label, other = "awica+threshold=1.2+seed=0", "cwt-tucker+threshold=1.2+seed=0"
    cases = where(tucker, "epoch")
    replaced = cases.replacing("awica+*", control)
    now = replaced.by_subject(replaced.scores("rmse", "blink"), [label, other])
    run = cases.by_subject(cases.scores("rmse", "blink"), [control, other, label])
    np.testing.assert_allclose(now, run[[control, other]], rtol=1e-5)
    assert not np.allclose(now[label], run[label])
    np.testing.assert_allclose(replaced.first.output(label), cases.first.output(control), atol=1e-4)


@pytest.mark.parametrize(
    ("praises", "counted"), [(True, "holds for a control too"), (False, "holds")]
)
def test_praise_that_a_flat_line_earns_too_is_counted_apart(tucker, praises, counted):
    label = "awica+threshold=1.2+seed=0"

    def is_smaller(cases):
        return Finding("", "", cases.first.output(label).std() < 0.999 * cases.first.input.std())

    claim = Claim("", "", "", Origin(""), where(tucker, "epoch"), is_smaller, "awica+*", praises)
    row = judge_all("", [claim])[0].iloc[0]
    assert (row["verdict"], row["also_holds_for"]) == ("holds on other data", "zero")
    assert row["counted_as"] == counted


@pytest.mark.parametrize(
    ("stand_in", "voucher", "origin", "expected"),
    [
        (False, "manifest", Origin("", "eegmmidb", 2), "reproduced"),
        (False, "publisher", Origin("", "eegmmidb", 2), "reproduced"),
        (True, "manifest", Origin("", "eegmmidb", 2), "holds on other data"),
        (False, "mirror", Origin("", "eegmmidb", 2), "holds on other data"),
        (False, "owner", Origin("", "eegmmidb", 2), "holds on other data"),
        (False, "nobody", Origin("", "eegmmidb", 2), "holds on other data"),
        (False, "manifest", Origin("", "eegmmidb", 3), "holds on other data"),
        (False, "manifest", Origin("", "eegmmidb", 2, judged=3), "holds on other data"),
        (False, "manifest", Origin("", "erpbci", 2), "holds on other data"),
        (False, "manifest", Origin("private"), "holds on other data"),
    ],
)
def test_reproducing_takes_all_of_the_publishers_own_files(
    tucker, monkeypatch, stand_in, voucher, origin, expected
):
    manifest = tucker.provenance["datasets"]["eegmmidb"]["manifest"]
    monkeypatch.setitem(manifest, "stand_in", stand_in)
    monkeypatch.setitem(manifest, "simulated", False)
    monkeypatch.setitem(
        next(iter(tucker.provenance["data_hashes"].values())), "vouched_by", voucher
    )
    claim = Claim("", "", "", origin, where(tucker, "epoch"), lambda _: Finding("", "", True, n=2))

    def verdict():
        return judge_all("", [claim])[0]["verdict"][0]

    assert verdict() == expected.replace("reproduced", "holds under another protocol")
    own = digest(tucker.provenance["suite"], list(tucker.methods), "eegmmidb")
    monkeypatch.setitem(PUBLISHED, ("cwt-tucker", "eegmmidb"), own)
    assert verdict() == expected
