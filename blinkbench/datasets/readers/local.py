"""One of the user's own files, which may give both the truth and the blinks."""

from blinkbench.core.channels import find_cap, sites
from blinkbench.core.errors import InputError
from blinkbench.datasets.local import LocalData
from blinkbench.datasets.readers._signals import without_filler
from blinkbench.datasets.runs import Run
from blinkbench.io.reading import read_source
from blinkbench.preprocessing.raw import layout_of, measured_positions
from blinkbench.preprocessing.steps import preprocess


def read_file(data: LocalData, path: str) -> Run:
    raw = read_source(data.folder / path, data, data.rename).raw
    names = layout_of(raw).ch_names
    if not (any(sites(names)) or find_cap(names)) and measured_positions(raw, names) is None:
        raise InputError(
            f"No channel of {path} ({', '.join(names[:3])}, ...) has the name of a 10-05 site or "
            "a position. Give them with the key 'rename' or 'montage' of a manifest."
        )
    preprocess(without_filler(raw), band=None)
    return Run(raw, ("clean", "blinks"))
