"""Nihon Kohden's .EEG. MNE reads only a stub of the newer models' files, and does not say so."""

import re
from pathlib import Path

import mne

from blinkbench.core.errors import InputError, describe

_MODEL = re.compile(rb"((?:EEG|QI|DAE)-\w+) +V[\d.]+")
_LARGEST_HEADER = 2**16


def read_nihon(path: Path) -> mne.io.BaseRaw:
    with path.open("rb") as file:
        if not (model := _MODEL.match(file.read(16))):
            header = path.with_suffix(".vhdr").name
            raise InputError(f"Its header {header} is missing, and it is no Nihon Kohden file.")
    try:
        raw = mne.io.read_raw_nihon(path)
    except (ValueError, LookupError, NotImplementedError) as error:
        fault = describe(error)
    else:
        size, read = path.stat().st_size, 2 * (len(raw.ch_names) + 1) * raw.n_times
        if size - read <= max(read, _LARGEST_HEADER):
            return raw
        fault = f"all but {read:,} of its {size:,} bytes are left unread"
    raise InputError(
        f"MNE cannot read this file of a Nihon Kohden {model[1].decode()} ({fault}). "
        "Export it as EDF."
    )
