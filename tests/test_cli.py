import json

import pytest

from blinkbench.cli import main
from tests.helpers import edit


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("what", "name"),
    [("methods", "armbr"), ("metrics", "rrmse"), ("datasets", "eegmmidb"), ("suites", "quick")],
)
def test_list(capsys, what, name):
    assert main(["list", what, "--json"]) == 0
    assert name in [item["name"] for item in json.loads(capsys.readouterr().out)]
    assert main(["list", what]) == 0
    assert name in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("run quik", "Did you mean 'quick'"),
        ("fetch eegmidb", "Did you mean 'eegmmidb'"),
        ("test-method armbrr", "Did you mean 'armbr'"),
        ("new-method armbr", "is taken"),
        ("new-method ../up", "cannot be a name"),
    ],
)
def test_bad_input_exits_2_with_one_line(capsys, words, message):
    assert main(words.split()) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line


def test_a_new_method_is_short_works_and_is_never_overwritten(tmp_path):
    assert main(["new-method", "my-filter"]) == 0
    assert len((tmp_path / "methods/my_filter.py").read_text().splitlines()) < 40
    assert main(["test-method", "my-filter"]) == 0
    assert main(["new-method", "my_filter"]) == 2


@pytest.mark.parametrize(
    ("new", "explanation"),
    [
        ("return recording.data + 0 *", "Return the cleaned EEG"),
        ("return 1e-9 * np.random.default_rng().random() + recording.data -", "one seed differ"),
        ("return recording.data[::-1] -", "order of recording.ch_names"),
        ("return 1e6 * recording.data -", "times as large"),
        ("return {}['x'] -", "KeyError: 'x' (mine.py, line 37)"),
    ],
)
def test_test_method_explains_each_fault(tmp_path, capsys, new, explanation):
    main(["new-method", "mine"])
    edit(tmp_path / "methods/mine.py", "return recording.data -", new)
    assert main(["test-method", "mine"]) == 1
    assert explanation in capsys.readouterr().out
