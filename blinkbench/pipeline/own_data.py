"""Turns ``blinkbench run --data`` into a suite file, which can be copied and edited."""

import atexit
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

import yaml
from pydantic_core import to_jsonable_python

from blinkbench.cases.conditions import REAL
from blinkbench.cases.prepare import HIGHEST_RESAMPLED
from blinkbench.core.config import load_yaml
from blinkbench.core.errors import InputError
from blinkbench.core.files import is_yaml, write_text
from blinkbench.datasets.local import LocalData
from blinkbench.pipeline.suite import Suite, find_suite, load_suite
from blinkbench.preprocessing.steps import WORKING_BAND

_TEMPLATE = "eegmmidb"


def suite_for(data: Path, suite: str | None, workdir: Path, **settings: Any) -> Path:
    """Write `suite` with the folder or manifest `data` as its only dataset, to a temporary file.

    The `settings` are keys of its preparation, and the `duration` of its real blinks.
    """
    data = data.expanduser().resolve()
    is_manifest = is_yaml(data)
    if not (data.is_file() if is_manifest else data.is_dir()):
        raise InputError(f"--data takes a folder or a .yaml manifest, and {data} is neither.")
    (load_yaml(data, LocalData) if is_manifest else LocalData(folder=data)).say_what_is_left_out()
    name = re.sub(r"\W+", "-", data.stem if is_manifest else data.name).strip("-") or "data"
    template = load_suite(suite or _TEMPLATE)
    if not suite:  # the methods are measured as ``clean`` would run them
        settings = {"band": None, "channels": "all"} | settings
        methods = tuple(one for one in template.methods if not one.params.get("sacrifice"))
        template = template.model_copy(update={"methods": methods})
    content = template.model_dump(mode="json", exclude_unset=True) | _changed(template, **settings)
    content |= {"description": "", "datasets": [{"name": name, "local": str(data)}]}
    title = f"{find_suite(suite).stem if suite else 'local'}-{name}"
    paths = (workdir / "results" / one / f"{one}.yaml" for one in _titles(title))
    path = next(path for path in paths if _is_free_for(data, path))
    atexit.register(shutil.rmtree, scratch := Path(tempfile.mkdtemp()), ignore_errors=True)
    write_text(scratch / path.name, yaml.safe_dump(content, sort_keys=False, allow_unicode=True))
    return scratch / path.name


def _changed(suite: Suite, duration: float | None = None, **settings: Any) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    if "band" in settings:
        settings["band"] = settings["band"] or WORKING_BAND
        if settings["band"][1] > HIGHEST_RESAMPLED:
            settings["sfreq"] = "recorded"
    if settings:
        changes["preparation"] = suite.preparation.model_dump(exclude_unset=True) | settings
    if duration:
        changes["conditions"] = [
            one.model_dump(exclude_unset=True) | {"duration": duration}
            if one.kind in REAL and not one.mixer
            else one.model_dump(exclude_unset=True)
            for one in suite.conditions
        ]
    return to_jsonable_python(changes)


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
