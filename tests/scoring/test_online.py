"""The condition online: what a stream is given, and how its delay counts."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from blinkbench import InputError, get_method
from blinkbench.cases.build import build_cases
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Preparation, prepare
from blinkbench.datasets.manifest import load_manifest
from blinkbench.datasets.runs import read_runs
from blinkbench.pipeline.selection import select_methods
from blinkbench.pipeline.suite import Suite, load_suite
from blinkbench.runner.runner import Runner
from blinkbench.scoring.measuring import run_case
from tests.helpers import ROOT, write_files

CAUSAL = Preparation(causal=True, sfreq="recorded", channels=("Fp1", "Fp2", "Fz", "Cz", "Oz"))
LATE = """
import gc, time
import numpy as np
from blinkbench import Method, Recording, get_method

class Late(Method):
    lag: int = 0
    declared: int = 0
    pause: float = 0

    def learn(self, recording):
        self._filter = get_method("armbr").fit(recording).filter_

    def start_stream(self, layout):
        held = [np.zeros((layout.n_channels, self.lag))]
        others = [r for r in gc.get_objects() if isinstance(r, Recording) and r.duration > 21]
        assert not others, "The recording to be cleaned is within reach."

        def step(chunk):
            time.sleep(self.pause)
            assert chunk.shape[1] <= 26
            joined = np.hstack([held.pop(), self._filter.apply(chunk)])
            held.append(joined[:, chunk.shape[1] :])
            return joined[:, : chunk.shape[1]]

        return step, self.declared
"""


@cache
def run():
    return next(
        r for r in read_runs(load_manifest("simulator"), "sim900", ROOT) if "blinks" in r.roles
    )


@cache
def case():
    condition = Condition(kind="online", name="online", training=20, duration=30, twins=1)
    return build_cases([prepare(run(), CAUSAL)], condition, CAUSAL.band)["online"]


@pytest.fixture(scope="module")
def runner(tmp_path_factory):
    write_files(workdir := tmp_path_factory.mktemp("work"), {"methods/late.py": LATE})
    with Runner("late", workdir, time_limit=8) as runner:
        yield runner


def test_causal_preparation_does_not_look_ahead():
    changed = run().raw.copy()
    changed[:, 5000:] = 2 * changed.get_data(start=5000)
    one, other = (prepare(r, CAUSAL).recording.data for r in (run(), replace(run(), raw=changed)))
    assert np.array_equal(one[:, :5000], other[:, :5000])
    assert (one[:, 5000] != other[:, 5000]).all()


def test_the_calibration_comes_first_and_has_a_surrogate_of_its_own():
    whole, (training, recording) = (
        prepare(run(), CAUSAL).recording,
        (case().training, case().recording),
    )
    half = whole.n_samples // 2
    assert (training.duration, recording.duration) == (20, 30)
    assert np.allclose(recording.data, whole.data[:, half:][:, : recording.n_samples], atol=1e-9)
    added = training.data - whole.data[:, : training.n_samples]
    assert added[-1].std() == pytest.approx(whole.data[-1].std(), rel=0.3)


def test_the_harness_gives_what_the_stream_does_without_its_delay(runner):
    outcome = runner.stream(
        case().recording, {"seed": 0, "lag": 70, "declared": 70}, case().training
    )
    expected = get_method("armbr").fit(case().training).apply(case().recording).data
    assert (outcome.reason, outcome.delay) == ("", 70 / 256)
    assert np.allclose(outcome.output, expected, rtol=0, atol=1e-10)
    assert 0 < outcome.chunk_ms <= outcome.chunk_ms_p99


def test_a_delay_that_is_declared_too_short_scores_worse(runner):
    honest, nearly, none = (
        run_case(runner, case(), {"lag": 20, "declared": declared}, [0]).real.squared_error[0]
        for declared in (20, 18, 0)
    )
    assert honest < nearly < none
    assert none > 2 * honest


def test_the_time_limit_counts_all_chunks_together(runner, monkeypatch):
    monkeypatch.setattr(runner, "_time_limit", 1)
    outcome = runner.stream(case().recording, {"seed": 0, "pause": 0.01}, case().training)
    assert (outcome.status, outcome.reason) == ("timeout", "Passed the limit of 1 s.")


def test_an_online_suite_has_the_methods_that_stream_and_causal_filters_only():
    labels = select_methods(load_suite("eegmmidb-online")).keys()
    assert {"armbr", "asr", "eegoar-net", "mwf-lags", "none"} <= labels
    assert not {"gated-wiener", "highpass", "relax-wica"} & labels
    with pytest.raises(ValueError, match="causal: true"):
        Suite(datasets=["simulator"], conditions=["online"])
    with pytest.raises((InputError, ValueError), match="resampling looks ahead"):
        Preparation(causal=True)
