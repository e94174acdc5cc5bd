"""Simulated EEG with blinks, from dipoles in a sphere model.

The ranges of blink rate, blink size and background follow five subjects of eegmmidb.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

import mne
import numpy as np
from scipy import signal

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.dsp.filters import bandpass

_N_BACKGROUND_DIPOLES = 150
_SENSOR_NOISE = 1.0 * MICROVOLT
_EVENT_INTERVAL = 1.5
# As degrees to the right of the nose and above the equator, on which Fpz and T7 lie.
_LANDMARKS = {
    "Fp1": (-18, 0),
    "Fp2": (18, 0),
    "Oz": (180, 0),
    "Pz": (180, 45),
    "left ear": (-95, -30),
    "right ear": (95, -30),
    "above": (-20, -8),
    "below": (-20, -42),
    "left": (-42, -24),
    "right": (42, -24),
}
RADIUS = 0.095
SKULL = 0.004  # S/m
EYE_SOCKET = 0.1  # the eyes lie in openings of the skull, which therefore shields them far less

# Berg and Scherg's parameters, by the skull's conductivity. MNE fits them with an optimiser whose
# answer depends on rounding, enough to move every score by 0.1%; so one of its fits is kept.
_EQUIVALENT_DIPOLES = {
    SKULL: {
        "mu": (0.9450681269849635, 0.6679974145042571, -0.2915794177167607),
        "lambda": (0.41332072741676434, 2.0729172527508317, -0.03057251753663591),
    },
    EYE_SOCKET: {
        "mu": (0.999998, 0.9575700478591521, 0.0513540201660309),
        "lambda": (0.9170968045171153, 2.1783638301313184, -0.11086961387709793),
    },
}


@dataclass(frozen=True)
class Simulation:
    """One simulated run.

    Attributes
    ----------
    raw : EEG against linked ears, then VEOG and HEOG, with "stimulus" annotations.
    truth : The same without blinks and saccades.
    blink_times : When each blink peaks, in seconds.
    evoked : The response to one stimulus, (channels, samples of 0.8 s) in volts.
    """

    raw: mne.io.RawArray
    truth: mne.io.RawArray
    blink_times: Floats
    evoked: Floats


def simulate(
    subject: int,
    run: int = 0,
    duration: float = 60.0,
    sfreq: float = 256.0,
    montage: str = "biosemi64",
) -> Simulation:
    """Simulate one run; `subject` seeds the head and habits, and `run` what happens in it."""
    head = _head(subject, montage)
    traits, rng = np.random.default_rng([subject, 1]), np.random.default_rng([subject, 2, run])
    times = np.arange(round(duration * sfreq)) / sfreq

    background = head.background @ _pink_noise(
        rng, _N_BACKGROUND_DIPOLES, times, traits.uniform(1, 1.5)
    )
    background *= traits.uniform(13, 30) * MICROVOLT / _rms(background[head.frontal], sfreq)
    alpha = head.alpha @ _alpha_bursts(rng, head.alpha.shape[1], times, traits.uniform(8.5, 11.5))
    alpha *= traits.uniform(5, 30) * MICROVOLT / _rms(alpha[[head.occipital]], sfreq)
    evoked = np.outer(head.evoked, traits.uniform(6, 12) * MICROVOLT * _evoked_wave(sfreq))
    onsets = np.arange(1, duration - 1, _EVENT_INTERVAL)
    onsets = np.rint((onsets + rng.uniform(-0.2, 0.2, len(onsets))) * sfreq).astype(int)
    brain = background + alpha + rng.normal(0, _SENSOR_NOISE, background.shape)
    for onset in onsets:
        brain[:, onset : onset + evoked.shape[1]] += evoked

    size = np.exp(traits.uniform(np.log(150), np.log(600))) * MICROVOLT
    blink_times = _blink_times(rng, duration, traits.uniform(14, 26))
    lids = size * _lid_movements(rng, times, blink_times, traits.uniform(0.14, 0.33))
    gaze = _saccades(rng, times)
    ocular = head.lids @ lids + head.gaze @ gaze

    def as_raw(signals: Floats) -> mne.io.RawArray:
        raw = head.record(signals, sfreq)
        return raw.set_annotations(mne.Annotations(onsets / sfreq, 0, "stimulus"))

    return Simulation(as_raw(brain + ocular), as_raw(brain), blink_times, head.derive(evoked))


@dataclass(frozen=True)
class _Head:
    """Lead fields, (electrodes then landmarks, sources), against linked ears."""

    montage: str
    background: Floats
    alpha: Floats
    evoked: Floats
    lids: Floats
    gaze: Floats

    frontal = slice(-len(_LANDMARKS), 2 - len(_LANDMARKS))
    occipital = list(_LANDMARKS).index("Oz") - len(_LANDMARKS)

    def derive(self, signals: Floats) -> Floats:
        """Return the EEG, the vertical EOG and the horizontal EOG."""
        above, below, left, right = signals[-4:]
        return np.vstack([signals[: -len(_LANDMARKS)], above - below, right - left])

    def record(self, signals: Floats, sfreq: float) -> mne.io.RawArray:
        montage = mne.channels.make_standard_montage(self.montage)
        types = ["eeg"] * len(montage.ch_names) + ["eog"] * 2
        info = mne.create_info([*montage.ch_names, "VEOG", "HEOG"], sfreq, types)
        return mne.io.RawArray(self.derive(signals), info.set_montage(montage), verbose="error")


@cache
def _head(subject: int, montage: str) -> _Head:
    rng = np.random.default_rng([subject, 0])

    def brain_dipoles(azimuths: Floats, elevations: Floats, tilt: float) -> Floats:
        outward = _direction(azimuths, elevations)
        places = outward * RADIUS * rng.uniform(0.5, 0.8, (len(outward), 1))
        return _lead_field(montage, places, outward + rng.normal(0, tilt, outward.shape), True)

    count = _N_BACKGROUND_DIPOLES
    elevations = np.degrees(np.arcsin(rng.uniform(-0.2, 1, count)))
    background = brain_dipoles(rng.uniform(-180, 180, count), elevations, 0.7)
    alpha = brain_dipoles(rng.normal(180, 25, 4), rng.uniform(0, 40, 4), 0.4)
    evoked = brain_dipoles(rng.normal(180, 5, 1), rng.normal(55, 5, 1), 0.1)[:, 0]

    eyes = _direction(np.array([-22, 22]) + rng.normal(0, 1.5, 2), rng.normal(-25, 1.5, 2))
    eyes *= RADIUS * rng.uniform(0.68, 0.76)
    # A closing lid, or an upward glance, turns the corneo-retinal dipole up and forward.
    upward = _direction(rng.normal(0, 5, 2), rng.normal(rng.uniform(38, 55), 2, 2))
    lids = _lead_field(montage, eyes, upward, False)
    turns = [np.array([[1, 0, 0]] * 2), np.array([[0, 0, 1]] * 2)]
    gaze = np.column_stack([_lead_field(montage, eyes, t, False).sum(axis=1) for t in turns])
    return _Head(
        montage,
        background,
        alpha,
        evoked / evoked[list(_LANDMARKS).index("Pz") - len(_LANDMARKS)],
        lids / lids[_Head.frontal].sum(axis=1).mean(),
        gaze / gaze[_Head.frontal, 1].mean(),
    )


def _direction(azimuth: Sequence[float] | Floats, elevation: Sequence[float] | Floats) -> Floats:
    right, up = np.radians(azimuth), np.radians(elevation)
    return np.column_stack([np.sin(right) * np.cos(up), np.cos(right) * np.cos(up), np.sin(up)])


@cache
def _conductor(montage: str, behind_skull: bool) -> tuple[mne.Info, mne.bem.ConductorModel]:
    cap = mne.channels.make_standard_montage(montage).get_positions()["ch_pos"]
    directions = np.vstack([list(cap.values()), _direction(*np.array(list(_LANDMARKS.values())).T)])
    places = RADIUS * directions / np.linalg.norm(directions, axis=1, keepdims=True)
    info = mne.create_info(len(places), 100.0, "eeg")
    named = dict(zip(info.ch_names, places, strict=True))
    info.set_montage(mne.channels.make_dig_montage(named, coord_frame="head"), verbose="error")
    return info, sphere_model(SKULL if behind_skull else EYE_SOCKET)


def _lead_field(montage: str, places: Floats, moments: Floats, behind_skull: bool) -> Floats:
    info, sphere = _conductor(montage, behind_skull)
    moments = moments / np.linalg.norm(moments, axis=1, keepdims=True)
    space = mne.setup_volume_source_space(pos={"rr": places, "nn": moments}, verbose="error")
    forward = mne.make_forward_solution(info, None, space, sphere, meg=False, verbose="error")
    field = np.einsum("cdk,dk->cd", forward["sol"]["data"].reshape(-1, len(places), 3), moments)
    ears = list(_LANDMARKS).index("left ear") - len(_LANDMARKS)
    return field - field[ears : ears + 2].mean(axis=0)


def _rate(times: Floats) -> float:
    return float(1 / times[1])


def _rms(signals: Floats, sfreq: float) -> float:
    return float(bandpass(signals, sfreq, 1, 40).std())


def _noise(
    rng: np.random.Generator, count: int, times: Floats, gain: Callable[[Floats], Floats]
) -> Floats:
    """Return Gaussian noise with this amplitude spectrum. Unlike a filter, it leaves no edges."""
    spectra = np.fft.rfft(rng.standard_normal((count, len(times))))
    return np.fft.irfft(spectra * gain(np.fft.rfftfreq(len(times), times[1])), len(times))


def _pink_noise(rng: np.random.Generator, count: int, times: Floats, exponent: float) -> Floats:
    """Return noise whose power falls as 1 / f^exponent above 0.5 Hz."""
    return _noise(rng, count, times, lambda f: np.maximum(f, 0.5) ** (-exponent / 2))


def _alpha_bursts(rng: np.random.Generator, count: int, times: Floats, peak: float) -> Floats:
    carrier = _noise(rng, count, times, lambda f: np.exp(-((f - peak) ** 2)))
    slow = _noise(rng, count, times, lambda f: f * np.exp(-((f / 0.4) ** 2)))
    return carrier * np.maximum(slow, 0)


def _evoked_wave(sfreq: float) -> Floats:
    """Return an N100 followed by a P300 of height 1."""
    times = np.arange(round(0.8 * sfreq)) / sfreq
    return np.exp(-0.5 * ((times - 0.32) / 0.06) ** 2) - 0.5 * np.exp(
        -0.5 * ((times - 0.1) / 0.02) ** 2
    )


def _blink_times(rng: np.random.Generator, duration: float, per_minute: float) -> Floats:
    """Draw irregular intervals, of which one in eight is short enough to make a burst."""
    count = int(duration * 3) + 1
    gaps = 0.8 + rng.gamma(3, (60 / per_minute * 8 / 7 - 0.87) / 3, count)
    gaps = np.where(rng.random(count) < 1 / 8, rng.uniform(0.35, 0.6, count), gaps)
    peaks = 0.5 + np.cumsum(gaps)
    return peaks[peaks < duration - 0.5]


def _lid_movements(rng: np.random.Generator, times: Floats, peaks: Floats, spread: float) -> Floats:
    """Return (2 eyes, samples): a fast rise and a slower fall, not quite alike in both eyes."""
    movements = np.zeros((2, len(times)))
    for peak in peaks:
        near = slice(*np.searchsorted(times, [peak - 0.5, peak + 2]))
        rise, fall = rng.uniform(0.035, 0.055), rng.uniform(0.07, 0.13)
        lag = times[near] - peak + rng.normal(0, 0.002, (2, 1))
        closing = np.exp(-0.5 * (lag / rise) ** 2)
        opening = (1 + 2 * np.abs(lag) / fall) * np.exp(-2 * np.abs(lag) / fall)
        sizes = rng.lognormal(0, spread) * rng.normal(1, 0.04, (2, 1))
        movements[:, near] += sizes * np.where(lag < 0, closing, opening)
    return movements


def _saccades(rng: np.random.Generator, times: Floats) -> Floats:
    """Return horizontal and vertical gaze, (2, samples), in the volts that it gives at Fp1."""
    fixation = np.cumsum(rng.random(len(times)) < 0.5 / _rate(times))
    targets = rng.normal(0, [[8 * MICROVOLT], [5 * MICROVOLT]], (2, fixation[-1] + 1))
    ramp = signal.windows.hann(round(0.04 * _rate(times)) + 3)[None]
    return signal.convolve(targets[:, fixation], ramp / ramp.sum(), "same")


def sphere_model(skull: float) -> mne.bem.ConductorModel:
    """Return the head whose `skull` has the conductivity SKULL or EYE_SOCKET."""
    sigmas = (0.33, 1.0, skull, 0.33)
    sphere = mne.make_sphere_model((0, 0, 0), RADIUS, sigmas=sigmas, verbose="error")
    sphere.update({key: np.array(values) for key, values in _EQUIVALENT_DIPOLES[skull].items()})
    return sphere
