"""A picture of one recording before and after cleaning."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.files import atomic
from blinkbench.core.recording import Recording
from blinkbench.report.style import PAGE_WIDTH, colour, house_style

_CHANNELS, _SECONDS = 4, 30


def draw_before_after(
    before: Recording, after: Floats, method: str, title: str, path: Path
) -> None:
    """Draw the blink channels and the most changed others, over the 30 s that changed most."""
    change = np.nan_to_num(before.data - after) ** 2
    rows = dict.fromkeys([*before.blink_channels, *np.argsort(-change.sum(axis=1))])
    shown = list(rows)[:_CHANNELS]
    length = min(before.n_samples, round(_SECONDS * before.sfreq))
    total = np.cumsum(np.r_[0, change[shown].sum(axis=0)])
    samples = np.argmax(total[length:] - total[:-length]) + np.arange(length)
    with house_style():
        size = PAGE_WIDTH, 0.8 + 1.1 * len(shown)
        figure, axes = plt.subplots(len(shown), sharex=True, figsize=size, squeeze=False)
        for row, axis in zip(shown, axes[:, 0], strict=True):
            traces = ("before", before.data, "0.7"), (f"after {method}", after, colour(method))
            for label, data, shade in traces:
                microvolts = data[row, samples] / MICROVOLT
                axis.plot(samples / before.sfreq, microvolts, color=shade, lw=0.6, label=label)
            axis.set_ylabel(f"{before.ch_names[row]}\n(µV)")
            axis.margins(x=0)
        axes[-1, 0].set_xlabel("Time (s)")
        figure.legend(handles=axes[0, 0].lines, loc="outside lower right", ncols=2)
        figure.suptitle(title, x=0.01, ha="left", color="0.35", wrap=True)
        with atomic(path) as temporary:
            figure.savefig(temporary)
        plt.close(figure)
