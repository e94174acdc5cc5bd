"""Sets of samples, as masks, intervals and smooth gates."""

import numpy as np
import scipy

from blinkbench.core.arrays import Floats, Ints, Mask


def around(centres: Ints, before: int, after: int, n_samples: int) -> Mask:
    """Mark the samples from ``centre - before`` up to, but not including, ``centre + after``."""
    changes = np.zeros(n_samples + 1, dtype=int)
    np.add.at(changes, np.clip(centres - before, 0, n_samples), 1)
    np.add.at(changes, np.clip(centres + after, 0, n_samples), -1)
    return np.cumsum(changes[:-1]) > 0


def centred(centre: int, length: int, n_samples: int) -> slice:
    """Return `length` samples around `centre`, moved or cut so that they lie in the recording."""
    start = max(0, min(centre - length // 2, n_samples - length))
    return slice(start, min(start + length, n_samples))


def widen(mask: Mask, samples: int) -> Mask:
    """Extend every marked interval by `samples` on both sides."""
    return around(np.flatnonzero(mask), samples, samples + 1, len(mask))


def intervals(mask: Mask) -> Ints:
    """Return the (start, stop) of each run of True, as (runs, 2)."""
    return np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)


def touching(mask: Mask, seeds: Mask) -> Mask:
    """Keep those runs of `mask` that hold one of the `seeds`."""
    runs, _ = scipy.ndimage.label(mask)
    return mask & np.isin(runs, runs[seeds])


def gate(mask: Mask, taper: int) -> Floats:
    """Return 1 on `mask`, falling to 0 along a raised cosine over `taper` samples outside it."""
    if not mask.any():
        return np.zeros(len(mask))
    distance = scipy.ndimage.distance_transform_edt(~mask)
    return 0.5 + 0.5 * np.cos(np.pi * np.minimum(distance / max(taper, 1), 1))
