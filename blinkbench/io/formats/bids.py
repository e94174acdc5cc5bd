"""The BIDS files that describe a recording's channels, events and electrodes."""

import io
import logging
import re
import warnings
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from blinkbench.core.errors import InputError, describe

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
    """Return, by kind, the files that describe `path`: beside it, or higher in its BIDS tree."""
    if not (named := re.fullmatch(r"(sub-.+)_eeg", path.stem)):
        return {}
    found, in_tree = {}, _in_tree(path)
    for kind, suffix in _KINDS.items():
        if (beside := path.with_name(f"{named[1]}_{kind}{suffix}")).is_file():
            found[kind] = beside
        elif in_tree and (above := in_tree.find_matching_sidecar(kind, suffix, on_error="ignore")):
            found[kind] = Path(above)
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


def _in_tree(path: Path) -> "BIDSPath | None":
    from mne_bids import get_bids_path_from_fname

    with suppress(ValueError, LookupError):
        if path.parent.name == "eeg":
            named = get_bids_path_from_fname(path.absolute(), check=False, verbose="error")
            return named if named.root else None
    return None


def _apply_channels(raw: "mne.io.BaseRaw", sidecar: Path) -> None:
    from blinkbench.core.extraction.units import NO_VOLTAGE, stated_units
    from blinkbench.io.kinds import set_kinds

    rows = _table(sidecar, "name").to_dict("records")
    if strangers := [row["name"] for row in rows if row["name"] not in raw.ch_names]:
        logger.warning("%s names absent channels: %s.", sidecar.name, ", ".join(strangers))
    for row in (row for row in rows if row["name"] not in strangers):
        name, kind = row["name"], row.get("type", "").upper()
        if kind not in ("N/A", "") and raw.get_channel_types([name]) == ["eeg"]:
            set_kinds(raw, {name: _TYPES.get(kind, "misc")})
        # A voltage's size is the header's business: published tables often have it wrong.
        if NO_VOLTAGE.fullmatch(row.get("units", "")) and stated_units(raw).get(name) in (
            "",
            "n/a",
        ):
            stated_units(raw)[name] = row["units"]
        if row.get("status", "").lower() == "bad" and name not in raw.info["bads"]:
            raw.info["bads"].append(name)


def _table(sidecar: Path, key: str) -> "pd.DataFrame":
    """Return the text of each cell, as spreadsheets may have saved it; rows need their `key`."""
    import pandas as pd

    from blinkbench.io.formats.delimited import encoding_of

    text = sidecar.read_text(encoding_of(sidecar), errors="replace")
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


def _add_events(raw: "mne.io.BaseRaw", sidecar: Path) -> None:
    import mne
    from mne_bids import events_file_to_annotation_kwargs

    if (table := _table(sidecar, "onset").replace("", "n/a")).empty:
        return
    with TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        lines = map("\t".join, [table.columns, *table.to_numpy()])
        (plain := Path(folder, sidecar.name)).write_text("\n".join(lines), "utf-8")
        listed = events_file_to_annotation_kwargs(plain, verbose="error")
    own, sfreq = raw.annotations, raw.info["sfreq"]
    onsets = raw.first_time + listed["onset"]
    new = [
        row
        for row, (onset, text) in enumerate(zip(onsets, listed["description"], strict=True))
        if not (own.description[abs(own.onset - onset) < 1.5 / sfreq] == text).any()
    ]
    inside = [row for row in new if -listed["duration"][row] <= listed["onset"][row] < raw.duration]
    if len(inside) < len(new):
        logger.warning(
            "%d events of %s lie outside the recording.", len(new) - len(inside), sidecar.name
        )
    if inside:
        extras = listed["extras"] and [listed["extras"][row] for row in inside]
        with mne.use_log_level("error"):
            own.append(
                onsets[inside],
                listed["duration"][inside],
                listed["description"][inside],
                extras=extras,
            )


def _set_positions(raw: "mne.io.BaseRaw", path: Path, sidecar: Path) -> None:
    from mne_bids import read_raw_bids

    try:
        if (in_tree := _in_tree(path)) is None:
            raise InputError("it is not in a BIDS tree")
        with warnings.catch_warnings(action="ignore"):
            if (montage := read_raw_bids(in_tree, verbose="error").get_montage()) is None:
                raise InputError("its coordinate system is not given, or not known")
            raw.set_montage(montage, on_missing="ignore", verbose="error")
    except Exception as error:  # positions are seldom needed, and a method that lacks them says so
        logger.warning("The positions in %s are not used: %s", sidecar.name, describe(error))
