"""Writes a recording in the format that a file's suffix names."""

import logging
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import mne

from blinkbench.core.errors import InputError, describe
from blinkbench.io import non_ascii
from blinkbench.io.formats.brainvision import write_brainvision
from blinkbench.io.formats.edf.writing import check_edf, write_edf
from blinkbench.io.formats.eeglab.writing import carried_over, write_eeglab
from blinkbench.io.kinds import Signals
from blinkbench.io.losses import losses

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
