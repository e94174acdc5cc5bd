"""Automatic and tunable artifact removal: large wavelet-packet coefficients are shrunk."""

from typing import Annotated, Any, Literal

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view
from pydantic import Field, PositiveFloat

from blinkbench import InputError, Needs, Recording
from blinkbench.core.arrays import MICROVOLT, Floats

from ._bases import Channelwise
from ._drift import without_offsets
from ._pieces import at_rate

Mode = Literal["soft", "linear", "eliminate"]

# The limits are sizes of coefficients, which grow with the rate; they were set at this one.
_AUTHORS_SFREQ = 128
_LARGEST_COEFFICIENT = 100.0
_SOFT_KNEE = 0.8


class Atar(Channelwise):
    """Shrink the wavelet-packet coefficients that are large for their window of one channel.

    Parameters
    ----------
    mode : What becomes of a large coefficient: "soft", "linear" or "eliminate".
    beta : How steeply the threshold falls as the window's coefficients spread.
    k1, k2 : The lowest and the highest threshold, in microvolts.
    window : Seconds decomposed at a time.
    """

    citation = (
        "Bajaj, Requena Carrión, Bellotti, Berta and De Gloria (2020), Biomed. Signal Process. "
        "Control 55, 101624, doi:10.1016/j.bspc.2019.101624"
    )
    fidelity = "matches authors' code"
    needs = Needs(blink_channels=False, sfreq=32, duration=1, at_once=1)
    transfers = True

    mode: Mode = "soft"
    beta: Annotated[float, Field(gt=0, le=1)] = 0.1
    k1: PositiveFloat = 10.0
    k2: PositiveFloat = 100.0
    window: Annotated[float, Field(ge=0.25, le=60)] = 1.0

    def __init__(self, **params: Any) -> None:
        super().__init__(**params)
        if self.k1 > self.k2:
            raise InputError(f"{self.name}: k1 must not exceed k2.")

    def clean(self, recording: Recording) -> Floats:
        cleaned = recording.data.copy()
        centred = without_offsets(recording.data)
        for row in self.rows(recording):
            signal = centred[row] / MICROVOLT
            artifact = at_rate(self._artifact, signal, recording.sfreq, _AUTHORS_SFREQ)
            cleaned[row] -= MICROVOLT * artifact
        return cleaned

    def _artifact(self, signal: Floats) -> Floats:
        """Return what is removed from (samples,) in microvolts at 128 Hz, padded at its end."""
        hop = round(self.window * _AUTHORS_SFREQ / 2)
        padded = np.pad(signal, (hop, hop + -len(signal) % hop))
        return _overlap_add(self._excess(sliding_window_view(padded, 2 * hop)[::hop]))

    def _excess(self, windows: Floats) -> Floats:
        """Return what shrinking takes from each of (windows, samples), in microvolts."""
        import pywt

        packets = pywt.WaveletPacket(windows.copy(), "db3", "symmetric", axis=-1)
        leaves = packets.get_level(packets.maxlevel)
        spread = scipy.stats.iqr(np.hstack([leaf.data for leaf in leaves]), axis=1, keepdims=True)
        falling = self.k2 * np.exp(-self.beta * _LARGEST_COEFFICIENT * spread / (2 * self.k2))
        for leaf in leaves:
            leaf.data = leaf.data - shrink(leaf.data, np.maximum(falling, self.k1), self.mode)
        return packets.reconstruct()


def shrink(values: Floats, threshold: Floats, mode: Mode) -> Floats:
    """Keep small `values`. Large ones level off at `threshold`, fall to 0 at twice it, or go."""
    size = np.abs(values)
    if mode == "eliminate":
        return np.where(size > threshold, 0, values)
    if mode == "linear":
        return np.sign(values) * np.clip(2 * threshold - size, 0, size)
    knee = _SOFT_KNEE * threshold
    return np.where(
        size < knee, values, threshold * np.tanh(np.arctanh(_SOFT_KNEE) * values / knee)
    )


def _overlap_add(windows: Floats) -> Floats:
    """Join (windows, samples) that overlap by half under a Hamming taper; drop the outer halves."""
    taper = scipy.signal.windows.hamming(windows.shape[1], sym=False)
    first, second = np.split(windows * taper / (2 * taper.mean()), 2, axis=1)
    return (second[:-1] + first[1:]).ravel()
