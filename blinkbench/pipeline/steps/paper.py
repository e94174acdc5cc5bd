"""Writes a paper's figures, tables, claims and page. It reads stored results and runs no method."""

import importlib
from pathlib import Path

from blinkbench.files import write_text
from blinkbench.report import page, style
from blinkbench.report.papers.paper import judge_all, produce
from blinkbench.report.papers.study import Study


def run(inputs: list[Path], outputs: list[Path]) -> None:
    html, claims_csv, tests_csv, folder = outputs
    study = Study(inputs[0].parent, inputs)
    name = study.provenance["suite"]["paper"]
    paper = importlib.import_module(f"blinkbench.report.papers.{name.replace('-', '_')}").PAPER
    claims = judge_all(name, paper.claims(study), claims_csv, tests_csv)
    folder.mkdir(parents=True, exist_ok=True)
    with style.house_style():
        exhibits = [produce(exhibit, folder) for exhibit in paper.exhibits(study)]
    write_text(html, page.render_paper(study, paper.title, claims, exhibits))
