"""Everything that users can type is in the manual."""

import re

import pytest

import blinkbench
from blinkbench.base import registry
from blinkbench.pipeline.suite import Suite
from publishing.guide import GUIDE
from publishing.quotes import pages
from tests.helpers import ROOT

DOCS = ROOT / "docs"


def missing(names, *pages):
    text = "".join((DOCS / page).read_text(encoding="utf-8") for page in pages)
    return [name for name in names if f"`{name}`" not in text]


@pytest.mark.parametrize("name", blinkbench.list_methods())
def test_each_method_has_a_page_with_its_parameters_and_fidelity(name):
    declared = registry.describe_method(name)
    page = "evaluation.md" if declared["fidelity"] == "control" else f"methods/{name}.md"
    assert missing([name, *declared["parameters"].keys() - {"blink_channels", "seed"}], page) == []
    if declared["fidelity"] != "control":
        assert f"**{declared['fidelity']}**" in (DOCS / page).read_text(encoding="utf-8")
        assert f"({name}.md)" in (DOCS / "methods/README.md").read_text(encoding="utf-8")


def test_each_suite_key_and_public_name_is_documented():
    schema = Suite.model_json_schema()
    keys = {
        key for model in [schema, *schema["$defs"].values()] for key in model.get("properties", ())
    }
    assert missing(keys, "suites.md", "papers.md", "your-data.md") == []
    interface = (DOCS / "api.md").read_text(encoding="utf-8")
    assert [name for name in blinkbench.__all__ if name not in interface] == []


@pytest.mark.parametrize("page", sorted(GUIDE.glob("*.md")), ids=lambda page: page.stem)
def test_a_page_of_the_guide_is_short_and_has_a_picture(page):
    text = page.read_text(encoding="utf-8")
    assert len(text.split()) < 700
    assert "![" in text


def test_every_picture_is_described_in_a_sentence():
    text = "".join(page.read_text(encoding="utf-8") for page in pages())
    assert [alt for alt in re.findall(r"!\[(.*?)\]\(", text) if len(alt.split()) < 6] == []
