"""The rows that one run adds to each of the long tables."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from blinkbench.base import registry
from blinkbench.cases.case import Case
from blinkbench.core.arrays import MICROVOLT, Floats, Ints
from blinkbench.runner.outcome import Outcome, RealScores
from blinkbench.scoring.real_blinks import shown_row
from blinkbench.scoring.scores import Scores

RUN_KEYS = ["dataset", "subject", "case", "condition", "method"]
KEPT = ("erp_kept", "single_trial_kept", "induced_kept", "frontal_kept")
REAL_COLUMNS = [
    *("twin", "squared_error", "real_damage", "erp_kept", "true_squared_error"),
    *(
        "single_trial_kept",
        "induced_kept",
        "frontal_kept",
        "squared_error_noise",
        "floor_squared_error",
    ),
]
ALL_TRIALS, BLINK_FREE_TRIALS = "all", "blink-free"
REPEAT_COLUMNS = ["repeat", "rrmse"]

Key = Mapping[str, str]  # a run's value of each of RUN_KEYS

_WAVEFORM_SECONDS = 8


def _schema(*text: str, **numbers: pa.DataType) -> pa.Schema:
    return pa.schema(dict.fromkeys([*RUN_KEYS, *text], pa.large_string()) | numbers)


_TRACES = ("time", "input", "truth", "output")
SCORES = _schema("metric", "channel", "window", value=pa.float64())
SUMMARY = _schema("metric", "region", "window", value=pa.float64(), undefined=pa.int64())
ERP = _schema("trials", "channel", error=pa.float32(), noise=pa.float32(), n_trials=pa.int64())
WAVEFORMS = _schema("channel", **dict.fromkeys(_TRACES, pa.float64()))


def scores_table(key: Key, scores: Scores) -> pa.Table:
    """Return the rows of scores.parquet."""
    rows, channels = np.indices(scores.values.shape).reshape(2, -1)
    return _table(
        key,
        SCORES,
        metric=_text(scores.metrics).take(rows),
        channel=_text(scores.channels).take(channels),
        window=_text(scores.windows).take(rows),
        value=scores.values.ravel(),
    )


def summary_table(
    key: Key, scores: Scores, affected: Sequence[str], if_undefined: Mapping[str, float]
) -> pa.Table:
    """Return the rows of summary.parquet: means over all, the `affected` and the other channels."""
    regions = {
        "all": set(scores.channels),
        "blink-affected": set(affected),
        "less-affected": set(scores.channels) - set(affected),
    }
    rows: list[tuple[str, str, str, float, int]] = []
    for region, channels in regions.items():
        if channels:
            means, undefined = scores.mean(if_undefined, channels)
            means = means.astype(np.float32).astype(float)  # as precise as the outputs are
            names = [region] * len(means)
            rows += zip(scores.metrics, names, scores.windows, means, undefined, strict=True)
    columns = zip(*sorted(rows), strict=True)
    return _table(key, SUMMARY, **dict(zip(SUMMARY.names[len(RUN_KEYS) :], columns, strict=True)))


def waveform_table(key: Key, case: Case, output: Floats) -> pa.Table:
    """Return the rows of waveforms.parquet: a blink channel, from a second before a blink."""
    recording = case.recording
    first_blink = np.argmax(case.windows.get("blink", [True]))
    start = max(0, int(first_blink - recording.sfreq))
    samples = np.arange(recording.n_samples)[start:][: round(_WAVEFORM_SECONDS * recording.sfreq)]
    return _traces(key, case, samples, output[shown_row(recording), samples])


def worst_blink_table(key: Key, case: Case, real: RealScores) -> pa.Table:
    """Return the same for real blinks, around the one with the largest error."""
    samples, output = real.excerpt[0]
    return _traces(key, case, samples.astype(int), output)


def _traces(key: Key, case: Case, samples: Ints, output: Floats) -> pa.Table:
    recording, row = case.recording, shown_row(case.recording)
    truth = np.full(len(samples), np.nan) if case.truth is None else case.truth[row, samples]
    signals = np.array([recording.data[row, samples], truth, output]) / MICROVOLT
    traces = dict(zip(_TRACES, [samples / recording.sfreq, *signals], strict=True))
    return _table(key, WAVEFORMS, channel=[recording.ch_names[row]] * len(samples), **traces)


def real_rows(key: Key, outcome: Outcome) -> list[list[Any]]:
    """Return the rows of real.csv, one per surrogate."""
    if not (real := outcome.real):
        return []
    surrogates = zip(real.squared_error, real.damage, real.kept, real.validation, strict=True)
    return [
        [*key.values(), surrogate, error, damage, evoked, true, *others, real.noise, floor]
        for surrogate, (error, damage, (evoked, *others), (true, floor)) in enumerate(surrogates, 1)
    ]


def erp_table(key: Key, channels: Sequence[str], real: RealScores) -> pa.Table:
    """Return the rows of erp.parquet, averaged over the surrogates."""
    error, noise, count = real.average.mean(axis=0).swapaxes(0, 1).reshape(3, -1)
    return _table(
        key,
        ERP,
        trials=np.repeat([ALL_TRIALS, BLINK_FREE_TRIALS], len(channels)),
        channel=2 * list(channels),
        error=np.float32(error / MICROVOLT),
        noise=np.float32(noise / MICROVOLT),
        n_trials=count.round().astype(int),
    )


def repeat_rows(key: Key, case: Case, outcome: Outcome) -> list[list[Any]]:
    """Return the rows of repeats.csv, one per seed."""
    if not outcome.repeats or case.truth is None or outcome.output is None:
        return []
    rrmse = registry.metrics()["rrmse"]
    return [
        [*key.values(), number, float(rrmse(case.truth, output).mean())]
        for number, output in enumerate([outcome.output, *outcome.repeats], 1)
    ]


def _table(key: Key, schema: pa.Schema, **columns: Any) -> pa.Table:
    first = np.zeros(len(next(iter(columns.values()))), int)
    keys = {name: _text([value]).take(first) for name, value in key.items()}
    return pa.table(keys | columns, schema)


def _text(names: Sequence[str]) -> pa.Array:
    return pa.array(names, pa.large_string())
