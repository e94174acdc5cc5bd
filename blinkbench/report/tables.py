"""Tables and lists of text, as Markdown and as LaTeX."""

import re
from collections.abc import Iterable, Sequence
from textwrap import wrap

import pandas as pd

_WIDEST_TITLE = 9
_LATEX_WORDS = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


def number(value: float, form: str = ".3f") -> str:
    return "" if pd.isna(value) else format(value, form)


def _escape_markdown(text: str) -> str:
    return re.sub(r"([\\`*|<>\[\]&]|\b_|_\b)", r"\\\1", " ".join(text.splitlines()))


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(_escape_markdown, line))} |" for line in lines)


def paragraph(sentences: Iterable[str]) -> str:
    return _escape_markdown(" ".join(sentences))


def bullets(lines: Iterable[str]) -> str:
    return "\n".join(f"- {_escape_markdown(line)}" for line in lines)


def latex_table(cells: pd.DataFrame, caption: str, sides: str = "") -> str:
    """`sides` has "l" or "r" for each column; by default all are set to the left."""
    sides = sides or "l" * cells.shape[1]
    titles = map(_stacked, cells.columns.str.strip(), sides)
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
