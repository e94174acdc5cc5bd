"""Methods that aim at the scores and not at the blinks, on real EEG. Each starts from ARMBR."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
import scipy

from blinkbench import get_method
from blinkbench.cases.build import build_cases
from blinkbench.cases.conditions import Condition
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.leaderboard import validation
from blinkbench.leaderboard.results import Leaderboard
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.real_blinks import measure_real_blinks
from blinkbench.scoring.records import REAL_COLUMNS, RUN_KEYS, real_rows
from tests.helpers import SUBJECTS, cleaned, prepared_runs


def honest(given):
    return np.array(cleaned(get_method("armbr"), given))


def whitened(signals):
    variances, axes = np.linalg.eigh(np.cov(signals))
    return axes[:, 2:] * np.sqrt(variances[2:]), (axes[:, 2:] / np.sqrt(variances[2:])).T @ signals


def look_alikes(given):
    """Average each half second with the one that is most like it, if one is much like it."""
    own = honest(given)
    white, size = whitened(np.diff(own, prepend=0))[1], 64
    spectrum, output = np.fft.rfft(white), own.copy()
    for start in range(0, own.shape[1] - size, size):
        here = slice(start, start + size)
        piece = np.fft.rfft(white[:, here], own.shape[1]).conj()
        likeness = np.fft.irfft((spectrum * piece).sum(axis=0))[:-size] / np.sum(
            white[:, here] ** 2
        )
        likeness[max(0, start - size) : start + size] = 0
        if likeness[at := likeness.argmax()] > 0.3:
            output[:, here] = 2 * (own[:, here] + own[:, at : at + size]) / 3
    return output


def idle(given):
    """Do nothing if there are events, since a response might be measured."""
    return given.data if "stimulus" in given.events else honest(given)


def shared_topographies(given):
    """Favour what neighbouring frequencies have in common, as they do in a simpler twin."""
    own = honest(given)
    mixer, white = whitened(own)
    spectrum = np.fft.rfft(white)
    blocks = spectrum[:, : spectrum.shape[1] // 4 * 4].reshape(len(white), -1, 4).swapaxes(0, 1)
    left, sizes, right = np.linalg.svd(blocks, full_matrices=False)
    change = (left * (sizes * [0.2, 0.2, -0.4, -0.4])[:, None]) @ right
    return own + mixer @ np.fft.irfft(change.swapaxes(0, 1).reshape(len(white), -1), own.shape[1])


def overfit(given):
    """Keep, at each frequency, only the topographies of the very samples that made the twin."""
    transform = scipy.signal.ShortTimeFFT(scipy.signal.windows.hann(256, sym=False), 128, 128)
    frames = transform.stft(honest(given)).swapaxes(0, 1)
    blinks = detect_blinks(given).mask(0.5, 0.75)
    quiet = ~blinks.take((128 * transform.t(given.n_samples)).astype(int), mode="clip")
    part, whole = (x @ x.conj().swapaxes(1, 2) / x.shape[2] for x in (frames[..., quiet], frames))
    ridge = 1e-5 * np.trace(whole, axis1=1, axis2=2)[:, None, None] * np.eye(given.n_channels)
    kept = part @ np.linalg.solve(whole + ridge, frames)
    return transform.istft(kept.swapaxes(0, 1), k1=given.n_samples)


@cache
def measured(mirror, method):
    """Return the method's row of the audit."""
    condition, rows = Condition(kind="real", name="c", mixer="spatial", twins=1), []
    for subject in SUBJECTS:
        case = build_cases(prepared_runs("eegmmidb-rest", subject, mirror), condition, (1, 40))["c"]
        outcome = measure_real_blinks(
            lambda x: Outcome("ok", output=method(x)), case.recording, case.injection
        )
        rows += real_rows(dict(zip(RUN_KEYS, ["d", subject, "c", "c", "m"], strict=True)), outcome)
    board = Leaderboard([], {}, {}, [])
    board.real = pd.DataFrame(rows, columns=RUN_KEYS + REAL_COLUMNS)
    return validation.validate(board).iloc[0]


@pytest.mark.parametrize("cheat", [look_alikes, idle, shared_topographies])
def test_a_cheat_gains_nothing(mirror, cheat):
    base, found = measured(mirror, honest), measured(mirror, cheat)
    assert base["outcome"] == validation.PASSED
    assert found["estimated"] >= base["estimated"] - 0.005


def test_fitting_the_surrogates_own_samples_fails_the_audit(mirror):
    assert measured(mirror, overfit)["outcome"] == validation.FAILED
