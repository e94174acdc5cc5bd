"""A short-time Fourier transform quick enough for iterative phase recovery."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft
from scipy.signal.windows import hann

from blinkbench.arrays import Complexes, Floats

_LEAST_COVERAGE = 0.1


@dataclass(frozen=True)
class Stft:
    """Periodic Hann frames of `window` samples, `hop` apart, over a signal of `n_samples`.

    The first frame starts at the first sample, and the last is filled up with zeros. Spectra
    are (channels, frames, frequencies). Both directions keep single precision if given it.
    """

    window: int
    hop: int
    n_samples: int

    @property
    def n_frames(self) -> int:
        return 1 + max(0, -((self.window - self.n_samples) // self.hop))

    def frames(self, data: Floats) -> Floats:
        """Return the untapered frames of (..., samples) as (..., frames, window)."""
        padded = np.zeros((*data.shape[:-1], self._span), dtype=data.dtype)
        padded[..., : self.n_samples] = data
        return sliding_window_view(padded, self.window, axis=-1)[..., :: self.hop, :]

    def forward(self, data: Floats) -> Complexes:
        return fft.rfft(self.frames(data) * self._taper.astype(data.dtype))

    def inverse(self, spectra: Complexes) -> Floats:
        """Return the least-squares signal, (channels, samples).

        At the very ends, which only the foot of one window covers, it fades out: dividing by
        so small a weight would turn any change of the spectra into a spike.
        """
        frames = fft.irfft(spectra, self.window)
        frames *= self._taper.astype(frames.dtype)
        return self._overlap_add(frames) / self._coverage.astype(frames.dtype)

    @property
    def _span(self) -> int:
        return (self.n_frames - 1) * self.hop + self.window

    @cached_property
    def _taper(self) -> Floats:
        return hann(self.window, sym=False)

    @cached_property
    def _coverage(self) -> Floats:
        weight = self._overlap_add(np.tile(self._taper**2, (1, self.n_frames, 1)))[0]
        return np.maximum(weight, _LEAST_COVERAGE * weight.max())

    def _overlap_add(self, frames: Floats) -> Floats:
        starts = range(0, self.window, self.hop)
        total = np.zeros((len(frames), self.n_frames + len(starts), self.hop), dtype=frames.dtype)
        for shift, start in enumerate(starts):
            part = frames[..., start : start + self.hop]
            total[:, shift : shift + self.n_frames, : part.shape[-1]] += part
        return total.reshape(len(frames), -1)[:, : self.n_samples]
