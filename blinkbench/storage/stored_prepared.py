"""How a prepared recording, or the reason that there is none, is read back."""

from blinkbench.cases.prepare import Prepared
from blinkbench.core.errors import InputError
from blinkbench.storage.archive import Entry


def as_prepared(entry: Entry) -> Prepared:
    if "reason" in entry.facts:
        raise InputError(entry.facts["reason"])
    return Prepared(entry.recording, entry.arrays["good"], tuple(entry.facts["roles"]))
