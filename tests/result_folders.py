"""Result folders in format 1, made from numbers that a test chooses."""

import json

import pandas as pd

from blinkbench.base import registry
from blinkbench.core.files import write_table
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import leaderboard
from blinkbench.leaderboard.significance import significance
from blinkbench.scoring.records import REAL_COLUMNS, RUN_KEYS

CONDITIONS = ["masked", "spatial", "blink-free", "untouched"]
CONTROLS = ("none", "zero", "blank")


def result_folder(folder, outcomes, subjects=("01", "NA"), more=(), real=None, **options):
    """Write a folder, rank it, and return it.

    `outcomes` has, per method and condition, each subject's RRMSE or else its run's status.
    `more` has (metric, region, window, outcomes) for further rows of the summary. `real` has, per
    condition of real blinks and method, each subject's first values of real.csv, or status.
    """
    real = real or {}
    table = _rows(outcomes, CONDITIONS, subjects)
    measured = [_rows({m: [v] for m, v in rows.items()}, [c], subjects) for c, rows in real.items()]
    runs = pd.concat([table, *measured])
    status = [outcome if isinstance(outcome, str) else "ok" for outcome in runs["outcome"]]
    timing = options.get("seconds", {})  # by method or by condition
    seconds = runs["method"].map(timing).fillna(runs["condition"].map(timing)).fillna(0.1)
    runs = runs[RUN_KEYS].assign(status=status, reason="", seconds=seconds, warnings="")
    runs.to_csv(folder / "runs.csv", index=False)
    cases = (
        runs[RUN_KEYS[:-1]].drop_duplicates().assign(status="ok", reason="", seconds=60, sfreq=128)
    )
    channels = cases["condition"].map(options.get("channels", {})).fillna(19)
    cases.assign(
        n_channels=channels, **{"n_eog": 0, "n_events": 0} | options.get("offered", {})
    ).to_csv(folder / "cases.csv", index=False)
    summary = pd.concat(
        _rows(values, CONDITIONS, subjects).assign(metric=metric, region=region, window=window)
        for metric, region, window, values in [("rrmse", "all", "whole", outcomes), *more]
    )
    summary["value"] = pd.to_numeric(summary.pop("outcome"), errors="coerce").astype(float)
    summary.dropna().assign(undefined=options.get("undefined", 0)).to_parquet(
        folder / "summary.parquet"
    )
    if twins := [
        [*key, 1, *outcome, *[None] * (len(REAL_COLUMNS) - 1 - len(outcome))]
        for rows in measured
        for *key, outcome in rows.to_numpy()
        if not isinstance(outcome, str)
    ]:
        pd.DataFrame(twins, columns=[*RUN_KEYS, *REAL_COLUMNS]).to_csv(
            folder / "real.csv", index=False
        )
    if repeats := options.get("repeats"):
        parts = [_rows(one, CONDITIONS, subjects).assign(repeat=n) for n, one in enumerate(repeats)]
        pd.concat(parts).rename(columns={"outcome": "rrmse"}).to_csv(
            folder / "repeats.csv", index=False
        )
    kinds = dict(zip(CONDITIONS, CONDITIONS, strict=True)) | dict.fromkeys(real, "real")
    manifest = {"title": "Data & more", "simulated": options.get("simulated", False)}
    provenance = {
        "format": 1,
        "name": "made-up",
        "suite": {
            "conditions": [{"name": c, "kind": k} for c, k in kinds.items()],
            "datasets": [{"name": "d", "preparation": None}],
            "preparation": {"band": [0.1, 30], "reference": "average"},
        },
        "datasets": {"d": {"manifest": manifest, "requested": subjects, "subjects": subjects}},
        "data_hashes": {},
        "methods": {
            m: {"fidelity": _fidelity(m), "uses": options.get("uses", []), "caveats": []}
            | {"built_in": m != "mine"}
            for m in runs["method"]
        },
        "metrics": {name: one.declaration() for name, one in registry.metrics().items()},
    }
    (folder / "provenance.json").write_text(json.dumps(provenance))
    return ranked(folder)


def ranked(folder):
    """Rank the tables of a folder that has no entries."""
    write_table(folder / "leaderboard.csv", leaderboard(Results(folder)))
    write_table(folder / "statistics.csv", significance(Results(folder)))
    return Results(folder)


def _fidelity(method):
    is_ours = method in ("ours", "mine")
    return "control" if method in CONTROLS else "ours" if is_ours else "from the paper"


def _rows(outcomes, conditions, subjects):
    rows = [
        ["d", subject, f"{subject}{n}/{condition}", condition, method, outcome]
        for method, by_condition in outcomes.items()
        for condition, values in zip(conditions, by_condition, strict=False)
        for n, (subject, outcome) in enumerate(zip(subjects, values, strict=False))
    ]
    return pd.DataFrame(rows, columns=[*RUN_KEYS, "outcome"])
