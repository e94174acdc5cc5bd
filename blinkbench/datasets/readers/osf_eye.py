"""Kobler et al.'s cued trials: EEGLAB epochs in which labels and masks are rows of the data."""

from collections.abc import Iterator
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.channels import is_eog
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import intervals
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.readers.parts import check_units, join, make_raw, read_variables, run_files
from blinkbench.datasets.runs import Role, Run
from blinkbench.dsp.blinks import detect_in
from blinkbench.io.opening import errors_named

_TASKS = {1: "rest", 2: "horizontal", 3: "vertical", 4: "blink"}
_ROLES: dict[str, Role] = {"rest": "clean", "blink": "blinks"}
_UNUSED_FIELDS = ("event", "urevent", "epoch", "urchanlocs", "reject", "stats", "icaact")
# Before and after a blink's peak: its own length, and the ground truth's margin of half a second.
_BLINK_SECONDS = (0.75, 0.95)


def read_osf_eye(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Yield the rest trials, the blink trials, and then all trials in the order recorded.

    Each trial starts with two events: its task, and "block1" or "block2".
    """
    (path,) = run_files(manifest, subject, folder)
    trials = _read_trials(manifest, path)
    check_units(manifest, *trials)
    for task, role in _ROLES.items():
        chosen = [trial for trial in trials if task in trial.annotations.description]
        if chosen:
            yield Run(join([_screened(t) if task == "rest" else t for t in chosen]), (role,))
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


def _screened(trial: mne.io.RawArray) -> mne.io.RawArray:
    """Mark the blinks that VEOG shows. Study 5 has no electrode that would show them all."""
    trial, sfreq = trial.copy(), trial.info["sfreq"]
    blinks = detect_in(trial.get_data(["VEOG"])[0], sfreq)
    for start, stop in intervals(blinks.mask(*_BLINK_SECONDS)):
        trial.annotations.append(start / sfreq, (stop - start) / sfreq, "BAD_not_rest")
    return trial
