"""Rows that were trained or developed on a board's subjects, and the ranking without those."""

from types import SimpleNamespace

import pandas as pd
import pytest

from blinkbench import InputError
from blinkbench.base import registry
from blinkbench.leaderboard import unseen
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.leaderboard.rows import rankings
from blinkbench.pipeline.selection import select_methods
from blinkbench.pipeline.suite import Suite
from tests.helpers import write_files
from tests.result_folders import result_folder


@pytest.mark.parametrize(
    ("dataset", "trained_on", "mark"),
    [
        ("eegmmidb-rest", {"eegmmidb": ["S001", "S050"]}, "1 of these 2"),
        ("eegmmidb", {"eegmmidb-lab": "all"}, "2 of these 2"),
        ("broderick", {"broderick-openneuro": ["sub-001"]}, "2 of these 2"),
        ("klados", {"eegmmidb": "all", "a clinic's": "all"}, "other people"),
        ("klados", "unknown", "unknown"),
        ("klados", {}, ""),
    ],
)
def test_a_row_is_marked_by_whom_it_has_seen_in_any_set_of_the_same_subjects(
    dataset, trained_on, mark
):
    runs = pd.DataFrame({"dataset": dataset, "subject": ["S001", "S002"]})
    board = SimpleNamespace(runs=runs, methods={"m": {"trained_on": trained_on}})
    assert unseen.marks(board)["m"] == mark


def test_all_rows_are_ranked_on_the_subjects_whom_none_has_seen(tmp_path):
    errors = {"a": (1, 3, 1, 3), "b": (2, 2, 9, 2), "c": (5, 6, 7, 8), "none": (9, 9, 9, 9)}
    outcomes = {name: [row] * 3 for name, row in errors.items()}
    results = result_folder(tmp_path, outcomes, subjects=("S1", "S2", "S3", "S4"))
    assert unseen.on_unseen_subjects(results, rankings(results)).empty
    results.methods["a"]["trained_on"], results.methods["c"]["trained_on"] = (
        {"d": ["S1"]},
        {"d": ["S3"]},
    )
    rest = unseen.on_unseen_subjects(results, rankings(results)).set_index("method")[:3]
    assert rest[["score", "score_rank", "score_subjects"]].to_numpy().tolist() == [
        [3, 2, 2],
        [2, 1, 2],
        [7, 3, 2],
    ]
    results.methods["b"]["trained_on"] = {"d": "all"}
    assert unseen.on_unseen_subjects(results, rankings(results)).empty


def test_the_noise_of_those_left_out_makes_nothing_undetermined():
    table = pd.DataFrame({"a": [0.2, 0.2]}, [("d", "noisy"), ("d", "quiet")])
    whole = Ranking(table, ["a"], noise=table.assign(a=[5, 0.01]))
    assert (whole.order, unseen.among(whole, lambda one: one[1] == "quiet").order) == ([], ["a"])


def test_a_misspelt_person_is_refused_and_a_misspelt_dataset_is_named(tmp_path, caplog):
    def select(declaration):
        source = f"from blinkbench import Method\nclass Mine(Method):\n  trained_on = {declaration}"
        write_files(tmp_path / declaration[2], {"methods/mine.py": source})
        registry.use_workdir(tmp_path / declaration[2])
        select_methods(Suite(datasets="simulator", methods="mine"))

    with pytest.raises(InputError, match=r"trained_on of mine.*Did you mean 'S001'"):
        select("{'eegmmidb': ['s001']}")
    select("('EEGMMIDB',)")
    assert "Is that eegmmidb?" in caplog.text


@pytest.mark.parametrize(
    ("declaration", "key", "found"),
    [
        ("{'eegmmidb'}", "trained_on", {"eegmmidb": "all"}),
        ("'Unknown'", "trained_on", "unknown"),
        ("{'eegmmidb': 'S001'}", "trained_on", {"eegmmidb": ["S001"]}),
        (
            "{'eegmmidb': None}",
            "error",
            "The trained_on of mine needs a list of subjects, or 'all'.",
        ),
    ],
)
def test_a_declaration_is_read_as_it_was_meant(tmp_path, declaration, key, found):
    source = f"from blinkbench import Method\nclass Mine(Method):\n  trained_on = {declaration}"
    write_files(tmp_path, {"methods/mine.py": source})
    registry.use_workdir(tmp_path)
    assert registry.describe_method("mine")[key] == found
