"""ASR's reconstruction, a block at a time. The library's own starts afresh with each call."""

from typing import Any

import numpy as np
import scipy

from blinkbench.core.arrays import Floats
from blinkbench.core.causal import Past

_MOST_REBUILT = 0.66  # of the dimensions


class Reconstruction:
    """Returns what ASR removes, `look_ahead` samples late, from blocks of (dimensions, samples).

    `state` is the library's calibration. The matrix that rebuilds the signal is updated at the end
    of each block, from the last `window` samples, and faded in over that block.
    """

    def __init__(self, state: Any, window: int) -> None:
        size = len(state.M)
        self.look_ahead = (window + 1) // 2
        self._state, self._window = state, window
        self._filter_state = np.zeros((size, len(state.filter_a) - 1))
        self._weighted, self._signals = Past(size, window), Past(size, self.look_ahead)
        self._removal: Floats = np.zeros((size, size))

    def __call__(self, block: Floats) -> Floats:
        weighted, self._filter_state = scipy.signal.lfilter(
            self._state.filter_b, self._state.filter_a, block, zi=self._filter_state
        )
        recent = self._weighted(weighted)[:, -self._window :]
        before, self._removal = self._removal, self._removal_for(recent @ recent.T / self._window)
        late = self._signals(block)[:, : block.shape[1]]
        fade = (1 - np.cos(np.pi * np.linspace(0, 1, block.shape[1] + 1)[1:])) / 2
        return fade * (self._removal @ late) + (1 - fade) * (before @ late)

    def _removal_for(self, covariance: Floats) -> Floats:
        variances, axes = np.linalg.eigh(covariance)
        size, mixing = len(axes), self._state.M
        kept = variances < np.sum((self._state.T @ axes) ** 2, axis=0)
        kept[: max(size - int(_MOST_REBUILT * size + 0.5) - 1, 0)] = True
        if kept.all():
            return np.zeros_like(axes)
        return np.eye(size) - mixing @ np.linalg.pinv(axes.T[kept] @ mixing) @ axes.T[kept]
