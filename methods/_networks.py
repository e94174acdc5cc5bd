"""What the neural networks share."""

from collections.abc import Callable

import numpy as np

from blinkbench.core.arrays import Floats


def by_window(network: Callable[[Floats], Floats], signals: Floats, size: int) -> Floats:
    """Map (channels, samples) through a `network` of (windows, channels, `size`).

    The windows do not overlap, except that the last one ends with the signals.
    """
    last = signals.shape[1] - size
    starts = [*range(0, last, size), last]
    outputs = network(np.array([signals[:, start : start + size] for start in starts], np.float32))
    joined = np.empty(signals.shape)
    for start, output in zip(starts[::-1], outputs[::-1], strict=True):
        joined[:, start : start + size] = output
    return joined
