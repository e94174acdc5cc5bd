"""How Snakemake learns of a job's key, and of damage to its outputs.

Each job takes an empty file that is named by its key, so a new key is a new input. It leaves a
receipt with its outputs' hashes, and without that it is run again.
"""

import shutil
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from blinkbench.core.errors import InputError
from blinkbench.core.files import locked, read_json, write_json
from blinkbench.pipeline.keys import hash_of, key_of

if TYPE_CHECKING:
    from blinkbench.pipeline.plan import Plan

RECEIPT = "receipt.json"
_PATIENCE_SECONDS = 2  # for the lock of a run that has just been killed

Keys = dict[str, dict[str, str]]  # by suite and job


def job_name(step: str, batch: str = "", method: str = "", suite: str = "") -> str:
    """Return a name that is unique within a `suite`, such as ``eegmmidb-1/clean-armbr``."""
    return (batch and f"{batch}/") + step + (method and f"-{method}")


def keys_of(plans: Mapping[str, "Plan"], cores: int) -> Keys:
    """Return the key of every job, in the work directory. This runs the user's methods once."""
    from blinkbench.runner.fingerprint import fingerprint

    def ask(asked: dict[str, Any]) -> list[str]:
        return fingerprint(workdir=Path(), **asked)

    keys: Keys = {}
    for suite, plan in plans.items():
        with ThreadPoolExecutor(cores) as pool:
            outputs = dict(zip(plan["asked"], pool.map(ask, plan["asked"].values()), strict=True))
        keys[suite] = {}
        for name, job in plan["jobs"].items():
            step, _, label = name.rpartition("/")[2].partition("-")
            keys[suite][name] = key_of(step, job, outputs.get(label) if step == "clean" else None)
    return keys


def new_key(file: Path) -> None:
    """Make a key's `file`. An earlier one must go, or returning to it would rerun nothing."""
    for earlier in file.parent.iterdir():
        if earlier.is_file():
            earlier.unlink()
    file.touch()


def is_done(folder: Path, key: str) -> bool:
    """Whether the job of `folder` has run with `key`. One before it may still be due."""
    return (folder / f"key-{key}").exists() and (folder / RECEIPT).exists()


def write_receipt(receipt: Path, outputs: Iterable[str]) -> None:
    write_json(receipt, {name: hash_of(Path(name)) for name in outputs})


def discard_if_damaged(receipt: Path) -> None:
    """Snakemake itself knows whether an output that is missing is needed."""
    with suppress(OSError, ValueError, AttributeError):
        left = [
            (Path(name), was) for name, was in read_json(receipt).items() if Path(name).exists()
        ]
        if all(hash_of(path) == was for path, was in left):
            return
    receipt.unlink(missing_ok=True)


@contextmanager
def claimed(folder: Path, advice: str = ", or give this one its own --workdir") -> Iterator[None]:
    """Keep a `folder` to one run at a time, and clear up after dead runs.

    Snakemake's own lock outlives a run that is killed, and is switched off.
    """
    with ExitStack() as stack:
        try:
            stack.enter_context(locked(folder / ".lock", _PATIENCE_SECONDS))
        except TimeoutError:
            where = folder.absolute().parent
            raise InputError(f"Another run is using {where}. Wait for it to end{advice}.") from None
        for leftover in folder.glob("**/.*.partial"):
            shutil.rmtree(leftover, ignore_errors=True)
        yield
