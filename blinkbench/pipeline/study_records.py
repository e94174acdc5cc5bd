"""What a cleaned study keeps of each recording, so that a later run can skip it."""

from contextlib import suppress
from pathlib import Path
from typing import Any, TypedDict

from blinkbench.core.files import read_json, write_json
from blinkbench.core.hashes import digest, file_hash
from blinkbench.datasets.local import CLEANED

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
