"""Stores arrays in less space, and gives them back bit for bit."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import zstandard

from blinkbench.core.arrays import Floats

_MOST_SOURCES = 6
_ROUNDING = 1e-9  # of the strongest source's power


def pack(array: np.ndarray) -> tuple[dict[str, Any], bytes]:
    """Return a header and compressed bytes. Each byte of a number is stored with its like."""
    header = {"dtype": array.dtype.str, "shape": array.shape, "stored": array.dtype.str}
    if array.dtype == np.float64:
        with np.errstate(over="ignore"):
            single = array.astype(np.float32)
        if np.array_equal(single, array):
            array, header["stored"] = single, single.dtype.str
    planes = np.ravel(array).view(np.uint8).reshape(-1, array.itemsize).T
    compressor = zstandard.ZstdCompressor(level=1)
    parts = [compressor.compress(plane.tobytes()) for plane in planes]
    return header | {"sizes": list(map(len, parts))}, b"".join(parts)


def unpack(header: Mapping[str, Any], content: bytes) -> np.ndarray:
    array = np.empty(header["shape"], header["stored"])
    planes = array.reshape(-1).view(np.uint8).reshape(-1, array.itemsize).T
    decompressor, start = zstandard.ZstdDecompressor(), 0
    for plane, size in zip(planes, header["sizes"], strict=True):
        plane[:] = np.frombuffer(decompressor.decompress(content[start : start + size]), np.uint8)
        start += size
    return array.astype(header["dtype"], copy=False)


def as_change(signals: Floats, base: Floats) -> dict[str, np.ndarray]:
    """Describe `signals` by their difference from `base`; both are (channels, samples).

    Most methods leave most samples alone, or remove a few sources. The difference is then those
    sources and, for each sample, the few steps of single precision that they do not explain.
    """
    signals, base = signals.astype(np.float32), base.astype(np.float32)
    if not signals.any():
        return {"whole": signals}
    removed = base.astype(float) - signals
    powers, axes = np.linalg.eigh(removed @ removed.T)
    patterns = axes[:, powers > _ROUNDING * powers[-1]]
    if patterns.shape[1] > min(_MOST_SOURCES, len(base) // 2):
        patterns = patterns[:, :0]
    sources = (patterns.T @ removed).astype(np.float32)
    steps = signals.view(np.int32) - _predicted(base, patterns, sources).view(np.int32)
    # The sign goes to the lowest bit, so that a small step has zeros in its upper bytes.
    return {"patterns": patterns, "sources": sources, "steps": (steps << 1) ^ (steps >> 31)}


def from_change(change: Mapping[str, np.ndarray], base: Floats) -> Floats:
    """Undo `as_change`."""
    if "whole" in change:
        return change["whole"]
    folded = change["steps"]
    steps = (folded.view(np.uint32) >> 1).view(np.int32) ^ -(folded & 1)
    predicted = _predicted(base.astype(np.float32), change["patterns"], change["sources"])
    return (predicted.view(np.int32) + steps).view(np.float32)


def _predicted(base: Floats, patterns: Floats, sources: Floats) -> Floats:
    # No matrix product: each processor rounds that in its own way, and another may read the file.
    for pattern, source in zip(patterns.T, sources, strict=True):
        base = base - pattern[:, None] * source
    return base.astype(np.float32, copy=False)
