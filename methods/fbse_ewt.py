"""The delta rhythm by Fourier-Bessel series, and its blinks by local polynomials and steps."""

from functools import lru_cache
from typing import Annotated

import numpy as np
from pydantic import Field, PositiveFloat
from scipy import interpolate, special, stats
from sklearn.linear_model import Lasso

from blinkbench import Method, Needs, Recording
from blinkbench.arrays import Floats

from ._pieces import subtract_by_piece

_DELTA_EDGE = 4.0
# Half-width of the filter's slope over its edge: under (13 - 8) / (13 + 8), the most at which
# rhythms split at 4, 8, 13 and 30 Hz form a tight frame.
_TRANSITION = 0.2
_GRID_SFREQ = 32.0  # delta ends at 4.8 Hz
_PIECE_SECONDS = 10.0
_MIRROR_SECONDS = 1.0


class FbseEwt(Method):
    """Subtract a local polynomial and a total-variation term from one channel's delta rhythm.

    Parameters
    ----------
    block : Seconds in each polynomial's block.
    overlap : The share of a block that the next one covers too.
    degree : The polynomials' degree.
    penalty : The weight of total variation, in seconds times delta's robust standard deviation.
    """

    citation = (
        "Gajbhiye, Tripathy and Pachori (2020), IEEE Sens. J. 20, 3687-3696; "
        "as described by Maddirala and Veluvolu (2021)"
    )
    fidelity = "approximation"
    needs = Needs(blink_channels=False, sfreq=32, duration=2)
    single_channel = True

    block: Annotated[float, Field(ge=0.25)] = 2.0
    overlap: Annotated[float, Field(ge=0, lt=1)] = 0.5
    degree: Annotated[int, Field(ge=0, le=5)] = 1
    penalty: PositiveFloat = 0.03

    def clean(self, recording: Recording) -> Floats:
        return subtract_by_piece(recording, self._artifact, _PIECE_SECONDS)

    def _artifact(self, signal: Floats, sfreq: float) -> Floats:
        times = np.arange(len(signal)) / sfreq
        grid = np.linspace(0, times[-1], max(2, round(times[-1] * _GRID_SFREQ) + 1))
        delta = np.interp(grid, times, delta_rhythm(signal, sfreq))
        length = min(round(self.block * _GRID_SFREQ), len(grid))
        smoother = local_polynomial(len(grid), length, self.overlap, self.degree)
        spread = stats.median_abs_deviation(delta, scale="normal") or delta.std()
        steps = total_variation_term(delta, smoother, self.penalty * spread * _GRID_SFREQ)
        return interpolate.PchipInterpolator(grid, steps + smoother @ (delta - steps))(times)


def delta_rhythm(signal: Floats, sfreq: float) -> Floats:
    """Weight the Fourier-Bessel series of `signal` by the empirical scaling function, and sum it.

    The series is x(n) = sum of C_m J0(b_m n / N) over the roots b_m of J0, and term m lies at
    b_m sfreq / (2 pi N) Hz. All terms vanish at n = N, so the ends are mirrored first.
    """
    margin = round(_MIRROR_SECONDS * sfreq)
    padded = np.pad(signal, margin, "reflect")
    frequencies, basis, analysis = _delta_terms(len(padded), sfreq)
    slope = np.clip((frequencies / _DELTA_EDGE - 1 + _TRANSITION) / (2 * _TRANSITION), 0, 1)
    meyer = slope**4 * (35 - 84 * slope + 70 * slope**2 - 20 * slope**3)
    # Squared, for analysis and synthesis: the five rhythms then add up to the signal.
    return ((np.cos(np.pi / 2 * meyer) ** 2 * (analysis @ padded)) @ basis)[margin:-margin]


@lru_cache(maxsize=8)
def _delta_terms(n_samples: int, sfreq: float) -> tuple[Floats, Floats, Floats]:
    """Return the frequencies, the functions and the rows that give C_m, up to delta's end."""
    count = int(2 * _DELTA_EDGE * (1 + _TRANSITION) * n_samples / sfreq) + 1
    roots, radii = special.jn_zeros(0, count), np.arange(n_samples) / n_samples
    basis = special.j0(np.outer(roots, radii))
    analysis = 2 * radii * basis / (n_samples * special.j1(roots)[:, None] ** 2)
    return roots * sfreq / (2 * np.pi * n_samples), basis, analysis


def local_polynomial(n_samples: int, length: int, overlap: float, degree: int) -> Floats:
    """Return the matrix that fits a polynomial in each block and cross-fades the overlaps."""
    powers = np.vander(np.linspace(-1, 1, length), degree + 1)
    window = np.hanning(length + 2)[1:-1, None]
    faded_fit = window * (powers @ np.linalg.pinv(powers))
    n_blocks = int(np.ceil((n_samples - length) / max(1, length * (1 - overlap)))) + 1
    smoother = np.zeros((n_samples, n_samples))
    for start in np.rint(np.linspace(0, n_samples - length, n_blocks)).astype(int):
        smoother[start : start + length, start : start + length] += faded_fit
    return smoother / smoother.sum(axis=1, keepdims=True)


def total_variation_term(signal: Floats, smoother: Floats, weight: float) -> Floats:
    """Return the x that minimises |(I - smoother)(signal - x)|^2 / 2 + weight |diff(x)|_1.

    That is LPA-TV (Selesnick, Arnold and Dantham 2012), and a lasso in the steps of x.
    """
    residual = np.eye(len(signal)) - smoother
    staircase = np.tri(len(signal))[:, 1:]
    lasso = Lasso(weight / len(signal), fit_intercept=False, precompute=True, max_iter=100_000)
    return staircase @ lasso.fit(residual @ staircase, residual @ signal).coef_
