"""Parts of a stream. Each takes successive (rows, samples) chunks, cut anywhere."""

from collections.abc import Callable

import numpy as np
import scipy

from blinkbench.core.arrays import Floats
from blinkbench.core.errors import InputError

Step = Callable[[Floats], Floats]


class CausalBand:
    """A Butterworth band-pass that runs forwards only, and starts settled on its first sample.

    The high-pass has order 2, since a steeper one rings for seconds after a blink. The low-pass has
    order 4, and is left out if `high` is None or not under half the rate.
    """

    def __init__(self, sfreq: float, low: float, high: float | None = None) -> None:
        if not 0 < low < min(np.inf if high is None else high, sfreq / 2):
            raise InputError(
                f"A band must rise from over 0 and start under {sfreq / 2:g} Hz, half the rate "
                f"(got {low} to {high})."
            )
        self._sections = scipy.signal.butter(2, low, "highpass", fs=sfreq, output="sos")
        if high is not None and high < sfreq / 2:
            lowpass = scipy.signal.butter(4, high, fs=sfreq, output="sos")
            self._sections = np.vstack([self._sections, lowpass])
        self._state: Floats | None = None

    def __call__(self, chunk: Floats) -> Floats:
        if self._state is None:
            self._state = scipy.signal.sosfilt_zi(self._sections)[:, None] * chunk[:, :1]
        filtered, self._state = scipy.signal.sosfilt(self._sections, chunk, zi=self._state)
        return filtered


class Past:
    """Returns each chunk behind the `count` samples that came before it, which are 0 at first."""

    def __init__(self, rows: int, count: int) -> None:
        self._held: Floats = np.zeros((rows, count))

    def __call__(self, chunk: Floats) -> Floats:
        joined = np.concatenate([self._held, chunk], axis=1)
        self._held = joined[:, chunk.shape[1] :].copy()
        return joined


def in_blocks(step: Step, rows: int, size: int) -> Step:
    """Give `step` whole blocks of `size` samples only, which delays its output by `size` - 1."""
    waiting, done = np.empty((rows, 0)), np.zeros((rows, size - 1))

    def blockwise(chunk: Floats) -> Floats:
        nonlocal waiting, done
        waiting = np.hstack([waiting, chunk])
        *blocks, waiting = np.hsplit(waiting, range(size, waiting.shape[1] + 1, size))
        ready, done = np.hsplit(np.hstack([done, *map(step, blocks)]), [chunk.shape[1]])
        return ready

    return blockwise
