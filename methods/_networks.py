"""What the neural networks share."""

from collections.abc import Callable

import numpy as np

from blinkbench import NeedsError
from blinkbench.core.arrays import Floats

from ._rates import at_rate


def artifact_by(
    network: Callable[[Floats], Floats], signals: Floats, sfreq: float, rate: float, size: int
) -> Floats:
    """Return what a `network` of (windows, channels, `size`) at `rate` Hz takes from `signals`.

    The windows do not overlap, except that the last one ends with the signals.
    """

    def artifact(given: Floats) -> Floats:
        if (last := given.shape[1] - size) < 0:
            raise NeedsError(f"The network needs {size / rate:g} s of data outside BAD spans.")
        starts = [*range(0, last, size), last]
        outputs = network(np.array([given[:, at : at + size] for at in starts], np.float32))
        joined = np.empty(given.shape)
        for start, output in zip(starts[::-1], outputs[::-1], strict=True):
            joined[:, start : start + size] = output
        return given - joined

    return at_rate(artifact, signals, sfreq, rate)
