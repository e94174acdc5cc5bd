"""The steps that draw figures and write a report. They read stored results, and run no method."""

from importlib import import_module
from pathlib import Path

from blinkbench.core.files import write_table, write_text
from blinkbench.leaderboard.results import Results
from blinkbench.papers.claims import judge_all
from blinkbench.papers.exhibits import produce
from blinkbench.papers.page import render
from blinkbench.papers.rules import NOT_RUN
from blinkbench.papers.stored import PaperResults
from blinkbench.report import page
from blinkbench.report.figures import draw_all
from blinkbench.viz import style


def run_report(
    *, tables: list[Path], html: Path, markdown: Path, latex: Path, contents: Path
) -> None:
    results = Results(tables[0].parent)
    pictures = draw_all(results, contents.parent)
    write_text(markdown, page.markdown(results, pictures, "figures/"))
    write_text(latex, page.latex(results))
    write_text(contents, "".join(f"{name}\n" for name in pictures))
    write_text(html, page.html(results, pictures))


def run_paper(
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
    results = PaperResults(tables[0].parent, zip(prepared, inputs, truths, strict=True), outputs)
    name = results.provenance["suite"]["paper"]
    paper = results.paper
    printing = results.printing
    package = f"blinkbench.papers.{name.replace('-', '_')}"
    judged, tested = judge_all(name, import_module(package).claims(results))
    write_table(claims, judged)
    write_table(tests, tested)
    exhibits = list(import_module(f"{package}.figures").exhibits(results))
    with style.house_style(printing.font_size, printing.style):
        made = [
            produce(exhibit, contents.parent, printing)
            for key in only or paper.exhibits
            for exhibit in exhibits
            if paper.key_of(exhibit.name) == key
        ]
    write_text(contents, "".join(f"{one['name']}\n" for one in made if "picture" in one))
    shown = judged[judged["verdict"] != NOT_RUN] if only else judged
    write_text(html, render(results, shown, made))
