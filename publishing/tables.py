"""The tables that are generated into pages. Each function takes its page and returns Markdown."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

import pandas as pd

from blinkbench.entries.tables import read_table
from blinkbench.papers import summary
from blinkbench.papers.guide import heading, load_guide
from blinkbench.papers.rules import COUNTS
from blinkbench.report.tables import number
from publishing.boards import BOARDS
from publishing.places import PUBLISHED

_HEADINGS = {
    "real_error": "Error in real blinks",
    "erp_kept": "Response kept",
    "real_damage": "Damage between blinks",
    "score": "Error on mixtures",
}
_MAIN = ("real_error", "erp_kept", "real_damage", "score")
_REAL_BOARDS = ("eegmmidb-rest", "muse-cueing", "single-channel", "eeglab-sample")
_SETTINGS = {"": "19 channels, 1-40 Hz", "lab": "64 channels, 0.1-30 Hz, average reference"}
_MARKS = {"ours": " (ours)", "approximation": " (approximation)", "control": " (control)"}


def leaders(page: Path, board: str, count: str, *also: str) -> str:
    """The first `count` methods by their error in real blinks, and the rows named in `also`."""
    table = _board(board).sort_values("real_error_rank", kind="stable")
    shown = [*table.index[: int(count)], *(m for m in also if m not in table.index[: int(count)])]
    lines = [
        (
            number(table.loc[method, "real_error_rank"], form=".0f"),
            f"`{method}`{_MARKS.get(table.loc[method, 'fidelity'], '')}",
            *_cells(table.loc[method], _MAIN),
        )
        for method in shown
    ]
    return _markdown(["Rank", "Method", *(_HEADINGS[name] for name in _MAIN)], lines)


def rows(page: Path, source: str, columns: str, *methods: str) -> str:
    """The comma-separated `columns` of these `methods`, from a board or from ``board/table``."""
    table, names = _board(*source.split("/")), columns.split(",")
    lines = [(f"`{method}`", *_cells(table.loc[method], names)) for method in methods]
    return _markdown(["Row", *(_HEADINGS[name] for name in names)], lines)


def method(page: Path, *labels: str) -> str:
    """A method's rows on each board of real EEG that ranks it."""
    lines = []
    for board in _REAL_BOARDS:
        table = _board(board)
        link = Path(os.path.relpath(PUBLISHED / board / "leaderboard.md", page.parent)).as_posix()
        ranked = table[table["real_error_rank"].notna()]
        for label in (label for label in labels if label in ranked.index):
            rank = f"{table.loc[label, 'real_error_rank']:.0f} of {len(ranked)}"
            lines.append(
                (f"[{board}]({link})", f"`{label}`", rank, *_cells(table.loc[label], _MAIN))
            )
    if not lines:
        raise ValueError(f"No board ranks any of {labels}.")
    return _markdown(["Board", "Row", "Rank", *(_HEADINGS[name] for name in _MAIN)], lines)


def agreement(page: Path) -> str:
    """How near the estimated errors come to the true ones."""
    lines = [
        (
            _SETTINGS[name.rpartition("-")[0]],
            f"`{name.rpartition('-')[2]}`",
            f"{tau:.2f}",
            f"`{furthest}`",
            f"{miss:+.3f}",
        )
        for name, _, tau, furthest, miss in read_table(
            PUBLISHED / "estimator/agreement.csv"
        ).to_numpy()
    ]
    return _markdown(["Settings", "Mixer", "Kendall's tau", "Furthest off", "By"], lines)


def verdicts(page: Path) -> str:
    """How many claims of each paper got each verdict."""
    claims = pd.concat(read_table(path) for path in sorted(PUBLISHED.glob("*/claims.csv")))
    counts = pd.crosstab(claims["paper"], claims["counted_as"], margins=True, margins_name="all")
    counts = counts.reindex(columns=[*COUNTS, "all"], fill_value=0)
    lines = [(str(paper), *map(str, row)) for paper, row in counts.iterrows()]
    return _markdown(["Paper", *counts.columns.str.capitalize()], lines)


def paper(page: Path, name: str) -> str:
    """A paper's page: what its report says first, for the committed run of its small suite."""
    guide, suite = load_guide(name), f"paper-{name}-small"
    folder = Path(os.path.relpath(PUBLISHED / suite, page.parent)).as_posix()
    found = summary.answers(guide, read_table(PUBLISHED / suite / "claims.csv"))
    lines = [(a.claim.says, a.verdict, a.claim.measure, a.printed, a.ours) for a in found]
    parts = [
        f"{guide.about} These results come from `{suite}`, which runs its protocol on `eegmmidb` "
        f"instead of its own data. [All claims]({folder}/claims.csv) are listed with their rules.",
        "## Main claims",
        _markdown(["The paper says", "Verdict", "Measure", "Printed", "Ours"], lines),
        "## What differs",
        "\n".join(f"- {sentence}" for sentence in guide.differs),
        "## Why some claims fail",
        "\n".join(f"- {sentence}" for sentence in summary.reasons(found)),
        "## Figures",
        f"A run writes each figure and table under the paper's number. {guide.not_made}".strip(),
    ]
    for key in BOARDS[suite].figures:
        legend = guide.exhibits[key]
        parts.append(f"![{heading(key)}]({folder}/{key}.png)")
        parts.append(f"**{heading(key)}.** {legend.caption} *In the paper:* {legend.finding}")
    return "\n\n".join(parts)


def _board(name: str, table: str = "leaderboard") -> pd.DataFrame:
    return read_table(PUBLISHED / name / f"{table}.csv").set_index("method")


def _cells(row: pd.Series, columns: Sequence[str]) -> list[str]:
    return [number(row[name], form="z.0%" if name == "erp_kept" else "z.2f") for name in columns]


def _markdown(header: Sequence[str], lines: Iterable[Sequence[str]]) -> str:
    """Unlike the report's tables, these hold links and code, so nothing is escaped."""
    return "\n".join(f"| {' | '.join(line)} |" for line in [header, ["---"] * len(header), *lines])
