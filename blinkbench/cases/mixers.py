"""Ways to lift the blinks out of a donor recording, and to paste one onto blink-free EEG.

An artifact is (EEG then EOG channels, samples) in volts.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from blinkbench.cases.case import Case
from blinkbench.cases.conditions import Condition
from blinkbench.cases.parts import clean_eeg, mixture, with_role
from blinkbench.cases.prepare import Prepared
from blinkbench.core.arrays import Floats, Mask
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import around, gate
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import BLINK_BAND, Blinks, detect_blinks
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.subspace import generalised_eig

_SMOOTHING_SECONDS = 5 / 128  # the five points of MATLAB's smooth(), at the paper's rate
_OCULAR_VARIANCE_RATIO = 5.0
_LARGEST_OCULAR_RANK = 3
_TAPER_SECONDS = 0.5


def masked_artifact(donor: Recording, blinks: Blinks) -> Floats:
    """Filter 1-15 Hz, zero all but the blinks, and smooth (Alkhoury et al. 2025, section 2.1)."""
    kept = bandpass(donor.signals, donor.sfreq, *BLINK_BAND) * blinks.mask()
    points = 2 * int(_SMOOTHING_SECONDS * donor.sfreq / 2) + 1
    return ndimage.uniform_filter1d(kept, points, mode="nearest")


def spatial_artifact(donor: Recording, blinks: Blinks) -> Floats:
    """Keep the donor's ocular subspace, tapered over 0.5 s on each side of a blink.

    The subspace holds the generalised eigenvectors of blink against blink-free EEG covariance
    whose variance is over five times larger in blinks: at least one, at most three.
    """
    inside = blinks.mask()
    covariances = [np.atleast_2d(np.cov(donor.data[:, samples])) for samples in (inside, ~inside)]
    ratios, filters, _ = generalised_eig(*covariances)
    rank = np.clip(np.sum(ratios > _OCULAR_VARIANCE_RATIO), 1, _LARGEST_OCULAR_RANK)
    sources = filters[:, :rank].T @ donor.data
    # For the EEG this regression gives the eigenvectors' own patterns; it extends them to the EOG.
    within = sources[:, inside] - sources[:, inside].mean(axis=1, keepdims=True)
    patterns = np.linalg.lstsq(within.T, donor.signals[:, inside].T)[0].T
    return patterns @ sources * gate(inside, round(_TAPER_SECONDS * donor.sfreq))


class _Donor(NamedTuple):
    """A blink: its `run`, its samples there, and (signals, samples) with the peak at the centre."""

    run: Prepared
    samples: Mask
    signals: Floats


def pasted_cases(runs: Sequence[Prepared], condition: Condition) -> Iterator[tuple[str, Case]]:
    """Paste each of the first `donors` lone blinks onto each of the first clean `stretches`."""
    donors = list(islice(_donors(runs, condition), condition.donors))
    if not donors:
        raise InputError(f"No blink lies {_half_epoch(condition):g} s or more from the others.")
    clean = clean_eeg(runs, [(donor.run, donor.samples) for donor in donors])
    length = round(condition.duration * clean.sfreq)
    if clean.n_samples < length:
        raise InputError(
            f"Only {clean.duration:.1f} s are free of blinks; {condition.duration:g} s are needed."
        )
    spacing = condition.span * length / condition.blinks
    peaks = (spacing * (np.arange(condition.blinks) + 0.5)).astype(int)
    for stretch in range(min(condition.stretches, clean.n_samples // length)):
        base = clean.take(slice(stretch * length, (stretch + 1) * length))
        for number, donor in enumerate(donors, 1):
            width = donor.signals.shape[1]
            padded = np.zeros((len(donor.signals), length + width))
            for peak in peaks:
                padded[:, peak : peak + width] += donor.signals
            artifact = padded[:, width // 2 :][:, :length]
            if condition.ratio:
                frontal = base.with_signals(artifact).frontal
                artifact *= condition.ratio * np.linalg.norm(base.frontal) / np.linalg.norm(frontal)
            blinks = Blinks(peaks, 1, clean.sfreq, length)
            yield f"{stretch + 1}.{number}", mixture(base, condition.strength * artifact, blinks)


def _half_epoch(condition: Condition) -> float:
    return 1.0 if condition.kind == "repeated" else condition.duration / 4


def _donors(runs: Sequence[Prepared], condition: Condition) -> Iterator[_Donor]:
    """Yield the blinks that have no other blink, and no BAD span, in their epoch."""
    smoothed = condition.kind == "repeated"
    for run in with_role(runs, "blinks"):
        recording, blinks = run.recording, detect_blinks(run.recording)
        half = round(_half_epoch(condition) * recording.sfreq)
        source = masked_artifact(recording, blinks) if smoothed else recording.signals
        for peak in blinks.peaks:
            samples = around(np.array([peak]), half, half, recording.n_samples) & run.good
            alone = np.sum(np.abs(blinks.peaks - peak) < half) == 1
            if alone and samples.sum() == 2 * half:
                signals = source[:, samples]
                if smoothed:  # drop the tail of the blink before, and the rise of the next
                    own = Blinks(np.array([half]), 1, recording.sfreq, 2 * half)
                    signals = signals * own.mask(0.3, 0.5)
                yield _Donor(run, samples, signals)
