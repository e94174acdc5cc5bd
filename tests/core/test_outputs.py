"""Whatever happens to a folder, nothing that the user wrote there is lost."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench.core.outputs import drafting
from tests.helpers import write_files

NAMES = st.sampled_from(["a.txt", "b", "figures/c.png"])
STEPS = st.tuples(st.sampled_from(["we", "user", "failure"]), st.sets(NAMES), st.booleans())


def visible(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and ".written" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@given(st.lists(STEPS, max_size=8))
def test_a_users_files_outlive_any_history_and_our_old_ones_do_not(tmp_path_factory, steps):
    folder = tmp_path_factory.mktemp("history")
    for number, (who, names, spare_edits) in enumerate(steps):
        before, files = visible(folder), {name: f"{who} {number} {name}" for name in names}
        if who == "user":
            write_files(folder, files)
            continue
        with suppress(ZeroDivisionError), drafting(folder, "test", spare_edits) as draft:
            write_files(draft, files)
            _ = 1 / (who != "failure")
        after = visible(folder)
        if who == "failure":
            assert after == before
        else:
            assert {name: text for name, text in after.items() if text.startswith("we")} == files
            assert {text for text in before.values() if text.startswith("user")} <= {
                *after.values()
            }


@pytest.mark.parametrize("record", ["", "[]", '{"files": {"../victim": "%s"}}'])
def test_a_damaged_record_vouches_for_nothing(tmp_path, record):
    empty = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"
    write_files(tmp_path, {"out/.written/test.json": record.replace("%s", empty), "victim": ""})
    write_files(tmp_path, {"out/a.txt": "old"})
    with drafting(tmp_path / "out", "test") as draft:
        write_files(draft, {"a.txt": "new"})
    assert visible(tmp_path) == {"victim": "", "out/a.txt": "new", "out/a.kept.txt": "old"}
