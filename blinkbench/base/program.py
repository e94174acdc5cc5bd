"""A method that is another program, which is handed a MAT file and hands one back."""

import logging
import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, ClassVar

import numpy as np
import scipy
from pydantic_core import to_jsonable_python

from blinkbench.base.method import Method
from blinkbench.core.arrays import Floats
from blinkbench.core.errors import BlinkbenchError, InputError, MachineError, NeedsError, describe
from blinkbench.core.recording import Recording

logger = logging.getLogger("blinkbench")

_QUOTED_CHARACTERS = 500
# The output's size over the input's. The next unit is 1000 away, and drift may be most of an input.
_LEAST_GAIN, _LARGEST_GAIN = 1 / 300, 100


class Program(Method):
    """Runs `command` on each recording, in the folder of the file that defines the subclass.

    The program reads the file that the environment variable BLINKBENCH_INPUT names, and saves
    the variable ``cleaned`` in that of BLINKBENCH_OUTPUT. Both are MAT files of version 5 to 7.

    Attributes
    ----------
    command : The program and its arguments. No shell reads them.
    """

    command: ClassVar[tuple[str, ...]] = ()

    def clean(self, recording: Recording) -> Floats:
        with TemporaryDirectory() as scratch:
            given, made = Path(scratch, "input.mat"), Path(scratch, "output.mat")
            try:
                scipy.io.savemat(given, self._variables(recording), long_field_names=True)
            except OSError as error:
                raise MachineError(f"Cannot write to {scratch}. {describe(error)}") from None
            self._run({"BLINKBENCH_INPUT": str(given), "BLINKBENCH_OUTPUT": str(made)})
            cleaned = self._checked(self._read(made), recording)
        before, after = (np.linalg.norm(one.std(axis=1)) for one in (recording.data, cleaned))
        if after > _LARGEST_GAIN * before or 1e-9 * before < after < _LEAST_GAIN * before:
            raise BlinkbenchError(
                f"{self.name} returned {after / before:.1g} times the size of its input. "
                "Both must be in volts."
            )
        return cleaned

    def _variables(self, recording: Recording) -> dict[str, Any]:
        """Nothing is an index, since languages count from 0 or from 1."""
        events = sorted((at, name) for name, samples in recording.events.items() for at in samples)
        own = {k: v for k, v in self.params.items() if k not in ("seed", "blink_channels")}
        return {
            "data": recording.data,
            "sfreq": float(recording.sfreq),
            "ch_names": _cells(recording.ch_names),
            "is_blink_channel": np.isin(range(recording.n_channels), recording.blink_channels),
            "positions": np.empty((0, 3)) if recording.positions is None else recording.positions,
            "eog": recording.eog,
            "eog_names": _cells(recording.eog_names),
            "event_times": np.array([at / recording.sfreq for at, _ in events]),
            "event_names": _cells([name for _, name in events]),
            "parameters": _for_matlab(to_jsonable_python(own)),
            "seed": float(self.seed),
        }

    def _run(self, variables: dict[str, str]) -> None:
        if isinstance(self.command, str) or not self.command:
            raise InputError(f"{self.name}: command must be a tuple, with one text per argument.")
        words = list(map(os.fspath, self.command))
        folder = Path(getattr(sys.modules[type(self).__module__], "__file__", "")).absolute().parent
        wanted = str(folder / Path(words[0]).expanduser()) if Path(words[0]).parts[1:] else words[0]
        if (found := shutil.which(wanted)) is None:
            raise NeedsError(f"{self.name} needs the program {words[0]}, which is not installed.")
        done = subprocess.run(
            [found, *words[1:]],
            cwd=folder,
            env=os.environ | variables,
            stdin=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            check=False,
        )
        said = done.stderr.decode(errors="replace")
        sys.stderr.write(said)
        ending = " ".join(said.split())[-_QUOTED_CHARACTERS:]
        if done.returncode:
            raise BlinkbenchError(f"{words[0]} ended with exit code {done.returncode}. {ending}")
        if ending:
            logger.warning("%s", ending)

    def _read(self, path: Path) -> Any:
        if not path.is_file() or not path.stat().st_size:
            raise BlinkbenchError(f"{self.name} wrote nothing to the file in BLINKBENCH_OUTPUT.")
        try:
            variables = scipy.io.loadmat(path)
        except Exception as error:  # SciPy has no one error for a file of another kind
            raise BlinkbenchError(
                f"The output of {self.name} is no MAT file of version 5 to 7; save it with -v7. "
                + describe(error)
            ) from None
        if "cleaned" not in variables:
            raise BlinkbenchError(f"The output of {self.name} has no variable named cleaned.")
        return variables["cleaned"]


def _cells(values: Any) -> np.ndarray:
    cells = np.empty(len(values), dtype=object)
    for place, value in enumerate(values):
        cells[place] = value
    return cells


def _for_matlab(value: Any) -> Any:
    """Whole numbers become doubles, or MATLAB would round whatever is computed from them."""
    if isinstance(value, dict):
        return {name: _for_matlab(part) for name, part in value.items()}
    if isinstance(value, list):
        parts = list(map(_for_matlab, value))
        return np.array(parts) if all(type(part) is float for part in parts) else _cells(parts)
    return np.empty(0) if value is None else float(value) if type(value) is int else value
