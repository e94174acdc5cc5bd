"""From the samples that a method saw, without BAD spans, back to the user's own."""

from dataclasses import dataclass

import numpy as np

from blinkbench.core.arrays import Mask


@dataclass(frozen=True, eq=False)
class Cut:
    """Which samples of a recording at `sfreq` Hz were `kept` for the method, (samples,)."""

    kept: Mask
    sfreq: float

    def undo(self, name: str, values: np.ndarray) -> np.ndarray:
        """Return the diagnostic `name` as it counts on the whole recording.

        "peaks" holds samples, and "times" seconds. In any other, an axis as long as the kept
        samples is filled up with False or 0, or with -1 if it holds labels.
        """
        if self.kept.all() or not len(places := np.flatnonzero(self.kept)):
            return values
        if name == "peaks" and values.dtype.kind in "iu":
            return places.take(values, mode="clip")
        if name == "times":
            seen = np.rint(values * self.sfreq).astype(int).clip(0, len(places) - 1)
            return values + (places[seen] - seen) / self.sfreq
        if len(places) not in values.shape:
            return values
        axis = values.shape.index(len(places))
        along = np.moveaxis(values, axis, 0)
        filler = -1 if values.dtype.kind == "i" else 0
        whole = np.full((len(self.kept), *along.shape[1:]), filler, values.dtype)
        whole[self.kept] = along
        return np.moveaxis(whole, 0, axis)
