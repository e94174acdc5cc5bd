"""Stretches that are not EEG: NaN, dropouts and rails, spikes and steps, and movements."""

import logging
from collections.abc import Sequence

import numpy as np
import scipy

from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask, block_means
from blinkbench.core.channels import standard_positions
from blinkbench.core.errors import ROUTINE, InputError, listed
from blinkbench.core.intervals import intervals, touching, widen
from blinkbench.preprocessing.amplitude import describe_amplitude, likely_factor, typical_amplitude
from blinkbench.preprocessing.leads import without_spare_leads
from blinkbench.preprocessing.view import View

logger = logging.getLogger("blinkbench")

FLAT, SPIKE, MOVEMENT = "BAD_flat", "BAD_spike", "BAD_movement"
BAD_SEGMENTS = {FLAT: "Flat stretches", MOVEMENT: "Movements", SPIKE: "Huge spikes"}

_MARGIN_SECONDS = 0.2
# Longer than the clipped top of a blink. A shorter rail lies within the margins of its two edges.
_FLAT_SECONDS = 2 * _MARGIN_SECONDS
# What a filter leaves of a constant: in volts a second, and as a share of the channel's mean slope.
_FLAT_SLOPE, _FLAT_SHARE = 10 * MICROVOLT, 0.01
# (seconds, volts of range within them). A blink reaches about 1 mV, and takes longer to rise.
_JUMP, _SWING = (0.03, 1.5e-3), (1.0, 5e-3)
_TIMES_USUAL, _TIMES_USUAL_UNTIL_SETTLED = 2, 3
# A channel that is bad for more of the time than this is bad itself, and marks nothing.
_LARGEST_SHARE = {FLAT: 0.5, SPIKE: 0.2}
_BEHIND_METRES, _FEWEST_BEHIND, _FEWEST_ANYWHERE = 0.04, 4, 8  # from the central row backwards
_MOVEMENT_BEHIND, _MOVEMENT_ANYWHERE, _MOVEMENT_TIMES_USUAL = 200 * MICROVOLT, 750 * MICROVOLT, 10


def check_finite(view: View) -> None:
    """Refuse NaN and infinity outside BAD spans, naming the first one."""
    found = [
        (broken.argmax(), row)
        for row, values in enumerate(view.rows)
        if not (finite := np.isfinite(values)).all() and (broken := ~finite & view.good).any()
    ]
    if found:
        sample, row = min(found)
        raise InputError(
            f"Channel {view.names[row]} holds NaN or infinity at "
            f"{sample / view.layout.sfreq:.3f} s. Mark the span BAD, or the channel bad."
        )


def find_bad_segments(view: View) -> dict[str, Mask]:
    """Return the good samples that are not EEG, (samples,) for each kind found, and say so.

    The good samples must be finite. Segments that touch are one, of the first kind among them.
    """
    view = without_spare_leads(view)  # a loose one would keep the EEG from being cleaned
    sfreq, eeg = view.layout.sfreq, view.rows[: view.layout.n_channels]
    dropouts, own_flats = flat_samples(view)
    recorded = view.without(dropouts)
    # By kind of segment and channel; one that is on all channels has no name.
    found = {FLAT: {"": dropouts} | _of_sound_channels(own_flats, recorded, FLAT)}
    if likely_factor(amplitude := typical_amplitude(eeg, sfreq, recorded.stretches)) != 1:
        logger.warning("%s Methods expect volts.", describe_amplitude(amplitude))
    else:
        spikes = {
            name: find_spikes(
                row, sfreq, view.stretches, recorded.good & ~own_flats.get(name, dropouts)
            )
            for name, row in zip(view.names, view.rows, strict=True)
            if any(np.ptp(row[part]) > _JUMP[1] for part in view.stretches)
        }
        found[MOVEMENT] = {"": _movements(recorded)}
        found[SPIKE] = _of_sound_channels(spikes, view, SPIKE)
    return _merged(found, view)


def flat_samples(view: View) -> tuple[Mask, dict[str, Mask]]:
    """Return where all EEG stands still for 0.4 s, and by name where a channel does besides.

    A channel that never varies is not counted. Each mask includes a margin.
    """
    sfreq, nowhere = view.layout.sfreq, np.zeros_like(view.good)
    between_good, shortest = view.good[1:] & view.good[:-1], max(2, round(_FLAT_SECONDS * sfreq))
    flats: dict[str, Mask] = {}
    varying = set(view.layout.ch_names)
    for name, row in zip(view.names, view.rows, strict=True):
        with np.errstate(invalid="ignore"):  # infinity in a BAD span
            glance = np.abs(row[1 :: shortest // 2] - row[: -1 : shortest // 2])
            glance = glance <= _FLAT_SLOPE / sfreq
            if not (glance[1:] & glance[:-1]).any():  # a flat stretch would hold two in a row
                continue
            steps = np.abs(np.diff(row))
        if not steps[between_good].any():
            varying.discard(name)
            continue
        limit = min(_FLAT_SLOPE / sfreq, _FLAT_SHARE * steps[between_good].mean())
        runs = intervals((steps <= limit) & between_good)
        if len(runs := runs[runs[:, 1] - runs[:, 0] >= shortest]):
            flats[name] = nowhere.copy()
            for start, stop in runs:
                flats[name][start : stop + 1] = True
    margin, shared = round(_MARGIN_SECONDS * sfreq), nowhere
    if varying and varying <= flats.keys():
        shared = widen(np.all([flats[name] for name in varying], axis=0), margin)
    return shared, {name: widen(own, margin) for name, own in flats.items() if own[~shared].any()}


def find_spikes(row: Floats, sfreq: float, stretches: Sequence[slice], recorded: Mask) -> Mask:
    """Mark each spike or step in finite `stretches` of (samples,) volts, until it has settled.

    It ranges over 1.5 mV in 30 ms, or 5 mV in 1 s, and twice as far as is usual for the
    `recorded` samples. One of a single sample gets a margin of 0.2 s on each side.
    """

    def beyond(seconds: float, volts: float, times_usual: float) -> Mask:
        size, ranges = 2 * max(1, round(seconds * sfreq / 2)) + 1, np.zeros(len(row))
        for part in stretches:
            ranges[part] = scipy.ndimage.maximum_filter1d(row[part], size)
            ranges[part] -= scipy.ndimage.minimum_filter1d(row[part], size)
        if ranges.max() <= volts or not recorded.any():
            return ranges > volts
        return ranges > max(volts, times_usual * np.median(ranges[recorded]))

    jumps = beyond(*_JUMP, _TIMES_USUAL)
    if (swings := beyond(*_SWING, _TIMES_USUAL)).any():  # from a jump, it would reach a blink
        swings &= ~widen(jumps, round(_SWING[0] * sfreq / 2))
    if not (huge := jumps | swings).any():
        return huge
    unsettled = jumps | beyond(_MARGIN_SECONDS, 0, _TIMES_USUAL_UNTIL_SETTLED)
    return touching(widen(unsettled, round(_MARGIN_SECONDS * sfreq / 2)), huge)


def _movements(view: View) -> Mask:
    """Mark where the channels swing apart, until they have settled.

    Within 0.2 s, most of them differ from the median's change by ten times what is usual, and by
    more than in a blink. Behind the forehead a blink is small, or alike if the reference has it.
    """
    layout, moving = view.layout, np.zeros_like(view.good)
    places = standard_positions(layout.ch_names) if layout.positions is None else layout.positions
    rows, volts = np.flatnonzero(places[:, 1] < _BEHIND_METRES), _MOVEMENT_BEHIND
    if len(rows) < _FEWEST_BEHIND:
        if layout.n_channels < _FEWEST_ANYWHERE:
            return moving
        rows, volts = np.arange(layout.n_channels), _MOVEMENT_ANYWHERE
    size = max(1, round(_MARGIN_SECONDS * layout.sfreq / 2))  # 0.1 s averages hum and alpha out
    if not (parts := [part for part in view.stretches if part.stop - part.start >= 3 * size]):
        return moving
    spreads = []
    for part in parts:
        levels = block_means([view.rows[row][part] for row in rows.tolist()], size).T
        changes = levels[2:] - levels[:-2]
        spreads.append(_middle(np.abs(changes - _middle(changes)[:, None])))
    usual = float(np.median(np.hstack(spreads)))
    for part, spread in zip(parts, spreads, strict=True):
        if (huge := spread > max(volts, _MOVEMENT_TIMES_USUAL * usual)).any():
            blocks = touching(widen(spread > _TIMES_USUAL_UNTIL_SETTLED * usual, 2), huge)
            moving[part] = np.pad(blocks, (1, 2), "edge").repeat(size)[: part.stop - part.start]
    return moving


def _middle(values: Floats) -> Floats:
    """Return each row's middle value; for many short rows, that is far quicker than np.median."""
    return np.sort(values)[:, values.shape[1] // 2]


def lasting_steps(view: View) -> Ints:
    """Return the end of each BAD span across which a channel jumps, (spans,) in samples."""
    stretches = intervals(view.good)
    before, after = stretches[:-1, 1] - 1, stretches[1:, 0]
    return after[np.any([np.abs(row[after] - row[before]) > _JUMP[1] for row in view.rows], axis=0)]


def _of_sound_channels(marks: dict[str, Mask], view: View, kind: str) -> dict[str, Mask]:
    """Leave out, and name, the channels that would mark too many of the good samples."""
    largest = _LARGEST_SHARE[kind]
    unsound = [n for n, own in marks.items() if own[view.good].sum() > largest * view.good.sum()]
    if unsound:
        logger.warning(
            "%s cover over %.0f%% of %s, and are not marked. Mark such a channel bad.",
            *(BAD_SEGMENTS[kind], 100 * largest, listed(unsound)),
        )
    return {name: own for name, own in marks.items() if name not in unsound}


def _merged(found: dict[str, dict[str, Mask]], view: View) -> dict[str, Mask]:
    """Join the segments that touch, and say where they are."""
    left = view.good & np.any([own for marks in found.values() for own in marks.values()], axis=0)
    segments = {}
    for kind, marks in found.items():
        if not (names := [name for name, own in marks.items() if (own & left).any()]):
            continue
        segments[kind] = touching(left, np.any([marks[name] for name in names], axis=0))
        left &= ~segments[kind]
        spans = intervals(segments[kind]) / view.layout.sfreq
        logger.warning(
            "%s at %s s, on %s, are not cleaned, and are marked %s.",
            BAD_SEGMENTS[kind],
            listed([f"{a:.1f}-{b:.1f}" if b - a > 0.5 else f"{(a + b) / 2:.1f}" for a, b in spans]),
            listed([name or "all channels" for name in names]),
            kind,
            extra=ROUTINE,
        )
    return segments
