"""A fitted method that cleans EEG while it is being recorded."""

from typing import Any, NamedTuple

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.core.recording import Recording
from blinkbench.dsp.causal import CausalBand, Past, Step
from blinkbench.preprocessing.leads import Leads

_LONGEST_DELAY_SECONDS = 10
_TIMES_CALIBRATION = 1000
_FEWEST_FOR_DROPOUT = 3  # fewer channels may all be 0 by chance


class Calibration(NamedTuple):
    """All of its channels, the `peak` of its EEG in volts, its `band`, and its `leads`."""

    ch_names: tuple[str, ...]
    peak: float
    band: tuple[float, float | None] | None
    leads: Leads


class Stream:
    """Cleans successive chunks of one recording. `Method.stream` makes it.

    Attributes
    ----------
    ch_names : The rows of a chunk: all channels of the calibration recording, in its order.
    delay : Seconds by which the output lags. A band-pass adds a lag that depends on frequency.
    """

    def __init__(
        self, method: str, layout: Recording, calibration: Calibration, step: Step, lag: Any
    ) -> None:
        most = int(_LONGEST_DELAY_SECONDS * layout.sfreq)
        if not isinstance(lag, int | np.integer) or not 0 <= lag <= most:
            raise BlinkbenchError(
                f"The delay of {method} must be a whole number of samples from 0 to {most}, "
                f"not {lag!r}."
            )
        self.ch_names, self.delay = calibration.ch_names, lag / layout.sfreq
        self._method, self._step, self._peak = method, step, calibration.peak
        seen = layout.ch_names + layout.eog_names
        self._used = np.array([self.ch_names.index(n) for n in seen + calibration.leads.names])
        self._eeg, self._leads = self._used[: layout.n_channels], self._used[len(seen) :]
        self._n_seen, self._lead_weights = len(seen), calibration.leads.weights
        self._band = CausalBand(layout.sfreq, *calibration.band) if calibration.band else None
        self._past = Past(len(self.ch_names) + 1, int(lag))
        self._last: Floats | None = None

    def process(self, chunk: Floats) -> Floats:
        """Take (channels, samples) in volts, and return as many samples, `delay` seconds late.

        Channels that the method does not use are only delayed. A sample at which any other channel
        is NaN comes back as NaN on all of those, and one at which they are all 0 comes back as 0.
        """
        chunk = np.asarray(chunk, dtype=float)
        if chunk.ndim != 2 or len(chunk) != len(self.ch_names):
            raise InputError(
                f"A chunk must have the shape ({len(self.ch_names)} channels, samples), with the "
                f"channels of the calibration, not {chunk.shape}."
            )
        if not (count := chunk.shape[1]):
            return chunk.copy()
        signals = chunk[self._used]
        marks = _marks(signals)
        signals = self._bridged(signals, marks)
        given = np.concatenate([chunk, marks[None]])
        given[self._used] = signals
        result = self._past(given)[:, :count]
        cleaned = self._checked(self._step(signals[: self._n_seen]), count)
        if len(self._leads):
            result[self._leads] -= self._lead_weights @ (result[self._eeg] - cleaned)
        result[self._eeg] = cleaned
        if (result[-1] != 1).any():
            result[self._used] *= result[-1]
        return result[:-1]

    def _bridged(self, signals: Floats, marks: Floats) -> Floats:
        """Hold the last good sample across a gap, so that no filter sees a step, and band-pass."""
        good = marks == 1
        if self._last is None:
            if not good.any():
                return np.zeros_like(signals)
            first = good.argmax()
            self._check_unit(signals[:, first])
            self._last = signals[:, first]
            rest = self._bridged(signals[:, first:], marks[first:])
            return np.hstack([np.zeros((len(signals), first)), rest])
        if not good.all():
            places = np.maximum.accumulate(good * np.arange(1, len(good) + 1))
            signals = np.column_stack([self._last, signals])[:, places]
        self._last = signals[:, -1].copy()
        return self._band(signals) if self._band else signals

    def _check_unit(self, sample: Floats) -> None:
        if (size := np.abs(sample).max()) > _TIMES_CALIBRATION * self._peak:
            raise InputError(
                f"The first sample reaches {size:.3g} V, and the calibration only "
                f"{self._peak:.3g} V. Give the chunks in volts."
            )

    def _checked(self, output: Any, count: int) -> Floats:
        if (shape := np.shape(output)) != (len(self._eeg), count):
            raise BlinkbenchError(
                f"The stream of {self._method} returned the shape {shape}, "
                f"not {(len(self._eeg), count)}."
            )
        if not np.isfinite(output).all():
            raise BlinkbenchError(f"The stream of {self._method} returned NaN or infinity.")
        return output


def _marks(signals: Floats) -> Floats:
    """Return for each sample 1 if it is good, 0 in a dropout, and NaN if it is not finite."""
    size = np.abs(signals).max(axis=0)
    return np.where(size < np.inf, (size > 0) | (len(signals) < _FEWEST_FOR_DROPOUT), np.nan)
