"""Who may import whom."""

import ast

import pytest

from tests.helpers import ROOT

HARNESS = ("datasets", "cases", "evaluation", "report", "pipeline", "gate", "commands")


def imported(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from ((path, f"{node.module}.{alias.name}") for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("methods", HARNESS),
        ("metrics", HARNESS),
        ("blinkbench/dsp", HARNESS),
        ("blinkbench", ("methods", "metrics")),
    ],
)
def test_imports_go_one_way(folder, forbidden):
    prefixes = tuple(f"blinkbench.{name}." for name in forbidden)
    assert [pair for pair in imported(folder) if f"{pair[1]}.".startswith(prefixes)] == []
