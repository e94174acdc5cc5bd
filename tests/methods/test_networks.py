"""The two networks, where PyTorch is installed, and what happens where it is not."""

from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest

from blinkbench import NeedsError, Recording, get_method
from blinkbench.base import registry
from blinkbench.dsp.filters import resample
from blinkbench.methods._pieces import artifact_by
from blinkbench.methods.eegoar_net import SLOTS
from blinkbench.pipeline.selection import select_methods
from blinkbench.pipeline.suite import load_suite
from blinkbench.runner.conformance import CHECKS, Trial
from blinkbench.runner.runner import Runner
from blinkbench.runner.training import trial_params
from tests.helpers import cleaned, simulated_case, write_files

needs_torch = pytest.mark.skipif(not find_spec("torch"), reason="needs PyTorch: make networks")
NETWORKS = ("eegoar-net", "fcnn")


@pytest.fixture
def authors(reference, mirror, monkeypatch):
    monkeypatch.setenv("BLINKBENCH_MIRROR", str(mirror))
    return reference("eegoar_net")


def eegoar(microvolts, names, sfreq=128.0):
    given = Recording(microvolts * 1e-6, sfreq, tuple(map(str, names)))
    return cleaned(get_method("eegoar-net"), given) * 1e6


@needs_torch
@pytest.mark.parametrize("cap", ["19", "all"])
def test_eegoar_net_equals_its_authors_program(authors, cap):
    assert [slot.lower() for slot in SLOTS] == [slot.lower() for slot in authors["slots"]]
    found, expected = (
        eegoar(authors[f"x_{cap}"], authors[f"names_{cap}"]),
        authors[f"cleaned_{cap}"],
    )
    assert np.abs(found - expected).max() < 1e-4 * expected.std()


@needs_torch
def test_eegoar_net_takes_fp1_and_fp2_other_rates_and_offsets(authors, caplog):
    x, expected = authors["x_19"], authors["cleaned_19"]
    names = ["Fp1", "Fp2", *authors["names_19"][2:], "Iz"]
    found = eegoar(np.vstack([x, x[0]]), names)
    assert np.abs(found - np.vstack([expected, x[0]])).max() < 0.01
    assert "no input for Iz" in caplog.text
    fast = resample(eegoar(resample(x, 128, 500), names[:-1], 500.0), 500, 128)
    assert (fast - expected).std() < 0.05 * (x - expected).std()
    centred = x - np.median(x, axis=1, keepdims=True)
    shifted = eegoar(centred.astype(float) + 5e4, names[:-1]) - 5e4
    assert np.abs(shifted - eegoar(centred, names[:-1])).max() < 0.01


@needs_torch
@pytest.mark.slow
def test_fcnn_learns_to_pass_every_check():
    with trial_params("fcnn", Path(), epochs=10) as params:
        trial = Trial("fcnn", **params)
        for check in CHECKS:
            check(trial)
        weights = get_method("fcnn", **params).fit(trial.raw)._network.parameters()
        assert sum(one.numel() for one in weights) == 4 * (512 * 512 + 512)


@pytest.mark.parametrize("length", [4, 7, 8, 9])
def test_windows_cover_the_signal_once(length):
    signals = np.arange(2.0 * length).reshape(2, -1)
    assert not artifact_by(lambda windows: windows, signals, 1, 1, 4).any()
    starts = signals - artifact_by(lambda part: part[..., :1].repeat(4, -1), signals, 1, 1, 4)
    assert starts[0].tolist() == [min(n // 4 * 4, length - 4) for n in range(length)]
    with pytest.raises(NeedsError, match="needs 4 s of data"):
        artifact_by(lambda windows: windows, signals[:, :3], 1, 1, 4)


@needs_torch
def test_eegoar_net_streams_what_apply_gives_a_window_late(authors):
    recording = simulated_case(duration=5).recording
    method = get_method("eegoar-net").fit(recording)
    stream = method.stream()
    assert stream.delay == 127 / 128
    found = stream.process(recording.signals)[: recording.n_channels, 127:]
    assert np.allclose(found, method.apply(recording).data[:, :-127], rtol=0, atol=1e-10)


@pytest.mark.parametrize("name", NETWORKS)
def test_without_pytorch_a_network_says_how_to_install_it(name, monkeypatch):
    monkeypatch.setattr("blinkbench.base.needs.find_spec", lambda name: name != "torch" or None)
    with pytest.raises(NeedsError, match=r"Run: pip install torch$"):
        get_method(name).fit(simulated_case().recording)


def test_so_does_a_plug_in_that_imports_it_at_once(tmp_path):
    write_files(
        tmp_path, {"methods/net.py": "import sys\nsys.modules['torch'] = None\nimport torch"}
    )
    with Runner("net", tmp_path) as runner:
        outcome = runner.run(simulated_case().recording, {"seed": 0})
    assert (outcome.status, outcome.reason.endswith("pip install torch")) == ("skipped", True)


def test_a_network_runs_only_where_it_is_named():
    assert set(registry.list_methods()) - set(registry.default_methods()) == {*NETWORKS, "gedai"}
    assert select_methods(load_suite("quick")).keys().isdisjoint(NETWORKS)
