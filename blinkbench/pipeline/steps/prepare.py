"""Reads and prepares a batch of subjects, one recording at a time."""

from functools import partial
from pathlib import Path
from typing import Any

from blinkbench.cases.prepare import Preparation, prepare, with_shared_channels
from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.download import fetch
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.reading import read_runs
from blinkbench.errors import InputError
from blinkbench.pipeline import archive


def run(
    inputs: list[Path], outputs: list[Path], manifest: Any, subjects: list[str], preparation: Any
) -> None:
    dataset = Manifest.model_validate(manifest)
    prepare_one = partial(prepare, settings=Preparation.model_validate(preparation))
    fetch(dataset, subjects)  # does nothing unless the cache was emptied or changed since
    with archive.writing(outputs[0]) as append:
        for session in subjects:
            who = {"dataset": dataset.name, "subject": dataset.person(session), "session": session}
            try:
                recorded = read_runs(dataset, session, cache_folder(dataset))
                runs = with_shared_channels(list(map(prepare_one, recorded)))
            except InputError as error:
                append(archive.Entry(who | {"reason": str(error)}))
                continue
            for one in runs:
                append(archive.Entry.of(one.recording, who | {"roles": one.roles}, good=one.good))
