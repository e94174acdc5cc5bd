"""The figures of a leaderboard, each drawn from a table that is saved beside it."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from blinkbench.core.channels import standard_positions
from blinkbench.leaderboard import validation
from blinkbench.leaderboard.files import read_table
from blinkbench.leaderboard.results import Results
from blinkbench.report import tables, wording
from blinkbench.report.columns import KEPT_TITLES, TITLES
from blinkbench.report.newcomers import newcomers
from blinkbench.viz import plots, style

WAVEFORMS = "waveforms-"
_FEWEST_CHANNELS_FOR_A_MAP = 8
_AXES = TITLES | {
    "delay": "Delay of the stream (s)",
    "seconds": "Time per case (s)",
    "r_blink": "R in blink epochs (blink left)",
    "r_non_blink": "R in non-blink epochs (EEG kept)",
    "true": "True error in blinks",
    "estimated": "Estimated error",
}
# By the first word of a figure's name: its title, and how to read it.
_CAPTIONS = {
    "evoked": ("Blinks removed against response kept", "Lower right is better."),
    "delay": ("Error against delay", "Lower left is better."),
    "responses": (
        "The injected responses",
        "The median share that is kept, with its 95% interval. The line at 1 is ideal.",
    ),
    "average": (
        "Bias and noise of the average",
        "Left is better. A line without a dot is a bias that cannot be told from noise.",
    ),
    "estimator": ("Estimated against true error", "On the line, the estimate is exact."),
    "disagreement": (
        "Mixtures against whole recordings",
        "Of two methods with the same RRMSE, the higher one does worse on whole recordings.",
    ),
    "removal": (
        "Removal against preservation",
        "Lower left is better: blinks removed, and the EEG between them left alone.",
    ),
    "time": ("Accuracy against time", "Lower left is better. Fitting and applying, on one core."),
    "untouched": (
        "Untouched recordings",
        "These have no ground truth and get no rank. R is the share of the input left on the "
        "blink-affected channels; upper left is better, but a blink epoch also holds EEG, so its "
        "ideal R is above 0.",
    ),
    "subjects": (
        "Error per subject",
        "One dot per subject; the bar is their mean. An estimate under zero has no dot.",
    ),
    "topographies": (
        "Where the error lies",
        "Mean RRMSE per channel, over the mixtures on which the method ran.",
    ),
    "losses": (
        "Where it loses most",
        "A channel near the eyes, before and after. On real blinks it is the worst of them.",
    ),
    "waveforms": ("Before and after", ""),
}


class Drawing(NamedTuple):
    """A figure before it is drawn: ``plot(table, *arguments)``."""

    name: str
    plot: Callable[..., Figure]
    table: pd.DataFrame
    arguments: tuple[Any, ...]
    conditions: Sequence[str] = ()  # whose subjects it shows, if not those of all


Drawn = Iterator[Drawing]


def caption_of(name: str) -> tuple[str, str]:
    return _CAPTIONS[name.partition("-")[0]]


def alt_text(picture: Path) -> str:
    """Say what a figure shows to someone who cannot see it, from the table beside it."""
    title, table = caption_of(picture.stem)[0], read_table(picture.with_suffix(".csv"))
    if "panel" in table:
        spans = [
            f"{panel} runs from {_extremes(rows.set_index('method')['value'])}."
            for panel, rows in table.dropna(subset="value").groupby("panel", sort=False)
        ]
    else:  # only a scatter plot has such columns
        spans = [
            f"{_AXES[name]} runs from {_extremes(table.set_index('method')[name])}."
            for name in table.columns.intersection(list(_AXES))
        ]
    count = wording.counted(table["method"].nunique(), "method")
    return " ".join([f"{title}, for {count}.", *spans])


def _extremes(values: pd.Series) -> str:
    return f"{values.min():z.2f} for {values.idxmin()} to {values.max():z.2f} for {values.idxmax()}"


def draw_all(results: Results, folder: Path, only: Sequence[str] | None = None) -> dict[str, Path]:
    """Draw each figure that the results allow into `folder`; return its PNG by name."""
    folder.mkdir(parents=True, exist_ok=True)
    pictures = {}
    with style.house_style():
        for kind in (
            _subjects,
            _trade_offs,
            _responses,
            _estimator,
            _topographies,
            _waveforms,
            _losses,
        ):
            for name, plot, table, arguments, conditions in kind(results):
                if only is None or name in only:
                    data = wording.data_label(results, conditions)
                    pictures[name] = style.save(plot(table, *arguments), table, folder, name, data)
    return pictures


def _subjects(results: Results) -> Drawn:
    order = results.leaderboard["method"].tolist()
    parts = [
        results.by_subject("rrmse", [name])[order].melt(ignore_index=False).assign(condition=name)
        for name in [*results.contaminated, *results.conditions("blink-free")]
    ]
    for name in results.real_conditions:
        squares = results.real_by_subject("squared_error", name)[order]
        parts.append((squares[squares > 0] ** 0.5).melt(ignore_index=False).assign(condition=name))
    if parts:
        table = pd.concat(parts).dropna().reset_index()
        yield Drawing(
            "subjects", plots.strips, table, ("RRMSE",), list(table["condition"].unique())
        )


def _trade_offs(results: Results) -> Drawn:
    real, mixed = results.real_conditions[:1], results.contaminated
    marked = [newcomer.method for newcomer in newcomers(results)]
    for name, x, y, conditions in (
        ("evoked", "erp_kept", "real_error", real),
        ("delay", "delay", "real_error", real),
        ("disagreement", "score", "real_error", [*real, *mixed]),
        ("removal", "damage_between", "score", mixed),
        ("time", "seconds", "score", mixed),
        ("untouched", "r_blink", "r_non_blink", results.conditions("untouched")),
    ):
        table = results.leaderboard.reindex(columns=["method", x, y]).dropna()
        if len(table):
            arguments = x, y, (_AXES[x], _AXES[y]), x == "seconds", marked
            yield Drawing(name, plots.labelled_scatter, table, arguments, conditions)


def _responses(results: Results) -> Drawn:
    real = results.real_conditions[:1]
    if not real:
        return
    board = tables.in_real_order(results)
    titles = {name: title for name, title in KEPT_TITLES.items() if name in board}
    table = plots.long_intervals(board, titles)
    if len(table):
        yield Drawing("responses", plots.intervals, table, (1.0,), real)
    titles = {"bias": "Bias (µV)", "noise": "Noise (µV)", "trials_lost": "Share of trials lost"}
    table = plots.long_intervals(tables.averages(results), titles)
    if len(table):
        yield Drawing("average", plots.intervals, table, (0.0,), real)


def _estimator(results: Results) -> Drawn:
    for condition, table in validation.validate(results).dropna().groupby("condition"):
        labels = f"{_AXES['true']} ({condition})", _AXES["estimated"]
        name, arguments = f"estimator-{condition}", ("true", "estimated", labels)
        yield Drawing(name, plots.against_identity, table, arguments, [str(condition)])


def _topographies(results: Results) -> Drawn:
    if not results.contaminated:
        return
    wanted = [
        ("metric", "==", "rrmse"),
        ("window", "==", "whole"),
        ("condition", "in", results.contaminated),
    ]
    scores = pd.read_parquet(results.folder / "scores.parquet", filters=wanted)
    for dataset, rows in scores.groupby("dataset"):
        subjects = rows.groupby(["method", "channel", "subject"])["value"].mean()
        table = subjects.groupby(["method", "channel"]).mean().unstack()
        placed = np.isfinite(standard_positions(list(table.columns))).all(axis=1)
        table = table.loc[:, placed].reindex(results.leaderboard["method"]).dropna()
        if len(table) and placed.sum() >= _FEWEST_CHANNELS_FOR_A_MAP:
            long = table.stack().rename("value").reset_index()
            name, arguments = f"topographies-{dataset}", (f"RRMSE, {dataset}", 1.0)
            yield Drawing(name, plots.topographies, long, arguments, results.contaminated)


def _waveforms(results: Results) -> Drawn:
    runs = results.runs[~results.runs["condition"].isin(results.real["condition"])]
    if not len(first := runs.groupby("condition")[["dataset", "case"]].first()):
        return
    wanted = [("case", "in", list(first["case"]))]
    excerpts = pd.read_parquet(results.folder / "waveforms.parquet", filters=wanted).merge(first)
    for method in results.leaderboard["method"]:
        table = excerpts[excerpts["method"] == method]
        if len(table):
            yield Drawing(WAVEFORMS + method, plots.waveforms, table, (method,))


def _losses(results: Results) -> Drawn:
    for number, (method, _, losses, condition) in enumerate(newcomers(results), 1):
        if len(losses):
            wanted = [("method", "==", method), ("condition", "==", condition)]
            excerpts = pd.read_parquet(results.folder / "waveforms.parquet", filters=wanted)
            table = losses[["dataset", "subject"]].merge(excerpts)
            if len(table):
                yield Drawing(f"losses-{number}", plots.waveforms, table, (method,), [condition])
