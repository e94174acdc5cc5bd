import pytest

from blinkbench.core.files import encoding_of


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("word", ["µV", "réponse", "“go”", "\u03bcV", "глаза", "睁眼"])
def test_a_short_table_is_read_as_it_was_saved(tmp_path, word, encoding):
    content = f"onset\ttrial_type\n1.5\t{word}\n".encode(encoding, "replace")
    (path := tmp_path / "events.tsv").write_bytes(content)
    assert path.read_text(encoding_of(path)) == content.decode(encoding)
