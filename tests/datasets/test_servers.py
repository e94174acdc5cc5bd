"""OSF, Dryad and PhysioNet, as loopback servers that follow their documented behaviour."""

import shutil
import time
import zipfile

import pytest

from blinkbench.cli import main
from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.download import fetch
from blinkbench.datasets.manifest import load_manifest
from tests.helpers import edit
from tests.standins import TOKEN
from tests.standins.server import Reply, as_json, dropped, edited, files_in, sha256

ZIP = "Natural Speech.zip"
RUNS = [f"Natural Speech/EEG/Subject1/Subject1_Run{run}.mat" for run in range(1, 5)]
STUDY = r"osfstorage/\w+/"


def osf(subject="study01_p02"):
    return fetch(load_manifest("osf-eye"), [subject])


def dryad(subject="Subject1"):
    return fetch(load_manifest("broderick"), [subject])


def kept(dataset):
    return [p for p in files_in(cache_folder(load_manifest(dataset))) if p != ".record.json"]


def place_zip():
    folder = cache_folder(load_manifest("broderick"))
    folder.mkdir(parents=True)
    return folder / ZIP


@pytest.mark.parametrize("subject", ["study01_p02", "study04_p03"])
def test_osf_hashes_come_from_the_listing(server, subject):
    files = osf(subject)
    assert kept("osf-eye") == [f"{subject[:7]}/{subject}_prep.{kind}" for kind in ("fdt", "set")]
    for path, file in files.items():
        assert (file.sha256, file.vouched_by) == (
            sha256(server.root / "osf-eye" / path),
            "publisher",
        )
    assert [r.query for r in server.asked("^/v2")] == [{"page[size]": "100", "sort": "name"}] * 2


def test_osf_is_listed_once_for_all_jobs(server):
    osf("study01_p01"), osf("study01_p02")
    assert len(server.asked("^/v2")) == 2


def repeat_first(page):
    page["data"][-1] = page["data"][0]


def end_early(page):
    page["links"]["next"] = None


@pytest.mark.parametrize("fault", [repeat_first, end_early])
def test_osf_pages_that_repeat_or_go_missing(server, fault):
    server.largest_page = 2
    server.misbehave(STUDY, edited(fault), times=100)
    with pytest.raises(BlinkbenchError, match=r"lists only \d of its 6 items"):
        osf()
    server.behave()
    server.misbehave(STUDY, edited(fault), times=1)
    assert len(osf()) == 2


def test_osf_pages_that_go_round_in_a_circle_end(server):
    server.largest_page = 2
    again = f"{server.address('osf-eye', 'osf')}?page=1"
    server.misbehave("osfstorage/$", edited(lambda page: page["links"].update(next=again)), 100)
    assert len(osf()) == 2


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (Reply(body=b"<html>Maintenance</html>"), "sent a web page"),
        (as_json({"errors": []}), "not in the documented form"),
        (Reply(body=b"{"), "not in the documented form"),
        (Reply(403), "answered 403"),
    ],
)
def test_an_unusable_listing_is_named(server, fault, message):
    server.misbehave(STUDY, fault)
    with pytest.raises(BlinkbenchError, match=message):
        osf()


def test_a_file_that_osf_does_not_list_is_named(server):
    with pytest.raises(BlinkbenchError, match=r"does not list study02/study02_p02_prep\.set"):
        osf("study02_p02")


def change_hashes(page):
    for item in page["data"]:
        item["attributes"]["extra"]["hashes"]["sha256"] = "f" * 64


def test_osfs_own_hash_counts_for_more_than_the_manifests(server, tmp_path, caplog):
    path = "study04/study04_p03_prep.set"
    edit(tmp_path / "served/osf-eye.tsv", sha256(server.root / "osf-eye" / path), "e" * 64)
    assert osf("study04_p03")[path].sha256 == sha256(server.root / "osf-eye" / path)
    assert path in caplog.text
    server.misbehave("", Reply(403), times=99)
    assert len(osf("study04_p03")) == 2


def test_a_signed_address_that_is_refused_is_asked_for_again(server):
    server.misbehave(r"\.fdt", Reply(403), times=2)
    assert len(osf()) == 2


@pytest.mark.parametrize("subject", ["study01_p02", "study04_p03"])
def test_a_wrong_listed_hash_is_refused_and_not_remembered(server, subject):
    server.misbehave(STUDY, edited(change_hashes))
    with pytest.raises(BlinkbenchError, match="the publisher gives fff"):
        osf(subject)
    assert kept("osf-eye") == []
    assert len(osf(subject)) == 2


def test_a_resumed_download_asks_for_a_new_signed_address(server, caplog):
    server.misbehave(r"\.fdt", dropped(200_000))
    server.misbehave("^/download", Reply(429, headers={"Retry-After": 7}))
    osf()
    assert [r.headers.get("Range") for r in server.asked(r"\.fdt")] == [None, "bytes=196608-"]
    assert len(server.asked("^/download")) == 4
    assert "Trying again in 7 s" in caplog.text and "signature" not in caplog.text


def test_physionet_gives_the_first_runs_that_it_lists_and_no_other_name(server, tmp_path):
    strays = ["s01/rc00/../../../escaped.edf", "s01/rc00\\..\\..\\escaped.edf", "../escaped.edf"]
    lines = "".join(f"{'0' * 64} {name}\n" for name in strays).encode()
    server.misbehave("SHA256SUMS", lambda reply: Reply(body=lines + reply.body))
    files = fetch(load_manifest("erpbci"), ["s01"])
    assert kept("erpbci") == [f"s01/rc0{run}.edf" for run in (1, 3, 4, 5, 6, 7)] == list(files)
    assert {file.vouched_by for file in files.values()} == {"publisher"}
    assert not server.asked("escaped")


def test_dryad_gets_the_token_for_the_download_alone(server):
    server.largest_page = 2
    server.misbehave(ZIP, dropped(100_000))
    server.misbehave("/download", Reply(429, headers={"RateLimit-Reset": round(time.time() + 9)}))
    files = dryad()
    assert kept("broderick") == [ZIP, *RUNS]
    assert {file.vouched_by for file in files.values()} == {"publisher"}
    signed = [request for request in server.requests if "Authorization" in request.headers]
    assert signed == server.asked("/download") and len(signed) == 3
    dryad("Subject2")
    assert len(server.asked("/download")) == 3


def test_without_a_token_every_way_is_named(server, monkeypatch, capsys):
    monkeypatch.delenv("DRYAD_TOKEN")
    assert main(["fetch", "broderick"]) == 2
    message = capsys.readouterr().err
    place = cache_folder(load_manifest("broderick")) / ZIP
    for way in ("DRYAD_TOKEN", str(place), "blinkbench run broderick-openneuro"):
        assert way in message
    assert server.requests == []
    assert main(["fetch", "broderick", "--dry-run"]) == 0
    assert f"{ZIP}\t" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("token", "message"), [("old-token", "may have expired"), ('"old-token"\nx', "token alone")]
)
def test_a_bad_token_is_explained_and_not_shown(server, monkeypatch, token, message):
    monkeypatch.setenv("DRYAD_TOKEN", token)
    with pytest.raises(InputError, match=message) as caught:
        dryad()
    assert "old-token" not in str(caught.value)
    assert kept("broderick") == []


def test_the_token_does_not_follow_a_listed_address_elsewhere(server):
    def elsewhere(page):
        page["_embedded"]["stash:files"][-1]["_links"]["stash:download"]["href"] = server.storage

    server.misbehave(r"-3/files", edited(elsewhere))
    with pytest.raises(BlinkbenchError, match="not at Dryad"):
        dryad()
    assert TOKEN not in str(server.requests)


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (Reply(body=b"<!doctype html>Anubis"), "sent a web page"),
        (Reply(body=b"PK other"), "has the MD5 .* the publisher gives"),
    ],
)
def test_a_wrong_download_from_dryad_is_not_kept(server, fault, message):
    server.misbehave(ZIP, fault, times=2)
    with pytest.raises(BlinkbenchError, match=message):
        dryad()
    assert kept("broderick") == []


@pytest.mark.parametrize(("online", "voucher"), [(True, "publisher"), (False, "nobody")])
def test_a_zip_placed_by_hand_needs_no_token(server, monkeypatch, online, voucher):
    monkeypatch.delenv("DRYAD_TOKEN")
    shutil.copy(server.root / "broderick" / ZIP, place_zip())
    server.misbehave("", Reply(503), times=0 if online else 100)
    assert {path: file.vouched_by for path, file in dryad().items()} == dict.fromkeys(RUNS, voucher)
    assert not server.asked("/download")


def test_a_zip_is_found_under_the_name_that_a_browser_gives_it(server, monkeypatch):
    monkeypatch.delenv("DRYAD_TOKEN")
    shutil.copy(server.root / "broderick" / ZIP, place_zip().with_name("Natural+Speech.zip"))
    assert list(dryad()) == RUNS


@pytest.mark.parametrize(("online", "message"), [(True, "has the MD5"), (False, "Bad CRC")])
def test_a_damaged_zip_is_refused_but_left_to_its_owner(server, online, message):
    content = bytearray((server.root / "broderick" / ZIP).read_bytes())
    content[5000] ^= 1
    place_zip().write_bytes(content)
    server.misbehave("", Reply(503), times=0 if online else 100)
    with pytest.raises(InputError, match=message):
        dryad()
    assert kept("broderick") == [ZIP]


def test_no_member_is_unpacked_but_those_that_the_manifest_names(server, tmp_path):
    with zipfile.ZipFile(place_zip(), "w") as archive:
        for name in ("../../escaped.mat", str(tmp_path / "escaped.mat"), *RUNS):
            archive.writestr(zipfile.ZipInfo(name), "content")
    server.misbehave("", Reply(503), times=100)
    dryad()
    assert kept("broderick") == [ZIP, *RUNS] and not list(tmp_path.rglob("escaped*"))
    with pytest.raises(InputError, match=r"does not hold .*Subject2_Run1"):
        dryad("Subject2")


def test_a_folder_unpacked_by_hand_needs_neither_token_nor_server(server, monkeypatch):
    monkeypatch.delenv("DRYAD_TOKEN")
    with zipfile.ZipFile(server.root / "broderick" / ZIP) as archive:
        archive.extractall(folder := place_zip().parent)
    assert {path: (file.sha256, file.vouched_by) for path, file in dryad().items()} == {
        path: (sha256(folder / path), "nobody") for path in RUNS
    }
    assert not server.requests
    (folder / RUNS[0].replace("Subject1", "Subject2")).unlink()
    with pytest.raises(InputError, match="without a token"):
        dryad("Subject2")


@pytest.mark.parametrize("subject", ["study01_p02", "study04_p03"])
def test_osf_files_saved_by_hand_are_used_when_the_listing_is_refused(server, subject):
    server.misbehave("", Reply(403), times=99)
    with pytest.raises(BlinkbenchError, match=f"(?s)403.* as .*{subject}_prep.set"):
        osf(subject)
    folder, pinned = cache_folder(load_manifest("osf-eye")), subject.startswith("study04")
    shutil.copytree(server.root / "osf-eye", folder, dirs_exist_ok=True)
    assert {file.vouched_by for file in osf(subject).values()} == {
        "manifest" if pinned else "nobody"
    }


@pytest.mark.parametrize("subject", ["study01_p02", "study04_p03"])
def test_a_file_whose_hash_is_known_is_never_taken_unchecked(server, subject):
    path = next(iter(osf(subject)))
    (cache_folder(load_manifest("osf-eye")) / path).write_bytes(b"damaged")
    server.misbehave("", Reply(403), times=99)
    for _ in range(2):  # the second time, the listing has been forgotten
        with pytest.raises(BlinkbenchError, match="403"):
            osf(subject)


def test_a_mirror_on_s3_answers_403_for_what_it_lacks(server, monkeypatch, capsys):
    monkeypatch.setenv("BLINKBENCH_MIRROR", f"{server.url}/files")
    server.misbehave("SHA256SUMS|S002R03", Reply(403), times=999)
    server.misbehave("", lambda reply: Reply(403) if reply.status == 404 else reply, times=999)
    assert main(["fetch", "eegmmidb"]) == 0
    assert "3 files of 1 of 109 subjects" in capsys.readouterr().out
