import sys

import pytest

import blinkbench
from blinkbench.base import registry
from blinkbench.runner import conformance
from blinkbench.runner.conformance import CHECKS, Trial

# `Method` sees to these, for every method that writes only the hooks.
OF_THE_BASE = (
    conformance.leaves_input_untouched,
    conformance.enforces_needs,
    conformance.ignores_events,
)


@pytest.mark.parametrize("name", registry.default_methods())
def test_method_passes_the_checks_of_its_own_hooks(name):
    # A hundred noisy copies take the same path as five, and 45 s longer.
    trial = Trial(name, ensemble=5) if name == "eemd-ica" else Trial(name)
    for check in CHECKS:
        if check not in OF_THE_BASE:
            assert check(trial) is None, check.__name__


@pytest.mark.parametrize("check", OF_THE_BASE)
@pytest.mark.parametrize("name", ["armbr", "gratton", "ica-adjust"])  # which have every need
def test_the_base_class_passes_the_others(name, check):
    assert check(Trial(name)) is None


def test_no_built_in_method_goes_around_the_base_class():
    for name in blinkbench.list_methods():
        for entry in ("fit", "apply", "stream"):
            own = getattr(registry.method_class(name), entry)
            assert own.__module__.startswith("blinkbench.base."), (name, entry)


def test_a_method_that_shares_the_mixers_detector_says_so():
    sharing = {
        name
        for name in blinkbench.list_methods()
        for base in registry.method_class(name).__mro__
        if base is not blinkbench.Method
        and {"detect_blinks", "detect_in"} & vars(sys.modules[base.__module__]).keys()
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
