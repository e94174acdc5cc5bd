"""The delta rhythm by Fourier-Bessel series, and its blinks by local polynomials and steps."""

from functools import lru_cache
from typing import Annotated

import numpy as np
import scipy
from pydantic import Field, PositiveFloat

from blinkbench import Needs, Recording
from blinkbench.core.arrays import Floats, Ints

from ._bases import Channelwise
from ._pieces import COMPARISON_SFREQ, subtract_by_piece

# Half-width of the filter's slope over its edge. The transform takes the widest that fits every
# band, and the comparison's last one runs from 3 to pi radians a sample.
_TRANSITION = (np.pi - 3) / (np.pi + 3)
_PIECE_SECONDS = 10.0
_MIRROR_SECONDS = 4.0  # so steep a filter rings for that long
# The solver's settings in the comparison's code.
_ROUNDS = 5
_ITERATIONS = 300
_STEP_COUPLING = 50.0
_BLOCK_COUPLING = 0.5
_LEAST_STEP = 1e-8


class FbseEwt(Channelwise):
    """Subtract a local polynomial and a total-variation term from one channel's delta rhythm.

    Parameters
    ----------
    edge : Where the slowest rhythm ends, in Hz.
    block : Seconds in each polynomial's block.
    overlap : The share of a block that the next one covers too.
    degree : The polynomials' degree.
    penalty : The weight of total variation, for microvolts at 256 Hz.
    power : The exponent of each step in that variation; under 1 it favours a few large steps.
    """

    citation = (
        "Gajbhiye, Tripathy and Pachori (2020), IEEE Sens. J. 20, 3687-3696; "
        "as run by Maddirala and Veluvolu (2021)"
    )
    fidelity = "from the paper"
    needs = Needs(blink_channels=False, sfreq=32, duration=2)

    edge: Annotated[float, Field(ge=1, le=15)] = 6.52  # 0.16 radians a sample at 256 Hz
    block: Annotated[float, Field(ge=0.25, le=_PIECE_SECONDS)] = 1.0
    overlap: Annotated[float, Field(ge=0, le=0.9)] = 0.25
    degree: Annotated[int, Field(ge=0, le=5)] = 1
    penalty: PositiveFloat = 900.0
    power: Annotated[float, Field(gt=0, le=1)] = 0.7

    def clean(self, recording: Recording) -> Floats:
        return subtract_by_piece(recording, self.rows(recording), self._artifact, _PIECE_SECONDS)

    def _artifact(self, signal: Floats, sfreq: float) -> Floats:
        # The penalty counts steps between samples, so it holds at one rate only.
        times = np.arange(len(signal)) / sfreq
        grid = np.arange(round(times[-1] * COMPARISON_SFREQ) + 1) / COMPARISON_SFREQ
        delta = scipy.interpolate.CubicSpline(times, delta_rhythm(signal, sfreq, self.edge))(grid)
        blocks = overlapping_blocks(len(grid), round(self.block * COMPARISON_SFREQ), self.overlap)
        steps = total_variation_term(delta, blocks, self.degree, self.penalty, self.power)
        return np.interp(times, grid, steps + local_polynomial(delta - steps, blocks, self.degree))


def delta_rhythm(signal: Floats, sfreq: float, edge: float) -> Floats:
    """Weight the Fourier-Bessel series of `signal` by the empirical scaling function, and sum it.

    The series is x(n) = sum of C_m J0(b_m n / N) over the roots b_m of J0, and term m lies at
    b_m sfreq / (2 pi N) Hz. All terms vanish at n = N, so the ends are mirrored first.
    """
    margin = round(_MIRROR_SECONDS * sfreq)
    padded = np.pad(signal, margin, "reflect")
    frequencies, basis, analysis = _delta_terms(len(padded), sfreq, edge)
    slope = np.clip((frequencies / edge - 1 + _TRANSITION) / (2 * _TRANSITION), 0, 1)
    meyer = slope**4 * (35 - 84 * slope + 70 * slope**2 - 20 * slope**3)
    # Squared, for analysis and synthesis: the rhythms then add up to the signal.
    return ((np.cos(np.pi / 2 * meyer) ** 2 * (analysis @ padded)) @ basis)[margin:-margin]


@lru_cache(maxsize=8)
def _delta_terms(n_samples: int, sfreq: float, edge: float) -> tuple[Floats, Floats, Floats]:
    """Return the frequencies, the functions and the rows that give C_m, up to delta's end."""
    count = int(2 * edge * (1 + _TRANSITION) * n_samples / sfreq) + 1
    roots = scipy.special.jn_zeros(0, count)
    radii = np.arange(n_samples) / n_samples
    basis = scipy.special.j0(np.outer(roots, radii))
    analysis = 2 * radii * basis / (n_samples * scipy.special.j1(roots)[:, None] ** 2)
    return roots * sfreq / (2 * np.pi * n_samples), basis, analysis


def overlapping_blocks(n_samples: int, length: int, overlap: float) -> Ints:
    """Return each block's samples, (blocks, length). They overlap more if they must, to fit."""
    length = min(length, n_samples)
    count = int(np.ceil((n_samples - length) / (length * (1 - overlap)))) + 1
    starts = np.rint(np.linspace(0, n_samples - length, count)).astype(int)
    return starts[:, None] + np.arange(length)


def local_polynomial(signal: Floats, blocks: Ints, degree: int) -> Floats:
    """Fit a polynomial in each block, and cross-fade the overlaps with a Hamming window."""
    basis = _polynomials(blocks.shape[1], degree)
    window = np.broadcast_to(np.hamming(blocks.shape[1]), blocks.shape)
    fits = signal[blocks] @ basis.T @ basis
    return _overlap_add(window * fits, blocks) / _overlap_add(window, blocks)


def total_variation_term(
    signal: Floats, blocks: Ints, degree: int, penalty: float, power: float
) -> Floats:
    """Return the x that minimises |H(signal - x)|^2 + penalty sum(|diff(x)|^power).

    H cuts a signal into `blocks` and takes away each one's polynomial: LPA-TV (Selesnick, Arnold
    and Dantham 2012). Each round is a weighted problem of power 1, solved by ADMM with one copy of
    x's steps and one of its blocks; the next round's weights are the penalty's slopes at that x.
    """
    basis = _polynomials(blocks.shape[1], degree)
    target = signal[blocks]
    ratio = _STEP_COUPLING / _BLOCK_COUPLING
    # ratio D'D + the number of blocks over each sample, where D takes differences: tridiagonal.
    diagonal = 2 * ratio + np.bincount(blocks.ravel())
    diagonal[[0, -1]] -= ratio
    *factors, _ = scipy.linalg.lapack.dpttrf(diagonal, np.full(len(signal) - 1, -ratio))

    term = np.zeros(len(signal))
    weights = np.full(len(signal) - 1, penalty)
    step_copy = np.zeros(len(signal) - 1)
    block_copy = np.zeros(blocks.shape)
    for _ in range(_ROUNDS):
        limit = weights / (2 * _STEP_COUPLING)
        for _ in range(_ITERATIONS):
            # Each copy is kept less its scaled multiplier, which its proximal step then yields.
            steps, cut = term[1:] - term[:-1], term[blocks]
            step_copy = steps - np.minimum(np.maximum(2 * steps - step_copy, -limit), limit)
            misfit = target - 2 * cut + block_copy
            block_copy = cut + (misfit - misfit @ basis.T @ basis) / (1 + _BLOCK_COUPLING)
            pull = _overlap_add(block_copy, blocks)
            pull[1:] += ratio * step_copy
            pull[:-1] -= ratio * step_copy
            term, _ = scipy.linalg.lapack.dpttrs(*factors, pull)
        weights = penalty * power * (np.abs(np.diff(term)) + _LEAST_STEP) ** (power - 1)
    return term


def _polynomials(length: int, degree: int) -> Floats:
    """Return orthonormal rows that span the polynomials, (degree + 1, length)."""
    return np.linalg.qr(np.vander(np.linspace(-1, 1, length), degree + 1))[0].T


def _overlap_add(values: Floats, blocks: Ints) -> Floats:
    return np.asarray(np.bincount(blocks.ravel(), weights=values.ravel()), dtype=float)
