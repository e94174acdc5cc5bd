"""The blink detector's recall and precision at known times, beside two simpler detectors.

Each mixture is a subject's own blinks on their own quiet EEG, behind a causal high-pass. The
amplitude threshold picks both, so that the detector under test has no say in its own exam.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from time import perf_counter

import mne
import numpy as np
import pandas as pd
import scipy

from benchmarks.commands import Row
from blinkbench import Recording
from blinkbench.cases.parts import join
from blinkbench.cases.prepare import SPECTER_CHANNELS, Preparation, prepare_session
from blinkbench.core.arrays import MICROVOLT, Floats, Ints
from blinkbench.core.channels import nearest_channels, sites
from blinkbench.core.intervals import around, intervals, widen
from blinkbench.datasets.manifest import load_manifest
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.filters import bandpass
from tests.helpers import threshold

SUBJECTS = {
    "dev": {
        "eegmmidb-rest": [f"S{number:03d}" for number in range(1, 11)],
        "mumtaz": [f"H{number:02d}" for number in range(1, 14)],
        "muse-cueing": [f"subject{number}" for number in range(101, 105)],
    },
    "test": {
        "eegmmidb-rest": [f"S{number:03d}" for number in range(11, 51)],
        "mumtaz": [f"H{number}" for number in range(14, 30) if number != 25],
        "muse-cueing": [
            f"subject{number}"
            for number in (105, 106, 108, 109, 110, 111, 112, 202, 203, 204, 205, 207)
        ],
    },
}
HIGH_PASSES = {  # order and Hz, on top of the amplifier's own
    "as recorded": None,
    "1st order at 1 Hz": (1, 1.0),
    "4th order at 0.5 Hz": (4, 0.5),
    "4th order at 1 Hz": (4, 1.0),
    "6th order at 1.5 Hz": (6, 1.5),
}
_HEIGHTS, _RATES = (50, 75, 110, 170, 300), (2, 6, 15, 30, 60, 120)  # uV; blinks a minute
_SECONDS, _MATCH_SECONDS, _COUNTED, _TARGET = 60, 0.25, 60 * MICROVOLT, 0.97


def find_eog_events(recording: Recording) -> Ints:
    """MNE's detector, on the EOG if there is one."""
    names = recording.eog_names or [recording.ch_names[row] for row in recording.blink_channels]
    return mne.preprocessing.find_eog_events(recording.to_raw(), ch_name=list(names))[:, 0]


DETECTORS = {
    "blinkbench": lambda recording: detect_blinks(recording).peaks,
    "threshold": threshold,
    "MNE": find_eog_events,
}


def detector(group: str = "test") -> Iterator[Row]:
    table = pd.DataFrame(
        facts | {"detector": name} | tally(find(recording), peaks, heights, recording.sfreq)
        for facts, recording, peaks, heights in mixtures(group)
        for name, find in DETECTORS.items()
    )
    large, small = table[table["uV"] > 60], table[table["uV"] <= 60]
    for column in ("high-pass", "montage", "rate"):
        for value, part in large.groupby(column, sort=False):
            yield _row(f"{column}: {value}", part, _TARGET if column == "high-pass" else 0)
    yield _row("blinks of 50 uV", small.assign(counted=small["blinks"], hit=small["true"]), 0)
    closed = [_runs("eegmmidb-rest", one)[0] for one in SUBJECTS[group]["eegmmidb-rest"]]
    marks = {
        name: sum(len(find(_picked(run, SPECTER_CHANNELS))) for run in closed)
        for name, find in DETECTORS.items()
    }
    measured = ", ".join(f"{name} {count}" for name, count in marks.items())
    met = marks["blinkbench"] <= marks["threshold"]
    yield Row(f"marks in {len(closed)} runs with closed eyes", measured, "threshold's", met)

    run = _runs("eegmmidb-rest", "S011")[1]
    long = run.with_signals(np.tile(run.signals, 48)[:, : 1800 * 256], sfreq=256)
    start = perf_counter()
    detect_blinks(long)
    seconds = perf_counter() - start
    yield Row("64 channels x 30 min at 256 Hz", f"{seconds:.2f} s", "0.5 s", seconds < 0.5)


def _row(what: str, part: pd.DataFrame, target: float) -> Row:
    sums = part.groupby("detector", sort=False)[["hit", "counted", "true", "marks"]].sum()
    shares = pd.concat([sums["hit"] / sums["counted"], sums["true"] / sums["marks"]], axis=1)
    measured = ", ".join(f"{name} {a:.3f} / {b:.3f}" for name, (a, b) in shares.iterrows())
    met = not target or (shares.loc["blinkbench"] >= shares.loc["MNE"].clip(target)).all()
    return Row(f"recall / precision, {what}", measured, f"{target or ''}", bool(met))


def tally(marks: Ints, peaks: Ints, heights: Floats, sfreq: float) -> dict[str, int]:
    """Pair each blink with at most one mark."""
    apart = np.abs(peaks[:, None] - marks) > _MATCH_SECONDS * sfreq
    pairs = scipy.optimize.linear_sum_assignment(apart)
    found, counted = pairs[0][~apart[pairs]], heights > _COUNTED
    totals = counted[found].sum(), counted.sum(), len(found), len(marks), len(peaks)
    return dict(zip(("hit", "counted", "true", "marks", "blinks"), totals, strict=True))


def mixtures(group: str) -> Iterator[tuple[dict[str, object], Recording, Ints, Floats]]:
    """Yield facts, a mixture, and the samples and heights of its blinks as the amplifier gives."""
    rng = np.random.default_rng(0)
    for dataset, subjects in SUBJECTS[group].items():
        for subject in subjects:
            runs = _runs(dataset, subject)
            quiet, blinks = _quiet(runs[0]), _lone_blinks(runs[-1])
            if quiet is None or len(blinks) < 3:
                continue
            for (name, design), rate in product(HIGH_PASSES.items(), _RATES):
                size = rng.choice(_HEIGHTS)
                mixed, peaks, heights = _mixture(quiet, blinks, design, rate, size, rng)
                montages = _montages(mixed)
                montage = rng.choice(list(montages))
                facts = {"subject": subject, "high-pass": name, "rate": rate, "uV": size}
                yield facts | {"montage": montage}, montages[montage], peaks, heights


def _runs(dataset: str, subject: str) -> list[Recording]:
    """The run with closed eyes, if there is one, and then that with open eyes."""
    settings = Preparation(channels="all", band=(0.1, 40))
    runs = prepare_session(load_manifest(dataset), subject, settings)
    return [run.recording.take(run.good) for run in sorted(runs, key=lambda r: "blinks" in r.roles)]


def _quiet(run: Recording) -> Recording | None:
    """Join what lies 0.75 s from any large frontal wave, and repeat it to fill the duration."""
    trace = bandpass(run.frontal, run.sfreq, 1, 6)
    loud = np.abs(trace) > np.clip(4 * _deviation(trace), 25 * MICROVOLT, 75 * MICROVOLT)
    loud |= around(threshold(run), 0, 1, run.n_samples)
    spans = intervals(~widen(loud, round(0.75 * run.sfreq)))
    pieces = [run.take(slice(*span)) for span in spans if span[1] - span[0] > 2 * run.sfreq]
    if sum(piece.duration for piece in pieces) < 20:
        return None
    return join(4 * pieces).take(slice(round(_SECONDS * run.sfreq)))


def _lone_blinks(run: Recording) -> list[Floats]:
    """Return (channels, 2 s) blinks, each in the two strongest sources of their average."""
    half, smooth = round(run.sfreq), bandpass(run.data, run.sfreq, None, 10)
    peaks = threshold(run, -1 if run.n_channels == 4 else 1)  # a headband's reference is Fpz
    peaks = np.unique(
        [_first_lobe(smooth[list(run.blink_channels)].mean(0), at, half) for at in peaks]
    )
    peaks = peaks.astype(int)
    gaps = np.diff(peaks, prepend=0, append=run.n_samples)
    epochs = [
        smooth[:, at - half : at + half]
        for at in peaks[np.minimum(gaps[1:], gaps[:-1]) > 1.5 * half]
    ]
    taper = np.interp(np.arange(2 * half) / half, [0.55, 0.75, 1.6, 2], [0, 1, 1, 0])
    epochs = [
        (one - one[:, half // 2 :][:, : half // 4].mean(1)[:, None]) * taper for one in epochs
    ]
    if len(epochs) < 3:
        return []
    average = np.median(epochs, axis=0)
    axes = np.linalg.svd(average, full_matrices=False)[0][:, :2]
    # A saccade is unlike the average.
    alike = [one for one in epochs if np.corrcoef(one.ravel(), average.ravel())[0, 1] > 0.7]
    return [axes @ axes.T @ one for one in alike]


def _first_lobe(frontal: Floats, peak: int, second: int) -> int:
    """Where the amplifier rings, the highest lobe follows a deep trough, and the blink's own."""
    start = max(0, peak - round(0.45 * second))
    before = frontal[start : peak + 1] / frontal[peak]
    trough = before.argmin()
    rings = trough > 0 and before[trough] < -0.7 and before[:trough].max() > 0.2
    return start + int(before[:trough].argmax()) if rings else peak


def _mixture(
    quiet: Recording,
    blinks: list[Floats],
    design: tuple[int, float] | None,
    rate: int,
    size: float,
    rng: np.random.Generator,
) -> tuple[Recording, Ints, Floats]:
    sfreq, rows = quiet.sfreq, list(quiet.blink_channels)

    def amplified(signals: Floats) -> Floats:
        if design is None:
            return signals
        return scipy.signal.sosfilt(
            scipy.signal.butter(*design, "high", fs=sfreq, output="sos"), signals
        )

    # At random times, but 0.4 s apart.
    free = _SECONDS - 3 - 0.4 * rate
    times = 1 + np.sort(rng.uniform(0, free, rate)) + 0.4 * np.arange(rate)
    heights = size * MICROVOLT * rng.lognormal(0, 0.2, rate)
    artifact, peaks = np.zeros(quiet.data.shape), []
    for start, height in zip((sfreq * (times - 1)).astype(int), heights, strict=True):
        blink = blinks[rng.integers(len(blinks))]
        scale = height / np.abs(amplified(blink[rows].mean(axis=0))).max()
        artifact[:, start : start + blink.shape[1]] += scale * blink
        peaks.append(start + blink.shape[1] // 2)
    data = rng.choice([-1, 1]) * amplified(quiet.data + artifact)
    if rng.random() < 0.5:  # as the suites filter
        data = bandpass(data, sfreq, 1, 40)
    return replace(quiet, data=data), np.array(peaks), heights


def _montages(mixed: Recording) -> dict[str, Recording]:
    if mixed.n_channels == 4:
        return {"headband": mixed}
    behind = _picked(mixed, SPECTER_CHANNELS[2:], ("F3", "F4"))
    return {
        **({"64 channels": mixed} if mixed.n_channels > 19 else {}),
        "19 channels": _picked(mixed, SPECTER_CHANNELS),
        "from F3 back, with EOG": replace(behind, eog=mixed.frontal[None], eog_names=("VEOG",)),
        "Fp1 alone": _picked(mixed, ("Fp1",)),
    }


def _picked(run: Recording, wanted: tuple[str, ...], front: tuple[str, ...] = ()) -> Recording:
    picked = run.pick(nearest_channels(wanted, run.ch_names))
    rows = [sites(picked.ch_names).index(site) for site in front]
    return replace(picked, blink_channels=rows or picked.blink_channels)


def _deviation(trace: Floats) -> float:
    return float(scipy.stats.median_abs_deviation(trace, scale="normal"))
