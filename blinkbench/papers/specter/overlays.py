"""Stretches of one frontal channel, with a method's output over the input."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.papers.specter.measures import amplitude_spectrum
from blinkbench.papers.stored import Missing, Sample
from blinkbench.papers.trialwise import REST, trial_spans
from blinkbench.viz import panels
from blinkbench.viz.panels import Panel
from blinkbench.viz.style import INPUT

WHOLE = slice(None)


def rest_span(sample: Sample) -> slice:
    """Return the middle one of the rest trials, which is away from the recording's ends."""
    if not (spans := trial_spans(sample, REST)):
        raise Missing(f"{sample.session} has no rest trial.")
    return spans[len(spans) // 2]


def blink_span(sample: Sample, seconds: float) -> slice:
    return sample.around(sample.blinks()[0], seconds)


def _signals(sample: Sample, span: slice, labels: Mapping[str, str]) -> dict[str, Floats]:
    outputs = {name: sample.output(label) for name, label in labels.items()}
    return {k: v[sample.frontal, span] for k, v in ({INPUT: sample.input} | outputs).items()}


def overlay(
    title: str,
    sample: Sample,
    span: slice,
    labels: Mapping[str, str],
    scaled: bool = False,
    **settings: Any,
) -> Panel:
    """Draw the rows `labels` under their series' names; each `scaled` to a maximum of 1."""
    title = f"{title}, {sample.session}, {sample.names[sample.frontal]}".lstrip(", ")
    signals = _signals(sample, span, labels)
    if scaled:
        signals = {name: trace / abs(trace).max() for name, trace in signals.items()}
    for label in labels.values():
        if not sample.diagnostics(label).get("selected", np.True_).any():
            name = sample.results.methods[label]["name"]
            title += f" ({name} removes nothing)"
    axes = panels.TIME, "Scaled" if scaled else panels.AMPLITUDE
    return panels.lines(title, sample.times[span], signals, axes, **settings)


def spectra(title: str, sample: Sample, span: slice, labels: Mapping[str, str]) -> Panel:
    found = {
        k: amplitude_spectrum(v, sample.sfreq) for k, v in _signals(sample, span, labels).items()
    }
    curves = {name: amplitude for name, (_, amplitude) in found.items()}
    return panels.lines(title, found[INPUT][0], curves, (panels.FREQUENCY, "µV/√Hz"), yscale="log")
