"""The downloader and its cache, against plain servers and mirrors that also misbehave."""

import hashlib
import os
import shutil
import subprocess
import sys
import time
from dataclasses import replace
from email.utils import formatdate

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench.cli import main
from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.download import available_subjects, fetch
from blinkbench.datasets.manifest import load_manifest
from blinkbench.datasets.transfer import blanked
from tests.helpers import ROOT, edit, write_files
from tests.standins.files import write_edf
from tests.standins.server import Reply, Server, dropped, files_in, sha256

FIRST = "S001/S001R02.edf"
FILES = [f"S001/S001R0{run}.edf" for run in (1, 2, 3)]
PAGE = Reply(body=b"\n<!DOCTYPE html><title>Making sure you're not a bot</title>")


def get(dataset="eegmmidb", subject="S001"):
    return fetch(load_manifest(dataset), [subject])


def cached(dataset="eegmmidb"):
    return cache_folder(load_manifest(dataset))


def kept(dataset="eegmmidb"):
    return [path for path in files_in(cached(dataset)) if path != ".record.json"]


def assert_complete(server):
    assert kept() == FILES
    for path in FILES:
        assert (cached() / path).read_bytes() == (server.root / "eegmmidb" / path).read_bytes()


def ranges(server):
    return [request.headers.get("Range") for request in server.asked(FIRST)]


def test_only_the_subject_is_fetched_and_the_size_comes_first(server, capsys):
    files = get()
    assert_complete(server)
    assert {path: (file.sha256, file.vouched_by) for path, file in files.items()} == {
        path: (sha256(server.root / "eegmmidb" / path), "manifest") for path in FILES
    }
    assert [r.headers["User-Agent"].split("/")[0] for r in server.requests] == ["blinkbench"] * 3
    size = sum((cached() / path).stat().st_size for path in FILES)
    assert capsys.readouterr().err.startswith(f"eegmmidb: 3 files to fetch, {size / 1000:.1f} kB")


def test_a_refusal_lists_every_missing_file_with_its_address_and_place(server):
    server.misbehave("R0[13]", Reply(403), times=99)
    with pytest.raises(BlinkbenchError) as refusal:
        get()
    assert str(refusal.value).splitlines()[1:] == [
        f"  {server.url}/files/eegmmidb/{path} as '{cached() / path}'" for path in FILES[::2]
    ]


def test_a_second_root_takes_over_from_one_that_fails_and_then_stays(server):
    usual = load_manifest("eegmmidb")
    roots = {"url": f"{server.url}/bucket/", "fallback_url": usual.url}
    fetch(usual.model_copy(update=roots), ["S001"])
    assert_complete(server)
    assert len(server.asked("^/bucket")) == 1


NAME = b"Zebulon_Quarrington 01-APR-1971"


@pytest.mark.parametrize("way", ["served", "cut short", "refused", "mirror", "by hand"])
def test_a_name_in_a_header_is_nowhere_on_disk(tmp_path, monkeypatch, waits, way):
    published, ours = tmp_path / "published/mumtaz", tmp_path / "ours"
    published.mkdir(parents=True)
    write_edf(published / "H01.edf", np.random.default_rng(0).normal(size=(2, 2**16)), "ab", 256)
    content = (published / "H01.edf").read_bytes()
    nobody = b"X X X X".ljust(80) + b"Startdate X X X X".ljust(80) + b"01.01.8500.00.00"
    expected = content[:8] + nobody + content[184:]
    (published / "H01.edf").write_bytes(content[:8] + NAME.ljust(80) * 2 + content[168:])
    with Server(published.parent) as server:
        digest = hashlib.sha256(expected).hexdigest()
        row = f"H01.edf\t{digest}\t{server.url}/files/mumtaz/H01.edf"
        manifest = (ROOT / "data_manifest/mumtaz.yaml").read_text("utf-8")
        write_files(ours, {"mumtaz.yaml": manifest, "mumtaz.tsv": f"path\tsha256\turl\n{row}"})
        variables = {"BLINKBENCH_MANIFESTS": ours, "BLINKBENCH_DATA": ours, "no_proxy": "127.0.0.1"}
        for name, value in variables.items():
            monkeypatch.setenv(name, str(value))
        if way == "mirror":
            monkeypatch.setenv("BLINKBENCH_MIRROR", str(published.parent))
        elif way == "by hand":
            shutil.copytree(published, cached("mumtaz"))
            server.misbehave("", Reply(403), times=99)
        elif way != "served":
            server.misbehave("H01", dropped(100_000))
            server.misbehave("H01", Reply(403), times=int(way == "refused"))
        if way == "refused":  # which leaves the start of the file
            with pytest.raises(BlinkbenchError, match="403"):
                get("mumtaz", "H01")
            assert (cached("mumtaz") / ".H01.edf.part").stat().st_size
        else:
            get("mumtaz", "H01")
            assert (cached("mumtaz") / "H01.edf").read_bytes() == expected
    assert not [path for path in files_in(ours) if NAME in (ours / path).read_bytes()]


@given(st.binary(max_size=300), st.integers(0, 300))
def test_blanking_does_not_depend_on_where_a_file_is_cut(content, cut):
    whole = blanked(content)
    assert blanked(content[:cut]) + blanked(content[cut:], cut) == whole
    assert (len(whole), whole[:8], whole[184:]) == (len(content), content[:8], content[184:])


def test_a_terminal_gets_a_bar(server, capsys, monkeypatch):
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setenv("TERM", "xterm")
    get()
    assert "━" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("dataset", "subject"),
    [
        ("eegmmidb", "S001"),
        ("eeglab-sample", "sample"),
        ("osf-eye", "study01_p01"),
        ("broderick", "Subject1"),
        ("erpbci", "s01"),
        ("klados", "pair01_sim1"),
    ],
)
def test_a_filled_cache_needs_no_server_or_token(server, monkeypatch, dataset, subject):
    first = get(dataset, subject)
    server.requests.clear()
    monkeypatch.delenv("DRYAD_TOKEN")
    (cached(dataset) / "Natural Speech.zip").unlink(missing_ok=True)
    assert get(dataset, subject) == first != {}
    assert server.requests == []


def test_a_changed_file_is_fetched_again_and_a_touched_one_is_not(server):
    get()
    os.utime(cached() / FILES[0], (0, 0))
    (cached() / FIRST).write_bytes(mine := (cached() / FIRST).read_bytes()[::-1])
    get()
    (kept,) = cached().rglob("*.kept.edf")
    assert kept.read_bytes() == mine
    kept.unlink()
    assert_complete(server)
    assert len(server.requests) == 4


def test_a_damaged_record_costs_no_download(server):
    first = get("osf-eye", "study01_p01")
    (cached("osf-eye") / ".record.json").write_text("{")
    assert get("osf-eye", "study01_p01") == first
    assert len(server.asked("^/download")) == 2


def test_a_dropped_connection_is_resumed(server):
    server.misbehave(FIRST, dropped(70_000))
    get()
    assert_complete(server)
    assert ranges(server) == [None, "bytes=65536-"]


def test_a_drop_is_noticed_without_a_content_length(server):
    server.misbehave(FIRST, lambda r: replace(r, sent=70_000, headers={"Content-Length": None}))
    get()
    assert_complete(server)
    assert ranges(server) == [None, "bytes=70000-"]


@pytest.mark.parametrize("answer", ["whole", "other part", "unsatisfiable"])
def test_a_range_that_is_not_honoured_starts_again(server, answer):
    content = (server.root / "eegmmidb" / FIRST).read_bytes()
    server.misbehave(FIRST, dropped(70_000))
    replies = {
        "whole": Reply(body=content),
        "other part": Reply(206, content[5:], {"Content-Range": "bytes 5-"}),
        "unsatisfiable": Reply(416),
    }
    server.misbehave(FIRST, replies[answer])
    get()
    assert_complete(server)
    assert len(ranges(server)) == (2 if answer == "whole" else 3)


def test_an_outage_ends_in_a_message_and_the_next_run_resumes(server, waits):
    server.misbehave(FIRST, dropped(70_000))
    server.misbehave(FIRST, Reply(503), times=6)
    with pytest.raises(BlinkbenchError, match=r"S001R02\.edf: it answered 503.*again"):
        get()
    assert waits == [2, 4, 8, 16]
    assert kept() == ["S001/.S001R02.edf.part"]
    get()
    assert_complete(server)
    assert ranges(server)[-1] == "bytes=65536-"


def test_breaks_are_resumed_only_while_that_gets_on(server):
    server.misbehave(FIRST, dropped(10), times=100)
    with pytest.raises(BlinkbenchError, match="keeps breaking"):
        get()
    assert ranges(server) == [None] * 6
    server.behave()
    size = (server.root / "eegmmidb" / FIRST).stat().st_size
    unstated = {"Content-Length": None}
    server.misbehave(FIRST, lambda r: replace(r, sent=size // 9, headers=r.headers | unstated), 99)
    get()
    assert_complete(server)


def test_a_stale_partial_file_is_discarded(server):
    (cached() / "S001").mkdir(parents=True)
    (cached() / "S001/.S001R02.edf.part").write_bytes(b"of another version")
    get()
    assert_complete(server)


@pytest.mark.parametrize("header", ["seconds", "date", "reset", "none"])
def test_429_waits_as_long_as_the_server_says(server, waits, header):
    headers = {
        "seconds": {"Retry-After": 120},
        "date": {"Retry-After": formatdate(time.time() + 120, usegmt=True)},
        "reset": {"RateLimit-Reset": round(time.time() + 120)},
        "none": {},
    }
    server.misbehave(FIRST, Reply(429, headers=headers[header]))
    get()
    assert_complete(server)
    assert waits == [pytest.approx(60 if header == "none" else 120, abs=15)]


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (PAGE, "sent a web page"),
        (lambda r: replace(r, body=r.body[::-1]), "has the SHA-256 .* but the manifest gives"),
        (Reply(body=b""), "has the SHA-256"),
        (Reply(404), "answered 404 .* save each in its place"),
        (Reply(403), "answered 403 .* save each in its place"),
        (Reply(401), "answered 401"),
        (Reply(429, headers={"Retry-After": 36_000}), "over an hour"),
        (Reply(302, headers={"Location": f"/files/eegmmidb/{FIRST}"}), "TooManyRedirects"),
    ],
)
def test_a_lasting_fault_is_named_and_leaves_nothing(server, fault, message):
    server.misbehave(FIRST, fault, times=100)
    with pytest.raises(BlinkbenchError, match=message):
        get()
    assert kept() == []


def test_a_cache_that_cannot_be_written_is_named(server, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("BLINKBENCH_DATA", str(tmp_path / "file"))
    with pytest.raises(BlinkbenchError, match=r"Cannot fill .*BLINKBENCH_DATA"):
        get()


def test_parallel_jobs_fetch_once_and_one_at_a_time(server):
    active, overlaps = [], []

    def slow(reply):
        active.append(None)
        time.sleep(0.1)
        overlaps.append(len(active))
        active.pop()
        return reply

    server.misbehave("", slow, times=100)
    command = [sys.executable, "-P", "-m", "blinkbench", "fetch", "osf-eye", "--subjects"]
    jobs = [subprocess.Popen([*command, subjects]) for subjects in ("1,2", "2,1", "1")]
    assert [job.wait() for job in jobs] == [0, 0, 0]
    assert (len(server.asked("^/download")), len(server.asked("^/v2")), max(overlaps)) == (4, 2, 1)


def test_the_manifests_pause_comes_before_every_request(server, tmp_path, waits):
    edit(tmp_path / "served/osf-eye.yaml", "pause: 0", "pause: 1.5")
    get("osf-eye", "study01_p01")
    assert waits == [1.5] * 4  # two listings and two files


def test_a_dry_run_lists_files_and_addresses_and_writes_nothing(server, tmp_path, capsys):
    assert main(["fetch", "osf-eye", "--subjects", "study04_p03", "--dry-run"]) == 0
    head, *rows = capsys.readouterr().out.splitlines()
    assert head.startswith("osf-eye: 2 files to fetch, ")
    path = "study04/study04_p03_prep.fdt"
    assert rows[1] == f"{path}\t256.0 kB\t{server.download_address(f'osf-eye/{path}')}"
    assert not server.asked("download") and not (tmp_path / "served-cache").exists()


@pytest.fixture(params=["folder", "url"])
def own_mirror(request, server, tmp_path, monkeypatch):
    """A copy of the stand-ins that a test may change, as BLINKBENCH_MIRROR."""
    server.root = shutil.copytree(server.root, tmp_path / "my mirror")
    address = str(server.root) if request.param == "folder" else f"{server.url}/files"
    monkeypatch.setenv("BLINKBENCH_MIRROR", address)
    return server.root


def test_a_mirror_replaces_every_kind_of_server(own_mirror, server):
    get()
    assert_complete(server)
    assert len(get("broderick", "Subject2")) == 4
    assert len(get("erpbci", "s01")) == 6
    assert not server.asked("^/(api|v2|download)")
    assert not any("Authorization" in request.headers for request in server.requests)


def test_a_partial_mirror_gives_its_whole_subjects(own_mirror, capsys):
    (own_mirror / "eegmmidb/S002/S002R03.edf").unlink()
    assert available_subjects(load_manifest("eegmmidb"), ["S001", "S002", "S003"]) == ["S001"]
    assert main(["fetch", "eegmmidb", "--subjects", "1,2"]) == 2
    assert "does not hold eegmmidb subject S002" in capsys.readouterr().err
    get()
    shutil.rmtree(own_mirror / "eegmmidb/S001")
    assert available_subjects(load_manifest("eegmmidb"), ["S001"]) == ["S001"]  # from the cache


def test_a_mirror_cannot_pass_stand_ins_off_as_the_real_files(own_mirror, monkeypatch):
    monkeypatch.delenv("BLINKBENCH_MANIFESTS")
    for dataset, subject in [("eegmmidb", "S001"), ("osf-eye", "study04_p03")]:
        with pytest.raises(BlinkbenchError, match="but the manifest gives"):
            get(dataset, subject)
    assert {f.vouched_by for f in get("osf-eye", "study01_p01").values()} <= {"nobody", "mirror"}


def test_a_mirrors_own_hashes_are_checked(server, tmp_path, monkeypatch):
    folder = shutil.copytree(server.root / "erpbci", tmp_path / "mirror/erpbci")
    (folder / "SHA256SUMS.txt").write_text(f"{'0' * 64}  s01/rc01.edf\r\n")
    monkeypatch.setenv("BLINKBENCH_MIRROR", str(folder.parent))
    with pytest.raises(BlinkbenchError, match="but the mirror gives 000"):
        get("erpbci", "s01")


def test_a_mirror_that_is_no_folder_is_named(server, monkeypatch):
    monkeypatch.setenv("BLINKBENCH_MIRROR", "nowhere")
    with pytest.raises(InputError, match="nowhere, which is not a folder"):
        get()


@pytest.mark.parametrize(
    ("dataset", "subject"), [("eegmmidb", "S001"), ("eeglab-sample", "sample")]
)
def test_real_files_have_the_published_hashes(mirror, monkeypatch, dataset, subject):
    monkeypatch.setenv("BLINKBENCH_MIRROR", str(mirror))
    files = get(dataset, subject)
    assert {path: file.sha256 for path, file in files.items()} == {
        path: sha256(mirror / dataset / path) for path in load_manifest(dataset).files(subject)
    }
