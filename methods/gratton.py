import logging

import numpy as np
from pydantic import NonNegativeFloat

from blinkbench import Method, Needs, Recording
from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask
from blinkbench.core.intervals import widen
from blinkbench.dsp.subspace import RANK_TOLERANCE

from ._eog import vertical_row

logger = logging.getLogger("blinkbench")

_LEAST_MATCH = 56 * MICROVOLT  # EMCP's criterion of 14, times the 4 that it divides by


class Gratton(Method):
    """Regression on the EOG, with separate factors for blinks and for eye movements.

    Parameters
    ----------
    events : Whether each kind of event's average is kept out of the factors, as in the paper.
    epoch : Seconds after each event over which that average is taken.
    """

    citation = (
        "Gratton, Coles and Donchin (1983), Electroencephalogr. Clin. Neurophysiol. 55, 468-484; "
        "as used by Rošťáková, Rosipal and Trejo (2025), section 3.1"
    )
    fidelity = "matches authors' code"
    needs = Needs(blink_channels=False, eog=True, sfreq=32, duration=2, epoch=1, at_once=1)
    uses = ("EOG",)
    transfers = True

    events: bool = False
    epoch: NonNegativeFloat = 1.0

    blink_factors_: Floats
    movement_factors_: Floats
    mask_: Mask

    def learn(self, recording: Recording) -> None:
        self._vertical = vertical_row(recording)
        inside = self._blinks(recording)
        if not inside.any():
            logger.info("%s found no blinks and corrects eye movements only.", self.name)
        groups = event_groups(recording, round(self.epoch * recording.sfreq))
        residual = without_group_means(recording.signals, groups)
        # Where one kind of sample is missing, the other kind's factors stand in.
        kinds = [samples if samples.any() else ~samples for samples in (inside, ~inside)]
        self.blink_factors_, self.movement_factors_ = (
            propagation(residual[:, samples], recording.n_channels) for samples in kinds
        )
        signals = _centred(recording.signals)
        self._levels = [signals[:, samples].mean(axis=1, keepdims=True) for samples in kinds]

    def clean(self, recording: Recording) -> Floats:
        self.mask_ = self._blinks(recording)
        # Each regression line passes through the mean of its own kind of samples.
        eog, count = _centred(recording.eog), recording.n_channels
        factors = self.blink_factors_, self.movement_factors_
        blink, movement = (
            levels[:count] + own @ (eog - levels[count:])
            for own, levels in zip(factors, self._levels, strict=True)
        )
        return recording.data - np.where(self.mask_, blink, movement)

    def _blinks(self, recording: Recording) -> Mask:
        return template_blinks(recording.eog[self._vertical], recording.sfreq)


def template_blinks(vertical: Floats, sfreq: float) -> Mask:
    """Mark blinks of either sign in the vertical EOG, (samples,) in volts, as EMCP does.

    The template weighs three thirds by -1, 2 and -1. Wherever its mean product with the EOG is
    over 56 uV in size, the middle third is marked.
    """
    third = 7 * (int(sfreq / 100) + 1) | 1  # 70 ms, from 10 ms rounded up, and made odd
    template = np.repeat([-1.0, 2.0, -1.0], [third + 1, third, third - 1])
    centres = np.zeros(len(vertical), dtype=bool)
    if len(vertical) >= len(template):
        match = np.correlate(vertical, template / len(template), "valid")
        centres[len(template) // 2 :][: len(match)] = np.abs(match) > _LEAST_MATCH
    return widen(centres, third // 2)


def event_groups(recording: Recording, length: int) -> Ints:
    """Number each sample by the kind of, and the lag from, the last event within `length` samples.

    Other samples get 0. An event that occurs once has no average and is ignored.
    """
    groups = np.zeros(recording.n_samples, dtype=int)
    repeated = [onsets for onsets in recording.events.values() if len(onsets) > 1]
    for onset, kind in sorted((at, kind) for kind, onsets in enumerate(repeated) for at in onsets):
        epoch = groups[onset : onset + length]
        epoch[:] = 1 + kind * length + np.arange(len(epoch))
    return groups


def without_group_means(signals: Floats, groups: Ints) -> Floats:
    """Subtract from (signals, samples) the mean of each sample's group."""
    sums = np.array([np.bincount(groups, weights=signal) for signal in signals])
    return signals - sums[:, groups] / np.bincount(groups)[groups]


def propagation(signals: Floats, n_channels: int) -> Floats:
    """Regress the first `n_channels` rows on the others; return (channels, EOG channels)."""
    eeg, eog = np.split(_centred(signals), [n_channels])
    return np.linalg.lstsq(eog.T, eeg.T, rcond=np.sqrt(RANK_TOLERANCE))[0].T


def _centred(signals: Floats) -> Floats:
    return signals - signals.mean(axis=1, keepdims=True)
