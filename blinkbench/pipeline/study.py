"""Cleans every recording of a study that is not up to date, through the workflow."""

import shutil
import sys
import uuid
from collections import Counter
from collections.abc import Sequence
from contextlib import chdir
from functools import partial
from math import ceil
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic_core import to_jsonable_python

from blinkbench.base import registry
from blinkbench.cleaning import study_files
from blinkbench.cleaning.settings import Cleaning
from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.core.files import digest, read_json, write_json
from blinkbench.datasets.local import LocalData
from blinkbench.io.formats import WRITABLE, bids
from blinkbench.pipeline import engine, progress
from blinkbench.pipeline.dependencies import Machine
from blinkbench.pipeline.hashes import file_hash
from blinkbench.pipeline.lock import claim_workdir
from blinkbench.pipeline.study_records import (
    FORMAT,
    STATE,
    read_receipt,
    receipt_file,
    remove_outputs,
)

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
    _check_free(out, data.folder, how, overwrite)
    shared = {
        "folders": {"out": out, "workdir": workdir.resolve(), "caller": Path.cwd()},
        "data": data,
        "cleaning": how,
        "overwrite": overwrite,
    }
    (out / STATE).mkdir(parents=True, exist_ok=True)
    with chdir(out / STATE):
        lock = claim_workdir(f"{out}. Wait for it to end.")
    try:
        with chdir(out / STATE):
            machine = Machine()
            files = (_describe(name, outputs[name], data, how) for name in names)
            due = [file for file in files if not _is_done(file, out, machine)]
            rest = "; the rest are up to date" * (len(due) < len(names))
            print(f"{len(due)} of {len(names)} recordings need cleaning{rest}.", file=sys.stderr)
            if extra and engine.is_dry_run(extra):
                return None
            write_json(Path("settings.json"), {"format": FORMAT, **how.model_dump(mode="json")})
            _forget_others(out, names, overwrite)
            _run(due, to_jsonable_python(shared), out, cores, extra)
        rows = [read_receipt(receipt_file(out, name))["row"] for name in names]
        if data.is_bids:
            study_files.describe_derivative(out, data.folder, how)
        return study_files.describe_study(out, rows, how)
    finally:
        lock.release()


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
            twins = " and ".join(name for name in names if outputs[name] == output)
            raise InputError(f"{twins} would both become {output}. Choose one in a manifest.")
    return outputs


def _check_free(out: Path, study: Path, how: Cleaning, overwrite: bool) -> None:
    if study.is_relative_to(out):
        raise InputError(f"{out} holds the study, which is only read. Choose another folder.")
    if (settings := out / STATE / "settings.json").is_file():
        was, now = read_json(settings), how.model_dump(mode="json")
        if was.get("format") != FORMAT:
            raise InputError(f"{out} was written by a later blinkbench. Upgrade to go on with it.")
        has_outputs = any(read_receipt(path)["outputs"] for path in out.glob(f"{STATE}/receipts/*"))
        if has_outputs and not overwrite and (keys := [k for k in now if now[k] != was.get(k)]):
            raise InputError(
                f"{out} was cleaned with other settings ({keys[0]}: {was.get(keys[0])}). Choose "
                "another folder, or pass --overwrite."
            )
    elif out.is_file() or (out.exists() and any(out.glob("[!.]*"))):
        raise InputError(f"{out} is not an empty folder. Choose another.")


def _describe(name: str, output: str, data: LocalData, how: Cleaning) -> dict[str, Any]:
    inputs = [*data.parts(name), *bids.metadata_files(data.folder / name)]
    hashes = [(path.name, file_hash(path)) for path in inputs]
    reading = {k: v for k, v in data.reading_options().items() if k != "files"}
    return {
        "recording": name,
        "output": output,
        "key": digest([hashes, reading, how.model_dump(mode="json")]),
        "inputs": list(map(str, inputs)),
        "megabytes": sum(path.stat().st_size for path in inputs if path.is_file()) / 1e6,
    }


def _is_done(file: dict[str, Any], out: Path, machine: Machine) -> bool:
    receipt = read_receipt(receipt_file(out, file["recording"]))
    return (
        (receipt["key"], receipt["row"].get("status")) == (file["key"], "ok")
        and all((out / name).exists() for name in receipt["outputs"])
        and machine.unchanged(receipt["used"])
    )


def _forget_others(out: Path, names: list[str], overwrite: bool) -> None:
    """Deal with the outputs of recordings that the study no longer has."""
    for path in set(out.glob(f"{STATE}/receipts/*.json")) - {receipt_file(out, n) for n in names}:
        receipt = read_receipt(path)
        if receipt["outputs"] and not overwrite:
            gone = receipt["row"]["recording"]
            print(f"{gone} has left the study. --overwrite removes its output.", file=sys.stderr)
        else:
            remove_outputs(out, receipt)
            path.unlink()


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
