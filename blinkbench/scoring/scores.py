"""Applies the metrics to one output, and averages them over groups of channels."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from blinkbench.base.metric import Curve, Metric
from blinkbench.cases.case import Case
from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask
from blinkbench.core.errors import BlinkbenchError, NeedsError, describe
from blinkbench.runner.outcome import Outcome

ARTIFACT_FREE = "artifact-free"  # the window of a mixture in which it equals its ground truth
_UNCHANGED = 1e-4

Pair = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Scores:
    """One run's `values`, (rows, channels), with the metric and the window of each row."""

    metrics: list[str]
    windows: list[str]
    channels: list[str]
    values: Floats

    def mean(
        self, if_undefined: Mapping[str, float], channels: Collection[str] | None = None
    ) -> tuple[Floats, Ints]:
        """Average each row over the `channels`, or over all.

        Nothing is dropped. A NaN counts as its metric's `if_undefined`, an infinity as itself, and
        the second array says how many of either went into each mean.
        """
        values = self.values[:, [channels is None or name in channels for name in self.channels]]
        stand_in = np.array([if_undefined[name.partition(":")[0]] for name in self.metrics])
        with np.errstate(invalid="ignore"):
            means = np.where(np.isnan(values), stand_in[:, None], values).mean(axis=1)
        return means, np.sum(~np.isfinite(values), axis=1)


def score_case(case: Case, outcome: Outcome, metrics: Iterable[Metric[Any]]) -> Scores:
    """Apply each metric that suits the case to the output of a run that went well."""
    pairs = _pairs(case, outcome)
    windows: dict[str, Mask | slice] = {"whole": slice(None)}
    windows |= {name: mask for name, mask in case.windows.items() if mask.any()}
    between = _artifact_free(case)
    cut: dict[tuple[str, str], Pair] = {}
    rows = []
    for metric in (metric for metric in metrics if metric.compares in pairs):
        own = windows | (between if metric.name == "rrmse" else {})
        for window in own if metric.windowed else ["whole"]:
            if (key := (metric.compares, window)) not in cut:
                reference, estimate = pairs[metric.compares]
                cut[key] = _within(reference, own[window]), _within(estimate, own[window])
            rows += [(name, window, values) for name, values in _evaluate(metric, cut[key], case)]
    channels = list(case.recording.ch_names)
    values = np.array([row[2] for row in rows], dtype=float).reshape(-1, len(channels))
    return Scores([row[0] for row in rows], [row[1] for row in rows], channels, values)


def is_idle(case: Case, outcome: Outcome) -> bool:
    """Whether a method returned a recording with blinks as it was."""
    if not case.n_blinks or outcome.output is None:
        return False
    given = case.recording.data
    return bool(np.abs(outcome.output - given).max() < _UNCHANGED * np.abs(given).max())


def _artifact_free(case: Case) -> dict[str, Mask]:
    """Return the window in which a mixture holds no artifact, if that comes to a second."""
    if case.truth is None or not case.n_blinks:
        return {}
    untouched = np.all(case.recording.data == case.truth, axis=0)
    return {ARTIFACT_FREE: untouched} if untouched.sum() >= case.recording.sfreq else {}


def _pairs(case: Case, outcome: Outcome) -> dict[str, Pair]:
    """Return the reference and the estimate, in microvolts, by what a metric `compares`."""
    given, cleaned = case.recording.data / MICROVOLT, np.asarray(outcome.output, float) / MICROVOLT
    pairs: dict[str, Pair] = {"input": (given, cleaned)}
    if case.truth is None:
        return pairs
    truth = case.truth / MICROVOLT
    pairs["truth"] = truth, cleaned
    if case.n_blinks:
        pairs["artifact"] = given - truth, given - cleaned
    # Marks made in fitting belong to the data that was fitted on.
    marked = None if case.training else outcome.diagnostics.get("mask")
    if marked is not None and marked.shape in (given.shape, given.shape[1:]):
        blink = case.windows.get("blink", np.False_)
        pairs["marks"] = np.broadcast_to(blink, given.shape), np.broadcast_to(marked, given.shape)
    return pairs


def _within(signals: np.ndarray, window: Mask | slice) -> np.ndarray:
    return signals if isinstance(window, slice) else signals.compress(window, axis=1)


def _evaluate(metric: Metric[Any], pair: Pair, case: Case) -> Iterator[tuple[str, Any]]:
    """Yield a name and a value per channel for each band or frequency of the metric."""
    marks = {"events": case.recording.events, "peaks": case.peaks}
    options: dict[str, Any] = {name: marks[name] for name in metric.takes_marks}
    if metric.takes_sfreq:
        options["sfreq"] = case.recording.sfreq
    variants: dict[str, dict[str, Any]] = {
        f"{metric.name}:{band[0]:g}-{band[1]:g}Hz": {"band": band} for band in metric.bands
    }
    for name, variant in (variants or {metric.name: {}}).items():
        try:
            reference, estimate = _own(metric, pair)
            result = metric(reference, estimate, **options, **variant)
        except NeedsError:
            if metric.takes_marks:  # without events or blinks there is nothing to measure
                continue
            result = np.full(len(pair[0]), np.nan)
        except Exception as error:
            raise BlinkbenchError(f"The metric {name} failed: {describe(error)}") from error
        if isinstance(result, Curve):
            names = [f"{name}:{frequency:.4g}Hz" for frequency in result.frequencies]
            yield from zip(names, result.values.T, strict=True)
        elif np.shape(result) == (len(pair[0]),):
            yield name, np.asarray(result, dtype=float)
        else:
            raise BlinkbenchError(
                f"The metric {name} must give one value per channel, not {np.shape(result)}."
            )


def _own(metric: Metric[Any], pair: Pair) -> Pair:
    """Copy the arrays for a user's metric, which might change them under the next one."""
    built_in = metric.function.__module__.startswith("blinkbench.metrics.")
    return pair if built_in else (pair[0].copy(), pair[1].copy())
