import pytest

from blinkbench.core.files import atomic, encoding_of, locked


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("word", ["µV", "réponse", "“go”", "\u03bcV", "глаза", "睁眼"])
def test_a_short_table_is_read_as_it_was_saved(tmp_path, word, encoding):
    content = f"onset\ttrial_type\n1.5\t{word}\n".encode(encoding, "replace")
    (path := tmp_path / "events.tsv").write_bytes(content)
    assert path.read_text(encoding_of(path)) == content.decode(encoding)


def test_a_file_and_its_companions_appear_only_when_whole(tmp_path):
    (header := tmp_path / "a.vhdr").write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic(header) as draft:
        draft.write_text("half")
        raise KeyboardInterrupt
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.vhdr": "old"}
    with atomic(header) as draft:
        draft.write_text("new")
        draft.with_suffix(".eeg").write_text("new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["new", "new"]


def test_a_lock_has_one_holder_at_a_time(tmp_path):
    path = tmp_path / "new/.lock"
    with locked(path), pytest.raises(TimeoutError), locked(path, patience=0.1):
        pass
    with locked(path, patience=0.1):
        pass
