"""The tables that are generated into pages. Each function takes its page and returns Markdown."""

import os
from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path

import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.leaderboard.entry import HEADLINE, PROTOCOL, read_entry
from blinkbench.leaderboard.files import read_table
from blinkbench.papers import summary
from blinkbench.papers.rules import COUNTS
from blinkbench.papers.settings import heading, load_paper
from blinkbench.report.columns import KEPT_TITLES, TITLES, number
from blinkbench.report.document import escape_markdown
from publishing import PUBLISHED
from publishing.boards import BOARDS

_MAIN = ("real_error", "erp_kept", "real_damage", "score")
_SECOND = "mumtaz"
_REAL_BOARDS = (
    HEADLINE,
    _SECOND,
    "eegmmidb-lab",
    "muse-cueing",
    "eegmmidb-online",
    "single-channel",
    "eeglab-sample",
)
_SETTINGS = {
    "mumtaz": "mumtaz, 19 channels, 1-40 Hz",
    "": "19 channels, 1-40 Hz",
    "lab": "64 channels, 0.1-30 Hz, average reference",
}
_FEWEST_SHARED = 5
_MARKS = {"ours": " (ours)", "approximation": " (approximation)", "control": " (control)"}


def leaders(page: Path, *methods: str) -> str:
    """These `methods` in two labs' EEG, in the order of the first."""
    first, second = _board(HEADLINE), _board(_SECOND)

    def error(board: pd.DataFrame, method: str) -> str:
        value, low, high = board.loc[method, ["real_error", "real_error_low", "real_error_high"]]
        return f"{value:.2f} ({low:.2f}-{high:.2f})"

    def kept(board: pd.DataFrame, method: str) -> str:
        return _cells(board.loc[method], ["erp_kept"])[0]

    lines = []
    for method in sorted(methods, key=lambda method: first["real_error"][method]):
        mark = _MARKS.get(str(first.loc[method, "fidelity"]), "")
        places = product((error, kept), (first, second))
        cells = [cell(board, method) if method in board.index else "" for cell, board in places]
        lines.append([f"`{method}`{mark}", *cells])
    titles = [
        f"{t}, {at}"
        for t in (TITLES["real_error"], TITLES["erp_kept"])
        for at in ("eegmmidb", _SECOND)
    ]
    return markdown(["Method", *titles], lines)


def between_boards(page: Path) -> str:
    """Kendall's tau between the headline's ranking on real blinks, and that of each other."""
    lines = []
    for name in _current([*_REAL_BOARDS[1:], "eegmmidb", "simulated"]):
        ranks = pd.concat([_board(b)["real_error_rank"] for b in (HEADLINE, name)], axis=1).dropna()
        if len(ranks) >= _FEWEST_SHARED:
            tau = ranks.astype(float).corr(method="kendall").iloc[0, 1]
            lines.append((f"`{name}`", str(len(ranks)), f"{tau:.2f}"))
    return markdown(["Board", "Methods on both", "Kendall's tau"], lines)


def rows(page: Path, source: str, columns: str, *methods: str) -> str:
    """The comma-separated `columns` of these `methods`, from ``suite`` or ``suite/table``."""
    table, names = _board(*source.split("/")), columns.split(",")
    lines = [(f"`{method}`", *_cells(table.loc[method], names)) for method in methods]
    return markdown(["Row", *(TITLES[name] for name in names)], lines)


def method(page: Path, *labels: str) -> str:
    """A method's rows on each leaderboard of real EEG that has an error in blinks for it."""
    lines = []
    for board in _current(_REAL_BOARDS):
        table = _board(board).dropna(subset="real_error")
        link = Path(os.path.relpath(PUBLISHED / board / "leaderboard.md", page.parent)).as_posix()
        for label in (label for label in labels if label in table.index):
            lines.append((f"[{board}]({link})", f"`{label}`", *_cells(table.loc[label], _MAIN)))
    if not lines:
        return "Its scores appear here once the leaderboards have been rebuilt."
    return markdown(["Board", "Row", *(TITLES[name] for name in _MAIN)], lines)


def agreement(page: Path) -> str:
    """How near the estimated errors come to the true ones."""
    table, lines = read_table(PUBLISHED / "estimator/agreement.csv"), []
    for name, _, tau, furthest, miss in table.to_numpy():
        at, _, mixer = name.rpartition("-")
        lines.append((_SETTINGS[at], f"`{mixer}`", f"{tau:.2f}", f"`{furthest}`", f"{miss:+.3f}"))
    return markdown(["Settings", "Mixer", "Kendall's tau", "Furthest off", "By"], lines)


def verdicts(page: Path) -> str:
    """How many claims of each paper got each verdict."""
    claims = pd.concat(read_table(path) for path in sorted(PUBLISHED.glob("*/claims.csv")))
    counts = pd.crosstab(claims["paper"], claims["counted_as"], margins=True, margins_name="all")
    counts = counts.reindex(columns=[*COUNTS, "all"], fill_value=0)
    lines = [(str(paper), *map(str, row)) for paper, row in counts.iterrows()]
    return markdown(["Paper", *counts.columns.str.capitalize()], lines)


def paper(page: Path, suite: str) -> str:
    """A paper's page: what its report says first, for the committed run of a `suite`."""
    claims = read_table(PUBLISHED / suite / "claims.csv")
    paper = load_paper(claims["paper"][0])
    folder = Path(os.path.relpath(PUBLISHED / suite, page.parent)).as_posix()
    found = summary.answers(paper, claims)
    lines = [(a.claim.says, a.verdict, a.claim.measure, a.printed, a.ours) for a in found]
    parts = [
        f"{paper.about} These results come from `{suite}`, which runs its protocol on `eegmmidb` "
        f"instead of its own data. [All claims]({folder}/claims.csv) are listed with their rules.",
        "## Main claims",
        markdown(["The paper says", "Verdict", "Measure", "Printed", "Ours"], lines),
        "## What differs",
        "\n".join(f"- {sentence}" for sentence in paper.differs),
        "## Why some claims fail",
        "\n".join(f"- {sentence}" for sentence in summary.reasons(found)),
        "## Figures",
        f"A run writes each figure and table under the paper's number. {paper.not_made}".strip(),
    ]
    for key in BOARDS[suite]:
        legend = paper.exhibits[key]
        parts.append(f"![{escape_markdown(legend.caption)}]({folder}/{key}.png)")
        parts.append(f"**{heading(key)}.** {legend.caption} *In the paper:* {legend.finding}")
    return "\n\n".join(parts)


def _current(boards: Sequence[str]) -> list[str]:
    """Scores of an earlier protocol must not stand beside today's."""
    entries = {name: read_entry(PUBLISHED / name / "entries" / BASELINE) for name in boards}
    return [name for name in boards if entries[name]["recipe"]["protocol"] == PROTOCOL]


def _board(name: str, table: str = "leaderboard") -> pd.DataFrame:
    return read_table(PUBLISHED / name / f"{table}.csv").set_index("method")


def _cells(row: pd.Series, columns: Sequence[str]) -> list[str]:
    return [number(row[name], form="z.0%" if name in KEPT_TITLES else "z.2f") for name in columns]


def markdown(header: Sequence[str], lines: Iterable[Sequence[str]]) -> str:
    """Unlike the report's tables, these hold links and code, so only bars are escaped."""
    rows = ([cell.replace("|", "\\|") for cell in line] for line in [header, *lines])
    head, *body = (f"| {' | '.join(row)} |" for row in rows)
    return "\n".join([head, "|---" * len(header) + "|", *body])
