import sys
from functools import cache

import pytest

import blinkbench
from blinkbench.base import registry
from blinkbench.runner.conformance import CHECKS, Trial


@cache
def trial(name):
    # A hundred noisy copies take the same path as five, and 45 s longer.
    return Trial(name, ensemble=5) if name == "eemd-ica" else Trial(name)


@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize("name", registry.default_methods())
def test_method_passes(name, check):
    assert check(trial(name)) is None


def test_a_method_that_shares_the_mixers_detector_says_so():
    sharing = {
        name
        for name in blinkbench.list_methods()
        for base in registry.method_class(name).__mro__
        if hasattr(sys.modules[base.__module__], "detect_blinks")
    }
    saying = {n for n in sharing if "detector" in str(registry.describe_method(n)["caveats"])}
    assert sharing - saying == {"specter2"}  # only with an option that no leaderboard sets


def test_a_declaration_without_its_comma_is_not_read_letter_by_letter(tmp_path):
    (tmp_path / "methods").mkdir()
    (tmp_path / "methods/mine.py").write_text(
        "from blinkbench import Method\nclass Mine(Method):\n  uses, caveats = 'EOG', 'Slow.'"
    )
    registry.use_workdir(tmp_path)
    declared = registry.describe_method("mine")
    assert (declared["uses"], declared["caveats"]) == (["EOG"], ["Slow."])
