"""The steps that every way of making a case shares."""

from collections.abc import Sequence

import numpy as np

from blinkbench.cases.case import Case
from blinkbench.cases.prepare import Prepared
from blinkbench.cases.segmentation import quiet_samples
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import around, intervals
from blinkbench.core.recording import Recording
from blinkbench.datasets.runs import Role
from blinkbench.dsp.blinks import Blinks, detect_blinks

_HALF_EPOCH_SECONDS = 0.5
_SHORTEST_PIECE_SECONDS = 2.0
_FADE_SECONDS = 0.1


def mixture(clean: Recording, artifact: Floats, blinks: Blinks) -> Case:
    mixed = clean.with_signals(clean.signals + artifact)
    return Case(mixed, clean.data, _mixture_windows(blinks), len(blinks), blinks.peaks)


def without_truth(recording: Recording, blinks: Blinks) -> Case:
    return Case(recording, None, _real_windows(recording, blinks), len(blinks), blinks.peaks)


def clean_eeg(runs: Sequence[Prepared], lent: Sequence[tuple[Prepared, Mask]]) -> Recording:
    """Join the blink-free pieces of the "clean" runs, without the samples `lent` as a donor."""
    pieces = []
    for run in with_role(runs, "clean"):
        taken = np.any([samples for source, samples in lent if source is run], axis=0)
        pieces += _clean_pieces(run.recording, detect_blinks(run.recording), run.good & ~taken)
    return join(pieces) if (pieces := _screened_again(pieces)) else runs[0].recording.take(slice(0))


def _screened_again(pieces: list[Recording]) -> list[Recording]:
    """Without the large blinks, smaller eye movements stand out."""
    while pieces and (blinks := detect_blinks(joined := join(pieces))):
        pieces = _clean_pieces(joined, blinks, np.ones(joined.n_samples, bool))
    return pieces


def with_role(runs: Sequence[Prepared], role: Role) -> list[Prepared]:
    found = [run for run in runs if role in run.roles and run.good.any()]
    if not found:
        raise InputError(f"The dataset has no usable {role!r} recording of this subject.")
    return found


def _mixture_windows(blinks: Blinks) -> dict[str, Mask]:
    """Return the second around each added blink, and all the rest."""
    inside = blinks.mask(_HALF_EPOCH_SECONDS, _HALF_EPOCH_SECONDS)
    return {"blink": inside, "non-blink": ~inside}


def _real_windows(recording: Recording, blinks: Blinks) -> dict[str, Mask]:
    """Return the second around each blink, and as many quiet seconds, spread evenly.

    As in Alkhoury et al. 2025, section 5.2, with the detector in place of inspection by eye.
    """
    length = round(2 * _HALF_EPOCH_SECONDS * recording.sfreq)
    stretches = intervals(quiet_samples(recording, blinks))
    starts = np.array([s for a, b in stretches for s in range(a, b - length + 1, length)], int)
    chosen = np.linspace(0, len(starts) - 1, min(len(blinks), len(starts))).round().astype(int)
    quiet = around(starts[chosen], 0, length, recording.n_samples)
    return _mixture_windows(blinks) | {"non-blink": quiet}


def _clean_pieces(recording: Recording, blinks: Blinks, allowed: Mask) -> list[Recording]:
    """Return the quiet stretches of 2 s or more within the `allowed` samples."""
    return [
        recording.take(slice(start, stop))
        for start, stop in intervals(allowed & quiet_samples(recording, blinks))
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
