from functools import cache

import pytest

import blinkbench
from blinkbench.evaluation.conformance import CHECKS, Trial

trial = cache(Trial)


@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize("name", blinkbench.list_methods())
def test_method_passes(name, check):
    check(trial(name))
