"""Draws the figures and writes the page and the printable tables, from stored results alone."""

from pathlib import Path

from blinkbench.core.files import write_text
from blinkbench.leaderboard.results import Results
from blinkbench.report import page
from blinkbench.report.figures import draw_all


def run(*, tables: list[Path], html: Path, markdown: Path, latex: Path, contents: Path) -> None:
    results = Results(tables[0].parent)
    pictures = draw_all(results, contents.parent)
    write_text(markdown, page.markdown(results, pictures, "figures/"))
    write_text(latex, page.latex(results))
    write_text(contents, "".join(f"{name}\n" for name in pictures))
    write_text(html, page.html(results, pictures))
