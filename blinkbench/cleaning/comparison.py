"""One comparison: a leaderboard of one recording, on which the blinks are tested."""

import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.cases.segmentation import Segmentation
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.files import write_table, write_text
from blinkbench.core.intervals import centred
from blinkbench.core.outputs import drafting
from blinkbench.core.recording import Recording
from blinkbench.leaderboard import statistics
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.report import document, page, tables, verdict, wording
from blinkbench.report.columns import KEPT_TITLES, TITLES, cells
from blinkbench.report.document import Block, Group, Heading, Picture, Table, Text
from blinkbench.runner.outcome import FAILED, WITHOUT_EVENTS, Outcome, RealScores
from blinkbench.scoring.records import KEPT
from blinkbench.viz import plots, style

_COLUMNS = [
    *("method", "real_error", "real_damage", "erp_kept", "real_error_sd", "real_damage_sd"),
    *("seconds", "calls", "fidelity", "status", "reason", "warnings", *KEPT[1:]),
]
_SECONDS_SHOWN = 8
_LEGEND = "SD is that of three estimates. Controls are trivial methods, and have no rank."
_WAVEFORMS = (
    "The recording is light grey. The first picture shows a channel with large blinks, and the "
    "second one with hardly any, which a method should leave alone."
)


class Excerpt(NamedTuple):
    """Filtered EEG without BAD spans, cut from `start` to `stop` seconds, and its blinks."""

    recording: Recording
    found: Segmentation
    start: float
    stop: float


@dataclass(frozen=True)
class _ByBlink(Ranking):
    """The first is ahead of another if it is so with each surrogate, and by a test over blinks."""

    scores: Mapping[str, RealScores] = field(default_factory=dict)
    too_few = ""

    @cached_property
    def separated(self) -> dict[tuple[str, str], bool]:
        first, *others = self.order
        blinks = pd.DataFrame(
            {m: one.error_by_blink.mean(axis=0) for m, one in self.scores.items()}
        )
        tests = statistics.pairwise(blinks, [(first, other) for other in others])
        ahead = tests[(tests["p_holm"] < statistics.LEVEL) & (tests["effect_size"] < 0)]
        errors = {name: one.squared_error for name, one in self.scores.items()}
        return {(first, m): True for m in ahead["method_b"] if (errors[first] < errors[m]).all()}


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
        scores = {name: one.real for name, one in outcomes.items() if one.real}
        facts = [
            {"method": name, "fidelity": declared[name]["fidelity"], **one.row, **_row(one.real)}
            for name, one in outcomes.items()
        ]
        rows = pd.DataFrame(facts, columns=_COLUMNS)
        names, is_control = rows["method"], rows["fidelity"] == "control"
        is_blind, own = names.str.endswith(WITHOUT_EVENTS), names.str.removesuffix(WITHOUT_EVENTS)
        self._errors = errors = _ByBlink(
            pd.DataFrame({name: [one.squared_error.mean()] for name, one in scores.items()}),
            names[~is_control & ~is_blind].tolist(),
            noise=pd.DataFrame({name: [one.noise] for name, one in scores.items()}),
            scores=scores,
        )
        rows.insert(0, "rank", names.map(errors.ranks).astype("Int64"))
        rows["real_error"] = names.map(errors.values)
        rows.loc[rows["real_error"].isna(), "real_error_sd"] = np.nan
        order = np.lexsort([is_blind, own, own.map(errors.values), is_control])
        self.leaderboard = rows.iloc[order].reset_index(drop=True)
        self.best, self.alike = errors.choice(rows.set_index("method")["erp_kept"], errors.order)

    def save(self, folder: str | Path) -> Path:
        """Write ``leaderboard.csv`` and ``report.html`` into `folder`, and return the page."""
        data, table, problems, findings = self._blocks()
        with style.house_style():
            evoked, responses, *waveforms = self._pictures()
        blocks = [
            *(Heading("Which method should I use on this recording?", 1), data),
            Group([evoked, Group([findings], "verdict")], "opening"),
            *(table, problems, Text([page.LIMITS], "small"), responses),
            *(Heading("Before and after"), Text([_WAVEFORMS], "small"), Group(waveforms, "pair")),
        ]
        with drafting(Path(folder), "compare") as draft:
            write_table(draft / "leaderboard.csv", self.leaderboard)
            write_text(draft / "report.html", document.html("compare", blocks))
        return Path(folder, "report.html")

    def __repr__(self) -> str:
        return document.terminal(self._blocks())

    def _blocks(self) -> list[Block]:
        recording, found, start, stop = self._excerpt
        where = ", ".join(recording.ch_names[row] for row in recording.blink_channels)
        data = (
            f"{recording.n_channels} EEG channels, from {start:.0f} to {stop:.0f} s, at "
            f"{recording.sfreq:g} Hz, with {len(found.blinks)} blinks at {where.rstrip('.')}. "
            f"{found.unscored(start)}"
        )
        rows = self.leaderboard.query("status == 'ok'")
        rows["real_error"] = rows["real_error"].astype(object).fillna("undetermined")
        rows["fidelity"] = [wording.fidelity(self._declared[name]) for name in rows["method"]]
        errors = "real_error", "real_error_sd", "real_damage", "real_damage_sd"
        shown = cells(rows, ["rank", "method", *errors, *KEPT, "seconds", "fidelity"])
        styles = ["control" if kind == "control" else "" for kind in rows["fidelity"]]
        return [
            Text([data.rstrip()], "small"),
            Table("real", "", shown, tables.real_legend(shown) + _LEGEND, styles),
            Text(list(self._problems()), "list"),
            Text(list(self._verdict()), "list"),
        ]

    def _verdict(self) -> Iterator[str]:
        errors, rows = self._errors, self.leaderboard.set_index("method").assign(uses="")
        if not self.best and errors.undetermined.index.isin([BASELINE, *errors.eligible]).any():
            yield "This recording cannot say which method is best."
        elif not self.best:
            yield "No method had a lower error than no cleaning at all."
        yield from verdict.findings("During blinks", errors, rows)
        if self.best and self.best != (first := errors.order[0]):
            yield f"Take {self.best}, since it keeps more of the response than {first}."
        own = (name for name in errors.leaders if wording.is_own(self._declared[name]))
        yield from map(wording.OURS.format, own)

    def _problems(self) -> Iterator[str]:
        for name, outcome in self._outcomes.items():
            if outcome.status in FAILED:
                yield f"WARNING: {name} failed. {outcome.reason}"
            elif name.endswith(WITHOUT_EVENTS):
                continue  # its method has said the same
            elif outcome.status == "skipped":
                yield f"Skipped: {outcome.reason}"
            elif outcome.warnings:
                yield f"Note on {name}: {outcome.warnings}"

    def _pictures(self) -> Iterator[Picture]:
        """The waveforms are those around a blink of median size, on one scale."""
        rows, labels = self.leaderboard, (TITLES["erp_kept"], TITLES["real_error"])
        known = rows.dropna(subset="real_error")
        scatter = plots.labelled_scatter(known, "erp_kept", "real_error", labels)
        yield _picture(scatter, *page.caption_of("evoked"))
        shares = plots.intervals(plots.long_intervals(rows, KEPT_TITLES), 1)
        yield _picture(shares, "Three responses", "The line at 1 is ideal.")
        recording, peaks = self._excerpt.recording, self._excerpt.found.blinks.peaks
        typical = peaks[np.argsort(np.abs(recording.frontal[peaks]))[len(peaks) // 2]]
        length = round(_SECONDS_SHOWN * recording.sfreq)
        samples = np.r_[centred(typical, length, recording.n_samples)]
        prominence = np.abs(recording.data[:, peaks].mean(axis=1)) / recording.data.std(axis=1)
        for row in dict.fromkeys([recording.blink_channels[0], int(prominence.argmin())]):
            outputs: dict[str, Floats] = {}
            for name in rows["method"]:
                if (output := self._outcomes[name].output) is not None and name != BASELINE:
                    outputs[name] = output[row, samples] / MICROVOLT
            given, name = recording.data[row, samples] / MICROVOLT, recording.ch_names[row]
            yield _picture(plots.each_output(name, samples / recording.sfreq, given, outputs), name)


def _picture(figure: Any, title: str, caption: str = "") -> Picture:
    figure.savefig(content := io.BytesIO(), format="png", pil_kwargs={"compress_level": 3})
    return Picture(content.getvalue(), f"{title}, for each method", title, caption)


def _row(scores: RealScores | None) -> dict[str, float]:
    if scores is None:
        return {"seconds": np.nan}
    return {
        "real_damage": scores.damage.mean(),
        **dict(zip(KEPT, scores.kept.mean(axis=0), strict=True)),
        "real_error_sd": np.sqrt(scores.squared_error.clip(0)).std(ddof=1),
        "real_damage_sd": scores.damage.std(ddof=1),
    }
