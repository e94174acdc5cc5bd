"""The first ten minutes of natural speech EEG, as in Alkhoury et al. 2025, section 2.2."""

import logging
from collections.abc import Iterator
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.channels import standard_positions
from blinkbench.core.errors import InputError
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers.parts import (
    BIOSEMI_128,
    as_rows,
    check_units,
    join,
    make_raw,
    open_raw,
    read_variables,
    run_files,
)
from blinkbench.datasets.runs import Run
from blinkbench.dsp.filters import bandpass

logger = logging.getLogger("blinkbench")

_SECONDS = 600
_BLINK_CHANNELS = ("C16", "C29")
_USUAL_DEVIATION = (1 / 6, 4)
_NEIGHBOURS = 4


def read_broderick(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Read Dryad's MATLAB files, or OpenNeuro's BrainVision files, which have no mastoids."""
    paths = run_files(manifest, subject, folder)
    has_mastoids = paths[0].suffix == ".mat"
    runs, left = [], float(_SECONDS)
    for path in paths:
        raw = (
            _from_matlab(manifest, path)
            if has_mastoids
            else open_raw(path).load_data(verbose="error")
        )
        if (wanted := min(round(left * raw.info["sfreq"]), raw.n_times)) > 1:
            runs.append(raw.crop(tmax=raw.times[wanted - 1]).set_annotations(None))
            left -= raw.duration
    check_units(manifest, *runs)
    bad = _bad_channels(runs)
    joined = _interpolated(join(runs), bad)
    del runs, raw
    if not has_mastoids:
        joined.set_eeg_reference("average", verbose="error")
    yield Run(joined, ("clean", "blinks"))


def _from_matlab(manifest: Manifest, path: Path) -> mne.io.RawArray:
    eeg, mastoids, sfreq = read_variables(path, "eegData", "mastoids", "fs")
    eeg, mastoids = as_rows(eeg, len(BIOSEMI_128), path), as_rows(mastoids, 2, path)
    if eeg.shape[1] != mastoids.shape[1]:
        raise InputError(f"The EEG and the mastoids of {path.name} differ in length.")
    return make_raw(eeg - mastoids.mean(axis=0), BIOSEMI_128, float(sfreq), manifest)


def _bad_channels(runs: list[mne.io.BaseRaw]) -> list[int]:
    """Return the rows that the publisher marks bad in any run, and those of a deviant size.

    Their 1-40 Hz deviation is over 4 times, or under 1/6, the mean of those not marked.
    """
    marked = np.isin(runs[0].ch_names, [name for run in runs for name in run.info["bads"]])
    energies = [
        np.square(bandpass(run.get_data(), run.info["sfreq"], 1, 40)).sum(axis=1) for run in runs
    ]
    deviations = np.sqrt(np.sum(energies, axis=0))
    low, high = np.multiply(_USUAL_DEVIATION, deviations[~marked].mean())
    return np.flatnonzero(marked | (deviations < low) | (deviations > high)).tolist()


def _interpolated(raw: mne.io.RawArray, bad: list[int]) -> mne.io.RawArray:
    """Replace each `bad` row by its four nearest good ones, weighted by inverse distance."""
    positions = standard_positions(raw.ch_names)
    for row in bad:
        if (name := raw.ch_names[row]) in _BLINK_CHANNELS:
            why = (
                "the publisher says so" if name in raw.info["bads"] else "its amplitude is unusual"
            )
            raise InputError(f"The blink channel {name} is bad: {why}.")
        logger.info("Channel %s is bad, and is interpolated.", name)
        distances = np.linalg.norm(positions - positions[row], axis=1)
        distances[bad] = np.inf
        nearest = np.argsort(distances)[:_NEIGHBOURS]
        raw[row, :] = np.average(raw.get_data(nearest), axis=0, weights=1 / distances[nearest])
    raw.info["bads"] = []
    return raw
