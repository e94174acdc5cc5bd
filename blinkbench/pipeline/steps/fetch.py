"""Fills the cache for a batch of subjects, and records each hash and who vouches for it."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from blinkbench.core.files import write_json
from blinkbench.datasets.cache import Checked
from blinkbench.datasets.download import fetch
from blinkbench.datasets.manifest import Manifest


def run(*, hashes: Path, manifest: Any, subjects: list[str], local: Any) -> None:
    """Write the `hashes` of each session's files."""
    dataset, sessions = Manifest.model_validate(manifest), {}
    for session in subjects:
        if local:
            files = {path: Checked(sha, "owner") for path, sha in local["hashes"][session].items()}
        else:
            files = fetch(dataset, [session])
        named = {f"{dataset.name}/{path}": asdict(one) for path, one in files.items()}
        sessions[f"{dataset.name}/{session}"] = named
    write_json(hashes, sessions)
