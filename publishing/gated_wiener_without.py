"""A plug-in that shows what each step of gated-wiener is worth."""

from typing import Any
from unittest.mock import patch

import numpy as np

from blinkbench import Recording
from blinkbench.methods import gated_wiener as method
from blinkbench.methods.gated_wiener import averages, bands, ocular, timing

_REPLACEMENTS: dict[str, tuple[Any, str, Any]] = {
    "further-sources": (ocular, "_MOST_SOURCES", 1),
    "nearness": (ocular, "_near_eyes", lambda _: 1),
    "average": (ocular, "take_out_blink", lambda data, at: averages.take_out_blink(0 * data, at)),
    "departures": (ocular, "BANDS", []),
    "bands": (ocular, "BANDS", [bands.BANDS[0], bands.Subband(bands.DRIFT, bands.BANDS[-1].high)]),
    "gate": (timing.Timeline, "spread", lambda self, _: np.full(self.n_samples, 1e9)),
    "surprise": (ocular, "_UNEXPECTED_EXCESS", 1e30),
}


class GatedWienerWithout(method.GatedWiener):
    """gated-wiener with one step left out."""

    step: str = "average"

    def learn(self, recording: Recording) -> None:
        # Nothing is put back, because the process of a case ends with that case.
        patch.object(*_REPLACEMENTS[self.step]).start()
        super().learn(recording)
