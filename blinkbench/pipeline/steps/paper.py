"""Writes a paper's figures, tables, claims and page. It reads stored results and runs no method."""

import importlib
from pathlib import Path

from blinkbench.core.files import write_text
from blinkbench.papers.paper import judge_all, produce
from blinkbench.papers.study import Study
from blinkbench.report import page, style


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
    figures: Path,
) -> None:
    study = Study(tables[0].parent, zip(prepared, inputs, truths, strict=True), outputs)
    name = study.provenance["suite"]["paper"]
    paper = importlib.import_module(f"blinkbench.papers.{name.replace('-', '_')}").PAPER
    judged = judge_all(name, paper.claims(study), claims, tests)
    figures.mkdir(parents=True, exist_ok=True)
    with style.house_style():
        exhibits = [produce(exhibit, figures) for exhibit in paper.exhibits(study)]
    write_text(html, page.render_paper(study, paper.title, judged, exhibits))
