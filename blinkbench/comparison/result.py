"""The table and the verdict of one comparison."""

import textwrap
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.comparison.excerpt import Excerpt
from blinkbench.core.files import write_table, write_text
from blinkbench.core.registry import BASELINE
from blinkbench.execution.outcome import FAILED, Outcome, RealScores
from blinkbench.ranking import statistics
from blinkbench.ranking.standing import Standing
from blinkbench.report.advice import LEAST_KEPT
from blinkbench.report.verdict import OURS

_COLUMNS = [
    *("method", "real_error", "real_damage", "erp_kept", "real_error_sd", "real_damage_sd"),
    *("seconds", "calls", "fidelity", "status", "reason", "warnings"),
]


class Comparison:
    """What `compare` found. Printing it gives the table and the verdict.

    Attributes
    ----------
    leaderboard : One row per method: the ranked ones, best first, and then the controls.
    best : The name of the method with the lowest error, or None if no method did better than none.
    alike : The other methods that this recording cannot tell from the best.
    """

    def __init__(
        self, excerpt: Excerpt, outcomes: Mapping[str, Outcome], declared: Mapping[str, Any]
    ) -> None:
        self._excerpt, self._outcomes = excerpt, outcomes
        self._scores = {name: one.real for name, one in outcomes.items() if one.real}
        rows = [
            {"method": name, "fidelity": declared[name]["fidelity"], **one.row, **_row(one.real)}
            for name, one in outcomes.items()
        ]
        board = pd.DataFrame(rows, columns=_COLUMNS)
        control = board["fidelity"] == "control"
        by_twin = pd.DataFrame({name: one.squared_error for name, one in self._scores.items()})
        standing = Standing(by_twin, board["method"][~control].tolist(), squared=True)
        board.insert(0, "rank", board["method"].map(standing.ranks).astype("Int64"))
        board["real_error"] = board["method"].map(standing.columns["value"])
        order = np.lexsort([board["method"].map(standing.means), control])
        self.leaderboard = board.iloc[order].reset_index(drop=True)
        self._by_name = self.leaderboard.set_index("method")
        self._ranked = self._by_name[self._by_name["rank"].notna()]

    @property
    def best(self) -> str | None:
        helping = self._ranked["real_error"] < self._by_name.loc[BASELINE, "real_error"]
        return self._ranked.index[0] if helping.any() else None

    @cached_property
    def alike(self) -> list[str]:
        """The best must be ahead with every twin, and by Wilcoxon's test over the blinks."""
        if (best := self.best) is None:
            return []
        by_blink = pd.DataFrame({m: s.error_by_blink.mean(axis=0) for m, s in self._scores.items()})
        tests = statistics.pairwise(by_blink, [(best, other) for other in self._ranked.index[1:]])
        ahead = (tests["p_holm"] < statistics.LEVEL) & (tests["effect_size"] < 0)
        errors = {name: scores.squared_error for name, scores in self._scores.items()}
        return [
            other
            for other, by_test in zip(tests["method_b"], ahead, strict=True)
            if not (by_test and (errors[best] < errors[other]).all())
        ]

    def save(self, folder: str | Path) -> Path:
        """Write ``leaderboard.csv`` and ``report.html`` into `folder`, and return the page."""
        from blinkbench.comparison.page import render

        write_table(Path(folder, "leaderboard.csv"), self.leaderboard)
        texts = self._data(), list(self._verdict()), list(self._problems())
        page = render(self.leaderboard, self._excerpt, self._outcomes, *texts)
        write_text(path := Path(folder, "report.html"), page)
        return path

    def __repr__(self) -> str:
        from blinkbench.comparison.page import LEGEND, cells

        table = cells(self.leaderboard).to_string(index=False, justify="right")
        ending = "\n".join([*self._problems(), *self._verdict()])
        return "\n\n".join([self._data(), table, textwrap.fill(LEGEND, 100), ending])

    def _data(self) -> str:
        recording, found, start, stop = self._excerpt
        where = ", ".join(recording.ch_names[row] for row in recording.blink_channels)
        return (
            f"{recording.n_channels} EEG channels, from {start:.0f} to {stop:.0f} s, at "
            f"{recording.sfreq:g} Hz, with {len(found.blinks)} blinks at {where.rstrip('.')}."
        )

    def _verdict(self) -> Iterator[str]:
        if (best := self.best) is None:
            yield "No method had a lower error than no cleaning at all."
            return
        errors, kept = self._by_name["real_error"], self._ranked["erp_kept"]
        yield (
            f"{best} has the lowest error during blinks: {errors[best]:.2f}, against "
            f"{errors[BASELINE]:.2f} without cleaning."
        )
        if self.alike:
            yield f"On this recording it cannot be told apart from {', '.join(self.alike)}."
        elif len(self._ranked) > 1:
            yield "It beats all others in each estimate, and in a test over the blinks (p < 0.05)."
        if self._by_name.loc[best, "fidelity"] == "ours":
            yield OURS.format(best)
        if kept[best] < LEAST_KEPT:
            safe = kept.index[(kept >= LEAST_KEPT) & (errors[kept.index] < errors[BASELINE])]
            other = (
                f" For evoked responses, {safe[0]} keeps {kept[safe[0]]:.0%}." if len(safe) else ""
            )
            yield f"It keeps only {kept[best]:.0%} of a response just before a blink.{other}"
        if errors.idxmin() not in self._ranked.index:
            yield f"The control {errors.idxmin()} does better still, so trust no method here."

    def _problems(self) -> Iterator[str]:
        for name, outcome in self._outcomes.items():
            if outcome.status in FAILED:
                yield f"WARNING: {name} failed. {outcome.reason}"
            elif outcome.status == "skipped":
                yield f"Skipped: {outcome.reason}"
            elif outcome.warnings:
                yield f"Note on {name}: {outcome.warnings}"


def _row(scores: RealScores | None) -> dict[str, float]:
    if scores is None:
        return {"seconds": np.nan}
    return {
        "real_damage": scores.damage.mean(),
        "erp_kept": float(scores.erp_kept),
        "real_error_sd": np.sqrt(scores.squared_error.clip(0)).std(ddof=1),
        "real_damage_sd": scores.damage.std(ddof=1),
    }
