"""Delimited text as devices and spreadsheets save it, parsed into columns."""

import csv
import re
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import pandas as pd

from blinkbench.core.errors import InputError
from blinkbench.core.files import encoding_of, from_cell

LARGEST_BYTES = 1_000_000_000

_HEAD_LINES = 300
_SEPARATORS = ("\t", ";", ",", "|", " ")
_NUMBER = re.compile(r"[-+\u2212]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?|nan|-?inf", re.IGNORECASE)
_UNIT = re.compile(r"[(\[]?([munpµμ]?V|[muµμ]?s)[)\]]?")
_COMMENT = ("%", "#")


@dataclass(frozen=True)
class Sheet:
    """A file's `cells`, indexed by line number, their `names` if given, and the `notes` above."""

    notes: str
    names: list[str] | None
    cells: pd.DataFrame


def read_text_table(path: Path) -> Sheet:
    """Parse `path`; each column comes back as numbers or, if it holds words or times, as text."""
    if (size := path.stat().st_size) > LARGEST_BYTES:
        raise InputError(
            f"It has {size / 1e9:.3g} GB; the limit for text is {LARGEST_BYTES / 1e9:g} GB."
        )
    encoding = encoding_of(path)
    with path.open(encoding=encoding) as file:
        head = [line.rstrip("\n") for line in islice(file, _HEAD_LINES)]
    separator = _separator(head)
    rows = [_split(line, separator) for line in head]
    first = _first_data_row(head, rows)
    width = max(map(len, rows[first:]))
    header, names, start = _header(head, rows, first, width)
    width = max(width, len(names or ()))
    comma = separator != "," and any(re.search(r"\d,\d", line) for line in head[first:])
    try:
        with path.open(encoding=encoding) as file:
            for _ in range(start):
                file.readline()
            cells = pd.read_csv(
                file,
                sep=r"\s+" if separator == " " else separator,
                names=range(width),
                decimal="," if comma else ".",
                skipinitialspace=True,
                skip_blank_lines=False,
                low_memory=False,
            )
    except pd.errors.ParserError:
        with path.open(encoding=encoding) as file:
            lines = islice(enumerate(file, 1), start, None)
            long = (f"Line {n}" for n, line in lines if len(_split(line, separator)) > width)
            where = next(long, "A line")
        raise InputError(f"{where} has more than {width} cells, or an open quote.") from None
    cells.index += start + 1
    if not pd.api.types.is_numeric_dtype(cells[0]):
        cells = cells[~cells[0].str.startswith(_COMMENT, na=False)]
    cells = cells.apply(_stripped).dropna(how="all")
    names = names and names + [""] * (width - len(names))
    for column in cells:
        cells[column] = _numbers_if_any(cells[column], names[column] if names else "", comma)
    return Sheet("\n".join(head[:header]), names, cells)


def _split(line: str, separator: str) -> list[str]:
    line = line.strip() if separator == " " else line
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def _count_numbers(cells: list[str]) -> int:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)


def _separator(head: list[str]) -> str:
    """Return the first separator that parts most lines into cells, of which some are numbers."""
    lines = [line for line in head if re.search(r"\d", line) and not line.startswith(_COMMENT)]
    lines = lines[len(lines) // 2 :]
    for separator in _SEPARATORS:
        rows = [_split(line, separator) for line in lines]
        if sum(len(row) > 1 and _count_numbers(row) > 0 for row in rows) > len(rows) / 2:
            named = [line for line in head if re.search(r"[^\W\d]", line)]
            # One column of decimal commas under a single name is not two columns.
            if separator == "," and named == head[:1] and len(_split(named[0], ",")) == 1:
                return ";" if {len(row) for row in rows} <= {1, 2} else ","
            return separator
    return ";"


def _first_data_row(head: list[str], rows: list[list[str]]) -> int:
    counts = [
        0 if line.startswith(_COMMENT) else _count_numbers(row)
        for line, row in zip(head, rows, strict=True)
    ]
    if not any(counts):
        raise InputError(f"Its first {_HEAD_LINES} lines hold no table of numbers.")
    usual = sorted(filter(None, counts))[sum(map(bool, counts)) // 2]
    return next(n for n, count in enumerate(counts) if count > usual / 2)


def _header(
    head: list[str], rows: list[list[str]], first: int, width: int
) -> tuple[int, list[str] | None, int]:
    """Return the row of the columns' names, the names with any units, and the row after them."""

    def is_header(n: int) -> bool:
        if head[n].startswith(_COMMENT):  # as NumPy writes it
            return n == first - 1 and len(rows[n]) == width > 1 and not re.search("[=:]", head[n])
        filled = sum(map(bool, rows[n]))
        return len(rows[n]) >= width - 1 and filled >= max(width / 2, min(2, width - 1), 1)

    numbers = [cell for cell in rows[first] if cell]
    counted = [[str(n + base) for n in range(len(numbers))] for base in (0, 1)]
    named = list(filter(is_header, range(first)))
    if not named and len(numbers) > 1 and numbers in counted:  # columns named by their numbers
        return first, rows[first], first + 1
    if not named:
        return first, None, first
    last = named[-1]
    header = named[-2] if len(named) > 1 and _are_units(rows[last]) else last
    names = [from_cell(name) for name in rows[header]]
    if head[header].startswith(_COMMENT):
        names[0] = names[0].lstrip("%# ")
    for column, unit in enumerate(rows[last][: len(names)] if header != last else ()):
        if stated := _UNIT.fullmatch(unit):
            names[column] += f" ({stated[1]})"
    return header, names, last + 1


def _are_units(cells: list[str]) -> bool:
    return sum(cell in ("", "-") or bool(_UNIT.fullmatch(cell)) for cell in cells) > len(cells) / 2


def _stripped(column: pd.Series) -> pd.Series:
    if pd.api.types.is_numeric_dtype(column):
        return column
    column = column.astype("str").str.strip()
    return column.where(column != "")


def _numbers_if_any(column: pd.Series, name: str, comma: bool) -> pd.Series:
    """Convert a column of mostly numbers; a cell that is none, or is ambiguous, is refused."""
    if pd.api.types.is_numeric_dtype(column):
        return column.astype(float)
    text = column.dropna().str.replace("\u2212", "-")
    if len(text) and text.str.contains(r"^[-+]?[\d., '\xa0]+(?:[eE][-+]?\d+)?$").mean() < 0.5:
        return column
    if comma or text.str.contains(",").mean() > text.str.contains(".", regex=False).mean():
        text = text.str.replace(".", "?").str.replace(",", ".")  # 1.234 may be a thousand
    numbers = pd.to_numeric(text, errors="coerce")
    if numbers.isna().any():
        if re.search(r"mark|event|annot|label|comment|trig", name, re.IGNORECASE):
            return column
        line = numbers.isna().idxmax()
        raise InputError(
            f"Line {line}, column {name or int(str(column.name)) + 1}: {column[line]!r} is not a "
            "plain number. Use one decimal mark throughout, and no thousands separator."
        )
    return numbers.reindex(column.index).astype(float)
