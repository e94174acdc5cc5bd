"""A method that remembers gains nothing, in whatever order its cases come."""

import pandas as pd
import pytest
import yaml

from tests.helpers import write_files
from tests.runner.test_runner import REMEMBERING
from tests.steps import run_here

CONDITIONS = [
    {"kind": "blink-free", "duration": 10},
    {"kind": "masked", "duration": 10},
    {"kind": "masked", "name": "doubled", "duration": 10, "strength": 2},
]


@pytest.mark.parametrize("order", [1, -1], ids=["truth first", "truth last"])
def test_a_remembering_plug_in_scores_as_no_cleaning_does(tmp_path, monkeypatch, order):
    suite = {
        "paper": "armbr",  # which adds no controls
        "datasets": {"name": "simulator", "subjects": 1},
        "conditions": CONDITIONS[::order],
        "methods": ["remembering", "none"],
        "metrics": "rrmse",
    }
    write_files(tmp_path, {"s.yaml": yaml.safe_dump(suite), "methods/remembering.py": REMEMBERING})
    monkeypatch.chdir(tmp_path)
    scores = pd.read_parquet(run_here("s.yaml", without=["paper"]) / "scores.parquet")
    table = scores.query("metric == 'rrmse'").pivot_table("value", "condition", "method")
    assert table.loc["masked", "none"] > 0.1
    assert table["remembering"].tolist() == table["none"].tolist()
