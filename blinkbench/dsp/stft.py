"""A short-time Fourier transform quick enough for iterative phase recovery."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import fft
from scipy.signal.windows import hann

from blinkbench.arrays import Complexes, Floats

_LEAST_COVERAGE = 0.1


@dataclass(frozen=True)
class Stft:
    """Periodic Hann frames of `window` samples, `hop` apart, over a signal of `n_samples`.

    The first frame starts at the first sample, and the last is filled up with zeros. Spectra
    are (channels, frames, frequencies). In memory the frames run fastest, so that every pass
    works on long rows. Both directions keep single precision if given it.
    """

    window: int
    hop: int
    n_samples: int

    @cached_property
    def n_frames(self) -> int:
        return 1 + max(0, -((self.window - self.n_samples) // self.hop))

    def frames(self, data: Floats) -> Floats:
        """Return the untapered frames of (..., samples) as (..., frames, window)."""
        padded = np.zeros((*data.shape[:-1], self._n_hops * self.hop), dtype=data.dtype)
        padded[..., : self.n_samples] = data
        hops = np.ascontiguousarray(padded.reshape(*data.shape[:-1], -1, self.hop).mT)
        shifts = range(self._n_hops - self.n_frames + 1)
        stacked = np.concatenate([hops[..., n : n + self.n_frames] for n in shifts], axis=-2)
        return stacked[..., : self.window, :].mT

    def forward(self, data: Floats) -> Complexes:
        frames = self.frames(data).mT
        frames *= self._taper.astype(data.dtype)
        return fft.rfft(frames, axis=-2).mT

    def inverse(self, spectra: Complexes) -> Floats:
        """Return the least-squares signal, (channels, samples).

        At the very ends, which only the foot of one window covers, it fades out: dividing by
        so small a weight would turn any change of the spectra into a spike.
        """
        frames = fft.irfft(spectra.mT, self.window, axis=-2)
        frames *= self._taper.astype(frames.dtype)
        return self._overlap_add(frames) / self._coverage.astype(frames.dtype)

    @cached_property
    def _n_hops(self) -> int:
        return self.n_frames + (self.window - 1) // self.hop

    @cached_property
    def _taper(self) -> Floats:
        return hann(self.window, sym=False)[:, None]

    @cached_property
    def _coverage(self) -> Floats:
        weight = self._overlap_add(np.tile(self._taper**2, (1, 1, self.n_frames)))[0]
        return np.maximum(weight, _LEAST_COVERAGE * weight.max())

    def _overlap_add(self, frames: Floats) -> Floats:
        """Sum (channels, window, frames) into (channels, samples)."""
        hops = np.zeros((len(frames), self.hop, self._n_hops), dtype=frames.dtype)
        for shift, start in enumerate(range(0, self.window, self.hop)):
            part = frames[:, start : start + self.hop]
            hops[:, : part.shape[1], shift : shift + self.n_frames] += part
        return hops.mT.reshape(len(frames), -1)[:, : self.n_samples]
