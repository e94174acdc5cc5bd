"""Cuts a blink-free truth out of real recordings."""

from collections.abc import Sequence

import numpy as np

from blinkbench.core.arrays import MICROVOLT, Mask
from blinkbench.core.intervals import intervals, widen
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import BLINK_BAND, detect_blinks
from blinkbench.dsp.filters import bandpass

_LARGEST_AMPLITUDE = 100 * MICROVOLT
_MARGIN_SECONDS = 0.5
_SHORTEST_PIECE_SECONDS = 2.0
_FADE_SECONDS = 0.1


def quiet_samples(recording: Recording) -> Mask:
    """Mark what lies 0.5 s from any blink and from any frontal 1-15 Hz sample over 100 uV."""
    frontal, sfreq = recording.frontal, recording.sfreq
    loud = np.abs(bandpass(frontal, sfreq, *BLINK_BAND)) > _LARGEST_AMPLITUDE
    return ~widen(loud | detect_blinks(frontal, sfreq).mask(), round(_MARGIN_SECONDS * sfreq))


def clean_pieces(recording: Recording, allowed: Mask) -> list[Recording]:
    """Return the quiet stretches of 2 s or more within the `allowed` samples."""
    return [
        recording.take(slice(start, stop))
        for start, stop in intervals(allowed & quiet_samples(recording))
        if stop - start >= _SHORTEST_PIECE_SECONDS * recording.sfreq
    ]


def join(pieces: Sequence[Recording]) -> Recording:
    """Join recordings by 100 ms cross-fades that keep the power of unrelated signals."""
    fade = round(_FADE_SECONDS * pieces[0].sfreq)
    rising = np.sin(np.pi / 2 * (np.arange(fade) + 0.5) / fade)
    starts = np.cumsum([0] + [piece.n_samples - fade for piece in pieces])
    signals = np.zeros((len(pieces[0].signals), starts[-1] + fade))
    events: dict[str, list[int]] = {}
    for index, piece in enumerate(pieces):
        faded = piece.signals
        if index > 0:
            faded[:, :fade] *= rising
        if index < len(pieces) - 1:
            faded[:, -fade:] *= rising[::-1]
        signals[:, starts[index] : starts[index] + piece.n_samples] += faded
        for name, at in piece.events.items():
            events.setdefault(name, []).extend(starts[index] + at)
    return pieces[0].with_signals(signals, events=events)
