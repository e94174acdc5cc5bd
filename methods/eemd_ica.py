"""Ensemble empirical mode decomposition with a fixed number of siftings, and ICA."""

import numpy as np
from pydantic import PositiveFloat, PositiveInt
from scipy.interpolate import PPoly
from scipy.linalg.lapack import dgtsv

from blinkbench.core.arrays import Floats

from ._single_ica import SingleChannelIca

_SIFTINGS = 10  # fixed, as Wu and Huang (2009) advise, so that every trial's modes line up

_Mirrored = tuple[int, list[int], list[int]]


class EemdIca(SingleChannelIca):
    """FastICA on one channel's ensemble empirical modes; the ocular sources are removed.

    Parameters
    ----------
    ensemble : How many noisy copies are decomposed and averaged.
    noise : The standard deviation of that noise, relative to the signal's.
    """

    citation = (
        "Mijović et al. (2010), IEEE Trans. Biomed. Eng. 57, 2188-2196; "
        "as run by Maddirala and Veluvolu (2021)"
    )

    ensemble: PositiveInt = 100
    noise: PositiveFloat = 0.1

    def split(self, signal: Floats, sfreq: float) -> Floats:
        rng = np.random.default_rng(self.seed)
        most = int(np.log2(len(signal))) - 1
        total = np.zeros((most + 1, len(signal)))
        for _ in range(self.ensemble):
            noisy = signal + rng.normal(0, self.noise * signal.std(), len(signal))
            modes = empirical_modes(noisy, most, _SIFTINGS)
            total[: len(modes)] += modes
        return total[total.any(axis=1)] / self.ensemble


def empirical_modes(signal: Floats, most: int, siftings: int) -> Floats:
    """Return (modes, samples) that add up to `signal`: at `most` so many, and then the trend.

    They are PyEMD's, got several times faster, mainly by not checking each spline's input.
    """
    found: list[Floats] = []
    times = np.arange(len(signal), dtype=float)
    while len(found) < most and (mode := _sifted(signal, times, siftings)) is not None:
        found.append(mode)
        signal = signal - mode
    return np.array([*found, signal])


def _sifted(signal: Floats, times: Floats, siftings: int) -> Floats | None:
    """Subtract the mean of the two envelopes again and again; None if only a trend is left."""
    last = len(signal) - 1
    for _ in range(siftings):
        rising = signal[1:] > signal[:-1]
        turns = np.flatnonzero(rising[1:] != rising[:-1]) + 1
        if len(turns) < 3:
            return None
        start, *before = _mirrored(signal, turns[:5].tolist())
        end, *after = _mirrored(signal[::-1], (last - turns[:-6:-1]).tolist())
        if len(turns) % 2 == 0:  # the last turn is of the other kind than the first
            after.reverse()
        total = np.zeros(len(signal))
        for kind, (left, right) in enumerate(zip(before, after, strict=True)):
            samples = np.concatenate([left[::-1], turns[kind::2], [last - at for at in right]])
            knots = samples.astype(float)
            knots[: len(left)] = [2 * start - at for at in left[::-1]]
            knots[-len(right) :] = [last - 2 * end + at for at in right]
            total += _spline(knots, signal[samples])(times)
        signal = signal - total / 2
    return signal


def _mirrored(signal: Floats, turns: list[int]) -> _Mirrored:
    """Extend the envelopes beyond the signal's start, as Rilling et al. (2003) do.

    Return the sample that serves as the mirror, and those that are mirrored in it for the
    envelope of the first of the `turns`, and for the other envelope.
    """
    own, other = turns[::2], turns[1::2]
    if (signal[0] > signal[other[0]]) != (signal[own[0]] > signal[other[0]]):
        return 0, own[:2], [0, other[0]]  # the start itself is an extremum
    if 2 * own[0] > min(own[-1], other[-1]):  # the images would not reach the start
        return 0, own[:2], other
    return own[0], own[1:], other


def _spline(knots: Floats, values: Floats) -> PPoly:
    """Return the cubic spline with not-a-knot ends, or natural ones if there are three knots."""
    widths = knots[1:] - knots[:-1]
    secants = (values[1:] - values[:-1]) / widths
    # Row i of the system for the slopes: below[i] s[i-1] + diagonal[i] s[i] + above[i] s[i+1].
    below, diagonal, above, target = np.empty((4, len(knots)))
    below[1:-1], above[1:-1] = widths[1:], widths[:-1]
    diagonal[1:-1] = 2 * (widths[:-1] + widths[1:])
    target[1:-1] = 3 * (widths[1:] * secants[:-1] + widths[:-1] * secants[1:])
    for end, inner, neighbour in ((0, 1, above), (-1, -2, below)):
        if len(knots) == 3:
            diagonal[end], neighbour[end], target[end] = 2, 1, 3 * secants[end]
        else:
            near, far = widths[end], widths[inner]
            diagonal[end], neighbour[end] = far, near + far
            weighted = (3 * near + 2 * far) * far * secants[end] + near**2 * secants[inner]
            target[end] = weighted / (near + far)
    slopes = dgtsv(below[1:], diagonal, above[:-1], target)[3]
    bend = (slopes[:-1] + slopes[1:] - 2 * secants) / widths
    terms = [bend / widths, (secants - slopes[:-1]) / widths - bend, slopes[:-1], values[:-1]]
    return PPoly.construct_fast(np.array(terms), knots)
