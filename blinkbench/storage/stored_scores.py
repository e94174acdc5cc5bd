"""How a scored run is stored between jobs."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from blinkbench.core.arrays import Floats
from blinkbench.execution.outcome import RealScores
from blinkbench.scoring.scores import Scores
from blinkbench.storage.archive import Record
from blinkbench.storage.records import real_arrays, real_scores


class Waveform(NamedTuple):
    """One `channel`'s `traces`: time in seconds, then input, truth and output in microvolts."""

    channel: str
    traces: Floats


@dataclass(frozen=True)
class ScoredRun:
    """A run's `key` and `row` in runs.csv, its case's blink-`affected` channels, and its scores.

    `by_seed` is the RRMSE with each seed, where the run was repeated.
    """

    key: dict[str, str]
    row: dict[str, Any]
    affected: list[str]
    scores: Scores | None
    excerpt: Waveform | None
    real: RealScores | None
    by_seed: list[float]

    @property
    def record(self) -> Record:
        facts: dict[str, Any] = {"key": self.key, "row": self.row, "affected": self.affected}
        facts["by_seed"], arrays = self.by_seed, real_arrays(self.real)
        if scores := self.scores:
            facts["scores"] = [scores.metrics, scores.windows, scores.channels]
            arrays["scores"] = scores.values
        if self.excerpt:
            facts["excerpt"], arrays["excerpt"] = self.excerpt
        return Record(facts, arrays)

    @classmethod
    def of(cls, record: Record) -> Self:
        facts, arrays = record.facts, record.arrays
        scores = excerpt = None
        if "scores" in arrays:
            metrics, windows, channels = facts["scores"]
            scores = Scores(metrics, windows, channels, arrays["scores"])
        if "excerpt" in arrays:
            excerpt = Waveform(facts["excerpt"], arrays["excerpt"])
        known = facts["key"], facts["row"], facts["affected"]
        return cls(*known, scores, excerpt, real_scores(record), facts["by_seed"])
