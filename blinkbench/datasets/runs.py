"""What a reader gives the benchmark, and how one is found."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from blinkbench.core.errors import unknown
from blinkbench.datasets.manifest import Manifest

if TYPE_CHECKING:
    import mne

Role = Literal["clean", "blinks", "paired-input", "paired-truth", "trials"]


@dataclass(frozen=True)
class Run:
    """One recording, with named, typed channels in volts. A BAD span lies at every join in it.

    Attributes
    ----------
    roles : What it can serve as. The ground truth is cut from "clean" runs, in the order given.
        The first "blinks" run with enough blinks donates them, and is also scored untouched. A
        "paired-input" comes with its own "paired-truth". "trials" are all of a session's, as
        recorded, for a paper's own protocol.
    """

    raw: "mne.io.BaseRaw"
    roles: tuple[Role, ...]


def read_runs(manifest: Manifest, subject: str, folder: Path) -> Iterator[Run]:
    """Read the runs of one subject, one at a time, from the dataset's cache `folder`."""
    from blinkbench.datasets.readers import READERS  # which import this module, and MNE

    if manifest.reader not in READERS:
        raise unknown("reader", manifest.reader, READERS)
    return READERS[manifest.reader](manifest, subject, folder)
