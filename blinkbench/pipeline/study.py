"""Cleans every recording of a study that is not up to date, through the workflow."""

import logging
import shutil
import sys
import uuid
from collections import Counter
from collections.abc import Sequence
from contextlib import ExitStack, chdir, suppress
from functools import partial
from math import ceil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd
from pydantic_core import to_jsonable_python

from blinkbench.base import registry
from blinkbench.cleaning import study_files
from blinkbench.cleaning.settings import Cleaning
from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.core.files import read_json, write_json
from blinkbench.core.hashes import digest
from blinkbench.core.outputs import drafting
from blinkbench.datasets.local import LocalData, seen_from
from blinkbench.io.formats import WRITABLE, bids
from blinkbench.pipeline import engine, progress
from blinkbench.pipeline.hashes import file_hash
from blinkbench.pipeline.keys import key_of, method_state
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.study_records import (
    FORMAT,
    STATE,
    Receipt,
    edited_outputs,
    read_receipt,
    receipt_file,
)
from blinkbench.runner.fingerprint import fingerprint

logger = logging.getLogger("blinkbench")

_MOST_IN_A_JOB, _MOST_ON_A_CLUSTER = 20, 4  # files; each job takes seconds to start
_IDLE_MB, _TIMES_FILE_SIZE, _MINUTES = 2000, 20, 30


def clean_study(
    data: LocalData,
    out: Path,
    how: Cleaning,
    workdir: Path,
    cores: int,
    overwrite: bool = False,
    extra: Sequence[str] = (),
) -> pd.DataFrame | None:
    """Return the table of ``quality.csv``, or None after a dry run. `extra` goes to Snakemake."""
    registry.get_method(how.method, **how.params)
    out, names = out.resolve(), sorted(name for own in data.sessions.values() for name in own)
    outputs = _outputs(names, data)
    data.say_what_is_left_out()
    _check_free(out, data.folder)
    method = how.method, [how.params], workdir
    code = key_of("clean_files", method_state(*method), fingerprint(*method))
    shared = {
        "code": code,
        "folders": {"out": out, "workdir": workdir.resolve(), "caller": Path.cwd()},
        "data": data,
        "cleaning": how,
        "overwrite": overwrite,
    }
    is_dry = engine.is_dry_run(extra)
    with ExitStack() as stack:
        state = Path(stack.enter_context(TemporaryDirectory())) if is_dry else out / STATE
        state.mkdir(parents=True, exist_ok=True)
        with chdir(state):
            stack.callback(claim_workdir(f"{out}. Wait for it to end.").release)
            files = [_describe(name, outputs[name], data, how) for name in names]
            settings = _settings(data, out, how)
            if not overwrite:
                _check_settings(out, settings, data)
            due = _due(files, code, out, overwrite)
            rest = "; the rest are up to date" * (len(due) < len(names))
            print(f"{len(due)} of {len(names)} recordings need cleaning{rest}.", file=sys.stderr)
            if is_dry:
                return None
            write_json(Path("settings.json"), {"format": FORMAT, **settings})
            _run(due, to_jsonable_python(shared), out, cores, extra)
        rows = [read_receipt(receipt_file(out, name))["row"] for name in names]
        with drafting(out, "study", spare_edits=True) as draft:
            if data.is_bids:
                study_files.describe_derivative(draft, data.folder, how)
            return study_files.describe_study(draft, rows + _former_rows(out, names), how)


def _outputs(names: list[str], data: LocalData) -> dict[str, str]:
    """Name each recording's cleaned file, from the top of the output."""
    outputs = {
        name: name if name.lower().endswith(WRITABLE) else f"{name}_raw.fif" for name in names
    }
    if data.is_bids:
        for name, path in zip(names, map(Path, names), strict=True):
            outputs[name] = path.with_name(bids.derived_name(path, "clean", "eeg.vhdr")).as_posix()
    for output, count in Counter(outputs.values()).items():
        if count > 1:
            clashing = " and ".join(name for name in names if outputs[name] == output)
            raise InputError(f"{clashing} would both become {output}. Choose one in a manifest.")
    return outputs


def _check_free(out: Path, study: Path) -> None:
    if study.is_relative_to(out):
        raise InputError(f"{out} holds the study, which is only read. Choose another folder.")
    is_ours = (out / STATE / "settings.json").is_file()
    if out.is_file() or (not is_ours and out.exists() and any(out.glob("[!.]*"))):
        raise InputError(f"{out} is not an empty folder. Choose another.")
    if _earlier_settings(out).get("format", FORMAT) != FORMAT:
        raise InputError(f"{out} was written by a later blinkbench. Upgrade to go on with it.")


def _earlier_settings(out: Path) -> dict[str, Any]:
    with suppress(OSError, ValueError, TypeError):
        return dict(read_json(out / STATE / "settings.json"))
    return {}


def _settings(data: LocalData, out: Path, how: Cleaning) -> dict[str, Any]:
    """The study is named from `out`, so that the two can be moved together."""
    study = {"study": seen_from(out, data.folder)}
    return to_jsonable_python(how.model_dump() | _reading(data) | study)


def _reading(data: LocalData) -> dict[str, Any]:
    return {key: value for key, value in data.reading_options().items() if key != "files"}


def _check_settings(out: Path, now: dict[str, Any], data: LocalData) -> None:
    """Refuse to replace outputs with those of another study, or of other settings."""
    receipts = [one for one in _receipts(out) if one["outputs"]]
    if not receipts:
        return
    was = _earlier_settings(out)
    if was and "study" not in was:  # the first release kept the rest only within the keys
        how = {key: value for key, value in was.items() if key != "format"}
        if any(one["key"] == _key(one["row"]["recording"], data, how) for one in receipts):
            was = now | was
    if differing := [key for key in now if key not in was or now[key] != was[key]]:
        key = differing[0]
        raise InputError(
            f"{out} was cleaned with other settings ({key}: {was.get(key, 'unknown')}). Choose "
            "another folder, or pass --overwrite."
        )


def _receipts(out: Path) -> list[Receipt]:
    return [read_receipt(path) for path in sorted((out / STATE).glob("receipts/*.json"))]


def _inputs(name: str, data: LocalData) -> list[Path]:
    return [*data.parts(name), *bids.metadata_files(data.folder / name)]


def _key(name: str, data: LocalData, how: dict[str, Any]) -> str:
    hashes = [(path.name, file_hash(path)) for path in _inputs(name, data)]
    return digest([hashes, _reading(data), how])


def _describe(name: str, output: str, data: LocalData, how: Cleaning) -> dict[str, Any]:
    inputs = _inputs(name, data)
    return {
        "recording": name,
        "output": output,
        "key": _key(name, data, how.model_dump(mode="json")),
        "inputs": list(map(str, inputs)),
        "megabytes": sum(path.stat().st_size for path in inputs if path.is_file()) / 1e6,
    }


def _due(
    files: list[dict[str, Any]], code: str, out: Path, overwrite: bool
) -> list[dict[str, Any]]:
    due = []
    for file in files:
        receipt = read_receipt(receipt_file(out, file["recording"]))
        is_done = (receipt["key"], receipt["used"], receipt["row"].get("status")) == (
            file["key"],
            code,
            "ok",
        ) and all((out / name).exists() for name in receipt["outputs"])
        edited = edited_outputs(out, receipt) if is_done else []
        if not is_done or (edited and overwrite):
            due.append(file)
        elif edited:
            logger.warning("%s has changed since it was written. --overwrite redoes it.", edited[0])
    return due


def _former_rows(out: Path, names: list[str]) -> list[dict[str, Any]]:
    """Return the rows of recordings that the study no longer has, and whose outputs are there."""
    rows = []
    for receipt in _receipts(out):
        is_there = any((out / name).exists() for name in list(receipt["outputs"])[-1:])
        if is_there and receipt["row"]["recording"] not in names:
            reason = "It is no longer in the study. Its output is kept, until you delete it."
            rows.append(receipt["row"] | {"status": study_files.KEPT, "flag": "", "reason": reason})
    return rows


def _run(due: list[Any], shared: Any, out: Path, cores: int, extra: Sequence[str]) -> None:
    """A job that dies takes only one file with it: the rest go into new jobs."""
    run, total, waiting = uuid.uuid4().hex[:8], len(due), list(due)

    def taken_up() -> int:
        waiting[:] = [f for f in waiting if _run_of(out, f["recording"]) != run]
        return total - len(waiting)

    while before := len(waiting):
        for folder in "jobs", "drafts":
            shutil.rmtree(folder, ignore_errors=True)
        config = {"shared": shared | {"run": run}, "jobs": _deal(waiting, cores, extra)}
        write_json(Path("jobs", "config.json"), config)
        words = engine.words("study.smk", Path("jobs", "config.json"), cores, extra)
        log = None if extra else Path("snakemake.log")
        try:
            engine.run(words, log, partial(progress.count, total, taken_up))
        except BlinkbenchError:
            if total - taken_up() == before:
                raise
        if total - taken_up() == before:
            raise BlinkbenchError("The workflow ended before every recording was cleaned.")


def _run_of(out: Path, recording: str) -> str:
    return read_receipt(receipt_file(out, recording))["run"]


def _deal(files: list[Any], cores: int, extra: Sequence[str]) -> dict[str, Any]:
    count = min(len(files), cores * ceil(len(files) / cores / _MOST_IN_A_JOB))
    if engine.is_for_slurm(extra):
        count = ceil(len(files) / _MOST_ON_A_CLUSTER)
    by_size = sorted(files, key=lambda file: -file["megabytes"])
    return {
        f"job-{number + 1}": {
            "files": (own := by_size[number::count]),
            "mem_mb": round(_IDLE_MB + _TIMES_FILE_SIZE * own[0]["megabytes"]),
            "runtime": _MINUTES * len(own),
        }
        for number in range(count)
    }
