"""ANT Neuro's .cnt, with the restarts that the .seg file beside it lists."""

import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import mne
import numpy as np

from blinkbench.core.errors import InputError
from blinkbench.preprocessing.annotations import mark_breaks

_TRIAL = """
import sys, mne
raw = mne.io.read_raw_ant(sys.argv[1])
raw.get_data(start=raw.n_times - 1)
"""


def read_ant(path: Path) -> mne.io.BaseRaw:
    # antio is compiled, and some files make it end the whole process. So another goes first.
    if find_spec("antio"):
        trial = subprocess.run([sys.executable, "-P", "-c", _TRIAL, path], capture_output=True)
        if trial.returncode and b"Traceback" not in trial.stderr:
            raise InputError(
                "Its reader, antio, crashes on it, as on a file that is damaged or lacks the block "
                "with the recording's date. Export it again, or as BrainVision."
            )
    raw = mne.io.read_raw_ant(path)
    if (segments := path.with_suffix(".seg")).is_file():
        mark_breaks(raw, _restarts(segments, raw.n_times))
    return raw


def _restarts(path: Path, n_samples: int) -> np.ndarray:
    """After the count of segments, each but the first has a line that ends in its length."""
    try:
        first, *lines = filter(str.strip, path.read_text("latin-1").splitlines())
        count, lengths = int(first.partition("=")[2]), [int(line.split()[-1]) for line in lines]
    except ValueError:
        raise InputError(f"{path.name}, which lists its restarts, is damaged.") from None
    if len(lengths) != count - 1 or min(lengths, default=0) < 0 or sum(lengths) >= n_samples:
        raise InputError(f"The segments in {path.name} do not fit its {n_samples:,} samples.")
    return n_samples - np.cumsum(lengths[::-1], dtype=int)
