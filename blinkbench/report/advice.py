"""Answers "which method should I use?" for each of four needs, with the evidence."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd

from blinkbench.ranking.results import Results
from blinkbench.report.wording import counted, is_simulated

LEAST_KEPT = 0.9
_KEPT_STEP = 0.05
_FEW_CHANNELS = 8
_TIMES_REAL_TIME = 100


class Answer(NamedTuple):
    """`method` is empty if the board cannot say; `beside` sets ours against the best published."""

    need: str
    method: str
    evidence: str
    beside: str = ""


class _Yardstick(NamedTuple):
    """A `column` of the board in which lower is better, and the `conditions` that it rests on."""

    column: str
    words: str
    conditions: list[str]


def answers(results: Results) -> list[Answer]:
    """Return nothing for simulated EEG, on which no choice should rest."""
    if is_simulated(results):
        return []
    board = results.leaderboard.set_index("method")
    board = board[board[["rank", "real_error_rank"]].notna().any(axis=1)]
    return [need(results, board) for need in (_evoked, _spectra, _few_channels, _little_time)]


def sentences(results: Results) -> list[str]:
    return [
        " ".join(filter(None, [f"{need}:", method and f"{method}.", evidence, beside]))
        for need, method, evidence, beside in answers(results)
    ]


def _evoked(results: Results, board: pd.DataFrame) -> Answer:
    need = "For evoked responses"
    if not results.conditions("real"):
        return Answer(need, "", "This suite has no condition of real blinks, which measures that.")
    # If no method keeps that much, the bar falls in steps until one does.
    least = min(LEAST_KEPT, np.floor(board["erp_kept"].max() / _KEPT_STEP) * _KEPT_STEP)
    return _choose(
        need,
        results,
        board,
        _main(results),
        board["erp_kept"] >= least,
        f"keep {least:.0%} of a response planted just before each blink",
        lambda method: f", keeps {board.loc[method, 'erp_kept']:.0%}",
    )


def _spectra(results: Results, board: pd.DataFrame) -> Answer:
    need = "For spectra"
    if "spectral_error" not in board or not results.contaminated:
        return Answer(need, "", "That takes mixtures and the metric spectral_error.")
    words = "error of the 1-30 Hz spectrum on mixtures, in dB"
    ranked = board[board["rank"].notna()]
    return _choose(need, results, ranked, _Yardstick("spectral_error", words, results.contaminated))


def _few_channels(results: Results, board: pd.DataFrame) -> Answer:
    need, counts = "With few channels", results.cases.groupby("condition")["n_channels"].max()
    others = [
        _Yardstick(f"real_error:{name}", "error during real blinks", [name])
        for name in results.conditions("real")[1:]
    ]
    for column, words, conditions in (_main(results), *others):
        if (most := counts[conditions].max()) <= _FEW_CHANNELS:
            words += f" on {counted(int(most), 'channel')}"
            return _choose(need, results, board, _Yardstick(column, words, conditions))
    return Answer(need, "", "Not measured here; see the boards muse-cueing and single-channel.")


def _little_time(results: Results, board: pd.DataFrame) -> Answer:
    yardstick, runs = _main(results), results.runs
    runs = runs[(runs["status"] == "ok") & runs["condition"].isin(yardstick.conditions)]
    timed = runs.merge(results.cases, on=["dataset", "case"], suffixes=("", "_recorded"))
    speed = (timed["seconds_recorded"] / timed["seconds"]).groupby(timed["method"]).median()
    return _choose(
        "With little time",
        results,
        board,
        yardstick,
        speed.reindex(board.index) >= _TIMES_REAL_TIME,
        f"ran {_TIMES_REAL_TIME} times faster than real time",
        lambda method: f", {speed[method]:.0f} times real time",
    )


def _main(results: Results) -> _Yardstick:
    if real := results.conditions("real"):
        return _Yardstick("real_error", "error during real blinks", real[:1])
    return _Yardstick("score", "error on mixtures", results.contaminated)


def _choose(
    need: str,
    results: Results,
    board: pd.DataFrame,
    yardstick: _Yardstick,
    fit: pd.Series | None = None,
    demand: str = "",
    detail: Callable[[str], str] = lambda method: "",
) -> Answer:
    """Choose the best of the methods that are `fit`, which the words of `demand` describe."""
    values = board[yardstick.column].dropna().sort_values(kind="stable")
    candidates = values.index if fit is None else values.index[fit[values.index]]
    if candidates.empty:
        return Answer(need, "", f"None of the ranked methods {demand or 'was measured'}.")
    runs = results.runs[results.runs["condition"].isin(yardstick.conditions)]
    people = counted(len(runs[["dataset", "subject"]].drop_duplicates()), "subject")
    among = f", among the methods that {demand}" if demand else ""
    ours = board["fidelity"] == "ours"
    shown = {
        "Best published": candidates[~ours[candidates]][:1],
        "Ours": values.index[ours[values.index]][:1],
    }
    beside = [
        f"{title}: {method} ({values[method]:.2f}{detail(method)})."
        for title, methods in shown.items()
        for method in methods
    ]
    letters = "letters" if yardstick.column == "score" else f"{yardstick.column}_letters"
    if letters in board:
        own = set(board.loc[candidates[0], letters])
        alike = [m for m in candidates[1:] if own & set(board.loc[m, letters])]
        if alike:
            named = ", ".join(alike) if len(alike) <= 3 else f"{len(alike)} others"
            beside.append(f"The tests cannot separate the choice from {named}.")
    evidence = f"Lowest {yardstick.words} ({people}){among}."
    return Answer(need, candidates[0], evidence, " ".join(beside))
