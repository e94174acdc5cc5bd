"""Turns ``blinkbench run --data`` into a suite file, which can be copied and edited."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

import yaml

from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text
from blinkbench.pipeline.suite import find_suite, load_suite

_TEMPLATE = "eegmmidb"


def suite_for(data: Path, suite: str | None, workdir: Path, dry_run: bool = False) -> Path:
    """Write `suite` with the folder or manifest `data` as its only dataset; return the file."""
    data = data.expanduser().resolve()
    is_manifest = data.suffix.lower() in (".yaml", ".yml")
    if not (data.is_file() if is_manifest else data.is_dir()):
        raise InputError(f"--data takes a folder or a .yaml manifest, and {data} is neither.")
    name = re.sub(r"\W+", "-", data.stem if is_manifest else data.name).strip("-") or "data"
    content = load_suite(suite or _TEMPLATE).model_dump(mode="json", exclude_unset=True)
    content |= {"description": "", "datasets": [{"name": name, "local": str(data)}]}
    title = f"{find_suite(suite).stem if suite else 'local'}-{name}"
    paths = (workdir / "results" / one / f"{one}.yaml" for one in _titles(title))
    path = next(path for path in paths if _is_free_for(data, path))
    path = workdir / ".snakemake" / path.name if dry_run else path
    write_text(path, yaml.safe_dump(content, sort_keys=False, allow_unicode=True))
    return path


def _titles(title: str) -> Iterator[str]:
    yield title
    yield from (f"{title}-{number}" for number in count(2))


def _is_free_for(data: Path, suite_file: Path) -> bool:
    """Whether a results folder is unused or belongs to `data`, not to a namesake elsewhere."""
    if not suite_file.exists():
        return not (suite_file.parent / "provenance.json").exists()
    with suppress(yaml.YAMLError, LookupError, TypeError):
        return yaml.safe_load(suite_file.read_bytes())["datasets"][0]["local"] == str(data)
    return False
