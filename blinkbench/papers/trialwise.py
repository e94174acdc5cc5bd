"""Measures over the rest and blink trials of a session, which both SPECTER papers use."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.core.arrays import Floats
from blinkbench.core.channels import nearest_channels
from blinkbench.dsp.correlation import spearman
from blinkbench.papers.claims import Origin
from blinkbench.papers.selection import Cases, Sample
from blinkbench.papers.stored import Missing
from blinkbench.viz import panels
from blinkbench.viz.panels import Grid

REST, BLINK = "non-blink", "blink"
RAW = "+fix_signs=false+dtw=false"
SIGNED = "+fix_signs=true+dtw=false"
OSF = Origin("OSF studies 01-04: 40 of 44 sessions", "osf-eye", 44, judged=40)
FRONTAL = ["Fp1", "Fp2"]
_LEAST_SECONDS = 6  # one of the papers' trials, or three of 2 s

Measure = Callable[[Sample], Floats]


def electrodes(sample: Sample) -> list[str]:
    """Name each channel by the one of the papers' 19 sites that it stands for, as AF3 for Fp1."""
    sites = nearest_channels(sample.names, SPECTER_CHANNELS)
    if len(sites) != len(sample.names):
        return sample.names
    return [SPECTER_CHANNELS[site] for site in sites]


def trial_spans(sample: Sample, window: str) -> list[slice]:
    length = round(sample.condition.trial * sample.sfreq)
    starts = length * np.flatnonzero(sample.case.windows[window][::length])
    return [slice(start, start + length) for start in starts]


def trials(sample: Sample, signals: Floats, window: str) -> Floats:
    """Cut (channels, samples) into the session's (trials, channels, samples) of one kind."""
    return np.array([signals[:, span] for span in trial_spans(sample, window)])


def having(cases: Cases, window: str) -> Cases:
    """Keep the sessions with enough trials of one kind for a median."""
    kept = [s for s in cases if len(trial_spans(s, window)) * s.condition.trial >= _LEAST_SECONDS]
    limits = {f"{condition.rest_limit:g}" for condition in cases.conditions.values()}
    kind = f"rest trials under the rest_limit of {', '.join(limits)} µV"
    kind = kind if window == REST else "blink trials"
    return cases.only(kept, f"No session has {_LEAST_SECONDS} s of {kind}.")


def by_session(cases: Cases, label: str, measure: Measure) -> pd.DataFrame:
    """Return sessions by electrodes; the papers count each session as a subject."""
    rows = {s.session: pd.Series(measure(s), electrodes(s)) for s in cases.run_by(label)}
    if not rows:
        raise Missing(f"No output of {label}.")
    table = pd.DataFrame(rows.values(), list(rows))
    return table.rename_axis(index="session", columns="electrode")


def correlation(cases: Cases, label: str, window: str = REST, against: str = "") -> pd.DataFrame:
    """Return the median over trials of Spearman's correlation with the input, or another output."""

    def median(sample: Sample) -> Floats:
        reference = sample.output(against) if against else sample.input
        pair = (trials(sample, signals, window) for signals in (reference, sample.output(label)))
        return np.median(np.nan_to_num(spearman(*pair)), axis=0)

    return by_session(cases.run_by(against) if against else cases, label, median)


def per_session_grid(
    cases: Cases, tables: Mapping[str, pd.DataFrame], window: str, **settings: Any
) -> Grid:
    """Draw correlations over the electrodes, one panel for each session."""
    joined, plots = pd.concat(tables, names=["series"]), []
    for sample in (s for s in cases if s.session in joined.index.unique("session")):
        own = joined.xs(sample.session, level="session").dropna(axis=1, how="all")
        title = f"{sample.session}, {len(trial_spans(sample, window))} trials"
        axes = "Electrode", "Spearman"
        plots.append(panels.lines(title, list(own.columns), dict(own.T), axes, **settings))
    many = len(plots) > 12
    return Grid(panels.wrapped(plots, 5 if many else 3), 1.5 if many else 1.6, share_y="all")
