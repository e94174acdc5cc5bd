"""Cleans some recordings of a study. A recording's files appear only when all are complete."""

import os
import shutil
import traceback
from contextlib import chdir
from pathlib import Path
from typing import Any

import mne
from threadpoolctl import threadpool_limits

from blinkbench.base import registry
from blinkbench.cleaning.one_file import clean_file
from blinkbench.cleaning.settings import Cleaning
from blinkbench.core.errors import BlinkbenchError, InputError, describe, hearing_warnings
from blinkbench.core.outputs import hashes_in, make_room, move_in
from blinkbench.datasets.local import LocalData
from blinkbench.pipeline.study_records import (
    STATE,
    Receipt,
    edited_outputs,
    read_receipt,
    receipt_file,
    write_receipt,
)

_ENDED = "The process ended while this file was cleaned. It may have run out of memory."


def run(*, files: list[Any], folders: dict[str, str], run: str, **settings: Any) -> None:
    """Each of the `files` has its `recording`, `output`, `key` and `inputs`."""
    out, workdir = Path(folders["out"]), Path(folders["workdir"])
    data, how = LocalData.model_validate(settings["data"]), Cleaning(**settings["cleaning"])
    mne.set_log_level("error")
    threadpool_limits(1)
    os.chdir(folders["caller"])
    registry.use_workdir(workdir)
    for file in files:
        row = {"recording": file["recording"], "status": "failed", "reason": _ENDED}
        receipt = read_receipt(receipt_file(out, file["recording"]))
        receipt |= {"run": run, "key": "", "row": row}
        write_receipt(out, receipt)
        draft = out / STATE / "drafts" / f"{run}-{os.getpid()}"
        with hearing_warnings() as said:
            try:
                if not settings["overwrite"]:
                    with chdir(out / STATE):  # where the hashes of large files are kept
                        _check_untouched(out, receipt, file["output"])
                facts = _clean(data, how, file, draft)
                made = hashes_in(draft)
                made[file["output"]] = made.pop(file["output"])  # the header comes last
                make_room(out, receipt["outputs"], made)
                receipt |= {"key": file["key"], "used": settings["code"]}
                receipt["outputs"] = {n: state for n, state in made.items() if _is_own(n, data)}
                write_receipt(out, receipt)  # first, so that a later run knows these for its own
                move_in(draft, out, made)
                row |= facts | {"status": "ok", "reason": ""}
            except Exception as error:
                if not isinstance(error, BlinkbenchError):
                    traceback.print_exc()
                row["reason"] = describe(error)
                if receipt["outputs"] and (out / file["output"]).exists():
                    row["reason"] += " Its earlier output is kept, and may be out of date."
        row["warnings"] = " ".join(said)
        if row.get("flag") == "" and not all(said.values()):
            row["flag"] = row["warnings"]
        write_receipt(out, receipt)
        shutil.rmtree(draft, ignore_errors=True)


def _check_untouched(out: Path, receipt: Receipt, output: str) -> None:
    if edited := edited_outputs(out, receipt):
        raise InputError(f"{edited[0]} was changed by hand. Pass --overwrite to replace it.")
    if output not in receipt["outputs"] and (out / output).exists():
        raise InputError(f"{output} exists. Pass --overwrite to replace it.")


def _clean(data: LocalData, how: Cleaning, file: Any, draft: Path) -> dict[str, Any]:
    picture = f"figures/{file['recording']}.png"
    facts = clean_file(
        data.folder / file["recording"],
        draft / file["output"],
        how,
        data,
        rename=data.rename,
        plot=draft / picture,
        as_derivative=data.is_bids,
    )
    return facts | {"output": file["output"], "picture": picture}


def _is_own(name: str, data: LocalData) -> bool:
    """In BIDS, a session's recordings share the positions of its electrodes."""
    return not (
        data.is_bids and name.endswith(("electrodes.tsv", "electrodes.json", "system.json"))
    )
