"""Reads the EEG stream of a Lab Streaming Layer file, with its markers."""

import logging
import re
from pathlib import Path
from typing import Any

import mne
import numpy as np

from blinkbench.core.errors import InputError, unknown
from blinkbench.io.channel_types import honour_units, type_by_name
from blinkbench.io.formats import distinct
from blinkbench.io.time_stamps import find_gaps, without_jitter
from blinkbench.preprocessing.annotations import mark_breaks
from blinkbench.preprocessing.raw import LARGEST_VALUES, check_size

logger = logging.getLogger("blinkbench")

_RATE_TOLERANCE = 0.01
_LONGEST_STEP_BACK = 0.25  # seconds; less is jitter
_MARKERS = re.compile("marker|event|trig|stim", re.IGNORECASE)
_TYPES = {"eog": "eog", "ecg": "ecg", "emg": "emg", "trigger": "stim", "stim": "stim"}


def read_xdf(path: Path, wanted: str | None) -> mne.io.RawArray:
    import pyxdf

    if path.stat().st_size > 10 * LARGEST_VALUES:
        raise InputError(f"It is past the limit of {LARGEST_VALUES:,} values.")
    # pyxdf would lay one line through each stream's stamps, across short losses and sparse markers.
    streams, _ = pyxdf.load_xdf(path, dejitter_timestamps=False)
    streams = [stream for stream in streams if len(stream["time_stamps"])]
    eeg = _choose([stream for stream in streams if _is_signal(stream)], wanted)
    if "footer" not in eeg:
        logger.warning("%s was not closed, or is truncated: it may lack its end.", path.name)
    raw, gaps = _signals(eeg), find_gaps(eeg["time_stamps"])
    times, sfreq = without_jitter(eeg["time_stamps"], gaps), raw.info["sfreq"]
    if abs(sfreq * (period := np.delete(np.diff(times), gaps - 1).mean()) - 1) > _RATE_TOLERANCE:
        logger.warning("The stream says %g Hz, but came at %.5g Hz.", sfreq, 1 / period)
    if len(gaps):
        logger.warning("The stream has %d gaps; each is closed up and marked.", len(gaps))
    mark_breaks(raw, gaps)
    for stream in streams:
        if not _is_signal(stream):
            _annotate(raw, times, stream)
        elif stream is not eeg:
            logger.warning("The stream %s is not read.", _fact(stream["info"], "name"))
    return raw


def _fact(node: Any, name: str) -> Any:
    """Return an XML element's first child of that name, as pyxdf nests them."""
    return ((node or {}).get(name) or [""])[0] or ""


def _rate(stream: Any) -> float:
    return float(_fact(stream["info"], "nominal_srate") or 0)


def _is_signal(stream: Any) -> bool:
    """A stream of markers may declare a rate too."""
    text = _fact(stream["info"], "channel_format") == "string"
    return _rate(stream) > 0 and not text and not _MARKERS.search(_fact(stream["info"], "type"))


def _choose(streams: list[Any], wanted: str | None) -> Any:
    names = distinct([_fact(stream["info"], "name") for stream in streams])
    if wanted is not None:
        if wanted not in names:
            raise unknown("stream", wanted, names)
        return streams[names.index(wanted)]
    typed = [stream for stream in streams if _fact(stream["info"], "type").lower() == "eeg"]
    eeg = typed or streams
    if not eeg:
        raise InputError("It holds no stream of regular samples.")
    if len(eeg) > 1:
        raise InputError(f"It has several streams: {', '.join(names)}. Choose one with --stream.")
    return eeg[0]


def _signals(stream: Any) -> mne.io.RawArray:
    values, facts = stream["time_series"].T, stream["info"]
    check_size(*values.shape)
    described = (_fact(_fact(facts, "desc"), "channels") or {}).get("channel") or []
    if len(described) != len(values):
        described = [{}] * len(values)
    names = distinct([_fact(one, "label") or f"Channel {n + 1}" for n, one in enumerate(described)])
    types, units = [], {}
    for name, one in zip(names, described, strict=True):
        kind = _fact(one, "type").lower()
        types.append(type_by_name(name) if kind in ("", "eeg") else _TYPES.get(kind, "misc"))
        units[name] = _fact(one, "unit") or ("" if types[-1] in ("misc", "stim") else "uV")
    info = mne.create_info(names, float(_fact(facts, "nominal_srate")), types)
    raw = mne.io.RawArray(np.array(values, dtype=float, order="C"), info, verbose="error")
    honour_units(raw, units, {})
    return raw


def _markers(stream: Any) -> tuple[np.ndarray, np.ndarray]:
    """Return the markers' times and texts. Of a stream that is sampled, only the changes count."""
    stamps, rows = stream["time_stamps"], np.asarray(stream["time_series"])
    if (len(stamps) - 1) / 2 < _rate(stream) * np.ptp(stamps) < 2 * len(stamps):
        idle = (rows == ("" if rows.dtype.kind == "U" else 0)).all(axis=1)
        new = np.r_[True, (rows[1:] != rows[:-1]).any(axis=1)]
        # Without an idle value between them, equal samples are markers at a steady pace.
        if idle.any():
            stamps, rows = stamps[new & ~idle], rows[new & ~idle]
    texts = [" ".join(str(value).removesuffix(".0") for value in row) for row in rows]
    return stamps, np.array(texts, dtype=str)


def _annotate(raw: mne.io.RawArray, times: np.ndarray, stream: Any) -> None:
    """Put each marker on the nearest sample by the clock, whatever the amplifier's true rate."""
    (stamps, texts), sfreq = _markers(stream), raw.info["sfreq"]
    rising = np.maximum.accumulate(times)
    if len(stamps) and (back := rising - times > _LONGEST_STEP_BACK).any():
        raise InputError(
            f"Its clock runs backwards at {back.argmax() / sfreq:.1f} s, so its markers cannot be "
            "put on their samples."
        )
    inside = (stamps >= rising[0] - 1 / sfreq) & (stamps <= rising[-1] + 1 / sfreq)
    if outside := int((~inside).sum()):
        name = _fact(stream["info"], "name")
        logger.warning("%d markers of %s lie outside the EEG, and are left out.", outside, name)
    if len(samples := np.rint(np.interp(stamps[inside], rising, np.arange(len(times))))):
        raw.annotations.append(samples / sfreq, np.zeros(len(samples)), texts[inside])
