"""The leaderboard as text: one set of cells for the page, the terminal, Markdown and LaTeX."""

import re
from collections.abc import Iterable, Sequence

import pandas as pd

from blinkbench.evaluation.results import Results
from blinkbench.report import wording

LEGEND = (
    "Score is the mean RRMSE (error over truth; lower is better) of the conditions beside it, "
    "with a 95% bootstrap interval over subjects. Damage is the RRMSE on blink-free EEG. Within "
    "a group, no Wilcoxon test with Holm's correction separates a method from the group's best. "
    "Time is the median processor time per case. Controls are not ranked."
)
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


def leaderboard_cells(results: Results) -> pd.DataFrame:
    """Return the main table as text, without the columns that would be empty."""
    board = results.leaderboard
    bounds = board["score_low"].map(number) + " to " + board["score_high"].map(number)
    cells = {
        "Rank": board["rank"].map(number, form=".0f"),
        "Method": board["method"],
        "Score": board["score"].map(number),
        "95% interval": bounds.where(board["score_low"].notna(), ""),
        "Group": board["group"].map(number, form=".0f"),
        **{f"{name} ": board[f"rrmse_{name}"].map(number) for name in results.contaminated},
        "Damage": board["damage"].map(number),
        "Time (s)": board["seconds"].map(number, form=".2f"),
        "Uses": board["uses"],
        "Fidelity": board["fidelity"],
        "Flags": board["flags"],
    }
    return pd.DataFrame({name: column for name, column in cells.items() if (column != "").any()})


def _escape_markdown(text: str) -> str:
    return re.sub(r"([\\`*|<>\[\]&]|\b_|_\b)", r"\\\1", text)


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(_escape_markdown, line))} |" for line in lines)


def markdown(results: Results) -> str:
    cells = leaderboard_cells(results)
    problems = wording.problems(results).itertuples(index=False)
    notes = [f"{what}: {status} ({count}). {reason}" for what, status, count, reason in problems]
    blocks = [
        f"# Leaderboard: {_escape_markdown(results.provenance['name'])}",
        _escape_markdown(" ".join(wording.data_sentences(results))),
        _escape_markdown(" ".join(wording.verdict(results))),
        markdown_table(list(cells.columns.str.strip()), cells.to_numpy().tolist()),
        LEGEND,
        "\n".join(f"- {_escape_markdown(note)}" for note in [*wording.caveats(results), *notes]),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def latex(results: Results) -> str:
    """Return a table that needs the booktabs package."""

    def escape(text: str) -> str:
        return re.sub(r"[\\~^<>|&%$#_{}]", lambda m: _LATEX_WORDS.get(m[0], f"\\{m[0]}"), text)

    cells = leaderboard_cells(results)
    rows = [list(cells.columns.str.strip()), *cells.to_numpy().tolist()]
    head, *body = (" & ".join(map(escape, row)) + r" \\" for row in rows)
    caption = escape(" ".join([*wording.data_sentences(results), LEGEND]))
    lines = [
        *(r"\begin{table*}", r"\centering\footnotesize", rf"\caption{{{caption}}}"),
        *(rf"\begin{{tabular}}{{{'l' * cells.shape[1]}}}", r"\toprule", head, r"\midrule"),
        *(*body, r"\bottomrule", r"\end{tabular}", r"\end{table*}"),
    ]
    return "\n".join(lines) + "\n"
