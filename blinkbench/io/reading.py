"""The one way from a file to a recording: whole and in volts, or with the reason why not."""

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import mne
import numpy as np
from pydantic import ValidationError

from blinkbench.core.config import explain
from blinkbench.core.errors import InputError
from blinkbench.io import overrides
from blinkbench.io.formats import LOWEST_SFREQ, TABLES
from blinkbench.io.kinds import Signals
from blinkbench.io.opening import faults_named, open_file
from blinkbench.io.options import ReadOptions
from blinkbench.io.plausibility import settle_units
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.faults import check_finite
from blinkbench.preprocessing.raw import signals_of, view_of
from blinkbench.preprocessing.units import stated_units, voltage

_HEADER_OF = {".eeg": ".vhdr", ".vmrk": ".vhdr", ".fdt": ".set"}
_IN_MICROVOLTS = (".set", ".cnt", ".raw", ".mff")


@dataclass(frozen=True)
class Source:
    """What the file at `path` holds; the channels that are `left_alone` had these types in it."""

    path: Path
    signals: Signals
    left_alone: dict[str, str]

    @property
    def raw(self) -> mne.io.BaseRaw:
        if isinstance(self.signals, mne.BaseEpochs):
            raise InputError(
                f"Cannot use {self.path.name}: it holds epochs, which can be cleaned but are too "
                "short to score a method on. Give the continuous recording."
            )
        return self.signals


def header_of(path: Path) -> Path:
    """Return the file to open when `path` is one of a recording's several."""
    header = path.with_suffix(_HEADER_OF.get(path.suffix.lower(), path.suffix))
    return header if header.is_file() else path


def read_recording(
    path: str | PathLike[str], sfreq: float | None = None, units: str | None = None, **more: Any
) -> Signals:
    """Load a Raw or Epochs as ``blinkbench clean`` does; the options are a manifest's keys."""
    source = read_source(Path(path), read_options(sfreq=sfreq, units=units, **more))
    drop_added_fields(source.signals, source.path)
    return source.signals


def has_added_fields(signals: Signals, origin: Path) -> bool:
    """Whether any `extras` of a Raw's annotations are our readers', which MNE's would not give."""
    is_fif = origin.name.lower().endswith((".fif", ".fif.gz"))
    return isinstance(signals, mne.io.BaseRaw) and not is_fif


def drop_added_fields(signals: Signals, origin: Path) -> None:
    """With them, ``mne.Epochs(raw, event_id=[...])`` fails in MNE 1.13."""
    if has_added_fields(signals, origin):
        signals.annotations.extras = None


def read_options(**keys: Any) -> ReadOptions:
    try:
        return ReadOptions(**keys)
    except ValidationError as error:
        raise InputError(explain(error)) from None


def read_source(path: Path, options: ReadOptions, rename: Mapping[str, str] = {}) -> Source:
    """Load `path`; the `options` name channels as they are called after `rename`."""
    if not path.exists():
        raise InputError(f"{path} does not exist.")
    path = header_of(path)
    suffix = path.suffix.lower()
    with faults_named(path):
        signals = open_file(path, options)
        _check_rate(signals.info["sfreq"], None if suffix in TABLES else options.sfreq)
        signals_of(signals)
        overrides.rename(signals, rename)
        left_alone = overrides.apply_options(signals, options)
        check_finite(view_of(epochs.continuous(signals)))
        stated, usual = stated_units(signals), "uV" if suffix in _IN_MICROVOLTS else "V"
        declared = {name: voltage(stated.get(name, "")) or usual for name in signals.ch_names}
        settle_units(signals, declared, options.units)
    return Source(path, signals, left_alone)


def _check_rate(own: float, given: float | None) -> None:
    if own < LOWEST_SFREQ:
        raise InputError(
            f"Its rate of about {own:.2g} Hz is too low to show a blink; "
            f"at least {LOWEST_SFREQ:g} Hz are needed. Export the raw EEG at its full rate."
        )
    if given and not np.isclose(given, own, rtol=1e-3):
        raise InputError(f"Its header says {own:g} Hz, not {given:g}. --sfreq is for tables only.")
