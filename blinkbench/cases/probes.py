"""What is added to a real recording, to measure a method without knowing the truth."""

from dataclasses import dataclass

import numpy as np

from blinkbench.cases import injection
from blinkbench.cases.segmentation import WINDOW_SECONDS, Survey
from blinkbench.cases.surrogate import make_surrogate
from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.recording import Recording

# The evoked, the single-trial and the induced response, and how many phases its trials have.
_RESPONSES = ((injection.WAVE, 1), (injection.WAVE, 2), (injection.BURST, 8))


@dataclass(frozen=True)
class Probes:
    """A method is given the `onsets`, but the signals only in a sum with the recording.

    Attributes
    ----------
    surrogates : (surrogates, EEG then EOG channels, samples) in volts.
    during : The samples from 0.5 s before to 0.75 s after each blink.
    usable : The samples that hold no other artifact. No others are scored.
    onsets : The samples of the injected events.
    with_blink : Which of those a blink follows.
    maps, courses : (3, channels, components) and (3, components, samples); see `responses`.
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
        """Return the evoked, single-trial and induced response, (3, channels, samples) in volts."""
        return self.maps @ self.courses


def make_probes(
    recording: Recording,
    found: Survey,
    n_surrogates: int,
    band: tuple[float, float] | None,
    seed: int,
    truth: Floats | None = None,
) -> Probes:
    """`found` may come from more channels than `recording` has, which was filtered to `band`."""
    rng, peaks = np.random.default_rng(seed), found.blinks.peaks
    onsets, with_blink = injection.plan_events(peaks, recording.n_samples, recording.sfreq, rng)
    size = max(len(response) for response, _ in _RESPONSES)
    maps = np.zeros((len(_RESPONSES), recording.n_channels, size), np.float32)
    courses = np.zeros((len(_RESPONSES), size, recording.n_samples), np.float32)
    for row, (response, count) in enumerate(_RESPONSES):
        phases = injection.balanced_phases(with_blink, count, rng)
        maps[row, :, : len(response)] = injection.topographies(response, recording)
        courses[row, : len(response)] = injection.courses(response, recording, onsets, phases, band)
    during = found.blinks.mask(*WINDOW_SECONDS) & found.usable
    surrogates = np.array(
        [make_surrogate(recording, found.quiet, during, rng) for _ in range(n_surrogates)], "f4"
    )
    return Probes(surrogates, during, found.usable, onsets, with_blink, maps, courses, truth)
