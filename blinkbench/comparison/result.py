"""The table and the verdict of one comparison."""

import textwrap
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.comparison.excerpt import Excerpt
from blinkbench.core.files import write_table, write_text
from blinkbench.core.outputs import drafting
from blinkbench.leaderboard import statistics
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.report import verdict, wording
from blinkbench.report.advice import gentlest
from blinkbench.runner.outcome import FAILED, WITHOUT_EVENTS, Outcome, RealScores
from blinkbench.scoring.tables import KEPT

_COLUMNS = [
    *("method", "real_error", "real_damage", "erp_kept", "real_error_sd", "real_damage_sd"),
    *("seconds", "calls", "fidelity", "status", "reason", "warnings", *KEPT[1:]),
]


class Comparison:
    """What `compare` found. Printing it gives the table and the verdict.

    Attributes
    ----------
    leaderboard : One row per method: the ranked ones, best first, and then the controls.
    best : The name of the method with the lowest error or, among those that this recording cannot
        tell from it, of the one that keeps most of an evoked response. None if no method is known
        to do better than none.
    alike : The others that are tied for the lowest error.
    """

    def __init__(
        self, excerpt: Excerpt, outcomes: Mapping[str, Outcome], declared: Mapping[str, Any]
    ) -> None:
        self._excerpt, self._outcomes, self._declared = excerpt, outcomes, declared
        self._scores = {name: one.real for name, one in outcomes.items() if one.real}
        rows = [
            {"method": name, "fidelity": declared[name]["fidelity"], **one.row, **_row(one.real)}
            for name, one in outcomes.items()
        ]
        board = pd.DataFrame(rows, columns=_COLUMNS)
        control, blind = (
            board["fidelity"] == "control",
            board["method"].str.endswith(WITHOUT_EVENTS),
        )
        self._errors = errors = Ranking(
            pd.DataFrame({name: [one.squared_error.mean()] for name, one in self._scores.items()}),
            board["method"][~control & ~blind].tolist(),
            noise=pd.DataFrame({name: [one.noise] for name, one in self._scores.items()}),
        )
        board.insert(0, "rank", board["method"].map(errors.ranks).astype("Int64"))
        board["real_error"] = board["method"].map(errors.values)
        board.loc[board["real_error"].isna(), "real_error_sd"] = np.nan
        own = board["method"].str.removesuffix(WITHOUT_EVENTS)
        order = np.lexsort([blind, own, own.map(errors.values), control])
        self.leaderboard = board.iloc[order].reset_index(drop=True)
        self._by_name = self.leaderboard.set_index("method")
        self._ranked = self._by_name.loc[errors.order]

    @property
    def best(self) -> str | None:
        if not self._tied:
            return None
        return gentlest(self._tied, self._by_name["real_error"], self._by_name["erp_kept"])

    @property
    def alike(self) -> list[str]:
        return [method for method in self._tied if method != self.best]

    @cached_property
    def _tied(self) -> list[str]:
        """The first, and all that it is not ahead of with each surrogate and by Wilcoxon's test."""
        if not (self._ranked["real_error"] < self._by_name.loc[BASELINE, "real_error"]).any():
            return []
        best = self._ranked.index[0]
        by_blink = pd.DataFrame({m: s.error_by_blink.mean(axis=0) for m, s in self._scores.items()})
        tests = statistics.pairwise(by_blink, [(best, other) for other in self._ranked.index[1:]])
        ahead = (tests["p_holm"] < statistics.LEVEL) & (tests["effect_size"] < 0)
        errors = {name: scores.squared_error for name, scores in self._scores.items()}
        return [best] + [
            other
            for other, by_test in zip(tests["method_b"], ahead, strict=True)
            if not (by_test and (errors[best] < errors[other]).all())
        ]

    def save(self, folder: str | Path) -> Path:
        """Write ``leaderboard.csv`` and ``report.html`` into `folder`, and return the page."""
        from blinkbench.comparison.page import render

        texts = self._data(), list(self._verdict()), list(self._problems())
        page = render(self.leaderboard, self._declared, self._excerpt, self._outcomes, *texts)
        with drafting(Path(folder), "compare") as draft:
            write_table(draft / "leaderboard.csv", self.leaderboard)
            write_text(draft / "report.html", page)
        return Path(folder, "report.html")

    def __repr__(self) -> str:
        from blinkbench.comparison.page import cells, legend

        table = cells(self.leaderboard, self._declared).to_string(index=False, justify="right")
        ending = "\n".join([*self._problems(), *self._verdict()])
        return "\n\n".join(
            [self._data(), table, textwrap.fill(legend(self.leaderboard), 100), ending]
        )

    def _data(self) -> str:
        recording, found, start, stop = self._excerpt
        where = ", ".join(recording.ch_names[row] for row in recording.blink_channels)
        return (
            f"{recording.n_channels} EEG channels, from {start:.0f} to {stop:.0f} s, at "
            f"{recording.sfreq:g} Hz, with {len(found.blinks)} blinks at {where.rstrip('.')}. "
            f"{found.unscored(start)}"
        ).rstrip()

    def _verdict(self) -> Iterator[str]:
        errors, unknown = self._by_name["real_error"], self._errors.undetermined
        if best := self.best:
            yield from self._leaders(best)
        elif BASELINE in unknown or len(unknown.index.intersection(list(self._errors.eligible))):
            yield "This recording cannot say which method is best."
        else:
            yield "No method had a lower error than no cleaning at all."
        yield from verdict.undetermined(self._errors)
        if best and self._by_name.loc[errors.idxmin(), "fidelity"] == "control":
            yield f"The control {errors.idxmin()} does better still, so trust no method here."

    def _leaders(self, best: str) -> Iterator[str]:
        errors, leaders = self._by_name["real_error"], self._tied
        yield verdict.leading("During blinks", errors, leaders)
        yield verdict.kept(self._by_name, leaders)
        if not self.alike and len(self._ranked) > 1:
            yield "It beats all others in each estimate, and in a test over the blinks (p < 0.05)."
        if best != leaders[0]:
            yield f"Of these, take {best}, since it keeps more of the response than {leaders[0]}."
        yield from (wording.OURS.format(m) for m in leaders if wording.is_own(self._declared[m]))

    def _problems(self) -> Iterator[str]:
        for name, outcome in self._outcomes.items():
            if name.endswith(WITHOUT_EVENTS) and outcome.status not in FAILED:
                continue  # its method has said the same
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
        **dict(zip(KEPT, scores.kept.mean(axis=0), strict=True)),
        "real_error_sd": np.sqrt(scores.squared_error.clip(0)).std(ddof=1),
        "real_damage_sd": scores.damage.std(ddof=1),
    }
