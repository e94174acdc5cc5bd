"""What a Raw's annotations mean: BAD spans, breaks in the recording, and events."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, compress, pairwise
from typing import TYPE_CHECKING

import numpy as np

from blinkbench.core.arrays import Ints, Mask
from blinkbench.core.intervals import intervals
from blinkbench.preprocessing.electrodes import good_electrodes
from blinkbench.preprocessing.triggers import read_triggers

if TYPE_CHECKING:
    import mne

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
    for name, samples in read_triggers(raw, np.array(known, dtype=int)).items():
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
