import mne
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench.cases.prepare import Preparation, prepare, with_shared_channels
from blinkbench.core.errors import InputError
from blinkbench.core.intervals import intervals
from blinkbench.datasets.runs import Run
from blinkbench.preprocessing import steps

NAMES = ["Fp1", "Fp2", "Cz", "Oz", "VEOG"]
ALL = Preparation(channels="all")


def run_of(signals, sfreq=500, names=NAMES, notes=()):
    raw = mne.io.RawArray(signals.copy(), mne.create_info(names, sfreq, "eeg"))
    for note in notes:
        raw.annotations.append(*note)
    return Run(raw, ("clean",))


def noise(samples=5000, rows=5):
    return np.random.default_rng(0).normal(0, 2e-5, (rows, samples))


def test_the_band_passes_in_phase_and_the_rest_is_gone():
    def wave(hertz, sfreq):
        return np.sin(2 * np.pi * hertz * np.arange(20 * sfreq) / sfreq)

    sizes = np.arange(1, 6)[:, None] * 1e-5
    signals = sizes * (wave(10, 500) + wave(0.1, 500) + wave(100, 500)) + 0.05
    recording = prepare(run_of(signals, notes=[(3, 0, "tone")]), ALL).recording
    assert np.abs(recording.signals / sizes - wave(10, 128))[:, 384:-384].max() < 0.01
    assert (recording.eog_names, recording.events["tone"].tolist()) == (("VEOG",), [384])


@given(st.sampled_from([100, 160, 200, 256, 1000]), st.sampled_from([100, 128, 250, 256]))
def test_nothing_crosses_a_join(sfreq, target):
    signals, gap = noise(7 * sfreq), [(3, 1, "BAD_join")]
    other = signals.copy()
    other[:, 3 * sfreq : 4 * sfreq], other[:, 4 * sfreq :] = np.nan, 1 - 9 * other[:, 4 * sfreq :]
    settings = Preparation(channels="all", sfreq=target)
    one, two = (prepare(run_of(s, sfreq, notes=gap), settings) for s in (signals, other))
    assert intervals(one.good).tolist() == [[0, 3 * target], [4 * target, 7 * target]]
    # Not exactly: the resampler pads by the line from the first sample to the last, both near 0.
    assert np.abs(one.recording.signals - two.recording.signals)[:, : 4 * target].max() < 1e-9
    assert not two.recording.signals[:, ~two.good].any()


@pytest.mark.parametrize(("band", "later"), [((1, 40), 0.01), ((1, 40), 0.02), ("recorded", 0.01)])
def test_the_average_is_of_all_live_eeg_channels_picked_or_not(band, later):
    signals = noise()
    signals[3, :2500], signals[3, 2500:] = 0.01, later
    run = run_of(signals, notes=[(5, 0, "boundary")])
    recorded = prepare(run, Preparation(channels="all", band=band)).recording
    average = prepare(run, Preparation(channels=("Cz", "Oz"), band=band, reference="average"))
    assert average.recording.ch_names == ("Cz",)
    np.testing.assert_allclose(average.recording.data[0], recorded.data[2] - recorded.data.mean(0))
    assert np.array_equal(average.recording.eog, recorded.eog)


def test_a_long_recording_is_read_a_few_channels_at_a_time(monkeypatch):
    run, sizes = run_of(noise()), []
    whole, get_data = prepare(run, ALL).recording.signals, run.raw.get_data

    def counting(*arguments, **options):
        sizes.append((data := get_data(*arguments, **options)).size)
        return data

    monkeypatch.setattr(steps, "_VALUES_AT_ONCE", 10_000)
    monkeypatch.setattr(run.raw, "get_data", counting)
    assert np.array_equal(prepare(run, ALL).recording.signals, whole)
    assert max(sizes) == 10_000


def test_af3_and_af4_replace_a_missing_fp_pair():
    run = run_of(noise(rows=6), names=["FPz", "AF7", "AF3", "AF4", "AF8", "Cz"])
    recording = prepare(run, Preparation(channels=("Fp1", "Fp2", "Cz"))).recording
    assert (recording.ch_names, recording.blink_channels) == (("AF3", "AF4", "Cz"), (0, 1))


def test_runs_keep_the_channels_that_all_have():
    flat = noise()
    flat[[0, 4]] = 0
    for run in with_shared_channels([prepare(run_of(s), ALL) for s in (noise(), flat)]):
        assert (run.recording.ch_names, run.recording.eog_names) == (("Fp2", "Cz", "Oz"), ())


def test_unusable_input_is_named():
    signals = noise()
    signals[2, 1000] = np.nan
    with pytest.raises(InputError, match=r"Cz holds NaN or infinity at 2\.000 s"):
        prepare(run_of(signals), ALL)
    with pytest.raises(InputError, match="No channel is at or near T7"):
        prepare(run_of(noise()), Preparation(channels=("T7",)))
