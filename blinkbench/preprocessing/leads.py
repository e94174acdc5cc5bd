"""Cleans the leads that may become the reference, so that a new reference brings no blink back.

No method sees them: they have no position, and some are not connected at all. Each is predicted
from the EEG by least squares, and loses the same combination of what the EEG has lost.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from blinkbench.core.arrays import Floats, block_means
from blinkbench.dsp.subspace import RANK_TOLERANCE
from blinkbench.preprocessing.view import View

_RATE = 16.0  # the steps between means at this rate hold a blink, but little drift or hum


class Leads(NamedTuple):
    """The leads' `names`, and their `weights` on the EEG channels, (leads, channels)."""

    names: tuple[str, ...]
    weights: Floats

    def removed(self, given: Floats, cleaned: Floats) -> Floats:
        """Return the leads' share, (leads, samples), of what went from (channels, samples)."""
        return self.weights @ given - self.weights @ cleaned  # without a copy of the EEG


def fit_leads(view: View, eeg: Sequence[str]) -> Leads:
    """Regress the leads of `view` on its channels named `eeg`."""
    if not view.leads:
        return Leads((), np.empty((0, len(eeg))))
    size = max(1, round(view.layout.sfreq / _RATE))
    rows = [view.rows[view.names.index(name)] for name in (*eeg, *view.leads)]
    means = [block_means([row[part] for row in rows], size) for part in view.stretches]
    steps = np.hstack([np.empty((len(rows), 0)), *map(np.diff, means)]).T
    of_eeg, of_leads = np.hsplit(steps, [len(eeg)])
    return Leads(view.leads, np.linalg.lstsq(of_eeg, of_leads, np.sqrt(RANK_TOLERANCE))[0].T)
