"""A picture of one recording before and after cleaning."""

import textwrap
from pathlib import Path

import numpy as np
from matplotlib import rc_context

from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.files import atomic
from blinkbench.core.recording import Recording
from blinkbench.viz.style import PAGE_WIDTH, canvas, colour, house_style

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
    old, new = (data[shown][:, samples] / MICROVOLT for data in (before.data, after))
    level = np.median(np.nan_to_num(old), axis=1, keepdims=True)
    step = np.ptp(np.nan_to_num(old - level), axis=1).max() or 1
    places, times = -step * np.arange(len(shown))[:, None], samples / before.sfreq
    with house_style(), rc_context({"figure.constrained_layout.use": False}):
        figure = canvas((PAGE_WIDTH, 1.1 + 0.9 * len(shown)), left=0.7, bottom=0.6, top=0.45)
        ax, traces = figure.subplots(), {"before": old, f"after {method}": new}
        for (label, data), shade in zip(traces.items(), ("0.7", colour(method)), strict=True):
            ax.plot(times, (data - level + places).T, color=shade, lw=0.6)[0].set_label(label)
        ax.set_yticks(places[:, 0], [before.ch_names[row] for row in shown])
        ax.set(xlabel=f"Time (s); the rows are {step:.0f} µV apart", xmargin=0, ymargin=0.01)
        figure.legend(loc="lower right", ncols=2)
        figure.suptitle(textwrap.fill(title, 120), x=0.01, ha="left", color="0.35")
        with atomic(path) as temporary:
            figure.savefig(temporary, dpi=130)
