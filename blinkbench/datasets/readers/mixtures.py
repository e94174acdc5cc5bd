"""Datasets that come with their own ground truth."""

from collections.abc import Iterator
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.core.hashes import derive_seed
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers.parts import (
    BIOSEMI_128,
    as_rows,
    check_units,
    make_raw,
    read_variables,
    run_files,
)
from blinkbench.datasets.runs import Run
from blinkbench.datasets.simulator import simulate

_ARMBR_SFREQ = 128.0
_ARMBR_VARIABLES = ("Clean_EEG", "Sythentic_Blink_Contaminated_EEG")  # misspelt in the files
_KLADOS_SFREQ = 200.0
_KLADOS_CHANNELS = "Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T3 T4 T5 T6 Fz Cz Pz".split()  # noqa: SIM905
_KLADOS_VARIABLES = (("sim{}_resampled", 19), ("sim{}_con", 19), ("veog_{}", 1), ("heog_{}", 1))


def read_armbr_semisynthetic(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """The ten mixtures of Alkhoury et al. 2025, each with its ground truth."""
    truth, mixture = (
        make_raw(
            as_rows(read_variables(path, name)[0], 128, path), BIOSEMI_128, _ARMBR_SFREQ, manifest
        )
        for path, name in zip(run_files(manifest, subject, folder), _ARMBR_VARIABLES, strict=True)
    )
    yield from _paired_runs(manifest, mixture, truth)


def read_klados(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Klados and Bamidis's records: eyes-closed EEG, and the same with EOG mixed in."""
    record = subject.rpartition("sim")[2]
    truth, mixture, *eog = parts = [
        as_rows(read_variables(folder / name, variable.format(record))[0], rows, folder / name)
        for name, (variable, rows) in zip(manifest.files(subject), _KLADOS_VARIABLES, strict=True)
    ]
    if len({part.shape[1] for part in parts}) > 1:
        raise InputError(f"The EEG and EOG of record {record} differ in length.")
    # The files name no channel: the order is that of the paper's list.
    if not (largest := _KLADOS_CHANNELS[(mixture - truth).std(axis=1).argmax()]).startswith("F"):
        raise InputError(
            f"The eye artifact is largest in the row taken for {largest}, so the rows are not in "
            "the paper's order."
        )
    names = [*_KLADOS_CHANNELS, *manifest.eog_channels]
    yield from _paired_runs(
        manifest,
        *(
            make_raw(np.vstack([eeg, *eog]), names, _KLADOS_SFREQ, manifest)
            for eeg in (mixture, truth)
        ),
    )


def read_simulator(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Simulated subjects: a rest without blinks, and a task with its own ground truth."""
    seed = derive_seed(manifest.name, subject)
    yield Run(simulate(seed, run=0, duration=80).truth, ("clean",))
    task = simulate(seed, run=1, duration=60)
    yield Run(task.raw, ("blinks", "paired-input"))
    yield Run(task.truth, ("paired-truth",))


def _paired_runs(manifest: Manifest, mixture: mne.io.BaseRaw, truth: mne.io.BaseRaw) -> list[Run]:
    """Return a published mixture and its ground truth.

    That is not a "clean" run: blinks cut from the mixture would bring the same EEG with them.
    """
    if mixture.n_times != truth.n_times:
        raise InputError(
            f"The mixture has {mixture.n_times} samples, its ground truth {truth.n_times}."
        )
    check_units(manifest, truth, mixture)
    return [Run(mixture, ("blinks", "paired-input")), Run(truth, ("paired-truth",))]
