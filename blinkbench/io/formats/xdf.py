"""Reads the EEG stream of a Lab Streaming Layer file, with its markers."""

import logging
from pathlib import Path
from typing import Any

import mne
import numpy as np

from blinkbench.core.errors import InputError, unknown
from blinkbench.core.extraction.annotations import mark_breaks
from blinkbench.core.extraction.raw import LARGEST_VALUES, check_size
from blinkbench.io.formats import distinct
from blinkbench.io.kinds import honour_units, kind_by_name

logger = logging.getLogger("blinkbench")

_GAP_SECONDS, _GAP_SAMPLES = 0.25, 10  # as for a table's time column
_RATE_TOLERANCE = 0.01
_TYPES = {"eog": "eog", "ecg": "ecg", "emg": "emg", "trigger": "stim", "stim": "stim"}


def read_xdf(path: Path, wanted: str | None) -> mne.io.RawArray:
    import pyxdf

    if path.stat().st_size > 10 * LARGEST_VALUES:
        raise InputError(f"It is past the limit of {LARGEST_VALUES:,} values.")
    streams, _ = pyxdf.load_xdf(
        path,
        jitter_break_threshold_seconds=_GAP_SECONDS,
        jitter_break_threshold_samples=_GAP_SAMPLES,
    )
    streams = [stream for stream in streams if len(stream["time_stamps"])]
    eeg = _choose([stream for stream in streams if _is_signal(stream)], wanted)
    if "footer" not in eeg:
        logger.warning("%s was not closed, or is truncated: it may lack its end.", path.name)
    raw, times = _signals(eeg), eeg["time_stamps"]
    sfreq, steps = raw.info["sfreq"], np.diff(times)
    gaps = np.abs(steps) > max(_GAP_SECONDS, _GAP_SAMPLES / sfreq)
    if abs(sfreq * steps[~gaps].mean() - 1) > _RATE_TOLERANCE:
        logger.warning(
            "The stream says %g Hz, but came at %.5g Hz.", sfreq, 1 / steps[~gaps].mean()
        )
    if gaps.any():
        logger.warning("The stream has %d gaps; each is closed up and marked.", gaps.sum())
    mark_breaks(raw, np.flatnonzero(gaps) + 1)
    for stream in streams:
        if not _is_signal(stream):
            _annotate(raw, times, stream)
        elif stream is not eeg:
            logger.warning("The stream %s is not read.", _fact(stream["info"], "name"))
    return raw


def _fact(node: Any, name: str) -> Any:
    """Return an XML element's first child of that name, as pyxdf nests them."""
    return ((node or {}).get(name) or [""])[0] or ""


def _is_signal(stream: Any) -> bool:
    regular = float(_fact(stream["info"], "nominal_srate") or 0) > 0
    return regular and _fact(stream["info"], "channel_format") != "string"


def _choose(streams: list[Any], wanted: str | None) -> Any:
    names = distinct([_fact(stream["info"], "name") for stream in streams])
    if wanted is not None:
        if wanted not in names:
            raise unknown("stream", wanted, names)
        return streams[names.index(wanted)]
    eeg = [
        stream for stream in streams if _fact(stream["info"], "type").lower() == "eeg"
    ] or streams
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
    kinds, units = [], {}
    for name, one in zip(names, described, strict=True):
        kind = _fact(one, "type").lower()
        kinds.append(kind_by_name(name) if kind in ("", "eeg") else _TYPES.get(kind, "misc"))
        units[name] = _fact(one, "unit") or ("" if kinds[-1] in ("misc", "stim") else "uV")
    info = mne.create_info(names, float(_fact(facts, "nominal_srate")), kinds)
    raw = mne.io.RawArray(np.array(values, dtype=float, order="C"), info, verbose="error")
    honour_units(raw, units, {})
    return raw


def _annotate(raw: mne.io.RawArray, times: np.ndarray, stream: Any) -> None:
    """Put each marker on the nearest sample by the clock, whatever the amplifier's true rate."""
    stamps, sfreq = stream["time_stamps"], raw.info["sfreq"]
    inside = (stamps >= times[0] - 1 / sfreq) & (stamps <= times[-1] + 1 / sfreq)
    if outside := int((~inside).sum()):
        name = _fact(stream["info"], "name")
        logger.warning("%d markers of %s lie outside the EEG, and are left out.", outside, name)
    samples = np.rint(np.interp(stamps[inside], times, np.arange(len(times))))
    rows = (row for row, kept in zip(stream["time_series"], inside, strict=True) if kept)
    texts = [" ".join(str(value).removesuffix(".0") for value in row) for row in rows]
    if texts:
        raw.annotations.append(samples / sfreq, np.zeros(len(texts)), texts)
