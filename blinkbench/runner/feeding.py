"""Hands a recording to a stream in another process, which never holds more than it has earned."""

import time
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from blinkbench.base.method import Method
from blinkbench.core.arrays import Floats
from blinkbench.core.recording import Recording
from blinkbench.runner.outcome import Outcome

CHUNK_SECONDS = 0.1


class Turn(NamedTuple):
    """A stream's `delay`, its `output` for the last chunk, and the processor `seconds` for it."""

    delay: float
    output: Floats
    seconds: float


def answer_chunks(
    method: Method, calibration: Recording, exchange: Callable[[Turn], Floats | None]
) -> Outcome:
    """The method's side. It declares its delay before it has seen the first chunk."""
    stream, count = method.stream(calibration), calibration.n_channels
    turn = Turn(stream.delay, np.empty((count, 0)), np.nan)
    while (chunk := exchange(turn)) is not None:
        started = time.process_time()
        output = stream.process(chunk)
        turn = Turn(stream.delay, output[:count], time.process_time() - started)
    return Outcome("ok")


class Feed:
    """The harness's side, which gives the next chunk only in return for the last one's output."""

    def __init__(self, recording: Recording) -> None:
        self._recording, self._turns = recording, list[Turn]()
        self._size = max(1, round(CHUNK_SECONDS * recording.sfreq))

    def __call__(self, turn: Turn) -> Floats | None:
        if not self._turns:
            self._lag = round(turn.delay * self._recording.sfreq)
            # The end is mirrored, to push out what the stream still holds.
            self._signals = np.pad(self._recording.signals, [(0, 0), (0, self._lag)], "reflect")
        start = len(self._turns) * self._size
        self._turns.append(turn)
        chunk = self._signals[:, start : start + self._size]
        return chunk.copy() if chunk.size else None

    def completed(self, outcome: Outcome) -> Outcome:
        """Add the output, with the declared delay taken out, and the times."""
        if outcome.status != "ok":
            return outcome
        output = np.hstack([turn.output for turn in self._turns])[:, self._lag :]
        median, p99 = np.percentile([1e3 * turn.seconds for turn in self._turns[1:]], [50, 99])
        timed = replace(outcome, delay=self._turns[0].delay, chunk_ms=median, chunk_ms_p99=p99)
        return timed.with_output(output)
