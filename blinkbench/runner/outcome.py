"""How one method fared on one case."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, Self

import numpy as np

from blinkbench.core.arrays import Floats

Status = Literal["ok", "skipped", "failed", "timeout"]
FAILED = ("failed", "timeout")
NOT_PLANNED = "The suite does not run this method on this case."
REMOVES_NOTHING = "removes nothing"  # in a warning
WITHOUT_EVENTS = "+no-events"  # ends the name of a row whose method is given none
STREAM_COLUMNS = ["delay", "chunk_ms", "chunk_ms_p99"]  # of runs.csv, if it has streams


class RealScores(NamedTuple):
    """A method's scores on one recording's real blinks, each with a first axis of surrogates.

    Attributes
    ----------
    error_by_blink : (surrogates, blinks), each one's share of the squared error; may be negative.
        Blinks whose windows overlap count as one.
    damage : (surrogates,).
    kept : (surrogates, 4), the shares of the evoked, single-trial, induced and frontal response.
    validation : (surrogates, 2), the true squared error, and that estimated for the ground truth.
        Both are NaN unless the recording is a mixture.
    average : (surrogates, 2, 3, channels): over all trials and over those without a blink, the
        error of the averaged response and its noise in volts, and the number of trials.
    excerpt : (surrogates, 2, samples): the samples around the blink with the largest error, and the
        runs' mean output there on a blink channel, in which all that was added cancels.
    """

    error_by_blink: Floats
    damage: Floats
    kept: Floats
    validation: Floats
    average: Floats
    excerpt: Floats

    @property
    def squared_error(self) -> Floats:
        return self.error_by_blink.sum(axis=1)

    @property
    def noise(self) -> float:
        """The standard error of the mean `squared_error`, from how the blinks' shares vary."""
        shares = self.error_by_blink.mean(axis=0)
        return float(np.sqrt(len(shares)) * shares.std(ddof=1)) if len(shares) > 1 else 0.0


@dataclass(frozen=True)
class Outcome:
    """A run's row of runs.csv, and what it made.

    Attributes
    ----------
    calls : How often the method was run for this row; `seconds` is their mean.
    output : (channels, samples) in volts and single precision, if the status is "ok".
    diagnostics : The method's fitted arrays.
    random : Whether the method read its seed, or drew from a global generator.
    repeats : The outputs with further seeds.
    real : The scores of a case of real blinks, which has no `output`.
    delay : A stream's, in seconds.
    chunk_ms, chunk_ms_p99 : The median and the 99th percentile of its time for a chunk.
    """

    status: Status
    reason: str = ""
    seconds: float = 0.0
    memory_mb: float = 0.0
    warnings: str = ""
    calls: int = 1
    output: Floats | None = None
    diagnostics: Mapping[str, np.ndarray] = field(default_factory=dict)
    random: bool = False
    repeats: Sequence[Floats] = ()
    real: RealScores | None = None
    delay: float | None = None
    chunk_ms: float | None = None
    chunk_ms_p99: float | None = None

    @property
    def row(self) -> dict[str, Any]:
        names = ["status", "reason", "seconds", "memory_mb", "warnings", "calls"]
        if self.delay is not None:
            names += STREAM_COLUMNS
        return {name: getattr(self, name) for name in names}

    def with_output(self, output: Floats) -> Self:
        """Keep `output` in single precision, or fail if it does not fit."""
        with np.errstate(over="ignore"):
            single = output.astype(np.float32)
        if np.isfinite(single).all():
            return replace(self, output=single)
        return replace(self, status="failed", reason="It returned values too large to store.")


def combined(outcomes: Sequence[Outcome]) -> Outcome:
    """Return the first of several runs that went well, with the costs and warnings of all."""
    return replace(
        outcomes[0],
        seconds=sum(one.seconds for one in outcomes) / len(outcomes),
        memory_mb=max(one.memory_mb for one in outcomes),
        warnings=next((one.warnings for one in outcomes if one.warnings), ""),
        calls=len(outcomes),
    )
