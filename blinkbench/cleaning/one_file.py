"""Reads one recording, removes its blinks, and writes it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal

import mne
import numpy as np

from blinkbench.base import registry
from blinkbench.base.method import Method
from blinkbench.cleaning.effect import Changes
from blinkbench.core.arrays import reuse_large_arrays
from blinkbench.core.channels import named
from blinkbench.core.config import Settings
from blinkbench.core.errors import BlinkbenchError, InputError, describe
from blinkbench.io.channel_types import Signals, set_types
from blinkbench.io.formats import bids, companions
from blinkbench.io.options import ReadOptions, names_or_indices
from blinkbench.io.reading import header_of, read_source
from blinkbench.io.writing import check_targets, check_writable, files_of, write_recording
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.raw import signals_of
from blinkbench.preprocessing.steps import Preprocessing, Reference, adapt, working_copy

_PICTURES = (".png", ".pdf", ".svg")


class Cleaning(Settings):
    """The options of ``blinkbench clean``. The pass `band` is in Hz; None filters nothing."""

    method: str
    params: dict[str, Any]
    band: tuple[float, float] | None = None
    reference: Reference = "recorded"
    channels: Literal["all"] | tuple[str, ...] = "all"
    blink_channels: tuple[str, ...] = ()


def clean_file(
    path: Path,
    output: Path,
    how: Cleaning,
    reading: ReadOptions,
    *,
    rename: Mapping[str, str] = {},
    plot: Path | None = None,
    overwrite: bool = False,
    as_derivative: bool = False,
) -> dict[str, Any]:
    """Return the recording's columns of ``quality.csv``, and a `summary` of what was done."""
    registry.get_method(how.method, **how.params)  # a mistake shows before a long read
    _check_targets(path, output, plot, overwrite)

    source = read_source(path, reading, rename)
    signals, origin, own_types = source.signals, source.path, source.left_alone
    del source
    if not as_derivative:  # whose sidecars hold what its format cannot
        set_types(signals, own_types, keep_units=True)
        check_writable(signals, output, origin, to_be_filtered=bool(how.band))
        set_types(signals, dict.fromkeys(own_types, "bio"), keep_units=True)
    params = dict(how.params)
    typed = names_or_indices(how.blink_channels, signals.ch_names) or params.get("blink_channels")
    try:
        params["blink_channels"] = named(typed, signals.ch_names)  # since indices may change
    except InputError as error:
        raise InputError(f"Cannot find the blink channels. {error}") from None
    signals, done = _adapted(signals, how)
    seen = signals
    if how.band is None and isinstance(signals, mne.io.BaseRaw):  # epochs are too short for it
        seen, done = working_copy(signals), done._replace(on_copy=True)
    result = _cleaned(method := registry.get_method(how.method, **params), seen)
    changes = Changes(method, seen, result)
    if done.on_copy:
        _subtract_removed(signals, seen, result)
    del seen  # which would be a fifth copy of the signals
    facts = changes.assess(done)
    if done.on_copy:
        signals_of(result)[:] = signals_of(signals)
    del signals

    set_types(result, own_types, keep_units=True)
    if as_derivative:
        from blinkbench.cleaning.derivative import write_derivative

        write_derivative(result, origin, output, method, done)
    else:
        write_recording(result, output, overwrite, origin, done)
    changes.write_blinks(blinks_file(output, as_derivative))
    if plot:
        changes.draw(f"{path.name}, {done}", plot)
    return facts


def blinks_file(output: Path, as_derivative: bool = False) -> Path:
    if as_derivative:
        return output.with_name(bids.derived_name(output, "blinks", "events.tsv"))
    return output.with_name(f"{output.name}.blinks.tsv")


def _adapted(signals: Signals, how: Cleaning) -> tuple[Signals, Preprocessing]:
    """Change a Raw in place, or a copy of Epochs."""
    if isinstance(signals, mne.io.BaseRaw):
        return signals, adapt(signals, how.band, how.reference, how.channels)
    if (how.band, how.reference, how.channels) == (None, "recorded", "all"):
        return signals, Preprocessing(signals.info["sfreq"])
    done = adapt(raw := epochs.end_to_end(signals), how.band, how.reference, how.channels, False)
    return epochs.like(signals.pick(raw.ch_names), raw), done


def _cleaned(method: Method, signals: Signals) -> Signals:
    reuse_large_arrays()
    try:
        # Most methods would remove something all the same, and it could only be brain.
        return method.apply(signals) if method.fit(signals)._n_blinks else signals.copy()
    except BlinkbenchError:
        raise
    except Exception as error:
        raise BlinkbenchError(f"{method.name} failed: {describe(error)}") from error


def _subtract_removed(recorded: Signals, seen: Signals, result: Signals) -> None:
    """Take from `recorded`, in place, what `result` lacks of the copy that was `seen`."""
    with np.errstate(invalid="ignore"):  # infinity in a BAD span
        for whole, old, new in zip(*map(signals_of, (recorded, seen, result)), strict=True):
            whole -= np.nan_to_num(old - new)


def _check_targets(path: Path, output: Path, plot: Path | None, overwrite: bool) -> None:
    if plot and plot.suffix.lower() not in _PICTURES:
        raise InputError(f"End the name of the picture in {', '.join(_PICTURES)}.")
    inputs = [header_of(path), *companions(header_of(path))] if path.exists() else []
    targets = [*files_of(output), blinks_file(output), *filter(None, [plot])]
    check_targets(targets, inputs, overwrite)
