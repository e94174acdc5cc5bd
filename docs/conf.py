"""Sphinx's settings. The site's source is the checkout, so that links also work in a repository."""

import re
import shutil
from pathlib import Path
from typing import Any

project = "blinkbench"
root_doc = "README"
include_patterns = [
    "README.md",
    "CHANGELOG.md",
    "CONTRIBUTING.md",
    "docs/**",
    "results/README.md",
    "results/published/**",
]
exclude_patterns = [".*", "build", "**/work"]
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
myst_heading_anchors = 3
default_role = "literal"
napoleon_use_ivar = True
autodoc_member_order = "bysource"
autodoc_typehints = "none"
html_theme = "furo"
html_title = project
html_show_copyright = False
html_copy_source = False
html_static_path = ["static"]
html_css_files = ["tables.css"]

_CONTENTS = {
    "Guide": "guide/figures guide/adding-a-method guide/regressions guide/choosing guide/cleaning "
    "guide/study guide/online",
    "Reference: results": "../results/README papers methods/README speed",
    "Reference: scores": "glossary real-blinks evaluation metrics datasets",
    "Reference: your data": "your-data compare cleaned-studies file-formats",
    "Reference: extending": "method-interface trained-methods other-languages ../CONTRIBUTING "
    "adding-a-dataset development",
    "Reference: running": "api reference suites results entries baselines clusters ../CHANGELOG",
}
_BELOW = {
    "docs/methods/README": "*",
    "docs/papers": "papers/*",
    "results/README": "published/*/leaderboard",
}


def _add_contents(app: Any, page: str, source: list[str]) -> None:
    trees = {"": [_BELOW[page]]} if page in _BELOW else {}
    if page == root_doc:
        trees = {title: [f"docs/{n}" for n in names.split()] for title, names in _CONTENTS.items()}
    for title, entries in trees.items():
        options = [":hidden:", ":glob:", *([f":caption: {title}"] if title else [])]
        source[0] += "\n".join(["", "```{toctree}", *options, "", *entries, "```", ""])


def _indent_descriptions(app: Any, *details: Any) -> None:
    """Our docstrings have ``name : description``, where NumPy's style expects a type."""
    lines = details[-1]
    text = re.sub(r"^(\w[\w, ]*) : ", r"\1\n    ", "\n".join(lines), flags=re.MULTILINE)
    lines[:] = text.split("\n")


def _add_index(app: Any, error: Exception | None) -> None:
    if not error:
        shutil.copy(Path(app.outdir, f"{root_doc}.html"), Path(app.outdir, "index.html"))


def setup(app: Any) -> None:
    app.connect("source-read", _add_contents)
    app.connect("autodoc-process-docstring", _indent_descriptions, priority=100)
    app.connect("build-finished", _add_index)
