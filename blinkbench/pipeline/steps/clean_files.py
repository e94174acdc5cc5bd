"""Cleans one recording of a study. Its files appear only when all are complete."""

import os
import shutil
import traceback
from pathlib import Path
from typing import Any

import mne

from blinkbench.base import registry
from blinkbench.cleaning.one_file import clean_file
from blinkbench.cleaning.settings import Cleaning
from blinkbench.core.errors import BlinkbenchError, InputError, describe, hearing_warnings
from blinkbench.core.hashes import digest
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


def run(*, recording: str, output: str, key: str, out: str, overwrite: bool, **shared: Any) -> None:
    """Clean a `recording` into `output`, or note in its receipt why that failed."""
    folder = Path(out)
    data, how = LocalData.model_validate(shared["data"]), Cleaning(**shared["cleaning"])
    mne.set_log_level("error")
    os.chdir(shared["caller"])
    registry.use_workdir(Path(shared["workdir"]))
    row = {"recording": recording, "status": "failed"}
    receipt = read_receipt(receipt_file(folder, recording)) | {"key": "", "row": row}
    draft = folder / STATE / "drafts" / digest(recording)
    shutil.rmtree(draft, ignore_errors=True)
    with hearing_warnings() as said:
        try:
            if not overwrite:
                _check_untouched(folder, receipt, output)
            facts = _clean(data, how, recording, output, draft)
            made = hashes_in(draft)
            made[output] = made.pop(output)  # the header comes last
            make_room(folder, receipt["outputs"], made)
            receipt |= {"key": key, "used": shared["code"]}
            receipt["outputs"] = {n: state for n, state in made.items() if _is_own(n, data)}
            write_receipt(folder, receipt)  # first, so that a later run knows these for its own
            move_in(draft, folder, made)
            row |= facts | {"status": "ok", "reason": ""}
        except Exception as error:
            if not isinstance(error, BlinkbenchError):
                traceback.print_exc()
            row["reason"] = describe(error)
    row["warnings"] = " ".join(said)
    if row.get("flag") == "" and not all(said.values()):
        row["flag"] = row["warnings"]
    write_receipt(folder, receipt)
    shutil.rmtree(draft, ignore_errors=True)


def _check_untouched(out: Path, receipt: Receipt, output: str) -> None:
    if edited := edited_outputs(out, receipt):
        raise InputError(f"{edited[0]} was changed by hand. Pass --overwrite to replace it.")
    if output not in receipt["outputs"] and (out / output).exists():
        raise InputError(f"{output} exists. Pass --overwrite to replace it.")


def _clean(
    data: LocalData, how: Cleaning, recording: str, output: str, draft: Path
) -> dict[str, Any]:
    picture = f"figures/{recording}.png"
    facts = clean_file(
        data.folder / recording,
        draft / output,
        how,
        data,
        rename=data.rename,
        plot=draft / picture,
        as_derivative=data.is_bids,
    )
    return facts | {"output": output, "picture": picture}


def _is_own(name: str, data: LocalData) -> bool:
    """In BIDS, a session's recordings share the positions of its electrodes."""
    return not (
        data.is_bids and name.endswith(("electrodes.tsv", "electrodes.json", "system.json"))
    )
