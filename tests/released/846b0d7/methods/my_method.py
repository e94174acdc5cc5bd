import numpy as np

from blinkbench import Method


class MyMethod(Method):
    """Shrink the blink channels, and add a little noise."""

    share: float = 0.05

    def clean(self, recording):
        data = recording.data.copy()
        data[list(recording.blink_channels)] *= 1 - self.share
        return data + np.random.default_rng(self.seed).normal(0, 1e-6, data.shape)
