"""Names for the array types, and a cheap coarse view of long signals."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating]
Complexes = NDArray[np.complexfloating]
Ints = NDArray[np.integer]
Mask = NDArray[np.bool_]

MICROVOLT = 1e-6
MAD_TO_DEVIATION = 1.4826  # for a normal distribution


def block_means(rows: Iterable[Floats], size: int) -> Floats:
    """Return the mean of each whole block of `size` in (samples,) `rows`, as (rows, blocks)."""
    weights = np.full(size, 1 / size)
    return np.array([row[: len(row) // size * size].reshape(-1, size) @ weights for row in rows])


def reuse_large_arrays() -> None:
    """Once it has freed a block this large, glibc reuses smaller ones and maps none anew."""
    np.empty(30 * 2**20, np.uint8)
