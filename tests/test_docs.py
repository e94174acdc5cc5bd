"""Everything that users can type is in the manual."""

import argparse

import pytest

import blinkbench
from blinkbench.cli import build_parser
from blinkbench.core import registry
from blinkbench.pipeline.suite import Suite, list_suites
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


def test_each_metric_suite_key_and_public_name_is_documented():
    schema = Suite.model_json_schema()
    keys = {
        key for model in [schema, *schema["$defs"].values()] for key in model.get("properties", ())
    }
    pages = [path.name for path in DOCS.glob("*.md")]
    assert missing(keys, "suites.md", "papers.md") == []
    assert missing(registry.metrics(), "metrics.md") == []
    assert missing([name.removesuffix("-small") for name in list_suites()], *pages) == []
    interface = (DOCS / "api.md").read_text(encoding="utf-8")
    assert [name for name in blinkbench.__all__ if name not in interface] == []


def test_each_command_is_documented_with_its_flags():
    lines = (DOCS / "api.md").read_text(encoding="utf-8").splitlines()
    (commands,) = (a for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction))
    for name, parser in commands.choices.items():
        (line,) = (line for line in lines if line.startswith(f"| `blinkbench {name} "))
        flags = {flag for action in parser._actions for flag in action.option_strings}
        assert [flag for flag in flags - {"-h", "--help"} if flag not in line] == []
