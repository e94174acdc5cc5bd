"""The control that knows the ground truth, and so is computed here and is no method."""

import time
from typing import Any

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.core.recording import Recording
from blinkbench.dsp.subspace import principal_axes
from blinkbench.runner.outcome import Outcome

DECLARATION: dict[str, Any] = {
    "description": "The best fixed spatial filter, fitted to the ground truth.",
    "citation": "",
    "fidelity": "control",
    "caveats": [],
    "uses": ["truth"],
    "parameters": {},
    "error": "",
}


def oracle_spatial(mixture: Floats, truth: Floats) -> Floats:
    """Return M @ mixture for the matrix M that brings it nearest to `truth` in least squares."""
    energies, axes = principal_axes(mixture @ mixture.T)
    sources = (axes / np.sqrt(energies)).T @ mixture
    return mixture - (mixture - truth) @ sources.T @ sources


def oracle_outcome(recording: Recording, truth: Floats | None) -> Outcome:
    if truth is None:
        return Outcome("skipped", "A real recording has no ground truth.")
    started = time.process_time()
    output = oracle_spatial(recording.data, truth)
    return Outcome("ok", seconds=time.process_time() - started, output=output.astype(np.float32))
