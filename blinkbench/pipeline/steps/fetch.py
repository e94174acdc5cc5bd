"""Fills the cache for a batch of subjects, and records the hashes."""

from pathlib import Path
from typing import Any

from blinkbench.datasets.download import fetch
from blinkbench.datasets.manifest import Manifest
from blinkbench.files import write_json


def run(inputs: list[Path], outputs: list[Path], manifest: Any, subjects: list[str]) -> None:
    dataset = Manifest.model_validate(manifest)
    hashes = fetch(dataset, subjects)
    write_json(outputs[0], {f"{dataset.name}/{path}": value for path, value in hashes.items()})
