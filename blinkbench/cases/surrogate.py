"""A recording's surrogate: noise with the cross-spectrum of its own blink-free EEG."""

from itertools import pairwise

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.recording import Recording

_PIECE_SECONDS = 4.0
_TAPER_SECONDS = 0.1


def make_surrogate(
    recording: Recording, quiet: Ints, during: Mask, rng: np.random.Generator
) -> Floats:
    """Return (EEG then EOG channels, samples) in volts, from the (stretches, 2) `quiet` spans.

    Each frame of 8 s is the sum of all quiet pieces, with each frequency of each piece turned by a
    random angle that is the same on all channels. So no stretch recurs. One angle for all pieces
    would not do: neighbouring frequencies would share a topography, and betray the surrogate.
    """
    hop, signals = round(_PIECE_SECONDS * recording.sfreq), recording.signals
    pieces = [
        signals[:, first:last]
        for start, stop in quiet
        for first, last in pairwise(np.linspace(start, stop, 1 - (start - stop) // hop, dtype=int))
    ]
    level = (joined := np.hstack(pieces)).mean(axis=1, keepdims=True)
    spectra = np.stack(
        [np.fft.rfft(_tapered(piece - level, recording.sfreq), 2 * hop).T for piece in pieces], -1
    )
    shape = len(pieces), recording.n_samples // hop + 2
    # A frequency at a time: the angles of an hour would fill the memory.
    turned = [one @ np.exp(1j * (2 * np.pi * rng.random(shape))) for one in spectra]
    frames = np.fft.irfft(turned, axis=0).transpose(1, 2, 0)
    frames *= scipy.signal.windows.cosine(2 * hop)  # its squares add up to 1 where frames overlap
    surrogate = (frames[:, :-1, hop:] + frames[:, 1:, :hop]).reshape(len(signals), -1)
    surrogate, eeg = surrogate[:, : recording.n_samples], slice(recording.n_channels)
    # Exactly the quiet EEG's power where the error is scored, which spares the estimate much noise.
    return surrogate * np.sqrt(
        joined[eeg].var(axis=1).mean() / np.mean(surrogate[eeg, during] ** 2)
    )


def _tapered(piece: Floats, sfreq: float) -> Floats:
    length = piece.shape[1]
    return piece * scipy.signal.windows.tukey(length, 2 * _TAPER_SECONDS * sfreq / length)
