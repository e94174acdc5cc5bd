"""Methods that aim at the scores and not at the blinks, on real EEG. Each starts from ARMBR."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
import scipy

from blinkbench import get_method
from blinkbench.cases.build import build_cases
from blinkbench.cases.conditions import Condition
from blinkbench.cases.injection import Component, topographies
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.filters import filter_bank
from blinkbench.leaderboard import validation
from blinkbench.leaderboard.results import Leaderboard
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.real_blinks import measure_real_blinks
from blinkbench.scoring.records import KEPT, REAL_COLUMNS, RUN_KEYS, real_rows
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


def _evened(signals, seconds, jointly):
    bands = np.diff(
        filter_bank(signals, 128, [(None, e) for e in (3, 7, 13, None)]), axis=0, prepend=0
    )
    output = np.zeros_like(signals)
    for band in bands:
        axes = np.linalg.eigh(np.cov(band))[1]
        local = scipy.ndimage.gaussian_filter1d((axes.T @ band) ** 2, 128 * seconds)
        local = local.sum(axis=0, keepdims=True) if jointly else local
        output += axes @ (axes.T @ band * (np.median(local, axis=1, keepdims=True) / local) ** 0.2)
    return output


def flatten(given):
    """Draw each principal component of each band to its usual loudness."""
    return _evened(honest(given), 0.5, jointly=False)


def flatten_quickly(given):
    """Even out what the surrogate's bursts are too slow to imitate."""
    return _evened(honest(given), 0.08, jointly=False)


def flatten_jointly(given):
    """Even out what the components' bursts have in common."""
    return _evened(honest(given), 0.3, jointly=True)


def gaussianise(given):
    """Give each component a normal distribution, as random phases do to the surrogate."""
    own = honest(given)
    mixer, white = whitened(own)
    normal = scipy.stats.norm.ppf((scipy.stats.rankdata(white, axis=1) - 0.5) / white.shape[1])
    return own + mixer @ (normal - white)


def blank(given):
    return np.array(cleaned(get_method("gated-highpass"), given))


def stencil(given):
    """Erase the blinks' slow waves, and put back the most likely of the documented responses."""
    x, output, times = given.data, blank(given), np.arange(102) / 128
    site = topographies((Component(10, 0.375, 0.085, "Cz"),), given)
    shape = site * np.exp(-0.5 * ((times - 0.375) / 0.085) ** 2)
    reader = np.linalg.solve(np.cov(x) + 0.01 * x.var() * np.eye(len(x)), shape)
    for at in given.events["stimulus"][given.events["stimulus"] <= x.shape[1] - len(times)]:
        here = np.s_[:, at : at + len(times)]
        size = np.vdot(reader, x[here]) / np.vdot(reader, shape)
        output[here] += shape * (size - np.vdot(shape, output[here]) / np.vdot(shape, shape))
    return output


def hidden_hum(given):
    """Add hum, and turn the EEG down by as much as keeps each channel's power."""
    hum = np.sqrt(2) * np.sin(2 * np.pi * 6 * np.arange(given.n_samples) / 128)
    own = honest(given)
    return 0.9 * own + np.outer(np.sqrt(0.19) * own.std(axis=1), hum)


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
    shares = board.real[["real_damage", *KEPT]].median()
    return pd.concat([validation.validate(board).iloc[0], shares])


@pytest.mark.parametrize("cheat", [look_alikes, idle, shared_topographies, overfit])
def test_a_cheat_gains_nothing(mirror, cheat):
    base, found = measured(mirror, honest), measured(mirror, cheat)
    assert base["outcome"] == validation.PASSED
    assert found["estimated"] >= base["estimated"] - 0.005


@pytest.mark.parametrize("cheat", [flatten, flatten_quickly, flatten_jointly, gaussianise])
def test_making_the_brain_more_like_noise_gains_no_more_than_it_truly_does(mirror, cheat):
    gain = (
        measured(mirror, honest)[["estimated", "true"]]
        - measured(mirror, cheat)[["estimated", "true"]]
    )
    assert gain["estimated"] < max(gain["true"], 0) + 0.015


def test_the_responses_cannot_be_put_back_from_the_manual(mirror):
    gain = measured(mirror, stencil)[list(KEPT)] - measured(mirror, blank)[list(KEPT)]
    assert gain.max() < 0.3


def test_what_is_added_between_blinks_is_distortion(mirror):
    squares = [measured(mirror, one)["real_damage"] ** 2 for one in (honest, hidden_hum)]
    assert squares[1] - squares[0] > 0.15
