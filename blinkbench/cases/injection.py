"""What is added to a real recording, to measure a method without a ground truth.

The known responses are injected where real ones suffer most: just before a blink.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.cases.segmentation import Segmentation
from blinkbench.cases.surrogate import make_surrogate
from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask
from blinkbench.core.channels import standard_positions
from blinkbench.core.recording import Recording
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.subspace import principal_axes

_BLINK_DELAY_SECONDS = (0.25, 0.55)
_INTERVAL_SECONDS, _JITTER_SECONDS = 1.25, 0.1  # of the events that no blink follows
_LONGEST_SECONDS = 1.25  # by when every response has died away
_SPREAD_METRES = 0.075
_SILENT = 0.05  # of a channel's variance


class Component(NamedTuple):
    """A Gaussian in time, with its `latency` and `width` (SD) in seconds, and around a `site`.

    With `hertz` it is the envelope of an oscillation.
    """

    microvolts: float
    latency: float
    width: float
    site: str
    hertz: float = 0.0


_FOREHEAD = ("Fp1", "Fpz", "Fp2", "AF3", "AFz", "AF4")
_PHASES = (1, 2, 8, 2)  # how many the trials of each response have


def draw_responses(rng: np.random.Generator) -> list[tuple[Component, ...]]:
    """Return an evoked, a single-trial, an induced and a frontal response.

    Each case has others, so that no method can learn them and put them back.
    """

    def draw(
        size: float, *ranges: tuple[float, float], sites: Sequence[str] = SPECTER_CHANNELS
    ) -> Component:
        latency, width, *hertz = (rng.uniform(*limits) for limits in ranges)
        return Component(size, latency, width, str(rng.choice(sites)), *hertz)

    evoked, single_trial = (
        (draw(-6, (0.1, 0.25), (0.02, 0.05)), draw(10, (0.25, 0.5), (0.05, 0.12))) for _ in range(2)
    )
    burst = draw(10, (0.3, 0.6), (0.1, 0.2), (8, 13))
    return [evoked, single_trial, (burst,), (draw(10, (0.15, 0.5), (0.04, 0.12), sites=_FOREHEAD),)]


@dataclass(frozen=True)
class Injection:
    """A method is given the `onsets`, but the signals only in a sum with the recording.

    Attributes
    ----------
    surrogates : (surrogates, EEG then EOG channels, samples) in volts.
    during : The samples from 0.5 s before to 0.75 s after each blink.
    usable : The samples that hold no other artifact. No others are scored.
    onsets : The samples of the injected events.
    with_blink : Which of those a blink follows.
    maps, courses : (4, channels, components) and (4, components, samples); see `responses`.
    truth : Only where a mixture is treated as real, to check the estimate against.
    """

    surrogates: Floats
    during: Mask
    usable: Mask
    onsets: Ints
    with_blink: Mask
    maps: Floats
    courses: Floats
    truth: Floats | None = None

    def responses(self) -> Floats:
        """Return those of `draw_responses`, (4, channels, samples) in volts."""
        return self.maps @ self.courses


def make_injection(
    recording: Recording,
    found: Segmentation,
    n_surrogates: int,
    band: tuple[float, float] | None,
    seed: int,
    truth: Floats | None = None,
) -> Injection:
    """`found` may come from more channels than `recording` has, which was filtered to `band`."""
    rng, peaks = np.random.default_rng(seed), found.blinks.peaks
    onsets, with_blink = plan_events(peaks, recording.n_samples, recording.sfreq, rng)
    responses = draw_responses(rng)
    maps = np.zeros((len(responses), recording.n_channels, max(map(len, responses))), np.float32)
    waves = np.zeros((len(responses), maps.shape[2], recording.n_samples), np.float32)
    for row, (response, count) in enumerate(zip(responses, _PHASES, strict=True)):
        phases = balanced_phases(with_blink, count, rng)
        maps[row, :, : len(response)] = topographies(response, recording)
        waves[row, : len(response)] = courses(response, recording, onsets, phases, band)
    during, surrogates = found.during, np.empty((n_surrogates, *recording.signals.shape), "f4")
    for surrogate in surrogates:
        surrogate[:] = make_surrogate(recording, found.quiet, during, rng)
    return Injection(surrogates, during, found.usable, onsets, with_blink, maps, waves, truth)


def plan_events(
    peaks: Ints, n_samples: int, sfreq: float, rng: np.random.Generator
) -> tuple[Ints, Mask]:
    """Return the events' samples, and which of them come 250 to 550 ms before a blink.

    The others fill the gaps, about every 1.25 s, so that an event does not announce a blink.
    """
    leading = peaks - np.rint(sfreq * rng.uniform(*_BLINK_DELAY_SECONDS, len(peaks))).astype(int)
    leading = np.unique(leading[leading >= 0])
    fillers = np.concatenate(
        [
            np.linspace(start, stop, 1 + int((stop - start) / (_INTERVAL_SECONDS * sfreq)))[1:-1]
            for start, stop in pairwise([0, *leading, n_samples])
        ]
    )
    fillers += sfreq * rng.uniform(-_JITTER_SECONDS, _JITTER_SECONDS, len(fillers))
    onsets = np.union1d(leading, fillers.astype(int))
    return onsets, np.isin(onsets, leading)


def balanced_phases(with_blink: Mask, count: int, rng: np.random.Generator) -> Floats:
    """Deal out `count` evenly spaced phases, equally often to trials with and without a blink."""
    phases = np.empty(len(with_blink))
    for group in (with_blink, ~with_blink):
        phases[group] = rng.permutation(group.sum()) + rng.integers(count)
    return 2 * np.pi * phases / count


def courses(
    response: tuple[Component, ...],
    recording: Recording,
    onsets: Ints,
    phases: Floats,
    band: tuple[float, float] | None,
) -> Floats:
    """Return (components, samples) in volts, filtered to `band`.

    Each trial has one of the `phases`; for a component that does not oscillate, pi turns its sign.
    """
    times = np.arange(round(_LONGEST_SECONDS * recording.sfreq)) / recording.sfreq
    found = np.zeros((len(response), recording.n_samples + len(times)))
    for course, (size, latency, width, _, hertz) in zip(found, response, strict=True):
        envelope = size * MICROVOLT * np.exp(-0.5 * ((times - latency) / width) ** 2)
        for onset, phase in zip(onsets, phases, strict=True):
            course[onset:][: len(times)] += envelope * np.cos(2 * np.pi * hertz * times + phase)
    found = found[:, : recording.n_samples]
    return bandpass(found, recording.sfreq, *band) if band else found


def topographies(response: tuple[Component, ...], recording: Recording) -> Floats:
    """Return (channels, components), in the recording's own reference.

    A weighted mean of the channels that is all but silent is their reference, as the plain mean is
    in average-referenced EEG. If there is none, the reference lies far from the response.
    """
    maps = np.column_stack([_topography(recording, component) for component in response])
    covariance = np.atleast_2d(np.cov(recording.data))
    usual, size = np.median(np.diag(covariance)), recording.n_channels
    weights = np.linalg.solve(covariance + 1e-6 * usual * np.eye(size), np.ones(size))
    weights /= weights.sum()
    if weights @ covariance @ weights < _SILENT * usual:
        maps -= weights @ maps
    # Within the data's own span, so that an interpolated channel stays one.
    axes = principal_axes(covariance)[1]
    return axes @ (axes.T @ maps)


def _topography(recording: Recording, component: Component) -> Floats:
    """Fall off from its site; where positions are unknown, from the first channel to the last."""
    positions = recording.positions
    if positions is None:
        positions = standard_positions(recording.ch_names)
    if not np.isfinite(positions).all():
        return np.linspace(1, 0.2, recording.n_channels)
    distances = np.linalg.norm(positions - standard_positions([component.site]), axis=1)
    sizes = np.exp(-0.5 * (distances / _SPREAD_METRES) ** 2)
    return sizes / sizes.max()  # or a response far from a few channels would be too faint
