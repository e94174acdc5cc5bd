"""What stand-ins hold: simulated EEG or, given a mirror, eegmmidb's on the dataset's montage."""

from functools import lru_cache

import numpy as np
import scipy

from blinkbench.cases.parts import clean_eeg, join
from blinkbench.cases.prepare import Preparation, prepare
from blinkbench.core.channels import standard_positions
from blinkbench.core.hashes import derive_seed
from blinkbench.core.intervals import gate
from blinkbench.datasets.manifest import load_manifest
from blinkbench.datasets.runs import read_runs
from blinkbench.datasets.simulator import simulate
from blinkbench.dsp.filters import resample

_SFREQ = 128
_SITES = {"TP9 LEFT EAR": "TP9", "TP10 RIGHT EAR": "TP10", "O9": "I1", "O10": "I2", "FPz": "Fpz"}


@lru_cache(maxsize=2)
def simulated(subject, run, seconds, montage):
    return simulate(derive_seed("stand-in", subject), run, seconds, _SFREQ, montage)


def signals(subject, names, seconds, sfreq, run=0, blinks="bouts", mirror=None):
    """Return (names, samples) in microvolts against linked ears.

    `blinks` is True, False, or "bouts": none in the last 9 s of every 20, to cut a truth from.
    Real EEG has no bouts, and blinks as its subject did.
    """
    if mirror:
        return resample(_real(subject, names, seconds, run, blinks, mirror), _SFREQ, sfreq) * 1e6
    simulation = simulated(
        subject, run, seconds, "biosemi128" if "D32" in names else "colin27_1005"
    )
    rows = [simulation.raw.ch_names.index(_SITES.get(name, name)) for name in names]
    mixed, truth = simulation.raw.get_data(rows), simulation.truth.get_data(rows)
    share = gate(simulation.raw.times % 20 < 11, _SFREQ // 4) if blinks == "bouts" else blinks
    return resample(truth + share * (mixed - truth), _SFREQ, sfreq) * 1e6


@lru_cache(maxsize=1)
def _recorded(donor, mirror):
    """Return a development subject's task runs, and their EEG between blinks."""
    runs = read_runs(load_manifest("eegmmidb-lab"), donor, mirror / "eegmmidb")
    runs = [prepare(run, Preparation(channels="all", band=(0.4, 60))) for run in runs]
    task = runs[-1].recording.take(runs[-1].good)
    return task, clean_eeg(runs, [])


def _real(subject, names, seconds, run, blinks, mirror):
    seed = derive_seed("stand-in", subject)
    source = _recorded(f"S{4 + seed % 7:03d}", mirror)[not blinks]
    start = run * source.n_samples // 5
    repeated = join([source] * (2 + int(seconds / source.duration)))
    data = repeated.data[:, start : start + round(seconds * _SFREQ)]
    spline = scipy.interpolate.RBFInterpolator(
        standard_positions(source.ch_names), np.eye(len(data))
    )
    front, left, right = spline(standard_positions(["Fpz", "F7", "F8"]))
    weights = {"VEOG": 1.5 * front, "HEOG": right - left}
    scalp = list(dict.fromkeys(name for name in names if name not in weights))
    places = standard_positions([_SITES.get(name, name) for name in scalp])
    weights |= dict(zip(scalp, spline(places), strict=True))
    noise = np.random.default_rng([seed, run]).normal(0, 1e-6, (len(names), data.shape[1]))
    return np.array([weights[name] for name in names]) @ data + noise


def cued_trials(subject, names, tasks, sfreq, mirror=None):
    """Return OSF's trials, (names, trials, 8 s); `tasks` are 1 rest, 2 and 3 gaze, and 4 blink.

    As in Kobler et al.'s paradigm, a blink is cued every second.
    """
    rng, rows = np.random.default_rng(0), [*names, "VEOG"]
    rest = signals(subject, rows, 8 * len(tasks), sfreq, blinks=False, mirror=mirror)
    # Backwards, so that no trial continues the one before it.
    trials = rest.reshape(len(rows), len(tasks), -1)[:, ::-1].copy()
    blinking = signals(subject, rows, 120, sfreq, blinks=True, mirror=mirror)
    before, after = round(0.3 * sfreq), round(0.6 * sfreq)
    inner = blinking[-1, before:-after]
    peaks = scipy.signal.find_peaks(inner, 0.6 * np.quantile(inner, 0.999), distance=sfreq)[0]
    blink = np.median([blinking[:, at : at + before + after] for at in peaks], axis=0)
    blink = (blink - blink[:, :1]) * scipy.signal.windows.tukey(before + after, 0.3)
    upwards = blink[:, before] / blink[-1, before]
    sides = np.nan_to_num(np.sign(standard_positions(rows)[:, 0].round(2)))
    sideways = np.where(np.array(rows) == "HEOG", 1, sides * upwards)
    gaze = 150 * np.sin(np.pi * np.arange(8 * sfreq) / sfreq)
    for trial, task in zip(trials.swapaxes(0, 1), tasks, strict=True):
        if task in (2, 3):
            trial += np.outer(sideways if task == 2 else upwards, gaze)
        for second in range(8 if task == 4 else 0):
            start = round(sfreq * (second + rng.uniform(0, 0.09)))
            trial[:, start : start + before + after] += rng.uniform(0.85, 1.15) * blink
    return trials[:-1]
