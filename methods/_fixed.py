"""The base of the fixed filters that work around the calibration's mean."""

from blinkbench import Method, Recording
from blinkbench.core.arrays import Floats
from blinkbench.core.causal import Step


class CentredFilter(Method):
    """Removes sources from each sample on its own: x - patterns weights' (x - mean).

    The mean is the calibration's. That of a short piece would be the blink's itself.
    """

    transfers = True

    def fix(self, recording: Recording, weights: Floats, patterns: Floats) -> None:
        """Set the `patterns`, (channels, sources), and `weights`, which may have EOG rows too."""
        self._weights, self._patterns = weights, patterns
        self._mean = self._inputs(recording).mean(axis=1, keepdims=True)

    def sources(self, signals: Floats) -> Floats:
        return self._weights.T @ (signals[: len(self._mean)] - self._mean)

    def clean(self, recording: Recording) -> Floats:
        return self._step(self._inputs(recording))

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        return self._step, 0

    def _inputs(self, recording: Recording) -> Floats:
        return recording.signals if len(self._weights) > recording.n_channels else recording.data

    def _step(self, signals: Floats) -> Floats:
        return signals[: len(self._patterns)] - self._patterns @ self.sources(signals)
