"""EDF and BDF, with what MNE leaves out: pauses, units, filters and exact trigger codes."""

import logging
import re
import statistics
import unicodedata
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import edfio
import mne
import numpy as np

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.errors import ROUTINE, InputError, listed
from blinkbench.io import non_ascii
from blinkbench.io.channel_types import honour_units, is_electrode, other_units, set_types
from blinkbench.io.formats import LOWEST_SFREQ, check_length
from blinkbench.preprocessing.annotations import mark_breaks
from blinkbench.preprocessing.electrodes import electrodes
from blinkbench.preprocessing.filtering import Band
from blinkbench.preprocessing.raw import check_size, signals_of, start_of

logger = logging.getLogger("blinkbench")

_FIXED_BYTES = 256
_BYTES_BEFORE_UNITS, _BYTES_BEFORE_FILTERS, _BYTES_BEFORE_COUNTS = 96, 136, 216  # per signal
_NOTES = ("EDF Annotations", "BDF Annotations")
_MNE_MULTIPLIES = dict.fromkeys(("uV", "\u00b5V", "\x83\xcaV"), MICROVOLT) | {"mV": 1e-3}
_NOTE = re.compile(r"([+-]\d+\.?\d*)(?:\x15(\d+\.?\d*))?\x14(.*?)\x14?\x00", re.DOTALL)
_NAME_LENGTH, _UNIT_LENGTH, _PATIENT_LENGTH = 16, 8, 28
_LARGEST_NUMBER = 9_999_999
_YEARS = range(1985, 2085)
_TRIGGER_BITS = 16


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


def read_edf(path: Path) -> mne.io.BaseRaw:
    header = read_header(path)
    _check_whole(path, header)
    reader = mne.io.read_raw_bdf if header.sample_bytes == 3 else mne.io.read_raw_edf
    # Latin-1 takes any byte; what was UTF-8 is put right below.
    with path.open("rb") as file, warnings.catch_warnings():
        if header.interrupted:  # its annotations are put right below
            warnings.filterwarnings("ignore", ".*annotation.* outside")
        misnamed = (header.sample_bytes == 3) != (path.suffix.lower() == ".bdf")
        raw = reader(file if misnamed else path, encoding="latin1", preload=misnamed)
    if header.interrupted:
        _close_pauses(raw, path, header)
    signals = dict(zip(raw.ch_names, header.channels, strict=True))
    units = {name: header.units[signal] for name, signal in signals.items()}
    multiplied = {name: _MNE_MULTIPLIES.get(unit, 1.0) for name, unit in units.items()}
    honour_units(
        raw, {name: non_ascii.from_latin1(unit) for name, unit in units.items()}, multiplied
    )
    _note_slow_channels(raw, {name: header.counts[signal] for name, signal in signals.items()})
    # MNE takes the narrowest band of any channel, which may be an ECG's.
    sfreq, eeg = raw.info["sfreq"], electrodes(raw).eeg
    if bands := [band_of(header.filters[signals[name]], sfreq) for name in eeg]:
        with raw.info._unlock():
            raw.info["highpass"], raw.info["lowpass"] = statistics.mode(bands)
    non_ascii.rewrite(raw, non_ascii.from_latin1)
    return raw


def _note_slow_channels(raw: mne.io.BaseRaw, counts: dict[str, int]) -> None:
    sfreq = raw.info["sfreq"]
    rates = {name: sfreq * count / max(counts.values()) for name, count in counts.items()}
    if not (slow := {name: rate for name, rate in rates.items() if rate < sfreq}):
        return
    signals_of(raw)  # MNE resamples them rightly only if it reads them whole
    named = listed([f"{name} ({rate:g} Hz)" for name, rate in slow.items()], 8)
    logger.warning("Resampled to %g Hz: %s.", sfreq, named)
    others = [name for name, rate in slow.items() if rate < LOWEST_SFREQ and not is_electrode(name)]
    set_types(raw, {name: "misc" for name in others if raw.get_channel_types([name]) == ["eeg"]})


def _close_pauses(raw: mne.io.BaseRaw, path: Path, header: Header) -> None:
    """Move EDF+D's annotations from the clock's time to that of the samples, and mark each pause.

    MNE takes the records to follow one another, and drops the annotations that then lie past the
    end; edfio does not give the records' times.
    """
    records = _notes_by_record(path, header)
    if not all(records):
        raise InputError("It is discontinuous (EDF+D), but does not say when each record began.")
    starts, sfreq = np.array([float(notes[0][0]) for notes in records]), raw.info["sfreq"]
    pauses = np.diff(starts) - header.seconds
    if not len(resumed := np.flatnonzero(np.abs(pauses) > max(1 / sfreq, 1e-3)) + 1):
        return
    if (pauses < -header.seconds / 2).any():
        raise InputError("It is discontinuous (EDF+D), and its records are not in order of time.")
    firsts, lasts = np.r_[0, resumed], np.r_[resumed, len(starts)]
    clock = np.column_stack([starts[firsts], starts[firsts] + (lasts - firsts) * header.seconds])
    played = header.seconds * np.column_stack([firsts, lasts])
    moved = []
    for onset, duration, texts in (note for notes in records for note in notes):
        times = [float(onset), float(onset) + float(duration or 0)]
        start, stop = np.interp(times, clock.ravel(), played.ravel())
        start = min(start, raw.times[-1])
        moved += [(start, stop - start, text) for text in texts.split("\x14") if text]
    columns = zip(*moved, strict=True) if moved else ([], [], [])
    raw.set_annotations(mne.Annotations(*columns), verbose="error")
    mark_breaks(raw, np.rint(resumed * header.seconds * sfreq).astype(int))
    logger.warning(
        "%s is discontinuous (EDF+D). Its %d pauses, %g s in all, are closed up and marked; each "
        "event stays on its sample.",
        *(path.name, len(resumed), round(pauses[resumed - 1].sum(), 3)),
    )


def _notes_by_record(path: Path, header: Header) -> list[list[tuple[str, str, str]]]:
    """Return each record's (onset, duration, texts); the first onset is the record's own."""
    ends = header.sample_bytes * np.cumsum([0, *header.counts])
    signals = [signal for signal in range(len(header.labels)) if signal not in header.channels]
    records = []
    with path.open("rb") as file:
        file.seek(header.size)
        while len(record := file.read(header.record_bytes)) == header.record_bytes:
            notes = b"\0".join(record[ends[signal] : ends[signal + 1]] for signal in signals)
            records.append(_NOTE.findall(notes.decode("latin-1") + "\0"))
    return records[: header.records] if header.records > 0 else records


def check_edf(raw: mne.io.BaseRaw, path: Path) -> None:
    """Refuse what cannot be written, and say what will be changed."""
    kind, units = path.suffix[1:].upper(), other_units(raw)
    for name, role, row in zip(raw.ch_names, raw.get_channel_types(), signals_of(raw), strict=True):
        if not np.isfinite(row).all():
            raise InputError(f"{kind} cannot hold the NaN in {name}. Use FIF.")
        if role == "stim" and name == "Status" and kind == "EDF" and np.ptp(row) >= 2**16:
            logger.warning(
                "EDF keeps the 16 trigger bits of Status, but not its flags. BDF keeps all.",
                extra=ROUTINE,
            )
        elif role == "stim" and np.ptp(row) >= 2 ** _bits(path):
            raise InputError(f"The codes in {name} need more than {_bits(path)} bits. Use FIF.")
        elif role != "stim" and np.abs(row).max() > _LARGEST_NUMBER * (
            1 if name in units else MICROVOLT
        ):
            raise InputError(f"The values of {name} are too large for {kind}'s header. Use FIF.")
    changes = [f"{old} is {new}" for old, new in _labels(raw).items() if old != new]
    changes += [f"{u} is {_unit(u)}" for u in set(units.values()) if _unit(u) != u]
    changes += [f"{text} is {plain}" for text, plain in _person(raw).items() if plain != text]
    if changes:
        logger.warning(
            "%s takes short ASCII names, so %s.", kind, ", ".join(changes), extra=ROUTINE
        )
    if raw.info["meas_date"] and not _start(raw):
        logger.warning("%s holds no date before 1985 or after 2084.", kind, extra=ROUTINE)
    if raw.n_times % int(raw.info["sfreq"]):
        logger.warning(
            "%s holds whole records: the last is filled up, and marked BAD_ACQ_SKIP.",
            kind,
            extra=ROUTINE,
        )


def write_edf(
    raw: mne.io.BaseRaw, path: Path, bands: Sequence[Band], origin: Path | None = None
) -> None:
    """Write EDF or BDF, as the suffix says; a BDF `origin` gives back all bits of its Status."""
    bits, sfreq = _bits(path), raw.info["sfreq"]
    file: Any = edfio.Bdf if bits == 24 else edfio.Edf
    signal: Any = edfio.BdfSignal if bits == 24 else edfio.EdfSignal
    # A record lasts a second, or as near to that as a whole number of samples does.
    seconds = round(int(sfreq) / sfreq, 6)
    rate, lacking = int(sfreq) / seconds, -raw.n_times % int(sfreq)
    labels, units, signals = _labels(raw), other_units(raw), []
    stated = stated_filters(origin)
    rows = zip(raw.ch_names, raw.get_channel_types(), signals_of(raw), bands, strict=True)
    for name, kind, row, (low, high) in rows:
        values = row if name in units else row / MICROVOLT
        notch = "".join(f" {one}" for one in re.findall(r"N: *\S+", stated.get(name, "")))
        if kind == "stim" and name == "Status":
            values = _status(values, bits, origin)
        signals.append(
            signal(
                np.pad(values, (0, lacking), "edge"),
                rate,
                label=labels[name],
                physical_dimension=_unit(units.get(name, "uV")),
                prefiltering="" if name in units else f"HP:{low:g}Hz LP:{high:g}Hz{notch}"[:80],
                **(_exact_ranges(values, bits) if name in units else {}),
            )
        )
    notes = [
        edfio.EdfAnnotation(
            (note["onset"] - raw.first_time) * sfreq / rate,
            note["duration"] * sfreq / rate,
            note["description"] + (f"@@{labels[name]}" if name else ""),
        )
        for note in raw.annotations
        for name in note.get("ch_names") or [""]
    ]
    if lacking:
        notes.append(edfio.EdfAnnotation(raw.n_times / rate, lacking / rate, "BAD_ACQ_SKIP"))
    start = _start(raw)
    file(
        signals,
        patient=_patient(raw),
        recording=edfio.Recording(startdate=start.date() if start else None),
        starttime=start.time() if start else None,
        data_record_duration=seconds,
        annotations=notes,
    ).write(path)
    _stamp_exactly(path, start.microsecond if start else 0)


def _stamp_exactly(path: Path, microseconds: int) -> None:
    """Make each record begin where the last ended: EDFlib refuses edfio's 12.997919999999999."""
    header = read_header(path)
    room = header.counts[-1] * header.sample_bytes  # the annotations come last
    with path.open("r+b") as file:
        for record in range(header.records):
            place = file.seek(header.size + (record + 1) * header.record_bytes - room)
            old = file.read(room)
            seconds = record * Decimal(str(header.seconds)) + Decimal(microseconds) / 10**6
            stamp = f"+{seconds.normalize():f}".encode()  # never longer than the inexact one
            file.seek(place)
            file.write((stamp + old[old.index(b"\x14") :]).ljust(room, b"\0"))


def _bits(path: Path) -> int:
    return 24 if path.suffix.lower() == ".bdf" else 16


def _exact_ranges(values: Floats, bits: int) -> dict[str, tuple[int, int]]:
    """Store whole numbers one to one: scaled, a trigger code of 1 can read back as 0."""
    if (values % 1).any() or np.ptp(values) >= 2**bits:
        return {}
    half, low = 2 ** (bits - 1), int(values.min())
    if low >= -half and values.max() < half:  # readers of BDF take its codes without scaling
        low = -half
    return {"physical_range": (low, low + 2 * half - 1), "digital_range": (-half, half - 1)}


def _status(codes: Floats, bits: int, origin: Path | None) -> Floats:
    if bits == _TRIGGER_BITS:
        return codes % 2**bits if np.ptp(codes) >= 2**bits else codes
    if origin and origin.suffix.lower() == ".bdf" and read_header(origin).sample_bytes == 3:
        # MNE drops the top seven bits, which hold such flags as a low battery.
        stored = edfio.read_bdf(origin, header_encoding="latin-1").get_signal("Status").digital
        if np.array_equal(stored % 2**17, codes):
            return stored.astype(float)
    return (codes + 2**23) % 2**24 - 2**23


def _ascii(text: str) -> str:
    spelt = unicodedata.normalize("NFKD", re.sub("[µμ]", "u", text).replace("°", "deg"))
    return re.sub(r"[^ -~]", "?", "".join(c for c in spelt if not unicodedata.combining(c)))


def _unit(unit: str) -> str:
    return _ascii(unit)[:_UNIT_LENGTH]


def _labels(raw: mne.io.BaseRaw) -> dict[str, str]:
    labels = {}
    for row, name in enumerate(raw.ch_names):
        fits = len(name) <= _NAME_LENGTH and name == _ascii(name)
        labels[name] = name if fits else f"{_ascii(name)[: _NAME_LENGTH - len(str(row)) - 1]}~{row}"
    return labels


def _start(raw: mne.io.BaseRaw) -> datetime | None:
    start = start_of(raw)
    return start if start and start.year in _YEARS else None


def _identity(raw: mne.io.BaseRaw) -> tuple[str, str]:
    facts = raw.info["subject_info"] or {}
    parts = filter(None, map(facts.get, ("first_name", "middle_name", "last_name")))
    return facts.get("his_id") or "X", "_".join(parts) or "X"


def _person(raw: mne.io.BaseRaw) -> dict[str, str]:
    return {text: _ascii(text).replace(" ", "_")[:_PATIENT_LENGTH] for text in _identity(raw)}


def _patient(raw: mne.io.BaseRaw) -> edfio.Patient:
    facts = raw.info["subject_info"] or {}
    code, name = (_person(raw)[text] for text in _identity(raw))
    more = [f"{key}={facts[key]:g}" for key in ("height", "weight", "hand") if facts.get(key)]
    room = len(" ".join([code, name, *more])) <= 2 * _PATIENT_LENGTH + 9
    return edfio.Patient(
        code=code,
        name=name,
        sex="M" if facts.get("sex") == 1 else "F" if facts.get("sex") == 2 else "X",
        birthdate=facts.get("birthday"),
        additional=more if room else (),
    )


def _check_whole(path: Path, header: Header) -> None:
    """Refuse a file that is too large, or truncated, which MNE would read with a warning."""
    size = path.stat().st_size
    records, record = header.records, header.record_bytes
    if records < 1:  # a recorder that was not stopped leaves the count open
        records = max(1, -((header.size - size) // record))
    check_size(len(header.labels), records * max(header.counts))
    # Some recorders leave a few bytes after the last record.
    if not 0 <= size - header.size - records * record < record:
        check_length(path, header.size + records * record)
