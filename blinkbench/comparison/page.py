"""A comparison as a table of text, and as a page with waveforms."""

import io
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from blinkbench.base.registry import BASELINE
from blinkbench.comparison.excerpt import Excerpt
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.intervals import centred
from blinkbench.report import wording
from blinkbench.report.boards import NO_EVENTS
from blinkbench.report.html import embed, fill
from blinkbench.report.measures import KEPT_TITLES, SHARE, TITLES, definitions
from blinkbench.report.tables import number
from blinkbench.runner.outcome import WITHOUT_EVENTS, Outcome
from blinkbench.viz import plots, style

_SECONDS_SHOWN = 8
_SPREAD = ("real_error", "real_damage")

_LEGEND = definitions([TITLES[name] for name in (*_SPREAD, *KEPT_TITLES)]) + (
    "The number after +/- is the standard deviation of three estimates. Controls are "
    "trivial methods, shown for comparison, and have no rank."
)


def legend(board: pd.DataFrame) -> str:
    has_blind_rows = board["method"].str.endswith(WITHOUT_EVENTS).any()
    return f"{_LEGEND} {NO_EVENTS}".rstrip() if has_blind_rows else _LEGEND


def cells(board: pd.DataFrame, declared: Mapping[str, Any]) -> pd.DataFrame:
    board = board[board["status"] == "ok"]

    def with_spread(column: str) -> pd.Series:
        mean, spread = (board[name].map(number, form=".2f") for name in (column, f"{column}_sd"))
        return (mean + " +/- " + spread).where(mean != "", "undetermined")

    return pd.DataFrame(
        {
            "Rank": board["rank"].astype(float).map(number, form=".0f"),
            "Method": board["method"],
            **{TITLES[name]: with_spread(name) for name in _SPREAD},
            **{title: board[name].map(number, form=SHARE) for name, title in KEPT_TITLES.items()},
            "Time (s)": board["seconds"].map(number, form=".2f"),
            "Fidelity": [wording.fidelity(declared[method]) for method in board["method"]],
        }
    )


def render(
    board: pd.DataFrame,
    declared: Mapping[str, Any],
    excerpt: Excerpt,
    outcomes: Mapping[str, Outcome],
    data: str,
    verdict: list[str],
    problems: list[str],
) -> str:
    outputs = {m: out for m in board["method"] if (out := outcomes[m].output) is not None}
    outputs.pop(BASELINE)
    labels = TITLES["erp_kept"], TITLES["real_error"]
    with style.house_style():
        known = board[board["real_error"].notna()]
        evoked = _picture(plots.labelled_scatter(known, "erp_kept", "real_error", labels))
        responses = _picture(plots.intervals(plots.long_intervals(board, KEPT_TITLES), 1))
        waveforms = [_picture(_waveforms(excerpt, outputs, row)) for row in _rows_shown(excerpt)]
    return fill(
        Path(__file__).with_name("page.html.jinja"),
        cells=cells(board, declared),
        legend=legend(board),
        data=data,
        verdict=verdict,
        problems=problems,
        evoked=evoked,
        responses=responses,
        waveforms=waveforms,
    )


def _rows_shown(excerpt: Excerpt) -> list[int]:
    """Return a blink channel, and the channel on which blinks stand out least."""
    data = excerpt.recording.data
    prominence = np.abs(data[:, excerpt.found.blinks.peaks].mean(axis=1)) / data.std(axis=1)
    return list(dict.fromkeys([excerpt.recording.blink_channels[0], int(prominence.argmin())]))


def _waveforms(excerpt: Excerpt, outputs: Mapping[str, Floats], row: int) -> Figure:
    """Draw each output over the input, around a blink of median size, on one scale."""
    recording, peaks = excerpt.recording, excerpt.found.blinks.peaks
    typical = peaks[np.argsort(np.abs(recording.frontal[peaks]))[len(peaks) // 2]]
    samples = np.r_[centred(typical, round(_SECONDS_SHOWN * recording.sfreq), recording.n_samples)]
    times, given = samples / recording.sfreq, recording.data[row, samples] / MICROVOLT
    cleaned = {method: output[row, samples] / MICROVOLT for method, output in outputs.items()}
    return plots.each_output(f"{recording.ch_names[row]}, in the excerpt", times, given, cleaned)


def _picture(figure: Figure) -> str:
    figure.savefig(content := io.BytesIO(), format="png", pil_kwargs={"compress_level": 3})
    return embed(content.getvalue())
