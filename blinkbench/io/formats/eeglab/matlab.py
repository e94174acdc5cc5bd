"""An EEGLAB header, in the form in which SciPy writes it back as it was."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import scipy

Struct = dict[str, Any]

EMPTY = np.empty((0, 0))

_STRUCT_ARRAYS = ("event", "urevent", "epoch", "chanlocs", "urchanlocs")
_SIGNALS = ("data", "icaact")


def read_header(path: Path) -> Struct:
    """Return the fields of a .set file of any version, without its signals."""
    if scipy.io.matlab.matfile_version(path)[0] == 2:
        from pymatreader import read_mat

        content = read_mat(path, ignore_fields=list(_SIGNALS))
        return {
            name: _transposed(value) if name in _STRUCT_ARRAYS else _writable(value)
            for name, value in content.get("EEG", content).items()
            if name not in _SIGNALS
        }
    names = [name for name, *_ in scipy.io.whosmat(path) if name not in _SIGNALS]
    content = scipy.io.loadmat(path, variable_names=names, mat_dtype=True)
    while "EEG" in content:
        content = records(content["EEG"])[0]
    return {k: v for k, v in content.items() if k not in _SIGNALS and not k.startswith("__")}


def records(struct: Any) -> list[Struct]:
    """Return the elements of a struct array; none if it is empty or no struct."""
    names = np.asarray(struct).dtype.names or ()
    return [{name: one[name] for name in names} for one in np.ravel(struct)] if names else []


def struct_array(rows: Sequence[Mapping[str, Any]]) -> np.ndarray:
    """Undo `records`; a field that a row lacks is empty there."""
    if not (names := list(dict.fromkeys(name for row in rows for name in row))):
        return EMPTY
    struct = np.empty((1, len(rows)), [(name, object) for name in names])
    for index, row in enumerate(rows):
        for name in names:
            struct[name][0, index] = _writable(row.get(name))
    return struct


def scalar(value: Any) -> str | float | None:
    """Return a field's one text or number, or None if it is empty; several become one text."""
    array = np.asarray(value)
    if array.size == 1 and array.dtype.kind in "biufU":
        one = array.item()
        return one if isinstance(one, str) or one % 1 else int(one) if np.isfinite(one) else None
    if not array.size or array.dtype.names:
        return None
    parts = map(scalar, array.ravel()) if array.ndim else ()
    return " ".join(str(part) for part in parts if part is not None) or None


def _transposed(columns: Any) -> np.ndarray:
    """pymatreader gives a struct array as a list for each field, and one struct without lists."""
    if not isinstance(columns, dict):
        return EMPTY
    if not all(isinstance(column, list) for column in columns.values()):
        return struct_array([columns])
    rows = zip(*columns.values(), strict=True)
    return struct_array([dict(zip(columns, row, strict=True)) for row in rows])


def _writable(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _writable(part) for name, part in value.items()}
    if isinstance(value, list):
        cells = np.empty((1, len(value)), object)
        for index, part in enumerate(value):
            cells[0, index] = _writable(part)
        return cells
    if isinstance(value, int | np.integer):  # MATLAB would round whatever is added to it
        return float(value)
    return EMPTY if value is None else value
