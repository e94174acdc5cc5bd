"""Between MNE's Raw, with everything a file can hold, and the Recording that methods see."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from blinkbench.arrays import Floats, Ints, Mask
from blinkbench.dsp import channels
from blinkbench.dsp.amplitude import describe_amplitude, likely_factor, typical_amplitude
from blinkbench.dsp.intervals import intervals
from blinkbench.dsp.spikes import find_spikes
from blinkbench.errors import InputError
from blinkbench.recording import Recording

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

LARGEST_VALUES = 250_000_000
_ROUNDING = 1e-9  # of the largest channel: what filtering leaves of a constant


def read(raw: "mne.io.BaseRaw | Recording") -> tuple[Recording, Mask]:
    """Return either kind of input as a Recording, with its good samples, which are finite.

    A Recording is taken as it is. A Raw comes from outside, and its spikes count as BAD spans.
    """
    if isinstance(raw, Recording):
        check_finite(raw, good := np.ones(raw.n_samples, dtype=bool))
        return raw, good
    recording, good = from_raw(raw)
    check_finite(recording, good)
    return recording, good & ~spike_samples(recording, good)


def spike_samples(recording: Recording, good: Mask) -> Mask:
    """Mark the huge spikes among the `good` samples, or warn that the data are not in volts."""
    spikes, sfreq = np.zeros_like(good), recording.sfreq
    data = recording.data if good.all() else recording.data[:, good]
    if likely_factor(amplitude := typical_amplitude(data, sfreq)) != 1:
        logger.warning("%s Methods expect volts.", describe_amplitude(amplitude))
        return spikes
    for start, stop in intervals(good):
        for signals in (recording.data, recording.eog):
            spikes[start:stop] |= find_spikes(signals[:, start:stop], sfreq)
    if len(spans := intervals(spikes)):
        times = ", ".join(f"{time:.1f}" for time in spans[:5].mean(axis=1) / sfreq)
        more = f" and {len(spans) - 5} more times" if len(spans) > 5 else ""
        logger.warning("Huge spikes at %s s%s are treated as BAD spans.", times, more)
    return spikes


def check_size(n_channels: int, n_samples: int) -> None:
    """Refuse a recording that is too large, before it is loaded."""
    if int(n_channels) * int(n_samples) > LARGEST_VALUES:
        raise InputError(
            f"{n_channels} channels of {n_samples:,} samples are past the limit of "
            f"{LARGEST_VALUES:,} values. Crop or resample the recording, or drop channels."
        )


def from_raw(raw: "mne.io.BaseRaw") -> tuple[Recording, Mask]:
    """Return the EEG and EOG that is not in ``bads``, and the samples outside BAD spans."""
    import mne

    if not isinstance(raw, mne.io.BaseRaw):
        raise InputError(f"Expected an mne.io.Raw or a Recording, not {type(raw).__name__}.")
    eeg, eog = [], []
    for row, (name, kind) in enumerate(zip(raw.ch_names, raw.get_channel_types(), strict=True)):
        if kind == "eog" or (kind == "eeg" and channels.is_eog(name)):
            eog.append(row)
        elif kind == "eeg" and not channels.is_auxiliary(name):
            eeg.append(row)
    eeg, eog = ([r for r in rows if raw.ch_names[r] not in raw.info["bads"]] for rows in (eeg, eog))
    if not eeg:
        raise InputError("The recording has no EEG channel that is not marked bad.")
    check_size(len(eeg + eog), raw.n_times)
    names = tuple(raw.ch_names[row] for row in eeg)
    good, events = read_annotations(raw)
    signals = raw.get_data(picks=eeg + eog, verbose="error")
    recording = Recording(
        data=signals[: len(eeg)],
        sfreq=raw.info["sfreq"],
        ch_names=names,
        eog=signals[len(eeg) :],
        eog_names=tuple(raw.ch_names[row] for row in eog),
        positions=_positions(np.array([raw.info["chs"][row]["loc"][:3] for row in eeg]), names),
        events=events,
    )
    return recording, good


def _positions(measured: Floats, names: Sequence[str]) -> Floats | None:
    if (np.linalg.norm(measured, axis=1) > 0).all():
        return measured
    template = channels.standard_positions(names)
    return template if np.isfinite(template).all() else None


def read_annotations(raw: "mne.io.BaseRaw") -> tuple[Mask, dict[str, Ints]]:
    good = np.ones(raw.n_times, dtype=bool)
    events: dict[str, list[int]] = {}
    notes, sfreq = raw.annotations, raw.info["sfreq"]
    onsets = notes.onset - raw.first_time
    for onset, duration, name in zip(onsets, notes.duration, notes.description, strict=True):
        start, stop = round(onset * sfreq), round((onset + duration) * sfreq)
        if name.lower().startswith(("bad", "comment/bad")):  # the second is BrainVision's
            good[max(start, 0) : max(stop, 0)] = False
        elif 0 <= start < raw.n_times and not name.lower().startswith(("edge", "boundary")):
            events.setdefault(str(name), []).append(start)
    return good, {name: np.array(at) for name, at in events.items()}


def into_raw(raw: "mne.io.BaseRaw", names: Sequence[str], data: Floats) -> "mne.io.BaseRaw":
    """Return a copy of `raw` in which the named channels hold `data`."""
    result = raw.copy().load_data(verbose="error")
    result[[raw.ch_names.index(name) for name in names], :] = data
    return result


def into_recording(recording: Recording, names: Sequence[str], data: Floats) -> Recording:
    """Return a copy of `recording` in which the named channels hold `data`."""
    if tuple(names) != recording.ch_names:
        data, given = recording.data.copy(), data
        data[[recording.ch_names.index(name) for name in names]] = given
    return replace(recording, data=data)


def check_finite(recording: Recording, good: Mask) -> None:
    """Refuse NaN and infinity outside BAD spans, naming the first one."""
    broken = ~np.vstack([np.isfinite(recording.data), np.isfinite(recording.eog)]) & good
    if broken.any():
        sample, row = np.argwhere(broken.T)[0]
        name = (*recording.ch_names, *recording.eog_names)[row]
        raise InputError(
            f"Channel {name} holds NaN or infinity at {sample / recording.sfreq:.3f} s. "
            "Mark the span BAD, or the channel bad."
        )


def without_flat(recording: Recording) -> Recording:
    """Drop the channels that are constant."""
    ranges = np.hstack([np.ptp(recording.data, axis=1), np.ptp(recording.eog, axis=1)])
    varies = ranges > _ROUNDING * ranges[: recording.n_channels].max()
    if varies.all():
        return recording
    names = np.array([*recording.ch_names, *recording.eog_names])
    logger.warning("Flat channels are left as they are: %s", ", ".join(names[~varies]))
    eeg, eog = np.split(varies, [recording.n_channels])
    if not eeg.any():
        raise InputError("Every EEG channel is flat.")
    return replace(
        recording.pick(np.flatnonzero(eeg).tolist()),
        eog=recording.eog[eog],
        eog_names=tuple(names[recording.n_channels :][eog].tolist()),
    )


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
    positions = recording.positions
    if positions is None:
        positions = channels.standard_positions(names)
    rows = channels.find_blink_channels(channels.sites(names), positions)
    logger.info("Blink channels: %s", ", ".join(names[row] for row in rows) or "none found")
    return replace(recording, blink_channels=rows)


def name_bad_blink_channels(raw: "mne.io.BaseRaw | Recording") -> None:
    """Warn if a channel that would have shown the blinks is in ``bads``."""
    if isinstance(raw, Recording) or not raw.info["bads"]:
        return
    rows = channels.find_blink_channels(channels.sites(raw.ch_names), None)
    if bad := [raw.ch_names[row] for row in rows if raw.ch_names[row] in raw.info["bads"]]:
        logger.warning("Marked bad, and so not used to find blinks: %s", ", ".join(bad))


def keep_flat(recording: Recording, cleaned: Floats) -> Floats:
    """Give back as they were the channels that have gone flat since fitting."""
    data = recording.data
    rows = [row for row in np.flatnonzero(data[:, 0] == data[:, -1]) if np.ptp(data[row]) == 0]
    if not rows or recording.n_samples < recording.sfreq:
        return cleaned
    logger.warning(
        "Channels that have gone flat since fitting are left as they are, and may spoil the "
        "others; fit again without them: %s",
        ", ".join(recording.ch_names[row] for row in rows),
    )
    cleaned = cleaned.astype(float)
    cleaned[rows] = data[rows]
    return cleaned


def match_channels(recording: Recording, names: Sequence[str]) -> Recording:
    """Keep the EEG channels that were fitted, in the fitted order."""
    check_present(names, recording.ch_names)
    rows = zip(recording.ch_names, recording.data, strict=True)
    if extra := [name for name, row in rows if name not in names and (row != row[:1]).any()]:
        logger.warning("Channels that were not fitted are left as they are: %s", ", ".join(extra))
    return recording.pick([recording.ch_names.index(name) for name in names])


def check_present(fitted: Sequence[str], present: Sequence[str]) -> None:
    if missing := [name for name in fitted if name not in present]:
        raise InputError(f"Fitted channels are missing or marked bad: {', '.join(missing)}.")
