"""The step that cleans one recording of a study, and the receipt that it leaves.

A recording's files appear only when all are complete.
"""

import os
import shutil
import traceback
from contextlib import suppress
from pathlib import Path
from typing import Any, TypedDict

import mne

from blinkbench.base import registry
from blinkbench.cleaning.one_file import Cleaning, clean_file
from blinkbench.core.errors import BlinkbenchError, InputError, describe, hearing_warnings
from blinkbench.core.files import read_json, write_json
from blinkbench.core.hashes import digest, file_hash
from blinkbench.core.outputs import hashes_in, make_room, move_in
from blinkbench.datasets.local import CLEANED, LocalData

STATE = CLEANED  # the folder, within the output, in which the workflow runs
FORMAT = 1


class Receipt(TypedDict):
    """The `row` of ``quality.csv``, and the hash of each of the `outputs`.

    `key` is a hash of its files and settings, and `used` the key of the code that cleaned it.
    """

    format: int
    key: str
    used: Any
    outputs: dict[str, str]
    row: dict[str, Any]


def receipt_file(out: Path, recording: str) -> Path:
    return out / STATE / "receipts" / f"{digest(recording)}.json"


def read_receipt(path: Path) -> Receipt:
    """A missing or damaged one vouches for nothing."""
    blank = Receipt(format=FORMAT, key="", used=None, outputs={}, row={})
    with suppress(OSError, ValueError, TypeError):
        return blank | read_json(path)
    return blank


def write_receipt(out: Path, receipt: Receipt) -> None:
    write_json(receipt_file(out, receipt["row"]["recording"]), receipt)


def edited_outputs(out: Path, receipt: Receipt) -> list[str]:
    """Return the outputs that are there, and not as they were written."""
    return [n for n, was in receipt["outputs"].items() if file_hash(out / n) not in (was, "")]


def run_clean_files(
    *, recording: str, output: str, key: str, out: str, overwrite: bool, **shared: Any
) -> None:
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
