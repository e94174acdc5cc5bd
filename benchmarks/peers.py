"""Each kernel that we wrote ourselves, against what it replaces."""

import os
import time
from collections.abc import Iterator
from contextlib import redirect_stderr
from functools import partial
from io import StringIO
from pathlib import Path

import mne
import numpy as np
import tensorly
from ARMBR import run_armbr
from scipy.signal import ShortTimeFFT
from scipy.signal.windows import hann

from benchmarks.timing import Row, cleaning_seconds, seconds, simulated, simulated_raw, speed_up
from blinkbench import get_method
from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.dsp.stft import Stft
from blinkbench.methods._specter.components import Solver, cp_sweep
from blinkbench.methods._specter.phase import admm_griffin_lim
from blinkbench.preprocessing.picking import with_blink_channels
from tests.helpers import from_raw
from tests.methods import literal_kmeans_ssa


def armbr() -> Iterator[Row]:
    raws = {
        "64 channels x 2 min": simulated_raw(120),
        "128 channels x 5 min": simulated_raw(300, montage="biosemi128"),
    }
    if mirror := os.environ.get("BLINKBENCH_MIRROR"):
        real = mne.io.read_raw(Path(mirror, "eegmmidb/S001/S001R03.edf"), preload=True)
        raws["eegmmidb S001R03, 64 channels x 2 min"] = real.crop(0, 120)

    def ours(raw: mne.io.BaseRaw) -> None:
        filtered = raw.copy().filter(1, 40)
        get_method("armbr").fit(filtered).apply(filtered)

    def theirs(raw: mne.io.BaseRaw, rows: list[int]) -> None:
        with redirect_stderr(StringIO()):  # its progress bar
            run_armbr(raw.copy().filter(1, 40).get_data().T, rows, [], raw.info["sfreq"])

    for what, raw in raws.items():
        rows = list(with_blink_channels(from_raw(raw)[0]).blink_channels)
        # In turns, since the machine's speed varies.
        rounds = [
            (seconds(partial(ours, raw)), seconds(partial(theirs, raw, rows), 1)) for _ in range(3)
        ]
        own, other = np.min(rounds, axis=0)
        yield speed_up(f"MNE's filter and ARMBR, {what}", own, "the authors' package", other, 100)


def cp() -> Iterator[Row]:
    times: dict[Solver, float] = {"batched": 0.0, "tensorly": 0.0}
    errors = times.copy()
    minutes = np.split(simulated(180, channels=SPECTER_CHANNELS).data, 3, axis=1)
    for data in minutes:
        tensor = np.log10(np.abs(Stft(64, 13, data.shape[1]).forward(data))).transpose(1, 0, 2)
        tensor = np.ascontiguousarray(tensor - tensor.mean(axis=0))
        for solver in times:
            started = time.process_time()
            models = cp_sweep(tensor, 10, solver, 0)
            times[solver] += (time.process_time() - started) / len(minutes)
            misfits = [np.linalg.norm(tensor - tensorly.cp_to_tensor((None, m))) for m in models]
            errors[solver] += float(np.mean(misfits) / np.linalg.norm(tensor)) / len(minutes)
    what = "CP of ranks 1-10, 19 channels x 1 min"
    yield speed_up(what, times["batched"], "tensorly", times["tensorly"], 3)
    fit = f"{errors['batched']:.5f}; tensorly {errors['tensorly']:.5f}"
    yield Row("Its mean relative error", fit, "no higher", errors["batched"] <= errors["tensorly"])


def admm() -> Iterator[Row]:
    data, count = simulated(60, channels=SPECTER_CHANNELS).data * 1e6, 20
    stft, scipys = Stft(64, 13, data.shape[1]), ShortTimeFFT(hann(64, sym=False), 13, 128)
    amplitude, their_amplitude = np.abs(stft.forward(data)), np.abs(scipys.stft(data))
    phase = np.random.default_rng(0).uniform(-np.pi, np.pi, amplitude.shape)

    def theirs() -> None:
        z, u = their_amplitude.astype(complex), 0j
        for _ in range(count):
            y = their_amplitude * np.exp(1j * np.angle(z - u)) + u
            z = (0.1 * y + scipys.stft(scipys.istft(y, k1=data.shape[1]))) / 1.1
            u = y - z

    ours = seconds(lambda: admm_griffin_lim(amplitude, phase, stft, 0.1, count))
    what = "One ADMM iteration, 19 channels x 1 min"
    yield speed_up(what, ours / count, "ShortTimeFFT", seconds(theirs, 2) / count, 10)


def kmeans_ssa() -> Iterator[Row]:
    recording = simulated(60, 256, channels=["Fp1"])
    ours = cleaning_seconds("kmeans-ssa", recording.to_raw())
    pieces = np.split(recording.data[0] * 1e6, 6)

    def theirs(**options: object) -> float:
        return seconds(lambda: [literal_kmeans_ssa.clean(piece, **options) for piece in pieces])

    yield speed_up(
        "k-means SSA, Fp1 x 1 min at 256 Hz", ours, "the equations as printed", theirs(), 5
    )
    vectorised = theirs(average=literal_kmeans_ssa.vectorised_diagonal_average)
    yield speed_up("The same", ours, "those with eq. 6 vectorised", vectorised, 1)
