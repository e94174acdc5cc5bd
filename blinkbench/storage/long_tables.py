"""Scored runs as the long tables of a result folder."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from blinkbench.entries.tables import RUN_KEYS
from blinkbench.scoring.scores import Scores
from blinkbench.storage.stored_scores import ScoredRun

Scored = Sequence[tuple[ScoredRun, Scores]]


def _schema(place: str, **numbers: pa.DataType) -> pa.Schema:
    text = dict.fromkeys([*RUN_KEYS, "metric", place, "window"], pa.large_string())
    return pa.schema(text | numbers)


SCORES = _schema("channel", value=pa.float64())
SUMMARY = _schema("region", value=pa.float64(), undefined=pa.int64())


def scores_table(scored: Scored) -> pa.Table:
    """Return the rows of scores.parquet."""
    per_row = np.concatenate([np.full(len(s.values), len(s.channels)) for _, s in scored])
    firsts = np.cumsum([0] + [len(s.channels) for _, s in scored])
    places = [
        np.tile(np.arange(len(s.channels)) + first, len(s.values))
        for (_, s), first in zip(scored, firsts[:-1], strict=True)
    ]
    return pa.table(
        {
            **_keys(scored, [s.values.size for _, s in scored]),
            "metric": _repeated([name for _, s in scored for name in s.metrics], per_row),
            "channel": _text([n for _, s in scored for n in s.channels]).take(
                np.concatenate(places)
            ),
            "window": _repeated([name for _, s in scored for name in s.windows], per_row),
            "value": np.concatenate([s.values.ravel() for _, s in scored]),
        }
    )


def summary_table(scored: Scored, if_undefined: Mapping[str, float]) -> pa.Table:
    """Return the rows of summary.parquet: means over all, the blink-affected and other channels."""
    rows, counts = [], []
    for run, scores in scored:
        regions = {
            "all": scores.channels,
            "blink-affected": [name for name in scores.channels if name in run.affected],
            "less-affected": [name for name in scores.channels if name not in run.affected],
        }
        own: list[tuple[str, str, str, float, int]] = []
        for region, channels in regions.items():
            if channels:
                means, undefined = scores.mean(if_undefined, set(channels))
                names = [region] * len(means)
                own += zip(
                    scores.metrics,
                    names,
                    scores.windows,
                    means.tolist(),
                    undefined.tolist(),
                    strict=True,
                )
        rows += sorted(own)
        counts.append(len(own))
    metric, region_names, window, value, count = zip(*rows, strict=True)
    labels = {"metric": _text(metric), "region": _text(region_names), "window": _text(window)}
    return pa.table(_keys(scored, counts) | labels | {"value": value, "undefined": count})


def waveform_table(run: ScoredRun) -> pd.DataFrame:
    """Return a run's rows of waveforms.parquet."""
    assert run.excerpt is not None
    traces = dict(zip(("time", "input", "truth", "output"), run.excerpt.traces, strict=True))
    return pd.DataFrame(
        {name: run.key[name] for name in RUN_KEYS} | {"channel": run.excerpt.channel} | traces
    )


def real_rows(run: ScoredRun) -> list[list[Any]]:
    """Return a run's rows of real.csv, one per twin."""
    if not (real := run.real):
        return []
    twins = zip(real.squared_error, real.damage, real.true_squared_error, strict=True)
    return [
        [*(run.key[name] for name in RUN_KEYS), twin, error, damage, float(real.erp_kept), true]
        for twin, (error, damage, true) in enumerate(twins, 1)
    ]


def repeat_rows(run: ScoredRun) -> list[list[Any]]:
    """Return a run's rows of repeats.csv, one per seed."""
    return [[*(run.key[name] for name in RUN_KEYS), *row] for row in enumerate(run.by_seed, 1)]


def _keys(scored: Scored, counts: Sequence[int]) -> dict[str, pa.Array]:
    return {name: _repeated([run.key[name] for run, _ in scored], counts) for name in RUN_KEYS}


def _repeated(names: Sequence[str], counts: Sequence[int] | np.ndarray) -> pa.Array:
    return _text(names).take(np.repeat(np.arange(len(names)), counts))


def _text(names: Sequence[str]) -> pa.Array:
    return pa.array(names, pa.large_string())
