"""Reads EDF and BDF with what MNE leaves out: pauses, units and text in either encoding."""

import logging
import re
import statistics
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.arrays import MICROVOLT
from blinkbench.core.errors import InputError, listed
from blinkbench.io import non_ascii
from blinkbench.io.formats import LOWEST_SFREQ
from blinkbench.io.formats.edf.header import Header, band_of, read_header
from blinkbench.io.kinds import honour_units, is_electrode, set_kinds
from blinkbench.preprocessing.annotations import mark_breaks
from blinkbench.preprocessing.electrodes import electrodes
from blinkbench.preprocessing.raw import signals_of

logger = logging.getLogger("blinkbench")

_MNE_MULTIPLIES = dict.fromkeys(("uV", "\u00b5V", "\x83\xcaV"), MICROVOLT) | {"mV": 1e-3}
_NOTE = re.compile(r"([+-]\d+\.?\d*)(?:\x15(\d+\.?\d*))?\x14(.*?)\x14?\x00", re.DOTALL)


def read_edf(path: Path) -> mne.io.BaseRaw:
    header = read_header(path)
    reader = mne.io.read_raw_bdf if header.sample_bytes == 3 else mne.io.read_raw_edf
    # Latin-1 takes any byte; what was UTF-8 is put right below.
    with path.open("rb") as file:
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
    set_kinds(raw, {name: "misc" for name in others if raw.get_channel_types([name]) == ["eeg"]})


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
