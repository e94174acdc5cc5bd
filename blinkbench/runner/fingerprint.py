"""No list can name all that a user's method reads, so its output on a fixed recording tells."""

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from blinkbench.base import registry
from blinkbench.core.arrays import MICROVOLT
from blinkbench.core.files import package_folder
from blinkbench.runner.runner import Runner

_DECIMALS = 4  # of a microvolt


def fingerprint(
    name: str, variants: Sequence[Mapping[str, Any]], workdir: Path, **limits: Any
) -> list[str]:
    """Return a hash of the output for each of the `variants` of the parameters.

    Nothing is run for a method that ships with blinkbench, whose files are all known, or for one
    that has yet to be trained.
    """
    declared = registry.describe_method(name)
    is_shipped = declared["built_in"] and any(package_folder("published").glob(f"*/entries/{name}"))
    runnable = [params for params in variants if params.get("model") or not declared["trained"]]
    if is_shipped or declared["error"] or not runnable:
        return []
    from blinkbench.preprocessing.usable import UsableEEG
    from blinkbench.runner.conformance import Trial  # the simulator is slow to import

    recording, found = UsableEEG(Trial(name).raw).for_fitting(None), []
    with Runner(name, workdir.resolve(), quiet=True, **limits) as runner:
        for params in runnable:
            outcome = runner.run(recording, {"seed": 0, **params})
            output = np.empty(0) if outcome.output is None else outcome.output / MICROVOLT
            state = hashlib.sha256(output.round(_DECIMALS).tobytes()).hexdigest()
            found.append(f"{outcome.status} {state}")
    return found
