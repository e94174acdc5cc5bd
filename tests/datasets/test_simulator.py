import os
import subprocess
import sys

import mne
import numpy as np
import pytest
from scipy import signal

from blinkbench.datasets.simulator import EYE_SOCKET, RADIUS, SKULL, simulate, sphere_model
from blinkbench.dsp.filters import bandpass


@pytest.mark.parametrize("person", range(4))
def test_blinks_and_background_are_like_those_of_real_subjects(person):
    run = simulate(person, duration=120, sfreq=128)
    sites = ["Fp1", "AF3", "Fz", "Cz", "Oz"]
    truth = bandpass(run.truth.get_data(sites), 128, 1, 40) * 1e6
    artifact = bandpass(run.raw.get_data(sites), 128, 1, 40) * 1e6 - truth
    peaks = artifact[:, np.rint(run.blink_times * 128).astype(int)].mean(axis=1)
    assert 100 < peaks[0] < 535
    assert np.all(peaks[1:] / peaks[0] > [0.58, 0.3, 0.14, 0.02])
    assert np.all(peaks[1:] / peaks[0] < [0.9, 0.52, 0.3, 0.115])
    assert 11 < len(run.blink_times) / 2 < 30
    assert 12 < truth[0].std() < 38


def test_a_seed_gives_one_person_and_runs_differ():
    first, again, other = (simulate(1, run, duration=5).raw.get_data() for run in (0, 0, 1))
    assert np.array_equal(first, again)
    assert abs(np.corrcoef(first[30], other[30])[0, 1]) < 0.3


def test_averaging_recovers_the_evoked_response():
    run = simulate(2, duration=200, sfreq=64)
    eeg, evoked = run.truth.get_data("eeg"), run.evoked[:64]
    starts = np.rint(run.truth.annotations.onset * 64).astype(int)
    average = eeg[:, starts[:, None] + np.arange(evoked.shape[1])].mean(axis=1)
    matched_filter = np.linalg.solve(np.cov(eeg), evoked)
    assert np.vdot(matched_filter, average) / np.vdot(matched_filter, evoked) == pytest.approx(
        1, abs=0.1
    )


def test_alpha_is_occipital_and_not_heaped_at_the_start():
    early, peaks = [], []
    for person in range(4):
        occipital = simulate(person, sfreq=128).truth.get_data("Oz")[0]
        frequencies, power = signal.welch(occipital, 128, nperseg=128)
        peaks.append(frequencies[5:][(power * frequencies)[5:].argmax()])
        early.append(occipital[:256].std() / occipital.std())
    assert 8 <= np.median(peaks) <= 12
    assert np.mean(early) < 1.4


@pytest.mark.parametrize("skull", [SKULL, EYE_SOCKET])
def test_the_kept_sphere_gives_the_fields_of_a_fresh_fit(skull):
    info = mne.create_info(["Fp1", "Fz", "Cz", "T7", "Oz"], 100.0, "eeg").set_montage("biosemi64")
    places = np.random.default_rng(0).uniform(-0.045, 0.045, (20, 3))
    space = mne.setup_volume_source_space(pos={"rr": places, "nn": np.tile([0, 0, 1.0], (20, 1))})
    fresh = mne.make_sphere_model((0, 0, 0), RADIUS, sigmas=(0.33, 1, skull, 0.33))
    ours, theirs = (
        mne.make_forward_solution(info, None, space, sphere, meg=False)["sol"]["data"]
        for sphere in (sphere_model(skull), fresh)
    )
    assert np.linalg.norm(ours - theirs) < 0.01 * np.linalg.norm(theirs)


def test_another_processors_arithmetic_gives_the_same_subject(tmp_path):
    script = "import sys, numpy; from blinkbench.datasets.simulator import simulate; "
    script += "numpy.save(sys.argv[1], simulate(1, duration=5).raw.get_data())"
    environment = os.environ | {"OPENBLAS_CORETYPE": "Sandybridge"}
    subprocess.run([sys.executable, "-c", script, tmp_path / "x.npy"], env=environment, check=True)
    assert np.allclose(
        np.load(tmp_path / "x.npy"), simulate(1, duration=5).raw.get_data(), 0, 1e-13
    )
