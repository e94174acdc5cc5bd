"""Draws the figures and writes the page and the printable tables, from stored results alone."""

from pathlib import Path

from blinkbench.core.files import write_text
from blinkbench.ranking.results import Results
from blinkbench.report import page
from blinkbench.report import tables as text
from blinkbench.report.figures import draw_all


def run(*, tables: list[Path], html: Path, markdown: Path, latex: Path, contents: Path) -> None:
    results = Results(tables[0].parent)
    write_text(markdown, text.markdown(results))
    write_text(latex, text.latex(results))
    pictures = draw_all(results, contents.parent)
    write_text(contents, "".join(f"{name}\n" for name in pictures))
    write_text(html, page.render(results, pictures))
