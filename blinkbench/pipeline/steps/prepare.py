"""Reads and prepares a batch of subjects, one recording at a time."""

import re
from collections import Counter
from pathlib import Path
from typing import Any

from blinkbench.cases.prepare import (
    Preparation,
    Prepared,
    prepare,
    prepare_session,
    with_shared_channels,
)
from blinkbench.core.errors import InputError
from blinkbench.datasets.download import fetch
from blinkbench.datasets.local import LocalData
from blinkbench.datasets.manifest import Manifest
from blinkbench.dsp.blinks import count_trials, detect_blinks
from blinkbench.storage import archive


def run(
    *,
    hashes: Path,
    prepared: Path,
    manifest: Any,
    subjects: list[str],
    preparation: Any,
    local: Any,
) -> None:
    dataset = Manifest.model_validate(manifest)
    settings = Preparation.model_validate(preparation)
    if not local:
        fetch(dataset, subjects)  # does nothing unless the cache was emptied or changed since
    with archive.writing(prepared) as append:
        for session in subjects:
            who: dict[str, Any] = {
                "dataset": dataset.name,
                "subject": dataset.person(session),
                "session": session,
            }
            try:
                if local:
                    runs, unusable = _prepare_files(local, session, settings)
                    for path, reason in unusable.items():
                        append(archive.Record(who | {"session": path, "reason": reason}))
                    runs = with_shared_channels(runs) if runs else []
                else:
                    runs = prepare_session(dataset, session, settings)
            except InputError as error:
                append(archive.Record(who | {"reason": str(error)}))
                continue
            if local and runs:
                who |= {"trials": _trials(runs)}
            for one in runs:
                append(archive.Record.of(one.recording, who | {"roles": one.roles}, good=one.good))


def _trials(runs: list[Prepared]) -> dict[str, int]:
    """Count what rejecting the trials with blinks would cost, in all of a session's runs."""
    counts = Counter[str]()
    for recording in (run.recording.take(run.good) for run in runs if run.good.any()):
        if recording.blink_channels:
            blinks = detect_blinks(recording.frontal, recording.sfreq)
            counts.update(count_trials(recording.events, blinks))
    return dict(counts)


def _prepare_files(
    local: Any, session: str, settings: Preparation
) -> tuple[list[Prepared], dict[str, str]]:
    """Return the user's files that can be used, and the reason for each that cannot."""
    from blinkbench.datasets.readers.continuous import read_file

    data, runs, unusable = LocalData.model_validate(local["data"]), [], {}
    for path in local["sessions"][session]:
        try:
            runs.append(prepare(read_file(data, path), settings))
        except InputError as error:
            # The readers speak of the flags of `clean`, for which a manifest has keys.
            reason = str(error).replace("--cnt-format", "--cnt_format")
            unusable[path] = re.sub(
                r"--(sfreq|units|cnt_format|stream)\b", r"the manifest key '\1'", reason
            )
    return runs, unusable
