"""Which of a recording's channels are used, and which of them show the blinks."""

import logging
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from blinkbench.core import channels
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.errors import InputError
from blinkbench.core.recording import Recording
from blinkbench.preprocessing.blink_sites import GLANCE_SECONDS, map_blinks
from blinkbench.preprocessing.view import View

logger = logging.getLogger("blinkbench")

_ROUNDING = 1e-9  # of the largest channel: what filtering leaves of a constant
_FEWEST_WITHOUT_NAMES = 5
_FOREHEAD = {"Fp1": "AF3", "Fp2": "AF4"}


def varying(view: View) -> list[str]:
    """Return the names of the channels that are not constant over the good samples."""
    ranges = np.array([np.ptp(view.at_good(row)) for row in view.rows])
    varies = ranges > _ROUNDING * ranges[: view.layout.n_channels].max()
    if flat := [name for name, live in zip(view.names, varies, strict=True) if not live]:
        logger.warning("Flat channels are left as they are: %s", ", ".join(flat))
    if not varies[: view.layout.n_channels].any():
        raise InputError("Every EEG channel is flat.")
    return [name for name in view.names if name not in flat]


def without_flat(recording: Recording) -> Recording:
    """Drop the channels that are constant."""
    view = View.of(recording)
    return view.recording(varying(view))


def with_blink_channels(recording: Recording, wanted: Sequence[str] | None = None) -> Recording:
    """Set the blink channels: those named, else those already set, else the most frontal."""
    names = recording.ch_names
    if wanted is not None:
        if unusable := [name for name in wanted if name not in names]:
            raise InputError(
                f"The blink channel {unusable[0]} is flat, marked bad or not EEG. Choose another."
            )
        return replace(recording, blink_channels=tuple(names.index(name) for name in wanted))
    if recording.blink_channels:
        return recording
    return _announced(recording, _most_frontal(recording))


def choose_blink_channels(recording: Recording, wanted: Sequence[str] | None = None) -> Recording:
    """As `with_blink_channels`, but the most frontal channels are checked against the signals.

    Channels that are named Fp1, Fp2 or Fpz are kept all the same, with a warning. Others give way
    to those on which the blinks are over twice as large, as behind the ears on a headband.
    """
    if wanted is not None or recording.blink_channels:
        return with_blink_channels(recording, wanted)
    names, rows = recording.ch_names, _most_frontal(recording)
    on_forehead = bool(rows) and channels.is_forehead(names[rows[0]])
    if on_forehead and (seen := map_blinks(recording, GLANCE_SECONDS)) and seen.confirms(rows):
        return _announced(recording, rows)  # the usual case, at a fraction of the cost
    seen = map_blinks(recording)
    if seen is None or seen.confirms(rows) or (not rows and seen.n_peaks < _FEWEST_WITHOUT_NAMES):
        return _announced(recording, rows)
    finding = f"{seen.n_peaks} blink-like peaks reach " + " but ".join(
        f"{seen.height(some) / MICROVOLT:.0f} uV at {', '.join(names[row] for row in some)}"
        for some in filter(None, (seen.rows, rows))
    )
    if on_forehead:
        logger.warning("%s. Check the names, the reference and the bad channels.", finding)
        return _announced(recording, rows)
    logger.warning("%s, so the blink channels are chosen from the signals.", finding)
    return _announced(recording, seen.rows)


def _most_frontal(recording: Recording) -> tuple[int, ...]:
    names, positions = recording.ch_names, recording.positions
    if positions is None:
        positions = channels.standard_positions(names)
    return channels.find_blink_channels(channels.sites(names), positions)


def _announced(recording: Recording, rows: tuple[int, ...]) -> Recording:
    names = ", ".join(recording.ch_names[row] for row in rows)
    logger.info("Blink channels: %s", names or "none found")
    return replace(recording, blink_channels=rows)


def nearest_names(
    wanted: tuple[str, ...], names: tuple[str, ...], measured: Floats | None
) -> tuple[str, ...]:
    """AF3 and AF4 replace a missing Fp1 and Fp2, as in SPECTER; the nearest may not be a pair."""
    asked, present = channels.sites(wanted), set(channels.sites(names))
    lacking = set(asked) - present
    if _FOREHEAD.keys() <= lacking and set(_FOREHEAD.values()) <= present - set(asked):
        wanted = tuple(_FOREHEAD.get(s or "", name) for s, name in zip(asked, wanted, strict=True))
    if not (rows := channels.nearest_channels(wanted, names, measured=measured)):
        raise InputError(f"No channel is at or near {', '.join(wanted)}.")
    return tuple(names[row] for row in rows)


def check_matching(view: View, fitted: Sequence[str], leads: Sequence[str]) -> None:
    """Refuse EEG that lacks a `fitted` channel, and name those that it has besides."""
    check_present(fitted, view.layout.ch_names)
    known = {*fitted, *view.layout.eog_names, *leads}
    rows = zip(view.names, view.rows, strict=True)
    if extra := [name for name, row in rows if name not in known and view.varies(row)]:
        logger.warning("Channels that were not fitted are left as they are: %s", ", ".join(extra))


def check_present(fitted: Sequence[str], present: Sequence[str]) -> None:
    if missing := [name for name in fitted if name not in present]:
        raise InputError(f"Fitted channels are missing or marked bad: {', '.join(missing)}.")
