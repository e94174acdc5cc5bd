"""A recording's surrogate: noise with the cross-spectrum and bursts of its blink-free EEG."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Ints, Mask, block_means
from blinkbench.core.recording import Recording
from blinkbench.dsp.subspace import principal_axes

_PIECE_SECONDS = 4.0
_TAPER_SECONDS = 0.1
_SMOOTHED = 1.25  # makes up for what smoothing takes from the bursts
_EDGES = (3, 7, 13)  # Hz
_BURST_SECONDS, _BLOCKS_PER_BURST = 0.25, 3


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
    noise = (frames[:, :-1, hop:] + frames[:, 1:, :hop]).reshape(len(signals), -1)
    surrogate = _with_bursts(noise[:, : recording.n_samples], joined - level, recording.sfreq, rng)
    eeg = slice(recording.n_channels)
    # Exactly the quiet EEG's power where the error is scored, which spares the estimate much noise.
    return surrogate * np.sqrt(
        joined[eeg].var(axis=1).mean() / np.mean(surrogate[eeg, during] ** 2)
    )


def _with_bursts(noise: Floats, quiet: Floats, sfreq: float, rng: np.random.Generator) -> Floats:
    """Let each band's principal components wax and wane as they do in the `quiet` EEG.

    Otherwise a method that turns loud moments down would keep more of the surrogate than of the
    brain. The loudness runs backwards from a random moment, so that it matches no stretch.
    """
    size = max(1, round(_BURST_SECONDS * sfreq / _BLOCKS_PER_BURST))
    start, result = rng.integers(quiet.shape[1] // size), noise.copy()
    places = (np.arange(noise.shape[1]) + 0.5) / size - 0.5
    for own, real in zip(_bands(noise, sfreq), _bands(quiet, sfreq), strict=True):
        axes = principal_axes(np.cov(real))[1].astype(np.float32)
        sources = axes.T @ own
        usual, wanted = (np.log(_loudness(one, size)) for one in (sources, axes.T @ real))
        # Noise fluctuates by chance; only what the EEG has beyond that is added.
        excess = _SMOOTHED * np.sqrt(np.clip(1 - usual.var(axis=1) / wanted.var(axis=1), 0, 1))
        gains = np.exp(excess[:, None] * (wanted - wanted.mean(axis=1, keepdims=True)))
        gains = gains.take(start - np.arange(usual.shape[1]), axis=1, mode="wrap")
        louder = np.array([np.interp(places, np.arange(len(g)), g) for g in gains], np.float32)
        louder *= sources
        louder *= np.sqrt(np.vecdot(sources, sources) / np.vecdot(louder, louder))[:, None]
        result += axes @ (louder - sources)
    return result


def _bands(signals: Floats, sfreq: float) -> Iterator[Floats]:
    length = signals.shape[1]
    size = scipy.fft.next_fast_len(length, real=True)
    spectra = scipy.fft.rfft(signals.astype(np.float32), size)
    bands = np.digitize(scipy.fft.rfftfreq(size, 1 / sfreq), _EDGES)
    return (scipy.fft.irfft(spectra * (bands == one), size)[:, :length] for one in np.unique(bands))


def _loudness(sources: Floats, size: int) -> Floats:
    power = block_means(sources**2, size)
    return np.sqrt(scipy.ndimage.gaussian_filter1d(power, _BLOCKS_PER_BURST, mode="wrap"))


def _tapered(piece: Floats, sfreq: float) -> Floats:
    length = piece.shape[1]
    return piece * scipy.signal.windows.tukey(length, 2 * _TAPER_SECONDS * sfreq / length)
