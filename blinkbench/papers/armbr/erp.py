"""Figure 12: evoked responses before and after ARMBR."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from blinkbench.dsp.evoked import ERP_SECONDS, evoked
from blinkbench.papers.armbr.measures import ARMBR
from blinkbench.papers.claims import Exhibit
from blinkbench.papers.stored import Cases, Missing, PaperResults
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid

_ODDBALL = ("standard", "distractor", "target")
_MAP_SECONDS = 0.5
_STAGES = ("Before", f"After {ARMBR}")


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    yield Exhibit("fig-12", results.where("erp").run_by(ARMBR), _responses)


def _averages(cases: Cases) -> pd.DataFrame:
    """Return a row per (stage, event, channel, subject), and a column per second."""
    parts = {}
    for sample in cases:
        events = sample.case.recording.events
        for stage, signals in zip(_STAGES, (sample.input, sample.output(ARMBR)), strict=True):
            for name in [name for name in _ODDBALL if name in events] or sorted(events):
                mean, count = evoked(signals, events[name], sample.sfreq, ERP_SECONDS)
                times = (
                    round(ERP_SECONDS[0] * sample.sfreq) + np.arange(mean.shape[1])
                ) / sample.sfreq
                if count:
                    table = pd.DataFrame(mean, sample.channels, times)
                    parts[stage, name, sample.subject] = table.drop(sample.bad_channels)
    if not parts:
        raise Missing("The recordings have no events.")
    return pd.concat(parts, names=["stage", "event", "subject", "channel"])


def _responses(cases: Cases) -> Grid:
    averages = _averages(cases)
    groups = averages.groupby(["stage", "channel", "event"], sort=False)
    means, errors, times = groups.mean(), groups.sem().fillna(0), averages.columns.to_numpy()
    at_latency = means[times[np.abs(times - _MAP_SECONDS).argmin()]].unstack("event")
    if {"distractor", "standard"} <= set(at_latency):
        mapped, name = at_latency["distractor"] - at_latency["standard"], "distractor - standard"
    else:
        name = averages.index.get_level_values("event")[0]
        mapped = at_latency[name]
    rows = []
    for stage in _STAGES:
        row = []
        for index in cases.first.rows("Fz", "Pz"):
            channel, site = cases.first.channels[index], cases.first.names[index]
            mean, error = (dict(t.xs((stage, channel), level=(0, 1)).T) for t in (means, errors))
            row.append(panels.lines(f"{stage}, {site}", times, mean, spread=error, across=[0]))
        top = mapped[stage].abs().max()
        rows += [*row, panels.head(f"{name}, 500 ms", mapped[stage], "µV", (-top, top))]
    return Grid(panels.wrapped(panels.lettered(rows), len(rows) // 2), 1.8)
