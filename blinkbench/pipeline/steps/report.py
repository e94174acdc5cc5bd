"""Draws the figures and writes the page and the printable tables, from stored results alone."""

from pathlib import Path

from blinkbench.core.files import write_text
from blinkbench.leaderboard.results import Results
from blinkbench.report import boards, page
from blinkbench.report.figures import draw_all, links


def run(*, tables: list[Path], html: Path, markdown: Path, latex: Path, contents: Path) -> None:
    results = Results(tables[0].parent)
    pictures = draw_all(results, contents.parent)
    write_text(markdown, boards.markdown(results, links(pictures, "figures/")))
    write_text(latex, boards.latex(results))
    write_text(contents, "".join(f"{name}\n" for name in pictures))
    write_text(html, page.render(results, pictures))
