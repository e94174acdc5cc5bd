"""Kobler et al.'s cued trials: EEGLAB epochs in which labels and masks are rows of the data."""

from collections.abc import Iterator
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.channels import is_eog
from blinkbench.core.errors import InputError
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers.parts import check_units, join, make_raw, read_variables, run_files
from blinkbench.datasets.runs import Run
from blinkbench.io.opening import errors_named

_TASKS = {1: "rest", 2: "horizontal", 3: "vertical", 4: "blink"}
_UNUSED_FIELDS = ("event", "urevent", "epoch", "urchanlocs", "reject", "stats", "icaact")


def read_osf_eye(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Yield the rest and blink trials, and then all trials, each in the order recorded.

    Each trial starts with two events: its task, and "block1" or "block2".
    """
    (path,) = run_files(manifest, subject, folder)
    trials = _read_trials(manifest, path)
    check_units(manifest, *trials)
    # Blinks come every second in their trials, so only the rest trials have EEG between blinks.
    if still := [one for one in trials if {"rest", "blink"} & {*one.annotations.description}]:
        yield Run(join(still), ("clean", "blinks"))
    yield Run(join(trials), ("trials",))


def _read_trials(manifest: Manifest, path: Path) -> list[mne.io.RawArray]:
    # Not MNE's reader: it scales the label rows as volts, and types them as EEG.
    (header,) = read_variables(path, "EEG", skipping=_UNUSED_FIELDS)
    with errors_named(path):
        names, types = (list(map(str, header["chanlocs"][key])) for key in ("labels", "type"))
        shape = [int(header[key]) for key in ("trials", "pnts", "nbchan")]
        tasks, blocks = (
            np.ravel(header["etc"][key]).astype(int) for key in ("trial_labels", "trial_blocks")
        )
        values = np.fromfile(path.with_suffix(".fdt"), "<f4")
        if values.size != np.prod(shape):
            raise InputError(
                f"{path.stem}.fdt holds {values.size} values, but its header needs "
                f"{np.prod(shape)}."
            )
        values = values.reshape(shape)
        if not np.array_equal(np.rint(np.median(values[..., names.index("label")], axis=1)), tasks):
            raise InputError(f"The trial labels of {path.name} disagree with its 'label' row.")

        # The electrodes around the eyes have the type EEG too.
        scalp = [n for n, kind in zip(names, types, strict=True) if kind == "EEG" and not is_eog(n)]
        kept = [*scalp, *manifest.eog_channels]
        rows = [names.index(name) for name in kept]
        return [
            make_raw(trial.T[rows], kept, float(header["srate"]), manifest).set_annotations(
                mne.Annotations([0, 0], 0, [_TASKS[task], f"block{block}"])
            )
            for trial, task, block in zip(values, tasks, blocks, strict=True)
        ]
