"""Each kernel that we wrote ourselves, against what it replaces."""

import time
from collections.abc import Iterator
from contextlib import redirect_stderr
from functools import partial
from io import StringIO

import numpy as np
import tensorly
from ARMBR import run_armbr
from scipy.signal import ShortTimeFFT
from scipy.signal.windows import hann

from benchmarks.timing import Row, seconds, simulated, speed_up
from blinkbench import Recording, get_method
from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.dsp.filters import bandpass
from blinkbench.dsp.stft import Stft
from blinkbench.methods._specter.cp import Solver, cp_sweep
from blinkbench.methods._specter.phase import admm_griffin_lim
from tests.methods import literal_kmeans_ssa


def armbr() -> Iterator[Row]:
    def ours(recording: Recording) -> None:
        filtered = recording.with_signals(bandpass(recording.signals, recording.sfreq, 1, 40))
        get_method("armbr").fit(filtered).apply(filtered)

    for channels, minutes in ((64, 2), (128, 5)):
        recording = simulated(60 * minutes, montage=f"biosemi{channels}")
        theirs = partial(run_armbr, recording.data.T, list(recording.blink_channels), [], 128.0)
        with redirect_stderr(StringIO()):  # its progress bar
            their_time = seconds(theirs, repeats=2)
        what = f"ARMBR with filtering, {channels} channels x {minutes} min"
        yield speed_up(
            what, seconds(partial(ours, recording)), "the authors' package", their_time, 50
        )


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
    ours = seconds(lambda: get_method("kmeans-ssa").fit(recording).apply(recording))
    pieces = np.split(recording.data[0] * 1e6, 6)

    def theirs(**options: object) -> float:
        return seconds(lambda: [literal_kmeans_ssa.clean(piece, **options) for piece in pieces])

    yield speed_up(
        "k-means SSA, Fp1 x 1 min at 256 Hz", ours, "the equations as printed", theirs(), 5
    )
    vectorised = theirs(average=literal_kmeans_ssa.vectorised_diagonal_average)
    yield speed_up("The same", ours, "those with eq. 6 vectorised", vectorised, 1)
