"""The rows of the suite that the paper's figures need, and our values of its measures."""

from itertools import combinations

import numpy as np
import pandas as pd
from scipy import signal

from blinkbench.base import registry
from blinkbench.core.arrays import Floats
from blinkbench.papers.stored import Cases, Missing, PaperResults, Sample
from blinkbench.papers.trialwise import RAW, REST, having, trial_spans, trials

SPECTER, UNCORRECTED = "specter", "specter" + RAW
ADJUST_ICA, EOG_ICA, GRATTON, TUCKER = "ica-adjust", "ica-eog", "gratton", "cwt-tucker"
ON_MIXTURES = "specter-mixtures"
BY_EYE = "by eye"
RULES = {rule: f"specter-rule+select={rule}" for rule in ("adjust", "correlation", "kurtosis")}
REMOVALS = {
    how: f"specter-removal+removal={how}"
    for how in ("zero", "subtract", "project-time", "project-channel", "project-frequency")
}
BANDS = {"delta": (0.5, 4), "theta": (4, 8), "alpha": (8, 12), "beta": (12, 25)}
RATIO_SITES = ("Fp1", "Fp2", "Fz")


def examples(results: PaperResults) -> Cases:
    """Return the sessions that stand for the private Dataset 1, the most typical first."""
    cases = results.where("trials").run_by(EOG_ICA)
    return (having(cases, REST) or cases).typical_first()


def with_eog(cases: Cases) -> Cases:
    """Return the most typical session that has EOG, or else the most typical."""
    return (cases.run_by(GRATTON) or cases).example()


def selections(cases: Cases) -> dict[str, dict[str, set[int]]]:
    """Return the components that each rule chose in each session, and those chosen by eye."""
    choices = cases.results.provenance["suite"]["methods"]
    by_eye = {
        session: set(params["select"])
        for choice in choices
        if (choice["label"] or choice["name"]) == SPECTER
        for session, params in choice["by_subject"].items()
        if isinstance(params.get("select"), list)
    }
    found = {
        sample.session: ({BY_EYE: by_eye[sample.session]} if sample.session in by_eye else {})
        | {
            rule: set(np.flatnonzero(sample.diagnostics(label)["selected"]).tolist())
            for rule, label in RULES.items()
        }
        for sample in cases.run_by(*RULES.values())
    }
    if not found:
        raise Missing("The three rules did not all run.")
    return found


def overlaps(cases: Cases) -> pd.DataFrame:
    """Return shared over all chosen components, by session and pair of rules.

    Each rule is set against the choice by eye if there is one, else against the other rules.
    Where neither chose anything the overlap is 0, as the paper counts an empty choice.
    """
    chosen = selections(cases)
    by_eye = any(BY_EYE in session for session in chosen.values())
    pairs = [(rule, BY_EYE) for rule in RULES] if by_eye else list(combinations(RULES, 2))
    rows = {
        session: {f"{a} and {b}": len(s[a] & s[b]) / max(1, len(s[a] | s[b])) for a, b in pairs}
        for session, s in chosen.items()
        if BY_EYE in s or not by_eye
    }
    return pd.DataFrame(rows).T


def band_changes(cases: Cases, band: tuple[float, float], merged: bool) -> pd.DataFrame:
    """Return how much each method changes the frontal power at rest, and the input's power.

    There is one row per session if its rest trials are `merged`. Else there is one per trial, and
    as many from each session, so that none decides the test alone.
    """
    change, values = registry.metrics()["band_power_change"], {}
    cases = cases.run_by(UNCORRECTED, ADJUST_ICA).required()
    labels = {SPECTER: UNCORRECTED, ADJUST_ICA: ADJUST_ICA} | {g: g for g in cases.guests()}
    fewest = min(len(trial_spans(sample, REST)) for sample in cases)
    for sample in cases:
        rows = list(sample.case.recording.blink_channels)
        outputs = {k: sample.output(v) for k, v in labels.items() if sample.ran(v)}
        outputs["input"] = 0 * sample.input
        cut = [trials(sample, signals[rows], REST) for signals in (sample.input, *outputs.values())]
        joined = [np.hstack(list(part)) for part in cut]
        pieces = [joined] if merged else list(zip(*cut, strict=True))[:fewest]
        for number, (before, *after) in enumerate(pieces):
            changes = [change(before, each, sample.sfreq, band).mean() for each in after]
            values[f"{sample.session}/{number}"] = dict(zip(outputs, changes, strict=True))
    return pd.DataFrame(values).T


def spectrum_ratio(sample: Sample, label: str) -> pd.DataFrame:
    """Return eq. 4 at 1-30 Hz: the ratio of mean amplitudes of 2 s windows, 0.1 s apart."""
    rows, length = sample.rows(*RATIO_SITES), round(2 * sample.sfreq)
    pair = np.stack([sample.input[rows], sample.output(label)[rows]])
    hertz, _, amplitudes = signal.spectrogram(
        pair, sample.sfreq, "hann", length, length - round(0.1 * sample.sfreq), mode="magnitude"
    )
    before, after = amplitudes.mean(axis=-1)
    ratios = pd.DataFrame((after / before).T, hertz, [sample.names[row] for row in rows])
    return ratios.loc[1:30]


def amplitude_spectrum(trace: Floats, sfreq: float) -> tuple[Floats, Floats]:
    """Return the frequencies up to 30 Hz, and the density's root at each (Welch, 2 s at most)."""
    hertz, density = signal.welch(trace, sfreq, nperseg=min(len(trace), round(2 * sfreq)))
    return hertz[hertz <= 30], np.sqrt(density[hertz <= 30])
