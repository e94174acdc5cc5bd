from functools import cache

import pytest

import blinkbench
from blinkbench.evaluation.conformance import CHECKS, Trial


class SmallEnsemble(Trial):
    """A hundred noisy copies take the same path as five, and 45 s longer."""

    def run(self, raw):
        return blinkbench.get_method(self.name, seed=1, ensemble=5).fit(raw).apply(raw)


@cache
def trial(name):
    return SmallEnsemble(name) if name == "eemd-ica" else Trial(name)


@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize("name", blinkbench.list_methods())
def test_method_passes(name, check):
    check(trial(name))
