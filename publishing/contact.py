"""Meets each publisher's server before a user does: ``python -m publishing.contact [DATASET ...]``.

It fetches a dataset's smallest subject and runs one method. A condition without a case fails it.
"""

import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from blinkbench.core.errors import BlinkbenchError
from blinkbench.datasets.download import available_subjects, pending
from blinkbench.datasets.manifest import Manifest, list_datasets, load_manifest
from blinkbench.pipeline.launch import launch
from blinkbench.pipeline.plan import Request
from blinkbench.pipeline.suite import list_suites, load_suite

_METHOD = "dss"
_MOST_SUBJECTS = 3  # some people hardly blink


def main(names: Sequence[str]) -> int:
    every = [
        one for one in map(load_manifest, list_datasets()) if one.url and one.server != "dryad"
    ]
    failed = False
    for manifest in map(load_manifest, names) if names else every:
        try:
            print(f"- {manifest.name}: every condition has a case of {_first_usable(manifest)}.")
        except BlinkbenchError as error:
            print(f"- **{manifest.name} failed.** {error}")
            failed = True
    return int(failed)


def _first_usable(manifest: Manifest) -> str:
    subjects = available_subjects(manifest, manifest.all_subjects())
    files = pending(manifest, subjects)

    def size(subject: str) -> int:
        paths = (path for one in manifest.files(subject) for path in manifest.matches(one, files))
        return sum(files[path].size or 0 for path in paths if path in files)

    reasons = []
    for subject in sorted(subjects, key=size)[:_MOST_SUBJECTS]:
        try:
            _run(manifest.name, subject)
            return subject
        except BlinkbenchError as error:
            reasons.append(str(error))
    raise BlinkbenchError(" ".join(dict.fromkeys(reasons)) or "It has no subject.")


def _run(dataset: str, subject: str) -> None:
    """Use the conditions of the dataset's own suite, or else of the first that has it."""
    names = sorted(list_suites(), key=lambda name: not dataset.startswith(name) or -len(name))
    suite, choice = next(
        (suite, one)
        for suite in map(load_suite, names)
        for one in suite.datasets
        if one.name == dataset
    )
    content = suite.model_dump(mode="json", include={"preparation", "conditions"})
    content["datasets"] = [choice.model_dump(mode="json") | {"subjects": [subject]}]
    with TemporaryDirectory() as folder:
        path = Path(folder, "contact.yaml")
        path.write_text(yaml.safe_dump(content | {"methods": [_METHOD], "audit": 0}), "utf-8")
        launch(Request(str(path), entries_only=True), Path(folder), 1)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
