"""Reads one recording, filters it, removes its blinks, and writes it."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import mne
import numpy as np

from blinkbench.cleaning.changes import Changes, describe_filter
from blinkbench.core import registry
from blinkbench.core.errors import BlinkbenchError, InputError, describe
from blinkbench.core.extraction import epochs
from blinkbench.core.method import Method
from blinkbench.io.filtering import Band
from blinkbench.io.integrity import companions
from blinkbench.io.kinds import Signals, set_kinds
from blinkbench.io.options import ReadOptions, names_or_indices
from blinkbench.io.preprocessing import filtered_channels, preprocess
from blinkbench.io.reading import header_of, read_source
from blinkbench.io.writing import check_targets, check_writable, files_of, write_recording

_PICTURES = (".png", ".pdf", ".svg")


def clean_file(
    path: Path,
    output: Path,
    method: str,
    params: Mapping[str, Any],
    reading: ReadOptions,
    band: Band | None,
    *,
    filter_epochs: bool = False,
    blink_channels: Sequence[str] = (),
    plot: Path | None = None,
    overwrite: bool = False,
) -> str:
    """Return a summary of what was done. The pass `band` is in Hz.

    Epochs are not filtered unless asked: they are short, and have usually had a filter.
    """
    registry.get_method(method, **params)  # a mistake shows before a long read
    _check_targets(path, output, plot, overwrite)

    source = read_source(path, reading)
    signals, origin, own_types = source.signals, source.path, source.left_alone
    del source
    if isinstance(signals, mne.BaseEpochs) and not filter_epochs:
        band = None
    if band:
        with signals.info._unlock():  # MNE lets only its own filters record a band
            signals.info["highpass"] = max(signals.info["highpass"], band[0])
            signals.info["lowpass"] = min(signals.info["lowpass"], band[1])
    set_kinds(signals, own_types, keep_units=True)
    check_writable(signals, output, origin)
    set_kinds(signals, dict.fromkeys(own_types, "bio"), keep_units=True)
    if blink_channels:
        params = {**params, "blink_channels": names_or_indices(blink_channels, signals.ch_names)}
    remover = registry.get_method(method, **params)
    signals, filtering, filtered = _filtered(signals, band)
    result = _cleaned(remover, signals)
    changes = Changes(remover, signals, result)
    del signals
    summary = changes.summary(filtering, filtered)

    set_kinds(result, own_types, keep_units=True)
    write_recording(result, output, overwrite, origin)
    if plot:
        changes.draw(f"{path.name}, {filtering}", plot)
    return summary


def _filtered(signals: Signals, band: Band | None) -> tuple[Signals, str, list[str]]:
    """Filter a Raw in place, or a copy of Epochs; say how, and which channels."""
    if band is None:
        return signals, "not filtered", []
    continuous = isinstance(signals, mne.io.BaseRaw)
    raw = signals if continuous else epochs.end_to_end(signals)
    words = describe_filter(band, preprocess(raw, band, joins=continuous), raw.info["sfreq"])
    signals = raw if continuous else epochs.like(signals, raw)
    return signals, words, filtered_channels(raw)


def _cleaned(method: Method, signals: Signals) -> Signals:
    # Once it has freed a block this large, glibc reuses smaller ones instead of mapping each anew.
    np.empty(30 * 2**20, np.uint8)
    try:
        return method.fit(signals).apply(signals)
    except BlinkbenchError as error:
        message = str(error).replace("with blink_channels", "with --blink-channels")
        raise type(error)(message) from None
    except Exception as error:
        raise BlinkbenchError(f"{method.name} failed: {describe(error)}") from error


def _check_targets(path: Path, output: Path, plot: Path | None, overwrite: bool) -> None:
    if plot and plot.suffix.lower() not in _PICTURES:
        raise InputError(f"End the name of the picture in {', '.join(_PICTURES)}.")
    inputs = [header_of(path), *companions(header_of(path))] if path.exists() else []
    check_targets([*files_of(output), *filter(None, [plot])], inputs, overwrite)
