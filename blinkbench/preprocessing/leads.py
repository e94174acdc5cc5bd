"""Cleans the leads that may become the reference, so that a new reference brings no blink back.

No method sees them: they have no position, and some are not connected at all. Each is predicted
from the EEG by least squares, and loses the same combination of what the EEG has lost.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from blinkbench.core.arrays import Floats, block_means
from blinkbench.dsp.subspace import RANK_TOLERANCE
from blinkbench.preprocessing.view import View

_RATE = 16.0  # the steps between means at this rate hold a blink, but little drift or hum
# Of the steps' signs, which no spike can sway. On eegmmidb S001-S010, T9 and T10 have 0.14 or more.
_LEAST_LIKENESS, _TIMES_CHANCE = 0.1, 4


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
    of_eeg, of_leads = (_steps(view, names).T for names in (eeg, view.leads))
    return Leads(view.leads, np.linalg.lstsq(of_eeg, of_leads, np.sqrt(RANK_TOLERANCE))[0].T)


def without_spare_leads(view: View) -> View:
    """Leave out the leads that rise and fall with no EEG channel: they are not on the head."""
    if not view.leads:
        return view
    of_eeg, of_leads = (np.sign(_steps(view, n)) for n in (view.layout.ch_names, view.leads))
    agreements, count = np.abs(of_leads @ of_eeg.T).max(axis=1), of_eeg.shape[1]
    least = max(_LEAST_LIKENESS * count, _TIMES_CHANCE * np.sqrt(count))
    spare = set(compress(view.leads, agreements < least))
    rows = [row for name, row in zip(view.names, view.rows, strict=True) if name not in spare]
    return replace(view, rows=rows, leads=tuple(n for n in view.leads if n not in spare))


def _steps(view: View, names: Sequence[str]) -> Floats:
    size = max(1, round(view.layout.sfreq / _RATE))
    rows = [view.rows[view.names.index(name)] for name in names]
    means = [block_means([row[part] for row in rows], size) for part in view.stretches]
    return np.hstack([np.empty((len(rows), 0)), *map(np.diff, means)])
