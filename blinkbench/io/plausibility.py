"""Refuses a recording that does not have the size of EEG, and settles its unit."""

import logging
from collections.abc import Sequence

import mne
import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.io.kinds import Signals, scale, voltages
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.amplitude import (
    describe_amplitude,
    likely_factor,
    middle,
    typical_amplitude,
)
from blinkbench.preprocessing.annotations import find_breaks, good_samples
from blinkbench.preprocessing.faults import flat_samples
from blinkbench.preprocessing.raw import layout_of, view_of
from blinkbench.preprocessing.units import VOLTS
from blinkbench.preprocessing.view import View

logger = logging.getLogger("blinkbench")

_SLACK_ONCE_SETTLED = 10
_MIXED_UP = (1e6, 1e-6)


def settle_units(signals: Signals, declared: dict[str, str], units: str | None) -> None:
    """Rescale to the user's `units` what was read in the EEG's `declared` one, or refuse it."""
    raw = epochs.continuous(signals)
    read_as = declared.get(layout_of(raw).ch_names[0], "V")
    factor = VOLTS[units or read_as] / VOLTS[read_as]
    amplitude = factor * _amplitude(raw)
    if (likely := likely_factor(amplitude, _SLACK_ONCE_SETTLED if units else 1)) != 1:
        fitting = [u for u in VOLTS if np.isclose(VOLTS[u] / VOLTS[units or read_as] / likely, 1)]
        advice = (
            f" If its numbers are in {fitting[0]}, set --units to {fitting[0]}." if fitting else ""
        )
        raise InputError(f"Read as {units or read_as}: {describe_amplitude(amplitude)}{advice}")
    scale(signals, {n: factor for n in voltages(signals) if declared.get(n, "V") == read_as})


def check_amplitude(raws: Sequence[mne.io.BaseRaw], in_doubt: bool) -> None:
    """Refuse a dataset's `raws` as `settle_units` would, judging by the first.

    If the dataset's unit is `in_doubt` and they are off by a million, all are rescaled instead.
    """
    if likely_factor(amplitude := _amplitude(raws[0])) == 1:
        return
    fitting = [factor for factor in _MIXED_UP if likely_factor(amplitude * factor) == 1]
    if not (in_doubt and fitting):
        raise InputError(describe_amplitude(amplitude))
    logger.warning("The file mixes up volts and microvolts; it is multiplied by %g.", fitting[0])
    for raw in raws:
        scale(raw, dict.fromkeys(voltages(raw), fitting[0]))


def _amplitude(raw: mne.io.BaseRaw) -> float:
    """Leave dropouts out of a loaded `raw`; of another, read no more than is measured."""
    layout, sfreq = layout_of(raw), raw.info["sfreq"]
    view = View(layout, [], good_samples(raw), find_breaks(raw))
    if raw.preload:
        view = view.without(flat_samples(view_of(raw))[0])
    if not (parts := middle(view.stretches, sfreq)):
        return np.nan
    picks = [raw.ch_names.index(name) for name in layout.ch_names]
    pieces = [
        raw.get_data(picks, start=part.start, stop=part.stop, verbose="error") for part in parts
    ]
    ends = np.cumsum([piece.shape[1] for piece in pieces])
    joined = [slice(end - piece.shape[1], end) for piece, end in zip(pieces, ends, strict=True)]
    return typical_amplitude(
        list(np.nan_to_num(np.hstack(pieces), posinf=0, neginf=0)), sfreq, joined
    )
