"""What MNE does not pass on of an EDF or BDF file's header."""

import re
from dataclasses import dataclass
from pathlib import Path

from blinkbench.core.errors import InputError

_FIXED_BYTES = 256
_BYTES_BEFORE_UNITS, _BYTES_BEFORE_FILTERS, _BYTES_BEFORE_COUNTS = 96, 136, 216  # per signal
_NOTES = ("EDF Annotations", "BDF Annotations")


@dataclass(frozen=True)
class Header:
    """The signals' `labels`, `units`, `filters`, and `counts` of samples in so many `seconds`."""

    labels: list[str]
    units: list[str]
    filters: list[str]
    counts: list[int]
    records: int
    seconds: float
    sample_bytes: int
    interrupted: bool

    @property
    def size(self) -> int:
        return _FIXED_BYTES * (len(self.labels) + 1)

    @property
    def record_bytes(self) -> int:
        return sum(self.counts) * self.sample_bytes

    @property
    def channels(self) -> list[int]:
        """The signals that are not annotations."""
        return [signal for signal, label in enumerate(self.labels) if label not in _NOTES]


def stated_filters(origin: Path | None) -> dict[str, str]:
    """Return what `origin`, if it is such a file, says of each channel's filters."""
    if origin is None or origin.suffix.lower() not in (".edf", ".bdf"):
        return {}
    header = read_header(origin)
    return dict(zip(header.labels, header.filters, strict=True))


def band_of(filters: str, sfreq: float) -> tuple[float, float]:
    """Read such a text as ``HP:0.1Hz LP:70Hz N:60Hz``; an edge that it lacks is open."""
    low, high = (re.search(rf"{key}: *(\d*[.,]?\d+)", filters) for key in ("HP", "LP"))
    edges = [float(found[1].replace(",", ".")) if found else 0.0 for found in (low, high)]
    return edges[0], min(edges[1] or sfreq, sfreq / 2)


def read_header(path: Path) -> Header:
    with path.open("rb") as file:
        fixed = file.read(_FIXED_BYTES)
        try:
            signals = int(_text(fixed[252:256]))
            rest = file.read(_FIXED_BYTES * max(signals, 0))

            def fields(before: int, width: int) -> list[str]:
                starts = range(before * signals, (before + width) * signals, width)
                return [_text(rest[start : start + width]) for start in starts]

            header = Header(
                labels=fields(0, 16),
                units=fields(_BYTES_BEFORE_UNITS, 8),
                filters=fields(_BYTES_BEFORE_FILTERS, 80),
                counts=[int(count) for count in fields(_BYTES_BEFORE_COUNTS, 8)],
                records=int(_text(fixed[236:244])),
                seconds=float(_text(fixed[244:252])),
                sample_bytes=3 if fixed.startswith(b"\xff") else 2,
                interrupted=fixed[192:197] in (b"EDF+D", b"BDF+D"),
            )
        except ValueError:
            header = None
    if header is None or header.record_bytes <= 0:
        raise InputError("Its header is truncated, or not that of EDF or BDF.")
    return header


def _text(field: bytes) -> str:
    return field.decode("latin-1").strip(" \0")
