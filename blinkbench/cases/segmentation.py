"""Divides a real recording into blinks, quiet EEG and other artifacts, from the input alone."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import scipy

from blinkbench.core.arrays import MICROVOLT, Ints, Mask
from blinkbench.core.errors import InputError, listed
from blinkbench.core.intervals import intervals, widen
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import BLINK_BAND, Blinks, detect_blinks
from blinkbench.dsp.filters import bandpass

WINDOW_SECONDS = (0.5, 0.75)  # scored before and after each blink

_FEWEST_BLINKS = 3
_SHORTEST_STRETCH_SECONDS, _LEAST_QUIET_SECONDS = 1.0, 10.0
_TIMES_USUAL_POWER = 5
_SMOOTHING_SECONDS = _MARGIN_SECONDS = 0.5
_ROUNDING = 1e-6  # of the power; all that is left where the channels hold a single source
_SPANS_NAMED = 3
_LARGEST_AMPLITUDE = 100 * MICROVOLT


class Segmentation(NamedTuple):
    """What can be scored in a recording.

    Attributes
    ----------
    blinks : Those that lie clear of other artifacts.
    quiet : (stretches, 2) starts and stops of the quiet EEG, from which surrogates are made.
    usable : The samples that hold no other artifact, nor a blink that touches one.
    """

    blinks: Blinks
    quiet: Ints
    usable: Mask

    @property
    def during(self) -> Mask:
        """The usable samples from 0.5 s before to 0.75 s after each blink."""
        return self.blinks.mask(*WINDOW_SECONDS) & self.usable

    def unscored(self, start: float = 0) -> str:
        """Say where other artifacts lie, for a recording that begins at `start` seconds."""
        if not len(spans := intervals(~self.usable) / self.blinks.sfreq + start):
            return ""
        named = listed([f"{first:.0f}-{last:.0f} s" for first, last in spans], _SPANS_NAMED)
        return f"Artifacts that are no blinks, at {named}, are not scored."


def segment(recording: Recording, start: float = 0) -> Segmentation:
    """Find the blinks and the EEG between them, or say which there is too little of."""
    sfreq = recording.sfreq
    blinks = detect_blinks(recording)
    usable = ~other_artifacts(recording, blinks)
    touched = widen(~usable, round(max(WINDOW_SECONDS) * sfreq))[blinks.peaks]
    usable &= ~replace(blinks, peaks=blinks.peaks[touched]).mask(*WINDOW_SECONDS)
    quiet = intervals(quiet_samples(recording, blinks) & usable)
    quiet = quiet[np.diff(quiet)[:, 0] >= _SHORTEST_STRETCH_SECONDS * sfreq]
    found = Segmentation(replace(blinks, peaks=blinks.peaks[~touched]), quiet, usable)
    if len(found.blinks) < _FEWEST_BLINKS:
        where = ", ".join(recording.ch_names[row] for row in recording.blink_channels)
        lack = (
            f"Too few blinks: {len(found.blinks)} in {recording.duration:.0f} s at {where}; "
            f"{_FEWEST_BLINKS} are needed."
        )
    elif (seconds := np.diff(quiet).sum() / sfreq) < _LEAST_QUIET_SECONDS:
        lack = (
            f"Only {seconds:.1f} s of EEG lie between the blinks; "
            f"{_LEAST_QUIET_SECONDS:g} s are needed."
        )
    else:
        return found
    raise InputError(f"{lack} {found.unscored(start)}".rstrip())


def other_artifacts(recording: Recording, blinks: Blinks) -> Mask:
    """Mark, with 0.5 s to spare, where the EEG has five times its usual power.

    The power is that of half a second of all channels, without the median blink's topography.
    During blinks, what is usual is taken from their peaks if that is more.
    """
    data, sfreq = recording.data, recording.sfreq
    if not blinks:
        return np.zeros(recording.n_samples, bool)
    power = np.einsum("cs,cs->s", data, data)
    pattern = np.median(bandpass(data, sfreq, *BLINK_BAND)[:, blinks.peaks], axis=1)
    rest = (1 + _ROUNDING) * power - (pattern @ data) ** 2 / (pattern @ pattern)
    rest = scipy.ndimage.uniform_filter1d(rest, round(_SMOOTHING_SECONDS * sfreq))
    in_blinks = blinks.mask(*WINDOW_SECONDS) * np.median(rest[blinks.peaks])
    loud = rest > _TIMES_USUAL_POWER * np.maximum(np.median(rest), in_blinks)
    return widen(loud, round(_MARGIN_SECONDS * sfreq))


def quiet_samples(recording: Recording, blinks: Blinks) -> Mask:
    """Mark what lies 0.5 s from any blink and from any frontal 1-15 Hz sample over 100 uV."""
    frontal, sfreq = recording.frontal, recording.sfreq
    loud = np.abs(bandpass(frontal, sfreq, *BLINK_BAND)) > _LARGEST_AMPLITUDE
    return ~widen(loud | blinks.mask(), round(_MARGIN_SECONDS * sfreq))
