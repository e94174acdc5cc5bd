import logging

import numpy as np
from pydantic import NonNegativeInt

from blinkbench import Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.causal import Past, Step
from blinkbench.dsp.subspace import generalised_eig

from ._caveats import SHARES_BLINK_DETECTOR, SHARES_MIXER_MODEL

logger = logging.getLogger("blinkbench")

_LAGS_PER_SECOND = 128
_CHUNK = 4096


class Mwf(Method):
    """The multichannel Wiener filter, trained on blinks against the rest of the recording.

    Parameters
    ----------
    lags : Delayed copies of each channel on either side, about 1/128 s apart.
    """

    citation = "Somers, Francart and Bertrand (2018), J. Neural Eng. 15, 036007"
    fidelity = "matches authors' code"
    caveats = (SHARES_MIXER_MODEL, SHARES_BLINK_DETECTOR)
    needs = Needs(channels=2, sfreq=32, duration=2)
    transfers = True

    lags: NonNegativeInt = 0

    weights_: Floats
    ratios_: Floats

    def learn(self, recording: Recording) -> None:
        spacing = max(1, round(recording.sfreq / _LAGS_PER_SECOND))
        self._shifts = spacing * np.arange(-self.lags, self.lags + 1)
        shape = (len(self._shifts), recording.n_channels, recording.n_channels)
        self.weights_, self.ratios_ = np.zeros(shape), np.empty(0)
        self._mean = recording.data.mean(axis=1, keepdims=True)
        inside = detect_blinks(recording).mask()
        if not inside.any():
            logger.info("%s found no blinks and removes nothing.", self.name)
            return
        self._check_size(inside, len(self._shifts) * recording.n_channels)
        padded = self._padded(recording)
        self.ratios_, filters, patterns = generalised_eig(
            *(lagged_covariance(padded, self._shifts, samples) for samples in (inside, ~inside))
        )
        gains = 1 - 1 / np.maximum(self.ratios_, 1)  # L^-1 max(L - I, 0)
        zero_lag = patterns.reshape(*shape[:2], -1)[self.lags]  # those columns of V^-1
        self.weights_ = ((filters * gains) @ zero_lag.T).reshape(shape)

    def clean(self, recording: Recording) -> Floats:
        if self.lags and recording.duration < 1:  # or most lags would reach beyond its ends
            raise NeedsError(f"{self.name} with lags needs 1 s at once.")
        return self._filtered(self._padded(recording), recording.data.copy())

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        reach = self._shifts[-1]
        inputs = Past(layout.n_channels, 2 * reach)
        late = Past(layout.n_channels, reach)

        def step(chunk: Floats) -> Floats:
            return self._filtered(inputs(chunk - self._mean), late(chunk)[:, : chunk.shape[1]])

        return step, reach

    def _filtered(self, padded: Floats, data: Floats) -> Floats:
        """Subtract in place from `data`; `padded` is centred, and longer by the lags each way."""
        for start, weights in zip(self._shifts - self._shifts[0], self.weights_, strict=True):
            data -= weights.T @ padded[:, start : start + data.shape[1]]
        return data

    def _padded(self, recording: Recording) -> Floats:
        return np.pad(recording.data - self._mean, [(0, 0), (self._shifts[-1],) * 2])

    def _check_size(self, inside: Mask, size: int) -> None:
        if np.sum(~inside) <= size:
            raise NeedsError(
                f"{self.name} needs over {size} samples between blinks (got {np.sum(~inside)}), "
                "or fewer lags."
            )
        if inside.sum() <= size:
            logger.warning("%s has fewer blink samples than its %d inputs.", self.name, size)


def lagged_covariance(padded: Floats, shifts: Ints, samples: Mask) -> Floats:
    """Return the covariance of y over `samples`, where y stacks the channels at each shift.

    `padded` is (channels, samples) with the largest shift added at both ends. The stack is built
    in chunks, since it is many times the size of the recording.
    """
    marked = np.flatnonzero(samples) - shifts[0]
    size = len(shifts) * len(padded)
    products, sums = np.zeros((size, size)), np.zeros(size)
    for start in range(0, len(marked), _CHUNK):
        stack = np.vstack([padded[:, marked[start : start + _CHUNK] + shift] for shift in shifts])
        products += stack @ stack.T
        sums += stack.sum(axis=1)
    return (products - np.outer(sums, sums) / len(marked)) / (len(marked) - 1)
