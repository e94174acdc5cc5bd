"""The twin, the planted responses, and what is kept out of both."""

from dataclasses import replace

import numpy as np
import pytest
import scipy
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import InputError, Recording
from blinkbench.cases import injection
from blinkbench.cases.injection import make_injection
from blinkbench.cases.segmentation import segment
from blinkbench.cases.surrogate import make_surrogate
from tests.helpers import simulated_case


@pytest.fixture(scope="module")
def case():
    return simulated_case("real")


def probes_of(recording, band=None):
    return make_injection(recording, segment(recording), 2, band, seed=0)


def test_a_surrogate_has_the_cross_spectrum_of_the_quiet_eeg_and_nothing_else():
    rng = np.random.default_rng(0)
    source = scipy.signal.lfilter([1], [1, -1.2, 0.7], rng.normal(size=40_000))
    data = np.stack([source, np.roll(source, 2) + rng.normal(size=40_000)])
    quiet = np.array([[start, start + 600] for start in range(0, 40_000, 1000)])
    loud = data + 100 * (np.arange(40_000) % 1000 >= 600)
    twin = make_surrogate(Recording(loud, 100, ("a", "b")), quiet, np.ones(40_000, bool), rng)
    found, wanted = (scipy.signal.csd(x[:, None], x, nperseg=32)[1] for x in (twin, data))
    assert np.linalg.norm(found - wanted) < 0.06 * np.linalg.norm(wanted)
    assert twin.std() == pytest.approx(data.std(), rel=0.02)
    # No stretch of the recording, or of itself, recurs in it.
    for other, lags in ((data[0], slice(None)), (twin[0], slice(0, 39_900))):
        likeness = scipy.signal.correlate(twin[0], other)[lags] / (40_000 * data[0].var())
        assert np.abs(likeness).max() < 0.07


@pytest.mark.parametrize("seed", range(3))
def test_the_responses_are_those_described(case, seed):
    recording = case.recording
    added = injection.make_injection(recording, segment(recording), 0, None, seed)
    at = added.onsets[~added.with_blink, None][:-1] + np.arange(128)
    evoked, single, induced, frontal = 1e6 * added.responses()[:, :, at]
    average = evoked.mean(axis=1)
    assert (
        0.05 < average.min(axis=0).argmin() / 128 < 0.25 < average.max(axis=0).argmax() / 128 < 0.52
    )
    assert 4 < average.max() < 10.5  # without a band, nothing is filtered
    for response in (single, induced, frontal):
        assert np.abs(response.mean(axis=1)).max() < 0.15 * np.abs(response).max()
    assert 8 <= np.sum(np.abs(np.fft.rfft(induced)) ** 2, axis=(0, 1)).argmax() <= 13
    assert recording.ch_names[np.abs(frontal).max(axis=(1, 2)).argmax()] in (
        "Fp1",
        "Fp2",
        "Fz",
        "F3",
        "F4",
    )


def test_each_case_has_other_responses():
    drawn = [injection.draw_responses(np.random.default_rng(seed)) for seed in range(100)]
    bursts = [responses[2][0] for responses in drawn]
    assert len({part.site for responses in drawn for part in responses[0]}) == 19
    for field in ("latency", "width", "hertz"):
        assert len({getattr(burst, field) for burst in bursts}) == 100


def test_the_surrogate_has_the_bursts_of_the_eeg():
    rng = np.random.default_rng(0)
    loudness = np.exp(4 * scipy.ndimage.gaussian_filter1d(rng.normal(size=20_000), 64))

    def kurtosis(data):
        recording, whole = Recording(data, 128, ("a", "b")), np.ones(20_000, bool)
        made = make_surrogate(recording, np.array([[0, 20_000]]), whole, rng)
        return scipy.stats.kurtosis(made, axis=1).mean()

    steady = rng.normal(size=(2, 20_000))
    assert abs(kurtosis(steady)) < 0.15
    bursting = steady * loudness
    assert kurtosis(bursting) == pytest.approx(
        scipy.stats.kurtosis(bursting, axis=1).mean(), rel=0.6
    )


@pytest.mark.parametrize(
    ("reference", "kept"), [(slice(None), slice(None)), (slice(None), slice(1, None)), (9, ...)]
)
def test_planted_signals_have_the_recordings_reference(case, reference, kept):
    """The mean of all channels; the same, after one was dropped; and a channel of the cap."""
    recording = case.recording
    names = np.array(recording.ch_names)

    def referenced(signals):
        return (signals - np.atleast_2d(signals[reference]).mean(axis=0))[kept]

    rows = np.arange(len(names))[kept]
    own = replace(recording.pick(rows), data=referenced(recording.data))
    wave = [injection.Component(10, 0.3, 0.1, site) for site in ("Fz", "Cz")]
    found = injection.topographies(wave, own)
    far = np.column_stack([injection._topography(recording, part) for part in wave])
    np.testing.assert_allclose(found, referenced(far), atol=0.06)


@given(st.sets(st.integers(0, 5999), min_size=3, max_size=40), st.integers(0, 9))
def test_events_come_before_each_blink_and_fill_the_gaps(peaks, seed):
    peaks = np.array(sorted(peaks))
    onsets, with_blink = injection.plan_events(peaks, 6000, 100, np.random.default_rng(seed))
    delays = peaks[:, None] - onsets[with_blink]
    assert ((delays >= 25) & (delays <= 55)).any(axis=1)[peaks >= 55].all()
    assert np.diff([0, *onsets, 6000]).max() < 270
    assert (np.abs(onsets[~with_blink, None] - onsets[with_blink]) >= 100).all()


@pytest.mark.parametrize("channels", [slice(None), 8])
def test_another_artifact_is_kept_out_of_the_surrogate_and_the_scores(case, channels):
    data = case.recording.data.copy()
    sizes = np.random.default_rng(0).normal(size=(len(data), 1))
    data[channels, 3840:4096] += (1e-3 * sizes * np.hanning(256) * np.sin(np.arange(256) / 9))[
        channels
    ]
    moved = replace(case.recording, data=data)
    injection = probes_of(moved)
    assert not (injection.usable | injection.during)[3840:4096].any()
    assert injection.usable.mean() > 0.85
    assert injection.surrogates.std() == pytest.approx(case.injection.surrogates.std(), rel=0.1)
    assert "at 130-132 s" in segment(moved).unscored(100)
    assert case.injection.usable.all()


def test_what_is_missing_is_named(case):
    with pytest.raises(InputError, match=r"Too few blinks: 0 in 60 s at Fp1, Fp2; 3 are needed"):
        segment(simulated_case("blink-free").recording)
    with pytest.raises(InputError, match=r"Only \d\.\d s of EEG lie between the blinks; 10 s"):
        segment(case.recording.take(slice(max(0, case.peaks[0] - 64), case.peaks[2] + 64)))
