"""A report is a list of blocks. Each format has one renderer, in which all text stays text."""

import base64
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple

import pandas as pd

_WIDEST_TITLE = 9  # in LaTeX
_WIDTH_IN_A_PIPE = 160
_LATEX_WORDS = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


class Heading(NamedTuple):
    text: str
    level: int = 2


class Text(NamedTuple):
    """A paragraph, or with the `style` "list" a list. Other styles are classes of page.css."""

    sentences: Sequence[str]
    style: str = ""


class Cell(NamedTuple):
    """A table's text that has a `link` or a `style` on the page."""

    text: str
    link: str = ""
    style: str = ""


class Table(NamedTuple):
    """Text in `cells`, with its `name` on the page, and one of the `styles` for each row.

    The `legend` explains its columns, and its rows rest on the cases of these `conditions`.
    """

    name: str
    title: str
    cells: pd.DataFrame
    legend: str = ""
    styles: Sequence[str] = ()
    conditions: Sequence[str] = ()


class Picture(NamedTuple):
    """A PNG, or the address of one, and a `description` for someone who cannot see it."""

    source: bytes | str
    description: str
    title: str = ""
    caption: str = ""


class Group(NamedTuple):
    """Blocks that the page sets together, under a `name` that can be linked to.

    The `style` "pair" puts them side by side, "choice" shows one picture at a time, and "folded"
    hides them behind the name.
    """

    blocks: Sequence["Block"]
    style: str = ""
    name: str = ""


Block = Heading | Text | Table | Picture | Group | Cell


def html(title: str, blocks: Iterable[Block]) -> str:
    """Return a page that needs no network."""
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["kind"] = lambda block: type(block).__name__
    environment.filters["base64"] = lambda content: base64.b64encode(content).decode()
    return environment.get_template("page.html.jinja").render(title=title, blocks=blocks)


def markdown(blocks: Iterable[Block]) -> str:
    parts = []
    for block in blocks:
        match block:
            case Heading(text, level):
                parts.append(f"{'#' * level} {escape_markdown(text)}")
            case Text(lines, "list"):
                parts.append("\n".join(f"- {escape_markdown(line)}" for line in lines))
            case Text(sentences):
                parts.append(escape_markdown(" ".join(sentences)))
            case Table(_, title, cells, legend):
                parts += [title and f"## {escape_markdown(title)}", _markdown_table(cells), legend]
            case Picture(str() as address, description):
                parts.append(f"![{escape_markdown(description)}]({address})")
            case Group(inner, "folded", name):
                parts.append(f"<details><summary>{name}</summary>\n\n{markdown(inner)}\n</details>")
            case Group(inner):
                parts.append(markdown(inner).strip())
    return "\n\n".join(filter(None, parts)) + "\n"


def escape_markdown(text: str) -> str:
    return re.sub(r"([\\`*|<>\[\]&]|\b_|_\b)", r"\\\1", " ".join(text.splitlines()))


def _markdown_table(cells: pd.DataFrame) -> str:
    lines = [list(cells.columns), ["---"] * cells.shape[1], *cells.to_numpy().tolist()]
    return "\n".join(f"| {' | '.join(map(escape_markdown, line))} |" for line in lines)


def terminal(blocks: Iterable[Block]) -> str:
    """Return all but the pictures, with each sentence on a line of its own."""
    parts = []
    for block in blocks:
        match block:
            case Heading(text):
                parts.append(text)
            case Text(sentences, style):
                parts.append(("WARNING: " if style == "warning" else "") + "\n".join(sentences))
            case Table(_, title, cells, legend):
                parts.append(f"{title}\n{_terminal_table(cells)}\n{legend}".strip("\n"))
            case Group(inner):
                parts.append(terminal(inner))
    return "\n\n".join(filter(None, parts))


def _terminal_table(cells: pd.DataFrame) -> str:
    import rich.console
    import rich.table

    console = rich.console.Console(markup=False, emoji=False, highlight=False, color_system=None)
    if not console.is_terminal:
        console.width = _WIDTH_IN_A_PIPE
    columns = (rich.table.Column(title, overflow="fold") for title in cells.columns)
    table = rich.table.Table(
        *columns, box=rich.box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True
    )
    for row in cells.to_numpy().tolist():
        table.add_row(*row)
    with console.capture() as captured:
        console.print(table)
    return captured.get().rstrip()


def latex(cells: pd.DataFrame, caption: str, sides: str = "") -> str:
    """Return a table that needs booktabs. `sides` has "l" or "r" for each column (default: "l")."""
    sides = sides or "l" * cells.shape[1]
    titles = map(_stacked, cells.columns, sides)
    rows = [titles, *(map(_escape_latex, row) for row in cells.to_numpy().tolist())]
    head, *body = (" & ".join(row) + r" \\" for row in rows)
    lines = [
        *(r"\begin{table*}", r"\centering\footnotesize\setlength{\tabcolsep}{3pt}"),
        rf"\caption{{{_escape_latex(caption)}}}\smallskip",
        *(rf"\begin{{tabular}}{{{sides}}}", r"\toprule", head, r"\midrule"),
        *(*body, r"\bottomrule", r"\end{tabular}", r"\end{table*}"),
    ]
    return "\n".join(lines) + "\n"


def _stacked(title: str, side: str) -> str:
    """Break a long title into lines, so that the table fits a page."""
    lines = wrap(title, _WIDEST_TITLE, break_long_words=False)
    text = r"\\".join(map(_escape_latex, lines))
    return rf"\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{text}\end{{tabular}}" if lines[1:] else text


def _escape_latex(text: str) -> str:
    return re.sub(
        r"[\\~^<>|&%$#_{}]",
        lambda m: _LATEX_WORDS.get(m[0], f"\\{m[0]}"),
        " ".join(text.splitlines()),
    )
