"""Keeps the scores in the README and the manual equal to the committed results.

A quoted score is a link to the table that holds it, titled with its row and its column:
``[0.52](results/published/eegmmidb/leaderboard.csv "dss: real_error")``. The text keeps its number
of decimals, and its percent sign. A generated table stands between two comments, of which the first
names a function of `publishing.tables` or `publishing.reference`, and its arguments.
"""

import re
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pandas as pd

from blinkbench.core.errors import InputError, describe
from blinkbench.leaderboard.files import read_table
from publishing import ROOT, reference, tables

_QUOTE = re.compile(r'\[([^][]+)\]\(([^ ()]+\.csv) "([^"]+): ([^" ]+)"\)')
_TABLE = re.compile(r"^(<!-- table: (.+?) -->\n).*?^(<!-- end -->)", re.MULTILINE | re.DOTALL)
_NUMBER = re.compile(r"[-+]?\d+(?:\.(\d+))?(?:e[-+]?\d+)?")
_read = cache(read_table)


def pages() -> list[Path]:
    return [
        ROOT / "README.md",
        ROOT / "results" / "README.md",
        *sorted((ROOT / "docs").rglob("*.md")),
    ]


def refreshed(page: Path) -> str:
    """Return the text of `page` with every score and table as the committed results give it."""

    def quote(found: re.Match[str]) -> str:
        shown, target, row, column = found.groups()
        text = _text(_read(page.parent / target), row, column, shown)
        return f'[{text}]({target} "{row}: {column}")'

    def table(found: re.Match[str]) -> str:
        name, *arguments = found[2].split()
        make = getattr(tables, name, None) or getattr(reference, name)
        return f"{found[1]}\n{make(page, *arguments)}\n\n{found[3]}"

    try:
        return _TABLE.sub(table, _QUOTE.sub(quote, page.read_text(encoding="utf-8")))
    except (ValueError, LookupError, OSError) as error:
        raise InputError(f"Cannot fill in {page}. {describe(error)}") from None


def _text(table: pd.DataFrame, row: str, column: str, shown: str) -> str:
    """Return a cell in the form of `shown`."""
    key = "method" if "method" in table else table.columns[0]
    cells = table.loc[[fnmatchcase(name, row) for name in table[key]], column]
    if len(cells) != 1 or pd.isna(cell := cells.iloc[0]):
        raise InputError(f"{row}: {column} must name one value, and names {cells.tolist()}.")
    if not (form := _NUMBER.fullmatch(shown.removesuffix("%"))):
        return str(cell)
    sign = "+" if shown.startswith("+") else ""
    return f"{cell:{sign}z.{len(form[1] or '')}{'%' if shown.endswith('%') else 'f'}}"
