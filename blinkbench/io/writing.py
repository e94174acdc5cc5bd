"""Writes a recording in the format that a file's suffix names."""

import logging
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import mne
import numpy as np

from blinkbench.core.errors import InputError, describe
from blinkbench.io import non_ascii
from blinkbench.io.formats import TABLES
from blinkbench.io.formats.brainvision import write_brainvision
from blinkbench.io.formats.edf.writing import check_edf, write_edf
from blinkbench.io.formats.eeglab.writing import carried_over, write_eeglab
from blinkbench.io.kinds import Signals, kind_by_name, other_units, voltages

_FIF, _EDF = (".fif", ".fif.gz"), (".edf", ".bdf")
logger = logging.getLogger("blinkbench")

_FOR_EPOCHS = (".fif", ".fif.gz", ".set")


def files_of(path: Path) -> list[Path]:
    """Return the files that writing `path` makes, or refuse a suffix that has no writer."""
    if (suffix := _suffix(path)) not in _WRITERS:
        raise InputError(f"Cannot write {path.name}: end its name in {', '.join(_WRITERS)}.")
    return [path, *map(path.with_suffix, (".eeg", ".vmrk") if suffix == ".vhdr" else ())]


def check_targets(targets: Iterable[Path], sources: Iterable[Path], overwrite: bool) -> None:
    """Refuse to replace one of `sources` at all, and anything else without `overwrite`."""
    kept = [source for source in sources if source.exists()]
    for target in filter(Path.exists, targets):
        if any(map(target.samefile, kept)):
            raise InputError(f"{target} is part of the input, which is never replaced.")
        if target.is_dir():
            raise InputError(f"{target} is a folder.")
        if not overwrite:
            raise InputError(f"{target} exists. Pass --overwrite to replace it.")


def check_writable(signals: Signals, path: Path, origin: Path | None = None) -> None:
    """Refuse what cannot be written to `path`, and name all that would be lost or changed."""
    files_of(path)
    suffix = _suffix(path)
    if isinstance(signals, mne.BaseEpochs) and suffix not in _FOR_EPOCHS:
        raise InputError(f"{path.name} cannot hold epochs: end its name in -epo.fif or .set.")
    if suffix in (".edf", ".bdf"):
        check_edf(signals, path)
    if lost := losses(signals, suffix, suffix == ".set" and bool(carried_over(origin))):
        logger.warning("%s cannot hold %s.", path.name, "; ".join(lost))


def write_recording(
    signals: Signals, path: Path, overwrite: bool = False, origin: Path | None = None
) -> None:
    """Write `signals`; what MNE did not read of their `origin` is carried over where it can be.

    The files appear only when all are complete, and `path` last.
    """
    check_writable(signals, path, origin)
    suffix = _suffix(path)
    more = {"origin": origin} if suffix in (".set", ".bdf") else {}
    path.parent.mkdir(parents=True, exist_ok=True)
    # Under its own name, since a header names its companions.
    with TemporaryDirectory(".partial", ".", path.parent) as folder:
        draft = Path(folder, path.name[: -len(suffix)] + suffix)
        try:
            with warnings.catch_warnings(action="ignore"), mne.use_log_level("error"):
                _WRITERS[suffix](signals, draft, **more)
        except (ValueError, RuntimeError) as error:
            raise InputError(f"Cannot write {path.name}: {describe(error)}") from None
        parts = {
            part: path.with_name(part.name) for part in Path(folder).iterdir() if part != draft
        }
        check_targets([*parts.values(), path], (), overwrite)
        if parts:  # an old header must never describe new data
            path.unlink(missing_ok=True)
        for part, target in (parts | {draft: path}).items():
            part.replace(target)


def _suffix(path: Path) -> str:
    return ".fif.gz" if path.name.lower().endswith(".fif.gz") else path.suffix.lower()


def _write_fif(signals: Signals, path: Path) -> None:
    if not non_ascii.is_latin1("".join(non_ascii.texts(signals))):
        signals = signals.copy()
        non_ascii.to_codes(signals)
    signals.save(path, fmt="double")


def _write_table(raw: mne.io.BaseRaw, path: Path) -> None:
    from blinkbench.io.formats.tables import write_table  # pandas takes 60 MB

    write_table(raw, path)


_WRITERS: dict[str, Callable[..., None]] = {
    ".fif": _write_fif,
    ".fif.gz": _write_fif,
    ".edf": write_edf,
    ".bdf": write_edf,
    ".vhdr": write_brainvision,
    ".set": write_eeglab,
    ".csv": _write_table,
    ".tsv": _write_table,
}


def losses(signals: Signals, suffix: str, from_set: bool) -> list[str]:
    """Return, in words, all that a file with `suffix` would lack; it may be made `from_set`."""
    info, notes = signals.info, signals.annotations or mne.Annotations([], [], [])
    kinds = dict(zip(signals.ch_names, signals.get_channel_types(), strict=True))
    typed = [name for name in voltages(signals) if kinds[name] not in ("eeg", kind_by_name(name))]
    units = [f"{name} ({unit})" for name, unit in other_units(signals).items() if unit]
    fields = sorted({name for extras in notes.extras for name in extras})
    placed = any(np.nan_to_num(channel["loc"][:3]).any() for channel in info["chs"])
    person = [value for value in (info["subject_info"] or {}).values() if value not in (0, "", "X")]
    bare_epochs = isinstance(signals, mne.BaseEpochs) and not from_set
    # What the recording has, in words, and the formats that keep it.
    held: list[tuple[object, str, tuple[str, ...]]] = [
        (info["bads"], f"that channels are bad ({', '.join(info['bads'])})", _FIF),
        (typed, f"the types of {', '.join(typed)}", (*_FIF, ".set")),
        (units, f"the units of {', '.join(units)}", (*_EDF, *TABLES, ".vhdr")),
        (fields, f"the events' own fields ({', '.join(fields)})", (*_FIF, ".set")),
        (any(map(len, notes.ch_names)), "which channels an annotation is for", (*_FIF, *_EDF)),
        (placed, "the electrodes' positions", (*_FIF, ".set")),
        (info["projs"], "the projectors", _FIF),
        (info["meas_date"], "the date", (*_FIF, *_EDF, ".vhdr")),
        (person, "who was recorded", (*_FIF, *_EDF)),
        (bare_epochs and len(notes), "the annotations of epochs", _FIF),
        (bare_epochs, "the events' codes and their times in the recording", _FIF),
    ]
    lost = [words for has, words, formats in held if has and suffix not in formats]
    if suffix in _FIF:
        drift = np.abs(notes.onset.astype(np.float32) - notes.onset) * info["sfreq"]
        lost += ["the annotations' times to the sample, so late on"] * bool((drift > 0.5).any())
    return lost
