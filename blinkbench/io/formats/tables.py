"""Recordings as CSV or TSV: one row per sample, as OpenBCI, Muse and Emotiv export them."""

import csv
import logging
import re
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

import mne
import numpy as np
import pandas as pd

from blinkbench.core import channels
from blinkbench.core.arrays import MICROVOLT, Floats, Ints
from blinkbench.core.errors import InputError
from blinkbench.core.files import from_cell, to_cell
from blinkbench.io.channel_types import is_electrode, other_units, type_by_name
from blinkbench.io.formats import LOWEST_SFREQ, distinct
from blinkbench.io.formats.delimited import Sheet, read_text_table
from blinkbench.io.time_stamps import find_gaps
from blinkbench.preprocessing.electrodes import NO_VOLTAGE, VOLTS, stated_units, voltage
from blinkbench.preprocessing.raw import check_size

logger = logging.getLogger("blinkbench")

_TIME = re.compile(r"time|^(t|s|ms|secs?|seconds|date|zeit|temps)(?![a-z0-9])", re.IGNORECASE)
_INDEX = re.compile(r"index|counter|^(samples?|n|idx|id|row|nr?o?\.?|#)$", re.IGNORECASE)
_UNIT = re.compile(r"\s*[(\[\uff08]\s*([munpµμ]?V)\s*[)\]\uff09]$|[ _]([muµμ]V)$")
_BRACKETS = re.compile(r"\s*[(\[\uff08]\s*([^(\[]+?)\s*[)\]\uff09]$")
_RATE = re.compile(r"sampl\w*[ _]?(?:rate|freq\w*)?\W+(?:hz\W+)?(?:eeg_)?(\d+(?:[.,]\d+)?)", re.I)
_RATE_WORDS = re.compile(r"sampl\w*[ _]?(rate|freq)|sampling *:", re.IGNORECASE)
_DURATION = re.compile(r"(.*) \[(\d[\d.e+-]*) s\]", re.DOTALL)
_ANNOTATIONS, _BETWEEN_ANNOTATIONS = "annotations", " | "
_SECONDS = "time (s)"
_RATE_TOLERANCE = 0.1
_MOST_CODES = 16
_ROWS_AT_ONCE = 100_000
_UNIT_SECONDS = {"s": 1.0, "sec": 1.0, "seconds": 1.0, "ms": 1e-3, "msec": 1e-3, "us": 1e-6}
_UNIX_TIMES = (6e8, 4e9)  # 1989 to 2096
_TIME_OF_DAY = r"(?:(\d+):)?(\d+):(\d+(?:[.,]\d+)?)\s*(?:[AaPp][Mm]|Z|[-+]\d\d:?\d\d)?$"
_CRYSTAL_ERROR = 5e-4


@dataclass(frozen=True)
class _Clock:
    """A time column.

    Attributes
    ----------
    sfreq : Samples per second, gaps aside.
    certain : False if the column gives no unit, and seconds were assumed.
    gaps : The samples before which time jumps, or samples were lost.
    start : The first sample's date, if the column holds Unix times.
    """

    sfreq: float
    certain: bool
    gaps: Ints
    start: datetime | None


class _Columns(NamedTuple):
    """A table's `notes` and `rows` of samples, its `times`, its channels' `types`, and `words`."""

    notes: str
    rows: pd.DataFrame
    times: list[str]
    types: dict[str, str]
    words: pd.DataFrame


def _columns(path: Path) -> _Columns:
    table = read_text_table(path)
    cells = table.cells.set_axis(_names(table), axis=1).dropna(axis=1, how="all")
    if _ANNOTATIONS in cells and pd.api.types.is_numeric_dtype(cells[_ANNOTATIONS]):
        cells[_ANNOTATIONS] = cells[_ANNOTATIONS].map("{:.15g}".format, na_action="ignore")
    times = [name for name in cells if _TIME.search(name)]
    numeric = [n for n in cells if n not in times and pd.api.types.is_numeric_dtype(cells[n])]
    words = cells[[name for name in cells if name not in (*times, *numeric)]]
    if wordy := [n for n, site in zip(words, channels.sites(list(words)), strict=True) if site]:
        line = words[wordy[0]].first_valid_index()
        raise InputError(f"Line {line}, column {wordy[0]}: {words[wordy[0]][line]!r} is no number.")
    # Counters go last, so that channel 0 is the first electrode.
    counters = [name for name in numeric if _INDEX.search(name) or _counts_up(cells[name])]
    types = {name: _kind(name) for name in numeric if name not in counters}
    types |= {name: "misc" for name in types if _holds_codes(cells[name], name)}
    types |= {name: "misc" for name in counters if not _counts_up(cells[name])}
    if not (eeg := [name for name, kind in types.items() if kind == "eeg"]):
        raise InputError(f"None of its columns is EEG: {', '.join(cells)}.")
    # A row with a marker and no EEG is an event between two samples.
    rows = cells[cells[eeg].notna().any(axis=1) | words.isna().all(axis=1)]
    return _Columns(table.notes, rows, times, types, words)


def read_export(path: Path, sfreq: float | None) -> mne.io.RawArray:
    """Return the recording; `sfreq` is its rate, if the user has given it."""
    notes, rows, times, types, words = _columns(path)
    check_size(len(types), len(rows))

    ours_first = sorted(times, key=lambda name: name != _SECONDS)
    clocks = [clock for name in ours_first if (clock := _read_clock(rows[name], name))]
    clock = max(clocks, key=lambda clock: clock.certain, default=None)
    stated_rate = _stated_rate(notes)
    if not (clock or sfreq or stated_rate):
        _refuse_missing_times(rows[times])
    rate = _settle_rate(sfreq, stated_rate, clock)
    if len(rows) < rate:
        raise InputError(f"It has {len(rows)} rows, less than a second. Each row must be a sample.")
    names = distinct([_name_and_unit(label)[0] for label in types])
    signals, units = np.array(rows[list(types)].to_numpy(float).T, order="C"), {}
    for row, (label, kind) in enumerate(types.items()):
        units[names[row]] = _name_and_unit(label)[1] or ("" if kind == "misc" else "uV")
        signals[row] *= VOLTS.get(units[names[row]], 1)
    info = mne.create_info(names, rate, list(types.values()))
    raw = mne.io.RawArray(signals, info, verbose="error")
    stated_units(raw).update(units)
    raw.set_meas_date(next((one.start for one in clocks if one.start), None))
    _annotate(raw, words, rows.index, clock)
    return raw


def write_table(raw: mne.io.BaseRaw, path: Path, origin: Path | None = None) -> None:
    """Write the times, each channel (voltages in uV), and the annotations.

    The times are the stamps of the table `origin`, if any, and the seconds from the start.
    """
    stamps = pd.DataFrame(index=range(raw.n_times))
    if origin:
        given = _columns(origin)
        stamps = given.rows[given.times].reset_index(drop=True).map(_stamp, na_action="ignore")
    if _SECONDS not in stamps:
        stamps[_SECONDS] = [f"{time:.10g}" for time in raw.times]
    units = other_units(raw)
    scales = [1 if name in units else 1 / MICROVOLT for name in raw.ch_names]
    # A bare name is read as microvolts unless it is known as a sensor's.
    units |= {n: "uV" for n in raw.ch_names if n not in units and type_by_name(n) == "misc"}
    labels = [f"{name} ({units[name]})" if units.get(name) else name for name in raw.ch_names]
    sfreq, notes = raw.info["sfreq"], raw.annotations
    marks: dict[int, list[str]] = {}
    for onset, duration, text in zip(notes.onset, notes.duration, notes.description, strict=True):
        sample = min(round((onset - raw.first_time) * sfreq), raw.n_times - 1)
        marks.setdefault(sample, []).append(f"{text} [{duration:.9g} s]" if duration else text)
    texts = {at: to_cell(_BETWEEN_ANNOTATIONS.join(own)) for at, own in marks.items()}
    header = [*map(to_cell, [*stamps, *labels]), *([_ANNOTATIONS] if marks else [])]
    form = ",".join(["%.10g"] * len(labels))  # a row at once is nearly twice as quick as pandas
    with path.open("w", encoding="utf-8", newline="") as file:
        separator = "\t" if path.suffix.lower() == ".tsv" else ","
        writer = csv.writer(file, delimiter=separator, lineterminator="\n")
        writer.writerow(header)
        for start in range(0, raw.n_times, _ROWS_AT_ONCE):
            stop = min(start + _ROWS_AT_ONCE, raw.n_times)
            values = (raw.get_data(start=start, stop=stop).T * scales).tolist()
            times = stamps.iloc[start:stop].fillna("").to_numpy().tolist()
            for sample, own_times, own in zip(range(start, stop), times, values, strict=True):
                numbers = (form % tuple(own)).replace("nan", "").split(",")
                text = [texts.get(sample, "")] if marks else []
                writer.writerow([*own_times, *numbers, *text])


def _stamp(value: float | str) -> str:
    """A number keeps its double precision: ten digits would round a Unix time to the second."""
    return to_cell(value) if isinstance(value, str) else np.format_float_positional(value, trim="-")


def _name_and_unit(label: str) -> tuple[str, str]:
    """Split such a label as ``Fp1 (mV)`` or ``SaO2 [%]``; the unit is empty if none is known."""
    if stated := _UNIT.search(label):
        return label[: stated.start()], voltage(stated[1] or stated[2]) or ""
    # Fp1 (L) is on the left, and not in litres.
    if (stated := _BRACKETS.search(label)) and NO_VOLTAGE.fullmatch(stated[1]):
        name, unit = label[: stated.start()], stated[1]
        is_side = unit.isalpha() and len(unit) == 1 and is_electrode(name)
        return (label, "") if is_side else (name, unit)
    return label, ""


def _kind(label: str) -> str:
    name, unit = _name_and_unit(label)
    return "misc" if unit and unit not in VOLTS else type_by_name(name)


def _names(table: Sheet) -> list[str]:
    cells, names = table.cells, table.names
    if names is None and (stated := re.search(r"(?i)number of channels\W+(\d+)", table.notes)):
        # OpenBCI's older files describe their columns in words.
        names = ["Sample Index", *(f"EXG Channel {n}" for n in range(int(stated[1])))]
        for n, column in enumerate(cells.columns[len(names) :]):
            is_time = cells[column].dtype != float or cells[column].min() > 1e9
            names.append("Timestamp" if is_time else f"Accel Channel {n}")
    if listed := re.search(r"(?i)\blabels: *([^,\n]+)", table.notes):
        names = listed[1].split()  # Emotiv's older files name their columns within the title
    if names is None or len(names) != cells.shape[1]:
        names = ["Time" if _is_time(cells[column]) else "" for column in cells]
    return distinct([name or f"Column {n + 1}" for n, name in enumerate(names)])


def _is_time(column: pd.Series) -> bool:
    if column.dtype != float:
        return bool(column.str.contains(r"\d:\d\d", na=False).all())
    return column.is_monotonic_increasing and column.nunique() > 2 and not _counts_up(column)


def _holds_codes(column: pd.Series, name: str) -> bool:
    """Whether a column with an unknown name holds a few whole numbers, as labels do."""
    values = column.dropna().unique()
    few = 1 < len(values) <= min(_MOST_CODES, len(column) / 10)
    return few and not (values % 1).any() and not any(channels.sites([name]))


def _counts_up(column: pd.Series) -> bool:
    return bool((np.diff(column.dropna()) == 1).all()) and column.count() > 2


def _stated_rate(notes: str) -> float | None:
    found = (_RATE.match(notes, words.start()) for words in _RATE_WORDS.finditer(notes))
    return next((float(match[1].replace(",", ".")) for match in found if match), None)


def _refuse_missing_times(columns: pd.DataFrame) -> None:
    for name, column in columns.items():
        if (missing := column.isna() | column.isin([np.inf, -np.inf])).any():
            raise InputError(
                f"Line {missing.idxmax()}, column {name}: the time is missing. Fill it in, or "
                "give the rate with --sfreq."
            )


def _settle_rate(given: float | None, stated: float | None, clock: _Clock | None) -> float:
    rate = given or stated
    if clock and (clock.certain or clock.sfreq >= LOWEST_SFREQ):
        if clock.sfreq < LOWEST_SFREQ:  # a slow log, which no stated rate can make EEG
            return clock.sfreq
        if rate and abs(rate / clock.sfreq - 1) > _RATE_TOLERANCE:
            source = "--sfreq" if given else "Its header"
            message = f"{source} says {rate:g} Hz, but its time column shows {clock.sfreq:g} Hz."
            if not given:
                raise InputError(f"{message} Settle it with --sfreq.")
            logger.warning(message)
        return rate or clock.sfreq
    if rate is None and clock:
        raise InputError(
            f"Its time column has no unit: the rate is {clock.sfreq:g} Hz if it holds seconds, "
            f"and {1000 * clock.sfreq:.4g} Hz if milliseconds. Give the rate with --sfreq."
        )
    if rate is None:
        raise InputError("Neither a header nor a time column gives its rate. Give it with --sfreq.")
    return rate


def _annotate(
    raw: mne.io.RawArray, words: pd.DataFrame, lines: pd.Index, clock: _Clock | None
) -> None:
    sfreq, notes = raw.info["sfreq"], []
    for name in words:
        texts = words[name].dropna()
        if len(texts) == len(words):  # a state on every row: mark where it changes
            texts = texts[texts != texts.shift()]
        for line, cell in texts.items():
            onset = min(lines.searchsorted(line), len(lines) - 1) / sfreq
            for text in from_cell(cell).split(_BETWEEN_ANNOTATIONS):
                span = _DURATION.fullmatch(text)
                notes.append((onset, float(span[2]), span[1]) if span else (onset, 0.0, text))
    if notes:  # at once, since MNE sorts them all anew for each
        raw.annotations.append(*map(list, zip(*notes, strict=True)))
    if clock and len(clock.gaps) and "BAD_gap" not in raw.annotations.description:
        logger.warning("The time column jumps %d times; each is marked BAD_gap.", len(clock.gaps))
        raw.annotations.append((clock.gaps - 1) / sfreq, 2 / sfreq, "BAD_gap")


def _read_clock(column: pd.Series, name: str) -> _Clock | None:
    """Return None for a column from which no rate follows."""
    start, certain = None, True
    if pd.api.types.is_numeric_dtype(column):
        times = column.replace([np.inf, -np.inf], np.nan).to_numpy(float)
        words = re.findall(r"[a-z]+", re.sub("[µμ]", "u", name.lower()))
        unit = _UNIT_SECONDS.get(words[-1] if words else "")
        for scale in (1.0, 1e-3, 1e-6, 1e-9):
            if _UNIX_TIMES[0] < times[0] * scale < _UNIX_TIMES[1]:
                unit, start = scale, datetime.fromtimestamp(times[0] * scale, UTC)
        times, certain = (times - times[0]) * (unit or 1.0), unit is not None
    else:
        times = _seconds_of_day(column)
    steps = np.diff(times)
    if not np.isfinite(steps).all() or not (steps > 0).any():
        return None
    gaps = find_gaps(times)
    if (elapsed := np.delete(steps, gaps - 1).sum()) <= 0:
        return None
    sfreq = float((len(steps) - len(gaps)) / elapsed)
    # Stamps are rounded, and come from another clock than the amplifier's.
    if abs(round(sfreq) / sfreq - 1) < _CRYSTAL_ERROR:
        sfreq = round(sfreq)
    return _Clock(round(sfreq, 3), certain, gaps, start)


def _seconds_of_day(column: pd.Series) -> Floats:
    """Read h:m:s or m:s, with or without a date. Passing midnight then counts as a gap."""
    parts = column.str.extract(_TIME_OF_DAY).apply(lambda part: part.str.replace(",", "."))
    hours, minutes, seconds = parts.astype(float).to_numpy().T
    return 3600 * np.nan_to_num(hours) + 60 * minutes + seconds
