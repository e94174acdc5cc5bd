import sys
from importlib.machinery import ModuleSpec
from types import SimpleNamespace

import numpy as np
import pytest

from blinkbench import NeedsError, get_method
from tests.helpers import cleaned, simulated_case


def test_it_is_skipped_without_its_package(monkeypatch):
    monkeypatch.setitem(sys.modules, "gedai", None)
    with pytest.raises(NeedsError, match="pip install gedai"):
        get_method("gedai").fit(simulated_case().recording)


def test_a_perfect_result_in_the_average_reference_is_one_in_the_recordings(monkeypatch):
    case = simulated_case("spatial")
    artifact = np.linalg.svd(case.recording.data - case.truth, full_matrices=False)
    blinks = np.outer(artifact.U[:, 0], artifact.S[0] * artifact.Vh[0])

    class Model:
        def __init__(self, engine):
            pass

        def fit_raw(self, raw, verbose):
            assert np.abs(raw.get_data().mean(axis=0)).max() < 1e-12

        def transform_raw(self, raw, verbose):
            return SimpleNamespace(get_data=lambda: case.truth - case.truth.mean(axis=0))

    package = SimpleNamespace(AdaptiveMultibandGedai=Model, __spec__=ModuleSpec("gedai", None))
    monkeypatch.setitem(sys.modules, "gedai", package)
    given = case.recording.with_signals(np.vstack([case.truth + blinks, case.recording.eog]))
    error = cleaned(get_method("gedai"), given) - case.truth
    assert np.linalg.norm(error) < 0.2 * np.linalg.norm(blinks.mean(axis=0)) * len(blinks) ** 0.5
