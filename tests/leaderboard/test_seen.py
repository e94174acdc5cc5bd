"""Rows that were trained or developed on a board's subjects."""

import shutil
from types import SimpleNamespace

import pandas as pd
import pytest

from blinkbench import InputError
from blinkbench.base import registry
from blinkbench.leaderboard import seen
from blinkbench.pipeline.selection import select_methods
from blinkbench.pipeline.suite import MethodChoice, Suite
from blinkbench.pipeline.training import describe
from tests.helpers import write_files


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
    assert seen.marks(board)["m"] == mark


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


def test_a_copy_of_a_development_subject_is_known_under_any_name(mirror, tmp_path):
    for name, subject in {"a": "S001", "b": "S011"}.items():
        shutil.copy(mirror / f"eegmmidb/{subject}/{subject}R01.edf", tmp_path / f"{name}.edf")
    suite = Suite(datasets={"name": "mine", "local": str(tmp_path)})
    assert describe(suite, MethodChoice(name="gated-wiener"), {})["trained_on"]["mine"] == ["a.edf"]
