"""What the code needs of its libraries is declared, and their private names still work."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

import mne
import numpy as np
import pytest

from tests.helpers import ROOT


def test_every_library_that_is_imported_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    listed = [*project["dependencies"], *extras["ant"], *extras["networks"]]
    declared = {re.match(r"[\w-]+", line).group() for line in listed}
    imported = set()
    for folder in ("blinkbench", "methods", "metrics"):
        for path in (ROOT / folder).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_bytes())):
                if isinstance(node, ast.Import):
                    imported |= {alias.name.partition(".")[0] for alias in node.names}
                elif isinstance(node, ast.ImportFrom) and not node.level:
                    imported.add(node.module.partition(".")[0])
    owners = packages_distributions()
    for name in imported - sys.stdlib_module_names - {"blinkbench", "gedai"}:  # its licence forbids
        assert {one.lower().replace("_", "-") for one in owners.get(name, [name])} & declared, name


@pytest.fixture
def raw():
    return mne.io.RawArray(np.zeros((1, 400)), mne.create_info(["Cz"], 100.0, "eeg"))


def test_mnes_data_is_the_recordings_own_memory(raw):
    raw.load_data()._data[0, 0] = 1
    assert raw.get_data()[0, 0] == 1


def test_mnes_unlock_lets_a_band_be_recorded(raw):
    with raw.info._unlock():
        raw.info["highpass"] = 1.0
    assert raw.info["highpass"] == 1


def test_mnes_raw_sfreq_is_the_rate_before_decimation(raw):
    epochs = mne.make_fixed_length_epochs(raw, preload=True).decimate(2)
    assert (epochs.info["sfreq"], epochs._raw_sfreq) == (50, 100)


def test_mnes_orig_units_are_those_of_the_file(raw, tmp_path):
    raw.export(tmp_path / "a.vhdr")
    assert mne.io.read_raw(tmp_path / "a.vhdr")._orig_units == {"Cz": "µV"}
