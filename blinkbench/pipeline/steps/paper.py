"""Writes a paper's figures, tables, claims and page. It reads stored results and runs no method."""

import importlib
from pathlib import Path

from blinkbench.core.files import write_table, write_text
from blinkbench.papers import page
from blinkbench.papers.paper import judge_all, produce
from blinkbench.papers.rules import NOT_RUN
from blinkbench.papers.study import Study
from blinkbench.viz import style


def run(
    *,
    tables: list[Path],
    prepared: list[Path],
    inputs: list[Path],
    truths: list[Path],
    outputs: list[Path],
    html: Path,
    claims: Path,
    tests: Path,
    contents: Path,
    only: list[str],
) -> None:
    """Make `only` these exhibits, or all."""
    study = Study(tables[0].parent, zip(prepared, inputs, truths, strict=True), outputs)
    name, guide, printing = study.provenance["suite"]["paper"], study.guide, study.printing
    paper = importlib.import_module(f"blinkbench.papers.{name.replace('-', '_')}")
    judged, tested = judge_all(name, paper.claims(study))
    write_table(claims, judged)
    write_table(tests, tested)
    exhibits = list(paper.exhibits(study))
    with style.house_style(printing.font_size, printing.style):
        made = [
            produce(exhibit, contents.parent, printing)
            for key in only or guide.exhibits
            for exhibit in exhibits
            if guide.key_of(exhibit.name) == key
        ]
    write_text(contents, "".join(f"{one['name']}\n" for one in made if "picture" in one))
    shown = judged[judged["verdict"] != NOT_RUN] if only else judged
    write_text(html, page.render(study, shown, made))
