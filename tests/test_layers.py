"""Who may import whom."""

import ast
from collections import Counter
from importlib.util import resolve_name

import pytest

from tests.helpers import ROOT

# Each package may import only from those before it.
LAYERS = (
    *("core", "dsp", "preprocessing", "base", "io", "datasets", "cases", "runner", "scoring"),
    *("storage", "leaderboard", "viz", "report", "cleaning", "papers", "pipeline"),
    *("verification", "cli"),
)
PLUG_INS = ("methods", "metrics")


def packages_imported(source, package):
    """Return the packages of blinkbench that `source` imports anywhere, within functions too."""
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            names += [f"{base}.{alias.name}" for alias in node.names]
    own = {name.split(".")[1] for name in names if name.startswith("blinkbench.")}
    return own & {*LAYERS, *PLUG_INS}


@pytest.mark.parametrize("name", [*LAYERS, *PLUG_INS])
def test_imports_go_one_way(name):
    root = ROOT if name in PLUG_INS else ROOT / "blinkbench"
    allowed = {name, *LAYERS[: LAYERS.index("io" if name in PLUG_INS else name)]}
    for path in (root / name).rglob("*.py"):
        package = ".".join(["blinkbench", *path.relative_to(root).parent.parts])
        assert packages_imported(path.read_bytes(), package) <= allowed, path


def test_every_package_has_its_layer():
    found = {path.parent.name for path in ROOT.glob("blinkbench/*/__init__.py")}
    assert found == set(LAYERS)


def test_every_form_of_import_is_seen():
    source = (
        "import blinkbench.io.options\nfrom blinkbench import viz\ndef f(): from ..cases import x"
    )
    assert packages_imported(source, "blinkbench.dsp") == {"io", "viz", "cases"}


def test_a_class_name_means_one_thing():
    sources = (ast.parse(path.read_bytes()) for path in ROOT.glob("blinkbench/**/*.py"))
    names = Counter(n.name for tree in sources for n in tree.body if isinstance(n, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and name[0] != "_"] == []
