"""The BIDS files that describe a recording's channels, events and electrodes."""

import io
import logging
import re
import warnings
from collections.abc import Mapping
from contextlib import suppress
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.core.channels import fit_their_names
from blinkbench.core.errors import InputError, describe
from blinkbench.core.files import encoding_of, read_json
from blinkbench.preprocessing.annotations import is_event
from blinkbench.preprocessing.electrodes import NO_VOLTAGE, stated_units
from blinkbench.preprocessing.filtering import Band
from blinkbench.preprocessing.raw import contradicts_names, montage_positions

if TYPE_CHECKING:
    import mne
    import pandas as pd
    from mne_bids import BIDSPath

logger = logging.getLogger("blinkbench")

_TYPES = {"EEG": "eeg", "REF": "eeg", "ECG": "ecg", "EMG": "emg", "TRIG": "stim"}
_TYPES |= dict.fromkeys(("EOG", "HEOG", "VEOG"), "eog")
_COLUMNS = ("name", "type", "units", "status", "onset", "duration", "trial_type", "value")
_KINDS = {"channels": ".tsv", "events": ".tsv", "electrodes": ".tsv", "coordsystem": ".json"}


def sidecars(path: Path) -> dict[str, Path]:
    """Return, by kind, the files that describe `path`: beside it, or higher in its BIDS tree.

    By the inheritance principle, the nearest one counts whose name has no entity that the
    recording's lacks. MNE-BIDS would also take that of another task or run.
    """
    return {k: files[-1] for k, suffix in _KINDS.items() if (files := _inherited(path, k, suffix))}


def metadata_files(path: Path) -> list[Path]:
    return [file for kind in ("eeg", "events") for file in _inherited(path, kind, ".json")]


def metadata(path: Path, kind: str) -> dict[str, Any]:
    """Return the keys of all JSON files of a `kind` that describe `path`; the nearest counts."""
    keys: dict[str, Any] = {}
    for file in _inherited(path, kind, ".json"):
        try:
            keys |= read_json(file)
        except (ValueError, TypeError) as error:
            raise InputError(f"Cannot read {file.name}: {describe(error)}") from None
    return keys


def derived_name(path: Path, label: str, ending: str) -> str:
    """Return the name of a file with the entities of `path`, and a description."""
    entities = [part for part in path.name.split("_")[:-1] if not part.startswith("desc-")]
    return "_".join([*entities, f"desc-{label}", ending])


def _inherited(path: Path, kind: str, suffix: str) -> list[Path]:
    """Return the files that apply to `path`, the nearest last."""
    if not (named := re.fullmatch(r"(sub-.+)_eeg", path.stem)):
        return []
    entities, folders = set(named[1].split("_")), list(path.absolute().parents[:4])
    names = [folder.name for folder in folders]
    subject = named[1].partition("_")[0]
    folders = folders[: names.index(subject) + 2 if subject in names else 1]
    found = []
    for folder in reversed(folders):
        for file in sorted(folder.glob(f"*{kind}{suffix}"), key=lambda f: (len(f.name), f.name)):
            *own, last = file.stem.split("_")
            if last == kind and all(one in entities or one.startswith("space-") for one in own):
                found.append(file)
    return found


def apply_sidecars(raw: "mne.io.BaseRaw", path: Path) -> None:
    """Add to `raw` what its sidecars say.

    MNE-BIDS's own reader would drop the file's markers, breaks among them, and takes only a whole
    and valid tree. So it is asked for the events and the positions apart.
    """
    found = sidecars(path)
    for kind, apply in (("channels", _apply_channels), ("events", _add_events)):
        try:
            if kind in found:
                apply(raw, found[kind])
        except (ValueError, LookupError) as error:
            raise InputError(f"Cannot read {found[kind].name}: {describe(error)}") from None
    if "electrodes" in found:
        _set_positions(raw, path, found["electrodes"])


def cutoffs(sidecar: Path, bands: Mapping[str, Band]) -> dict[str, Band]:
    """Return the channels' `bands`, with each edge that a table of channels gives in its place."""
    import pandas as pd

    edges = ["low_cutoff", "high_cutoff"]
    table = _table(sidecar, "name").drop_duplicates("name").set_index("name")
    stated = table.reindex(index=list(bands), columns=edges).apply(pd.to_numeric, errors="coerce")
    stated = stated.mask(stated["low_cutoff"] > stated["high_cutoff"])  # labs confuse the two
    whole = stated.fillna(pd.DataFrame.from_dict(dict(bands), "index", columns=edges))
    return {name: (low, high) for name, low, high in whole.itertuples()}


def _in_tree(path: Path) -> "BIDSPath | None":
    from mne_bids import get_bids_path_from_fname

    with suppress(ValueError, LookupError):
        if path.parent.name == "eeg":
            named = get_bids_path_from_fname(path.absolute(), check=False, verbose="error")
            return named if named.root else None
    return None


def _apply_channels(raw: "mne.io.BaseRaw", sidecar: Path) -> None:
    from blinkbench.io.channel_types import set_types

    rows = _table(sidecar, "name").to_dict("records")
    if strangers := [row["name"] for row in rows if row["name"] not in raw.ch_names]:
        logger.warning("%s names absent channels: %s.", sidecar.name, ", ".join(strangers))
    for row in (row for row in rows if row["name"] not in strangers):
        name, kind = row["name"], row.get("type", "").upper()
        if kind not in ("N/A", "") and raw.get_channel_types([name]) == ["eeg"]:
            set_types(raw, {name: _TYPES.get(kind, "misc")})
        # A voltage's size is the header's business: published tables often have it wrong.
        is_unstated = stated_units(raw).get(name) in ("", "n/a")
        if is_unstated and NO_VOLTAGE.fullmatch(row.get("units", "")):
            stated_units(raw)[name] = row["units"]
        if row.get("status", "").lower() == "bad" and name not in raw.info["bads"]:
            raw.info["bads"].append(name)


def _table(sidecar: Path, key: str) -> "pd.DataFrame":
    """Return the text of each cell, as spreadsheets may have saved it; rows need their `key`."""
    import pandas as pd

    text = sidecar.read_text(encoding_of(sidecar))
    if not text.strip():
        return pd.DataFrame(columns=[key])
    with warnings.catch_warnings(action="ignore"):  # about cells past the last column
        table = pd.read_csv(
            io.StringIO(text), sep="\t", dtype=str, na_filter=False, index_col=False
        )
    table = table.fillna("").map(
        lambda cell: " ".join(cell.strip().splitlines()).replace("\t", " ")
    )
    plain = {name: re.sub(r"[\s-]+", "_", name.strip().lower()) for name in table}
    table = table.rename(columns={old: new for old, new in plain.items() if new in _COLUMNS})
    if key not in table:
        raise InputError(f"Its first line has no tab-separated column {key!r}.")
    filled, keyed = (table != "").any(axis=1), ~table[key].str.lower().isin(["", "n/a", "nan"])
    if lacking := (filled & ~keyed).sum():
        logger.warning("%d rows of %s have no %s, and are left out.", lacking, sidecar.name, key)
    return table[keyed]


def read_events(sidecar: Path) -> tuple["pd.DataFrame", "mne.Annotations"]:
    """Return the text of a table of events, and its rows as annotations."""
    import mne

    table = _table(sidecar, "onset").replace("", "n/a")
    return table, mne.Annotations([], [], []) if table.empty else _annotations(table)


def _add_events(raw: "mne.io.BaseRaw", sidecar: Path) -> None:
    """Add the table's rows. A marker of the file on a row's sample is the same event."""
    if not len(rows := read_events(sidecar)[1]):
        return
    own = raw.annotations
    inside = (-rows.duration <= rows.onset) & (rows.onset < raw.duration)
    if outside := int((~inside).sum()):
        logger.warning("%d events of %s lie outside the recording.", outside, sidecar.name)
    rows.delete(np.flatnonzero(~inside))
    onsets = raw.first_time + rows.onset
    twins = _twins(own, onsets, rows.description, 1.5 / raw.info["sfreq"])
    renamed = sum(own.description[mine] != rows.description[row] for mine, row in twins.items())
    if renamed:
        logger.info("%d of the file's markers take their names from %s.", renamed, sidecar.name)
    extras = [dict(fields) for fields in rows.extras]
    for mine, row in twins.items():
        extras[row] = dict(own.extras[mine]) | extras[row]
        if not is_event(own.description[mine]):  # a BAD span must not shrink
            rows.duration[row] = max(rows.duration[row], own.duration[mine])
    own.delete(np.array(list(twins), dtype=int))
    if len(rows):
        own.append(onsets, rows.duration, rows.description, extras=extras)


def _annotations(table: "pd.DataFrame") -> "mne.Annotations":
    """Name the rows as MNE-BIDS does, but lose none: it drops those without a trial type."""
    import mne
    from mne_bids import events_file_to_annotation_kwargs

    if "trial_type" not in table:
        table = table.rename(columns={"stim_type": "trial_type"})
    lacking = [name for name in ("duration", "trial_type", "value") if name not in table]
    table = table.assign(**dict.fromkeys(lacking, "n/a"))
    # EEGLAB exports a break as a value, under whatever trial type.
    unnamed = (table.trial_type == "n/a") | (table.value.str.lower() == "boundary")
    table["trial_type"] = table.trial_type.mask(unnamed, table.value.replace("n/a", "event"))
    with TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        lines = map("\t".join, [table.columns, *table.to_numpy()])
        (plain := Path(folder, "events.tsv")).write_text("\n".join(lines), "utf-8")
        listed = events_file_to_annotation_kwargs(plain, verbose="error")
    columns = (listed[key] for key in ("onset", "duration", "description"))
    return mne.Annotations(*columns, extras=listed["extras"])


def _twins(
    own: "mne.Annotations", onsets: Floats, texts: np.ndarray, reach: float
) -> dict[int, int]:
    """Pair the file's annotations with rows at the same time: by their text, or else as events."""
    twins: dict[int, int] = {}
    free = np.ones(len(onsets), dtype=bool)
    for by_text, mine in product((True, False), range(len(own))):
        if mine not in twins and (by_text or is_event(own.description[mine])):
            near = np.flatnonzero(free & (np.abs(onsets - own.onset[mine]) < reach))
            near = near[texts[near] == own.description[mine]] if by_text else near
            if len(near):
                twins[mine], free[near[0]] = near[0], False
    return twins


def _set_positions(raw: "mne.io.BaseRaw", path: Path, sidecar: Path) -> None:
    from mne_bids import read_raw_bids

    try:
        if (in_tree := _in_tree(path)) is None:
            raise InputError("it is not in a BIDS tree")
        with warnings.catch_warnings(action="ignore"):
            placed = read_raw_bids(in_tree, verbose="error")
            if (montage := placed.get_montage()) is None:
                raise InputError("its coordinate system is not given, or not known")
            places, names = montage_positions(placed, placed.ch_names), placed.ch_names
            # Such a frame as "Other" may point anywhere, and MNE takes it for its own.
            unknown = montage.get_positions()["coord_frame"] == "unknown"
            if contradicts_names(places, names):
                raise InputError("they contradict the channels' names, as in a cap that is turned")
            if unknown and not fit_their_names(places, names):
                raise InputError(
                    "neither its coordinate system nor the names show where the nose is"
                )
            raw.set_montage(montage, on_missing="ignore", verbose="error")
    except Exception as error:  # positions are seldom needed, and a method that lacks them says so
        logger.warning("The positions in %s are not used: %s", sidecar.name, describe(error))
