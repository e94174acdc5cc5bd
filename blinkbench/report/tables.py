"""The leaderboard as text: one set of cells for the page, the terminal, Markdown and LaTeX."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import pandas as pd

from blinkbench.ranking.results import Results
from blinkbench.report import advice, verdict, wording

_TESTS = (
    "Intervals cover the mean over subjects with 95% confidence. Methods that share a letter are "
    "not separated by Wilcoxon tests with Holm's correction over all pairs. Controls have no rank."
)
REAL_LEGEND = (
    "Error is the estimated error from 0.5 s before to 0.75 s after each blink, relative to the "
    "EEG; erasing everything gives 1. Damage is the change to the EEG at all other times. ERP kept "
    "is the share that remains of a response planted just before each blink. "
)
_MIXTURE_LEGEND = (
    "A mixture is clean EEG with blinks added. Score is the mean RRMSE (error over truth; lower is "
    "better) of the conditions beside it. Damage is the RRMSE on a mixture's samples that hold no "
    "artifact. Blink-free is the RRMSE when a method is fitted and run on EEG without blinks, "
    "which shows only whether it switches itself off. Time is the median processor time per case. "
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


class Table(NamedTuple):
    """A table of text, with its `name` on the page and the `legend` that explains its columns."""

    name: str
    title: str
    cells: pd.DataFrame
    legend: str


def boards(results: Results) -> list[Table]:
    """Return the table of real blinks and that of mixtures, as far as the suite has them."""
    tables = []
    if results.conditions("real"):
        title = (
            "On whole simulated recordings" if wording.is_simulated(results) else "On real blinks"
        )
        tables.append(Table("real", title, _real_cells(results), REAL_LEGEND + _TESTS))
    if results.contaminated or not tables:
        cells = _mixture_cells(results)
        tables.append(Table("leaderboard", "On mixtures", cells, _MIXTURE_LEGEND + _TESTS))
    return tables


def _real_cells(results: Results) -> pd.DataFrame:
    board = results.leaderboard
    board = board.assign(control=board["fidelity"] == "control")
    board = board[board["real_error"].notna() | ~board["control"]]
    board = board.sort_values(["control", "real_error_rank", "real_error"], kind="stable")
    cells = {
        "Rank": board["real_error_rank"].map(number, form=".0f"),
        "Method": board["method"],
        "Error": board["real_error"].map(number),
        "95% interval": _range(board["real_error_low"], board["real_error_high"]),
        "Letters": board["real_error_letters"],
        "Damage": board["real_damage"].map(number),
        "ERP kept": board["erp_kept"].map(number, form="z.3f"),
    }
    for name in results.conditions("real")[1:]:
        cells[f"Error, {name}"] = board[f"real_error:{name}"].map(number)
    if not results.contaminated:  # or the other table has it
        cells["Blink-free"] = board["damage"].map(number)
    return _with_facts(cells, board)


def _mixture_cells(results: Results) -> pd.DataFrame:
    board = results.leaderboard
    cells = {
        "Rank": board["rank"].map(number, form=".0f"),
        "Method": board["method"],
        "Score": board["score"].map(number),
        "95% interval": _range(board["score_low"], board["score_high"]),
        "Over seeds": _range(board["score_seed_min"], board["score_seed_max"]),
        "Letters": board["letters"],
        **{f"{name} ": board[f"rrmse_{name}"].map(number) for name in results.contaminated},
        "Damage": board["damage_between"].map(number),
        "Blink-free": board["damage"].map(number),
    }
    return _with_facts(cells, board)


def _with_facts(cells: dict[str, pd.Series], board: pd.DataFrame) -> pd.DataFrame:
    """Add what both tables say of a method, and drop the columns that would be empty."""
    cells = cells | {
        "Time (s)": board["seconds"].map(number, form=".2f"),
        "Uses": board["uses"],
        "Fidelity": board["fidelity"],
        "Flags": board["flags"],
    }
    return pd.DataFrame({name: column for name, column in cells.items() if (column != "").any()})


def _range(low: pd.Series, high: pd.Series) -> pd.Series:
    return (low.map(number) + " to " + high.map(number)).where(low.notna(), "")


def _escape_markdown(text: str) -> str:
    return re.sub(r"([\\`*|<>\[\]&]|\b_|_\b)", r"\\\1", text)


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(_escape_markdown, line))} |" for line in lines)


def markdown(results: Results) -> str:
    problems = wording.problems(results).itertuples(index=False)
    notes = [f"{what}: {status} ({count}). {reason}" for what, status, count, reason in problems]
    blocks = [
        f"# Leaderboard: {_escape_markdown(results.provenance['name'])}",
        _paragraph(wording.data_sentences(results)),
        _paragraph(verdict.failures(results)),
        _bullets(advice.sentences(results)),
        _paragraph(verdict.verdict(results)),
        _paragraph(verdict.disagreements(results)),
    ]
    for _, title, cells, legend in boards(results):
        table = markdown_table(list(cells.columns.str.strip()), cells.to_numpy().tolist())
        blocks += [f"## {title}", table, legend]
    blocks.append(_bullets([*wording.caveats(results), *notes]))
    return "\n\n".join(filter(None, blocks)) + "\n"


def _paragraph(sentences: Iterable[str]) -> str:
    return _escape_markdown(" ".join(sentences))


def _bullets(lines: Iterable[str]) -> str:
    return "\n".join(f"- {_escape_markdown(line)}" for line in lines)


def latex(results: Results) -> str:
    """Return tables that need the booktabs package."""
    about = [*wording.data_sentences(results), *verdict.failures(results)]
    return "".join(
        latex_table(cells, " ".join([f"{title}.", *about, legend]))
        for _, title, cells, legend in boards(results)
    )


def latex_table(cells: pd.DataFrame, caption: str, sides: str = "") -> str:
    """`sides` has "l" or "r" for each column; by default all are set to the left."""
    rows = [list(cells.columns.str.strip()), *cells.to_numpy().tolist()]
    head, *body = (" & ".join(map(_escape_latex, row)) + r" \\" for row in rows)
    sides = sides or "l" * cells.shape[1]
    lines = [
        *(r"\begin{table*}", r"\centering\footnotesize", rf"\caption{{{_escape_latex(caption)}}}"),
        *(rf"\begin{{tabular}}{{{sides}}}", r"\toprule", head, r"\midrule"),
        *(*body, r"\bottomrule", r"\end{tabular}", r"\end{table*}"),
    ]
    return "\n".join(lines) + "\n"


def _escape_latex(text: str) -> str:
    return re.sub(r"[\\~^<>|&%$#_{}]", lambda m: _LATEX_WORDS.get(m[0], f"\\{m[0]}"), text)
