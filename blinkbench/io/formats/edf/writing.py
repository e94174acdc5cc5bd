"""Writes EDF+ and BDF+. MNE's export would lose units, and round trigger codes."""

import logging
import re
import unicodedata
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import edfio
import mne
import numpy as np

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.errors import ROUTINE, InputError
from blinkbench.io.filtering import Band
from blinkbench.io.formats.edf.header import read_header, stated_filters
from blinkbench.io.kinds import other_units
from blinkbench.preprocessing.raw import signals_of, start_of

logger = logging.getLogger("blinkbench")

_NAME_LENGTH, _UNIT_LENGTH, _PATIENT_LENGTH = 16, 8, 28
_LARGEST_NUMBER = 9_999_999
_YEARS = range(1985, 2085)
_TRIGGER_BITS = 16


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
