"""What a Raw's annotations and trigger channels mean: BAD spans, breaks, and events."""

import logging
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, compress, pairwise
from typing import TYPE_CHECKING

import numpy as np

from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.intervals import around, intervals
from blinkbench.preprocessing.electrodes import good_electrodes

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

JOIN = "BAD_join"

# What BrainVision makes of others' markers.
_WRAPPER = re.compile(r"^((comment|stimulus)/|bad interval/(?=bad))")
_BLINK = re.compile(r"bad[\W_]*(eye[\W_]*)?blinks?(?![a-z])")
_BREAK_POINT = re.compile(
    r"((bad|edge)[ _])?boundary(/.*)?"  # MNE and EEGLAB
    r"|edge/?|-99(\.0)?"  # MNE; ERPLAB
    r"|(new segment|dc correction)(/.*)?"  # BrainVision
    r"|amplifier (dis|re)connected"  # ANT
)
_BREAK_SPAN = re.compile(r"bad_(acq_skip|join|gap|disconnection)")
_JOIN_MARGIN_SECONDS = 0.05
# Most formats have no channel types, so the name must do.
_NAME = re.compile(r"(sti|stim|status|trig|triggers?|markers?|events?)(?![a-z])", re.IGNORECASE)
_BIOSEMI_CODES = 1 << 16  # the higher bits of Status are the amplifier's flags
_MOST_CHANGES = 0.25  # of the samples; a counter or a sensor changes more often


def is_break(description: str) -> bool:
    """Whether an annotation says that the recording was interrupted at its onset."""
    return bool(_BREAK_POINT.fullmatch(_plain(description)))


def is_blink(description: str) -> bool:
    """Whether it is such as ``bad blink``, which marks what a method is there to remove."""
    return bool(_BLINK.match(_plain(description)))


def is_bad(description: str) -> bool:
    return _plain(description).startswith("bad") and not is_blink(description)


def is_event(description: str) -> bool:
    return not (is_bad(description) or is_break(description) or is_blink(description))


def bad_elsewhere(signals: "mne.io.BaseRaw | mne.BaseEpochs") -> Mask:
    """Mark each BAD annotation that names only channels which are not used, such as a pupil's."""
    notes = signals.annotations
    used = set(chain(*good_electrodes(signals))) if any(notes.ch_names) else set()
    pairs = zip(notes.description, notes.ch_names, strict=True)
    return np.array([bool(on) and is_bad(text) and used.isdisjoint(on) for text, on in pairs], bool)


def good_samples(raw: "mne.io.BaseRaw") -> Mask:
    """Return which samples lie outside BAD spans, (samples,)."""
    good = np.ones(raw.n_times, dtype=bool)
    for onset, end, name in _in_samples(raw):
        if is_bad(name):
            good[max(round(onset), 0) : max(round(end), 0)] = False
    return good


def read_annotations(raw: "mne.io.BaseRaw") -> tuple[Mask, dict[str, Ints]]:
    """Return the `good_samples`, and the samples of each kind of event, triggers included."""
    events: dict[str, list[int]] = {}
    for onset, _, name in _in_samples(raw):
        if is_event(name) and 0 <= round(onset) < raw.n_times:
            events.setdefault(name, []).append(round(onset))
    known = [*break_points(raw), *chain(*events.values())]
    for name, samples in _read_triggers(raw, np.array(known, dtype=int)).items():
        events.setdefault(name, []).extend(samples)
    return good_samples(raw), {name: np.unique(at) for name, at in events.items()}


def break_points(raw: "mne.io.BaseRaw") -> Ints:
    """Return each sample that a marker shows not to follow on from the one before."""
    # EEGLAB puts its marker half way between the two.
    points = [np.ceil(onset - 0.25) for onset, _, name in _in_samples(raw) if is_break(name)]
    return _inside(points, raw.n_times)


def find_breaks(raw: "mne.io.BaseRaw") -> Ints:
    """Return the `break_points`, and both ends of each span in which nothing was recorded."""
    spans = [span for *span, name in _in_samples(raw) if _BREAK_SPAN.match(_plain(name))]
    return _inside([*break_points(raw), *np.round(spans).ravel()], raw.n_times)


def unbroken(breaks: Ints, n_samples: int) -> list[slice]:
    """Return the stretches between `breaks`."""
    return [slice(start, stop) for start, stop in pairwise([0, *breaks, n_samples])]


def annotate(raw: "mne.io.BaseRaw", samples: Mask, description: str) -> None:
    """Add a span for each run of marked `samples`."""
    if len(spans := intervals(samples) / raw.info["sfreq"]):
        raw.annotations.append(raw.first_time + spans[:, 0], np.diff(spans)[:, 0], description)


def mark_breaks(raw: "mne.io.BaseRaw", samples: Ints) -> None:
    """Mark breaks as MNE marks a join, so that its own filters and epochs respect them too."""
    if len(new := np.setdiff1d(_inside(list(samples), raw.n_times), break_points(raw))):
        for description in ("BAD boundary", "EDGE boundary"):
            onsets = raw.first_time + new / raw.info["sfreq"]
            raw.annotations.append(onsets, np.zeros(len(new)), description)


@lru_cache(maxsize=4096)
def _plain(description: str) -> str:
    return _WRAPPER.sub("", description.strip().lower())


def _in_samples(raw: "mne.io.BaseRaw") -> Iterator[tuple[float, float, str]]:
    notes, sfreq = raw.annotations, raw.info["sfreq"]
    onsets = notes.onset - raw.first_time
    ends = onsets + np.nan_to_num(notes.duration)
    spans = zip(onsets * sfreq, ends * sfreq, map(str, notes.description), strict=True)
    return compress(spans, ~bad_elsewhere(raw))


def _inside(samples: list[float], n_samples: int) -> Ints:
    found = np.unique(np.array(samples, dtype=int))
    return found[(found > 0) & (found < n_samples)]


def near_breaks(raw: "mne.io.BaseRaw") -> Mask:
    """Mark 50 ms on each side of each break, since a marker may be a few samples off."""
    margin = max(1, round(_JOIN_MARGIN_SECONDS * raw.info["sfreq"]))
    points = break_points(raw)
    return around(points[points > margin], margin, margin, raw.n_times)


def mark_joins(raw: "mne.io.BaseRaw") -> None:
    """Put a short BAD span wherever a marker says that the recording was interrupted."""
    annotate(raw, near_breaks(raw) & good_samples(raw), JOIN)


def _read_triggers(raw: "mne.io.BaseRaw", known: Ints) -> dict[str, Ints]:
    """Return the samples at which each code begins, less those within a sample of `known` ones.

    An event is named by its code, and by its channel too if there are several.
    """
    channels = {
        name: _onsets(raw.get_data([row], verbose="error")[0], name)
        for row, (name, kind) in enumerate(zip(raw.ch_names, raw.get_channel_types(), strict=True))
        if (kind == "stim" or _NAME.match(name)) and name not in raw.info["bads"]
    }
    events = {}
    # A channel that sums others' bits comes before them.
    for name, onsets in sorted(channels.items(), key=lambda item: -len(item[1])):
        taken = around(known, 1, 2, raw.n_times)
        for code, samples in onsets.items():
            if len(new := samples[~taken[samples]]):
                events[f"{name}/{code}" if len(channels) > 1 else str(code)] = new
                known = np.append(known, new)
    return events


def _onsets(values: Floats, name: str) -> dict[int, Ints]:
    """Return where the channel changes to each code but zero and the one at which it rests.

    MNE's find_events has no resting code, and by default misses a code that follows a higher one.
    """
    codes = np.rint(np.nan_to_num(values, posinf=0, neginf=0)).astype(int)
    whole = not (np.abs(values - codes) > 0.01).any()
    codes = codes % _BIOSEMI_CODES if name == "Status" else codes
    changes = np.flatnonzero(np.diff(codes)) + 1
    if not whole or len(changes) > _MOST_CHANGES * len(codes):
        logger.info("%s holds no trigger codes, so no events are taken from it.", name)
        return {}
    middle = np.median(codes)
    rest = middle if np.mean(codes == middle) > 0.5 else 0
    new = codes[changes]
    return {int(code): changes[new == code] for code in np.unique(new) if code not in (0, rest)}
