"""The manual's examples run, or at least parse where running them would take minutes."""

import re
import shlex
import shutil

import matplotlib.pyplot as plt
import pytest

from blinkbench.cli import build_parser
from blinkbench.datasets.manifest import load_manifest
from blinkbench.pipeline.suite import load_suite
from publishing import guide
from publishing.quotes import pages
from tests.helpers import ROOT

CLEANING = guide.GUIDE / "cleaning.md"


def blocks(page, language):
    return guide.blocks(ROOT / page, language)


def having(language):
    found = (page for page in pages() if page != CLEANING and blocks(page, language))
    return [page.relative_to(ROOT).as_posix() for page in found]


@pytest.fixture(scope="module")
def example(mirror, tmp_path_factory):
    """What the page with the whole example leaves defined."""
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder := tmp_path_factory.mktemp("example"))
        patch.setenv("BLINKBENCH_MIRROR", str(mirror))
        guide.follow(CLEANING, folder)
        exec("".join(blocks(CLEANING, "python")), names := {})
    plt.close("all")
    return names


@pytest.mark.slow
@pytest.mark.parametrize(
    ("page", "made"),
    [
        ("adding-a-method", "results/eegmmidb-rest/leaderboard.tex"),
        ("choosing", "results/compare-eeglab_data/report.html"),
        ("figures", "results/paper-kmeans-ssa-small/figures/fig-02.pdf"),
        ("regressions", "results/check/junit.xml"),
        ("study", "cleaned/methods.md"),
    ],
)
def test_the_guides_commands_run(page, made, mirror, tmp_path, monkeypatch):
    monkeypatch.setenv("BLINKBENCH_MIRROR", str(mirror))
    guide.follow(guide.GUIDE / f"{page}.md", tmp_path)
    assert (tmp_path / made).stat().st_size


def test_the_example_removes_the_blinks_and_keeps_the_response(example):
    raw, cleaned = (example[name].get_data("FPz") for name in ("raw", "cleaned"))
    assert cleaned.max() < raw.max() / 3
    before, after = (example["evoked"][name].get_data("Pz") for name in ("before", "after"))
    assert abs(after - before).max() < 0.1 * abs(before).max()


@pytest.mark.parametrize("page", having("python"))
def test_python_examples_run(page, example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    raw = example["raw"].copy().pick(["FPz", "F3", "Fz", "T7", "Cz", "Pz"]).crop(140, 200)
    raw.rename_channels({"FPz": "Fp1", "F3": "Fp2"})
    names = {"blinkbench": example["blinkbench"], "raw": raw}
    names |= {"reference": raw.get_data(), "estimate": raw.get_data() / 2}
    raw.save("in_raw.fif")
    shutil.copytree(ROOT / "tests/released/566dd19/results/suite", "results/quick")
    for block in blocks(page, "python"):
        exec(block, names)
    plt.close("all")


@pytest.mark.parametrize("page", having("sh"))
def test_commands_parse(page):
    for line in "".join(blocks(page, "sh")).splitlines():
        if found := re.match(r"(?:\w+=\S+ )?blinkbench (.*)", line):
            build_parser().parse_args(shlex.split(found[1].partition(" -- ")[0], comments=True))


def test_the_example_suite_and_manifest_are_valid(tmp_path, monkeypatch):
    (tmp_path / "my-lab.yaml").write_text(blocks("docs/adding-a-dataset.md", "yaml")[0])
    monkeypatch.setenv("BLINKBENCH_MANIFESTS", str(tmp_path))
    assert load_manifest("my-lab").all_subjects()[-1] == "S12"
    (tmp_path / "suite.yml").write_text(blocks("docs/suites.md", "yaml")[0])
    assert load_suite(str(tmp_path / "suite.yml")).methods[2].params == {"alpha": 3}
