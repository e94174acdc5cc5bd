"""The bases of methods that clean each channel on its own, or each sample."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from blinkbench import Method, Needs, Recording, SpatialFilter
from blinkbench.core.arrays import Floats
from blinkbench.core.channels import find_channel
from blinkbench.dsp.causal import Step

_WORDS = ("all", "blink")

Channels = Annotated[
    Literal["all", "blink"] | Annotated[tuple[str, ...], Field(min_length=1)],
    BeforeValidator(lambda v: [v] if isinstance(v, str) and v not in _WORDS else v),
]


class Channelwise(Method):
    """A single-channel method, which can be limited to some channels.

    Parameters
    ----------
    channels : "all", "blink" for the blink channels, or names. The others come back unchanged.
    """

    single_channel = True

    channels: Channels = "all"

    def rows(self, recording: Recording) -> list[int]:
        """Return the rows of `recording` that are to be cleaned."""
        if self.channels == "all":
            return list(range(recording.n_channels))
        if self.channels == "blink":
            Needs().check(recording, f"{self.name} with channels='blink'")
            return list(recording.blink_channels)
        return sorted({find_channel(name, recording.ch_names) for name in self.channels})


class Projection(Method):
    """Removes sources from each sample on its own, by the `filter_` that `learn` sets."""

    transfers = True

    filter_: SpatialFilter

    def clean(self, recording: Recording) -> Floats:
        return self.filter_.apply(recording.data)

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        return lambda signals: self.filter_.apply(signals[: layout.n_channels]), 0  # not the EOG


class CentredFilter(Method):
    """Like a `Projection`, but around a mean: x - patterns weights' (x - mean).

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
