import socket
import time
from types import SimpleNamespace

import pytest

from blinkbench.datasets import transfer
from tests.standins import lay_out, serving


@pytest.fixture(autouse=True)
def _loopback_only(monkeypatch):
    """Fail, before any packet is sent, a test that would reach a real server."""
    resolve = socket.getaddrinfo

    def guarded(host, *arguments, **options):
        assert host == "127.0.0.1", f"tried to reach {host}"
        return resolve(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)


@pytest.fixture
def waits(monkeypatch):
    """The seconds that the downloader has waited for, without the waiting."""
    asked = []
    clock = SimpleNamespace(time=time.time, sleep=lambda seconds: seconds and asked.append(seconds))
    monkeypatch.setattr(transfer, "time", clock)
    monkeypatch.setattr("urllib3.util.retry.time", clock)
    return asked


@pytest.fixture(scope="session")
def small_files(tmp_path_factory):
    """Stand-ins that are only long enough to be downloaded."""
    folder = tmp_path_factory.mktemp("small")
    lay_out(folder, {"osf-eye": ["study01_p01", "study01_p02", "study04_p03"]}, seconds=8)
    others = {"broderick": 2, "eegmmidb": 2, "erpbci": 1, "klados": 1, "eeglab-sample": 1}
    lay_out(folder, others, seconds=4)
    return folder


@pytest.fixture
def server(small_files, tmp_path, monkeypatch, waits):
    with serving(small_files, tmp_path) as running:
        for name, value in running.environment.items():
            monkeypatch.setenv(name, value)
        yield running
