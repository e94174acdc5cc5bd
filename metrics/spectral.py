"""Changes of the power spectrum, as Welch's method estimates it with Hann windows."""

from collections import deque

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from blinkbench import Curve, InputError, NeedsError, define_metric
from blinkbench.core.arrays import Floats, Mask

_recent: deque[tuple[tuple[float, int, int], Floats, Floats]] = deque(maxlen=2)


def welch(signals: Floats, sfreq: float, length: int, overlap: int) -> tuple[Floats, Floats]:
    """Return the frequencies in Hz, and the density of (channels, samples) at each.

    This is SciPy's ``welch`` with Hann windows of `length` samples. Importing that takes as long
    as scoring fifty cases.
    """
    frequencies = np.fft.rfftfreq(length, 1 / sfreq)
    settings = (sfreq, length, overlap)
    for known, earlier, density in tuple(_recent):
        if known == settings and np.array_equal(earlier, signals):
            return frequencies, density
    taper = np.hanning(length + 1)[:-1]
    frames = sliding_window_view(signals, length, axis=1)[:, :: length - overlap]
    centred = frames - frames.mean(axis=2, keepdims=True)
    centred *= taper
    parts = np.fft.rfft(centred).view(float)
    power = np.einsum("cwf,cwf->cf", parts, parts).reshape(len(signals), -1, 2).sum(axis=2)
    density = power / (frames.shape[1] * sfreq * (taper @ taper))
    density[:, 1 : (length + 1) // 2] *= 2
    _recent.append((settings, signals.copy(), density))
    return frequencies, density


def _bins(frequencies: Floats, band: tuple[float, float], sfreq: float) -> Mask:
    """Mark the `frequencies` in `band`, both edges included."""
    if band[1] > sfreq / 2:
        raise NeedsError(f"A band up to {band[1]:g} Hz needs a rate of {2 * band[1]:g} Hz.")
    inside = (frequencies >= band[0]) & (frequencies <= band[1])
    if not inside.any():
        raise InputError(f"No frequency bin lies in {band}; bins are {frequencies[1]:g} Hz apart.")
    return inside


def _power_ratio(reference: Floats, estimate: Floats, sfreq: float) -> Curve:
    window = round(sfreq)
    if not 2 <= window <= reference.shape[1]:
        raise NeedsError(f"A spectrum needs 1 s of data, not {reference.shape[1]} samples.")
    frequencies, before = welch(reference, sfreq, window, window // 2)
    _, after = welch(estimate, sfreq, window, window // 2)
    # At a rate that is no whole number the bins miss whole hertz slightly, and so a band's edge.
    return Curve(frequencies.round(), np.where(before > 0, after / before, np.nan))


@define_metric(
    formula="mean over the band's bins of |P_reference - P_estimate| / P_reference",
    best=0,
    compares="input",
    source="Alkhoury et al. 2025, eq. 18",
    windowed=False,
    bands=((8, 12), (12, 25), (25, 40)),
)
def rmae(
    reference: Floats, estimate: Floats, sfreq: float, band: tuple[float, float] = (8, 12)
) -> Floats:
    """Relative mean absolute error of the power in `band` (Hz, both edges included)."""
    frequencies, ratio = _power_ratio(reference, estimate, sfreq)
    return np.abs(1 - ratio[:, _bins(frequencies, band, sfreq)]).mean(axis=1)


@define_metric(
    formula="P_estimate(f) / P_reference(f)",
    best=1,
    compares="input",
    source="Maddirala and Veluvolu 2021, eq. 10",
    windowed=False,
)
def psd_ratio(
    reference: Floats, estimate: Floats, sfreq: float, band: tuple[float, float] = (1, 30)
) -> Curve:
    """Power after over power before, at each frequency of `band`; over 1 means power was added."""
    frequencies, ratio = _power_ratio(reference, estimate, sfreq)
    inside = (frequencies >= band[0]) & (frequencies <= band[1])
    return Curve(frequencies[inside], ratio[:, inside])


@define_metric(
    formula="mean over 1-30 Hz of |10 log10(P_estimate / P_reference)|",
    best=0,
    unit="dB",
    windowed=False,
)
def spectral_error(reference: Floats, estimate: Floats, sfreq: float) -> Floats:
    """Distance of the power spectrum from the ground truth's; unlike RRMSE, it ignores phase."""
    return np.abs(10 * np.log10(psd_ratio(reference, estimate, sfreq).values)).mean(axis=1)


def _density_change(
    pair: Floats, sfreq: float, band: tuple[float, float], window: float, overlap: float
) -> Floats:
    """Return Welch's density of the second of `pair` less the first's, in each bin of `band`."""
    length = round(window * sfreq)
    if length > pair.shape[-1]:
        raise NeedsError(f"This spectrum needs {window:g} s of data, not {pair.shape[-1]} samples.")
    frequencies, before = welch(pair[0], sfreq, length, int(overlap * sfreq))
    _, after = welch(pair[1], sfreq, length, int(overlap * sfreq))
    return (after - before)[:, _bins(frequencies, band, sfreq)]


@define_metric(
    formula="mean over the band's bins of |P_reference - P_estimate|",
    best=0,
    compares="input",
    unit="µV²/Hz",
    source="Maddirala and Veluvolu 2021, eq. 11",
    windowed=False,
    bands=((1, 8), (8, 12), (12, 30)),
)
def psd_mae(
    reference: Floats, estimate: Floats, sfreq: float, band: tuple[float, float] = (12, 30)
) -> Floats:
    """Mean absolute error of the power density in `band` (Welch, 1 s windows, half overlap)."""
    change = _density_change(np.stack([reference, estimate]), sfreq, band, 1.0, 0.5)
    return np.abs(change).mean(axis=1)


@define_metric(
    formula="|mean over the band's bins of (P_reference - P_estimate)|",
    best=0,
    compares="input",
    unit="µV²/Hz",
    source="Rošťáková et al. 2025, section 3.3",
    windowed=False,
    bands=((0.5, 4), (4, 8), (8, 12), (12, 25)),
)
def band_power_change(
    reference: Floats, estimate: Floats, sfreq: float, band: tuple[float, float] = (8, 12)
) -> Floats:
    """Absolute change of the mean power density in `band` (Welch, 2 s windows, 1.5 s overlap)."""
    change = _density_change(np.stack([reference, estimate]), sfreq, band, 2.0, 1.5)
    return np.abs(change.mean(axis=1))
