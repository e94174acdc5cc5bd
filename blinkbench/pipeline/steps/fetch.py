"""Fills the cache for a batch of subjects, and records each hash and who vouches for it."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from blinkbench.datasets.download import fetch
from blinkbench.datasets.manifest import Manifest
from blinkbench.files import write_json


def run(inputs: list[Path], outputs: list[Path], manifest: Any, subjects: list[str]) -> None:
    dataset = Manifest.model_validate(manifest)
    files = fetch(dataset, subjects)
    write_json(outputs[0], {f"{dataset.name}/{path}": asdict(one) for path, one in files.items()})
