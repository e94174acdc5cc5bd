"""Writes a recording in the format that a file's suffix names."""

import logging
import os
import re
import shutil
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import mne
import numpy as np

from blinkbench.core.errors import ROUTINE, InputError, describe, listed
from blinkbench.core.files import atomic
from blinkbench.io import non_ascii
from blinkbench.io.channel_types import Signals, other_units, type_by_name, voltages
from blinkbench.io.formats import FIF, TABLES, WRITABLE, bids, suffix_of
from blinkbench.io.formats.brainvision import becomes_comment, write_brainvision
from blinkbench.io.formats.edf import band_of, check_edf, stated_filters, write_edf
from blinkbench.io.formats.eeglab import carried_over, write_eeglab
from blinkbench.io.reading import drop_added_fields, has_added_fields
from blinkbench.preprocessing.electrodes import good_electrodes, stated_units
from blinkbench.preprocessing.filtering import Band
from blinkbench.preprocessing.raw import signals_of
from blinkbench.preprocessing.steps import Preprocessing

logger = logging.getLogger("blinkbench")

_EDF = (".edf", ".bdf")
_FOR_EPOCHS = (".fif", ".fif.gz", ".set")
_LEAST_BYTES = {".fif": 8, ".edf": 2, ".bdf": 3, ".vhdr": 4, ".set": 4, ".csv": 2, ".tsv": 2}
# What a name or an annotation must not hold, since readers take it for the format's own.
_IN_A_LINE = r"[\0-\x1f\x7f-\x9f\u2028\u2029]|^\s|\s$"
_SYNTAX = {
    **dict.fromkeys(FIF, r"&(?=#\d{6};)"),
    **dict.fromkeys(_EDF, rf"{_IN_A_LINE}|@(?=@)"),
    **dict.fromkeys((".csv", ".tsv"), rf"{_IN_A_LINE}|(?<![^ ])\|(?![^ ])|\[(?=[\d.e+-]+ s\]$)"),
    ".vhdr": rf"{_IN_A_LINE}|\\(?=1)|\[(?=Comment\])",
}


def files_of(path: Path) -> list[Path]:
    """Return the files that writing `path` makes, or refuse a suffix that has no writer."""
    if (suffix := suffix_of(path)) not in WRITABLE:
        raise InputError(f"Cannot write {path.name}: end its name in {', '.join(WRITABLE)}.")
    return [path, *map(path.with_suffix, (".eeg", ".vmrk") if suffix == ".vhdr" else ())]


def check_targets(targets: Iterable[Path], sources: Iterable[Path], overwrite: bool) -> None:
    """Refuse to replace one of `sources` at all, and anything else without `overwrite`.

    A place where no file can be made is refused too.
    """
    kept = [source for source in sources if source.exists()]
    for target in targets:
        if not (folder := _nearest_existing(target)).is_dir():
            raise InputError(f"Cannot write {target}: {folder} is a file, not a folder.")
        if not os.access(folder, os.W_OK | os.X_OK):
            raise InputError(f"Cannot write {target}: you may not write in {folder}.")
        if not target.exists():
            continue
        if any(map(target.samefile, kept)):
            raise InputError(f"{target} is part of the input, which is never replaced.")
        if target.is_dir():
            raise InputError(f"{target} is a folder.")
        if not overwrite:
            raise InputError(f"{target} exists. Pass --overwrite to replace it.")


def check_writable(
    signals: Signals, path: Path, origin: Path | None = None, to_be_filtered: bool = False
) -> None:
    """Refuse what cannot be written to `path`, and name all that would be lost or changed."""
    files_of(path)
    suffix = suffix_of(path)
    if isinstance(signals, mne.BaseEpochs) and suffix not in _FOR_EPOCHS:
        raise InputError(f"{path.name} cannot hold epochs: end its name in -epo.fif or .set.")
    if suffix in _EDF:
        check_edf(signals, path)
    if lost := losses(signals, suffix, origin, to_be_filtered):
        logger.warning("%s cannot hold %s.", path.name, "; ".join(lost), extra=ROUTINE)
    if new := _respelt(signals, suffix):
        changes = listed([f"{old!r} is {new[old]!r}" for old in new])
        logger.warning("%s cannot hold every character, so %s.", path.name, changes, extra=ROUTINE)
    needed = _LEAST_BYTES.get(suffix, 0) * signals_of(signals).size
    if (free := shutil.disk_usage(_nearest_existing(path)).free) < needed:
        raise InputError(
            f"Cannot write {path.name}: it needs {needed / 1e6:,.1f} MB, and its disk has "
            f"{free / 1e6:,.1f} MB free."
        )
    with TemporaryDirectory() as folder:  # whatever else the writer refuses, it refuses now
        write_draft(_excerpt(signals), Path(folder, path.name), channel_bands(signals))


def write_recording(
    signals: Signals,
    path: Path,
    overwrite: bool = False,
    origin: Path | None = None,
    done: Preprocessing | None = None,
) -> None:
    """Write `signals`; what MNE did not read of their `origin` is carried over where it can be.

    The header gets the filter that was `done`. The files appear only when all are complete, and
    `path` last.
    """
    bands = channel_bands(signals, origin, done)
    _record_filter(signals, done)
    check_writable(signals, path, origin)
    with atomic(path) as draft:
        write_draft(signals, draft, bands, origin).replace(draft)
        check_targets([path.with_name(part.name) for part in draft.parent.iterdir()], (), overwrite)


def write_draft(
    signals: Signals, path: Path, bands: Sequence[Band], origin: Path | None = None
) -> Path:
    """Return the file written: `path`, with its suffix in lower case."""
    suffix = suffix_of(path)
    draft = path.with_name(path.name[: -len(suffix)] + suffix)
    try:
        if new := _respelt(signals, suffix):
            non_ascii.rewrite(signals := signals.copy(), lambda text: new.get(text, text))
        with warnings.catch_warnings(action="ignore"), mne.use_log_level("error"):
            _write(signals, draft, bands, origin)
    except (ValueError, RuntimeError) as error:
        raise InputError(f"Cannot write {path.name}: {describe(error)}") from None
    except OSError as error:  # NumPy's, for a write that was cut short, has no number
        cause = error.strerror or f"the disk may be full, or a quota reached ({error})"
        raise OSError(f"Cannot write {path.name}: {cause}.") from None
    return draft


def _write(signals: Signals, path: Path, bands: Sequence[Band], origin: Path | None) -> None:
    if path.suffix in _EDF:
        write_edf(signals, path, bands, origin)
    elif path.suffix == ".vhdr":
        write_brainvision(signals, path, bands)
    elif path.suffix == ".set":
        write_eeglab(signals, path, origin)
    elif path.suffix in TABLES:
        from blinkbench.io.formats.tables import write_table  # pandas takes 60 MB

        write_table(signals, path, origin if origin and suffix_of(origin) in TABLES else None)
    else:
        if origin:
            drop_added_fields(signals, origin)
        non_ascii.with_codes(signals).save(path, fmt="double")


def _respelt(signals: Signals, suffix: str) -> dict[str, str]:
    """Return a new spelling for each name or annotation that would break the format's syntax."""
    if suffix not in _SYNTAX:
        return {}
    notes = [] if signals.annotations is None else signals.annotations.description
    texts = dict.fromkeys(map(str, [*signals.ch_names, *notes]))
    return {text: new for text in texts if (new := re.sub(_SYNTAX[suffix], "_", text)) != text}


def _excerpt(signals: Signals) -> Signals:
    """Return a second or an epoch that has all of the recording's names and texts."""
    if isinstance(signals, mne.BaseEpochs):
        return signals[0]
    values = signals_of(signals)[:, : int(signals.info["sfreq"])].copy()
    excerpt = mne.io.RawArray(values, signals.info, verbose="error")
    stated_units(excerpt).update(stated_units(signals))
    texts = sorted(set(signals.annotations.description))
    return excerpt.set_annotations(mne.Annotations(np.zeros(len(texts)), 0, texts))


def _nearest_existing(path: Path) -> Path:
    return next(filter(os.path.lexists, path.absolute().parents))


def losses(signals: Signals, suffix: str, origin: Path | None, to_be_filtered: bool) -> list[str]:
    """Return, in words, all that a file with `suffix` would lack of the file `origin`."""
    from_set = suffix == ".set" and bool(carried_over(origin))
    with_fields = (".set",) if origin and has_added_fields(signals, origin) else (*FIF, ".set")
    info, notes = signals.info, signals.annotations or mne.Annotations([], [], [])
    types = dict(zip(signals.ch_names, signals.get_channel_types(), strict=True))
    typed = [name for name in voltages(signals) if types[name] not in ("eeg", type_by_name(name))]
    units = [f"{name} ({unit})" for name, unit in other_units(signals).items() if unit]
    fields = sorted({name for extras in notes.extras for name in extras})
    placed = any(np.nan_to_num(channel["loc"][:3]).any() for channel in info["chs"])
    person = [value for value in (info["subject_info"] or {}).values() if value not in (0, "", "X")]
    filtered = to_be_filtered or info["highpass"] > 0 or info["lowpass"] < info["sfreq"] / 2
    stamped = info["meas_date"] and origin and suffix_of(origin) in TABLES
    bare_epochs = isinstance(signals, mne.BaseEpochs) and not from_set
    # What the recording has, in words, and the formats that keep it.
    held: list[tuple[object, str, tuple[str, ...]]] = [
        (info["bads"], f"that channels are bad ({', '.join(info['bads'])})", FIF),
        (typed, f"the types of {', '.join(typed)}", (*FIF, ".set")),
        (units, f"the units of {', '.join(units)}", (*_EDF, *TABLES, ".vhdr")),
        (fields, f"the events' own fields ({', '.join(fields)})", with_fields),
        (any(map(len, notes.ch_names)), "which channels an annotation is for", (*FIF, *_EDF)),
        (placed, "the electrodes' positions", (*FIF, ".set")),
        (filtered, "the filter's settings", (*FIF, *_EDF, ".vhdr")),
        (info["projs"], "the projectors", FIF),
        (info["meas_date"] and not stamped, "the date", (*FIF, *_EDF, ".vhdr")),
        (stamped, "the samples' own time stamps", TABLES),
        (person, "who was recorded", (*FIF, *_EDF)),
        (bare_epochs and len(notes), "the annotations of epochs", FIF),
        (bare_epochs, "the events' codes and their times in the recording", FIF),
    ]
    lost = [words for has, words, formats in held if has and suffix not in formats]
    if suffix == ".vhdr" and (plain := sorted(filter(becomes_comment, set(notes.description)))):
        lost.append(f"markers without a type ({listed(plain)}), which get Comment/ in front")
    if suffix in FIF:
        drift = np.abs(notes.onset.astype(np.float32) - notes.onset) * info["sfreq"]
        if (drift > 0.5).any():
            lost.append("the annotations' times to the sample, so late on")
    return lost


def channel_bands(
    signals: Signals, origin: Path | None = None, done: Preprocessing | None = None
) -> list[Band]:
    """Return each channel's pass band: what its `origin` states, narrowed by what was `done`."""
    info, stated = signals.info, stated_filters(origin)
    bands = dict.fromkeys(signals.ch_names, (info["highpass"], info["lowpass"]))
    bands |= {name: band_of(stated[name], info["sfreq"]) for name in bands.keys() & stated}
    if origin and (table := bids.sidecars(origin).get("channels")):
        bands = bids.cutoffs(table, bands)
    if done and done.band:
        bands |= {name: _within(bands[name], done.band) for name in bands.keys() & done.filtered}
    return list(bands.values())


def _record_filter(signals: Signals, done: Preprocessing | None) -> None:
    """MNE's header has one band, which changes only if all good data channels were filtered."""
    if done is None or done.band is None:
        return
    info = signals.info
    rows = dict(zip(signals.ch_names, np.moveaxis(signals_of(signals), -2, 0), strict=True))
    left_alone = [name for name in good_electrodes(signals).eeg if name not in done.filtered]
    is_all_eeg = set(signals.get_channel_types(only_data_chs=True)) == {"eeg"}
    if is_all_eeg and not any(np.ptp(rows[name]) for name in left_alone):
        band = _within((info["highpass"], info["lowpass"]), done.band)
        with info._unlock():  # MNE lets only its own filters record a band
            info["highpass"], info["lowpass"] = band
    if others := [name for name in signals.ch_names if name not in done.filtered]:
        note = "blinkbench's filter to {:g}-{:g} Hz left out: ".format(*done.band)
        info["description"] = f"{info['description'] or ''} {note}{', '.join(others)}".lstrip()


def _within(one: Band, other: Band) -> Band:
    return max(one[0], other[0]), min(one[1], other[1])
