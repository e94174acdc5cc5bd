"""What a table's time column says about the sampling rate, the start and any gaps."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np
import pandas as pd

from blinkbench.core.arrays import Floats, Ints
from blinkbench.io.time_stamps import find_gaps

_SECONDS = {"s": 1.0, "sec": 1.0, "seconds": 1.0, "ms": 1e-3, "msec": 1e-3, "us": 1e-6}
_UNIX_TIMES = (6e8, 4e9)  # 1989 to 2096
_TIME_OF_DAY = r"(?:(\d+):)?(\d+):(\d+(?:[.,]\d+)?)\s*(?:[AaPp][Mm]|Z|[-+]\d\d:?\d\d)?$"
_CRYSTAL_ERROR = 5e-4


@dataclass(frozen=True)
class Clock:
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


def read_clock(column: pd.Series, name: str) -> Clock | None:
    """Return None for a column from which no rate follows."""
    start, certain = None, True
    if pd.api.types.is_numeric_dtype(column):
        times = column.replace([np.inf, -np.inf], np.nan).to_numpy(float)
        words = re.findall(r"[a-z]+", re.sub("[µμ]", "u", name.lower()))
        unit = _SECONDS.get(words[-1] if words else "")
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
    return Clock(round(sfreq, 3), certain, gaps, start)


def _seconds_of_day(column: pd.Series) -> Floats:
    """Read h:m:s or m:s, with or without a date. Passing midnight then counts as a gap."""
    parts = column.str.extract(_TIME_OF_DAY).apply(lambda part: part.str.replace(",", "."))
    hours, minutes, seconds = parts.astype(float).to_numpy().T
    return 3600 * np.nan_to_num(hours) + 60 * minutes + seconds
