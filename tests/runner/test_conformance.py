"""Each check fails for a method with the fault that it is about."""

import pytest

from blinkbench.base import registry
from blinkbench.runner import conformance
from blinkbench.runner.conformance import CheckFailed, Trial
from tests.helpers import write_files

METHOD = """
import numpy as np
from blinkbench import Method, Needs

class Faulty(Method):
    needs = Needs(channels=3)

    def clean(self, recording):
        return recording.data

    {}
"""
FAULTS = {
    "keeps_shape_and_order": "def clean(self, recording): return recording.data[::-1]",
    "leaves_input_untouched": "def apply(self, raw): raw[0, 0] = 1; return raw.copy()",
    "is_repeatable": "def clean(self, r): return r.data * np.random.default_rng().random()",
    "enforces_needs": "fit = lambda self, raw: self; apply = lambda self, raw: raw.copy()",
    "reduces_blinks": "",
    # As a method that scales its output to the size that blinks give it.
    "takes_blink_free_data": "def clean(self, r): return r.data * 4e-4 / r.data.max()",
    "takes_rank_deficient_data": (
        "def clean(self, r): return r.data * (1 + (np.abs(r.data.sum(axis=0)).max() < 1e-9))"
    ),
    "ignores_events": "def clean(self, r): return r.data / (1 + len(r.events))",
    "streams_alike_however_cut": (
        "def start_stream(self, layout): return lambda x: x - x.mean(axis=1, keepdims=True), 0"
    ),
}


@pytest.mark.parametrize("check", conformance.CHECKS)
def test_a_check_can_fail(check, tmp_path):
    fault = FAULTS[check.__name__]
    write_files(tmp_path, {"methods/faulty.py": METHOD.format(fault)})
    write_files(tmp_path, {"methods/sound.py": METHOD.format("")})
    registry.use_workdir(tmp_path)
    with pytest.raises(CheckFailed):
        check(Trial("faulty"))
    if fault:
        check(Trial("sound"))


def test_an_author_who_declares_events_is_told_what_that_risks(tmp_path):
    told = METHOD.format(f"uses = ('events',)\n    {FAULTS['ignores_events']}")
    write_files(tmp_path, {"methods/told.py": told})
    registry.use_workdir(tmp_path)
    assert "labels" in conformance.ignores_events(Trial("told"))
