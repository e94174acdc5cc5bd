"""The BIDS files beside a recording that say which channels and spans are not usable EEG."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import mne

_TYPES = {"EEG": "eeg", "EOG": "eog", "HEOG": "eog", "VEOG": "eog", "ECG": "ecg", "EMG": "emg"}


def sidecars(path: Path) -> list[Path]:
    """Return where the channels and events of `path` are described, if it has a BIDS name."""
    named = re.fullmatch(r"(sub-.+)_eeg", path.stem)
    return [path.with_name(f"{named[1]}_{k}.tsv") for k in ("channels", "events")] if named else []


def apply_sidecars(raw: "mne.io.BaseRaw", path: Path) -> None:
    """Set channel types and bad channels, and add the events that are BAD spans."""
    import pandas as pd

    for sidecar in filter(Path.is_file, sidecars(path)):
        table = pd.read_csv(sidecar, sep="\t", dtype=str, keep_default_na=False)
        for row in table.to_dict("records"):
            if (name := row.get("name")) in raw.ch_names:
                kind = row.get("type", "n/a").upper()
                if kind not in ("N/A", "") and raw.get_channel_types([name]) == ["eeg"]:
                    raw.set_channel_types({name: _TYPES.get(kind, "misc")}, on_unit_change="ignore")
                if row.get("status", "").lower() == "bad" and name not in raw.info["bads"]:
                    raw.info["bads"].append(name)
            elif row.get("trial_type", "").lower().startswith("bad") and row["duration"] != "n/a":
                onset, notes = raw.first_time + float(row["onset"]), raw.annotations
                same = (abs(notes.onset - onset) < 1e-3) & (notes.description == row["trial_type"])
                if not same.any():
                    notes.append(onset, float(row["duration"]), row["trial_type"])
