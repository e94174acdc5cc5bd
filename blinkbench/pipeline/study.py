"""Cleans a study through the workflow, with one job for each recording."""

import logging
import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import chdir, nullcontext, suppress
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic_core import to_jsonable_python

from blinkbench.base import registry
from blinkbench.cleaning import study_files
from blinkbench.cleaning.one_file import Cleaning
from blinkbench.core.errors import InputError
from blinkbench.core.files import read_json, write_json
from blinkbench.core.hashes import digest, file_hash
from blinkbench.core.outputs import drafting
from blinkbench.datasets.local import LocalData, seen_from
from blinkbench.io.formats import WRITABLE, bids
from blinkbench.pipeline import engine
from blinkbench.pipeline.cache import claimed
from blinkbench.pipeline.keys import key_of, method_state
from blinkbench.pipeline.steps.study import (
    FORMAT,
    STATE,
    Receipt,
    edited_outputs,
    read_receipt,
    receipt_file,
)
from blinkbench.runner.fingerprint import fingerprint

logger = logging.getLogger("blinkbench")

_IDLE_MB, _TIMES_FILE_SIZE = 2000, 20
_ENDED = "The process ended before this file was cleaned. It may have run out of memory."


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
    folders = {"out": out, "workdir": workdir.resolve(), "caller": Path.cwd()}
    shared = {"code": code, "data": data, "cleaning": how, "overwrite": overwrite, **folders}
    is_dry, settings = engine.is_dry_run(extra), _settings(data, out, how)
    with nullcontext() if is_dry else claimed(out / STATE, advice=""):
        if not overwrite:
            _check_settings(out, settings, data)
        given = how.model_dump(mode="json")
        jobs = {digest(name): _job(name, outputs[name], data, given) for name in names}
        due = [name for name, job in jobs.items() if not _is_done(job, code, out, overwrite)]
        print(f"{len(due)} of {len(names)} recordings need cleaning.", file=sys.stderr)
        if is_dry:
            return None
        for name in due:
            _sign_of(out, name).unlink(missing_ok=True)
        with chdir(out / STATE):
            write_json(Path("settings.json"), {"format": FORMAT, **settings})
            write_json(Path("jobs.json"), to_jsonable_python({"shared": shared, "jobs": jobs}))
            words = engine.words("study.smk", Path("jobs.json"), cores, extra)
            try:
                engine.run(words, None if extra else Path("snakemake.log"), data.folder.name)
            except engine.Stopped as error:  # the report names the recordings that it left
                logger.warning("%s", error)
        rows = [_row(out, name) for name in names] + _former_rows(out, names)
        with drafting(out, "study", spare_edits=True) as draft:
            if data.is_bids:
                study_files.describe_derivative(draft, data.folder, how)
            return study_files.describe_study(draft, rows, how)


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
        if any(
            one["key"] == _job(one["row"]["recording"], "", data, how)["key"] for one in receipts
        ):
            was = now | was
    if differing := [key for key in now if key not in was or now[key] != was[key]]:
        key = differing[0]
        raise InputError(
            f"{out} was cleaned with other settings ({key}: {was.get(key, 'unknown')}). Choose "
            "another folder, or pass --overwrite."
        )


def _receipts(out: Path) -> list[Receipt]:
    return [read_receipt(path) for path in sorted((out / STATE).glob("receipts/*.json"))]


def _job(name: str, output: str, data: LocalData, how: dict[str, Any]) -> dict[str, Any]:
    """Its `key` is a hash of the recording's files, and of what is done to them."""
    inputs = [*data.parts(name), *bids.metadata_files(data.folder / name)]
    megabytes = sum(path.stat().st_size for path in inputs if path.is_file()) / 1e6
    return {
        "recording": name,
        "output": output,
        "key": digest([[(path.name, file_hash(path)) for path in inputs], _reading(data), how]),
        "mem_mb": round(_IDLE_MB + _TIMES_FILE_SIZE * megabytes),
    }


def _sign_of(out: Path, job: str) -> Path:
    """The file that a job leaves when it has ended. Snakemake runs those that lack it."""
    return out / STATE / "jobs" / f"{job}.done"


def _is_done(job: dict[str, Any], code: str, out: Path, overwrite: bool) -> bool:
    """Whether a recording was cleaned with its key, and its outputs are there."""
    receipt = read_receipt(receipt_file(out, job["recording"]))
    if (receipt["key"], receipt["used"], receipt["row"].get("status")) != (job["key"], code, "ok"):
        return False
    sign = _sign_of(out, digest(job["recording"]))
    if not all(path.exists() for path in [sign, *map(out.joinpath, receipt["outputs"])]):
        return False
    edited = edited_outputs(out, receipt)
    if edited and not overwrite:
        logger.warning("%s has changed since it was written. --overwrite redoes it.", edited[0])
    return not (edited and overwrite)


def _row(out: Path, name: str) -> dict[str, Any]:
    receipt = read_receipt(receipt_file(out, name))
    row = receipt["row"]
    if not _sign_of(out, digest(name)).exists():
        row = {"recording": name, "status": "failed", "reason": _ENDED}
    if row["status"] == "failed" and _has_output(out, receipt):
        row["reason"] += " Its earlier output is kept, and may be out of date."
    return row


def _has_output(out: Path, receipt: Receipt) -> bool:
    return any((out / name).exists() for name in list(receipt["outputs"])[-1:])


def _former_rows(out: Path, names: list[str]) -> list[dict[str, Any]]:
    """Return the rows of recordings that the study no longer has, and whose outputs are there."""
    rows = []
    for receipt in _receipts(out):
        if _has_output(out, receipt) and receipt["row"]["recording"] not in names:
            reason = "It is no longer in the study. Its output is kept, until you delete it."
            rows.append(receipt["row"] | {"status": study_files.KEPT, "flag": "", "reason": reason})
    return rows
