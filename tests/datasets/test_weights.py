import pytest

from blinkbench import BlinkbenchError, Download, InputError
from tests.standins.server import Server, sha256


@pytest.fixture
def server(tmp_path):
    (tmp_path / "net").mkdir()
    (tmp_path / "net/w.pt").write_bytes(b"weights")
    with Server(tmp_path) as running:
        yield running


def test_a_file_is_fetched_once_and_again_if_it_is_damaged(server, tmp_path):
    file = Download("mine/w.pt", f"{server.url}/files/net/w.pt", sha256(tmp_path / "net/w.pt"))
    assert file.fetch().read_bytes() == file.fetch().read_bytes() == b"weights"
    assert len(server.requests) == 1
    file.fetch().write_bytes(b"changed")
    assert file.fetch().read_bytes() == b"weights"


def test_a_file_with_another_hash_is_not_kept(server):
    file = Download("mine/w.pt", f"{server.url}/files/net/w.pt", "0" * 64)
    with pytest.raises(BlinkbenchError, match=r"Cannot fetch mine/w\.pt: .* not kept"):
        file.fetch()
    with pytest.raises(FileNotFoundError):
        open(file)  # noqa: PTH123, SIM115


def test_a_mirror_takes_the_servers_place(server, tmp_path, monkeypatch):
    monkeypatch.setenv("BLINKBENCH_MIRROR", str(tmp_path))
    file = Download("net/w.pt", f"{server.url}/files/net/w.pt", sha256(tmp_path / "net/w.pt"))
    assert (file.fetch().read_bytes(), server.requests) == (b"weights", [])


@pytest.mark.parametrize(("path", "digest"), [("../w.pt", "0" * 64), ("w.pt", "")])
def test_it_needs_a_place_in_the_cache_and_a_hash(path, digest):
    with pytest.raises(InputError):
        Download(path, "http://127.0.0.1/w.pt", digest)
