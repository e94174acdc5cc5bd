"""One input for a method, with what is hidden from it."""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from blinkbench.cases.injection import Injection
from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.recording import Recording

_ROUNDING = float(np.finfo(np.float32).eps)  # cases are rounded to single precision


@dataclass(frozen=True)
class Case:
    """What a method is given, and what only the scorer knows.

    Attributes
    ----------
    recording : The method's input.
    truth : The EEG without blinks, (channels, samples) in volts; None for a real recording.
    windows : The "blink" and "non-blink" samples.
    n_blinks : How many blinks the windows hold.
    peaks : The samples at which they peak.
    training : What the method is fitted on, if that is not `recording`. With `injection`, the
        method then cleans `recording` as a stream.
    injection : What is added to `recording`, in a case of real blinks.
    """

    recording: Recording
    truth: Floats | None
    windows: dict[str, Mask]
    n_blinks: int
    peaks: Ints = field(default_factory=lambda: np.empty(0, int))
    training: Recording | None = None
    injection: Injection | None = None

    def perturbed(self, seed: int) -> Self:
        """Move every sample that a method sees by a rounding error, as another processor might."""
        rng = np.random.default_rng(seed)

        def move(recording: Recording) -> Recording:
            errors = rng.uniform(-_ROUNDING, _ROUNDING, recording.signals.shape)
            return recording.with_signals((recording.signals * (1 + errors)).astype(np.float32))

        moved, training = move(self.recording), self.training and move(self.training)
        # The ground truth moves along, so that a blink-free input still equals it.
        truth = None if self.truth is None else self.truth + (moved.data - self.recording.data)
        return replace(self, recording=moved, truth=truth, training=training)
