"""The control that knows the truth, and so is computed here and is no method."""

from typing import Any

import numpy as np

from blinkbench.arrays import Floats
from blinkbench.dsp.subspace import principal_axes
from blinkbench.registry import ORACLE

DECLARATION: dict[str, Any] = {
    "name": ORACLE,
    "description": "The best fixed spatial filter, fitted to the truth.",
    "citation": "",
    "fidelity": "control",
    "caveat": "",
    "uses": ["truth"],
    "parameters": {},
    "error": "",
}


def oracle_spatial(mixture: Floats, truth: Floats) -> Floats:
    """Return M @ mixture for the matrix M that brings it nearest to `truth` in least squares."""
    energies, axes = principal_axes(mixture @ mixture.T)
    sources = (axes / np.sqrt(energies)).T @ mixture
    return mixture - (mixture - truth) @ sources.T @ sources
