"""ICLabel's probabilities (Pion-Tonachini et al. 2019) for the components of a recording."""

from importlib.resources import files

import numpy as np
import scipy

from blinkbench import Recording
from blinkbench.core.arrays import MICROVOLT, Floats

from ._ica import Algorithm, Ica, fit_ica

EYE = 2  # among brain, muscle, eye, heart, line noise, channel noise and other

_PIXELS = 32
_HEAD_RADIUS = 0.5
_POINTS = 100
_NOTCH_DEPTH = 5
_FEATURE_SCALE = 0.99


def labelled_ica(recording: Recording, algorithm: Algorithm, seed: int) -> tuple[Ica, Floats]:
    """Fit an ICA in the average reference; return it and its (components, 7) probabilities."""
    assert recording.positions is not None
    # Weights fitted in the average reference sum to zero, so they hold in any other.
    referenced = recording.data - recording.data.mean(axis=0)
    referenced -= referenced.mean(axis=1, keepdims=True)
    ica = fit_ica(referenced, algorithm, seed)
    # The spectrum's feature depends on a source's size, which is set as mne-icalabel sets it.
    courses = ica.sources * ica.scales[:, None] * referenced.std() / MICROVOLT
    inputs = features(ica.patterns(referenced), courses, recording.positions, recording.sfreq)
    return ica, _classify(*(np.moveaxis(values, (3, 2), (0, 1)) for values in inputs))


def _classify(images: Floats, spectra: Floats, lags: Floats) -> Floats:
    """Run mne-icalabel's network on one thread; its own call keeps one spinning on every core."""
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    path = files("mne_icalabel.iclabel.network") / "assets/ICLabelNet.onnx"
    views = [images, -images, images[..., ::-1], -images[..., ::-1]]  # which it averages over
    inputs = {"topo": views, "psds": [spectra] * 4, "autocorr": [lags] * 4}
    session = onnxruntime.InferenceSession(path, options)
    return session.run(None, {name: np.vstack(four) for name, four in inputs.items()})[0]


def features(maps: Floats, courses: Floats, positions: Floats, sfreq: float) -> list[Floats]:
    """Return the network's inputs, as mne-icalabel's ``get_iclabel_features`` does more slowly.

    `maps` is (channels, components), and `courses` (components, samples) in microvolts.
    """
    inputs = (
        scalp_images(maps, positions)[:, :, None],
        log_spectra(courses, sfreq).T[None, :, None],
        autocorrelations(courses, sfreq).T[None, :, None],
    )
    return [_FEATURE_SCALE * values.astype(np.float32) for values in inputs]


def scalp_images(maps: Floats, positions: Floats) -> Floats:
    """Interpolate (channels, components) by biharmonic splines to (32, 32, components).

    Rows run from the back of the head to the nose, columns from left to right, and each image's
    largest size is 1. One solve serves all pixels and components.
    """
    right, front, up = positions.T
    radius = np.arctan2(np.hypot(right, front), up) / np.pi
    radius *= _HEAD_RADIUS / np.clip(1.02 * radius.max(), _HEAD_RADIUS, 1)
    sites = radius * np.exp(1j * np.arctan2(right, front))
    axis = np.linspace(-_HEAD_RADIUS, _HEAD_RADIUS, _PIXELS)
    pixels = axis[:, None] + 1j * axis

    def green(points: np.ndarray) -> Floats:
        distance = np.abs(points[..., None] - sites)
        return scipy.special.xlogy(distance**2, distance) - distance**2

    images = green(pixels) @ np.linalg.lstsq(green(sites), maps)[0]
    images[np.abs(pixels) > _HEAD_RADIUS] = 0
    return images / np.abs(images).max(axis=(0, 1))


def log_spectra(courses: Floats, sfreq: float) -> Floats:
    """Return the median spectrum of 1 s windows at 1-100 Hz, each scaled to a largest size of 1."""
    window = np.hamming(int(sfreq))
    power = np.abs(np.fft.rfft(_segments(courses, len(window)) * window)[..., 1 : _POINTS + 1]) ** 2
    density = 2 * np.median(power, axis=1) / (sfreq * window @ window)
    if len(window) // 2 <= _POINTS:
        density[:, -1] /= 2  # the Nyquist frequency
    levels = np.pad(20 * np.log10(density), [(0, 0), (0, _POINTS - density.shape[1])], "edge")
    for mains in (49, 59):  # fill in a notch filter's dip
        sides = levels[:, [mains - 1, mains + 1]]
        notched = sides.min(axis=1) > levels[:, mains] + _NOTCH_DEPTH
        levels[notched, mains] = sides[notched].mean(axis=1)
    return levels / np.abs(levels).max(axis=1, keepdims=True)


def autocorrelations(courses: Floats, sfreq: float) -> Floats:
    """Return the autocorrelation at 10-1000 ms: over 3 s windows, or the whole if 5 s or less."""
    is_long = courses.shape[1] > 5 * sfreq
    lags = np.arange(int(sfreq) + 1)
    length = int(3 * sfreq) if is_long else courses.shape[1]
    power = [
        np.mean(np.abs(np.fft.rfft(own, 2 * length)) ** 2, 0) for own in _segments(courses, length)
    ]
    sums = np.fft.irfft(power)[:, lags] / (length - lags if is_long else 1)
    return scipy.signal.resample_poly(sums / sums[:, :1], _POINTS, int(sfreq), axis=1)[:, 1:]


def _segments(courses: Floats, length: int) -> Floats:
    """Cut (components, samples) into (components, segments, length) that overlap by half."""
    starts = np.ceil(np.arange(2 * (courses.shape[1] // length) - 1) * length / 2).astype(int)
    return courses[:, starts[:, None] + np.arange(length)]
