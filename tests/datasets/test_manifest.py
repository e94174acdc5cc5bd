import ntpath
import posixpath
import re
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench.core.errors import InputError
from blinkbench.datasets.cache import cache_folder, pinned_files
from blinkbench.datasets.manifest import Manifest, list_datasets, load_manifest, stays_inside
from blinkbench.pipeline.subset import for_subjects
from blinkbench.pipeline.suite import load_suite
from tests.helpers import ROOT


@pytest.fixture
def own(tmp_path, monkeypatch):
    """Save a changed copy of klados's manifest in BLINKBENCH_MANIFESTS."""
    monkeypatch.setenv("BLINKBENCH_MANIFESTS", str(tmp_path))

    def save(name, old="", new=""):
        text = (ROOT / "data_manifest/klados.yaml").read_text().replace(old, new)
        (tmp_path / f"{name}.yaml").write_text(text.replace("name: klados", f"name: {name}"))

    return save


@pytest.mark.parametrize(
    "name", ["eegmmidb", "eeglab-sample", "broderick-openneuro", "nencki", "klados", "mumtaz"]
)
def test_the_hash_list_holds_exactly_what_is_fetched(name):
    sharing = [one for one in map(load_manifest, list_datasets()) if one.folder_name == name]
    needed = {path for one in sharing for who in one.all_subjects() for path in one.files(who)}
    assert pinned_files(load_manifest(name)).keys() == needed


def test_osf_has_59_sessions_of_50_subjects_and_pins_study_4():
    manifest = load_manifest("osf-eye")
    sessions = manifest.all_subjects()
    assert list(Counter(s[:7] for s in sessions).values()) == [5, 15, 10, 15, 14]
    subjects = Counter(map(manifest.person, sessions))
    assert len(subjects) == 50
    repeats = {"p02": 2, "p03": 4, "p06": 2, "p08": 2, "p10": 2, "p24": 3}
    assert {person: count for person, count in subjects.items() if count > 1} == repeats
    fourth = {path for s in sessions if s.startswith("study04") for path in manifest.files(s)}
    assert pinned_files(manifest).keys() == fourth


def test_klados_has_54_records_of_27_subjects():
    manifest = load_manifest("klados")
    assert list(Counter(map(manifest.person, manifest.all_subjects())).values()) == [2] * 27


def test_the_manual_has_every_dataset_and_key():
    pages = ("datasets.md", "adding-a-dataset.md")
    manual = "".join((ROOT / "docs" / page).read_text(encoding="utf-8") for page in pages)
    assert {*list_datasets(), *Manifest.model_fields} - set(
        re.findall(r"`([\w-]+)`", manual)
    ) == set()


def test_a_manifest_that_replaces_a_published_one_is_a_stand_in_with_its_own_cache(own):
    real = load_manifest("klados")
    own("klados", "units:", "stand_in: false\nunits:")
    own("mine")
    assert [m.stand_in for m in (real, load_manifest("klados"), load_manifest("mine"))] == [
        False,
        True,
        False,
    ]
    assert cache_folder(load_manifest("klados")) != cache_folder(real)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[Pure_Data.mat]", "[../x.mat]", "would lead out"),
        ("[Pure_Data.mat]", "[/x.mat]", "would lead out"),
        ("[Pure_Data.mat]", '["{person}.mat"]', "pattern cannot be used"),
        (r"pair\d+", "pair(", "pattern cannot be used"),
        ("name: klados", "name: other", "must be the file's"),
        ("units: uV", "server: dryad\nunits: uV", "needs the key 'archive'"),
        ("licence", "license", "Did you mean 'licence'"),
    ],
)
def test_a_faulty_manifest_is_explained(own, old, new, message):
    own("mine", old, new)
    with pytest.raises(InputError, match=message):
        load_manifest("mine")


def test_a_list_of_hashes_may_come_from_a_spreadsheet_but_not_be_wrong(own, tmp_path):
    own("mine")
    (tmp_path / "klados.tsv").write_bytes(f"path\tsha256\r\na\t{'A' * 64}\r\n".encode("utf-8-sig"))
    assert pinned_files(load_manifest("mine"))["a"].digest == "a" * 64
    (tmp_path / "klados.tsv").write_text("path\tsha256\na\t\n")
    with pytest.raises(InputError, match="row 1"):
        pinned_files(load_manifest("mine"))


@given(st.lists(st.sampled_from(["a", ".", "..", "/", "\\", "C:", " "]), max_size=6).map("".join))
def test_an_accepted_path_stays_inside_on_every_system(path):
    if stays_inside(path):
        for system, root in ((posixpath, "/cache/"), (ntpath, "D:\\cache\\")):
            assert system.normpath(system.join(root, path)).startswith(root)


@pytest.mark.parametrize(
    ("dataset", "typed", "ends", "count"),
    [
        ("eegmmidb", "dev", ("S001", "S010"), 10),
        ("eegmmidb-lab", "test", ("S011", "S109"), 99),
        ("eegmmidb-rest", "S011-S050", ("S011", "S050"), 40),
        ("mumtaz", "test", ("H14", "H29"), 15),
        ("muse-cueing", "dev", ("subject101", "subject104"), 4),
        ("nencki", "sub-03-sub-05", ("sub-03", "sub-05"), 3),
        ("nencki", "3-5", ("sub-03", "sub-05"), 3),
    ],
)
def test_groups_and_ranges_of_subjects(dataset, typed, ends, count):
    found = load_manifest(dataset).find_subjects([typed])
    assert ((found[0], found[-1]), len(found)) == (ends, count)


@pytest.mark.parametrize("name", ["eegmmidb-rest", "eegmmidb-lab", "mumtaz", "muse-cueing"])
def test_a_leaderboard_has_test_subjects_alone_and_offers_the_others(name):
    suite = load_suite(name)
    own, test, dev = (
        for_subjects(suite, one).datasets[0].chosen() for one in ((), ["test"], ["dev"])
    )
    assert own == test
    assert dev
    assert not set(dev) & set(own)
