"""Finds blinks of either sign and any amplifier's shape, by where and how suddenly they come."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from blinkbench.core.arrays import MAD_TO_DEVIATION, MICROVOLT, Floats, Ints, Mask
from blinkbench.core.channels import is_forehead
from blinkbench.core.intervals import around
from blinkbench.core.recording import Recording
from blinkbench.dsp.filters import bandpass

BLINK_BAND = (1.0, 15.0)
TRIAL_SECONDS = (0.2, 0.8)  # before and after an event

_RATE = 50
_BUMP_SECONDS, _BUMP_GAIN = (0.035, 0.125), 0.38  # two Gaussians, and what they leave of a blink
# Above its cutoff a causal high-pass advances the phase by about k / f. Butterworth's has
# k = cutoff / sin(pi / 2 order): 1.3 Hz for the 4th order at 0.5 Hz, 5.8 for the 6th at 1.5 Hz.
_ADVANCES = np.array([0, 1, 2, 3, 4.5, 6, 8])
_DOUBT_PER_HERTZ = 0.02
_SEED_DEVIATIONS, _DEVIATIONS = 3.5, 6.0
_HEIGHT_LIMITS = (33 * MICROVOLT, 170 * MICROVOLT)
_ONE_SIDED, _SURE, _SURE_IF_BROAD = 3.0, 3.5, 5.0  # z-scores
_SHARE_IF_SURE, _BROAD, _STRAY = 0.45, 0.55, 1.5
_LEAST_SHARE, _LARGE_BLINK = 0.2, 300 * MICROVOLT
_SIDE_LOBE, _SIDE_LOBE_SECONDS = 0.43, 0.7
_SHORTEST_INTERVAL, _LEAST_LOBE = 0.25, 0.27
_TOP_SECONDS, _WAVE_SECONDS = (-0.18, 0.07), (-0.1, 0.3)
_MOST_SEARCHED, _SHRINKAGE = 4, 0.002
_LEAST_ECHO, _IN_FRONT = 0.1, 0.7


@dataclass(frozen=True, eq=False)
class Blinks:
    """The samples at which blinks peak, and their sign (+1 or -1) at the blink channels.

    The `topography` is a typical blink's height at each EEG channel, in volts and with that sign
    taken out.
    """

    peaks: Ints
    polarity: int
    sfreq: float
    n_samples: int
    topography: Floats = field(default_factory=lambda: np.empty(0))

    def __len__(self) -> int:
        return len(self.peaks)

    def mask(self, before: float = 0.25, after: float = 0.45) -> Mask:
        """Mark each blink, (samples,); the default seconds cover its rise, fall and undershoot."""
        return around(
            self.peaks, round(before * self.sfreq), round(after * self.sfreq), self.n_samples
        )


class _Marks(NamedTuple):
    """The `peaks` of one `sign` in a `trace`, and their median `height`.

    The trace's seconds `lean` to that side by so many volts in all, which is a z-score of `surety`.
    """

    trace: Floats
    peaks: Ints
    sign: int
    height: float = 0
    lean: float = 0
    surety: float = 0


def detect_blinks(recording: Recording) -> Blinks:
    """Find the blinks that show on the blink channels or the EOG; without the former, anywhere.

    The channel with the clearest peaks gives their topography, unless no other echoes them, as
    with a loose electrode. All channels are then combined to pass that topography and least else.
    """
    sfreq, front, n_eeg = recording.sfreq, list(recording.blink_channels), recording.n_channels
    none = Blinks(np.empty(0, int), 1, sfreq, recording.n_samples, np.zeros(n_eeg))
    if not recording.n_samples:
        return none
    step = max(1, int(sfreq / _RATE))
    rate, traces = sfreq / step, _bumps([*recording.data, *recording.eog], sfreq, step)
    on_forehead = any(is_forehead(recording.ch_names[row]) for row in front)
    most, best = 0.0, None
    for row in sorted({*front, *_loudest(traces[:n_eeg]), *range(n_eeg, len(traces))}):
        if not len((seeds := _search(traces[row], rate, _SEED_DEVIATIONS)).peaks):
            continue
        pattern = _pattern(traces, seeds, rate)
        echo = min(1, np.abs(np.delete(pattern, row)).max(initial=1e-3))
        in_front = abs(pattern[front].mean()) if front else 1  # sideways glances cancel there
        if row >= n_eeg and not on_forehead:  # blinks may hardly reach the scalp
            echo, in_front = max(echo, _LEAST_ECHO), max(in_front, _LEAST_ECHO)
        plausible = echo >= _LEAST_ECHO and in_front >= (_IN_FRONT if row < n_eeg else _LEAST_ECHO)
        if (plausible or row in front) and (evidence := seeds.lean * min(echo, in_front)) > most:
            most, best = evidence, (seeds, pattern)
    if best is None:
        return none
    seeds, pattern = best
    largest = np.abs(pattern).max()
    combined = _beamformer(traces, seeds.trace, pattern, rate) @ traces
    # The brain's slow waves can be one-sided too, but they spread over the whole head.
    scalp = np.abs(pattern[:n_eeg])
    sure = _SURE_IF_BROAD if n_eeg > 4 and np.median(scalp) > _BROAD * scalp.max() else _SURE
    found = _search(largest * combined, rate, _DEVIATIONS, sure)
    if found.surety < _ONE_SIDED:  # weights fitted to a few waves would make blinks of them
        found = _search(largest * seeds.trace, rate, _DEVIATIONS, sure)
    topography = found.sign * found.height / largest * pattern[:n_eeg]
    polarity = -1 if topography[front or np.abs(topography).argmax()].sum() < 0 else 1
    peaks = np.rint(step * _vertices(found.trace, found.peaks)).astype(int)
    return Blinks(peaks, polarity, sfreq, recording.n_samples, polarity * topography)


def detect_in(signal: Floats, sfreq: float) -> Blinks:
    """Find the blinks in one `signal`, (samples,) in volts."""
    return detect_blinks(Recording(signal[None], sfreq, ("",), (0,)))


def heights(frontal: Floats, sfreq: float, peaks: Ints) -> Floats:
    """Return the 1-15 Hz part of `frontal`, (samples,), at the `peaks`."""
    return bandpass(frontal, sfreq, *BLINK_BAND)[peaks]


def count_trials(events: Mapping[str, Ints], blinks: Blinks) -> dict[str, int]:
    """Count the events of any kind, and those in whose trial a blink peaks."""
    onsets = np.unique(np.concatenate([np.empty(0, int), *events.values()]))
    hit = blinks.mask(*TRIAL_SECONDS[::-1])[onsets]
    return {"trials": len(onsets), "trials_with_blink": int(hit.sum())}


def _bumps(rows: Sequence[Floats], sfreq: float, step: int) -> Floats:
    """Return every `step`-th sample behind a difference of Gaussians, which does not ring."""
    triangle = scipy.signal.windows.triang(2 * step - 1) / step  # or mains hum would alias
    length, pad = -(-len(rows[0]) // step), round(sfreq / step)
    size = scipy.fft.next_fast_len(length + 2 * pad, real=True)
    coarse = np.empty((len(rows), length), np.float32)
    for target, row in zip(coarse, rows, strict=True):
        padded = np.concatenate([row[:1].repeat(step - 1), row, row[-1:].repeat(step - 1)])
        target[:] = sliding_window_view(padded, len(triangle))[::step] @ triangle - row[0]
    spectra = scipy.fft.rfft(np.pad(coarse, [(0, 0), (pad, size - length - pad)], "symmetric"))
    cycles = np.outer(_BUMP_SECONDS, scipy.fft.rfftfreq(size, step / sfreq))
    spectra *= np.subtract(*np.exp(-2 * (np.pi * cycles) ** 2)) / _BUMP_GAIN
    return scipy.fft.irfft(spectra, size)[:, pad : pad + length].astype(float)


def _loudest(traces: Floats) -> Ints:
    clipped = traces.clip(-_LARGE_BLINK, _LARGE_BLINK) ** 2  # so that one pop outweighs no blinks
    return np.argsort(-np.vecdot(clipped, clipped))[:_MOST_SEARCHED]


def _search(trace: Floats, rate: float, deviations: float, sure: float = _SURE) -> _Marks:
    """Undo the high-pass's phase, behind which a blink has several lobes, and take the peaks.

    The right phase is the one that leaves the trace most one-sided. That is judged against the
    power of the second around, so that one huge dip outvotes no dozen blinks.
    """
    length, second = len(trace), max(1, round(rate))
    size = scipy.fft.next_fast_len(length + 2 * second, real=True)
    angles = np.outer(_ADVANCES, 1 / scipy.fft.rfftfreq(size, 1 / rate).clip(0.5))
    versions = scipy.fft.irfft(scipy.fft.rfft(trace, size) * np.exp(-1j * angles), size)[:, :length]
    deviation, squares = MAD_TO_DEVIATION * np.median(np.abs(trace)), versions * versions
    power = scipy.ndimage.uniform_filter1d(squares, second) + (2 * deviation + 1e-9) ** 2
    leans = np.add.reduceat(versions * squares / power, np.arange(0, length, second), axis=1)
    leans = leans[row := np.argmax(np.abs(leans.sum(axis=1)) * (1 - _DOUBT_PER_HERTZ * _ADVANCES))]
    sign, lean = (-1 if leans.sum() < 0 else 1), abs(leans.sum())
    upright = sign * versions[row]

    least, enough = _HEIGHT_LIMITS
    peaks, _ = scipy.signal.find_peaks(upright, least, distance=max(1, _SHORTEST_INTERVAL * rate))
    beside = scipy.ndimage.maximum_filter1d(np.abs(upright), 2 * int(_SIDE_LOBE_SECONDS * rate) + 1)
    peaks = peaks[upright[peaks] > _SIDE_LOBE * beside[peaks]]
    if not len(heights := upright[peaks]):
        return _Marks(trace, peaks, sign)
    typical = np.quantile(heights, 0.5, weights=heights**2, method="inverted_cdf")
    usual = leans[-sign * leans < _STRAY * np.max(sign * leans)]  # a huge dip says nothing of them
    surety = abs(usual.sum()) / np.linalg.norm(usual)
    # Frequent blinks inflate the deviation. They show within a minute, unlike the brain's own skew.
    if surety * min(1, np.sqrt(60 / len(leans))) > sure:
        enough = min(enough, _SHARE_IF_SURE * typical)
    least = max(min(deviations * deviation, enough), _LEAST_SHARE * min(typical, _LARGE_BLINK))
    if not (tall := heights > least).any():
        return _Marks(trace, peaks[:0], sign)
    tops = _highest(sign * trace, peaks[tall], _TOP_SECONDS, rate)
    next_lobes = _highest(-sign * trace, tops, (0, _SHORTEST_INTERVAL), rate)
    if np.median(sign * trace[tops]) < _LEAST_LOBE * np.median(-sign * trace[next_lobes]):
        tops, sign = next_lobes, -sign  # those were the filter's own dips before long blinks
    return _Marks(trace, tops, sign, np.median(heights[tall]), lean, surety)


def _highest(trace: Floats, centres: Ints, seconds: tuple[float, float], rate: float) -> Ints:
    near = _windows(centres, seconds, rate, len(trace))
    return np.unique(near[np.arange(len(near)), trace[near].argmax(axis=1)])


def _pattern(traces: Floats, seeds: _Marks, rate: float) -> Floats:
    """Regress each channel's average around the `seeds` on that of their own trace."""
    near = _windows(seeds.peaks, _WAVE_SECONDS, rate, traces.shape[1])
    weights = 1 / np.linalg.norm(seeds.trace[near], axis=1)
    wave = weights @ seeds.trace[near]
    return weights @ traces[:, near] @ wave / (wave @ wave)


def _beamformer(traces: Floats, trace: Floats, pattern: Floats, rate: float) -> Floats:
    """Return the weights that pass the `pattern`, and the least of what is there between blinks."""
    power = scipy.ndimage.uniform_filter1d(trace * trace, max(1, round(rate / 2)))
    weighted = traces / np.sqrt(power + np.quantile(power, 0.3) + MICROVOLT**2)
    covariance = weighted @ weighted.T
    loading = _SHRINKAGE * (pattern @ covariance @ pattern) / (pattern @ pattern)
    weights = np.linalg.solve(covariance + loading * np.eye(len(traces)), pattern)
    return weights / (weights @ pattern)


def _windows(centres: Ints, seconds: tuple[float, float], rate: float, length: int) -> Ints:
    first, last = (int(rate * one) for one in seconds)
    return np.clip(centres[:, None] + np.arange(first, last + 1), 0, length - 1)


def _vertices(trace: Floats, peaks: Ints) -> Floats:
    """Place each peak between the samples, on the parabola through its neighbours."""
    before, at, after = (trace.take(peaks + shift, mode="clip") for shift in (-1, 0, 1))
    shifts = (before - after) / (2 * (before - 2 * at + after) + 1e-30)
    return np.clip(peaks + shifts.clip(-0.5, 0.5), 0, len(trace) - 1)
