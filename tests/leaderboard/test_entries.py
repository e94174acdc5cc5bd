"""Entries that were made apart, moved and merged give the board of one run."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

from blinkbench import InputError
from blinkbench.leaderboard.entry import TABLES, Entry, Recipe
from blinkbench.leaderboard.files import read_table
from blinkbench.pipeline.steps.results import run_rank
from blinkbench.verification.verify import _claims
from tests.helpers import ROOT, edit, write_files
from tests.steps import run_here

FILES = ["entry.json", *TABLES]
SUITE = """
    datasets: {{name: simulator, subjects: 2}}
    preparation: {{channels: [Fp1, Fp2, Cz]}}
    conditions: [{{kind: masked, duration: 10}}, {{kind: blink-free, duration: 10}}]
    methods: [{}]
    metrics: rrmse
    batch_size: {}
"""


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("entries"))
        patch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none",))
        write_files(Path(), {"a.yaml": SUITE.format("zero", 1), "b.yaml": SUITE.format("zero", 2)})
        return run_here("a.yaml"), run_here("b.yaml", without=["collect", "rank"])


@pytest.fixture
def entries(runs, tmp_path):
    chosen = zip(runs[::-1], ("zero", "none"), strict=True)
    return [shutil.copytree(run / "entries" / name, tmp_path / name) for run, name in chosen]


def ranked(entries):
    table = entries[0].with_name("leaderboard.csv")
    run_rank(
        entries=entries,
        ranks=table,
        tests=table.with_name("t.csv"),
    )
    return read_table(table).drop(columns="seconds")


def test_entries_of_two_runs_rank_as_those_of_one(runs, entries):
    expected = read_table(runs[0] / "leaderboard.csv").drop(columns="seconds")
    pd.testing.assert_frame_equal(ranked(entries), expected)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"protocol": ', '"protocol": 9', "recipes differ in protocol"),
        ('"sfreq": 128', '"sfreq": 256', "differ in datasets.simulator.preparation.sfreq"),
        ("simulator/sim002", "simulator/sim003", "sessions.simulator/sim003"),
        ('"format": 1', '"format": 2', "Upgrade"),
        ('"made_with"', '"other"', "made_with: Field required"),
        ('"recipe": {', '"recipe": ', "Cannot read the entry"),
        ('"zero": {', '"none": {', "both have a row named none"),
    ],
)
def test_what_cannot_stand_on_one_board_is_refused(entries, old, new, message):
    edit(entries[0] / "entry.json", old, new)
    with pytest.raises(InputError, match=message):
        ranked(entries)


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("kept", [None, 0, -40])
def test_a_missing_or_cut_file_is_named(entries, name, kept):
    path = entries[0] / name
    path.unlink() if kept is None else path.write_bytes(path.read_bytes()[:kept])
    with pytest.raises(InputError, match=name):
        ranked(entries)


def test_an_entry_survives_a_checkout_on_windows(runs, entries):
    expected = ranked(entries)
    for path in [*entries[0].glob("*.csv"), entries[0] / "entry.json"]:
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    pd.testing.assert_frame_equal(ranked(entries), expected)


def test_the_manual_names_every_file_and_key(entries):
    page = (ROOT / "docs/entries.md").read_text("utf-8")
    entry = json.loads((entries[0] / "entry.json").read_bytes())
    assert (entry.keys(), entry["recipe"].keys()) == (
        Entry.__annotations__.keys(),
        Recipe.__annotations__.keys(),
    )
    names = [*FILES, *entry, *entry["recipe"], *entry["made_with"]]
    assert [name for name in names if f"`{name}`" not in page] == []


def test_declarations_are_compared_without_the_machines_folders():
    def entry(folder, address, share=1):
        parameters = {"w": f"{folder}w.pt", "f": f"<function f at {address}>", "share": share}
        return _claims({"methods": {"m": {"parameters": parameters, "built_in": folder}}})

    assert entry("/home/a b/", "0x7f01") == entry("C:\\Users\\", "0x00AB") != entry("/", "0x1", 2)
