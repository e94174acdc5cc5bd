"""Runs a paper's suite step by step in this process, on stand-in files."""

import json
from pathlib import Path
from types import SimpleNamespace

import pandas as pd
import yaml

from blinkbench.evaluation import worker
from blinkbench.evaluation.results import read_table
from blinkbench.pipeline import job, plan
from blinkbench.pipeline.suite import find_suite
from blinkbench.report.papers.study import Study
from tests.standins import lay_out

_COLLECTED = "provenance.json cases.csv runs.csv scores.parquet summary.parquet waveforms.parquet"


def built_in(name):
    return yaml.safe_load(find_suite(name).read_text(encoding="utf-8"))


def run_steps(folder, monkeypatch, suite, stand_ins):
    """Run `suite`, a dictionary, on `stand_ins`: (subjects, seconds) by dataset."""
    for name, (subjects, seconds) in stand_ins.items():
        for variable, value in lay_out(folder, {name: subjects}, seconds).items():
            monkeypatch.setenv(variable, value)
    monkeypatch.chdir(folder)
    monkeypatch.setattr(plan, "fingerprint", lambda *modules: "")
    # Starting a process for each method would take longer than the methods do.
    monkeypatch.setattr(worker.Worker, "run", _run_here)
    Path("suite.yaml").write_text(yaml.safe_dump(suite, sort_keys=False))
    planned = plan.Plan({"suite": "suite.yaml"})
    results = folder / planned.folder

    def step(rule, inputs, place, outputs, **wildcards):
        paths = [place / name for name in outputs.split()]
        description = getattr(planned, rule)(SimpleNamespace(**wildcards))
        assert json.loads(description)["step"] == rule
        job.main(description, *map(str, [*inputs, "--", *paths]))
        return paths

    pieces, stored = [], []
    for batch in planned.batches:
        work = results / "work" / batch
        hashes = step("fetch", [], work, "hashes.json", batch=batch)
        prepared = step("prepare", hashes, work, "prepared.zip", batch=batch)
        cases = step("cases", prepared, work, "inputs.zip truths.zip cases.json", batch=batch)
        pieces += [*hashes, cases[2]]
        stored += cases
        for label in planned.methods:
            place = work / "methods" / label
            outputs = step("clean", cases[:1], place, "outputs.zip", method=label)
            tables = "runs.parquet scores.parquet summary.parquet waveforms.parquet"
            pieces += step("score", cases[:2] + outputs, place, tables, method=label)
            stored += outputs
    collected = step("collect", pieces, results, _COLLECTED)
    if suite.get("paper"):
        step("paper", collected + stored, results, "report.html claims.csv statistics.csv figures")
    return Study(results, stored)


def _run_here(self, recording, params, training=None):
    return worker._attempt(self._method, recording, params, training)


def check_complete(study, exhibits, not_run=()):
    """Every exhibit is there in three forms, and every claim but `not_run` was judged."""
    assert set(study.runs["status"]) <= {"ok", "skipped"}
    assert set(study.cases["status"]) == {"ok"}
    expected = {f"{name}.{kind}" for name in exhibits.split() for kind in ("csv", "pdf", "png")}
    assert {path.name for path in (study.folder / "figures").iterdir()} == expected
    claims = read_table(study.folder / "claims.csv")
    assert claims["claim"].is_unique
    left = claims["verdict"] == "not run"
    assert [any(word in text for word in not_run) for text in claims["claim"]] == left.tolist()
    assert not claims["verdict"].str.contains("reproduced").any()
    assert claims.loc[~left, "dataset"].str.contains("stand-in").all()
    page = (study.folder / "report.html").read_text(encoding="utf-8")
    assert page.count('<td data-column="Verdict">') == len(claims)
    return claims.set_index("claim")


def figure_table(study, name):
    return pd.read_csv(study.folder / "figures" / f"{name}.csv", low_memory=False)


def numbered(prefix, numbers):
    return " ".join(f"{prefix}{number:02d}" for number in numbers)
