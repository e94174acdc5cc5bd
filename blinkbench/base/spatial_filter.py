"""A fitted spatial filter that can be saved, loaded and applied chunk by chunk."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Self, TypeVar

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.core.config import check_format
from blinkbench.core.errors import InputError, describe
from blinkbench.core.files import read_json, write_json
from blinkbench.preprocessing import epochs
from blinkbench.preprocessing.bad_segments import check_finite
from blinkbench.preprocessing.leads import fit_leads
from blinkbench.preprocessing.picking import check_matching
from blinkbench.preprocessing.raw import signals_of, view_of

if TYPE_CHECKING:
    import mne

FORMAT = 1
Signal = TypeVar("Signal", "mne.io.BaseRaw", "mne.BaseEpochs", np.ndarray)


@dataclass(frozen=True, eq=False)
class SpatialFilter:
    """Removes sources from each sample on its own: x - patterns weights' x.

    Attributes
    ----------
    ch_names : The channels, in the order of the rows.
    weights : (channels, sources), which extract the sources from the channels.
    patterns : (channels, sources), which project them back.
    """

    ch_names: tuple[str, ...]
    weights: Floats
    patterns: Floats

    def __post_init__(self) -> None:
        for matrix in (self.weights, self.patterns):
            if matrix.shape != (len(self.ch_names), self.weights.shape[-1]):
                raise InputError("weights and patterns must both be (channels, sources).")
            if not np.isfinite(matrix).all():
                raise InputError("weights and patterns must be finite.")

    def apply(self, chunk: Signal) -> Signal:
        """Clean a copy of a Raw or Epochs (matched by name), or of a (channels, samples) array."""
        if isinstance(chunk, np.ndarray):
            if chunk.ndim not in (1, 2) or len(chunk) != len(self.ch_names):
                raise InputError(
                    f"Expected the shape ({len(self.ch_names)}, samples), not {chunk.shape}."
                )
            removed = np.dot(self.patterns, self.weights.T @ chunk)
            return np.subtract(chunk, removed, out=removed)
        import mne

        if isinstance(chunk, mne.BaseEpochs):
            loaded = epochs.loaded(chunk)
            return epochs.like(loaded, self.apply(epochs.end_to_end(loaded)))
        view = view_of(chunk)
        check_matching(view, self.ch_names, view.leads)
        check_finite(view)
        result = chunk.copy()
        rows = [chunk.ch_names.index(name) for name in self.ch_names]
        at = rows if view.good.all() else np.ix_(rows, view.good)  # whole rows are much quicker
        signals = signals_of(result)
        given, leads = signals[at], fit_leads(view, self.ch_names)
        signals[at] = cleaned = self.apply(given)
        for name, removed in zip(leads.names, leads.removed(given, cleaned), strict=True):
            signals[chunk.ch_names.index(name), view.good] -= removed
        return result

    def save(self, path: str | PathLike[str], *, overwrite: bool = False) -> None:
        """Write the filter as JSON."""
        if Path(path).exists() and not overwrite:
            raise InputError(f"{path} exists. Pass overwrite=True to replace it.")
        content = {
            "format": FORMAT,
            "ch_names": self.ch_names,
            "weights": self.weights.tolist(),
            "patterns": self.patterns.tolist(),
        }
        write_json(Path(path), content)

    @classmethod
    def load(cls, path: str | PathLike[str]) -> Self:
        """Read a filter that `save` wrote."""
        try:
            content = read_json(Path(path))
            check_format(content["format"], FORMAT)
            return cls(
                tuple(content["ch_names"]),
                np.array(content["weights"], dtype=float),
                np.array(content["patterns"], dtype=float),
            )
        except (OSError, ValueError, LookupError, TypeError) as error:
            raise InputError(f"Cannot load a filter from {path}: {describe(error)}") from None
